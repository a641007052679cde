using SpringCad.Core.Materials;
using SpringCad.Core.Units;
using SpringCad.Geometry.Paths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Springs;

/// <summary>What every type of spring has, with each default settled. Its figures are in mm, N and MPa.</summary>
/// <param name="Name">The user's name for the spring.</param>
/// <param name="Display">The units that its messages use.</param>
/// <param name="Wire">The material and its section.</param>
/// <param name="MeanDiameter">The diameter of the wire's centreline.</param>
/// <param name="Hand">The direction of winding.</param>
/// <param name="Duty">What it must stand.</param>
internal sealed record Winding(string Name, Display Display, Wire Wire, double MeanDiameter, Hand Hand, Duty Duty)
{
    /// <summary>Inside a bore of fewer wire diameters than this, the wire all but folds through itself.</summary>
    public const double NarrowestBore = 0.1;

    private const double PrintedGap = 0.3;

    public double? StatedTolerance { get; init; }

    public double? StatedGap { get; init; }

    public Pose Pose { get; init; }

    public ToleranceGrade Grade { get; init; } = ToleranceGrade.Medium;

    public string? Finish { get; init; }

    /// <summary>The user's own text, for the report and the drawing.</summary>
    public string? Remarks { get; init; }

    public TitleBlock Title { get; init; }

    /// <summary>How far its mesh may stray from the true surface.</summary>
    public double Tolerance => StatedTolerance ?? Wire.Thickness / 200;

    /// <summary>The clearance that the model leaves between coils that touch. A printer fuses closer coils.</summary>
    public double CoilGap => StatedGap ?? (Wire.Material.IsPlastic ? PrintedGap : Wire.Thickness / 500);

    /// <summary>Whether the gap is wide enough to measure, and not just what keeps a model's coils apart.</summary>
    public bool HasWideGap => CoilGap > Wire.Thickness / 100;

    /// <summary>There are no fatigue data for plastics.</summary>
    public bool HasFatigueCheck => Duty.Life.IsCycled && !Wire.Material.IsPlastic;

    /// <summary>The share of its stiffness that it keeps at its temperature, if both of those are known.</summary>
    public double? HotShare => 1 - Wire.Material.ModulusFall * (Duty.Temperature - Material.RoomTemperature);

    public double Index => MeanDiameter / Wire.Section.Width;

    public double OuterDiameter => MeanDiameter + Wire.Section.Width;

    public double InnerDiameter => MeanDiameter - Wire.Section.Width;

    /// <summary>What one closed coil adds to a length.</summary>
    public double CoilHeight => Wire.ClosedHeight(MeanDiameter);

    /// <summary>The helix whose coils are just the coil gap apart.</summary>
    public Helix CloseWound => new(MeanDiameter / 2, TouchingPitch(MeanDiameter / 2));

    /// <summary>Gives the pitch at which coils of a radius are just the coil gap apart.</summary>
    public double TouchingPitch(double radius) => Wire.Section.PitchForGap(radius, CoilGap);

    /// <summary>
    /// Gives how much longer than a nominal length some closed coils are, once coiling has thickened them.
    /// </summary>
    public double GainedInCoiling(double coils, double nominal) =>
        Wire.Keystones ? Math.Max(0, (coils + 1) * Wire.SolidHeight(MeanDiameter) - nominal) : 0;

    public Winding WithWire(WireSection section) => this with { Wire = Wire with { Section = section } };

    public Winding WithDuty(Func<Duty, Duty> change) => this with { Duty = change(Duty) };
}
