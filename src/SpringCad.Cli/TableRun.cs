using SpringCad.Checks;
using SpringCad.Cli.Pages;
using SpringCad.Core.Jobs;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Files.Formats;
using SpringCad.Files.Output;
using SpringCad.Files.Tables;
using SpringCad.Search;
using SpringCad.Types;

namespace SpringCad.Cli;

/// <summary>
/// Verifies or builds each row of a table, and prints a line for it. The run goes on after a bad row, but stops when
/// a file cannot be written.
/// </summary>
internal sealed class TableRun(
    Table table,
    string path,
    Func<Resolved, Verification> analyse,
    Build? build,
    bool asJson,
    Terminal terminal
)
{
    private const int NameWidth = 20;
    private const int RateWidth = 16;
    private const int AllowableWidth = 18;

    private readonly Dictionary<string, int> rowsByStatus = new()
    {
        ["pass"] = 0,
        ["warn"] = 0,
        ["fail"] = 0,
        [Outcome.Error] = 0,
    };

    private readonly RowNotes notes = new();
    private int filesWritten;
    private int springsRefused;

    /// <returns>The highest exit code of any row.</returns>
    public int Run(Action<Outcome> record)
    {
        terminal.WriteNotes(table.Notes);
        var exitCode = RunRows(record);
        if (asJson)
        {
            terminal.Error.Write($"{Totals()}\n");
        }
        else
        {
            terminal.Out.Write($"\n{string.Concat(notes.Lines)}{Totals()}\n");
        }

        return exitCode;
    }

    private static string Counted(int count, string noun) => $"{Display.Number(count)} {noun}{(count == 1 ? "" : "s")}";

    private static string Shown(Verification analysis, Figure figure) =>
        analysis.Show.Show(figure.Value, figure.Quantity);

    private static string Allowable(Verification analysis) =>
        analysis.Find(LoadFigures.Forces.Allowable, LoadFigures.Torques.Allowable) is { } load
            ? $"takes {Shown(analysis, load)}"
            : "";

    private static IEnumerable<string> Remarks(Outcome outcome, string? stem)
    {
        if (outcome.Analysis is null)
        {
            yield return $"row {Display.Number(outcome.Row)}";
        }
        else if (outcome.Analysis.Status != Status.Pass)
        {
            yield return outcome.Analysis.Outcome;
        }

        if (outcome.Fault is NoDesignException noDesign)
        {
            yield return noDesign.Message;
        }

        if (outcome.Files is [])
        {
            yield return "not written";
        }
        else if (outcome.Files is not null && stem != outcome.Name)
        {
            yield return $"written as {stem}";
        }
    }

    private static string JsonLine(Outcome outcome) =>
        outcome.Analysis is { } analysis
            ? JsonReport.Text(analysis, outcome.Files, isIndented: false)
            : JsonReport.BadRow(outcome.Row, outcome.Name, outcome.Status, Faults.Message(outcome.Fault!));

    private int RunRows(Action<Outcome> record)
    {
        var exitCode = ExitCode.Success;
        var stems = build is null ? null : new UniqueStems(build.Formats);
        using var progress = new ProgressBar(terminal, table.Count);
        var jobs = table.Rows().Select(row => (Row: row, Stem: stems?.For(row.Name, row.Number, row.SpringNames)));
        foreach (var (outcome, line) in InOrder.Map(jobs, job => RunRow(job.Row, job.Stem)))
        {
            progress.Print(terminal.Out, line);
            if (outcome.Status == Outcome.Error)
            {
                progress.Print(terminal.Error, Faults.Text(outcome.Fault!, Table.PlaceIn(path, outcome.Row)));
            }

            if (outcome.Analysis is { } written && build?.Warnings(written) is [_, ..] warnings)
            {
                progress.Print(terminal.Error, Terminal.Warnings(warnings, Table.PlaceIn(path, outcome.Row)));
            }

            progress.Advance();
            record(outcome);
            Count(outcome);
            exitCode = Math.Max(exitCode, ExitCode.Of(outcome));
        }

        return exitCode;
    }

    /// <summary>The line is made here too, because this runs on all cores.</summary>
    private (Outcome Outcome, string Line) RunRow(TableRow row, string? stem)
    {
        var outcome = OutcomeOf(row, stem);
        return (outcome, asJson ? JsonLine(outcome) : TextLine(outcome, stem));
    }

    private Outcome OutcomeOf(TableRow row, string? stem)
    {
        try
        {
            var spring = Designer.ResolveAny(row.Read());
            var analysis = analyse(spring);
            var files = build?.Write(spring, analysis, stem, path);
            return new Outcome(row.Number, spring.Name, analysis, Files: files);
        }
        catch (Exception fault) when (fault is not (IOException or UnauthorizedAccessException))
        {
            return new Outcome(row.Number, row.Name, Analysis: null, fault);
        }
    }

    private string TextLine(Outcome outcome, string? stem)
    {
        var status = outcome.Status.ToUpperInvariant().PadRight(Outcome.Error.Length);
        var rate = "";
        var allowable = "";
        if (outcome.Analysis is { } analysis)
        {
            status = CheckView.Badge(analysis.Status).Line(terminal.HasColour) + " ";
            rate = Shown(analysis, analysis.Find(Figures.Rate)!);
            allowable = Allowable(analysis);
        }

        var name = Spelling.Clip(outcome.Name);
        var padding = new string(' ', Math.Max(0, NameWidth - new Text(name).Width));
        var remarks = Spelling.Printable(string.Join("; ", Remarks(outcome, stem)));
        var figures = $"{rate.PadLeft(RateWidth)}  {allowable.PadRight(AllowableWidth)}";
        return $"{status}  {name}{padding}  {figures}  {remarks}".TrimEnd() + "\n";
    }

    private void Count(Outcome outcome)
    {
        rowsByStatus[outcome.Status]++;
        notes.Add(outcome);
        filesWritten += outcome.Files?.Length ?? 0;
        if (outcome.Files is [])
        {
            springsRefused++;
        }
    }

    private string Contents()
    {
        var springs = Counted(table.Count - table.SetCount, "spring");
        var sets = Counted(table.SetCount, "set");
        if (table.SetCount == 0)
        {
            return springs;
        }

        return table.SetCount == table.Count ? sets : $"{sets} and {springs}";
    }

    private string Totals()
    {
        var counts = rowsByStatus.Select(pair => $"{Display.Number(pair.Value)} {pair.Key}");
        var totals = $"{Contents()}: {string.Join(", ", counts)}.";
        if (build is not null)
        {
            totals += $" Wrote {Counted(filesWritten, "file")} to {Spelling.Printable(build.Folder)}.";
        }

        if (springsRefused > 0)
        {
            totals += " To write the springs that fail too, add --force.";
        }

        return totals;
    }
}
