using SpringCad.Core.Units;
using SpringCad.Springs;

namespace SpringCad.Types.Torsion;

/// <summary>A torsion spring that is loaded the way that winds it up. Its loads are in N·mm.</summary>
/// <param name="Winding">What every spring has.</param>
/// <param name="BodyCoils">The coils from one leg to the other.</param>
/// <param name="Legs">The style of both legs.</param>
internal sealed record TorsionSpring(Winding Winding, double BodyCoils, Legs Legs) : HelicalSpring(Winding)
{
    public override SpringType Type => SpringType.Torsion;

    public override Quantity LoadQuantity => Quantity.Torque;

    public override Quantity TravelQuantity => Quantity.Angle;

    public override Quantity RateQuantity => Quantity.TorsionRate;

    public (double First, double Second) LegLengths { get; init; }

    public override (double First, double Second)? LegsToMeasure => LegLengths;

    /// <summary>How far along each leg the load acts, where the user gave that.</summary>
    public double? LoadRadius { get; init; }

    /// <summary>This is missing for a close-wound spring.</summary>
    public double? Pitch { get; init; }

    /// <summary>The radius of the bend into each leg, where the user chose it.</summary>
    public double? BendRadius { get; init; }

    public double ShorterLeg => Math.Min(LegLengths.First, LegLengths.Second);

    /// <summary>How far along each leg the load acts.</summary>
    public (double First, double Second) LoadArms => (LoadRadius ?? LegLengths.First, LoadRadius ?? LegLengths.Second);

    /// <summary>
    /// EN catalogues leave the legs out, so that method counts them only if told where the load acts.
    /// </summary>
    public bool CountsLegs => !Winding.Duty.IsEn || LoadRadius is not null;

    /// <summary>How much the legs bend, counted as coils.</summary>
    public double LegCoils => TorsionFormulas.LegCoils(Winding.MeanDiameter, LoadArms.First + LoadArms.Second);

    public double CountedLegCoils => CountsLegs ? LegCoils : 0;

    public override bool HasClosedCoils => Pitch is null;

    public override double ActiveCoils => BodyCoils + CountedLegCoils;

    /// <summary>A plastic spring is printed with its coil gaps, but a metal one is wound without them.</summary>
    public double BodyPitch
    {
        get
        {
            var gap = Winding.Wire.Material.IsPlastic ? Winding.CoilGap : 0;
            return Math.Max(Pitch ?? 0, Winding.CoilHeight + gap);
        }
    }

    public override double LengthGainedInCoiling => Winding.GainedInCoiling(BodyCoils, BodyLength);

    public double BodyLength => BodyCoils * BodyPitch + Winding.CoilHeight;

    /// <summary>The angle between the legs that the load closes. It is over 0, and up to 360.</summary>
    public double LegAngle => LegAngleOf(Legs, BodyCoils);

    /// <summary>The way that the load turns the nearer leg, seen from either end.</summary>
    public string LoadDirection => Winding.Hand == Hand.Right ? "anticlockwise" : "clockwise";

    public static double LegAngleOf(Legs legs, double bodyCoils) =>
        360 - CoilFraction.Degrees(bodyCoils - FractionFor(legs, legAngle: 0));

    /// <summary>
    /// Gives the part turn, give or take whole ones, that makes a leg angle. After whole coils, tangential legs point
    /// opposite ways, and bent legs point the same way.
    /// </summary>
    public static double FractionFor(Legs legs, double legAngle) =>
        (legs == Legs.Tangential ? 0.5 : 0) - legAngle / 360;

    public static double UsualLegLength(double meanDiameter) => 2 * meanDiameter;
}
