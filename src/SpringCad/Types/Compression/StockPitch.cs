using SpringCad.Springs;

namespace SpringCad.Types.Compression;

/// <summary>The pitch of stock compression springs, fitted to Gutekunst's catalogue.</summary>
internal static class StockPitch
{
    /// <summary>Nine in ten have between these two multiples of the typical pitch.</summary>
    public const double LowShare = 0.70;

    public const double HighShare = 1.34;

    /// <summary>The fit would close the coils near an index of 3, so this many wires is the least pitch.</summary>
    private const double LeastWires = 1.1;

    public static double Typical(Winding winding)
    {
        var index = winding.Index;
        var fitted = 0.245 * Math.Pow(index, 0.25) * winding.MeanDiameter;
        return Math.Max(fitted, LeastWires * winding.Wire.Diameter);
    }
}
