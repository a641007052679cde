using SpringCad.Core.Units;

namespace SpringCad.Vocabulary;

/// <summary>
/// The keys that belong to no one type of spring. Each type declares the rest in its own folder. File reading, flags,
/// help, starter files and the reference page all come from these declarations.
/// </summary>
internal static class Keys
{
    public const double FewestCoils = 0.1;
    public const double MostCoils = 2000;

    public static readonly TextKey Name = new("name", "Names the report and the exported files.")
    {
        Default = "the file's name, else spring",
        Example = "my-spring",
        AlsoCalled =
            "part number, part, stock number, item number, item, article number, article, catalog number, "
            + "catalogue number, order number, SKU, PN, spring, Artikel, Artikelnummer, référence, part ID, "
            + "Bestellnummer, Teilenummer, Sachnummer, Art.-Nr.",
    };

    public static readonly ChoiceKey<SpringType> Type = new("type", "The kind of spring.", ChoiceWords.OfType())
    {
        Fallback = SpringType.Compression,
        AlsoCalled = "spring type, Federtyp, Federart, type de ressort",
    };

    public static readonly ChoiceKey<UnitSystem> Units = new(
        "units",
        "The units of the report, and of numbers that are written without one.",
        ("mm", UnitSystem.Metric),
        ("in", UnitSystem.Inch),
        ("inches", UnitSystem.Inch),
        ("imperial", UnitSystem.Inch)
    )
    {
        Fallback = UnitSystem.Metric,
    };

    public static readonly MaterialKey Material = new(
        "material",
        "A wire that `springcad materials` lists, or the path of a material file. A design also takes \"any\"."
    )
    {
        Default = "music-wire",
        Example = "music-wire",
        AlsoCalled = "mat, matl, wire material, spring material, Werkstoff, matière, matériau",
    };

    public static readonly ChoiceKey<DesignMethod> Method = new(
        "method",
        "The formulas and allowable stresses to judge by: the US handbooks' or EN 13906's."
    )
    {
        Default = "en for EN, JIS and GB grades, else us",
        Example = "us",
    };

    public static readonly NumberKey WireDiameter = new("wire_diameter", Quantity.Length, "The diameter of round wire.")
    {
        Min = 0.01,
        Max = 100,
        AlsoCalled = "wire, wire size, WD, diameter wire, wire thickness, Drahtdurchmesser, fil, diameter fil",
    };

    public static readonly NumberKey MeanDiameter = new(
        "mean_diameter",
        Quantity.Length,
        "The diameter of the coil at the centre of the wire."
    )
    {
        Example = "16 mm",
        AlsoCalled = "Dm, MD, mean coil diameter",
    };

    public static readonly NumberKey OuterDiameter = new(
        "outer_diameter",
        Quantity.Length,
        "The diameter of the coil over the wire."
    )
    {
        Example = "18 mm",
        AlsoCalled = "OD, outside diameter, external diameter, De, Da, Do, Dext, Außendurchmesser",
    };

    public static readonly NumberKey InnerDiameter = new(
        "inner_diameter",
        Quantity.Length,
        "The diameter of the coil inside the wire."
    )
    {
        Example = "14 mm",
        AlsoCalled = "ID, inside diameter, internal diameter, Di, Dint",
    };

    public static readonly ChoiceKey<Hand> Hand = new("hand", "The direction of winding.", ChoiceWords.OfHand())
    {
        Fallback = SpringCad.Hand.Right,
        AlsoCalled = "direction, wind, wind direction, winding direction, hand of wind, Windungsrichtung",
    };

    public static readonly NumberKey BodyCoils = new(
        "body_coils",
        Quantity.Coils,
        "The number of coils from one hook or leg to the other."
    )
    {
        Min = 1,
        Max = MostCoils,
        Example = "12",
        AlsoCalled = "Nb, body turns",
    };

    public static readonly NumberKey BendRadius = new(
        "bend_radius",
        Quantity.Length,
        "The radius of the bend where a hook or a leg leaves the coil, to the centre of the wire."
    )
    {
        Default = "2 wire diameters, less where it must be to fit",
        Example = "3 mm",
    };

    public static readonly NumberKey ShearModulus = new(
        "shear_modulus",
        Quantity.Stress,
        "The shear modulus G, in place of the material's."
    )
    {
        Min = 1,
        Max = 1e6,
        Example = "79.3 GPa",
        AlsoCalled = "G, modulus of rigidity",
    };

    public static readonly NumberKey ElasticModulus = new(
        "elastic_modulus",
        Quantity.Stress,
        "The elastic modulus E, in place of the material's."
    )
    {
        Min = 1,
        Max = 2e6,
        Example = "207 GPa",
        AlsoCalled = "E, Young's modulus",
    };

    public static readonly NumberKey TensileStrength = new(
        "tensile_strength",
        Quantity.Stress,
        "The tensile strength of this wire, in place of the material's."
    )
    {
        Min = 1,
        Max = 1e4,
        Example = "2000 MPa",
        AlsoCalled = "Rm, Sut, UTS",
    };

    public static readonly NumberKey Density = new(
        "density",
        Quantity.Density,
        "The density of the wire, in place of the material's."
    )
    {
        Min = 100,
        Max = 25_000,
        Example = "7860 kg/m3",
    };

    public static readonly LifeKey Life = new(
        "life",
        "How many load cycles the spring must survive. Up to 10,000 is static."
    )
    {
        Default =
            "infinite with two working points, a minimum load and a rating, or an operating_frequency, else static",
        Example = "infinite",
        AlsoCalled =
            "cycles, number of cycles, load cycles, life cycles, cycle life, fatigue life, service life, design life, "
            + "required life, required cycles, lifetime, Lebensdauer, Lastwechsel, Lastspiele, Lastspielzahl, Zyklen, "
            + "durée de vie",
    };

