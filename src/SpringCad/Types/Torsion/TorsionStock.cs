using SpringCad.Core.Text;
using SpringCad.Springs;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Torsion;

/// <summary>How torsion springs are compared in a search of stock.</summary>
internal sealed class TorsionStock : StockRules
{
    public override PointKeys Min { get; } = new(TorsionKeys.MinTorque, TorsionKeys.MinAngle);

    public override PointKeys Max { get; } = new(TorsionKeys.MaxTorque, TorsionKeys.MaxAngle);

    public override PointKeys Rated { get; } = new(TorsionKeys.RatedTorque, TorsionKeys.RatedAngle);

    public override NumberKey Length => TorsionKeys.BodyLength;

    public override Key[] Mounting => [TorsionKeys.LoadRadius];

    public override Key[] TravelKeys => [];

    public override StockChoice[] Choices =>
        [new(TorsionKeys.Legs, spring => Own(spring).Legs.Word(), MayDiffer: false)];

    protected override StockSize[] OwnSizes =>
        [
            new(Length, SizeRole.Stiffness, spring => Own(spring).BodyLength) { IsMain = true },
            new(Keys.BodyCoils, SizeRole.Stiffness, spring => Own(spring).BodyCoils),
            new(TorsionKeys.Pitch, SizeRole.Detail, spring => Own(spring).BodyPitch),
            new(TorsionKeys.LegLength, SizeRole.Cuttable, spring => Own(spring).ShorterLeg),
            new(TorsionKeys.Leg1Length, SizeRole.Cuttable, spring => Own(spring).LegLengths.First),
            new(TorsionKeys.Leg2Length, SizeRole.Cuttable, spring => Own(spring).LegLengths.Second),
            new(TorsionKeys.LegAngle, SizeRole.EndAngle, spring => Own(spring).LegAngle) { IsMain = true },
            new(TorsionKeys.LegPosition, SizeRole.EndAngle, spring => CoilFraction.Degrees(Own(spring).BodyCoils)),
        ];

    public override RequiredTravel Travel(KeyValues values) => TorsionSizing.TravelOf(values);

    public override double WantedRate(Sizing sizing, double startingLoad) => ((TorsionSizing)sizing).Rate;

    public override (Key Key, object? Value)[] Pinned(HelicalSpring spring) =>
        [(Keys.BodyCoils, Own(spring).BodyCoils), (TorsionKeys.Rate, spring.StatedRate)];

    private static TorsionSpring Own(HelicalSpring spring) => (TorsionSpring)spring;
}
