using System.Text;

namespace SpringCad.Cli;

internal static class Program
{
    /// <summary>On Windows, the viewer's file dialogs and clipboard need a single-threaded apartment.</summary>
    [STAThread]
    private static int Main(string[] arguments)
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return App.Run(arguments, Terminal.OfConsole());
    }
}
