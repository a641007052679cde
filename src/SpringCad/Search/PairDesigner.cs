using SpringCad.Checks;
using SpringCad.Core.Units;
using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Types.Axial;
using SpringCad.Types.Sets;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Search;

/// <summary>A designed pair of nested springs, with its verification as a set.</summary>
/// <param name="Analysis">Its verification, which holds the keys that would be saved.</param>
/// <param name="Origin">The requirements, in a sentence.</param>
/// <param name="Advice">What the search assumed.</param>
internal sealed record DesignedPair(SetAnalysis Analysis, string Origin, string[] Advice)
{
    public ResolvedSet Set => Analysis.Set;
}

/// <summary>Turns requirements into nested pairs. Each goes through its keys, so a saved one checks the same.</summary>
internal sealed class PairDesigner
{
    private const int Listed = 5;

    private readonly KeyValues values;
    private readonly List<string> advice = [];
    private readonly Requirements requirements;

    private PairDesigner(KeyValues values)
    {
        this.values = values;
        requirements = Designer.WithinReason(RequirementsResolver.Resolve(values), advice);
    }

    /// <summary>These keys would fix one spring of the two, and do not say which.</summary>
    private static NumberKey[] OfOneSpring =>
        [
            Keys.WireDiameter,
            SectionKeys.Width,
            SectionKeys.Height,
            Keys.MeanDiameter,
            Keys.OuterDiameter,
            Keys.InnerDiameter,
            .. SetKeys.Tapers,
        ];

    private bool FixesLength =>
        values.First(SetKeys.FreeLength, AxialKeys.InstalledLength, AxialKeys.WorkingLength) is not null;

    /// <summary>Gives the pairs, with the best first.</summary>
    /// <exception cref="NoDesignException">There are none.</exception>
    public static List<DesignedPair> Design(KeyValues values)
    {
        RequireOnlyRequirements(values);
        var designer = new PairDesigner(values);
        var ranked = designer.Pairs().OrderBy(pair => pair.Analysis.Status).ThenBy(designer.Cost);
        List<DesignedPair> best = [.. ranked.DistinctBy(WiresOf).Take(Listed)];
        return best.Count > 0 ? best : throw new NoDesignException(designer.WhyNone());
    }

    /// <summary>
    /// Says that a pair would fit the space where one spring does not, or gives null if none is found.
    /// </summary>
    public static string? Offer(KeyValues values, Requirements ofOne)
    {
        if (
            values.KeySet.Type != SpringType.Compression
            || !ofOne.HasSizeLimit
            || values.First(OfOneSpring) is not null
        )
        {
            return null;
        }

        var asPair = values.With((SetKeys.Arrangement, Arrangement.Nested));

        return new PairDesigner(asPair).Pairs().Any()
            ? "A pair of springs, one inside the other, would fit. To design it, set arrangement to nested."
            : null;
    }

    private static void RequireOnlyRequirements(KeyValues values)
    {
        if (values.Springs.Count > 0)
        {
            throw values.Refuse(
                SetKeys.Arrangement,
                "this set has its springs; verify it with `springcad check`, or remove them to have a pair designed"
            );
        }

        if (values.Find(SetKeys.Arrangement) != Arrangement.Nested)
        {
            throw values.Refuse(
                SetKeys.Arrangement,
                "only a nested pair can be designed; for springs in series, give each spring ([[spring]] in a file)"
            );
        }

        if (values.First(OfOneSpring) is { } key)
        {
            throw values.Refuse(
                key,
                "that is for one spring. Give each spring of the set ([[spring]] in a file), or leave it out to have "
                    + "a pair designed within max_outer_diameter and min_inner_diameter"
            );
        }
    }

    private static (Wire Outer, Wire Inner) WiresOf(DesignedPair pair) =>
        (pair.Set.Members[0].Winding.Wire, pair.Set.Members[1].Winding.Wire);

    private IEnumerable<DesignedPair> Pairs() =>
        new PairSearch(requirements, FixesLength ? null : AtLength).Pairs().Select(Verified).OfType<DesignedPair>();

