using SpringCad.Geometry.Paths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Geometry.Meshes;

/// <summary>
/// The polygon that stands for the wire in a mesh. This is all that meshing knows of the wire's shape.
/// </summary>
internal abstract class SectionPolygon
{
    /// <summary>A ring that is not ground has this many vertices.</summary>
    public abstract int Sides { get; }

    /// <summary>Every ring fills this many slots, of which neighbours may share a vertex.</summary>
    public abstract int SlotCount { get; }

    /// <summary>How far the sides of the polygon stray from the wire.</summary>
    public abstract double Error { get; }

    /// <summary>The edge of a flat may move this many radians round the wire from one ring to the next.</summary>
    public abstract double WidestTurnOfFlat { get; }

    /// <summary>Chooses the fewest sides that stray from a path's wire by no more than an error.</summary>
    public static SectionPolygon For(WireSection section, List<PathSpan> spans, double error) =>
        section is RectangularSection rectangle
            ? new RectangularPolygon(rectangle, spans, error)
            : new RoundPolygon(section.AsRound(), error);

    public Ring RingAt(PathSpan span, double u) =>
        new(span.Piece, double.Lerp(span.From, span.To, u), span.At(u), span.Flat, GroundHalfAngle(span, u));

    public abstract int CountVertices(Ring ring);

    /// <summary>
    /// Gives the middle of what grinding leaves of a ring, from which the triangles of a tip fan out.
    /// </summary>
    public abstract PackedPoint Hub(Ring ring);

    /// <summary>Adds a ring's vertices, and fills its slots up the near half and down the far half.</summary>
    public abstract void Place(Ring ring, Slot[] slots, StripVertices vertices);

    /// <summary>Bounds the second difference of every line along the surface, over three frames.</summary>
    public abstract double SecondDifference(PathFrame before, PathFrame here, PathFrame after);

    protected abstract double GroundHalfAngle(PathSpan span, double u);
}
