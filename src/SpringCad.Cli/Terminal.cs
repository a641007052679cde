using System.Text;
using System.Text.RegularExpressions;
using Spectre.Console;
using Spectre.Console.Rendering;
using SpringCad.Input;

namespace SpringCad.Cli;

/// <summary>Where a command writes.</summary>
internal sealed partial record Terminal(TextWriter Out, TextWriter Error, int Width = Terminal.PageWidth, bool HasColour = false)
{
    private const int PageWidth = 110;
    private const int NarrowestWidth = 60;

    /// <summary>Stands for a space while lines are wrapped, which would break even at a no-break space.</summary>
    private const string Glue = "\u2800";

    public static Style Heading { get; } = new(decoration: Decoration.Bold);

    /// <summary>Whether standard output is a terminal, and not a file or a pipe.</summary>
    public bool IsScreen { get; init; }

    public bool ShowsProgress { get; init; }

    public static Terminal OfConsole()
    {
        var isDumb = Environment.GetEnvironmentVariable("TERM") == "dumb";
        var plain = new Terminal(Writer(Console.OpenStandardOutput()), Writer(Console.OpenStandardError()))
        {
            ShowsProgress = !Console.IsErrorRedirected && !isDumb,
        };
        return Console.IsOutputRedirected ? plain : plain with
        {
            IsScreen = true,
            Width = Console.WindowWidth is > 0 and var width ? Math.Clamp(width, NarrowestWidth, PageWidth) : PageWidth,
            HasColour = string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")) && !isDumb,
        };
    }

    /// <summary>Text that is never read as markup or as a terminal's control codes.</summary>
    public static Text Plain(string text, Style? style = null) => new(SpaceBeforeUnit().Replace(Spelling.Printable(text), Glue), style);

    /// <summary>
    /// Columns two spaces apart. Only the last wraps. In the layout, each 'l' is a column set left and each 'r' one set right.
    /// </summary>
    public static Grid Columns(string layout)
    {
        var grid = new Grid();
        for (var i = 0; i < layout.Length; i++)
        {
            var isLast = i == layout.Length - 1;
            grid.AddColumn(new GridColumn
            {
                Alignment = layout[i] == 'r' ? Justify.Right : Justify.Left,
                NoWrap = !isLast,
                Padding = new Padding(0, 0, isLast ? 0 : 2, 0),
            });
        }

        return grid;
    }

    public static IRenderable[] Cells(IEnumerable<string> texts, Style? style = null) => [.. texts.Select(text => Plain(text, style))];

    public void Show(params IEnumerable<IRenderable> blocks) => Out.Write(TextOf(blocks));

    /// <summary>Blocks with an empty line between them.</summary>
    public string TextOf(params IEnumerable<IRenderable> blocks)
    {
        using var text = new StringWriter();
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(text),
            Ansi = HasColour ? AnsiSupport.Yes : AnsiSupport.No,
            ColorSystem = HasColour ? ColorSystemSupport.Standard : ColorSystemSupport.NoColors,
            Interactive = InteractionSupport.No,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        console.Profile.Width = Width;
        return string.Join('\n', blocks.Select(block =>
        {
            text.GetStringBuilder().Clear();
            console.Write(block);
            return string.Concat(text.ToString().TrimEnd().Split('\n').Select(line => line.TrimEnd() + "\n"));
        })).Replace(Glue, " ", StringComparison.Ordinal);
    }

    /// <summary>The console's own writer makes a system call for every 256 characters.</summary>
    private static StreamWriter Writer(Stream stream) =>
        new(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), bufferSize: 4096) { AutoFlush = true };

    [GeneratedRegex(@"(?<=\d) (?=%|°|(mm|in|N|lbf|MPa|psi|Hz)\b)")]
    private static partial Regex SpaceBeforeUnit();
}
