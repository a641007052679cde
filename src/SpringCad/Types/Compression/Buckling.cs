using SpringCad.Core.Maths;

namespace SpringCad.Types.Compression;

/// <summary>The sideways stability of a compression spring (Shigley, section 10-5).</summary>
internal static class Buckling
{
    /// <summary>Gives the share of the free length that bows as a column with pivoted ends would.</summary>
    public static double EndCondition(Seating seating) =>
        seating switch
        {
            Seating.FixedFixed => 0.5,
            Seating.FixedPivoted => 0.707,
            Seating.PivotedPivoted => 1,
            _ => 2,
        };

    /// <summary>Gives the longest free length that never buckles.</summary>
    public static double StableLength(CompressionSpring spring)
    {
        var (e, inShear, inBending) = Moduli(spring);
        var c2 = 2 * Math.PI.Squared() * (e - inShear) / (2 * inBending + e);
        return Math.Sqrt(c2) * spring.AverageDiameter / EndCondition(spring.Seating);
    }

    /// <summary>Gives L0 C1 (1 − √(1 − C2/λ²)), or null for a spring that has no length or never buckles.</summary>
    public static double? CriticalDeflection(CompressionSpring spring)
    {
        if (spring.FreeLength is not { } freeLength)
        {
            return null;
        }

        var (e, g, _) = Moduli(spring);
        var underRoot = 1 - (StableLength(spring) / freeLength).Squared();
        return underRoot < 0 ? null : freeLength * e / (2 * (e - g)) * (1 - Math.Sqrt(underRoot));
    }

    /// <summary>
    /// Gives its stiffness in bending and in shear as a column, each over its stiffness along its axis. These are what
    /// the constants of the formula above come from.
    /// </summary>
    public static (double Bending, double Shear) Stiffnesses(CompressionSpring spring)
    {
        var (e, inShear, inBending) = Moduli(spring);
        return (spring.AverageDiameter.Squared() * e / (2 * (2 * inBending + e)), e / inShear);
    }

    /// <summary>
    /// Haringx's column shears as its wire bends sideways, and bends as its wire twists and bends up and down. So G
    /// enters twice, each time scaled by the torsion constant over twice a second moment. For round wire both are G.
    /// </summary>
    public static (double E, double InShear, double InBending) Moduli(CompressionSpring spring)
    {
        var (material, section) = (spring.Winding.Wire.Material, spring.Winding.Wire.Section);
        var half = section.TorsionConstant(section.Width / spring.AverageDiameter) / 2;

        // No real material comes near this limit, past which the column would have no critical load.
        var inShear = Math.Min(
            material.ShearModulus * (half / section.WidthInertia),
            Math.Max(material.ShearModulus, 0.99 * material.ElasticModulus)
        );
        return (material.ElasticModulus, inShear, material.ShearModulus * (half / section.HeightInertia));
    }
}
