using Spectre.Console;
using Spectre.Console.Rendering;
using SpringCad.Stress;
using SpringCad.Units;
using static SpringCad.Cli.Terminal;

namespace SpringCad.Cli;

/// <summary>A report for the terminal: the verdict, the dimensions, the states and the checks.</summary>
internal sealed class ReportView(Report report, int width)
{
    /// <summary>Under this width, a check's message goes below its figures.</summary>
    private const int WideEnough = 100;

    private readonly Display show = report.Spring.Winding.Display;

    public static string Page(Report report, Terminal terminal) => terminal.TextOf(new ReportView(report, terminal.Width).Blocks());

    /// <summary>What a build wrote, or why it did not.</summary>
    public static string Written(Report report, string[] files)
    {
        var forced = report.Status == Status.Fail ? " (forced: the spring fails)" : "";
        return files is []
            ? "\nNothing was written, because a check fails. To write the files anyway, add --force.\n"
            : "\n" + string.Concat(files.Select(path => $"Wrote {Input.Spelling.Printable(path)}{forced}\n"));
    }

    public static Text Badge(Status status) => Plain(status.Word().ToUpperInvariant(), StyleOf(status));

    private static Style StyleOf(Status status) =>
        new(status switch { Status.Pass => Color.Green, Status.Warn => Color.Yellow, _ => Color.Red }, decoration: Decoration.Bold);

    private IEnumerable<IRenderable> Blocks()
    {
        yield return Verdict();
        yield return Dimensions();
        yield return States();
        yield return Checks();
        var remarks = Columns("ll");
        foreach (var (label, text) in report.Basis.Select(text => ("Basis", text)).Concat(report.Notes.Select(text => ("Note", text))))
        {
            remarks.AddRow(Plain(label, Heading), Plain(text));
        }

        yield return remarks;
    }

    private Grid Verdict()
    {
        var grid = Columns("ll").AddRow(Badge(report.Status), Plain(report.Verdict, Heading)).AddRow(Cells(["", report.Description]));
        return report.Statements.Aggregate(grid, (rows, statement) => rows.AddRow(Cells(["", statement.Sentence])));
    }

    private Grid Dimensions()
    {
        Figure[] figures = [.. report.Figures.Where(figure => figure.DescribesSpring)];
        var columns = width >= WideEnough ? 3 : width >= 72 ? 2 : 1;
        var rows = (figures.Length + columns - 1) / columns;
        var grid = Columns(new string('l', 2 * columns));
        for (var row = 0; row < rows; row++)
        {
            grid.AddRow(Cells(figures.Where((_, i) => i % rows == row).SelectMany(figure => new[]
            {
                figure.Label,
                show.Show(figure.Value, figure.Quantity) + "  ",
            })));
        }

        return grid;
    }

    /// <summary>A row for each state, or a column each where the terminal is too narrow for that.</summary>
    private Grid States()
    {
        var table = report.States.Rows(show);
        if (table[0].Sum(title => title.Length + 2) + 2 > width)
        {
            table = [.. table[0].Select((_, i) => Array.ConvertAll(table, row => row[i]))];
        }

        var grid = Columns("l" + new string('r', table[0].Length - 1)).AddRow(Cells(table[0], Heading));
        return table[1..].Aggregate(grid, (rows, row) => rows.AddRow(Cells(row)));
    }

    private Rows Checks()
    {
        var isWide = width >= WideEnough;
        var table = Columns("llrrrl").AddRow(Cells(["", "Check", "Value", "Limit", "Margin", ""], Heading));
        var advice = Columns("ll");
        foreach (var check in report.Checks)
        {
            var figures = check.Comparison?.Cells(show) ?? ["", "", ""];
            table.AddRow([Badge(check.Status), .. Cells([check.Id, .. figures, isWide ? check.Message : ""])]);
            if (!isWide && (check.Status != Status.Pass || check.Comparison is null))
            {
                advice.AddRow(Plain(check.Id, StyleOf(check.Status)), Plain(check.Message));
            }
        }

        return advice.Rows.Count == 0 ? new Rows(table) : new Rows(table, Plain(" "), advice);
    }
}
