using SpringCad.Types.Torsion;
using SpringCad.Vocabulary;

namespace SpringCad;

/// <summary>
/// A torsion spring, in N·mm and degrees. It needs the wire, one coil diameter, and the body coils, body length
/// or rate.
/// </summary>
public sealed class TorsionSpec() : SpringSpec(SpringType.Torsion)
{
    /// <summary>From one leg to the other.</summary>
    public double? BodyCoils
    {
        get => Get<double?>(Keys.BodyCoils);
        set => Set(Keys.BodyCoils, value);
    }

    /// <summary>Over the coils, in place of their count.</summary>
    public double? BodyLength
    {
        get => Get<double?>(TorsionKeys.BodyLength);
        set => Set(TorsionKeys.BodyLength, value);
    }

    /// <summary>In N·mm a degree. It sets the coils, or is checked against them.</summary>
    public double? Rate
    {
        get => Get<double?>(TorsionKeys.Rate);
        set => Set(TorsionKeys.Rate, value);
    }

    /// <summary>Left out, the spring is close-wound.</summary>
    public double? Pitch
    {
        get => Get<double?>(TorsionKeys.Pitch);
        set => Set(TorsionKeys.Pitch, value);
    }

    /// <summary>Tangential, unless given.</summary>
    public Legs? Legs
    {
        get => Get<Legs?>(TorsionKeys.Legs);
        set => Set(TorsionKeys.Legs, value);
    }

    /// <summary>From the coil to the tip of each leg.</summary>
    public double? LegLength
    {
        get => Get<double?>(TorsionKeys.LegLength);
        set => Set(TorsionKeys.LegLength, value);
    }

    /// <summary>Of the bottom leg.</summary>
    public double? Leg1Length
    {
        get => Get<double?>(TorsionKeys.Leg1Length);
        set => Set(TorsionKeys.Leg1Length, value);
    }

    /// <summary>Of the top leg.</summary>
    public double? Leg2Length
    {
        get => Get<double?>(TorsionKeys.Leg2Length);
        set => Set(TorsionKeys.Leg2Length, value);
    }

    /// <summary>The free angle that the load closes. It adds its fraction to whole coils.</summary>
    public double? LegAngle
    {
        get => Get<double?>(TorsionKeys.LegAngle);
        set => Set(TorsionKeys.LegAngle, value);
    }

    /// <summary>The part turn past whole coils, in degrees, in place of the leg angle.</summary>
    public double? LegPosition
    {
        get => Get<double?>(TorsionKeys.LegPosition);
        set => Set(TorsionKeys.LegPosition, value);
    }

    /// <summary>How far along each leg the load acts.</summary>
    public double? LoadRadius
    {
        get => Get<double?>(TorsionKeys.LoadRadius);
        set => Set(TorsionKeys.LoadRadius, value);
    }

    /// <summary>Of the wire's centre, where a radial or axial leg is bent.</summary>
    public double? BendRadius
    {
        get => Get<double?>(Keys.BendRadius);
        set => Set(Keys.BendRadius, value);
    }

    /// <summary>The torque at the first working point.</summary>
    public double? MinTorque
    {
        get => Get<double?>(TorsionKeys.MinTorque);
        set => Set(TorsionKeys.MinTorque, value);
    }

    /// <summary>The turn from free to the first working point.</summary>
    public double? MinAngle
    {
        get => Get<double?>(TorsionKeys.MinAngle);
        set => Set(TorsionKeys.MinAngle, value);
    }

    /// <summary>The torque at the second working point.</summary>
    public double? MaxTorque
    {
        get => Get<double?>(TorsionKeys.MaxTorque);
        set => Set(TorsionKeys.MaxTorque, value);
    }

    /// <summary>The turn from free to the second working point.</summary>
    public double? MaxAngle
    {
        get => Get<double?>(TorsionKeys.MaxAngle);
        set => Set(TorsionKeys.MaxAngle, value);
    }

    /// <summary>The most that a catalogue says the spring can take. It is not judged as a working load.</summary>
    public double? RatedTorque
    {
        get => Get<double?>(TorsionKeys.RatedTorque);
        set => Set(TorsionKeys.RatedTorque, value);
    }

    /// <summary>The turn from free to a catalogue's rating.</summary>
    public double? RatedAngle
    {
        get => Get<double?>(TorsionKeys.RatedAngle);
        set => Set(TorsionKeys.RatedAngle, value);
    }

    /// <summary>For a design: the turn between the working points.</summary>
    public double? Stroke
    {
        get => Get<double?>(TorsionKeys.Stroke);
        set => Set(TorsionKeys.Stroke, value);
    }
}
