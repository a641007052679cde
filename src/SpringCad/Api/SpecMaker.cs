using SpringCad.Springs;
using SpringCad.Types;
using SpringCad.Types.Axial;
using SpringCad.Types.Sets;
using SpringCad.Vocabulary;

namespace SpringCad;

/// <summary>Turns the keys that a spring or a set was made from back into a spec.</summary>
internal static class SpecMaker
{
    public static SpringSpec Of(ResolvedSpring spring)
    {
        SpringSpec spec = spring.Spring.Type switch
        {
            SpringType.Compression => new CompressionSpec(),
            SpringType.Extension => new ExtensionSpec(),
            _ => new TorsionSpec(),
        };
        Fill(spec, WithSettledCoils(spring));
        SetMaterial(spec, spring);
        (spec.Name, spec.Units) = (spring.Name, spring.Input.Show.System);
        return spec;
    }

    public static SetSpec Of(ResolvedSet set)
    {
        var values = set.Input;
        var spec = new SetSpec { Arrangement = set.Arrangement, SpacerThickness = values[SetKeys.SpacerThickness] };
        Fill(spec.Shared, values.Without(SetKeys.Group.Keys));
        (spec.Shared.Name, spec.Shared.Units) = (set.Name, values.Show.System);

        foreach (var member in set.Members)
        {
            var own = new CompressionSpec();
            Fill(own, values.OwnKeys(values.Springs[member.Index]));
            var isShared = values.EntryOf(Keys.Material) == member.Resolved.Input.EntryOf(Keys.Material);
            SetMaterial(isShared ? spec.Shared : own, member.Resolved);
            spec.Springs.Add(own);
        }

        return spec;
    }

    /// <summary>A table's rounded rate may give other coils than the same rate does in a spec.</summary>
    private static KeyValues WithSettledCoils(ResolvedSpring spring)
    {
        var values = spring.Input;
        var isFromRate = values[AxialKeys.Rate] is not null && !values.KeySet.CoilCounts.Any(values.All.ContainsKey);
        return values.IsTableRow && isFromRate && spring.Spring.Type == SpringType.Extension
            ? values.With(Families.Of(SpringType.Extension).Stock.Pinned(spring.Spring))
            : values;
    }

    private static void Fill(SpringSpec spec, KeyValues values)
    {
        foreach (var (key, given) in values.Without([Keys.Material, Keys.Units]).All)
        {
            spec.Set(key, given.Value is IReadOnlyList<Zone> zones ? TextOf(zones) : given.Value);
        }
    }

    /// <summary>It has every digit, where the text for a file has twelve.</summary>
    private static string TextOf(IReadOnlyList<Zone> zones) =>
        string.Join(' ', zones.Select(zone => FormattableString.Invariant($"{zone.Coils}@{zone.Pitch}")));

    /// <summary>A path would be relative to the spring's file, so the spec takes the material that was read.</summary>
    private static void SetMaterial(SpringSpec spec, ResolvedSpring spring)
    {
        var listed = spring.Spring.Winding.Wire.Listed;
        spec.Set(Keys.Material, listed.IsOwn ? new SpringMaterial(listed) : spring.Input[Keys.Material]);
    }
}
