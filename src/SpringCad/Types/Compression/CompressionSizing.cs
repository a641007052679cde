using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Types.Axial;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Compression;

/// <summary>Completes a compression spring for a search, by choosing its free length.</summary>
internal record CompressionSizing(WorkingLoads Loads, double Rate, EndPair Ends, Seating Seating) : Sizing(Loads)
{
    /// <summary>Nobody grinds wire that is thinner than this many mm.</summary>
    private const double ThinnestGround = 0.5;

    private static readonly Key[] EndStyleKeys =
    [
        CompressionKeys.Ends,
        CompressionKeys.BottomEnd,
        CompressionKeys.TopEnd,
        CompressionKeys.GrindAngle,
    ];

    public LengthAtForce? Anchor { get; init; }

    /// <summary>Whether the user chose the ends, or asked for a flat on them.</summary>
    public bool AreEndsStated { get; init; }

    public bool IsSeatingAssumed { get; init; }

    public override bool HasClosedCoils => false;

    /// <summary>A length is not rounded up past this.</summary>
    public double? LongestLength { get; init; }

    public override Measurement[] Measurements =>
        [
            .. base.Measurements,
            new(CompressionKeys.MaxSolidLength, "a solid length", IsCeiling: true, response =>
                ((CompressionResponse)response).ThickestSolidLength
            )
            {
                HasTolerance = true,
            },
        ];

    public static CompressionSizing For(KeyValues values)
    {
        var required = new AxialRequirements(values, CompressionKeys.FreeLength, AxialLaw.Shortens);
        var (loads, rateFor) = required.Travel.Settle(values);
        var rate = rateFor(0);
        required.RequireAgreement(loads, new LinearCurve(rate));

        var ends = EndResolver.Stated(values);
        var sizing = new CompressionSizing(loads, rate, ends, values.OrDefault(CompressionKeys.Seating))
        {
            Anchor = required.Anchor(loads),
            LongestLength = values[Keys.MaxFreeLength],
            AreEndsStated =
                ends.Bottom.Style != ends.Top.Style || EndStyleKeys.Any(key => values.ValueOf(key) is not null),
            IsSeatingAssumed = values.Find(CompressionKeys.Seating) is null,
        };
        var (top, middle) = (values[CompressionKeys.TopMeanDiameter], values[CompressionKeys.MiddleMeanDiameter]);
        return top is null && middle is null ? sizing : new ShapedSizing(sizing, top, middle);
    }

    public override bool GainsFromPresetting(Duty duty) => !duty.IsEn;

    public override Sizing AtRoomTemperature(double hotShare) =>
        this with
        {
            Loads = Loads.Times(1 / hotShare),
            Rate = Rate / hotShare,
            Anchor = Anchor?.Times(1 / hotShare),
        };

    public override (double Active, double FromEnds) Coils(Winding winding, double meanDiameter) =>
        (CoilFormulas.RateOfOneCoil(winding.Wire, meanDiameter) / Rate, 0);

    public override Response? Make(Winding winding, double coils)
    {
        var spring = Unsized(winding, coils, isCylinder: true);
        if (Pigtails.Fault(spring) is not null)
        {
            return null;
        }

        var unsized = CompressionResponse.Of(spring);
        return Sized(unsized, Math.Max(unsized.LengthForLoads!.Value, LengthAtTolerances(unsized)));
    }

    public override double LeastWire(Winding winding, double meanDiameter, double coils) =>
        base.LeastWire(winding, meanDiameter, coils + Ends.OnCylinder(winding).DeadCoils);

    public override double WireLength(HelicalSpring spring)
    {
        var circumference = Math.PI * spring.AverageDiameter;
        var roundAxis = ((CompressionSpring)spring).TotalCoils * circumference;
        return Math.Sqrt(roundAxis.Squared() + Length(spring).Squared());
    }

    public override double Length(HelicalSpring spring) => ((CompressionSpring)spring).FreeLength!.Value;

    public override (Key Key, object? Value)[] ChosenKeys(HelicalSpring spring)
    {
        var ends = ((CompressionSpring)spring).Bottom.Style;
        return
        [
            (AxialKeys.ActiveCoils, spring.ActiveCoils),
            (CompressionKeys.FreeLength, Length(spring)),
            (CompressionKeys.Ends, ends == Ends.Bottom.Style ? null : ends),
        ];
    }

    /// <summary>Gives a free length at which no spring within its tolerances goes solid under the load.</summary>
    protected static double LengthAtTolerances(CompressionResponse unsized)
    {
        var (nominal, softest) = (unsized.Winding, ToleranceCorners.Softest(unsized));
        var softening =
            CoilFormulas.RateOfOneCoil(nominal.Wire, nominal.MeanDiameter)
            / CoilFormulas.RateOfOneCoil(softest.Wire, softest.MeanDiameter);
        return unsized.ThickestSolidLength + softening * unsized.Loads.Peak!.Value / unsized.Rate;
    }

    protected CompressionSpring Unsized(Winding winding, double coils, bool isCylinder)
    {
        var canBeGround = AreEndsStated || winding.Wire.Thickness.IsAtLeast(ThinnestGround);
        var ends = canBeGround ? Ends : new EndPair(Unground(Ends.Bottom), Unground(Ends.Top));
        ends = isCylinder ? ends.OnCylinder(winding) : ends;
        return new CompressionSpring(winding, coils, ends.Bottom, ends.Top)
        {
            Loads = Loads,
            Seating = Seating,
            IsSeatingAssumed = IsSeatingAssumed,
        };

        static CompressionEnd Unground(CompressionEnd end) =>
            end with
            {
                Style = end.IsClosed ? CompressionEnds.Squared : CompressionEnds.Plain,
            };
    }

    /// <summary>Gives it the length that the requirements fix, or else a round length that is enough.</summary>
    protected CompressionResponse Sized(CompressionResponse unsized, double needed)
    {
        var unit = Quantity.Length.In(unsized.Show.System);
        if (Anchor is not null)
        {
            return unsized.WithLength(MakerSteps.Closely(Anchor.Length + Anchor.Force / unsized.Rate, unit));
        }

        var rounded = MakerSteps.Up(needed, unit);
        return unsized.WithLength(LongestLength >= needed ? Math.Min(rounded, LongestLength.Value) : rounded);
    }
}
