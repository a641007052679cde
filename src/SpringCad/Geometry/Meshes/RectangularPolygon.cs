using SpringCad.Core.Maths;
using SpringCad.Geometry.Paths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Geometry.Meshes;

/// <summary>The polygon that stands for rectangular wire in a mesh.</summary>
/// <remarks>
/// The walls need one side each. The top and the bottom twist as the wire climbs, so they are divided into strips. On a
/// ground stretch, the corners that are ground away all share the vertex on the edge of the flat.
/// </remarks>
internal sealed class RectangularPolygon : SectionPolygon
{
    private const int FewestStepsInCorner = 4;
    private const int TwistSamples = 4;

    private readonly RectangularSection wire;
    private readonly int stepsInCorner;
    private readonly int stripsInFace;

    /// <summary>The corners wait until needed, as a plan may be refused as too large.</summary>
    private readonly Lazy<SectionPoint[]> half;

    public RectangularPolygon(RectangularSection wire, List<PathSpan> spans, double error)
    {
        this.wire = wire;
        Error = error;

        // The corners take half of the error, as they twist a little too.
        var halfAngleOfStep = Math.Acos(1 - Math.Min(1, error / 2 / wire.CornerRadius));
        stepsInCorner =
            wire.CornerRadius > 0 ? Math.Max(FewestStepsInCorner, MeshPlan.RoundUp(Math.PI / 4 / halfAngleOfStep)) : 0;
        stripsInFace = Math.Max(1, MeshPlan.RoundUp(wire.CoreWidth * spans.Max(TwistInStep) / (4 * error)));
        half = new(() => wire.HalfOutline(stepsInCorner));
    }

    public override int Sides => SlotCount - (wire.CoreWidth > 0 ? 0 : 2);

    public override int SlotCount => 2 * (PointsInHalf + stripsInFace - 1);

    public override double Error { get; }

    public override double WidestTurnOfFlat => 0.4 * Math.PI / 2 / Math.Max(1, stepsInCorner);

    private int PointsInHalf => 2 * stepsInCorner + (wire.CoreHeight > 0 ? 2 : 1);

    public override int CountVertices(Ring ring)
    {
        var points = HalfOf(ring);
        var inHalf = points.Distinct().Count();
        var shared = (points[0].X == 0 ? 1 : 0) + (points[^1].X == 0 ? 1 : 0);
        return 2 * (inHalf + stripsInFace - 1) - shared;
    }

    public override PackedPoint Hub(Ring ring)
    {
        var points = HalfOf(ring);
        return new PackedPoint(RectangularSection.Upright(ring.Frame, new(0, (points[0].Y + points[^1].Y) / 2)));
    }

    public override void Place(Ring ring, Slot[] slots, StripVertices vertices)
    {
        var points = HalfOf(ring);
        var (centre, side, stretch) = (ring.Frame.Centre, ring.Frame.Side, 1 / ring.Frame.Up.Z);
        var planeLevel = ring.Flat is { } flat ? points[flat.IsTop ? ^1 : 0].Y : double.NaN;
        var count = 0;
        SectionPoint last = default;
        foreach (var point in points)
        {
            Add(point);
        }

        AddFace(points[^1], isOnFlat: ring.Flat is { IsTop: true });
        for (var i = points.Length - 1; i >= 0; i--)
        {
            Add(points[i].Mirrored);
        }

        AddFace(points[0].Mirrored, isOnFlat: ring.Flat is { IsTop: false });

        void AddFace(SectionPoint start, bool isOnFlat)
        {
            var first = count - 1;
            for (var strip = 1; strip < stripsInFace; strip++)
            {
                Add(start with { X = start.X * (1 - 2.0 * strip / stripsInFace) });
            }

            for (var slot = first; slot < count; slot++)
            {
                slots[slot] = slots[slot] with { StartsFlat = isOnFlat };
            }
        }

        void Add(SectionPoint point)
        {
            var isRepeat = count > 0 && (point == last || point == points[0]);
            var vertex = isRepeat ? slots[point == last ? count - 1 : 0].Vertex : vertices.Add(Placed(point));
            slots[count++] = new Slot(vertex, Angle: 0, StartsFlat: false);
            last = point;
        }

        PackedPoint Placed(SectionPoint point)
        {
            // The height of a flat is set exactly, so that rounding cannot make it uneven.
            var z = point.Y == planeLevel ? ring.Flat!.Height : centre.Z + stretch * point.Y;
            return new PackedPoint((centre + point.X * side) with { Z = z });
        }
    }

    public override double SecondDifference(PathFrame before, PathFrame here, PathFrame after)
    {
        var centre = before.Centre - 2 * here.Centre + after.Centre;
        var side = before.Side - 2 * here.Side + after.Side;
        var stretch = 1 / before.Up.Z - 2 / here.Up.Z + 1 / after.Up.Z;
        return centre.Length + wire.Width / 2 * side.Length + wire.Height / 2 * Math.Abs(stretch);
    }

    /// <summary>This is how far the edge of the flat has turned round the corners.</summary>
    protected override double GroundHalfAngle(PathSpan span, double u)
    {
        if (span.Flat is not { } flat || wire.CornerRadius == 0)
        {
            return 0;
        }

        var level = flat.LevelAt(span.At(u));
        var inCorner = Math.CopySign(Math.Max(0, Math.Abs(level) - wire.CoreHeight / 2), flat.IsTop ? level : -level);
        return Math.Acos(Math.Clamp(inCorner / wire.CornerRadius, -1, 1));
    }

    /// <summary>
    /// Bounds the radians that a face twists by in one step. A quad of width w that twists by t strays from its two
    /// triangles by w t / 4, and a step along a bend of curvature k is at most √(8 error / k) long.
    /// </summary>
    private double TwistInStep(PathSpan span)
    {
        const double Step = 1e-3;
        double greatest = 0;
        for (var sample = 0; sample <= TwistSamples; sample++)
        {
            var u = (1 - Step) * sample / TwistSamples;
            var (from, to) = (span.At(u), span.At(u + Step));
            var curvature = (to.Side - from.Side).Length / ((to.Centre - from.Centre).Length * from.Up.Z);
            var slopeInside = Math.Abs(from.Tangent.Z) / from.Up.Z / Math.Max(0.2, 1 - curvature * wire.Width / 2);
            greatest = Math.Max(greatest, slopeInside * Math.Sqrt(8 * Error * curvature));
        }

        return greatest;
    }

    /// <summary>Gives the near half of a ring, with each corner that is ground away moved to the flat's edge.</summary>
    private SectionPoint[] HalfOf(Ring ring)
    {
        if (ring.Flat is not { } flat)
        {
            return half.Value;
        }

        // At the run-out the flat starts on the face itself, and rounding must not open a sliver there.
        var level = flat.LevelAt(ring.Frame);
        var isAtRunOut = (flat.IsTop ? level : -level).IsAtLeast(wire.Height / 2);
        var edge = isAtRunOut ? half.Value[flat.IsTop ? ^1 : 0] : new SectionPoint(wire.HalfWidthAt(level), level);

        // A corner that is all but ground away would leave a sliver too.
        var shortest = Math.Min(Error, wire.CornerRadius * WidestTurnOfFlat) / 2;
        return Array.ConvertAll(half.Value, point =>
            IsGround(point) || edge.DistanceTo(point) < shortest ? edge : point
        );

        bool IsGround(SectionPoint point) => flat.IsTop ? point.Y >= edge.Y : point.Y <= edge.Y;
    }
}
