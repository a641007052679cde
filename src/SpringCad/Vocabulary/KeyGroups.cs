namespace SpringCad.Vocabulary;

/// <summary>The groups of keys that every type of spring has.</summary>
internal static class KeyGroups
{
    public static readonly KeyGroup General = KeyGroup.Of(
        "General",
        Keys.Name,
        Keys.Type,
        Keys.Units,
        Keys.Material,
        Keys.Method
    );

    public static readonly KeyGroup Coil = new(
        "Wire and coil",
        [Keys.WireDiameter],
        [Keys.MeanDiameter, Keys.OuterDiameter, Keys.InnerDiameter],
        [Keys.Hand]
    );

    public static readonly KeyGroup Duty = KeyGroup.Of(
        "Duty",
        Keys.Life,
        Keys.AllowableStress,
        Keys.StaticSafety,
        Keys.FatigueSafety,
        Keys.FatigueCriterion,
        Keys.StressCorrection,
        Keys.ShotPeened,
        Keys.SetRemoved,
        Keys.Temperature,
        Keys.OperatingFrequency,
        Keys.RodDiameter,
        Keys.HoleDiameter
    );

    /// <summary>These come before a type's own groups.</summary>
    public static readonly KeyGroup[] Leading = [General, Coil, SectionKeys.Group];

    /// <summary>These come after a type's own groups.</summary>
    public static readonly KeyGroup[] Trailing =
    [
        Duty,
        KeyGroup.Of("Material overrides", Keys.ShearModulus, Keys.ElasticModulus, Keys.TensileStrength, Keys.Density),
        KeyGroup.Of("The model", Keys.Pose, Keys.Tolerance, Keys.CoilGap),
        KeyGroup.Of("The drawing", [Keys.ToleranceGrade, Keys.Finish, Keys.Notes, .. TitleKeys.All]),
        StockKeys.Group,
    ];

    /// <summary>The keys that only a design takes, with the strokes and the limits that depend on the type.</summary>
    public static KeyGroup Requirements(IEnumerable<Key> strokes, IEnumerable<Key> ownLimits) =>
        KeyGroup.Of(
            "Requirements",
            [
                .. strokes,
                Keys.MaxOuterDiameter,
                Keys.MinInnerDiameter,
                Keys.MaxFreeLength,
                .. ownLimits,
                Keys.SpringIndex,
                SectionKeys.Ratio,
                Keys.Objective,
            ]
        );
}
