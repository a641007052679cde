using SpringCad.Core.Maths;
using SpringCad.Springs;

namespace SpringCad.Mechanics;

/// <summary>
/// What a maker is asked to hold, each as ± in mm, N, N·mm or degrees. A figure is null where its source does not
/// reach this spring, or where it would be as large as what it holds.
/// </summary>
internal abstract class Tolerances(Response response)
{
    /// <summary>The standards are for cylindrical coils of cold-coiled round wire, of these sizes.</summary>
    public bool AreStandard =>
        response.Spring.IsUniform
        && HasStandardWire
        && IsWithin(WireDiameter, 0.07, 16)
        && IsWithin(Winding.Index, 4, 20)
        && Winding.MeanDiameter <= 200;

    public double? Wire => HasStandardWire ? ToleranceTables.Wire(Winding.Wire) : null;

    public double? Diameter => AreStandard ? StandardDiameter : null;

    /// <summary>
    /// A coil outside the standards still varies, so for its fit it takes the tolerance of the nearest coil inside
    /// them. A printed coil varies as its printer does, which is not known here.
    /// </summary>
    public double LikelyDiameter => IsPrinted ? 0 : StandardDiameter;

    /// <summary>Nothing is known of how the loads of a shaped or a printed spring vary.</summary>
    public bool HasLikelyLoad => response.Spring.IsUniform && !IsPrinted;

    public virtual double? FreeLength => null;

    /// <summary>The standards call this Q.</summary>
    public double GradeFactor =>
        Winding.Grade switch
        {
            ToleranceGrade.Fine => 0.63,
            ToleranceGrade.Medium => 1,
            _ => 1.6,
        };

    /// <summary>The standard for the wire, which differs for stainless steel.</summary>
    protected string WireStandard => Winding.Wire.Material.IsStainless ? "EN 10270-3" : "EN 10270-1";

    /// <summary>The angle between two legs follows DIN 2194. That between two hooks scatters alike.</summary>
    public double? EndAngle
    {
        get
        {
            var scatter = 2.4 * GradeFactor * Math.Pow(ActiveCoils, 0.76) * Math.Sqrt(Winding.Index);
            return AreStandard ? Under(LargestEndAngle, scatter) : null;
        }
    }

    /// <summary>Whether a coil at the limit of its diameter would bind on the rod or in the hole.</summary>
    public bool MayBind =>
        response.WidestOuter + Diameter > Winding.Duty.HoleDiameter
        || response.NarrowestBore - Diameter < Winding.Duty.RodDiameter;

    /// <summary>Where the tolerances come from, in sentences for the drawing.</summary>
    public string Sources
    {
        get
        {
            if (IsPrinted)
            {
                return "The tolerances are the printer's.";
            }

            if (AreStandard)
            {
                return StandardSources;
            }

            var reason = response.Spring.IsUniform
                ? "This spring is outside the range of the spring standards."
                : "The spring standards are for cylindrical springs of one pitch.";
            reason = Winding.Wire.Section.IsRound ? reason : "The spring standards are for round wire.";
            var wire = Wire is null ? "" : $" The wire follows {WireStandard}.";
            var lengths = HasGeneralLengths ? " Lengths follow ISO 2768-1." : "";
            return reason + wire + lengths;
        }
    }

    protected Winding Winding => response.Winding;

    protected double WireDiameter => Winding.Wire.Diameter;

    protected double ActiveCoils => response.Spring.ActiveCoils;

    protected virtual double StandardDiameter =>
        ToleranceTables.CoilDiameter(LargestMean, LargestMean / Winding.Wire.Section.Width, Winding.Grade);

    /// <summary>Hooks look the same after half a turn, so a wider tolerance than this would hold nothing.</summary>
    protected virtual double LargestEndAngle => 45;

    /// <summary>Whether it has hooks or legs, whose lengths take general tolerances.</summary>
    protected virtual bool HasGeneralLengths => true;

    protected abstract string StandardSources { get; }

    private double LargestMean => response.Spring.Taper.Largest;

    private bool HasStandardWire => Winding.Wire.Section.IsRound && !IsPrinted && !Winding.Wire.Material.IsHotCoiled;

    private bool IsPrinted => Winding.Wire.Material.IsPlastic;

    /// <summary>Gives the general tolerance, for the lengths that the spring standards leave open.</summary>
    public double? Length(double nominal) => IsPrinted ? null : ToleranceTables.Length(nominal, Winding.Grade);

    /// <summary>Gives how far a load varies between springs, even if that is more than the load.</summary>
    public double? LoadScatter(double load) => AreStandard ? StandardLoad(load) : null;

    /// <summary>Gives how far a load varies by the standard's formula, even for a coil outside its range.</summary>
    public double LikelyLoad(double load) => StandardLoad(load);

    public double? Load(double load) => LoadScatter(load) is { } scatter ? Under(load, scatter) : null;

    protected static double? Under(double limit, double tolerance) => tolerance < limit ? tolerance : null;

    protected abstract double StandardLoad(double load);

    private static bool IsWithin(double value, double least, double most) =>
        value.IsAtLeast(least) && most.IsAtLeast(value);
}
