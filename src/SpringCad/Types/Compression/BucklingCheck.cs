using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Springs;

namespace SpringCad.Types.Compression;

/// <summary>Fails a spring that buckles in use with no guide, and warns of one that buckles anywhere.</summary>
internal sealed class BucklingCheck(CompressionResponse response) : SpringCheck(response)
{
    private readonly CompressionResponse compression = response;
    private readonly double? critical = response.BucklingTravel;

    public override string Id => "buckling";

    public override bool Applies => Spring.FreeLength is not null;

    public override OnRating OnRating => OnRating.IsOnlyReported;

    public override bool IsJudgedAtTolerances => true;

    private CompressionSpring Spring => compression.Spring;

    private double SolidTravel => compression.SolidTravel!.Value;

    private bool BucklesInUse => critical < Math.Min(compression.PeakTravel, SolidTravel);

    /// <summary>A rod or a hole that leaves any coil a quarter of its diameter to bow in is no guide.</summary>
    public bool IsGuided
    {
        get
        {
            var (taper, width) = (Spring.Taper, Winding.Wire.Section.Width);
            var playOnRod = taper.Largest - width - Duty.RodDiameter;
            var playInHole = Duty.HoleDiameter - (taper.Smallest + width);
            return playOnRod < taper.Largest / 2 || playInHole < taper.Smallest / 2;
        }
    }

    /// <summary>
    /// The travel at which it buckles short of solid if an open end tips on its seat. It is null if it does not, or if
    /// the user has said how it is seated.
    /// </summary>
    private double? CriticalIfTipped
    {
        get
        {
            var mayTip = Spring.IsSeatingAssumed && !(Spring.Bottom.IsClosed && Spring.Top.IsClosed);
            var travel = mayTip ? Buckling.CriticalDeflection(Spring with { Seating = Seating.FixedPivoted }) : null;
            return travel < SolidTravel ? travel : null;
        }
    }

    public override Judgement Judge()
    {
        var asSeated = JudgeAsSeated();
        return asSeated.Status == Status.Pass && CriticalIfTipped is { } travel
            ? new Judgement(Status.Warn, Comparison.AtLeast(travel, SolidTravel, Quantity.Length))
            : asSeated;
    }

    private Judgement JudgeAsSeated()
    {
        if (critical is not { } travel)
        {
            return new Judgement(Status.Pass);
        }

        var needed = BucklesInUse ? compression.PeakTravel : SolidTravel;
        var otherwise = BucklesInUse && !IsGuided ? Status.Fail : Status.Warn;
        return Judgement.Require(Comparison.AtLeast(travel, needed, Quantity.Length), otherwise);
    }

    public override string Explain(Judgement judgement)
    {
        if (JudgeAsSeated().Status == Status.Pass && CriticalIfTipped is { } tipped)
        {
            return "A plain end is not a fixed seat, and with one end pivoted it buckles at a deflection of "
                + $"{Show.Length(tipped)}. Use squared ends, or give seating if the seats hold it square.";
        }

        var seated = $"seated {Spring.Seating.Word()}";
        if (critical is not { } travel)
        {
            var longest = Show.AtMost(Buckling.StableLength(Spring), Quantity.Length);
            return $"Never buckles, {seated}, at up to {longest} long.";
        }

        var where = $"at a deflection of {Show.Length(travel)}, {seated}";
        return judgement.Status switch
        {
            Status.Pass => $"Goes solid before it can buckle, {seated}.",
            Status.Fail => $"Buckles in use, {where}. Guide it with a close rod or hole, or {Cure()}.",
            _ when BucklesInUse =>
                $"Buckles in use, {where}, and only its guide holds it. Expect friction and wear, or {Cure()}.",
            _ => $"Buckles before solid, {where}. Stop it short of that, or {Cure()}.",
        };
    }

    public override string Need() => "needs a close rod or hole to keep it from buckling";

    public override void Describe(Facts facts) => facts.Add(CompressionFigures.BucklingDeflection, critical);

    /// <summary>A shorter spring is the cure if one could still take the loads, and otherwise a wider one.</summary>
    private string Cure()
    {
        var stableLength = Buckling.StableLength(Spring);
        var shortest = compression.LengthForLoads ?? 1.1 * Spring.SolidLength;
        if (stableLength > shortest)
        {
            return $"keep the free length within {Show.AtMost(stableLength, Quantity.Length)}";
        }

        var diameter = Spring.AverageDiameter * Spring.FreeLength!.Value / stableLength;
        return $"use a mean diameter of {Show.AtLeast(diameter, Quantity.Length)} or more";
    }
}
