using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Springs;
using SpringCad.Types.Axial;
using SpringCad.Types.Compression;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Sets;

/// <summary>
/// Makes a set from its keys. Each spring is made twice: first with no load, which gives the set its curve, and then
/// with its share of the loads, its hand and its guide as ordinary keys. So it is verified as any one spring is.
/// </summary>
internal static class SetResolver
{
    /// <exception cref="SpringInputException">The set cannot exist.</exception>
    public static ResolvedSet Resolve(KeyValues values)
    {
        RequireSprings(values);
        var bare = new ResolvedSet(values, [.. values.Springs.Select((_, i) => Unloaded(values, i))], Loads: default);
        var loads = AxialPoint.Loads(values, new AxialLaw(bare.Curve, bare.Curve.FreeLength, AxialLaw.Shortens));
        PoseResolver.RequirePoint(values, loads, Quantity.Force);
        NoteDoubts(bare);

        var hands = NestHands.Choose(bare);
        var members = bare.Members.Select(member =>
            bare.In(member, () => Loaded(bare, member, loads, hands[member.Index]))
        );
        var set = new ResolvedSet(values, [.. members], loads);
        RequireDistinctNames(set);
        return set;
    }

    private static void RequireSprings(KeyValues values)
    {
        var count = values.Springs.Count;
        if (count is < SetKeys.FewestSprings or > SetKeys.MostSprings)
        {
            var limits = $"{Display.Number(SetKeys.FewestSprings)} to {Display.Number(SetKeys.MostSprings)}";
            var advice =
                count < SetKeys.FewestSprings
                    ? "give each spring ([[spring]] in a file), or make one spring with no arrangement"
                    : "remove the rest";
            throw values.Refuse(
                SetKeys.Arrangement,
                $"a set has {limits} springs, and this has {Display.Number(count)}; {advice}"
            );
        }

        if (values.KeySet.RequirementKeys.FirstOrDefault(values.All.ContainsKey) is { } requirement)
        {
            throw values.Refuse(
                requirement,
                "that is for designing a set, and this one has its springs; remove one or the other"
            );
        }
    }

    private static SetMember Unloaded(KeyValues set, int index) =>
        SpringPlace
            .Of(set, index)
            .Naming(() =>
            {
                var keys = set.Springs[index].Without(SetKeys.OfWholeSet);
                var spring = ResolvedSpring.Of(keys);
                return spring.Spring.HasModel
                    ? new SetMember(index, spring)
                    : throw keys.Missing(CompressionKeys.FreeLength, CompressionKeys.Pitch);
            });

    private static SetMember Loaded(ResolvedSet set, SetMember member, WorkingLoads loads, Hand hand)
    {
        var values = set.Input;
        var nest = SetMember.OutermostFirst(set.Members);
        var isOnRod = !set.IsNested || member == nest[^1];
        var isInHole = !set.IsNested || member == nest[0];
        var (min, max) = loads.WithoutRating();
        var rating = Share(loads.Rating);
        var keys = member.Resolved.Input.With(
            (Keys.Name, member.Resolved.Input[Keys.Name] ?? $"{set.Name}-{Display.Number(member.Index + 1)}"),
            (Keys.Hand, hand),
            (Keys.RodDiameter, isOnRod ? values[Keys.RodDiameter] : null),
            (Keys.HoleDiameter, isInHole ? values[Keys.HoleDiameter] : null),
            (AxialKeys.MinForce, Share(min)),
            (AxialKeys.MaxForce, Share(max)),
            (AxialKeys.RatedForce, rating > 0 ? rating : null)
        );
        var resolved = ResolvedSpring.Of(keys);
        var inSet = resolved.Response.For(resolved.Spring with { InSet = PlaceOf(set, member) });
        return member with { Resolved = resolved with { Response = inSet } };

        double? Share(double? load) => load is { } known ? set.Curve.ShareOf(member.Index, known) : null;
    }

    private static PlaceInSet PlaceOf(ResolvedSet set, SetMember member)
    {
        var (curve, count) = (set.Curve, Display.Number(set.Members.Count));
        var place = $"This is the {set.PositionOf(member)} one of {count} springs";
        return new PlaceInSet(
            set.IsNested
                ? $"{place} in the nest {set.Name}. Do not change its hand, or the coils may mesh."
                : $"{place} in the stack {set.Name}.",
            MostForce: curve.ShareOf(member.Index, curve.SolidLoad),
            IsEarlyStage: !set.IsNested && !member.Part.SolidLoad.IsAtLeast(curve.SolidLoad),
            SetLengthAt: force => curve.FreeLength - curve.TravelAt(curve.LoadWhen(member.Index, force))
        );
    }

    /// <summary>A figure at the top of the file could be taken for that of the whole set.</summary>
    private static void NoteDoubts(ResolvedSet set)
    {
        var values = set.Input;
        Key[] doubtful = set.IsNested
            ? [AxialKeys.Rate]
            : [AxialKeys.Rate, CompressionKeys.FreeLength, CompressionKeys.SolidLength];
        foreach (var key in doubtful.Where(values.All.ContainsKey))
        {
            var entry = values.EntryOf(key)!;
            var takers = set.Members.Count(member => member.Resolved.Input.EntryOf(key) == entry);
            values.Notes.Add(
                takers == 0
                    ? $"{entry.Quoted} is not used. It is no figure of the whole set, and each spring has its own."
                    : $"{entry.Quoted} is taken for each spring that has none of its own, and not for the whole set."
            );
        }

        if (set.IsNested)
        {
            values.NoteUnused("nested springs stand on one seat", SetKeys.SpacerThickness);
        }
    }

    /// <summary>A spring's name is that of its body and of its files, so case cannot tell two apart.</summary>
    private static void RequireDistinctNames(ResolvedSet set)
    {
        foreach (var member in set.Members)
        {
            var name = member.Winding.Name;
            var first = set.Members.First(other => other.Winding.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
            if (first != member)
            {
                var reason = $"{first.Label} has that name too; give each its own";
                set.In<object>(member, () => throw member.Resolved.Input.Refuse(Keys.Name, reason));
            }
        }
    }
}
