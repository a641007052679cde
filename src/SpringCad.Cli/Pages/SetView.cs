using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Presentation.Summaries;
using SpringCad.Types.Sets;
using static SpringCad.Cli.Pages.Style;
using static SpringCad.Cli.Pages.Text;

namespace SpringCad.Cli.Pages;

/// <summary>
/// The report of a set for the terminal. The short one has the troubles of the set and of its springs, and the springs
/// side by side. The detailed one goes on with the whole report of each spring.
/// </summary>
internal sealed class SetView(SetAnalysis analysis, Terminal terminal)
{
    private readonly SetSummary summary = new(analysis);
    private readonly ReportBlocks blocks = new(analysis, terminal.Width);
    private readonly CheckView checks = new(analysis);

    public string Page(bool isDetailed)
    {
        var more = ReportBlocks.Remark("More", "For the whole report of each spring, add --details.");
        Block[] page =
        [
            blocks.Verdict(),
            isDetailed ? blocks.CheckTable() : checks.Troubles(),
            Answers(),
            blocks.Dimensions([
                .. analysis.Figures.Where(figure =>
                    figure.Kind.DescribesSpring && figure.Kind != LoadFigures.Forces.Allowable
                ),
            ]),
            ReportBlocks.GridOf(summary.SpringRows()),
            blocks.States(),
            ReportBlocks.Labelled(
                isDetailed
                    ? [.. blocks.Remarks(), blocks.Order()]
                    : [.. checks.Folded(), .. blocks.Remarks(), .. SpringNotes(), blocks.Order(), more]
            ),
        ];
        return TextOf(page) + (isDetailed ? EachSpring(spring => ReportView.Page(spring, terminal, isDetailed)) : "");
    }

    public string SimulationPage()
    {
        var show = analysis.Show;
        string[] titles =
        [
            show.Titled("Deflection", Quantity.Length),
            show.Titled("Force", Quantity.Force),
            show.Titled("Handbook", Quantity.Force),
        ];
        var curve = new Grid("rrr").AddRow(Cells(titles, Heading));
        foreach (var (travel, load, handbook) in analysis.Simulation!.Curve)
        {
            curve.AddRow(
                Cells([
                    show.WithoutUnit(travel, Quantity.Length),
                    show.WithoutUnit(load, Quantity.Force),
                    show.WithoutUnit(handbook, Quantity.Force),
                ])
            );
        }

        Block[] page =
        [
            blocks.Verdict(analysis.SimulationStatus),
            checks.Troubles(),
            Answers(),
            curve,
            ReportBlocks.Labelled(blocks.Remarks()),
        ];
        return TextOf(page) + EachSpring(spring => SimulationView.Page(spring, terminal));
    }

    private string TextOf(Block[] page) => terminal.TextOf(page.Where(block => block is not Grid { IsEmpty: true }));

    private Grid Answers() =>
        ReportBlocks.Labelled(summary.Answers.Select(answer => ReportBlocks.Remark(answer.Label, answer.Text)));

    /// <summary>What was assumed of a spring is as much part of the verdict as what was assumed of the set.</summary>
    private IEnumerable<Text[]> SpringNotes() =>
        from member in analysis.Set.Members
        let spring = analysis.Springs[member.Index]
        from note in spring
            .Statements.Select(statement => statement.Sentence)
            .Concat(spring.Notes)
            .Except(analysis.Notes)
        group member.Label by note into alike
        let which = alike.Count() == analysis.Springs.Count ? "each spring" : string.Join(" and ", alike)
        select ReportBlocks.Remark("Note", $"{Words.Capitalised(which)}: {alike.Key}");

    private string EachSpring(Func<Analysis, string> page) =>
        string.Concat(
            analysis.Set.Members.Select(member =>
            {
                var title = new Text(
                    $"--- {Words.Capitalised(member.Label)}, {analysis.Set.PositionOf(member)}",
                    Heading
                );
                return $"\n{terminal.TextOf(title)}\n{page(analysis.Springs[member.Index])}";
            })
        );
}