    private Sizing AtLength(double length) =>
        RequirementsResolver.Resolve(values.With((SetKeys.FreeLength, length))).Sizing;

    /// <summary>Gives null for a pair that fails at its common length, or at the limits of its tolerances.</summary>
    private DesignedPair? Verified(PairCandidate pair)
    {
        try
        {
            var (keys, origin) = (KeysOf(pair), Designer.Origin(values));
            string[] ownAdvice = [.. Designer.HotLoadNote(pair.Outer), .. advice];
            keys.Notes.AddRange([origin, .. ownAdvice]);
            var set = SetResolver.Resolve(keys);
            var isSound = set.Members.All(member =>
                new Trial(member.Response, requirements.Limits).Meets(Standard.NoFailure)
            );
            return isSound && set.Analyse() is { Status: not Status.Fail } analysis
                ? new DesignedPair(analysis, origin, ownAdvice)
                : null;
        }
        catch (SpringInputException)
        {
            // The search does not lay out a spring, whose grind_angle or coil_gap may rule it out.
            return null;
        }
    }

    private KeyValues KeysOf(PairCandidate pair)
    {
        var (loads, loadKeys) = (requirements.Sizing.Loads, values.KeySet.Loads);
        var atRoom = loads.Times(Cooled(pair.Outer, pair.OuterShare) + Cooled(pair.Inner, 1 - pair.OuterShare));
        var length = CommonLength(pair);
        var hand = values.OrDefault(Keys.Hand);
        var isAnyMaterial = MaterialLookup.IsAny(values[Keys.Material]);
        Key[] ofSprings =
        [
            loadKeys.Rate,
            SetKeys.FreeLength,
            Keys.Hand,
            .. isAnyMaterial ? new Key[] { Keys.Material } : [],
        ];
        var keys = values
            .Without([.. values.KeySet.RequirementKeys, .. ofSprings])
            .With((loadKeys.Min, atRoom.Min), (loadKeys.Max, atRoom.Max));
        keys.Springs = [Member(pair.Outer, hand), Member(pair.Inner, NestHands.Opposite(hand))];
        return keys;

        static double Cooled(Response spring, double share) => share / (spring.Winding.HotShare ?? 1);

        KeyValues Member(Response spring, Hand wound) =>
            Designer
                .KeysOf(spring.Spring, values, requirements.Sizing)
                .Without([.. SetKeys.OfWholeSet, Keys.Name, Keys.Type, loadKeys.Rate])
                .With((SetKeys.FreeLength, length), (Keys.Hand, wound));
    }

    /// <summary>
    /// Where the requirements fix a length, each spring gives its share there, and so does the pair if its length is
    /// their mean by rate. Otherwise both take the longer one's.
    /// </summary>
    private double CommonLength(PairCandidate pair)
    {
        var (outer, inner) = (pair.Outer.LengthAt(0), pair.Inner.LengthAt(0));
        if (!FixesLength)
        {
            return Math.Max(outer, inner);
        }

        var mean = double.Lerp(outer, inner, pair.Inner.Rate / (pair.Outer.Rate + pair.Inner.Rate));
        return MakerSteps.Closely(mean, Quantity.Length.In(values.Show.System));
    }

    private double Cost(DesignedPair pair) =>
        requirements.Objective switch
        {
            Objective.Mass => pair.Analysis[Figures.Mass]!.Value,
            Objective.Length => pair.Set.Curve.FreeLength,
            _ => 1 / pair.Analysis.Springs.Min(spring => DesignSearch.LeastFactor(spring.Checks)),
        };

    private string WhyNone()
    {
        const string None = "No nested pair was found that meets the requirements.";
        var search = new DesignSearch(requirements);
        return search.Candidates().Count > 0
            ? $"{None} One spring does, so leave arrangement out."
            : $"{None} What follows is for one spring.\n{new Obstacles(requirements, search).Explain()}";
    }
}
