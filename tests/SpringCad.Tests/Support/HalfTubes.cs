using SpringCad.Core.Maths;
using SpringCad.Geometry.Solids;

namespace SpringCad.Tests.Support;

/// <summary>Evaluates the spline faces of a solid. The parameter u runs along the wire, and v across it.</summary>
internal static class HalfTubes
{
    public static Vec3 PointOn(RailSurface tube, double u, double v) => Across(tube, ControlPointsAt(tube, u), v);

    /// <summary>
    /// The distance from a point to a face, by the Gauss-Newton method from a guess at u. The result is a distance to
    /// a real point of the face, so a poor guess can only fail a test.
    /// </summary>
    public static double Distance(RailSurface tube, Vec3 point, double guess)
    {
        const double Nudge = 1e-6;
        var (u, v) = Start(tube, point, guess);
        for (var round = 0; round < 20; round++)
        {
            var controlPoints = ControlPointsAt(tube, u);
            var here = Across(tube, controlPoints, v);
            var miss = point - here;
            if (miss.Length < 1e-10)
            {
                return miss.Length;
            }

            var along = (PointOn(tube, u + Nudge, v) - here) / Nudge;
            var across = (Across(tube, controlPoints, v + Nudge) - here) / Nudge;
            var normal = along.Cross(across);
            var moveAlong = miss.Cross(across).Dot(normal) / normal.Dot(normal);
            var moveAcross = along.Cross(miss).Dot(normal) / normal.Dot(normal);
            u = Math.Clamp(u + moveAlong, 0, 1);
            v = Math.Clamp(v + moveAcross, 0, 1);
            if (Math.Abs(moveAlong) + Math.Abs(moveAcross) < 1e-10)
            {
                break;
            }
        }

        return (point - PointOn(tube, u, v)).Length;
    }

    /// <summary>An edge may run along a face or across it, so both ends of the face are tried too.</summary>
    private static (double U, double V) Start(RailSurface tube, Vec3 point, double guess)
    {
        (double U, double V) nearest = default;
        var least = double.PositiveInfinity;
        foreach (var u in (ReadOnlySpan<double>)[0, guess, 1])
        {
            var controlPoints = ControlPointsAt(tube, u);
            foreach (var v in (ReadOnlySpan<double>)[0, 0.5, 1])
            {
                var distance = (Across(tube, controlPoints, v) - point).Length;
                if (distance < least)
                {
                    least = distance;
                    nearest = (u, v);
                }
            }
        }

        return nearest;
    }

    private static Vec3[] ControlPointsAt(RailSurface tube, double u) =>
        Array.ConvertAll(tube.Rails, rail => tube.Basis.Evaluate(rail, u));

    /// <summary>This is the definition of a rational Bézier curve.</summary>
    private static Vec3 Across(RailSurface tube, Vec3[] controlPoints, double v)
    {
        var w = 1 - v;
        ReadOnlySpan<double> bernstein = controlPoints.Length switch
        {
            2 => [w, v],
            3 => [w * w, 2 * v * w, v * v],
            _ => [w * w * w, 3 * v * w * w, 3 * v * v * w, v * v * v],
        };
        Vec3 sum = default;
        double totalWeight = 0;
        for (var i = 0; i < bernstein.Length; i++)
        {
            var weight = bernstein[i] * (tube.Weights?[i] ?? 1);
            sum += weight * controlPoints[i];
            totalWeight += weight;
        }

        return sum / totalWeight;
    }
}
