using SpringCad.Core.Maths;
using SpringCad.Drafting.Marks;
using SpringCad.Geometry.Paths;
using SpringCad.Types.Torsion;

namespace SpringCad.Viewer.Scene;

/// <summary>The angle between a torsion spring's legs that the load closes, as an arc level with the top leg.</summary>
internal sealed class LegAngleArc
{
    private const int Steps = 48;

    /// <param name="spring">The spring.</param>
    /// <param name="path">Its wire, as it is drawn.</param>
    /// <param name="travel">How far it is turned, in degrees.</param>
    public LegAngleArc(TorsionSpring spring, WirePath path, double travel)
    {
        var remaining = spring.LegAngle - travel;
        Degrees = remaining - 360 * (Math.Ceiling(remaining / 360) - 1);

        // An axial leg is end on, so its direction is taken as that from the axis, as on the drawing.
        var (top, bottom) = (Flat(path.End.Centre), Flat(path.Start.Centre));
        var isAxial = spring.Legs == Legs.Axial;
        var from = (isAxial ? top : Flat(path.End.Tangent)).Degrees;
        var to = (isAxial ? bottom : Flat(-path.Start.Tangent)).Degrees;

        // The load turns the top leg on, the way that it is wound. The arc goes that way to the other leg as drawn.
        var expected = spring.Winding.Hand == Hand.Right ? Degrees : -Degrees;
        var sweep = expected + Math.IEEERemainder(to - from - expected, 360);

        // The lines of tangential legs meet off the axis. Where that is far off, parallels through the axis are used.
        var sinOfHalf = Math.Abs(double.SinPi(sweep / 360));
        var meetsNearby = spring.Legs == Legs.Tangential && sinOfHalf > 0.4;
        var offAxis = meetsNearby ? Math.Abs(top.Dot(Point.Towards(from).Left)) / sinOfHalf : 0;
        var vertex = -offAxis * Point.Towards(from + sweep / 2);
        var toNearerTip = Math.Min((top - vertex).Length, (bottom - vertex).Length);
        var radius = Math.Max(offAxis + 0.7 * spring.FreeOuter, 0.75 * toNearerTip);

        var height = path.End.Centre.Z;
        Vertex = new Vec3(vertex.X, vertex.Y, height);
        Points = [.. Enumerable.Range(0, Steps + 1).Select(i => At(from + sweep * i / Steps, radius, height))];
        var startRadius = Math.Min(toNearerTip, 0.9 * radius);
        var low = path.Start.Centre.Z;
        Extensions =
        [
            [At(from, startRadius, height), At(from, 1.06 * radius, height)],
            [At(to, startRadius, low), At(to, radius, low), At(to, radius, height), At(to, 1.06 * radius, height)],
        ];

        Vec3 At(double degrees, double distance, double z)
        {
            var point = vertex + distance * Point.Towards(degrees);
            return new Vec3(point.X, point.Y, z);
        }
    }

    /// <summary>The handbook's angle at this travel. It is over 0, and up to 360.</summary>
    public double Degrees { get; }

    public Vec3 Vertex { get; }

    /// <summary>The arc, from the top leg to the bottom one.</summary>
    public Vec3[] Points { get; }

    /// <summary>The lines that lead from the legs to the ends of the arc.</summary>
    public Vec3[][] Extensions { get; }

    private static Point Flat(Vec3 point) => new(point.X, point.Y);
}
