using SpringCad.Core.Maths;
using SpringCad.Geometry.Paths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Geometry.Solids;

/// <summary>
/// The curves and surfaces of rectangular wire along one span.
/// <para>
/// A straight leg has planes and cylinders. On a coil, three curves are fitted along the wire: its centre, half its
/// width and half its height. Every rail is a sum of those. A side is ruled between two rails, and a corner is the
/// rational quadratic that is exactly a quarter of an ellipse.
/// </para>
/// </summary>
internal sealed class RectangularTube(
    RectangularSection wire,
    OutlineSegment[] segments,
    PathSpan span,
    double accuracy
)
{
    private static readonly double[] ArcWeights = [1, Math.Sqrt(0.5), 1];

    private readonly Dictionary<SectionPoint, SplineCurve> rails = [];

    private bool IsStraight => span.Piece.Form == TubeForm.Cylinder;

    /// <summary>A corner of the wire takes a whole error from each of the three.</summary>
    private SplineCurve[] Fits => field ??= SplineFit.Within(accuracy / 3, count: 3, Sample);

    public Curve Rail(SectionPoint point) => IsStraight ? new LineCurve() : SplineRail(point);

    public Surface SurfaceOf(int segment)
    {
        if (IsStraight)
        {
            return StraightSurfaceOf(segment);
        }

        var across = RailsOf(segment);
        var weights = across.Length == ArcWeights.Length ? ArcWeights : null;
        return new RailSurface(Fits[0].Basis, Array.ConvertAll(across, rail => rail.Points), weights);
    }

    /// <summary>Fits the curve where the span's flat cuts the surface of a segment.</summary>
    public SplineCurve EdgeOfFlat(int segment, double uncertainty)
    {
        var (flat, across) = (span.Flat!, RailsOf(segment));

        // On the corner that a flat runs out on, its edge is smooth in the square root of the distance from there.
        var runsOutHere = segments[segment].Corner is { } corner && (corner.Y > 0) == flat.IsTop;
        return SplineFit.Within(uncertainty / 2, count: 1, (share, points) => points[0] = OnFlat(share))[0];

        Vec3 OnFlat(double share)
        {
            var u = runsOutHere ? span.EvenInRootOfRunOut(share) : share;
            var controls = Array.ConvertAll(across, rail => rail.At(u));
            var (ground, kept) = flat.Depth(controls[0].Z) > flat.Depth(controls[^1].Z) ? (0, 1) : (1, 0);
            var v = Numerics.Bisect(ground, kept, tried => flat.Depth(Across(controls, tried).Z) > 0, halvings: 40);
            return Across(controls, v) with { Z = flat.Height };
        }
    }

    private static Vec3 Across(Vec3[] controls, double v)
    {
        if (controls is not [var start, var corner, var end])
        {
            return controls[0] + v * (controls[1] - controls[0]);
        }

        var (ofStart, ofCorner, ofEnd) = ((1 - v).Squared(), 2 * v * (1 - v) * ArcWeights[1], v.Squared());
        return (ofStart * start + ofCorner * corner + ofEnd * end) / (ofStart + ofCorner + ofEnd);
    }

    private void Sample(double u, Vec3[] points)
    {
        var frame = span.At(u);
        points[0] = frame.Centre;
        points[1] = wire.Width / 2 * frame.Side;
        points[2] = wire.ReachAlongAxis(frame.Up.Z) * Vec3.UnitZ;
    }

    private SplineCurve[] RailsOf(int segment)
    {
        var start = SplineRail(segments[segment].Start);
        var end = SplineRail(segments[OutlineSegments.After(segment)].Start);
        return segments[segment].Corner is { } corner ? [start, SplineRail(corner), end] : [start, end];
    }

    /// <summary>Faces that meet share the points of their rail, so that those are written once.</summary>
    private SplineCurve SplineRail(SectionPoint point)
    {
        if (!rails.TryGetValue(point, out var rail))
        {
            var (ofWidth, ofHeight) = (2 * point.X / wire.Width, 2 * point.Y / wire.Height);
            var points = Fits[0]
                .Points.Select((centre, i) => centre + ofWidth * Fits[1].Points[i] + ofHeight * Fits[2].Points[i]);
            rails[point] = rail = new SplineCurve(Fits[0].Basis, [.. points]);
        }

        return rail;
    }

    private Surface StraightSurfaceOf(int segment)
    {
        var frame = span.At(0);
        if (segments[segment].Corner is { } corner)
        {
            // Angles start on the other side, so that no face crosses the seam of its surface.
            var centre = RectangularSection.Upright(frame, wire.CentreOf(corner));
            var reference = -Math.Sign(corner.X) * frame.Side;
            return new CylinderSurface(new Placement(centre, frame.Tangent, reference), wire.CornerRadius);
        }

        var start = RectangularSection.Upright(frame, segments[segment].Start);
        var end = RectangularSection.Upright(frame, segments[OutlineSegments.After(segment)].Start);
        return new PlaneSurface(new Placement(start, frame.Tangent.Cross(end - start).Unit, frame.Tangent));
    }
}
