using SpringCad.Core.Maths;

namespace SpringCad.Mechanics.Rods;

/// <summary>
/// A section of the wire, less what is ground off it. Its heights run along the frame's Up from the wire's centre.
/// </summary>
/// <param name="Radius">Half the width of the wire.</param>
/// <param name="Lowest">The height of its lowest point.</param>
/// <param name="Highest">The height of its highest point.</param>
/// <param name="Centroid">The height of its centroid.</param>
/// <param name="Area">Its area.</param>
/// <param name="HeightInertia">The second moment that resists bending up and down, about the centroid.</param>
/// <param name="WidthInertia">The second moment that resists bending sideways.</param>
internal sealed record RodSection(
    double Radius,
    double Lowest,
    double Highest,
    double Centroid,
    double Area,
    double HeightInertia,
    double WidthInertia
)
{
    public double TorsionConstant { get; init; } = SaintVenant(Area, HeightInertia + WidthInertia);

    public double EstimatedTorsionConstant => SaintVenant(Area, HeightInertia + WidthInertia);

    /// <summary>Where the stress of rectangular wire is found. Its torsion already allows for its bend.</summary>
    public EdgePoint[]? Edge { get; init; }

    /// <summary>This is 0 with sharp corners, and 1 for round wire.</summary>
    public double Roundness { get; init; } = 1;

    /// <summary>
    /// The peak shear stress under a unit torque. It is r / J for a circle, and the power is chosen to give the exact
    /// 0.85 r / J for half of one. Rectangular wire has here a factor on the shears of its edge.
    /// </summary>
    public double ShearPerTorque { get; init; } =
        Radius
        * (1 - Math.Pow(1 - (Highest - Lowest) / (2 * Radius), 2.7))
        / SaintVenant(Area, HeightInertia + WidthInertia);

    public static RodSection Whole(double radius) => Ground(radius, toFlat: radius, isTop: false);

    /// <summary>
    /// Gives the section of wire that is ground to a distance from its centre, which is negative past it.
    /// </summary>
    public static RodSection Ground(double radius, double toFlat, bool isTop)
    {
        // What is left is a segment of the circle. This is half the angle of its arc.
        toFlat = Math.Min(toFlat, radius);
        var angle = Math.Acos(-toFlat / radius);
        var (sin, cos) = Math.SinCos(angle);
        var area = radius.Squared() * (angle - sin * cos);
        var shift = 2 * (radius * sin).Cubed() / (3 * area);
        var quarter = area * radius.Squared() / 4;
        var corner = radius.Squared().Squared() * sin.Cubed() * cos;
        return new RodSection(
            radius,
            Lowest: isTop ? -radius : -toFlat,
            Highest: isTop ? toFlat : radius,
            Centroid: isTop ? -shift : shift,
            area,
            HeightInertia: quarter + corner / 2 - area * shift.Squared(),
            WidthInertia: quarter - corner / 6
        );
    }

    /// <summary>Estimates a torsion constant. It is exact for a circle, and 3 % high for half of one.</summary>
    private static double SaintVenant(double area, double polarInertia) =>
        area.Squared().Squared() / (Math.Tau.Squared() * polarInertia);
}
