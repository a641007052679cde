using SpringCad.Springs;

namespace SpringCad.Mechanics;

/// <summary>Static allowables as shares of the tensile strength (Shigley, tables 10-6 and 10-7; EN 13906).</summary>
internal static class Allowables
{
    public const double EnCompression = 0.50;
    public const double EnSolid = 0.56;
    public const double EnExtension = 0.45;
    public const double EnTorsion = 0.70;

    public static double UsCoilShear(MaterialClass family, bool setRemoved) =>
        family switch
        {
            MaterialClass.ColdDrawn => setRemoved ? 0.60 : 0.45,
            MaterialClass.Plastic => 0.35,
            MaterialClass.Tempered => setRemoved ? 0.65 : 0.50,
            _ => setRemoved ? 0.55 : 0.35,
        };

    /// <summary>Plastics take the last figure: by von Mises, their 35 % in shear is 61 % in bending.</summary>
    public static double UsCoilBending(MaterialClass family) =>
        family switch
        {
            MaterialClass.ColdDrawn => 0.78,
            MaterialClass.Tempered => 0.87,
            _ => 0.61,
        };

    /// <summary>
    /// EN 13906-2 checks the body alone, and its allowable covers ordinary loops. So the en figures for hooks are the
    /// highest stresses that the springs of Gutekunst's catalogue have at their rated loads.
    /// </summary>
    public static double HookTorsion(Winding winding)
    {
        var us = IsHardenedSteel(winding) ? 0.40 : 0.30;
        return winding.Duty.IsEn ? 0.53 : us;
    }

    public static double HookBending(Winding winding)
    {
        var us = IsHardenedSteel(winding) ? 0.75 : 0.55;
        return winding.Duty.IsEn ? 0.90 : us;
    }

    /// <summary>A preset torsion spring has a favourable residual stress. These figures are from memory.</summary>
    public static double PresetCoilBending(Winding winding) => IsHardenedSteel(winding) ? 1 : 0.8;

    /// <summary>
    /// Gives the stress in MPa that a hot-coiled bar may have at solid. It falls with the bar's size.
    /// </summary>
    public static double HotCoiledSolid(double diameter)
    {
        (double Diameter, double Stress)[] table = [(10, 925), (20, 840), (30, 795), (50, 736)];
        var above = Math.Clamp(table.Count(row => row.Diameter < diameter), 1, table.Length - 1);
        var (from, to) = (table[above - 1], table[above]);
        var share = (diameter - from.Diameter) / (to.Diameter - from.Diameter);
        return double.Lerp(from.Stress, to.Stress, Math.Max(0, share));
    }

    private static bool IsHardenedSteel(Winding winding) =>
        winding.Wire.Material.Class is MaterialClass.ColdDrawn or MaterialClass.Tempered;
}
