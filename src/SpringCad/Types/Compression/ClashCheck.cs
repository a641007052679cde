using SpringCad.Checks;
using SpringCad.Core.Maths;
using SpringCad.Core.Units;

namespace SpringCad.Types.Compression;

/// <summary>Keeps travel in hand between the highest working point and solid, with the thickest wire too.</summary>
internal sealed class ClashCheck(CompressionResponse response) : SpringCheck(response)
{
    private readonly CompressionResponse compression = response;

    public override string Id => "clash";

    /// <summary>With no loads, it applies only to a spring that cannot move at all.</summary>
    public override bool Applies =>
        Spring.FreeLength is not null && (Loads.Peak is not null || Spring.SolidLength.IsAtLeast(FreeLength));

    public override OnRating OnRating => OnRating.IsOnlyReported;

    public override bool IsJudgedAtTolerances => true;

    private CompressionSpring Spring => compression.Spring;

    private double FreeLength => Spring.FreeLength!.Value;

    private double SolidTravel => compression.SolidTravel!.Value;

    private double UsedTravel => compression.PeakTravel;

    private bool GoesSolid => !SolidTravel.IsAtLeast(UsedTravel);

    private double TravelLeft => GoesSolid ? SolidTravel - UsedTravel : Math.Max(0, SolidTravel - UsedTravel);

    /// <summary>The slice model nests every coil, but in the model those beside the ends can meet sooner.</summary>
    private bool ModelClashes =>
        Loads.Peak is not null
        && !Spring.IsUniform
        && !GoesSolid
        && !(FreeLength - UsedTravel).IsAtLeast(compression.Layout.ShortestLength);

    private bool IsClosedStage => Spring.InSet is { IsEarlyStage: true } && UsedTravel.IsAtLeast(SolidTravel);

    public override Judgement Judge()
    {
        if (IsClosedStage)
        {
            return new Judgement(Status.Warn);
        }

        if (!ModelClashes)
        {
            return JudgeForDesign();
        }

        var shortest = compression.Layout.ShortestLength;
        return new Judgement(Status.Warn, Comparison.AtLeast(FreeLength - UsedTravel, shortest, Quantity.Length));
    }

    public override Judgement JudgeForDesign()
    {
        if (Loads.Peak is null)
        {
            return new Judgement(Status.Warn);
        }

        var reserve = compression.TravelInHand;
        var comparison = Comparison.AtLeast(TravelLeft, reserve, Quantity.Length);

        // Whole lengths are compared, so that rounding cannot fail a spring that was sized to the reserve exactly.
        if (FreeLength.IsAtLeast(Spring.SolidLength + UsedTravel + reserve))
        {
            return new Judgement(Status.Pass, comparison);
        }

        return new Judgement(GoesSolid ? Status.Fail : Status.Warn, comparison);
    }

    public override string Explain(Judgement judgement)
    {
        if (Loads.Peak is null)
        {
            return "It is solid at its free length, and cannot move.";
        }

        if (IsClosedStage)
        {
            return $"It goes solid in use, at {Show.Force(compression.SolidLoad!.Value)}, and the rest of the stack "
                + "moves on. If it is meant to, as a first stage or a helper, its stress at solid is what matters.";
        }

        if (ModelClashes)
        {
            var shortest = Show.AtLeast(compression.Layout.ShortestLength, Quantity.Length);
            return $"The slice model leaves {Show.Length(TravelLeft)} of travel, but the coils beside the ends meet "
                + $"sooner. Keep the working length over {shortest}.";
        }

        var finding = GoesSolid
            ? $"Goes solid at {Show.Force(compression.SolidLoad!.Value)}, {Show.Length(-TravelLeft)} short of the "
                + "working point."
            : $"{Show.Length(TravelLeft)} of travel is left at the working point{ThickWireRemark()}.";
        return Advised(judgement, finding, Advice);
    }

    public override string Need() =>
        $"needs to be more than {Show.AtLeast(-TravelLeft, Quantity.Length)} longer, or it goes solid";

    private string ThickWireRemark()
    {
        var thickest = compression.ThickestSolidLength;
        return (FreeLength - UsedTravel).IsAtLeast(thickest)
            ? ""
            : $", but with the thickest wire allowed it is solid at {Show.Length(thickest)}";
    }

    private string Advice()
    {
        var change = Spring.Zones is null ? "Use" : "Open the zones' gaps in proportion, to";
        var length = Show.AtLeast(compression.LengthForLoads!.Value, Quantity.Length);
        return $"{change} a free length of at least {length} at the same forces.";
    }
}
