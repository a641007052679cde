using System.Text.Json.Serialization;
using SpringCad.Types.Axial;

namespace SpringCad;

/// <summary>A spring that is loaded along its axis. Each working point is a force, a deflection or a length.</summary>
[JsonDerivedType(typeof(CompressionSpec), "compression")]
[JsonDerivedType(typeof(ExtensionSpec), "extension")]
public abstract class AxialSpec : SpringSpec
{
    private protected AxialSpec(SpringType type)
        : base(type) { }

    /// <summary>A shop's wire, outer diameter and free length, as in "0.5x5x50".</summary>
    public string? Size
    {
        get => Get<string?>(AxialKeys.Size);
        set => Set(AxialKeys.Size, value);
    }

    /// <summary>The coils that deflect.</summary>
    public double? ActiveCoils
    {
        get => Get<double?>(AxialKeys.ActiveCoils);
        set => Set(AxialKeys.ActiveCoils, value);
    }

    /// <summary>In N/mm. It sets the coils, or is checked against them.</summary>
    public double? Rate
    {
        get => Get<double?>(AxialKeys.Rate);
        set => Set(AxialKeys.Rate, value);
    }

    /// <summary>The force at the first working point.</summary>
    public double? MinForce
    {
        get => Get<double?>(AxialKeys.MinForce);
        set => Set(AxialKeys.MinForce, value);
    }

    /// <summary>The travel from free to the first working point.</summary>
    public double? MinDeflection
    {
        get => Get<double?>(AxialKeys.MinDeflection);
        set => Set(AxialKeys.MinDeflection, value);
    }

    /// <summary>The length at the first working point.</summary>
    public double? InstalledLength
    {
        get => Get<double?>(AxialKeys.InstalledLength);
        set => Set(AxialKeys.InstalledLength, value);
    }

    /// <summary>The force at the second working point.</summary>
    public double? MaxForce
    {
        get => Get<double?>(AxialKeys.MaxForce);
        set => Set(AxialKeys.MaxForce, value);
    }

    /// <summary>The travel from free to the second working point.</summary>
    public double? MaxDeflection
    {
        get => Get<double?>(AxialKeys.MaxDeflection);
        set => Set(AxialKeys.MaxDeflection, value);
    }

    /// <summary>The length at the second working point.</summary>
    public double? WorkingLength
    {
        get => Get<double?>(AxialKeys.WorkingLength);
        set => Set(AxialKeys.WorkingLength, value);
    }

    /// <summary>The most that a catalogue says the spring can take. It is not judged as a working load.</summary>
    public double? RatedForce
    {
        get => Get<double?>(AxialKeys.RatedForce);
        set => Set(AxialKeys.RatedForce, value);
    }

    /// <summary>The travel from free to a catalogue's rating.</summary>
    public double? RatedDeflection
    {
        get => Get<double?>(AxialKeys.RatedDeflection);
        set => Set(AxialKeys.RatedDeflection, value);
    }

    /// <summary>The length at a catalogue's rating.</summary>
    public double? RatedLength
    {
        get => Get<double?>(AxialKeys.RatedLength);
        set => Set(AxialKeys.RatedLength, value);
    }

    /// <summary>For a design: the travel between the working points.</summary>
    public double? Stroke
    {
        get => Get<double?>(AxialKeys.Stroke);
        set => Set(AxialKeys.Stroke, value);
    }
}
