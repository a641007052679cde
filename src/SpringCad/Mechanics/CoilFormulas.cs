using SpringCad.Geometry.Sections;
using SpringCad.Springs;

namespace SpringCad.Mechanics;

/// <summary>The formulas that more than one type of spring uses (Shigley, chapter 10).</summary>
internal static class CoilFormulas
{
    /// <summary>Gives the rate of one active coil. For round wire it is G d⁴ / (8 D³).</summary>
    public static double RateOfOneCoil(Wire wire, double meanDiameter) =>
        wire.Section.RingRate(wire.Material.ShearModulus, meanDiameter);

    /// <summary>Gives the rate that one coil would have, if it tapered as all of them do.</summary>
    public static double RateOfOneCoil(Wire wire, Taper taper) =>
        wire.Section.IsRound || taper.IsCylinder
            ? RateOfOneCoil(wire, taper.CubicMean)
            : 1 / taper.Average(diameter => 1 / RateOfOneCoil(wire, diameter));

    /// <summary>Gives the stress with no correction for curvature. For round wire it is 8 F D / (π d³).</summary>
    public static double ShearStress(double force, Wire wire, double meanDiameter) =>
        wire.Section.TorsionStress(force * meanDiameter / 2);

    /// <summary>Gives the factor on that stress for a coil of an index. That of rectangular wire is exact.</summary>
    public static double CurvatureFactor(Wire wire, StressCorrection correction, double index) =>
        wire.Section is RectangularSection rectangle
            ? rectangle.CurvatureFactor(index)
            : CurvatureFactor(correction, index);

    /// <summary>Gives that factor for round wire.</summary>
    public static double CurvatureFactor(StressCorrection correction, double index) =>
        correction == StressCorrection.Wahl
            ? (4 * index - 1) / (4 * index - 4) + 0.615 / index
            : (4 * index + 2) / (4 * index - 3);

    /// <summary>Gives what is left of the curvature factor once the inner fibre has yielded.</summary>
    public static double DirectShearFactor(double index) => 1 + 0.5 / index;

    /// <summary>Gives the correction for bending, on the inside of a bend of this index.</summary>
    public static double InnerFibreFactor(double index) => (4 * index * index - index - 1) / (4 * index * (index - 1));

    /// <summary>Gives that correction for any wire. Rounded corners lie between a rectangle and a circle.</summary>
    public static double InnerFibreFactor(Wire wire, double index)
    {
        if (wire.Section is not RectangularSection rectangle)
        {
            return InnerFibreFactor(index);
        }

        var sharp = (3 * index * index - index - 0.8) / (3 * index * (index - 1));
        return double.Lerp(sharp, InnerFibreFactor(index), rectangle.Roundness);
    }

    /// <summary>Gives ½ √(k/m) in Hz, the lowest surge frequency of coils that are held at both ends.</summary>
    /// <param name="wire">The wire, which gives the mass m.</param>
    /// <param name="meanDiameter">The diameter of the coils.</param>
    /// <param name="coils">The number of coils that move.</param>
    /// <param name="rate">The rate k, in N/mm.</param>
    public static double NaturalFrequency(Wire wire, double meanDiameter, double coils, double rate)
    {
        var kilograms = wire.MassOf(Math.PI * meanDiameter * coils) / 1000;
        var newtonsPerMetre = 1000 * rate;
        return Math.Sqrt(newtonsPerMetre / kilograms) / 2;
    }
}
