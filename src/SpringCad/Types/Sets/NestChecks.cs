using SpringCad.Checks;
using SpringCad.Core.Maths;
using SpringCad.Core.Text;
using SpringCad.Core.Units;

namespace SpringCad.Types.Sets;

/// <summary>Fails neighbours that could touch at solid, with both of their diameters at their limits.</summary>
internal sealed class NestClearanceCheck(ResolvedSet set) : SetCheck(set)
{
    public override string Id => "nest-clearance";

    private NestGap Tightest => Set.Gaps.MinBy(gap => gap.Clearance - gap.Needed)!;

    public override Judgement Judge() =>
        Judgement.Require(Comparison.AtLeast(Tightest.Clearance, Tightest.Needed, Quantity.Length), Status.Fail);

    public override string Explain(Judgement judgement) =>
        string.Join(' ', Set.Gaps.Where(gap => !gap.Holds).DefaultIfEmpty(Tightest).Select(Explain));

    public override void Describe(Facts facts)
    {
        facts.Add(SetFigures.Clearance, Tightest.Clearance);
        foreach (var gap in Set.Gaps.Where(gap => gap.Holds && !gap.SlidesThrough))
        {
            facts.Notes.Add(
                $"In place, {gap.Inner.Label} clears {gap.Outer.Label}, but it does not pass right through it. Both "
                    + "must be fitted the right way up, and one may have to be screwed in."
            );
        }
    }

    private string Explain(NestGap gap)
    {
        var (outer, inner) = (gap.Outer.Label, Words.Capitalised(gap.Inner.Label));
        var finding =
            gap.Clearance > 0
                ? $"{inner} clears {outer} by {Show.Length(gap.Clearance)} on the diameter, at solid"
                : $"{inner} does not fit inside {outer}: at solid it is {Show.Length(-gap.Clearance)} too wide";
        var need =
            gap.Needed > gap.Tolerance
                ? $"coil_gap needs {Show.Length(gap.Needed)}"
                : $"their diameter tolerances can take {Show.Length(gap.Needed)}";
        var shortfall = Show.AtLeast(gap.Needed - gap.Clearance, Quantity.Length);
        var advice = gap.Holds ? "" : $" Make it narrower, or {outer} wider, by at least {shortfall}.";
        return $"{finding}, and {need}.{advice}";
    }
}

/// <summary>Warns of neighbours of one hand, whose coils can slip between each other.</summary>
internal sealed class NestHandCheck(ResolvedSet set) : SetCheck(set)
{
    public override string Id => "nest-hand";

    private NestGap[] Alike => [.. Set.Gaps.Take(Set.Members.Count - 1).Where(gap => gap.AreOfOneHand)];

    public override Judgement Judge() => new(Alike is [] ? Status.Pass : Status.Warn);

    public override string Explain(Judgement judgement)
    {
        if (Alike is [])
        {
            return "Neighbours are wound in opposite hands.";
        }

        var pairs = Alike.Select(gap =>
            $"{gap.Outer.Label} and {gap.Inner.Label} are both {gap.Outer.Winding.Hand.Word()} hand"
        );
        return $"{Words.Capitalised(string.Join("; ", pairs))}, so their coils can slip between each other and jam. "
            + "Wind neighbours in opposite hands, or leave hand out to have that chosen.";
    }
}

/// <summary>Warns of a spring that is so short that it carries nothing.</summary>
internal sealed class NestReachCheck(ResolvedSet set) : SetCheck(set)
{
    public override string Id => "nest-reach";

    public override bool Applies => !Shortest.FreeLength.IsAtLeast(Set.Curve.FreeLength);

    private SetMember Shortest => Set.Members.MinBy(member => member.FreeLength)!;

    private double Gap => Set.Curve.FreeLength - Shortest.FreeLength;

    private double Furthest => Math.Min(WorkingTravel ?? double.PositiveInfinity, Set.Curve.SolidTravel);

    public override Judgement Judge() =>
        new(Gap.IsAtLeast(Furthest) ? Status.Warn : Status.Pass, Comparison.AtMost(Gap, Furthest, Quantity.Length));

    public override string Explain(Judgement judgement)
    {
        var where = Furthest < Set.Curve.SolidTravel ? "at the working point" : "before the set is solid";
        var length = Show.AtLeast(Set.Curve.FreeLength - Furthest, Quantity.Length);
        return Advised(
            judgement,
            $"{Words.Capitalised(Shortest.Label)} is reached after a travel of {Show.Length(Gap)}.",
            () =>
                $"It carries nothing {where}, so its stress there is not checked. To load it, make it over "
                + $"{length} long."
        );
    }

    public override void Describe(Facts facts)
    {
        if (Set.Loads is { Min: > 0 and { } min, Max: { } max })
        {
            var loose = Set.Members.Where(member =>
                Set.Curve.ShareOf(member.Index, min) == 0 && Set.Curve.ShareOf(member.Index, max) > 0
            );
            facts.Notes.AddRange(
                loose.Select(member =>
                    $"At the minimum load {member.Label} is loose, so it can rattle, and the seat "
                    + "strikes it in each stroke."
                )
            );
        }
    }
}
