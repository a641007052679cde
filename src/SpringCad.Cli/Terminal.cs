using System.Text;
using SpringCad.Cli.Pages;
using SpringCad.Core.Text;

namespace SpringCad.Cli;

/// <summary>The two streams that a command writes to, and what their screen can show.</summary>
internal sealed record Terminal(
    TextWriter Out,
    TextWriter Error,
    int Width = Terminal.PageWidth,
    bool HasColour = false
)
{
    private const int PageWidth = 110;
    private const int NarrowestWidth = 60;

    /// <summary>This is true when standard output is a terminal, and not a file or a pipe.</summary>
    public bool IsScreen { get; init; }

    public bool ShowsProgress { get; init; }

    public static Terminal OfConsole()
    {
        if (OperatingSystem.IsWindows())
        {
            // With UTF-16 alone, .NET writes characters straight to the console and leaves its code page as it is.
            // A changed code page would outlast the command, and spoil what later programs print.
            Console.OutputEncoding = Encoding.Unicode;
        }

        var isDumb = Environment.GetEnvironmentVariable("TERM") == "dumb";
        var output = Writer(Console.OpenStandardOutput(), Console.IsOutputRedirected);
        var error = Writer(Console.OpenStandardError(), Console.IsErrorRedirected);
        var plain = new Terminal(output, error) { ShowsProgress = !Console.IsErrorRedirected && !isDumb };
        if (Console.IsOutputRedirected)
        {
            return plain;
        }

        var columns = Console.WindowWidth;
        var refusesColour = !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        return plain with
        {
            Out = OperatingSystem.IsWindows() ? ColourTranslator.OfConsole(output) : output,
            IsScreen = true,
            Width = columns > 0 ? Math.Clamp(columns, NarrowestWidth, PageWidth) : PageWidth,
            HasColour = !refusesColour && !isDumb,
        };
    }

    /// <summary>Gives the lines that warn of a flaw in some files. They belong on the error stream.</summary>
    public static string Warnings(string[]? warnings, string place = "") =>
        string.Concat((warnings ?? []).Select(warning => $"warning: {place}{Spelling.Printable(warning)}\n"));

    public void WriteNotes(IEnumerable<string> notes)
    {
        foreach (var note in notes)
        {
            Error.Write($"note: {Spelling.Printable(note)}\n");
        }
    }

    public void Show(params IEnumerable<Block> blocks) => Out.Write(TextOf(blocks));

    /// <summary>Lays out blocks with an empty line between them.</summary>
    public string TextOf(params IEnumerable<Block> blocks)
    {
        var page = new StringBuilder();
        foreach (var block in blocks)
        {
            if (page.Length > 0)
            {
                page.Append('\n');
            }

            block.WriteTo(page, Width, HasColour);
        }

        return page.ToString();
    }

    /// <summary>The console's own writer makes a system call for every 256 characters.</summary>
    private static StreamWriter Writer(Stream stream, bool isRedirected)
    {
        var isWindowsConsole = OperatingSystem.IsWindows() && !isRedirected;
        Encoding encoding = isWindowsConsole
            ? new UnicodeEncoding(bigEndian: false, byteOrderMark: false)
            : new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return new StreamWriter(stream, encoding, bufferSize: 4096) { AutoFlush = true };
    }
}
