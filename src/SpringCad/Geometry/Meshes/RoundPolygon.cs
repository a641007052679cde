using System.Runtime.Intrinsics;
using SpringCad.Geometry.Paths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Geometry.Meshes;

/// <summary>The polygon that stands for round wire in a mesh.</summary>
/// <remarks>
/// The polygon is two half circles, each from the bottom line of the wire to the top line. On a ground stretch each
/// half stops at the plane and keeps its number of sides, so the flat is made of whole quads and nothing is clipped.
/// </remarks>
internal sealed class RoundPolygon : SectionPolygon
{
    private const int FewestSides = 8;

    private readonly RoundSection wire;

    /// <summary>
    /// The corners of half a unit circle. They wait until needed, as a plan may be refused as too large.
    /// </summary>
    private readonly Lazy<(double Sin, double Cos)[]> halfCircle;

    /// <summary>Chooses the fewest sides that stray from the circle by no more than an error.</summary>
    public RoundPolygon(RoundSection wire, double error)
    {
        this.wire = wire;
        var halfAngleOfSide = Math.Acos(1 - Math.Min(1, error / wire.Radius));
        Sides = Math.Max(FewestSides, 4 * MeshPlan.RoundUp(Math.PI / 4 / halfAngleOfSide));
        var half = Sides / 2;
        halfCircle = new(() => [.. Enumerable.Range(0, half + 1).Select(j => double.SinCosPi(j / (double)half))]);
    }

    /// <summary>This is a multiple of four, so that the highest, lowest, inner and outer points are vertices.</summary>
    public override int Sides { get; }

    /// <summary>Each half of a ring has one more slot than it has sides.</summary>
    public override int SlotCount => Sides + 2;

    public override double WidestTurnOfFlat => 0.8 * Math.Tau / Sides;

    /// <summary>How far the middle of a side lies inside the circle.</summary>
    public override double Error => wire.Radius * (1 - Math.Cos(Math.PI / Sides));

    public override int CountVertices(Ring ring) => ring.IsCut ? Sides + 1 : Sides;

    public override PackedPoint Hub(Ring ring)
    {
        var rise = (Math.Cos(ring.TopCut) - Math.Cos(ring.BottomCut)) / 2;
        return new PackedPoint(ring.Frame.Centre + rise * wire.Radius * ring.Frame.Up);
    }

    /// <summary>Where the halves meet, two slots share one vertex, unless a flat parts them.</summary>
    public override void Place(Ring ring, Slot[] slots, StripVertices vertices)
    {
        var centre = new PackedPoint(ring.Frame.Centre);
        var side = new PackedPoint(wire.Radius * ring.Frame.Side);
        var up = new PackedPoint(wire.Radius * ring.Frame.Up);
        var firstAngle = ring.BottomCut;
        var lastAngle = Math.PI - ring.TopCut;
        var isCut = ring.IsCut;
        var uncut = halfCircle.Value;
        var half = Sides / 2;
        var cornerOnFlat = ring.Flat switch
        {
            null => -1,
            { IsTop: true } => half,
            _ => 0,
        };
        for (var corner = 0; corner <= half; corner++)
        {
            var angle = double.Lerp(firstAngle, lastAngle, corner / (double)half);
            var (sin, cos) = isCut ? Math.SinCos(angle) : uncut[corner];
            var middle = centre.Plus(-cos, up);
            var across = side;
            if (corner == cornerOnFlat)
            {
                // The height is set exactly, so that rounding cannot make the flat uneven.
                middle = middle with { Z = Vector128.CreateScalar(ring.Flat!.Height) };
                across = isCut ? across with { Z = Vector128<double>.Zero } : across;
            }

            var halvesMeet = (corner == 0 || corner == half) && !(isCut && corner == cornerOnFlat);
            var near = vertices.Add(middle.Plus(sin, across));
            var far = halvesMeet ? near : vertices.Add(middle.Plus(-sin, across));
            slots[corner] = new Slot(near, angle, StartsFlat: corner == half);
            slots[^(corner + 1)] = new Slot(far, Math.Tau - angle, StartsFlat: corner == 0);
        }
    }

    public override double SecondDifference(PathFrame before, PathFrame here, PathFrame after)
    {
        var centre = before.Centre - 2 * here.Centre + after.Centre;
        var up = before.Up - 2 * here.Up + after.Up;
        var side = before.Side - 2 * here.Side + after.Side;
        return centre.Length + wire.Radius * Math.Sqrt(up.Dot(up) + side.Dot(side));
    }

    protected override double GroundHalfAngle(PathSpan span, double u) => span.GroundHalfAngle(u, wire);
}
