using SpringCad.Core.Units;
using SpringCad.Drafting.Marks;
using SpringCad.Springs;

namespace SpringCad.Presentation.Drawings;

/// <summary>The title block of a drawing. Sizes are in mm of paper.</summary>
internal static class TitlePanel
{
    private const double RowHeight = 12;
    private const double SymbolWidth = 28;
    private const double CellTextSize = 4;

    public static List<Mark> Marks(HelicalSpring spring, double scale, Box area)
    {
        var (winding, title) = (spring.Winding, spring.Winding.Title);
        var lower = area with { Top = area.Bottom + RowHeight };
        var middle = area with { Bottom = lower.Top, Top = lower.Top + RowHeight };
        var name = area with { Bottom = middle.Top, Right = area.Right - SymbolWidth };
        var symbol = name with { Left = name.Right, Right = area.Right };
        return
        [
            .. Cell(name, "Name", winding.Name, size: 8),
            .. Panels.Titled(symbol, "First angle"),
            .. FirstAngleSymbol(Panels.UnderTitle(symbol).Centre),
            .. Row(
                middle,
                ("Part number", title.PartNumber, 48),
                ("Revision", title.Revision, 18),
                ("Drawn by", title.DrawnBy, 36),
                ("Date", title.Date, SymbolWidth)
            ),
            .. Row(
                lower,
                ("Part", $"{spring.Type} spring", 48),
                ("Units", Quantity.Length.In(winding.Display.System).Symbol, 18),
                ("Scale, on A3", ViewLayout.Name(scale), 36),
                ("Drawn with", "SpringCad", SymbolWidth)
            ),
        ];
    }

    private static List<Mark> Row(Box row, params (string Title, string? Text, double Width)[] cells)
    {
        List<Mark> marks = [];
        var left = row.Left;
        foreach (var (title, text, width) in cells)
        {
            marks.AddRange(Cell(row with { Left = left, Right = left + width }, title, text, CellTextSize));
            left += width;
        }

        return marks;
    }

    /// <summary>A text stays on one line for as long as that is easy to read.</summary>
    private static Mark[] Cell(Box box, string title, string? text, double size)
    {
        if (text is null)
        {
            return Panels.Titled(box, title);
        }

        var inside = Panels.UnderTitle(box) with { Bottom = box.Bottom + 0.5 };
        var onOneLine = Math.Max(Panels.TextSize, Paragraph.SizeForOneLine(text, inside.Width));
        return [.. Panels.Titled(box, title), Paragraph.Fitted(text, inside, Math.Min(size, onOneLine))];
    }

    /// <summary>
    /// ISO 5456-2 draws a cone with its narrow end to the left, and its view from there on the right.
    /// </summary>
    private static Mark[] FirstAngleSymbol(Point centre)
    {
        const double Radius = 4;
        var (wide, circles) = (centre - new Point(1.5, 0), centre + new Point(1.5 + Radius, 0));
        var narrow = wide - new Point(2 * Radius, 0);
        var (half, past) = (new Point(0, Radius), new Point(1.5, 0));
        return
        [
            new Polyline(Pen.Rule, narrow - 0.5 * half, wide - half, wide + half, narrow + 0.5 * half)
            {
                IsClosed = true,
            },
            new CircularArc(Pen.Rule, circles, Radius, From: 0, To: 360),
            new CircularArc(Pen.Rule, circles, Radius / 2, From: 0, To: 360),
            new Polyline(Pen.Rule, narrow - past, circles + new Point(Radius, 0) + past),
            new Polyline(Pen.Rule, circles - half - past.Left, circles + half + past.Left),
        ];
    }
}
