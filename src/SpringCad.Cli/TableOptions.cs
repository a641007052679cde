using System.CommandLine;
using SpringCad.Checks;
using SpringCad.Cli.Pages;
using SpringCad.Core.Text;
using SpringCad.Files.Formats;
using SpringCad.Files.Output;
using SpringCad.Files.Tables;
using SpringCad.Mechanics.Simulations;
using SpringCad.Search;
using SpringCad.Types;

namespace SpringCad.Cli;

/// <summary>Both check and build take one spring or a table of them, and both can write a summary.</summary>
internal sealed class TableOptions
{
    public const string FileHelp =
        "Read this spring or set (TOML or JSON), table of springs (CSV, TSV, XLSX or JSON), or size such as 0.5x5x50.";

    private readonly SpringArguments arguments;
    private readonly Terminal terminal;

    private readonly Option<string[]> column = ColumnOption();

    private readonly Option<string?> summary = new("--summary")
    {
        HelpName = "FILE.csv",
        Description = "Write a row of results for each spring.",
    };

    private readonly Option<bool> details = new("--details")
    {
        Description = "Print every dimension of one spring, and every check with its limit and its margin.",
    };

    private readonly Option<bool> simulate = new("--simulate")
    {
        Description =
            "Simulate the wire too, and warn where it departs from the handbook. A pose is then its simulated shape.",
    };

    /// <summary>Adds the options to a command.</summary>
    public TableOptions(Command command, SpringArguments arguments, Terminal terminal)
    {
        this.arguments = arguments;
        this.terminal = terminal;
        command.Add(details);
        command.Add(simulate);
        command.Add(column);
        command.Add(summary);
    }

    public static Option<string[]> ColumnOption() =>
        new("--column")
        {
            HelpName = "KEY=HEADER",
            Description =
                $"Read a table's column as this key. To leave a column out, give {ColumnMap.NoKey}=HEADER. "
                + "You can repeat this flag.",
        };

    public bool AreGiven(ParseResult parsed) =>
        parsed.GetValue(details)
        || parsed.GetValue(simulate)
        || parsed.GetValue(summary) is not null
        || parsed.GetValue(column) is { Length: > 0 };

    /// <summary>Verifies the spring or the table, and writes the files too if there is a build.</summary>
    public int Run(ParseResult parsed, Build? build)
    {
        using var file = arguments.Open(parsed);
        var mappings = parsed.GetValue(column) ?? [];
        if (file is { IsTable: true })
        {
            if (parsed.GetValue(details))
            {
                throw new SpringInputException("--details is for one spring; for a table, add --summary or --json");
            }

            var table = new Table(file, arguments.Flags(parsed), mappings);
            var run = new TableRun(table, file.Path, Analyser(parsed), build, arguments.WantsJson(parsed), terminal);
            return WithSummary(parsed, [file.Path], run.Run);
        }

        if (mappings.Length > 0)
        {
            throw new SpringInputException("--column is for a table: give a CSV, TSV or XLSX file, or a JSON array");
        }

        var spring = Designer.ResolveAny(arguments.ReadKeys(parsed, file));
        return WithSummary(parsed, spring.SourceFiles, record => RunOne(spring, build, parsed, record));
    }

    private static void CheckSummaryName(string path)
    {
        var isCsv = path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase);
        var isCentreline = path.EndsWith(".centerline.csv", StringComparison.OrdinalIgnoreCase);
        if (!isCsv || isCentreline)
        {
            throw new SpringInputException(
                $"--summary {Spelling.Clip(path)}: the file's name must end in .csv, but not in .centerline.csv"
            );
        }
    }

    private Func<Resolved, Verification> Analyser(ParseResult parsed) =>
        parsed.GetValue(simulate) ? spring => spring.Analyse(new SimulationSettings()) : spring => spring.Analyse();

    private int RunOne(Resolved spring, Build? build, ParseResult parsed, Action<Outcome> record)
    {
        var analysis = Analyser(parsed)(spring);
        var files = build?.Write(spring, analysis);
        var outcome = new Outcome(Row: 1, spring.Name, analysis, Files: files);
        record(outcome);
        terminal.Error.Write(Terminal.Warnings(build?.Warnings(analysis)));
        if (arguments.WantsJson(parsed))
        {
            terminal.Out.Write(JsonReport.Text(analysis, files));
        }
        else
        {
            var written = files is null ? "" : ReportView.Written(analysis, files);
            terminal.Out.Write(ReportView.Page(analysis, terminal, parsed.GetValue(details)) + written);
        }

        return ExitCode.Of(outcome);
    }

    /// <summary>The summary is opened first, so a path that cannot be written is found before the work.</summary>
    private int WithSummary(ParseResult parsed, IEnumerable<string> sources, Func<Action<Outcome>, int> work)
    {
        if (parsed.GetValue(summary) is not { } path)
        {
            return work(_ => { });
        }

        CheckSummaryName(path);
        var exitCode = ExitCode.Success;
        Outputs.Write(sources, [(path, WriteSummary)]);
        return exitCode;

        void WriteSummary(Stream stream)
        {
            using var csv = new SummaryCsv(stream, parsed.GetValue(simulate));
            exitCode = work(csv.Add);
        }
    }
}
