using SpringCad.Core.Units;
using SpringCad.Types.Axial;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Extension;

/// <summary>The keys of an extension spring.</summary>
internal static class ExtensionKeys
{
    public static readonly NumberKey BodyLength = new(
        "body_length",
        Quantity.Length,
        "The length over the close-wound coils."
    )
    {
        Example = "24 mm",
        AlsoCalled = "Körperlänge",
    };

    public static readonly NumberKey HookLength = new(
        "hook_length",
        Quantity.Length,
        "The distance from the end of the body to the inside of a hook."
    )
    {
        Default = "the inner diameter, or 0.8 of it by en",
        Example = "10.5 mm",
        AlsoCalled = "Ösenhöhe",
    };

    public static readonly NumberKey FreeLength = new(
        "free_length",
        Quantity.Length,
        "The length inside the hooks, with no load."
    )
    {
        Example = "45 mm",
        AlsoCalled = "length inside hooks, free length inside hooks, length between hooks",
    };

    public static readonly ChoiceKey<ExtensionEnds> Ends = new(
        "ends",
        "The shape of the hooks. \"Machine\" and \"German\" mean loop, and \"English\" means crossover-loop.",
        ChoiceWords.OfExtensionEnds()
    )
    {
        Fallback = ExtensionEnds.Loop,
        AlsoCalled = "hook type, loop type, Ösenform",
    };

    public static readonly ChoiceKey<ExtensionEnds> BottomEnd = OneEnd("bottom");

    public static readonly ChoiceKey<ExtensionEnds> TopEnd = OneEnd("top");

    public static readonly NumberKey BottomHookLength = OneHookLength("bottom");

    public static readonly NumberKey TopHookLength = OneHookLength("top");

    public static readonly NumberKey HookAngle = new(
        "hook_angle",
        Quantity.Angle,
        "The angle between the two hooks. It adds its fraction of a turn to a whole number of coils."
    )
    {
        Min = 0,
        Max = 360,
        Default = "from the coils",
        Example = "90",
        AlsoCalled = "Ösenstellung",
    };

    public static readonly NumberKey HookGap = new(
        "hook_gap",
        Quantity.Length,
        "The opening of a hook, from its tip to the end of the body."
    )
    {
        Default = "closed, unless the ends are hooks",
        Example = "3 mm",
        AlsoCalled = "Ösenöffnung",
    };

    public static readonly NumberKey HookCoils = new(
        "hook_coils",
        Quantity.Coils,
        "How much the two hooks stretch, counted as extra active coils."
    )
    {
        Min = 0,
        Max = 10,
        Fallback = 0,
        Example = "0.4",
    };

    public static readonly NumberKey InitialTension = new(
        "initial_tension",
        Quantity.Force,
        "The force at which the coils start to open."
    )
    {
        Min = 0,
        Default = "the middle of the preferred band",
        Example = "10 N",
        AlsoCalled = "Fi, F0, IT, innere Vorspannkraft, innere Vorspannung",
    };

    public static readonly KeySet All = new()
    {
        Type = SpringType.Extension,
        OwnGroups =
        [
            new(
                "Extension",
                [Keys.BodyCoils, AxialKeys.ActiveCoils, BodyLength, AxialKeys.Rate],
                [HookLength, FreeLength],
                [AxialKeys.Size],
                [InitialTension],
                [Ends],
                [HookAngle],
                [HookGap],
                [Keys.BendRadius],
                [HookCoils]
            ),
            AxialKeys.WorkingPoints,
            KeyGroup.Of("Each end, extension", BottomEnd, TopEnd, BottomHookLength, TopHookLength),
        ],
        WorkingPoints = AxialKeys.WorkingPoints,
        Loads = AxialKeys.Loads,
        CoilCounts = [AxialKeys.ActiveCoils, Keys.BodyCoils, BodyLength],
        CountingLengths = new(
            Kept: HookLength,
            Dropped: FreeLength,
            OtherCounts:
            [
                [Keys.BodyCoils],
                [AxialKeys.ActiveCoils],
                [BodyLength],
                [AxialKeys.Rate],
            ]
        ),
        SizeParts = [Keys.WireDiameter, Keys.OuterDiameter, FreeLength],
        Construction = [Ends],
        EndAngle = HookAngle,
        Starter =
        [
            new(Keys.WireDiameter, Metric: "1.5", Inch: "0.059"),
            new(Keys.OuterDiameter, Metric: "13.5", Inch: "0.53"),
            new(Keys.BodyCoils, Metric: "15", Inch: "15"),
            new(AxialKeys.MinForce, Metric: "15", Inch: "3.5"),
            new(AxialKeys.MaxForce, Metric: "30", Inch: "6.5"),
        ],
    };

    private static ChoiceKey<ExtensionEnds> OneEnd(string side) =>
        new($"{side}_end", $"The shape of the {side} hook, where the two differ.", ChoiceWords.OfExtensionEnds())
        {
            Default = "as ends",
            Example = "hook",
        };

    private static NumberKey OneHookLength(string side) =>
        new($"{side}_hook_length", Quantity.Length, $"The length of the {side} hook, where the two differ.")
        {
            Default = "as hook_length",
            Example = "25 mm",
        };
}
