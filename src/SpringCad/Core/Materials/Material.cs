namespace SpringCad.Core.Materials;

/// <summary>A spring wire, in MPa, kg/m³, °C and mm.</summary>
internal sealed record Material
{
    /// <summary>Makers test their springs at this temperature, and the moduli are those at it.</summary>
    public const double RoomTemperature = 20;

    public required string Id { get; init; }

    public required string Description { get; init; }

    public required string Source { get; init; }

    public required MaterialClass Class { get; init; }

    public required StrengthFit Strength { get; init; }

    /// <summary>The wire sizes that the strength is known for.</summary>
    public required (double Min, double Max) Diameters { get; init; }

    public required double ElasticModulus { get; init; }

    public required double ShearModulus { get; init; }

    public required double Density { get; init; }

    public required double? MaxTemperature { get; init; }

    /// <summary>Whether it is the user's own, and not built in.</summary>
    public bool IsOwn { get; init; }

    /// <summary>The file that a user's own material was read from.</summary>
    public string? File { get; init; }

    public IReadOnlyList<string> Aliases { get; init; } = [];

    public LooseNames? LooseNames { get; init; }

    /// <summary>The gauge that it is sold by. It is null if there is none, or more than one.</summary>
    public WireGauge? Gauge { get; init; }

    /// <summary>Whether another built-in grade does the same job, so that a search may skip it.</summary>
    public bool IsDuplicate { get; init; }

    /// <summary>The like wire whose temperature limits it takes, because its own are not confirmed.</summary>
    public string? TemperaturesFrom { get; init; }

    /// <summary>Zimmerli's fatigue tests cover carbon and alloy steels, but not stainless ones.</summary>
    public bool IsCarbonOrAlloySteel { get; init; }

    public bool IsPlastic => Class == MaterialClass.Plastic;

    public DesignMethod DefaultMethod { get; init; } = DesignMethod.Us;

    public required RepeatedStrength RepeatedShear { get; init; }

    /// <summary>Below this temperature it may be brittle. It is null if no limit is known.</summary>
    public double? MinTemperature { get; init; }

    /// <summary>The share of both moduli that is lost for each degree of heat. It is null if not known.</summary>
    public double? ModulusFall { get; init; }

    public FatigueDiagram? Diagram { get; init; }

    public Kinship DiagramKinship { get; init; }

    /// <summary>Whether its standard offers it only for loads that seldom repeat.</summary>
    public bool IsStaticGrade { get; init; }

    /// <summary>Whether it comes as bar, which is coiled hot and hardened afterwards.</summary>
    public bool IsHotCoiled { get; init; }

    public bool IsStainless { get; init; }
}

/// <summary>Names that leave the grade open, such as "spring steel". A report says which grade was taken.</summary>
/// <param name="Reason">Why they are taken to mean this material.</param>
/// <param name="Names">The names.</param>
internal sealed record LooseNames(string Reason, params string[] Names);
