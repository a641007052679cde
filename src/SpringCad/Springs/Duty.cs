namespace SpringCad.Springs;

/// <summary>What a spring must stand, besides its loads, and the rules that it is judged by.</summary>
internal sealed record Duty
{
    /// <summary>A spring that is loaded no more often than this is static.</summary>
    public const double MostStaticCycles = 1e4;

    public required DesignMethod Method { get; init; }

    public bool IsEn => Method == DesignMethod.En;

    public required StressCorrection Correction { get; init; }

    public required FatigueCriterion Criterion { get; init; }

    public required Life Life { get; init; }

    public required double StaticSafety { get; init; }

    /// <summary>Under this fatigue factor a spring fails.</summary>
    public required double FatigueSafety { get; init; }

    /// <summary>Under this fatigue factor it warns, where the method has such a margin.</summary>
    public double ComfortableFatigueSafety { get; init; }

    /// <summary>The user's static allowable for the coils, in place of the method's.</summary>
    public double? StatedAllowable { get; init; }

    /// <summary>Whether it is loaded often enough for fatigue to decide.</summary>
    public bool IsDynamic => Life.Cycles > MostStaticCycles;

    public bool IsLifeAssumed { get; init; }

    public bool ShotPeened { get; init; }

    public bool SetRemoved { get; init; }

    /// <summary>Whether it is bought as a supplier lists it, so that an order cannot ask for more.</summary>
    public bool IsFromStock { get; init; }

    public double? Temperature { get; init; }

    public double? OperatingFrequency { get; init; }

    public double? RodDiameter { get; init; }

    public double? HoleDiameter { get; init; }
}
