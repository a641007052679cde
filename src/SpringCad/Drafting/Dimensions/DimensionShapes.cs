using SpringCad.Drafting.Marks;

namespace SpringCad.Drafting.Dimensions;

/// <summary>Draws the lines, arrows and text of a dimension at a given place. Lengths are in mm of paper.</summary>
internal static class DimensionShapes
{
    /// <summary>On a shorter line, the arrows stand outside and point inwards.</summary>
    private const double RoomForArrows = 2.5 * Dimension.Arrow;

    /// <summary>
    /// Gives the ways to dimension a length: with the text between the arrows if it fits, then past each end.
    /// </summary>
    /// <param name="a">One end of the length.</param>
    /// <param name="b">The other end.</param>
    /// <param name="degrees">The direction that it is measured in.</param>
    /// <param name="outward">The direction of the extension lines.</param>
    /// <param name="level">How far along that direction the dimension line stands.</param>
    /// <param name="wording">The text.</param>
    public static IEnumerable<Dimension> Linear(
        Point a,
        Point b,
        double degrees,
        Point outward,
        double level,
        Wording wording
    )
    {
        // Text reads from the bottom of the sheet or from its right.
        var reading = Math.IEEERemainder(degrees - 0.01, 180) + 0.01;
        var along = Point.Towards(reading);
        if (along.Dot(b - a) < 0)
        {
            (a, b) = (b, a);
        }

        var first = a + (level - outward.Dot(a)) * outward;
        var last = b + (level - outward.Dot(b)) * outward;
        var span = (last - first).Length;
        var halfText = Dimension.TextSize * Lettering.Width(wording.Text) / 2;
        var hasArrowsInside = span > RoomForArrows;
        var arrowSense = hasArrowsInside ? 1 : -1;
        var tail = hasArrowsInside ? 0 : Dimension.Arrow + 2;
        if (span > 2 * halfText + 3)
        {
            yield return WithTextAt(span / 2);
        }

        yield return WithTextAt(span + tail + 2 + halfText);
        yield return WithTextAt(-tail - 2 - halfText);

        Dimension WithTextAt(double middle)
        {
            var textAt = first + middle * along + Dimension.TextGap * along.Left;
            var label = new Label(Pen.Dimension, wording.Text, textAt, Dimension.TextSize, Anchor.Middle, reading);
            var lineStart = first + Math.Min(-tail, middle - halfText) * along;
            var lineEnd = first + Math.Max(span + tail, middle + halfText) * along;
            Mark[] lines =
            [
                new Polyline(Pen.Dimension, a + Dimension.Clearance * outward, first + Dimension.Overshoot * outward),
                new Polyline(Pen.Dimension, b + Dimension.Clearance * outward, last + Dimension.Overshoot * outward),
                new Polyline(Pen.Dimension, lineStart, lineEnd),
                Arrowhead(first, -arrowSense * along),
                Arrowhead(last, arrowSense * along),
            ];
            return new Dimension(a, b, Through: last, label, wording.Template, lines)
            {
                Degrees = reading,
                Factor = wording.Factor,
            };
        }
    }

    /// <summary>Dimensions an angle, with level text just outside its arc.</summary>
    /// <param name="vertex">The vertex of the angle.</param>
    /// <param name="from">The direction where it starts, in degrees.</param>
    /// <param name="sweep">How far it runs anticlockwise, in degrees.</param>
    /// <param name="startRadius">Where the extension lines start.</param>
    /// <param name="radius">The radius of the arc.</param>
    /// <param name="share">How far along the arc the text stands.</param>
    /// <param name="wording">The text.</param>
    public static Dimension Angular(
        Point vertex,
        double from,
        double sweep,
        double startRadius,
        double radius,
        double share,
        Wording wording
    )
    {
        var towardsText = Point.Towards(from + share * sweep);
        var width = Dimension.TextSize * Lettering.Width(wording.Text);
        var height = Dimension.TextSize * Lettering.CapHeight;
        var textRadius = radius + 2 + Math.Abs(towardsText.X) * width / 2 + Math.Abs(towardsText.Y) * height / 2;
        var textAt = vertex + textRadius * towardsText - new Point(0, height / 2);
        var label = new Label(Pen.Dimension, wording.Text, textAt, Dimension.TextSize, Anchor.Middle);

        var arc = new CircularArc(Pen.Dimension, vertex, radius, from, from + sweep);
        var first = Point.Towards(from);
        var last = Point.Towards(from + sweep);
        var inner = Math.Min(startRadius, radius - 1);
        var outer = radius + Dimension.Overshoot;
        var a = vertex + inner * first;
        var b = vertex + inner * last;
        var arrowSense = double.DegreesToRadians(sweep) * radius > RoomForArrows ? 1 : -1;
        Mark[] lines =
        [
            new Polyline(Pen.Dimension, a, vertex + outer * first),
            new Polyline(Pen.Dimension, b, vertex + outer * last),
            arc,
            Arrowhead(arc.At(from), -arrowSense * first.Left),
            Arrowhead(arc.At(from + sweep), arrowSense * last.Left),
        ];
        return new Dimension(a, b, Through: arc.At(from + sweep / 2), label, wording.Template, lines)
        {
            Vertex = vertex,
        };
    }

    private static Area Arrowhead(Point tip, Point pointing)
    {
        var back = tip - Dimension.Arrow * pointing;
        var halfWidth = Dimension.Arrow / 6 * pointing.Left;
        return new Area(Pen.Dimension, tip, back + halfWidth, back - halfWidth);
    }
}
