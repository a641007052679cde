using SpringCad.Checks;
using SpringCad.Core.Materials;
using SpringCad.Core.Units;
using SpringCad.Geometry.Sections;
using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Search;

/// <summary>A bound on one dimension.</summary>
internal sealed record SpaceLimit(Measurement Measurement, double Bound)
{
    public string Id => Measurement.Key.Name;

    public Comparison Compare(Response response) =>
        new(Measurement.Measure(response), Bound, Measurement.IsCeiling, Measurement.Key.Quantity);
}

/// <summary>A coil diameter that the user chose. The mean diameter is some wire widths plus an offset.</summary>
/// <param name="Key">The key that it was given by.</param>
/// <param name="Wires">The index, or else −1, 0 or 1 for an outer, a mean or an inner diameter.</param>
/// <param name="Offset">The diameter, or 0 for an index.</param>
internal sealed record FixedDiameter(NumberKey Key, double Wires, double Offset)
{
    public double MeanDiameter(double wireWidth) => Wires * wireWidth + Offset;
}

/// <summary>Rectangular wire of any size.</summary>
/// <param name="Ratio">Its width over its height.</param>
/// <param name="CornerRadius">The radius of its corners, which does not grow with it.</param>
internal sealed record WireShape(double Ratio, double CornerRadius)
{
    /// <summary>Gives the section whose lesser side is a size, or null if the corners do not fit that.</summary>
    public RectangularSection? At(double thickness)
    {
        var (width, height) = Ratio >= 1 ? (Ratio * thickness, thickness) : (thickness, thickness / Ratio);
        return SectionResolver.CornerFits(CornerRadius, width, height) ? new(width, height, CornerRadius) : null;
    }
}

/// <summary>What a spring must do, and what the search may choose from.</summary>
internal sealed record Requirements
{
    /// <summary>A winding for each material, with its duty. Their diameters mean nothing.</summary>
    public required IReadOnlyList<Winding> Materials { get; init; }

    /// <summary>The built-in metals that could take the place of the one that was chosen.</summary>
    public required IReadOnlyList<Material> OtherMaterials { get; init; }

    /// <summary>Gives the winding that these requirements would have in another material.</summary>
    public required Func<Material, Winding> PatternFor { get; init; }

    /// <summary>The loads and the rate that are wanted, at the temperature in service.</summary>
    public required Sizing Sizing { get; init; }

    public required IReadOnlyList<SpaceLimit> Limits { get; init; }

    public required Objective Objective { get; init; }

    /// <summary>The wire, where the user chose it.</summary>
    public WireSection? Section { get; init; }

    /// <summary>The shape that the wire must have, where the search chooses the size of a rectangle.</summary>
    public WireShape? Shape { get; init; }

    public FixedDiameter? Diameter { get; init; }

    public Display Show => Materials[0].Display;

    /// <summary>Whether anything that the user gave keeps the spring from growing.</summary>
    public bool HasSizeLimit =>
        Limits.Any(limit => limit.Measurement.IsCeiling) || Materials[0].Duty.HoleDiameter is not null;

    /// <summary>No wire is searched whose springs all weigh more grams than this.</summary>
    public double MostMass { get; private init; } = double.PositiveInfinity;

    /// <summary>Gives a spring's mass within about 1 %, without laying its wire out.</summary>
    public double MassOf(HelicalSpring spring) => spring.Winding.Wire.MassOf(Sizing.WireLength(spring));

    public Requirements WithMassLimit(double grams)
    {
        var key = new NumberKey(Figures.Mass.Name, Quantity.Mass, "The mass of the spring.");
        var mass = new Measurement(key, "a mass", IsCeiling: true, response => MassOf(response.Spring));
        return this with { Limits = [.. Limits, new SpaceLimit(mass, grams)], MostMass = grams };
    }

    public Requirements WithDuty(Func<Duty, Duty> change) =>
        this with
        {
            Materials = [.. Materials.Select(material => material.WithDuty(change))],
        };
}
