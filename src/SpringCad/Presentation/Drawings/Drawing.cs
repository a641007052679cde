using SpringCad.Checks;
using SpringCad.Drafting.Dimensions;
using SpringCad.Drafting.Marks;
using SpringCad.Presentation.Charts;
using SpringCad.Types;
using SpringCad.Types.Shared;

namespace SpringCad.Presentation.Drawings;

/// <summary>A sheet that a maker can work from.</summary>
/// <param name="Sheet">An A3 sheet, in mm of paper.</param>
/// <param name="Scale">Paper over true size.</param>
/// <param name="Units">The units of its dimensions.</param>
/// <param name="Decimals">The decimals that its lengths are written to.</param>
internal sealed record Drawing(Sheet Sheet, double Scale, UnitSystem Units, int Decimals)
{
    private const double Width = 420;
    private const double Height = 297;

    private static readonly Box Frame = new(Left: 10, Bottom: 10, Right: 410, Top: 287);
    private static readonly Box ViewArea = new(Left: 14, Bottom: 94, Right: 276, Top: 283);
    private static readonly Box ChartArea = new(Left: 10, Bottom: 10, Right: 140, Top: 90);
    private static readonly Box NotesArea = new(Left: 140, Bottom: 10, Right: 280, Top: 90);
    private static readonly Box TableArea = new(Left: 280, Bottom: 78, Right: 410, Top: 287);
    private static readonly Box VerdictArea = new(Left: 280, Bottom: 54, Right: 410, Top: 78);
    private static readonly Box TitleArea = new(Left: 280, Bottom: 10, Right: 410, Top: 54);

    public static Drawing Of(Analysis analysis) => Of(analysis, Families.Of(analysis).Dimensioner(analysis));

    public static Drawing Of(Analysis analysis, Dimensioner dimensioner)
    {
        var winding = analysis.Spring.Winding;
        var (views, scale) = ViewLayout.Arrange(dimensioner, winding.Wire.Thickness, ViewArea);
        var table = Families.Of(analysis).DataTable(analysis);
        List<Mark> marks =
        [
            .. views,
            .. Panels.Titled(ChartArea, "Load diagram"),
            .. LoadDiagram(analysis),
            .. Panels.Titled(NotesArea, "Notes"),
            .. DrawingNotes.Marks(analysis, table, dimensioner.Views, Panels.UnderTitle(NotesArea)),
            .. Panels.Table([.. table.Rows], TableArea),
            .. Panels.Verdict(analysis, VerdictArea),
            .. TitlePanel.Marks(analysis.Spring, scale, TitleArea),
            new Polyline(Pen.Frame, Frame.Corners) { IsClosed = true },
        ];
        var decimals = new DrawingNumbers(winding.Display, winding.Wire.Thickness).Decimals;
        return new Drawing(new Sheet(winding.Name, Width, Height, marks), scale, winding.Display.System, decimals);
    }

    /// <summary>Draws the dimensioned side view alone, for the report.</summary>
    public static Sheet SideView(Dimensioner dimensioner, double width, double mostHeight)
    {
        var outline = Box.Around(dimensioner.Views.Side.SelectMany(mark => mark.Extremes));
        var view = dimensioner.Side(Math.Min(0.8 * width / outline.Width, mostHeight / outline.Height));
        var bounds = view.Bounds.Grown(Panels.Padding);
        var offset = new Point(-bounds.Left, -bounds.Bottom);
        return new Sheet(
            "Side view",
            bounds.Width,
            bounds.Height,
            [.. view.Marks.Select(mark => mark.Placed(1, offset))]
        );
    }

    private static IEnumerable<Mark> LoadDiagram(Analysis analysis) =>
        ChartLayout
            .Marks(LoadChart.Of(analysis.Response), Panels.UnderTitle(ChartArea))
            .Select(mark => mark is Label label ? label with { Text = DrawingNumbers.Plain(label.Text) } : mark);
}