    public static readonly NumberKey AllowableStress = new(
        "allowable_stress",
        Quantity.Stress,
        "The static stress that the coils are allowed, in place of the method's."
    )
    {
        Min = 1,
        Max = 1e4,
        Example = "900 MPa",
    };

    public static readonly NumberKey StaticSafety = new(
        "static_safety",
        Quantity.Number,
        "The factor of safety that is required at the highest load: the allowable stress divided by the stress."
    )
    {
        Default = "1.3, or 1 by en",
        Example = "1.3",
    };

    public static readonly NumberKey FatigueSafety = new(
        "fatigue_safety",
        Quantity.Number,
        "The factor of safety that is required against fatigue."
    )
    {
        Default = "1.5, or by en-diagram 1 with a warning under 1.2",
        Example = "1.5",
    };

    public static readonly ChoiceKey<FatigueCriterion> FatigueCriterion = new(
        "fatigue_criterion",
        "The failure line that the fatigue factor is measured against."
    )
    {
        Default = "en-diagram by en where the grade has one, else goodman",
        Example = "goodman",
    };

    public static readonly ChoiceKey<StressCorrection> StressCorrection = new(
        "stress_correction",
        "The factor that corrects the stress for the curvature of the coil.",
        ("bergstraesser", SpringCad.StressCorrection.Bergstrasser)
    )
    {
        Default = "wahl, or bergstrasser by en",
        Example = "wahl",
    };

    public static readonly SwitchKey ShotPeened = new(
        "shot_peened",
        "Whether the spring is shot-peened, which raises its fatigue strength."
    );

    public static readonly SwitchKey SetRemoved = new(
        "set_removed",
        "Whether the maker presets the spring, which raises its allowable stress."
    );

    public static readonly NumberKey Temperature = new(
        "temperature",
        Quantity.Temperature,
        "The highest temperature in service, or the lowest if it works in the cold."
    )
    {
        Min = -273.15,
        Max = 2000,
        Example = "80 C",
        AlsoCalled =
            "temp, operating temperature, working temperature, service temperature, Betriebstemperatur, "
            + "Einsatztemperatur, température de service",
    };

    public static readonly NumberKey OperatingFrequency = new(
        "operating_frequency",
        Quantity.Frequency,
        "How many strokes the spring makes in a second, for the surge check."
    )
    {
        Example = "10 Hz",
    };

    public static readonly NumberKey RodDiameter = new(
        "rod_diameter",
        Quantity.Length,
        "The diameter of the rod that the spring works over."
    )
    {
        Example = "12 mm",
        AlsoCalled = "rod, rod size, shaft, mandrel, arbor, Dorndurchmesser",
    };

    public static readonly NumberKey HoleDiameter = new(
        "hole_diameter",
        Quantity.Length,
        "The diameter of the hole that the spring works in."
    )
    {
        Example = "20 mm",
        AlsoCalled = "hole, hole size, Hülsendurchmesser, Bohrungsdurchmesser",
    };

    public static readonly NumberKey MaxOuterDiameter = new(
        "max_outer_diameter",
        Quantity.Length,
        "The largest outer diameter that fits, with no load."
    );

    public static readonly NumberKey MinInnerDiameter = new(
        "min_inner_diameter",
        Quantity.Length,
        "The smallest inner diameter that will do, with no load."
    )
    {
        Example = "8 mm",
    };

    public static readonly NumberKey MaxFreeLength = new(
        "max_free_length",
        Quantity.Length,
        "The longest free length that fits. For a torsion spring, this is the length of the body."
    )
    {
        Example = "80 mm",
    };

    public static readonly NumberKey SpringIndex = new(
        "spring_index",
        Quantity.Number,
        "The mean diameter divided by the wire's diameter or width, if the design must have a certain one."
    )
    {
        Min = 3,
        Max = 50,
        Default = "3 to 20",
        Example = "8",
    };

    public static readonly ChoiceKey<Objective> Objective = new("objective", "What the design should make best.")
    {
        Fallback = SpringCad.Objective.Mass,
    };

    public static readonly TextKey Notes = new(
        "notes",
        "Your own text, which is printed on the drawing and in the report."
    )
    {
        Example = "Replaces the old one",
    };

    public static readonly GradeKey ToleranceGrade = new(
        "tolerance_grade",
        "How tight the drawing's tolerances are. Grade 1 is the tightest."
    )
    {
        Fallback = SpringCad.ToleranceGrade.Medium,
    };

    public static readonly TextKey Finish = new("finish", "The surface treatment, which is printed on the drawing.")
    {
        Example = "Zinc flake",
    };

    public static readonly NumberKey Tolerance = new(
        "tolerance",
        Quantity.Length,
        "How far the mesh may be from the true surface."
    )
    {
        Default = "the wire's thickness/200",
        Example = "0.01 mm",
    };

    public static readonly NumberKey CoilGap = new(
        "coil_gap",
        Quantity.Length,
        "The gap that the 3D model leaves between coils that touch."
    )
    {
        Default = "the wire's thickness/500, or 0.3 mm for plastics",
        Example = "0.004 mm",
    };

    public static readonly ChoiceKey<Pose> Pose = new("pose", "The state of load that the 3D model is made in.")
    {
        Fallback = SpringCad.Pose.Free,
    };

    /// <summary>Gives the wire diameters by which one of the three coil diameters is over the mean.</summary>
    public static int WiresOverMean(NumberKey diameter)
    {
        if (diameter == MeanDiameter)
        {
            return 0;
        }

        return diameter == OuterDiameter ? 1 : -1;
    }
}
