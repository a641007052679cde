using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Torsion;

/// <summary>Completes a torsion spring for a search, by giving it legs.</summary>
/// <param name="Loads">The working torques.</param>
/// <param name="Rate">The rate that is wanted, in N·mm a degree.</param>
/// <param name="Pattern">The style of the legs, and what the user gave of the pitch, bend and load radius.</param>
/// <param name="LegLengths">The length of each leg, where the user gave it.</param>
internal sealed record TorsionSizing(
    WorkingLoads Loads,
    double Rate,
    TorsionSpring Pattern,
    (double? First, double? Second) LegLengths
) : Sizing(Loads)
{
    public override bool HasClosedCoils => Pattern.HasClosedCoils;

    protected override string LengthNoun => "a body length";

    public static TorsionSizing For(KeyValues values, Winding winding)
    {
        var travel = TravelOf(values);
        var (loads, rateFor) = travel.Settle(values);
        var rate = rateFor(0);
        RequiredTravel.RequireAgreement(values, TorsionKeys.MinAngle, travel.ToMin, loads.Min / rate);
        RequiredTravel.RequireAgreement(values, TorsionKeys.MaxAngle, travel.ToMax, loads.Max / rate);

        var pattern = new TorsionSpring(winding, BodyCoils: 0, TorsionResolver.LegsOf(values))
        {
            LoadRadius = values[TorsionKeys.LoadRadius],
            Pitch = values[TorsionKeys.Pitch],
            BendRadius = values[Keys.BendRadius],
        };
        var first = values[TorsionKeys.Leg1Length] ?? values[TorsionKeys.LegLength];
        var second = values[TorsionKeys.Leg2Length] ?? values[TorsionKeys.LegLength];
        return new TorsionSizing(loads, rate, pattern, (first, second))
        {
            CoilFraction = TorsionResolver.LegAngle(values, pattern.Legs).Fraction(values),
        };
    }

    public static RequiredTravel TravelOf(KeyValues values)
    {
        var (minAngle, maxAngle) = (values[TorsionKeys.MinAngle], values[TorsionKeys.MaxAngle]);
        return new RequiredTravel(values[TorsionKeys.Stroke] ?? (maxAngle - minAngle), minAngle, maxAngle);
    }

    public override bool GainsFromPresetting(Duty duty) => true;

    public override Sizing AtRoomTemperature(double hotShare) =>
        this with
        {
            Loads = Loads.Times(1 / hotShare),
            Rate = Rate / hotShare,
        };

    public override (double Active, double FromEnds) Coils(Winding winding, double meanDiameter)
    {
        var legs = LegsOn(meanDiameter);
        var arms = LoadRadiusOn(winding, legs) is { } radius ? 2 * radius : legs.First + legs.Second;
        var active = TorsionFormulas.RateOfOneCoil(winding, meanDiameter) / Rate;
        return (active, TorsionFormulas.LegCoils(meanDiameter, arms));
    }

    public override Response? Make(Winding winding, double coils)
    {
        if (Pattern.Pitch < winding.CoilHeight)
        {
            return null;
        }

        var legs = LegsOn(winding.MeanDiameter);
        var spring = Pattern with
        {
            Winding = winding,
            BodyCoils = coils,
            Loads = Loads,
            LegLengths = legs,
            LoadRadius = LoadRadiusOn(winding, legs),
        };
        var response = new TorsionResponse(spring);
        return response.CanBuild ? response : null;
    }

    public override double WireLength(HelicalSpring spring)
    {
        var torsion = (TorsionSpring)spring;
        var inBody = Math.PI * spring.Winding.MeanDiameter * torsion.BodyCoils;
        return inBody + torsion.LegLengths.First + torsion.LegLengths.Second;
    }

    public override double Length(HelicalSpring spring) => ((TorsionSpring)spring).BodyLength;

    public override (Key Key, object? Value)[] ChosenKeys(HelicalSpring spring)
    {
        var torsion = (TorsionSpring)spring;
        var (first, second) = torsion.LegLengths;
        (Key, object?)[] legs =
            first == second
                ? [(TorsionKeys.LegLength, first)]
                : [(TorsionKeys.Leg1Length, first), (TorsionKeys.Leg2Length, second)];
        return [(Keys.BodyCoils, torsion.BodyCoils), (TorsionKeys.LoadRadius, torsion.LoadRadius), .. legs];
    }

    /// <summary>
    /// A design always counts the legs, and says where it takes the load to act: at the end of the shorter leg. Only
    /// the us method can count unlike legs to their own tips, which it does with no load radius.
    /// </summary>
    private double? LoadRadiusOn(Winding winding, (double First, double Second) legs)
    {
        var isAtOwnTips = legs.First != legs.Second && !winding.Duty.IsEn;
        return Pattern.LoadRadius ?? (isAtOwnTips ? null : Math.Min(legs.First, legs.Second));
    }

    private (double First, double Second) LegsOn(double meanDiameter)
    {
        var usual = Math.Max(TorsionSpring.UsualLegLength(meanDiameter), Pattern.LoadRadius ?? 0);
        return (LegLengths.First ?? usual, LegLengths.Second ?? usual);
    }
}
