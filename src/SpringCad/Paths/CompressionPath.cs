using SpringCad.Maths;
using SpringCad.Springs;
using SpringCad.Units;

namespace SpringCad.Paths;

/// <summary>Lays out a compression spring from z = 0 to its free length. The two ends are alike.</summary>
internal sealed class CompressionPath(CompressionSpring spring)
{
    public const double DefaultGrindAngle = 270;

    /// <summary>In wire diameters. Grinding further leaves a feather edge, and then no tip at all.</summary>
    private const double ThinnestTip = 0.05;

    /// <summary>In wire diameters. A steep spring gets a shorter blend, so that its ends still look closed.</summary>
    private const double WidestTipGap = 0.25;

    /// <summary>In turns.</summary>
    private const double ShortestBlend = 0.1, LongestBlend = 0.5;

    private readonly double d = spring.Winding.Wire.Diameter;
    private readonly double radius = spring.Winding.MeanDiameter / 2;
    private readonly double closedPitch = Helix.CloseWound(spring.Winding).Pitch;
    private readonly Display show = spring.Winding.Display;

    /// <summary>The free length of the model with every coil closed.</summary>
    public double ShortestLength => LengthAt(closedPitch, GrindAngle);

    /// <summary>The arc of each ground flat, in degrees.</summary>
    public double FlatAngle => GrindAngle ?? FlatAngleFrom(0, Pitch(null));

    /// <summary>Open coils climb out of the plane long before 270°, so by default they are ground to the middle of the wire.</summary>
    private double? GrindAngle => spring.GrindAngle ?? (spring.IsClosed ? UsualGrindAngle : null);

    /// <summary>Less than the default where a wide coil gap, as for printing, would leave a tip under a tenth of the wire.</summary>
    private double UsualGrindAngle => Math.Min(DefaultGrindAngle, Math.Floor(360 * (CosHelixAngle(closedPitch) - 0.1) * d / closedPitch));

    private double FreeLength => spring.FreeLength ?? throw new SpringInputException(
        "a model needs a length: give free_length or pitch, or a working load to size the spring for", "free_length");

    /// <summary>The free length must reach <see cref="ShortestLength"/>.</summary>
    public WirePath Build()
    {
        var pitch = Pitch(GrindAngle);
        if (spring.IsGround && GrindAngle is { } angle && !CanGrind(angle))
        {
            throw new SpringInputException(
                $"a grind_angle of {show.Show(angle, Quantity.Angle)} would grind the tip of the wire away; "
                + $"use a grind_angle of at most {show.AtMost(Numerics.Boundary(0, angle, CanGrind), Quantity.Angle)}",
                "grind_angle");
        }

        if (!CanBend(pitch))
        {
            var longest = LengthAt(Numerics.Boundary(closedPitch, pitch, CanBend), GrindAngle);
            throw new SpringInputException(
                $"a free_length of {show.Length(FreeLength)} is too steep to bend into closed ends; "
                + $"use at most {show.AtMost(longest, Quantity.Length)}, or more coils",
                "free_length");
        }

        var coil = new Coil(spring.TotalCoils, new TurnProfile(radius), Height(StartHeight(pitch, GrindAngle), pitch));
        return new WirePath([coil], d / 2, spring.IsGround ? new Grinding(0, FreeLength) : null);
    }

    /// <summary>The same coils, closed evenly. They keep their diameter.</summary>
    public WirePath Compressed(double travel) => new CompressionPath(spring with { FreeLength = LengthAfter(travel) }).Build();

    /// <summary>It stops at the solid length, or sooner where the model's coils are a gap apart.</summary>
    public double LengthAfter(double travel) => Math.Max(FreeLength - travel, Math.Max(spring.SolidLength, ShortestLength));

    /// <summary>The model's active pitch. The handbooks' nominal pitches round the ends off in different ways.</summary>
    private double Pitch(double? grindAngle) =>
        Numerics.Boundary(closedPitch, 2 * FreeLength / spring.ActiveCoils, pitch => LengthAt(pitch, grindAngle) <= FreeLength);

    private double LengthAt(double pitch, double? grindAngle) =>
        2 * StartHeight(pitch, grindAngle) + Height(0, pitch).At(spring.TotalCoils).Value;

    /// <summary>
    /// Where the centreline starts, so that the underside of the wire meets z = 0 at the tip, or where the flat runs out.
    /// </summary>
    private double StartHeight(double pitch, double? grindAngle) =>
        !spring.IsGround ? -Underside(pitch, 0) : grindAngle is { } angle ? -Underside(pitch, angle / 360) : 0;

    private double FlatAngleFrom(double startHeight, double pitch) =>
        360 * Numerics.Boundary(0, 1, turn => startHeight + Underside(pitch, turn) < 0);

    /// <summary>The height of the section's lowest point, above the start of the centreline.</summary>
    private double Underside(double pitch, double turn)
    {
        var (rise, slope) = Height(0, pitch).At(turn);
        return rise - d / 2 * CosHelixAngle(slope);
    }

    private double CosHelixAngle(double pitch) => Math.Tau * radius / double.Hypot(Math.Tau * radius, pitch);

    private TurnProfile Height(double start, double pitch)
    {
        if (!spring.IsClosed)
        {
            return new TurnProfile(start, pitch);
        }

        double change = pitch - closedPitch, width = BlendWidth(pitch);
        return new TurnProfile(start, closedPitch, new Blend(1, change, width), new Blend(spring.TotalCoils - 1, -change, width));
    }

    private double BlendWidth(double pitch)
    {
        var forTipGap = WidestTipGap * d / (TurnProfile.CornerOffset * Math.Abs(pitch - closedPitch));
        return Math.Min(spring.ActiveCoils / 2, Math.Clamp(forTipGap, ShortestBlend, LongestBlend));
    }

    private bool CanGrind(double angle)
    {
        var pitch = Pitch(angle);
        var tip = StartHeight(pitch, angle) - Underside(pitch, 0);
        return tip >= ThinnestTip * d && 2 * angle / 360 < 0.9 * spring.TotalCoils;
    }

    private bool CanBend(double pitch)
    {
        if (!spring.IsClosed)
        {
            return true;
        }

        var width = BlendWidth(pitch);
        var height = Height(0, pitch);
        return Enumerable.Range(0, 65).Select(i => Math.Pow(i / 64.0, 2)).All(x =>
        {
            // On a cylinder, curvature has one part round the axis and one within the surface.
            var cos = CosHelixAngle(height.At(1 + (x - 0.5) * width).Slope);
            var pitchGrowth = (pitch - closedPitch) * 6 * x * (1 - x) / width;
            return d / 2 * double.Hypot(
                cos * cos / radius, pitchGrowth * cos.Cubed() / (Math.Tau * radius).Squared()) <= PathPiece.TightestBend;
        });
    }
}
