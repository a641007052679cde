using SpringCad.Drafting.Marks;

namespace SpringCad.Drafting.Dimensions;

/// <summary>What a dimension says: its measurement, and what stands before and after that.</summary>
internal readonly record struct Wording(string Figure, string Suffix = "", string Prefix = "")
{
    /// <summary>The figure over the length that is drawn. It is more than 1 across a break.</summary>
    public double Factor { get; init; } = 1;

    public string Text => Prefix + Figure + Suffix;

    /// <summary>
    /// Some readers know nothing of a factor, and would show the drawn length. They are given the text.
    /// </summary>
    public string Template => Factor == 1 ? $"{Prefix}<>{Suffix}" : Text;
}

/// <summary>
/// One view at its scale, to which dimensions are added. Points are given at true size.
/// <para>
/// Dimensions are placed greedily, in the order that they come. Each tries the rows round the view from the inside
/// outwards, and a few places for its text in each row. It takes the first place that is clear of the wire and of the
/// other dimensions, or the last if none is clear.
/// </para>
/// </summary>
internal sealed class AnnotatedView(IEnumerable<Mark> outline, double scale)
{
    /// <summary>The first row of dimensions stands this far from the view, in mm of paper.</summary>
    private const double FirstOffset = 8;
    private const double RowSpacing = 7.5;
    private const int MostRows = 12;

    /// <summary>The text of an angle may stand at these shares of its arc.</summary>
    private static readonly double[] AlongArc = [0.5, 0.3, 0.7];

    private readonly List<Mark> marks = [.. outline.Select(mark => mark.Placed(scale, default))];
    private readonly List<Dimension> dimensions = [];

    public IReadOnlyList<Mark> Marks => [.. marks, .. dimensions];

    public Box Bounds => Box.Around(Marks.SelectMany(mark => mark.Extremes));

    public void CentreLine(Point from, Point to)
    {
        // A centre line runs 3 mm of paper past each end.
        var past = 3 / (to - from).Length * (to - from);
        marks.Add(new Polyline(Pen.Centre, scale * from - past, scale * to + past));
    }

    /// <summary>Dimensions a length, with its line beyond the view on one side.</summary>
    /// <param name="from">One end of the length.</param>
    /// <param name="to">The other end.</param>
    /// <param name="degrees">The direction that it is measured in.</param>
    /// <param name="side">This is 1 for the left of that direction, and −1 for its right.</param>
    /// <param name="wording">The text.</param>
    /// <param name="isBeside">Whether the line may stand beside its own ends, without clearing the whole view.</param>
    public void Length(Point from, Point to, double degrees, int side, Wording wording, bool isBeside = false)
    {
        var a = scale * from;
        var b = scale * to;
        var outward = side * Point.Towards(degrees).Left;
        var edge = isBeside
            ? Math.Max(outward.Dot(a), outward.Dot(b))
            : marks.Where(mark => mark.Pen != Pen.Centre).SelectMany(mark => mark.Extremes).Max(outward.Dot);
        AddFirstClear(
            RowsBeyond(edge).SelectMany(level => DimensionShapes.Linear(a, b, degrees, outward, level, wording))
        );
    }

    /// <summary>Dimensions an angle that runs anticlockwise from a direction. Its arc clears a least radius.</summary>
    public void Angle(
        Point vertex,
        double first,
        double sweep,
        double startRadius,
        double leastRadius,
        Wording wording
    ) =>
        AddFirstClear(
            from radius in RowsBeyond(scale * leastRadius)
            from share in AlongArc
            select DimensionShapes.Angular(scale * vertex, first, sweep, scale * startRadius, radius, share, wording)
        );

    /// <summary>Writes a caption that is centred on the view, and below its dimensions.</summary>
    public void Caption(string text)
    {
        var view = Box.Around(marks.SelectMany(mark => mark.Extremes));
        var at = new Point(view.Centre.X, Bounds.Bottom - 6.5);
        marks.Add(new Label(Pen.Text, text, at, Dimension.TextSize, Anchor.Middle));
    }

    private static IEnumerable<double> RowsBeyond(double edge) =>
        Enumerable.Range(0, MostRows).Select(row => edge + FirstOffset + row * RowSpacing);

    private static bool Crosses(Mark mark, Box box)
    {
        var previous = default(Point?);
        foreach (var point in mark.Extremes)
        {
            if (previous is { } from && box.Clip(from, point) is not null)
            {
                return true;
            }

            previous = point;
        }

        return false;
    }

    private static bool Collide(Dimension option, Box optionText, Dimension placed)
    {
        var placedText = placed.Label.Bounds;
        return placedText.Grown(1).Overlaps(optionText)
            || placed.Lines.Any(line => Crosses(line, optionText))
            || option.Lines.Any(line => Crosses(line, placedText.Grown(0.3)))
            || ShareLine(option, placed);
    }

    /// <summary>Says whether the dimension lines of two parallel lengths would run into each other.</summary>
    private static bool ShareLine(Dimension option, Dimension placed)
    {
        var areParallelLengths = option.Vertex is null && placed.Vertex is null && option.Degrees == placed.Degrees;
        return areParallelLengths
            && Crosses(option.DimensionLine, Box.Around(placed.DimensionLine.Extremes).Grown(0.5));
    }

    private void AddFirstClear(IEnumerable<Dimension> options) =>
        dimensions.Add(options.FirstOrDefault(IsClear) ?? options.Last());

    private bool IsClear(Dimension option)
    {
        var text = option.Label.Bounds.Grown(0.3);
        return !marks.Exists(mark => Crosses(mark, text))
            && !dimensions.Exists(placed => Collide(option, text, placed));
    }
}
