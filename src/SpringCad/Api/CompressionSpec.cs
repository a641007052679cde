using SpringCad.Types.Compression;

namespace SpringCad;

/// <summary>
/// A compression spring. It needs the wire, one coil diameter, and the active coils, total coils or rate. A solid
/// length, or a pitch and a free length, also gives the coils. With only a free length, they are estimated.
/// </summary>
public sealed class CompressionSpec() : AxialSpec(SpringType.Compression)
{
    /// <summary>From tip to tip.</summary>
    public double? TotalCoils
    {
        get => Get<double?>(CompressionKeys.TotalCoils);
        set => Set(CompressionKeys.TotalCoils, value);
    }

    /// <summary>With no load. Left out, it is the shortest that suits the loads.</summary>
    public double? FreeLength
    {
        get => Get<double?>(CompressionKeys.FreeLength);
        set => Set(CompressionKeys.FreeLength, value);
    }

    /// <summary>From one active coil to the next. It gives the free length, or with that, the coils.</summary>
    public double? Pitch
    {
        get => Get<double?>(CompressionKeys.Pitch);
        set => Set(CompressionKeys.Pitch, value);
    }

    /// <summary>With every coil closed. It sets the coils, or is checked against them.</summary>
    public double? SolidLength
    {
        get => Get<double?>(CompressionKeys.SolidLength);
        set => Set(CompressionKeys.SolidLength, value);
    }

    /// <summary>Squared and ground, unless given.</summary>
    public CompressionEnds? Ends
    {
        get => Get<CompressionEnds?>(CompressionKeys.Ends);
        set => Set(CompressionKeys.Ends, value);
    }

    /// <summary>The end at z = 0, where it is not as <see cref="Ends"/> says.</summary>
    public CompressionEnds? BottomEnd
    {
        get => Get<CompressionEnds?>(CompressionKeys.BottomEnd);
        set => Set(CompressionKeys.BottomEnd, value);
    }

    /// <summary>The other end, where it is not as <see cref="Ends"/> says.</summary>
    public CompressionEnds? TopEnd
    {
        get => Get<CompressionEnds?>(CompressionKeys.TopEnd);
        set => Set(CompressionKeys.TopEnd, value);
    }

    /// <summary>The coils at the bottom that do not deflect.</summary>
    public double? BottomDeadCoils
    {
        get => Get<double?>(CompressionKeys.BottomDeadCoils);
        set => Set(CompressionKeys.BottomDeadCoils, value);
    }

    /// <summary>The coils at the top that do not deflect.</summary>
    public double? TopDeadCoils
    {
        get => Get<double?>(CompressionKeys.TopDeadCoils);
        set => Set(CompressionKeys.TopDeadCoils, value);
    }

    /// <summary>The gap between the tip of a squared end and the next coil.</summary>
    public double? TipGap
    {
        get => Get<double?>(CompressionKeys.TipGap);
        set => Set(CompressionKeys.TipGap, value);
    }

    /// <summary>The inner diameter that a pigtail winds in to.</summary>
    public double? PigtailInnerDiameter
    {
        get => Get<double?>(CompressionKeys.PigtailInnerDiameter);
        set => Set(CompressionKeys.PigtailInnerDiameter, value);
    }

    /// <summary>The arc of each ground flat, in degrees.</summary>
    public double? GrindAngle
    {
        get => Get<double?>(CompressionKeys.GrindAngle);
        set => Set(CompressionKeys.GrindAngle, value);
    }

    /// <summary>How the ends are held.</summary>
    public Seating? Seating
    {
        get => Get<Seating?>(CompressionKeys.Seating);
        set => Set(CompressionKeys.Seating, value);
    }

    /// <summary>For a design: the longest that fits when solid.</summary>
    public double? MaxSolidLength
    {
        get => Get<double?>(CompressionKeys.MaxSolidLength);
        set => Set(CompressionKeys.MaxSolidLength, value);
    }

    /// <summary>For a cone. The other diameters are then the bottom's.</summary>
    public double? TopMeanDiameter
    {
        get => Get<double?>(CompressionKeys.TopMeanDiameter);
        set => Set(CompressionKeys.TopMeanDiameter, value);
    }

    /// <summary>For a barrel or an hourglass.</summary>
    public double? MiddleMeanDiameter
    {
        get => Get<double?>(CompressionKeys.MiddleMeanDiameter);
        set => Set(CompressionKeys.MiddleMeanDiameter, value);
    }

    /// <summary>
    /// Active coils at a pitch, from the bottom up, as in "3@4.0 5@7.0". They set the coils and the length.
    /// </summary>
    public string? Zones
    {
        get => Get<string?>(CompressionKeys.Zones);
        set => Set(CompressionKeys.Zones, value);
    }
}
