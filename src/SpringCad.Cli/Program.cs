using System.Text;

namespace SpringCad.Cli;

internal static class Program
{
    /// <summary>On Windows, the viewer's file dialogs and clipboard need a single-threaded apartment.</summary>
    [STAThread]
    private static int Main(string[] arguments)
    {
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = Encoding.UTF8;
        }

        return App.Run(arguments, Terminal.OfConsole());
    }
}
