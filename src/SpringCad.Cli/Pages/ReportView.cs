using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Presentation.Summaries;
using SpringCad.Types.Compression;
using SpringCad.Types.Extension;
using SpringCad.Types.Sets;
using SpringCad.Types.Torsion;
using static SpringCad.Cli.Pages.ReportBlocks;

namespace SpringCad.Cli.Pages;

/// <summary>
/// A report for the terminal. The short one leads with the verdict and what to change, and folds the checks that pass.
/// The detailed one has every dimension, and a row for every check.
/// </summary>
internal sealed class ReportView(Analysis analysis, int width)
{
    /// <summary>The short report has the first figure of each row that the spring has.</summary>
    private static readonly FigureKind[][] MainFigures =
    [
        [Figures.WireDiameter, Figures.WireWidth],
        [Figures.WireHeight],
        [Figures.MeanDiameter],
        [CompressionFigures.TopMeanDiameter],
        [CompressionFigures.MiddleMeanDiameter],
        [CompressionFigures.LargestOuterDiameter, Figures.OuterDiameter],
        [Figures.BodyCoils, Figures.ActiveCoils],
        [CompressionFigures.TotalCoils, Figures.BodyLength],
        [Figures.FreeLength, TorsionFigures.LegAngle],
        [Figures.Rate],
        [CompressionFigures.SolidLength, ExtensionFigures.InitialTension, TorsionFigures.RateAtTips],
        [Figures.Mass],
    ];

    private readonly ReportBlocks blocks = new(analysis, width);
    private readonly CheckView checks = new(analysis);
    private readonly Highlights highlights = new(analysis);

    public static string Page(Verification analysis, Terminal terminal, bool isDetailed) =>
        analysis is SetAnalysis set
            ? new SetView(set, terminal).Page(isDetailed)
            : Page((Analysis)analysis, terminal, isDetailed);

    public static string Page(Analysis analysis, Terminal terminal, bool isDetailed)
    {
        var view = new ReportView(analysis, terminal.Width);
        var page = isDetailed ? view.Detailed() : view.Short();
        return terminal.TextOf(page.Where(block => block is not Grid { IsEmpty: true }));
    }

    /// <summary>What a build wrote, or why it did not.</summary>
    public static string Written(Verification analysis, string[] files)
    {
        var forced = analysis.Status == Status.Fail ? " (forced: the spring fails)" : "";
        return files is []
            ? "\nNothing was written, because a check fails. To write the files anyway, add --force.\n"
            : "\n" + string.Concat(files.Select(path => $"Wrote {Spelling.Printable(path)}{forced}\n"));
    }

    private Block[] Short()
    {
        var figures = MainFigures.Select(kinds => analysis.Find(kinds)).OfType<Figure>();
        var more = Remark("More", "For every dimension, limit and margin, add --details.");
        return
        [
            blocks.Verdict(),
            checks.Troubles(),
            Answers(),
            Simulated(),
            blocks.Dimensions([.. figures]),
            blocks.States(),
            Labelled([.. checks.Folded(), .. blocks.Remarks(), blocks.Order(), more]),
        ];
    }

    private Block[] Detailed() =>
        [
            blocks.Verdict(),
            blocks.CheckTable(),
            Answers(),
            Simulated(),
            blocks.Dimensions([.. analysis.Figures.Where(figure => figure.Kind.DescribesSpring)]),
            blocks.States(),
            Labelled([.. blocks.Remarks(), blocks.Order()]),
        ];

    /// <summary>Any loads are in the table of states, with their tolerances and at temperature.</summary>
    private Grid Answers()
    {
        Highlight?[] answers =
        [
            highlights.Allowable,
            highlights.Rating,
            highlights.Life,
            analysis.Response.Loads.AreAboveZero ? null : highlights.AtTemperature,
            highlights.Presetting,
            highlights.SizesAsMade,
        ];
        return Labelled(answers.OfType<Highlight>().Select(answer => Remark(answer.Label, answer.Text)));
    }

    private Grid Simulated() =>
        Labelled(
            analysis.Simulation is null
                ? []
                : SimulationSummary
                    .Of(analysis)
                    .Select((row, i) => Remark(i == 0 ? "Simulated" : "", $"{row.Label}: {row.Text}"))
        );
}
