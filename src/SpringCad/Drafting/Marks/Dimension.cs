namespace SpringCad.Drafting.Marks;

/// <summary>A dimension, with what CAD needs to measure it again, and its drawn lines, arrows and text.</summary>
/// <param name="From">Where one extension line starts.</param>
/// <param name="To">Where the other extension line starts.</param>
/// <param name="Through">A point on the dimension line or arc.</param>
/// <param name="Label">The text, as it is drawn.</param>
/// <param name="Template">The text with &lt;&gt; in place of the measurement. Across a break, it is whole.</param>
/// <param name="Lines">The two extension lines, the dimension line, and the two arrowheads.</param>
internal sealed record Dimension(Point From, Point To, Point Through, Label Label, string Template, Mark[] Lines)
    : CompoundMark(Pen.Dimension)
{
    /// <summary>The size of the text. This and the next four lengths are in mm of paper.</summary>
    public const double TextSize = 3.6;

    /// <summary>The gap between the dimension line and its text.</summary>
    public const double TextGap = 1.2;

    /// <summary>The length of an arrowhead.</summary>
    public const double Arrow = 3;

    /// <summary>How far an extension line runs past the dimension line.</summary>
    public const double Overshoot = 1.5;

    /// <summary>The gap between an extension line and the point that it measures.</summary>
    public const double Clearance = 0.8;

    /// <summary>The vertex of an angle, which runs anticlockwise from the first point. A length has none.</summary>
    public Point? Vertex { get; init; }

    /// <summary>The direction that a length is measured in.</summary>
    public double Degrees { get; init; }

    /// <summary>The true length over the drawn one. It is more than 1 across a break.</summary>
    public double Factor { get; init; } = 1;

    /// <summary>The line or arc that carries the arrows.</summary>
    public Mark DimensionLine => Lines[2];

    public override IEnumerable<Mark> Parts => [.. Lines, Label];

    public override Mark Placed(double scale, Point offset) =>
        new Dimension(
            scale * From + offset,
            scale * To + offset,
            scale * Through + offset,
            (Label)Label.Placed(scale, offset),
            Template,
            [.. Lines.Select(line => line.Placed(scale, offset))]
        )
        {
            Vertex = Vertex is { } vertex ? scale * vertex + offset : null,
            Degrees = Degrees,
            Factor = Factor,
        };
}
