using SpringCad.Core.Maths;
using SpringCad.Geometry.Paths;
using SpringCad.Geometry.Solids;

namespace SpringCad.Tests.Support;

/// <summary>
/// Measures a solid against the path that it was swept along. The limits are those that docs/geometry.md promises.
/// They are written out here, because a limit that was asked of the sweeper would move with any bug in it.
/// </summary>
internal sealed class SolidFacts(Solid solid, WirePath path, double coilGap)
{
    private readonly Func<Vec3, double> offTube = path.Section.IsRound
        ? new Centreline(path).OffTube
        : new UprightTube(path).OffTube;

    private double WireDiameter => 2 * path.Section.HalfThickness;

    /// <summary>How far a spline face may be from the true tube.</summary>
    private double Accuracy => Math.Min(WireDiameter / 4000, coilGap / 8);

    /// <summary>How far a vertex or an edge may be from its faces. It shrinks with wire under 1 mm.</summary>
    private double Uncertainty => 1e-5 * Math.Min(1, WireDiameter);

    public void AssertSound()
    {
        Expect.Near(Uncertainty, solid.Uncertainty, 1e-12, "stated uncertainty");
        AssertClosed();
        foreach (var face in solid.Faces)
        {
            AssertLoopIsJoined(face);
            foreach (var use in face.Loop)
            {
                AssertEdgeIsOn(face.Surface, use.Edge);
            }

            if (face.Surface is RailSurface tube)
            {
                AssertFollowsTheTrueTube(tube);
            }
        }
    }

    private static void AssertLoopIsJoined(Face face)
    {
        var previous = face.Loop[^1];
        foreach (var use in face.Loop)
        {
            var arrival = previous.Forward ? previous.Edge.End : previous.Edge.Start;
            var departure = use.Forward ? use.Edge.Start : use.Edge.End;
            Assert.True(arrival.Equals(departure), "an edge does not start where the one before it ends");
            previous = use;
        }
    }

    private static double OffCurve(Curve curve, Vec3 point, double parameter) =>
        curve switch
        {
            SplineCurve spline => (spline.At(parameter) - point).Length,
            CircleCurve circle => FromCircle(circle.Placement, circle.Radius, point),

            EllipseCurve ellipse => FromEllipse(ellipse, point),
            // A line is defined by its two vertices, so they cannot be off it.
            LineCurve => 0,
            _ => throw new NotSupportedException($"{curve.GetType().Name} is not measured."),
        };

    private static double OffSurface(Surface surface, Vec3 point, double parameter)
    {
        var signed = surface switch
        {
            PlaneSurface plane => AlongAxis(plane.Placement, point),
            CylinderSurface cylinder => FromAxis(cylinder.Placement, point) - cylinder.Radius,
            TorusSurface torus => FromCircle(torus.Placement, torus.MajorRadius, point) - torus.MinorRadius,
            RailSurface tube => HalfTubes.Distance(tube, point, guess: parameter),
            _ => throw new NotSupportedException($"{surface.GetType().Name} is not measured."),
        };
        return Math.Abs(signed);
    }

    private static double AlongAxis(Placement placement, Vec3 point) => (point - placement.Origin).Dot(placement.Axis);

    private static double FromAxis(Placement placement, Vec3 point) =>
        (point - placement.Origin).Cross(placement.Axis).Length;

    private static double FromCircle(Placement circle, double radius, Vec3 point) =>
        double.Hypot(FromAxis(circle, point) - radius, AlongAxis(circle, point));

    private static double FromEllipse(EllipseCurve ellipse, Vec3 point)
    {
        var (origin, _, longest) = ellipse.Placement;
        var squeeze = (1 - ellipse.MinorRadius / ellipse.MajorRadius) * (point - origin).Dot(longest) * longest;
        return FromCircle(ellipse.Placement, ellipse.MinorRadius, point - squeeze);
    }

    /// <summary>Each edge must be run once each way, and the body must have the topology of a ball.</summary>
    private void AssertClosed()
    {
        var edges = solid.Faces.SelectMany(face => face.Loop).GroupBy(use => use.Edge).ToList();
        Assert.DoesNotContain(edges, uses => uses.Count() != 2 || uses.Count(use => use.Forward) != 1);

        var vertexCount = edges.SelectMany(uses => new[] { uses.Key.Start, uses.Key.End }).Distinct().Count();
        var eulerCharacteristic = vertexCount - edges.Count + solid.Faces.Count;
        Assert.Equal(2, eulerCharacteristic);
    }

    private void AssertEdgeIsOn(Surface surface, Edge edge)
    {
        var start = edge.Start.Point;
        var end = edge.End.Point;
        Expect.AtLeast(100 * Uncertainty, (end - start).Length, "length of an edge");
        Expect.AtMost(Uncertainty, OffCurve(edge.Curve, start, parameter: 0), "start off its curve");
        Expect.AtMost(Uncertainty, OffCurve(edge.Curve, end, parameter: 1), "end off its curve");
        Expect.AtMost(Uncertainty, OffSurface(surface, start, parameter: 0), "start off its surface");
        Expect.AtMost(Uncertainty, OffSurface(surface, end, parameter: 1), "end off its surface");

        // A spline is exact where it was fitted, which may include its very middle. This place is between those.
        if (edge.Curve is SplineCurve spline)
        {
            const double Between = 0.43;
            Expect.AtMost(Uncertainty, OffSurface(surface, spline.At(Between), Between), "edge off its surface");
        }
    }

    private void AssertFollowsTheTrueTube(RailSurface tube)
    {
        const int Samples = 23;
        for (var i = 0; i < Samples; i++)
        {
            var point = HalfTubes.PointOn(tube, u: (i + 0.5) / Samples, v: i % 5 / 4.0);
            Expect.AtMost(Accuracy, offTube(point), "spline surface off the true tube");
        }
    }
}
