using SpringCad.Core.Units;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Torsion;

/// <summary>The keys of a torsion spring.</summary>
internal static class TorsionKeys
{
    public static readonly NumberKey Rate = new(
        "rate",
        Quantity.TorsionRate,
        "The torque that each unit of angle adds."
    )
    {
        Example = "2 N*mm/deg",
    };

    public static readonly NumberKey BodyLength = new(
        "body_length",
        Quantity.Length,
        "The length over the coils, with no load."
    )
    {
        Example = "7.5 mm",
        AlsoCalled = "Körperlänge, coil length",
    };

    public static readonly NumberKey Pitch = new("pitch", Quantity.Length, "The distance from one coil to the next.")
    {
        Default = "close-wound",
        Example = "2 mm",
    };

    public static readonly ChoiceKey<Legs> Legs = new(
        "legs",
        "The direction that the legs point in.",
        ChoiceWords.OfLegs()
    )
    {
        Fallback = SpringCad.Legs.Tangential,
    };

    public static readonly NumberKey LegLength = new(
        "leg_length",
        Quantity.Length,
        "The length of each leg, from the coil to its tip."
    )
    {
        Default = "2 mean diameters",
    };

    public static readonly NumberKey Leg1Length = new("leg1_length", Quantity.Length, "The length of the bottom leg.")
    {
        Default = "leg_length",
        Example = "25 mm",
        AlsoCalled = "leg length 1, leg 1",
    };

    public static readonly NumberKey Leg2Length = new("leg2_length", Quantity.Length, "The length of the top leg.")
    {
        Default = "leg_length",
        Example = "15 mm",
        AlsoCalled = "leg length 2, leg 2",
    };

    public static readonly NumberKey LegAngle = new(
        "leg_angle",
        Quantity.Angle,
        "The free angle between the legs that the load closes. It adds its fraction of a turn to a whole number "
            + "of coils."
    )
    {
        Min = 0,
        Max = 360,
        Default = "from the coils",
    };

    public static readonly NumberKey LegPosition = new(
        "leg_position",
        Quantity.Angle,
        "The part turn past whole coils, as German catalogues give it: 0 is whole coils, and 90 is a quarter more."
    )
    {
        Min = 0,
        Max = 360,
        Example = "90",
        AlsoCalled = "Schenkelstellung",
    };

    public static readonly NumberKey LoadRadius = new(
        "load_radius",
        Quantity.Length,
        "How far along each leg the load acts."
    )
    {
        Default = "at its end",
        Example = "15 mm",
    };

    public static readonly NumberKey MinTorque = new(
        "min_torque",
        Quantity.Torque,
        "The torque at the first working point."
    )
    {
        Min = 0,
        AlsoCalled = "M1",
    };

    public static readonly NumberKey MinAngle = new(
        "min_angle",
        Quantity.Angle,
        "The angle turned from free to the first working point."
    )
    {
        Min = 0,
        Example = "25",
    };

    public static readonly NumberKey MaxTorque = new(
        "max_torque",
        Quantity.Torque,
        "The torque at the second working point."
    )
    {
        AlsoCalled = "M2, torque, working torque",
    };

    public static readonly NumberKey MaxAngle = new(
        "max_angle",
        Quantity.Angle,
        "The angle turned from free to the second working point."
    )
    {
        Example = "70",
    };

    public static readonly NumberKey RatedTorque = new(
        "rated_torque",
        Quantity.Torque,
        "The most that a catalogue says the spring can take. It is not judged as a working load."
    )
    {
        Example = "200 N*mm",
        AlsoCalled = "Mn, torque rating, sugg max torque, suggested max torque, Höchstmoment",
    };

    public static readonly NumberKey RatedAngle = new(
        "rated_angle",
        Quantity.Angle,
        "The angle turned from free to that rating."
    )
    {
        Example = "110",
        AlsoCalled = "sugg max angle, suggested max angle",
    };

    public static readonly NumberKey Stroke = new(
        "stroke",
        Quantity.Angle,
        "The angle turned between the two working points, in place of the rate."
    );

    private static readonly KeyGroup WorkingPoints = new(
        "Working points, torsion",
        [MinTorque, MinAngle],
        [MaxTorque, MaxAngle],
        [RatedTorque, RatedAngle]
    );

    public static readonly KeySet All = new()
    {
        Type = SpringType.Torsion,
        OwnGroups =
        [
            new(
                "Torsion",
                [Keys.BodyCoils, BodyLength, Rate],
                [Pitch],
                [Legs],
                [LegLength],
                [Leg1Length],
                [Leg2Length],
                [LegAngle, LegPosition],
                [LoadRadius],
                [Keys.BendRadius]
            ),
            WorkingPoints,
        ],
        WorkingPoints = WorkingPoints,
        Loads = new(MinTorque, MaxTorque, Rate, Stroke),
        CoilCounts = [Keys.BodyCoils, BodyLength],
        Construction = [Legs, LegLength, LegAngle],
        EndAngle = LegAngle,
        Replacements =
        [
            [LegLength, Leg1Length, Leg2Length],
        ],
        Starter =
        [
            new(Keys.WireDiameter, Metric: "1.2", Inch: "0.047"),
            new(Keys.OuterDiameter, Metric: "11.2", Inch: "0.44"),
            new(Keys.BodyCoils, Metric: "5", Inch: "5"),
            new(LegLength, Metric: "25", Inch: "1"),
            new(LegAngle, Metric: "90", Inch: "90"),
            new(MinTorque, Metric: "60", Inch: "0.55"),
            new(MaxTorque, Metric: "120", Inch: "1"),
        ],
    };
}
