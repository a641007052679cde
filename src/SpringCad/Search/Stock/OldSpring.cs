using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Search.Stock;

/// <summary>A spring to replace, of which enough is known to give its rate.</summary>
/// <param name="Response">The spring.</param>
/// <param name="Input">Its keys, with the notes of what was assumed.</param>
/// <param name="HasLength">Whether its length was given, and not chosen to suit its loads.</param>
internal sealed record OldSpring(Response Response, KeyValues Input, bool HasLength)
{
    public WorkingLoads Loads => Response.Loads.WithoutRating();

    /// <summary>Gives the spring that some keys describe, or null if they do not count its coils.</summary>
    public static OldSpring? Of(KeyValues values, Family family)
    {
        var keySet = values.KeySet;
        var hasCoil = values.First(Keys.MeanDiameter, Keys.OuterDiameter, Keys.InnerDiameter) is not null;
        if (SectionKeys.SizeIn(values) is null || !hasCoil || !keySet.CoilCounts.Any(values.All.ContainsKey))
        {
            return null;
        }

        if (values[keySet.Loads.Stroke] is not null)
        {
            throw values.Refuse(
                keySet.Loads.Stroke,
                "the wire and the coils already give the rate of a spring to replace; give its two working points, or "
                    + "leave out the coils"
            );
        }

        // Its wire is not laid out, because measurements need not be true enough to make a model.
        var isAnyMaterial = MaterialLookup.IsAny(values[Keys.Material]);
        var input = values.Without([.. keySet.RequirementKeys, .. isAnyMaterial ? [Keys.Material] : (Key[])[]]);
        var response = family.Respond(family.Resolve(input));
        return new OldSpring(response, input, !family.Stock.LacksLength(input));
    }
}
