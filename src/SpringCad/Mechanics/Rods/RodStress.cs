using SpringCad.Core.Maths;

namespace SpringCad.Mechanics.Rods;

/// <summary>
/// The stress round one section of a rod, from the force and the moment that it carries. The inside of a bend is more
/// stressed, by the factors that Wahl gives for the innermost fibre, spread round the wire as in a curved bar.
/// Rectangular wire takes the exact shears of a ring, at points along its edge.
/// </summary>
internal readonly struct RodStress
{
    /// <summary>The shear at the edge of a round bar, over its mean. It is the source of Wahl's 0.615 / C.</summary>
    private const double EdgeShear = 1.23;

    private const int Directions = 16;

    private static readonly (double Sin, double Cos)[] Around =
    [
        .. Enumerable.Range(0, Directions).Select(i => double.SinCosPi(2.0 * i / Directions)),
    ];

    private readonly RodStation station;
    private readonly double pull;
    private readonly double twisting;

    /// <summary>The direct shear along the height that the exact shears of a ring already have in them.</summary>
    private readonly double shearOfRing;

    /// <summary>The direct shear at the edge, along the section's width and its height.</summary>
    private readonly (double Side, double Up) shear;

    /// <summary>How the bending stress rises along the section's width and its height.</summary>
    private readonly (double Side, double Up) bending;

    private readonly (double Side, double Up) inwards;

    /// <param name="element">The element.</param>
    /// <param name="station">A place in it.</param>
    /// <param name="load">The force and the moment that the element carries, in its axes at rest.</param>
    public RodStress(RodElement element, RodStation station, Vec6 load)
    {
        this.station = station;
        var (tangent, side, up, section) = (
            station.Frame.Tangent,
            station.Frame.Side,
            station.Frame.Up,
            station.Section
        );
        var force = load.Linear;
        var moment = load.Angular + (element.Middle - station.Centroid).Cross(force);
        pull = force.Dot(tangent) / section.Area;
        twisting = moment.Dot(tangent) * section.ShearPerTorque;
        shear = (EdgeShear * force.Dot(side) / section.Area, EdgeShear * force.Dot(up) / section.Area);
        bending = (moment.Dot(up) / section.WidthInertia, -moment.Dot(side) / section.HeightInertia);
        inwards = (station.Inwards.Dot(side), station.Inwards.Dot(up));
        shearOfRing =
            -EdgeShear * moment.Dot(tangent) * station.Tightness / section.Radius * inwards.Side / section.Area;
    }

    /// <summary>Gives von Mises' stress at the worst point round the wire.</summary>
    public double Peak()
    {
        if (station.Section.Edge is { } edge)
        {
            return PeakOnEdge(edge, side: 0);
        }

        // The directions start from the inside of the bend, which is usually the worst.
        var (side, up) = station.Tightness > 0 ? inwards : Steepest();
        double worst = 0;
        foreach (var (sin, cos) in Around)
        {
            worst = Math.Max(worst, SquaredTowards(cos * side - sin * up, cos * up + sin * side));
        }

        return Math.Sqrt(worst);
    }

    /// <summary>
    /// Gives von Mises' stress on the surface in a direction, which is in the wire's axes at rest. A sharp corner has
    /// no shear, so for rectangular wire this is the peak of the inner or the outer half.
    /// </summary>
    public double Towards(Vec3 outward) =>
        station.Section.Edge is { } edge
            ? PeakOnEdge(edge, outward.Dot(station.Frame.Side))
            : Math.Sqrt(SquaredTowards(outward.Dot(station.Frame.Side), outward.Dot(station.Frame.Up)));

    /// <summary>Gives the peak on the half that lies towards a side, or with a side of zero, all round.</summary>
    private double PeakOnEdge(EdgePoint[] edge, double side)
    {
        const double PeakOverMeanShear = 1.5;
        var (section, tightness) = (station.Section, station.Tightness);
        var outwards = inwards.Side > 0 ? -1 : 1;
        var relief = double.Lerp(1.0 / 3, 1.0 / 4, section.Roundness);
        var halfHeight = Math.Max(section.Highest, -section.Lowest);
        double worst = 0;
        foreach (var point in edge)
        {
            var x = outwards * point.Outwards;
            if (x * side < 0)
            {
                continue;
            }

            var inside = tightness * x / section.Radius * inwards.Side;
            var sideways = pull + bending.Side * x * (1 - relief * inside - 0.26 * tightness.Squared()) / (1 - inside);
            var above = Math.Min(point.Up, section.Highest) - section.Centroid;
            var below = Math.Max(-point.Up, section.Lowest) - section.Centroid;
            var normal = Math.Max(Math.Abs(sideways + bending.Up * above), Math.Abs(sideways + bending.Up * below));

            // Direct shear is a parabola across the section, and is taken to add wherever it is.
            var direct =
                Math.Abs(shear.Side) * (1 - (x / section.Radius).Squared())
                + Math.Abs(shear.Up - shearOfRing) * (1 - (point.Up / halfHeight).Squared());
            var tangential = Math.Abs(twisting) * point.Shear + PeakOverMeanShear / EdgeShear * direct;
            worst = Math.Max(worst, normal.Squared() + 3 * tangential.Squared());
        }

        return Math.Sqrt(worst);
    }

    private (double Side, double Up) Steepest()
    {
        var size = double.Hypot(bending.Side, bending.Up);
        return size > 0 ? (bending.Side / size, bending.Up / size) : (1, 0);
    }

    private double SquaredTowards(double side, double up)
    {
        var (section, tightness) = (station.Section, station.Tightness);
        var inside = tightness * (side * inwards.Side + up * inwards.Up);
        var crowding = 1 / (1 - inside);
        var height = Math.Clamp(up * section.Radius, section.Lowest, section.Highest) - section.Centroid;
        var straight = bending.Side * side * section.Radius + bending.Up * height;
        var normal = pull + straight * crowding * (1 - inside / 4 - tightness * tightness / 4);
        var tangential = twisting * crowding * (1 - inside / 4) + shear.Side * up - shear.Up * side;
        return normal * normal + 3 * tangential * tangential;
    }
}
