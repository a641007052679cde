using SpringCad.Core.Units;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Axial;

/// <summary>The keys that compression and extension springs share, as both are loaded along their axis.</summary>
internal static class AxialKeys
{
    public static readonly SizeKey Size = new(
        "size",
        "A shop's wire x outer diameter x free length, in place of those three keys."
    )
    {
        Example = "0.5x5x50 mm",
    };

    public static readonly NumberKey ActiveCoils = new(
        "active_coils",
        Quantity.Coils,
        "The number of coils that deflect."
    )
    {
        Min = Keys.FewestCoils,
        Max = Keys.MostCoils,
        Example = "8",
        AlsoCalled = "Na, n, if, active turns, number of active coils, n active",
    };

    public static readonly NumberKey Rate = new("rate", Quantity.Rate, "The force that each unit of deflection adds.")
    {
        Example = "5 N/mm",
        AlsoCalled = "k, R, spring rate, stiffness, spring constant",
    };

    public static readonly NumberKey MinForce = new(
        "min_force",
        Quantity.Force,
        "The force at the first working point."
    )
    {
        Min = 0,
        Example = "20 N",
        AlsoCalled = "min load, preload, F1, P1, load 1, force 1",
    };

    public static readonly NumberKey MinDeflection = new(
        "min_deflection",
        Quantity.Length,
        "The travel from free to the first working point."
    )
    {
        Min = 0,
        Example = "5 mm",
        AlsoCalled = "s1, deflection 1",
    };

    public static readonly NumberKey InstalledLength = new(
        "installed_length",
        Quantity.Length,
        "The length at the first working point."
    )
    {
        Example = "40 mm",
        AlsoCalled = "L1, length 1",
    };

    public static readonly NumberKey MaxForce = new(
        "max_force",
        Quantity.Force,
        "The force at the second working point."
    )
    {
        Example = "60 N",
        AlsoCalled =
            "max load, F2, P2, load 2, force 2, working load, max working load, operating load, applied load, "
            + "service load, Betriebskraft",
    };

    public static readonly NumberKey MaxDeflection = new(
        "max_deflection",
        Quantity.Length,
        "The travel from free to the second working point."
    )
    {
        Example = "12 mm",
        AlsoCalled = "s2, max defl, deflection 2",
    };

    public static readonly NumberKey WorkingLength = new(
        "working_length",
        Quantity.Length,
        "The length at the second working point."
    )
    {
        Example = "33 mm",
        AlsoCalled = "L2, length 2",
    };

    public static readonly NumberKey RatedForce = new(
        "rated_force",
        Quantity.Force,
        "The most that a catalogue says the spring can take. It is not judged as a working load."
    )
    {
        Example = "90 N",
        AlsoCalled =
            "Fn, rated load, max rated load, load rating, sugg max load, suggested max load, recommended max load, "
            + "Höchstkraft, Höchstkraft bei statischer Belastung",
    };

    public static readonly NumberKey RatedDeflection = new(
        "rated_deflection",
        Quantity.Length,
        "The travel from free to that rating."
    )
    {
        Example = "18 mm",
        AlsoCalled =
            "sn, sugg max defl, sugg max deflection, suggested max deflection, sugg max travel, größter Federweg, "
            + "größter Federweg bei statischer Belastung",
    };

    public static readonly NumberKey RatedLength = new("rated_length", Quantity.Length, "The length at that rating.")
    {
        Example = "27 mm",
        AlsoCalled =
            "Ln, sugg max length, suggested max length, sugg min length, maximal zulässige Länge, "
            + "kleinste zulässige Länge",
    };

    public static readonly NumberKey Stroke = new(
        "stroke",
        Quantity.Length,
        "The travel between the two working points, in place of the rate."
    );

    public static readonly KeyGroup WorkingPoints = new(
        "Working points, compression and extension",
        [MinForce, MinDeflection, InstalledLength],
        [MaxForce, MaxDeflection, WorkingLength],
        [RatedForce, RatedDeflection, RatedLength]
    );

    public static readonly LoadKeys Loads = new(MinForce, MaxForce, Rate, Stroke);
}
