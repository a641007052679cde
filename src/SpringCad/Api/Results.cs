using SpringCad.Checks;
using SpringCad.Types.Compression;
using SpringCad.Types.Extension;
using SpringCad.Types.Torsion;

namespace SpringCad;

/// <summary>
/// The figures of <see cref="Report.Values"/> that programs most often need. One that does not apply is null. A load
/// is a force in N, or a torsion spring's torque in N·mm. A travel is a deflection in mm, or its angle in degrees.
/// </summary>
public sealed class Results
{
    private readonly Verification analysis;

    internal Results(Verification analysis) => this.analysis = analysis;

    /// <summary>The load for each unit of travel. That of a shaped spring or a set is its first.</summary>
    public double Rate => Of(Figures.Rate)!.Value;

    /// <summary>The largest static load, at a factor of safety of 1.</summary>
    public double AllowableLoad => Of(LoadFigures.Forces.Allowable, LoadFigures.Torques.Allowable)!.Value;

    /// <summary>In mm, of round wire.</summary>
    public double? WireDiameter => Of(Figures.WireDiameter);

    /// <summary>In mm, along the radius, of rectangular wire.</summary>
    public double? WireWidth => Of(Figures.WireWidth);

    /// <summary>In mm, along the axis, of rectangular wire.</summary>
    public double? WireHeight => Of(Figures.WireHeight);

    /// <summary>In mm, of the free coil at its widest.</summary>
    public double? OuterDiameter => Of(CompressionFigures.LargestOuterDiameter, Figures.OuterDiameter);

    /// <summary>In mm, of the free coil at its narrowest, which may be in a pigtail.</summary>
    public double? InnerDiameter =>
        Of(CompressionFigures.PigtailInnerDiameter, CompressionFigures.SmallestInnerDiameter, Figures.InnerDiameter);

    /// <summary>The coils that deflect.</summary>
    public double? ActiveCoils => Of(Figures.ActiveCoils);

    /// <summary>The coils from tip to tip, or those of the body between hooks or legs.</summary>
    public double? TotalCoils => Of(CompressionFigures.TotalCoils, Figures.BodyCoils);

    /// <summary>In mm: over the seats, inside the hooks, or over the body of a torsion spring.</summary>
    public double? FreeLength => Of(Figures.FreeLength, Figures.BodyLength);

    /// <summary>In mm, with its coils closed.</summary>
    public double? SolidLength => Of(CompressionFigures.SolidLength);

    /// <summary>In N, that it takes to open an extension spring.</summary>
    public double? InitialTension => Of(ExtensionFigures.InitialTension);

    /// <summary>At the lower working point.</summary>
    public double? MinLoad => Of(Figures.MinForce, TorsionFigures.MinTorque);

    /// <summary>At the higher working point.</summary>
    public double? MaxLoad => Of(Figures.MaxForce, TorsionFigures.MaxTorque);

    /// <summary>From free to the lower working point.</summary>
    public double? MinTravel => Of(Figures.MinDeflection, TorsionFigures.MinAngle);

    /// <summary>From free to the higher working point. That of an overloaded spring is past solid.</summary>
    public double? MaxTravel => Of(Figures.MaxDeflection, TorsionFigures.MaxAngle);

    /// <summary>In MPa, in the coils at the higher working point.</summary>
    public double? MaxStress => Of(Figures.MaxStress);

    /// <summary>In MPa, that the coils may have under a static load.</summary>
    public double? AllowableStress => Of(Figures.AllowableStress);

    /// <summary>
    /// The least factor of safety against a set: of the coils, the hooks, the legs, or any spring of a set.
    /// </summary>
    public double? StaticFactor => Least(CheckKind.StaticFactor);

    /// <summary>
    /// The least factor of safety against fatigue, of those same places and by every check that decides.
    /// </summary>
    public double? FatigueFactor => Least(CheckKind.FatigueFactor);

    /// <summary>In Hz, at which the coils surge.</summary>
    public double? NaturalFrequency => Of(Figures.NaturalFrequency);

    /// <summary>In grams.</summary>
    public double? Mass => Of(Figures.Mass);

    private double? Of(params FigureKind[] kinds) => analysis.Find(kinds)?.Value;

    /// <summary>A factor that is only reported counts only if none is judged, as it decides nothing.</summary>
    private double? Least(CheckKind kind)
    {
        var factors = analysis.AllChecks.Where(finding => finding.Check.Kind == kind).ToList();
        return factors.Where(finding => finding.Limit is not null).Min(finding => finding.Value)
            ?? factors.Min(finding => finding.Value);
    }
}
