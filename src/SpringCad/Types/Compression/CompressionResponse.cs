using SpringCad.Core.Maths;
using SpringCad.Geometry.Paths;
using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Types.Axial;

namespace SpringCad.Types.Compression;

/// <summary>How a compression spring responds, by the handbook's formulas for a cylinder of one pitch.</summary>
internal class CompressionResponse(CompressionSpring spring, LoadCurve curve) : Response(spring)
{
    public override CompressionSpring Spring { get; } = spring;

    public override LoadCurve Curve => curve;

    public override CoilShear Body => field ??= new CoilShear(Winding);

    public override CompressionTolerances Tolerances => field ??= new(this);

    public AxialLaw Law => new(Curve, Spring.FreeLength, AxialLaw.Shortens);

    /// <summary>Lays out its wire, and knows how short the model can be.</summary>
    public CompressionPath Layout => field ??= new CompressionPath(Spring, Coils());

    public override double? SolidTravel => Spring.FreeLength - Spring.SolidLength;

    public override double? SolidLoad => SolidTravel * Rate;

    public override double? BucklingTravel => Buckling.CriticalDeflection(Spring);

    /// <summary>With one end free, the coils are a quarter of a wave long, and not half of one.</summary>
    public override double NaturalFrequency =>
        CoilFormulas.NaturalFrequency(Winding.Wire, Spring.AverageDiameter, Spring.ActiveCoils, Rate)
        / (Spring.Seating == Seating.FixedFree ? 2 : 1);

    /// <summary>The coils widen as they close, because the wire keeps its length.</summary>
    public double? SolidOuterDiameter
    {
        get
        {
            if (Spring.WidestPitch is not { } pitch)
            {
                return null;
            }

            var section = Winding.Wire.Section;
            var growth = Math.Max(0, pitch.Squared() - section.Height.Squared()) / Math.PI.Squared();
            return Math.Sqrt(Spring.Taper.Largest.Squared() + growth) + section.Width;
        }
    }

    public override double WidestOuter => SolidOuterDiameter ?? Spring.FreeOuter;

    /// <summary>
    /// The travel to keep in hand between the highest working point and solid. The US handbooks keep 15 % of the
    /// stroke. EN 13906-1 keeps a gap for each coil, and half as much again when the spring is cycled.
    /// For hot-coiled bar it keeps 2 % of the outer diameter for each coil.
    /// </summary>
    public double ClashReserve
    {
        get
        {
            if (!Duty.IsEn)
            {
                return 0.15 * (PeakTravel - TravelAt(Loads.Trough));
            }

            // The standard is for round wire, so rectangular wire keeps what that of the same area would.
            var d = Winding.Wire.Diameter;
            if (Winding.Wire.Material.IsHotCoiled)
            {
                return 0.02 * Spring.ActiveCoils * (Spring.AverageDiameter + d);
            }

            var meanSquare = Spring.Taper.Average(diameter => diameter.Squared());
            var reserve = Spring.ActiveCoils * (0.0015 * meanSquare / d + 0.1 * d);
            return Duty.IsDynamic ? 1.5 * reserve : reserve;
        }
    }

    /// <summary>How far a spring that has a length can be pressed within its allowable at solid.</summary>
    public double SafeTravel =>
        TravelAt(Numerics.Bisect(0, SolidLoad!.Value, force => Body.Static(force) <= Body.SolidAllowable));

    /// <summary>The solid length if the wire is as thick as its tolerance allows.</summary>
    public double ThickestSolidLength => Spring.SolidLength * (1 + (Tolerances.Wire ?? 0) / Winding.Wire.Diameter);

    /// <summary>The travel that keeps the clash reserve, and that keeps the thickest wire from going solid.</summary>
    public double TravelInHand => Math.Max(ClashReserve, ThickestSolidLength - Spring.SolidLength);

    /// <summary>
    /// Whether the maker must press it solid. The en allowables assume that, so by that method it is needed wherever
    /// the stress at solid is over what the us method allows a spring that is not preset.
    /// </summary>
    public override bool NeedsPresetting
    {
        get
        {
            if (Duty.SetRemoved || !Duty.IsEn || SolidLoad is not { } solid)
            {
                return Duty.SetRemoved;
            }

            var unset = Winding.WithDuty(duty => duty with { Method = DesignMethod.Us, StatedAllowable = null });
            return (Body with { Winding = unset }).StaticSafety(solid) < 1;
        }
    }

    /// <summary>The shortest free length that keeps the clash reserve, or null if there are no loads.</summary>
    public virtual double? LengthForLoads => Spring.SolidLength + Loads.Peak / Rate + TravelInHand;

    public static CompressionResponse Of(CompressionSpring spring)
    {
        if (spring is ShapedSpring shaped)
        {
            return new ShapedResponse(shaped);
        }

        var rateOfOneCoil = CoilFormulas.RateOfOneCoil(spring.Winding.Wire, spring.Winding.MeanDiameter);
        return new CompressionResponse(spring, new LinearCurve(rateOfOneCoil / spring.ActiveCoils));
    }

    public override Response For(HelicalSpring changed) => Of((CompressionSpring)changed);

    /// <summary>Gives the same spring at another free length. Its zones keep the proportions of their gaps.</summary>
    public CompressionResponse WithLength(double? freeLength) => Of(Spring with { FreeLength = freeLength });

    public override double LengthAt(double travel) => Math.Max(Spring.SolidLength, Spring.FreeLength!.Value - travel);

    public override double ModelLengthAt(double travel) => Layout.LengthAfter(travel);

    public override StressField StressAlong(WirePath path, double load) => new CompressionStressField(this, path, load);

    /// <summary>Gives the diameter and the static stress of the coil at a turn of the active coils.</summary>
    public virtual (double Diameter, double Stress) CoilAt(double turn, double load) =>
        (Winding.MeanDiameter, Body.Static(load));

    protected virtual CoilLayout Coils() => new UniformLayout(Spring);

    protected override WirePath LayOutFree()
    {
        Layout.RequireTipGap();
        return Layout.Build();
    }

    /// <summary>The coils keep their diameters, and they stop at solid.</summary>
    protected override WirePath LayOutLoaded(double travel) => WithLength(Layout.LengthAfter(travel)).Layout.Build();
}
