using SpringCad.Core.Maths;
using SpringCad.Geometry.Paths;
using SpringCad.Mechanics;
using SpringCad.Springs;

namespace SpringCad.Types.Torsion;

/// <summary>How a torsion spring responds, by the handbook's formulas. Its travel is in degrees.</summary>
internal sealed class TorsionResponse : Response
{
    private readonly TorsionPath layout;
    private readonly double rateOfOneCoil;

    public TorsionResponse(TorsionSpring spring)
        : base(spring)
    {
        Spring = spring;
        layout = new TorsionPath(spring);
        rateOfOneCoil = TorsionFormulas.RateOfOneCoil(spring.Winding, spring.Winding.MeanDiameter);
        Curve = new LinearCurve(rateOfOneCoil / spring.ActiveCoils);
        Body = new CoilBending(spring.Winding);
        if (layout.BendRadius is { } radius)
        {
            var longerArm = Math.Max(spring.LoadArms.First, spring.LoadArms.Second);
            Leg = new LegBending(spring.Winding, radius, longerArm, IsRadial: spring.Legs == Legs.Radial);
        }
    }

    public override TorsionSpring Spring { get; }

    public override LoadCurve Curve { get; }

    public override CoilBending Body { get; }

    /// <summary>The stress where the longer leg is bent. Tangential legs have no such place.</summary>
    public LegBending? Leg { get; }

    public override double? RateAtTips =>
        Spring.CountsLegs ? null : rateOfOneCoil / (Spring.BodyCoils + Spring.LegCoils);

    public bool CanBuild => layout.CanBuild;

    public override IReadOnlyList<WireStress> Places => Leg is null ? [Body] : [Body, Leg];

    public override TorsionTolerances Tolerances => field ??= new(this);

    /// <summary>The coil narrows under load.</summary>
    public override double NarrowestBore => WoundInnerDiameter(Loads.Peak ?? 0);

    /// <summary>
    /// With both legs held, the body surges as a coil under an axial force does. Its mass then moves round the axis,
    /// so the rate is taken as a force for each mm of that movement.
    /// </summary>
    public override double NaturalFrequency
    {
        get
        {
            var perRadian = double.RadiansToDegrees(rateOfOneCoil / Spring.BodyCoils);
            var rate = perRadian / (Winding.MeanDiameter / 2).Squared();
            return CoilFormulas.NaturalFrequency(Winding.Wire, Winding.MeanDiameter, Spring.BodyCoils, rate);
        }
    }

    protected override string Overtravel => "wind the coil too tight for its wire";

    public override Response For(HelicalSpring changed) => new TorsionResponse((TorsionSpring)changed);

    public override double EnergyAt(double load) => load.Squared() / (2 * double.RadiansToDegrees(Rate));

    public override double LengthAt(double travel) => WoundBodyLength(LoadAt(travel));

    public override StressField StressAlong(WirePath path, double load) => new TorsionStressField(this, path, load);

    /// <summary>Gives the turns that the body gains under a torque.</summary>
    public double WindUp(double torque) => torque * Spring.BodyCoils / rateOfOneCoil / 360;

    /// <summary>The wire keeps its length as the body gains turns.</summary>
    public double WoundInnerDiameter(double torque) =>
        Winding.MeanDiameter * Spring.BodyCoils / (Spring.BodyCoils + WindUp(torque)) - Winding.Wire.Section.Width;

    /// <summary>Pitched coils take up the extra turns in their gaps, until they close.</summary>
    public double WoundBodyLength(double torque) =>
        Math.Max(Spring.BodyLength, Winding.CoilHeight * (Spring.BodyCoils + 1 + WindUp(torque)));

    protected override WirePath LayOutFree() => layout.Build();

    protected override WirePath? LayOutLoaded(double travel) =>
        layout.WoundUp(travel, WoundInnerDiameter(LoadAt(travel)));
}
