using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Types.Compression;

namespace SpringCad.Types.Sets;

/// <summary>Judges the buckling of a whole stack by the rules for one spring.</summary>
internal sealed class StackBucklingCheck(ResolvedSet set) : SetCheck(set)
{
    private readonly double? critical = new SeriesColumn(set).BucklingTravel;

    public override string Id => "buckling";

    private bool BucklesInUse => critical < WorkingTravel;

    private bool IsGuided => Set.Members.All(member => new BucklingCheck(member.Compression).IsGuided);

    public override Judgement Judge()
    {
        if (critical is not { } travel)
        {
            return new Judgement(Status.Pass);
        }

        var needed = BucklesInUse ? WorkingTravel!.Value : Set.Curve.SolidTravel;
        var status = BucklesInUse && !IsGuided ? Status.Fail : Status.Warn;
        return new Judgement(status, Comparison.AtLeast(travel, needed, Quantity.Length));
    }

    public override string Explain(Judgement judgement)
    {
        var seated = $"seated {new SeriesColumn(Set).Seating.Word()}";
        if (critical is not { } travel)
        {
            return $"As one column, the stack goes solid before it can buckle, {seated}.";
        }

        var buckles = $"As one column, the stack buckles at a deflection of {Show.Length(travel)}, {seated}.";
        return judgement.Status switch
        {
            Status.Fail => $"{buckles} Guide every spring with a close rod or hole, or use wider or shorter springs.",
            _ when BucklesInUse => $"{buckles} Only its guide holds it, so expect friction and wear.",
            _ => $"{buckles} That is before solid, so stop it short of that.",
        };
    }

    public override void Describe(Facts facts) => facts.Add(SetFigures.BucklingDeflection, critical);
}

/// <summary>Judges the surge of a whole stack, which resonates more slowly than any of its springs.</summary>
internal sealed class StackSurgeCheck(ResolvedSet set) : SetCheck(set)
{
    private readonly SurgeCheck ofStack = new(
        set.Members.MaxBy(member => member.Winding.Duty.OperatingFrequency)!.Response,
        new SeriesColumn(set).NaturalFrequency
    );

    public override string Id => ofStack.Id;

    public override bool Applies => ofStack.Applies;

    public override Judgement Judge() => ofStack.Judge();

    public override string Explain(Judgement judgement) =>
        $"{ofStack.Explain(judgement)} This is of the whole stack, with no mass between its springs.";
}

/// <summary>Warns of two springs that cannot stand on each other without a washer between them.</summary>
internal sealed class SeriesSeatCheck(ResolvedSet set) : SetCheck(set)
{
    public override string Id => "series-seat";

    private string? Fault =>
        Set.Spacer > 0
            ? null
            : Set.Members.Zip(Set.Members.Skip(1), FaultBetween).FirstOrDefault(fault => fault is not null);

    public override Judgement Judge() => new(Fault is null ? Status.Pass : Status.Warn);

    public override string Explain(Judgement judgement)
    {
        if (Fault is { } fault)
        {
            return $"{fault}. Put a washer between them, and give its spacer_thickness.";
        }

        return Set.Spacer > 0
            ? "The springs stand on spacers, which must keep them in line."
            : "Their ground ends bear on each other. Something must keep them in line.";
    }

    private static double TipDiameter(SetMember member, double t)
    {
        var tip = member.Response.FreePath.Coil.At(t).Centre;
        return 2 * double.Hypot(tip.X, tip.Y);
    }

    private string? FaultBetween(SetMember below, SetMember above)
    {
        var ends = $"The ends of {below.Label} and {above.Label}";
        if (!below.Compression.Spring.Top.IsGround || !above.Compression.Spring.Bottom.IsGround)
        {
            return $"{ends} are not both ground, so one can slip into the other";
        }

        // The middle of the narrower flat must still be over the wider one.
        var offset = Math.Abs(TipDiameter(below, 1) - TipDiameter(above, 0));
        var width = Math.Max(below.Winding.Wire.Section.Width, above.Winding.Wire.Section.Width);
        return offset < width
            ? null
            : $"{ends} differ by {Show.Length(offset)} in mean diameter, so one can slip into the other";
    }
}
