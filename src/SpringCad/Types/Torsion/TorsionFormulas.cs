using SpringCad.Springs;

namespace SpringCad.Types.Torsion;

/// <summary>The stiffness of a torsion spring (Shigley, section 10-12).</summary>
internal static class TorsionFormulas
{
    /// <summary>
    /// Beam theory gives 64. For round wire the US handbooks use 10.8 for each turn, which allows for friction.
    /// </summary>
    public static double RateConstant(Winding winding) =>
        winding.Duty.IsEn || !winding.Wire.Section.IsRound ? 64 : 67.86;

    /// <summary>Gives the rate of one coil in N·mm a degree. For round wire it is E d⁴ / (c D) a radian.</summary>
    public static double RateOfOneCoil(Winding winding, double meanDiameter)
    {
        var (wire, constant) = (winding.Wire, RateConstant(winding));
        var perRadian = wire.Section.RingTurningRate(wire.Material.ElasticModulus, meanDiameter, constant);
        return double.DegreesToRadians(perRadian);
    }

    /// <summary>Counts the bending of legs of a total length as coils.</summary>
    public static double LegCoils(double meanDiameter, double arms) => arms / (3 * Math.PI * meanDiameter);
}
