using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Presentation.Summaries;
using static SpringCad.Cli.Pages.Style;
using static SpringCad.Cli.Pages.Text;

namespace SpringCad.Cli.Pages;

/// <summary>Lays out a spring's checks for the terminal, either in short or as a whole table.</summary>
internal sealed class CheckView(Verification analysis)
{
    private readonly Display show = analysis.Show;

    public static Text Badge(Status status) => new(status.Word().ToUpperInvariant(), StyleOf(status));

    /// <summary>Gives each check that fails or warns, worst first, with its figures above its advice.</summary>
    public Grid Troubles()
    {
        var grid = new Grid("ll");
        foreach (var check in analysis.WorstFirst().Where(check => check.Status != Status.Pass))
        {
            grid.AddRow(Badge(check.Status), new Text(WithLimit(check), Heading));
            grid.AddRow(Cells(["", check.Message]));
        }

        return grid;
    }

    /// <summary>Names each other check with its value. Those with no limit are kept apart from the passes.</summary>
    public IEnumerable<Text[]> Folded()
    {
        var byReporting = analysis.Checks.Where(check => check.Status == Status.Pass).ToLookup(Ranking.IsOnlyReported);
        if (byReporting[false].Any())
        {
            yield return [new Text("Passes", Good), Series(byReporting[false].Select(WithValue))];
        }

        if (byReporting[true].Any())
        {
            var reported = byReporting[true].Select(WithValue).Append("reported but not judged");
            yield return [new Text("Info", Heading), Series(reported)];
        }
    }

    /// <summary>Gives a row for every check. On a narrow page, the messages follow the table.</summary>
    public Rows Table(bool isWide)
    {
        var table = new Grid("llrrrl").AddRow(Cells(["", "Check", "Value", "Limit", "Margin", ""], Heading));
        var messages = new Grid("ll");
        foreach (var check in analysis.Checks.WorstFirst())
        {
            var badge = check.IsOnlyReported() ? new Text("INFO", Heading) : Badge(check.Status);
            var figures = check.Comparison?.Cells(show) ?? ["", "", ""];
            table.AddRow([badge, .. Cells([check.Id, .. figures, isWide ? check.Message : ""])]);
            messages.AddRow(new Text(check.Id, Heading), new Text(check.Message));
        }

        return isWide ? new Rows(table) : new Rows(table, new Text(""), messages);
    }

    private static Style StyleOf(Status status) =>
        status switch
        {
            Status.Pass => Good,
            Status.Warn => Doubtful,
            _ => Bad,
        };

    private string WithValue(Finding check) =>
        check.Comparison is { } figures ? $"{check.Id} {show.Show(figures.Value, figures.Quantity)}" : check.Id;

    private string WithLimit(Finding check) =>
        check.Comparison is { HasLimit: true } figures && figures.Cells(show) is [var value, var limit, var margin]
            ? $"{check.Id} {value}, passes at {limit} ({margin})"
            : WithValue(check);
}
