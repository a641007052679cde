using SpringCad.Core.Units;
using SpringCad.Types.Axial;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Compression;

/// <summary>The keys of a compression spring.</summary>
internal static class CompressionKeys
{
    public static readonly NumberKey TotalCoils = new(
        "total_coils",
        Quantity.Coils,
        "The number of coils from one tip of the wire to the other."
    )
    {
        Min = Keys.FewestCoils,
        Max = Keys.MostCoils,
        Example = "10",
        AlsoCalled = "Nt, total turns, total number of coils, number of total coils, n total, ig",
    };

    public static readonly NumberKey FreeLength = new("free_length", Quantity.Length, "The length with no load.")
    {
        Default = "the shortest that keeps the clash reserve",
        AlsoCalled = "L0, Lo, Lf, FL, length, free height, unloaded length",
    };

    public static readonly NumberKey Pitch = new(
        "pitch",
        Quantity.Length,
        "The distance from one active coil to the next, with no load."
    )
    {
        Example = "5 mm",
    };

    public static readonly NumberKey SolidLength = new(
        "solid_length",
        Quantity.Length,
        "The length with every coil closed. It gives the coils, or is checked against them."
    )
    {
        Example = "20 mm",
        AlsoCalled = "Lc, Ls, Hs, solid height, block length, Blocklänge, longueur à bloc, hauteur à bloc",
    };

    public static readonly ChoiceKey<CompressionEnds> Ends = new(
        "ends",
        "How the end coils are made. \"Open\" means plain, and \"closed\" means squared.",
        ChoiceWords.OfCompressionEnds()
    )
    {
        Fallback = CompressionEnds.SquaredGround,
        AlsoCalled = "end type, type of ends, end style, Fdn, Federenden",
        Mistaken = ("double", "For double-closed ends, give bottom_dead_coils = 2 and top_dead_coils = 2"),
    };

    public static readonly ChoiceKey<CompressionEnds> BottomEnd = OneEnd("bottom");

    public static readonly ChoiceKey<CompressionEnds> TopEnd = OneEnd("top");

    public static readonly NumberKey BottomDeadCoils = DeadCoils("bottom");

    public static readonly NumberKey TopDeadCoils = DeadCoils("top");

    public static readonly NumberKey TipGap = new(
        "tip_gap",
        Quantity.Length,
        "The gap between the tip of a squared end and the next coil. It is 0 for a tip that touches."
    )
    {
        Min = 0,
        Default = "up to a quarter of the wire",
        Example = "0.2 mm",
    };

    public static readonly NumberKey PigtailInnerDiameter = new(
        "pigtail_inner_diameter",
        Quantity.Length,
        "The inner diameter that a pigtail winds in to."
    )
    {
        Default = "half the inner diameter",
        Example = "6 mm",
    };

    public static readonly NumberKey GrindAngle = new(
        "grind_angle",
        Quantity.Angle,
        "How far round the coil each ground flat reaches."
    )
    {
        Min = 10,
        Max = 360,
        Default =
            $"{Display.Number(CompressionPath.DefaultGrindAngle)}; plain-ground ends are ground to the middle of "
            + "the wire",
        Example = "270",
    };

    public static readonly ChoiceKey<Seating> Seating = new(
        "seating",
        "How the ends are held, which decides when the spring buckles and surges."
    )
    {
        Fallback = SpringCad.Seating.FixedFixed,
    };

    public static readonly NumberKey TopMeanDiameter = new(
        "top_mean_diameter",
        Quantity.Length,
        "The mean diameter at the top of a cone. The other diameters are then those at the bottom."
    )
    {
        Default = "as the bottom",
        Example = "12 mm",
    };

    public static readonly NumberKey MiddleMeanDiameter = new(
        "middle_mean_diameter",
        Quantity.Length,
        "The mean diameter half way up a barrel or an hourglass."
    )
    {
        Default = "straight",
        Example = "20 mm",
    };

    public static readonly ZonesKey Zones = new(
        "zones",
        "The active coils of a progressive spring from the bottom up, each zone as coils@pitch. This sets the "
            + "coil count and the length."
    )
    {
        Example = "3@4.0 5@7.0",
    };

    public static readonly NumberKey MaxSolidLength = new(
        "max_solid_length",
        Quantity.Length,
        "The longest solid length that fits, for a compression spring."
    )
    {
        Example = "45 mm",
    };

    public static readonly KeySet All = new()
    {
        Type = SpringType.Compression,
        OwnGroups =
        [
            new(
                "Compression",
                [AxialKeys.ActiveCoils, TotalCoils, AxialKeys.Rate],
                [FreeLength, Pitch],
                [SolidLength],
                [AxialKeys.Size],
                [Ends],
                [GrindAngle],
                [Seating]
            ),
            AxialKeys.WorkingPoints,
            KeyGroup.Of(
                "Each end, compression",
                BottomEnd,
                TopEnd,
                BottomDeadCoils,
                TopDeadCoils,
                TipGap,
                PigtailInnerDiameter
            ),
            KeyGroup.Of("Shape, compression", TopMeanDiameter, MiddleMeanDiameter, Zones),
        ],
        WorkingPoints = AxialKeys.WorkingPoints,
        Loads = AxialKeys.Loads,
        CoilCounts = [Zones, AxialKeys.ActiveCoils, TotalCoils, Pitch, SolidLength],
        CountingLengths = new(
            Kept: FreeLength,
            Dropped: Pitch,
            OtherCounts:
            [
                [Zones],
                [AxialKeys.ActiveCoils],
                [TotalCoils],
                [AxialKeys.Rate],
                [AxialKeys.MinForce, AxialKeys.MaxForce, AxialKeys.InstalledLength, AxialKeys.WorkingLength],
                [AxialKeys.MinForce, AxialKeys.MaxForce, AxialKeys.MinDeflection, AxialKeys.MaxDeflection],
            ]
        ),
        SizeParts = [Keys.WireDiameter, Keys.OuterDiameter, FreeLength],
        Construction = [Ends, Seating, TopMeanDiameter, MiddleMeanDiameter],
        OwnLimits = [MaxSolidLength],
        Replacements =
        [
            [Zones, AxialKeys.ActiveCoils, TotalCoils, AxialKeys.Rate, FreeLength, Pitch],
        ],
        Starter =
        [
            new(Keys.WireDiameter, Metric: "2", Inch: "0.08"),
            new(Keys.OuterDiameter, Metric: "18", Inch: "0.72"),
            new(AxialKeys.ActiveCoils, Metric: "8", Inch: "8"),
            new(FreeLength, Metric: "45", Inch: "1.75"),
            new(AxialKeys.MinForce, Metric: "20", Inch: "5"),
            new(AxialKeys.MaxForce, Metric: "60", Inch: "14"),
        ],
    };

    private static ChoiceKey<CompressionEnds> OneEnd(string side) =>
        new($"{side}_end", $"How the {side} end is made, where the two differ.", ChoiceWords.OfCompressionEnds())
        {
            Default = "as ends",
            Example = "squared",
        };

    private static NumberKey DeadCoils(string side) =>
        new($"{side}_dead_coils", Quantity.Coils, $"The coils at the {side} that do not deflect.")
        {
            Min = 0,
            Max = 100,
            Default = "1 if that end is closed",
            Example = "2",
        };
}
