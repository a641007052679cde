using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Drafting.Marks;
using SpringCad.Types.Shared;

namespace SpringCad.Presentation.Drawings;

/// <summary>The boxes of text round the views of a drawing. Sizes are in mm of paper.</summary>
internal static class Panels
{
    public const double TextSize = 3.2;
    public const double Padding = 2;

    public static Mark[] Titled(Box box, string title) =>
        [Border(box), new Label(Pen.Text, title, new Point(box.Left + Padding, box.Top - 4.2), 2.6)];

    public static Box UnderTitle(Box box) => box.Grown(-Padding) with { Top = box.Top - 6.2 };

    /// <summary>
    /// A long text gets a row of two or three lines, and past that a smaller size. A table that is too full for its
    /// area is set smaller as a whole.
    /// </summary>
    public static List<Mark> Table(IReadOnlyList<DataRow> rows, Box area, double size = TextSize)
    {
        const double LabelWidth = 50;
        const double MostLines = 3;
        const double LeastSpare = 1;
        const double MostSpare = 4.5;

        var divider = area.Left + LabelWidth;
        var textWidth = area.Width - LabelWidth - 2 * Padding;
        var heights = rows.Select(row => new Paragraph(row.Text, default, textWidth, size).Height);
        double[] lineCounts = [.. heights.Select(height => Math.Min(MostLines, height / HeightOf(lines: 1)))];
        var spare = Math.Min(MostSpare, (area.Height - HeightOf(lineCounts.Sum())) / rows.Count);
        if (spare < LeastSpare)
        {
            return Table(rows, area, 0.95 * size);
        }

        List<Mark> marks = [];
        var top = area.Top;
        foreach (var (row, lines) in rows.Zip(lineCounts))
        {
            var bottom = top - HeightOf(lines) - spare;
            var textTop = top - spare / 2 - 0.65;
            var baseline = new Point(area.Left + Padding, textTop - Lettering.CapHeight * size);
            var cell = new Box(divider + Padding, textTop - HeightOf(lines) - 0.01, area.Right - Padding, textTop);
            marks.Add(new Label(Pen.Text, row.Label, baseline, size));
            marks.Add(Paragraph.Fitted(row.Text, cell, size));
            marks.Add(new Polyline(Pen.Rule, new(area.Left, bottom), new(area.Right, bottom)));
            top = bottom;
        }

        return [.. marks, new Polyline(Pen.Rule, new(divider, top), new(divider, area.Top)), Border(area)];

        double HeightOf(double lines) => lines * Paragraph.LinePitch * size;
    }

    public static Mark[] Verdict(Analysis analysis, Box area)
    {
        var box = UnderTitle(area);
        var besideStatus = box with { Left = box.Left + 32, Top = box.Top - 1.2 };
        var (pen, warning) = analysis.Status == Status.Fail ? (Pen.Alarm, " Forced: do not make it.") : (Pen.Text, "");
        return
        [
            .. Titled(area, $"Verification, by the {analysis.Spring.Winding.Duty.Method.Word()} method"),
            new Label(pen, analysis.Status.Word().ToUpperInvariant(), new Point(box.Left, box.Top - 7), 8),
            Paragraph.Fitted($"It {analysis.Outcome}.{warning}", besideStatus, TextSize),
        ];
    }

    private static Polyline Border(Box box) => new(Pen.Rule, box.Corners) { IsClosed = true };
}
