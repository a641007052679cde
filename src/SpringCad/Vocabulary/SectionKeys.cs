using SpringCad.Core.Units;

namespace SpringCad.Vocabulary;

/// <summary>The keys of rectangular wire, which stand in place of the wire's diameter.</summary>
internal static class SectionKeys
{
    /// <summary>One side of the wire may be this many times the other.</summary>
    public const double MostOblong = 10;

    public static readonly NumberKey Width = new(
        "wire_width",
        Quantity.Length,
        "The side of rectangular wire that lies along the coil's radius."
    )
    {
        Min = 0.01,
        Max = 200,
        Example = "4 mm",
        AlsoCalled = "radial width, section width, Drahtbreite",
    };

    public static readonly NumberKey Height = new(
        "wire_height",
        Quantity.Length,
        "The side of rectangular wire that lies along the coil's axis."
    )
    {
        Min = 0.01,
        Max = 200,
        Example = "2 mm",
        AlsoCalled = "axial thickness, section height, Drahthöhe",
    };

    public static readonly NumberKey CornerRadius = new(
        "wire_corner_radius",
        Quantity.Length,
        "The radius of the corners of rectangular wire, up to half its lesser side."
    )
    {
        Min = 0,
        Fallback = 0,
        Example = "0.5 mm",
        AlsoCalled = "corner radius, edge radius, Eckenradius, Kantenradius",
    };

    public static readonly SwitchKey Preshaped = new(
        "wire_preshaped",
        "Whether the wire is drawn as a trapezoid, as for die springs, so that coiling leaves it rectangular."
    );

    public static readonly NumberKey Ratio = new(
        "wire_ratio",
        Quantity.Number,
        "The width of the wire divided by its height, to design in rectangular wire. Square wire has 1, and 2:1 is 2."
    )
    {
        Min = 1 / MostOblong,
        Max = MostOblong,
        IsRatio = true,
        Default = "round wire",
        Example = "2",
    };

    public static readonly KeyGroup Group = KeyGroup.Of("Rectangular wire", Width, Height, CornerRadius, Preshaped);

    /// <summary>Setting the first key of a row drops the others.</summary>
    public static readonly Key[][] Replacements =
    [
        [Keys.WireDiameter, Width, Height, CornerRadius, Preshaped, Ratio],
        [Width, Keys.WireDiameter],
        [Height, Keys.WireDiameter],
        [Ratio, Keys.WireDiameter],
    ];

    /// <summary>Gives the key that sizes the wire, whatever its shape, or null if none does.</summary>
    public static NumberKey? SizeIn(KeyValues values) => values.First(Keys.WireDiameter, Width, Height);
}
