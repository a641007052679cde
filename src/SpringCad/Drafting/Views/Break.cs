using SpringCad.Drafting.Marks;
using SpringCad.Geometry.Paths;

namespace SpringCad.Drafting.Views;

/// <summary>
/// The stretch of a long spring's body, between two heights, that its views leave out. The two parts that remain are
/// drawn a small gap apart.
/// </summary>
internal sealed record Break(double From, double To, double Gap)
{
    /// <summary>On paper, a spring is broken if it is at least this many outer diameters long.</summary>
    public const double LongOnPaper = 8;

    /// <summary>CAD can zoom, and its users measure what is drawn, so there only a far longer one is broken.</summary>
    public const double LongInCad = 60;

    /// <summary>A broken spring is drawn about this many outer diameters long.</summary>
    private const double DrawnLength = 5;

    public static readonly Break None = new(double.MaxValue, double.MaxValue, 0);

    /// <summary>Leaves out whole turns from the middle of the coil.</summary>
    public static Break For(WirePath path, double outerDiameter, double longSpring)
    {
        var coil = path.Coil;
        var start = coil.At(0).Centre.Z;
        var length = coil.At(1).Centre.Z - start;
        var pitch = coil.At(0.5 + 0.5 / coil.Turns).Centre.Z - coil.At(0.5 - 0.5 / coil.Turns).Centre.Z;
        var leastDrawn = Math.Max(DrawnLength * outerDiameter, 5 * pitch);
        var leftOut = Math.Floor((length - leastDrawn) / pitch) * pitch;
        if (length < longSpring * outerDiameter || leftOut < outerDiameter)
        {
            return None;
        }

        var middle = start + length / 2;
        return new Break(From: middle - leftOut / 2, To: middle + leftOut / 2, Gap: outerDiameter / 5);
    }

    public bool Shows(double z) => z <= From || z >= To;

    /// <summary>Says whether any of a span is drawn, if the wire reaches so far from its centreline.</summary>
    public bool Touches(PathSpan span, double reach) =>
        !span.Piece.IsCoil || span.At(0).Centre.Z - reach <= From || span.At(1).Centre.Z + reach >= To;

    /// <summary>Gives the place across the sheet where a height is drawn.</summary>
    public double X(double z) => z > (From + To) / 2 ? z - (To - From) + Gap : z;

    /// <summary>Moves a mark that lies beyond the break, so that the break closes to its gap.</summary>
    public Mark Closed(Mark mark)
    {
        var z = mark.Extremes.First().X;
        var x = X(z);
        return x == z ? mark : mark.Placed(1, new Point(x - z, 0));
    }

    /// <summary>Draws each edge of the break as a thin line with a zigzag.</summary>
    public IEnumerable<Mark> Lines(double halfHeight) =>
        this == None ? [] : [Zigzag(From, halfHeight), Zigzag(From + Gap, halfHeight)];

    private Polyline Zigzag(double x, double halfHeight) =>
        new(
            Pen.Thin,
            new Point(x, -halfHeight),
            new Point(x, -Gap / 2),
            new Point(x + Gap / 3, -Gap / 4),
            new Point(x - Gap / 3, Gap / 4),
            new Point(x, Gap / 2),
            new Point(x, halfHeight)
        );
}
