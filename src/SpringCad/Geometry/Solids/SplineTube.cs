using SpringCad.Core.Maths;
using SpringCad.Geometry.Paths;

namespace SpringCad.Geometry.Solids;

/// <summary>
/// The tube of round wire about a span of any shape, and the edges where a ground flat cuts it.
/// <para>
/// A half circle is exactly a rational cubic with weights 3, 1, 1, 3. Its control points are the two ends of a
/// diameter, and those ends moved sideways by one diameter. So only three curves are fitted along the wire: the bottom
/// line, the top line and that sideways offset. Both halves of the tube are made from them.
/// </para>
/// </summary>
internal sealed class SplineTube
{
    private static readonly double[] Weights = [3, 1, 1, 3];

    private readonly PathSpan span;
    private readonly SplineCurve bottom;
    private readonly SplineCurve top;

    /// <summary>The wire's diameter along <see cref="PathFrame.Side"/>: the offset of the two inner rails.</summary>
    private readonly SplineCurve across;

    private SplineTube(PathSpan span, double radius, double accuracy)
    {
        this.span = span;

        // A point of the surface takes a whole error from the rails and up to half of one from the offset.
        var fits = SplineFit.Within(accuracy / 1.5, count: 3, Sample);
        bottom = fits[0];
        top = fits[1];
        across = fits[2];

        void Sample(double u, Vec3[] points)
        {
            var frame = span.At(u);
            points[0] = frame.Centre - radius * frame.Up;
            points[1] = frame.Centre + radius * frame.Up;
            points[2] = 2 * radius * frame.Side;
        }
    }

    /// <param name="span">A span of a coil, or of any other piece that is not a line or an arc.</param>
    /// <param name="radius">The radius of the wire.</param>
    /// <param name="accuracy">How far the surface may be from the true tube.</param>
    /// <param name="uncertainty">How far a flat's edge may be from that surface.</param>
    public static Tube Fit(PathSpan span, double radius, double accuracy, double uncertainty)
    {
        var tube = new SplineTube(span, radius, accuracy);
        Curve[] bottoms = span.Flat is { IsTop: false } ? tube.FlatEdges(uncertainty) : [tube.bottom, tube.bottom];
        Curve[] tops = span.Flat is { IsTop: true } ? tube.FlatEdges(uncertainty) : [tube.top, tube.top];
        return new Tube(
            new TubeHalf(tube.Half(tube.bottom, tube.top, side: 1), bottoms[0], tops[0]),
            new TubeHalf(tube.Half(tube.top, tube.bottom, side: -1), bottoms[1], tops[1])
        );
    }

    private RailSurface Half(SplineCurve from, SplineCurve to, int side)
    {
        return new RailSurface(from.Basis, [from.Points, Offset(from), Offset(to), to.Points], Weights);

        Vec3[] Offset(SplineCurve rail) =>
            [.. rail.Points.Zip(across.Points, (point, offset) => point + side * offset)];
    }

    /// <summary>Fits the near and far edges of a flat.</summary>
    private Curve[] FlatEdges(double uncertainty)
    {
        return [.. SplineFit.Within(uncertainty / 2, count: 2, Sample)];

        void Sample(double share, Vec3[] points) => (points[0], points[1]) = OnFlat(span.EvenInRootOfRunOut(share));
    }

    /// <summary>
    /// Finds the near and far points where the spline surface meets the plane. With weights 3, 1, 1, 3 the surface is
    /// ((1 − v)² bottom + v² top ± v (1 − v) across) / ((1 − v)² + v²), and across is level, so v has a closed form.
    /// </summary>
    private (Vec3 Near, Vec3 Far) OnFlat(double u)
    {
        var flat = span.Flat!;
        var (cut, kept) = flat.IsTop ? (top.At(u), bottom.At(u)) : (bottom.At(u), top.At(u));

        // The ratio is v / (1 − v), with v measured from the rail that is cut away.
        var ratio = u == span.RunOut ? 0 : Math.Sqrt(Math.Max(0, -flat.Depth(cut.Z) / flat.Depth(kept.Z)));
        var middle = ((cut + ratio * ratio * kept) / (1 + ratio * ratio)) with { Z = flat.Height };
        var offset = (ratio / (1 + ratio * ratio) * across.At(u)) with { Z = 0 };
        return (middle + offset, middle - offset);
    }
}
