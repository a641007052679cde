using SpringCad.Checks;
using SpringCad.Core.Units;
using SpringCad.Mechanics;
using SpringCad.Vocabulary;

namespace SpringCad.Search.Stock;

/// <summary>Says what a buyer should beware of in a spring that matches.</summary>
internal static class StockCautions
{
    /// <summary>A replacement that takes less than this share of the old spring's load gets a caution.</summary>
    private const double LeastStrength = 0.9;

    /// <summary>A rod or a hole may leave the old spring as little as this share of its diameter.</summary>
    private const double LikelyClearance = 0.05;

    public static List<string> Of(StockRequest request, Response listed, bool isTwin) =>
        [.. TightSpaces(request, listed), .. Unlikenesses(request, listed, isTwin), .. UnknownGuides(request, listed)];

    private static IEnumerable<string> TightSpaces(StockRequest request, Response listed)
    {
        foreach (var limit in request.Rules.Limits)
        {
            if (request.Values[limit.Key] is not { } bound)
            {
                continue;
            }

            var nominal = new Comparison(limit.Nominal(listed), bound, limit.IsCeiling, Quantity.Length);
            var asMade = nominal with { Value = limit.AsMade(listed) };
            if (nominal.Holds && !asMade.Holds)
            {
                yield return $"Within its tolerance, its {limit.Noun} can be {request.Show.Length(asMade.Value)}.";
            }
        }
    }

    private static IEnumerable<string> Unlikenesses(StockRequest request, Response listed, bool isTwin)
    {
        var criteria = request.Criteria;
        if (isTwin && criteria.All.Any(criterion => criterion.IsInferred && criterion.Excess(listed) > 0))
        {
            yield return "It has the old spring's dimensions, but not its loads. Check the material and the ends.";
        }

        if (criteria.Strength is { } strength && 1 + strength.Share(listed) is < LeastStrength and var share)
        {
            yield return $"It takes only {Display.Percent(Math.Round(share, 2))} of the load that the old one does.";
        }

        if (criteria.CountedAngle is { } angle && angle.Excess(listed) > 0)
        {
            yield return $"{angle.WhyNot(listed)} That goes by the old spring's coils: to insist, give {angle.Name}.";
        }
    }

    /// <summary>Someone who gives only the old spring may have forgotten what it fits on or in.</summary>
    private static IEnumerable<string> UnknownGuides(StockRequest request, Response listed)
    {
        if (request.Old?.Response.Spring is not { } old || !request.Rules.IsGuided)
        {
            yield break;
        }

        var (values, show, spring) = (request.Values, request.Show, listed.Spring);
        var isNarrower = spring.ClearBore < (1 - LikelyClearance) * old.ClearBore;
        if (isNarrower && values.First(Keys.RodDiameter, Keys.MinInnerDiameter) is null)
        {
            yield return $"Its bore is {show.Length(spring.ClearBore)}, and the old one's is "
                + $"{show.Length(old.ClearBore)}. If it works on a rod, give rod_diameter.";
        }

        var isWider = spring.FreeOuter > (1 + LikelyClearance) * old.FreeOuter;
        if (isWider && values.First(Keys.HoleDiameter, Keys.MaxOuterDiameter) is null)
        {
            yield return "It is wider than the old one. If it works in a hole, give hole_diameter.";
        }
    }
}
