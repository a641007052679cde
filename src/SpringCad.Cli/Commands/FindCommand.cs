using System.CommandLine;
using System.Text;
using SpringCad.Cli.Pages;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Files.Formats;
using SpringCad.Files.Output;
using SpringCad.Files.Reading;
using SpringCad.Files.SpringFiles;
using SpringCad.Files.Tables;
using SpringCad.Search.Stock;
using SpringCad.Vocabulary;

namespace SpringCad.Cli.Commands;

internal sealed class FindCommand : DocumentedCommand
{
    /// <summary>Without --all, no more than this many unread rows are named.</summary>
    private const int UnreadShown = 5;

    private readonly Terminal terminal;
    private readonly SpringArguments arguments;

    private readonly Option<string[]> tables = new("--in")
    {
        HelpName = "TABLE",
        Description = "Search this supplier's table, in CSV, TSV, XLSX or JSON. You can repeat this flag.",
    };

    private readonly Option<string[]> column = TableOptions.ColumnOption();

    private readonly Option<string[]> everyRow = new("--every-row")
    {
        HelpName = "KEY=VALUE",
        Description = "Give every row a key that its table leaves out, such as units=inch. You can repeat this flag.",
    };

    private readonly Option<bool> all = new("--all")
    {
        Description = "List every match and every row that cannot be read, and not only the first few.",
    };

    private readonly OutputFileOption save = new(
        "--save",
        extension: ".toml",
        "Write the best match as a spring file."
    );

    public FindCommand(Terminal terminal)
        : base("find", "Search your suppliers' tables for a spring that does a job, or replaces another.")
    {
        Examples =
        [
            "springcad find --wire-diameter 1 --outer-diameter 10 --free-length 40 --total-coils 10 --in stock.csv",
            "springcad find 1x10x40 --in metric.csv --in inch.xlsx",
            "springcad find --min-force 20 --max-force 80 --stroke 15 --max-outer-diameter 22 --in stock.csv",
            "springcad find old-spring.toml --rate-tolerance 5 --in stock.csv --save new-spring.toml",
        ];
        this.terminal = terminal;
        arguments = new SpringArguments(
            this,
            "Read the requirements or the spring to replace from this file, or give a size such as 0.5x5x50."
        );
        Add(tables);
        Add(column);
        Add(everyRow);
        Add(all);
        Add(save);
        arguments.SetAction(terminal, Run);
    }

    private static Entry RowEntry(string pair) =>
        pair.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } key, var value]
            ? new Entry(key, value)
            : throw new SpringInputException($"--every-row {Spelling.Clip(pair)}: write KEY=VALUE, as in units=inch");

    private static void Save(StockCandidate best, IEnumerable<string> sources, string path)
    {
        var materialFile = best.Resolved.Spring.Winding.Wire.Material.File;
        var keys = SpringFileWriter.Text(best.Resolved.Input, materialFile, path);
        var bytes = Encoding.UTF8.GetBytes($"# {Spelling.Printable(best.Origin)}\n\n{keys}");
        Outputs.Write([.. sources, .. best.Resolved.SourceFiles], [(path, stream => stream.Write(bytes))]);
    }

    private int Run(ParseResult parsed)
    {
        var path = save.Read(parsed);
        var request = new StockRequest(ReadKeys(parsed));
        var stock = ReadTables(parsed);
        terminal.WriteNotes(stock.Notes);

        var answer = StockSearch.Find(request, stock.Rows);
        ReportUnread(answer.Unread, parsed.GetValue(all));
        if (path is not null && answer.Matches is [var best, ..])
        {
            Save(best, stock.Paths.Append(request.Values.Path).OfType<string>(), path);
        }

        if (arguments.WantsJson(parsed))
        {
            terminal.Error.Write(answer.Matches.Count == 0 ? $"{answer.Summary}\n" : "");
            terminal.Out.Write(StockJson.Text(answer));
        }
        else
        {
            terminal.Show(new StockView(answer, parsed.GetValue(all), stock.Paths.Count > 1).Page(path));
        }

        return answer.Matches.Count > 0 ? ExitCode.Success : ExitCode.CheckFailed;
    }

    private KeyValues ReadKeys(ParseResult parsed)
    {
        using var input = arguments.Open(parsed);
        return input is { IsTable: true }
            ? throw input.Fault("this is a table; to search it, put --in before it")
            : arguments.ReadKeys(parsed, input);
    }

    private StockTables ReadTables(ParseResult parsed)
    {
        if (parsed.GetValue(tables) is not { Length: > 0 } paths)
        {
            throw new SpringInputException("say which supplier's table to search, as in --in stock.csv");
        }

        var reading = new StockReading
        {
            Columns = parsed.GetValue(column) ?? [],
            EveryRow = Array.ConvertAll(parsed.GetValue(everyRow) ?? [], RowEntry),
            Encoding = arguments.EncodingName(parsed) is { } name ? TextEncodings.Named(name) : null,
        };
        return StockTables.Read(paths, reading);
    }

    private void ReportUnread(IReadOnlyList<UnreadRow> unread, bool namesAll)
    {
        var shown = namesAll ? unread.Count : UnreadShown;
        terminal.WriteNotes(unread.Take(shown).Select(row => $"Not searched: {StockTables.Describe(row)}"));
        if (unread.Count > shown)
        {
            terminal.WriteNotes([$"Nor are {Display.Grouped(unread.Count - shown)} more rows. --all names them."]);
        }
    }
}
