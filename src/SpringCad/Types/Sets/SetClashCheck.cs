using SpringCad.Checks;
using SpringCad.Core.Maths;
using SpringCad.Core.Units;

namespace SpringCad.Types.Sets;

/// <summary>Keeps travel in hand between the highest working point and where the whole set is solid.</summary>
internal sealed class SetClashCheck(ResolvedSet set) : SetCheck(set)
{
    public override string Id => "clash";

    public override bool Applies => WorkingTravel is not null;

    private double Used => WorkingTravel!.Value;

    private bool GoesSolid => !Set.Curve.SolidTravel.IsAtLeast(Used);

    private double TravelLeft => GoesSolid ? Set.Curve.SolidTravel - Used : Math.Max(0, Set.Curve.SolidTravel - Used);

    private SetMember LastToClose => Set.Members.MaxBy(member => member.Part.SolidLoad)!;

    private IEnumerable<SetMember> ClosedInUse =>
        Set.Members.Where(member =>
            !member.Part.SolidLoad.IsAtLeast(Set.Curve.SolidLoad)
            && Set.Loads.WithoutRating().Peak >= member.Part.SolidLoad
        );

    /// <summary>Each spring asks for its own reserve. One in series that has closed needs none.</summary>
    private double Reserve
    {
        get
        {
            if (Set.IsNested)
            {
                var shortest = Set.LengthOver(member =>
                    member.Compression.Spring.SolidLength + member.Compression.TravelInHand
                );
                return shortest - Set.SolidLength;
            }

            var open = Set.Members.Except(ClosedInUse);
            return Math.Max(
                open.Sum(member => member.Compression.TravelInHand),
                Set.ThickestSolidLength - Set.SolidLength
            );
        }
    }

    public override Judgement Judge()
    {
        var comparison = Comparison.AtLeast(TravelLeft, Reserve, Quantity.Length);
        if (Set.Curve.FreeLength.IsAtLeast(Set.SolidLength + Used + Reserve))
        {
            return new Judgement(Status.Pass, comparison);
        }

        return new Judgement(GoesSolid ? Status.Fail : Status.Warn, comparison);
    }

    public override string Explain(Judgement judgement)
    {
        var finding = GoesSolid
            ? $"The set goes solid at {Show.Force(Set.Curve.SolidLoad)}, {Show.Length(-TravelLeft)} short of the "
                + "working point."
            : $"{Show.Length(TravelLeft)} of travel is left at the working point.";
        var more = Show.AtLeast(Reserve - TravelLeft, Quantity.Length);
        var which = Set.IsNested ? "every spring" : LastToClose.Label;
        return Advised(judgement, finding, () =>
            $"Lower the load, or make {which} at least {more} longer at the same forces."
        );
    }
}
