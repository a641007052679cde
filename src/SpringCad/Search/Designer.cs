using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Types;
using SpringCad.Types.Sets;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Search;

/// <summary>A designed spring, with its verification.</summary>
/// <param name="Resolved">The spring, and the keys that would be saved.</param>
/// <param name="Analysis">Its verification.</param>
/// <param name="LimitedBy">What stops its wire from doing better.</param>
/// <param name="Origin">The requirements, in a sentence.</param>
/// <param name="Advice">What the search assumed, and what would give a smaller spring or one without warnings.</param>
internal sealed record Designed(
    ResolvedSpring Resolved,
    Analysis Analysis,
    string LimitedBy,
    string Origin,
    string[] Advice
)
{
    public KeyValues Values => Resolved.Input;

    public HelicalSpring Spring => Resolved.Spring;
}

/// <summary>
/// Turns requirements into springs. Each goes through its keys and the ordinary reader, so a saved one checks the same.
/// </summary>
internal static class Designer
{
    private const double MostTimesLightest = 3;

    /// <summary>Makes the spring that some keys describe, or the best design where they are requirements.</summary>
    public static ResolvedSpring ResolveOrDesign(KeyValues values) =>
        RequirementsResolver.AreRequirements(values)
            ? Design(values, offersAlternatives: false)[0].Resolved
            : ResolvedSpring.Of(values);

    /// <summary>Does the same for keys that may be those of a set.</summary>
    public static Resolved ResolveAny(KeyValues values)
    {
        if (!values.IsSet())
        {
            return ResolveOrDesign(values);
        }

        var areRequirements = values.Springs.Count == 0 && RequirementsResolver.AreRequirements(values);
        return areRequirements ? PairDesigner.Design(values)[0].Set : SetResolver.Resolve(values);
    }

    /// <summary>Gives the designs, with the best first.</summary>
    /// <exception cref="NoDesignException">There are none.</exception>
    public static List<Designed> Design(KeyValues values, bool offersAlternatives = true)
    {
        List<string> advice = [];
        var requirements = WithinReason(RequirementsResolver.Resolve(values), advice);
        var search = new DesignSearch(requirements);
        var candidates = search.Candidates();
        if (candidates.Count == 0)
        {
            var obstacles = new Obstacles(requirements, search).Explain();
            var pair = offersAlternatives ? PairDesigner.Offer(values, requirements) : null;
            throw new NoDesignException(pair is null ? obstacles : $"{obstacles}\n{pair}");
        }

        var best = candidates[0].Pick;
        if (best.Standard != search.Sound)
        {
            advice.AddRange(new Obstacles(requirements, search).ToLoseTheWarnings());
        }

        if (offersAlternatives)
        {
            advice.AddRange(new Alternatives(search.Of(best.Search.Wire.Material)).WhenFarLarger(best));
        }

        var origin = Origin(values);

        List<Designed> designs = [];
        SpringInputException? refusal = null;
        foreach (var candidate in candidates)
        {
            try
            {
                var keys = KeysOf(candidate.Response.Spring, values, requirements.Sizing);
                string[] ownAdvice = [.. HotLoadNote(candidate.Response), .. advice];
                keys.Notes.AddRange([origin, .. ownAdvice]);
                var spring = ResolvedSpring.Of(keys);
                designs.Add(new Designed(spring, spring.Analyse(), candidate.Pick.LimitedBy, origin, ownAdvice));
            }
            catch (SpringInputException error)
            {
                // The search does not lay out a compression spring, whose grind_angle or coil_gap may rule it out.
                refusal ??= error;
            }
        }

        if (designs.Count == 0)
        {
            throw refusal!;
        }

        return [.. designs.OrderBy(design => Warns(design, search.Sound)).ThenBy(design => Cost(design, requirements))];
    }

    /// <summary>A stated rate that the stroke contradicts warns on every spring alike, so it ranks none.</summary>
    private static bool Warns(Designed design, Standard sound) =>
        design.Analysis.Checks.Any(finding => finding.Check is not StatedRateCheck && sound.Rejects(finding));

    /// <summary>A larger spring always lasts longer, so with nothing to stop that, its mass is limited.</summary>
    public static Requirements WithinReason(Requirements requirements, List<string> advice)
    {
        if (requirements.Objective != Objective.Fatigue || requirements.HasSizeLimit)
        {
            return requirements;
        }

        var byMass = new DesignSearch(requirements with { Objective = Objective.Mass });
        if ((byMass.Best(byMass.Sound) ?? byMass.Best(Standard.NoFailure)) is not { } lightest)
        {
            return requirements;
        }

        advice.Add(
            "No size is limited, so the mass is kept within three times that of the lightest spring. To go "
                + "further, give max_outer_diameter or max_free_length."
        );

        // The search knows each of the two masses only within about 1 %.
        return requirements.WithMassLimit(0.97 * MostTimesLightest * lightest.Cost);
    }

    public static string[] HotLoadNote(Response response)
    {
        if (response.Winding.HotShare is not { } share || share == 1)
        {
            return [];
        }

        var temperature = response.Show.Show(response.Duty.Temperature!.Value, Quantity.Temperature);
        var change = $"{Display.Percent(Math.Abs(1 / share - 1))} {(share < 1 ? "higher" : "lower")}";
        return
        [
            $"It meets the loads at {temperature}. Its rate and loads are given at room temperature, where the "
                + $"maker tests it, and there they are {change}.",
        ];
    }

    public static string Origin(KeyValues requirements)
    {
        var given = requirements
            .KeySet.AllKeys.OfType<NumberKey>()
            .Where(requirements.All.ContainsKey)
            .Select(key => $"{key.Name} {requirements.Show.Show(requirements[key]!.Value, key.Quantity)}");
        var objective = requirements.OrDefault(Keys.Objective).Word();
        return $"Designed for the best {objective}, from {string.Join(", ", given)}.";
    }

    private static double Cost(Designed design, Requirements requirements) =>
        requirements.Objective switch
        {
            Objective.Mass => design.Analysis[Figures.Mass]!.Value,
            Objective.Length => requirements.Sizing.Length(design.Spring),
            _ => 1 / DesignSearch.LeastFactor(design.Analysis.Checks),
        };

    public static KeyValues KeysOf(HelicalSpring spring, KeyValues requirements, Sizing sizing)
    {
        var (winding, loadKeys) = (spring.Winding, requirements.KeySet.Loads);
        var (material, section) = (winding.Wire.Material, winding.Wire.Section);
        (Key, object?)[] changes =
        [
            (Keys.Type, spring.Type),
            (Keys.WireDiameter, section.IsRound ? section.Width : null),
            (SectionKeys.Width, section.IsRound ? null : section.Width),
            (SectionKeys.Height, section.IsRound ? null : section.Height),
            (Keys.MeanDiameter, winding.MeanDiameter),
            (Keys.Material, material.IsOwn ? null : material.Id),
            (loadKeys.Min, spring.Loads.Min),
            (loadKeys.Max, spring.Loads.Max),
            .. sizing.ChosenKeys(spring),
            // A rate is kept beside the coils, so that it is checked against a stroke that says otherwise.
            (loadKeys.Rate, requirements[loadKeys.Rate] / (winding.HotShare ?? 1)),
        ];
        return requirements.Without(requirements.KeySet.RequirementKeys).With(changes);
    }
}
