using SpringCad.Geometry.Sections;
using SpringCad.Mechanics;
using SpringCad.Springs;

namespace SpringCad.Types.Shared;

/// <summary>A spring's winding at the limits of the tolerances on its wire and its coil.</summary>
internal static class ToleranceCorners
{
    /// <summary>The thinnest wire on the widest coil has the most shear stress, and deflects furthest.</summary>
    public static Winding Softest(Response response) => Corner(response, ofWire: -1, ofCoil: 1);

    /// <summary>The thinnest wire on the narrowest coil is the most slender, and has the most bending stress.</summary>
    public static Winding Narrowest(Response response) => Corner(response, ofWire: -1, ofCoil: -1);

    /// <summary>The thickest wire on the widest coil can be the first to go solid.</summary>
    public static Winding Bulkiest(Response response) => Corner(response, ofWire: 1, ofCoil: 1);

    private static Winding Corner(Response response, int ofWire, int ofCoil)
    {
        var (winding, tolerances) = (response.Winding, response.Tolerances);
        var coilTolerance = response.Spring.IsUniform ? tolerances.LikelyDiameter : 0;
        var rewound = tolerances.Wire is { } onWire
            ? winding.WithWire(new RoundSection(winding.Wire.Diameter + ofWire * onWire))
            : winding;
        return rewound with { MeanDiameter = winding.MeanDiameter + ofCoil * coilTolerance };
    }
}
