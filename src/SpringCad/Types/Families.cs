using SpringCad.Checks;
using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Types.Compression;
using SpringCad.Types.Extension;
using SpringCad.Types.Sets;
using SpringCad.Types.Shared;
using SpringCad.Types.Torsion;
using SpringCad.Vocabulary;

namespace SpringCad.Types;

/// <summary>The types of spring. A new type is a folder of its own, and a line here.</summary>
internal static class Families
{
    private static readonly Family[] All = [new CompressionFamily(), new ExtensionFamily(), new TorsionFamily()];

    public static IReadOnlyList<KeySet> KeySets => field ??= [.. All.Select(family => family.Keys)];

    /// <summary>Every type's groups of keys, each once, in the order that help lists them.</summary>
    public static IReadOnlyList<KeyGroup> AllGroups
    {
        get
        {
            var workingPoints = KeySets.Select(keys => keys.WorkingPoints).Distinct().ToList();
            var dimensions = KeySets.SelectMany(keys => keys.OwnGroups).Except(workingPoints);
            var strokes = KeySets.Select(keys => keys.Loads.Stroke).Distinct();
            var requirements = KeyGroups.Requirements(strokes, KeySets.SelectMany(keys => keys.OwnLimits));
            return
            [
                .. KeyGroups.Leading,
                .. dimensions,
                .. workingPoints,
                SetKeys.Group,
                requirements,
                .. KeyGroups.Trailing,
            ];
        }
    }

    public static Family Of(SpringType type)
    {
        foreach (var family in All)
        {
            if (family.Keys.Type == type)
            {
                return family;
            }
        }

        throw new ArgumentOutOfRangeException(nameof(type), type, "This type has no family.");
    }

    public static Family Of(Analysis analysis) => Of(analysis.Spring.Type);

    public static KeySet KeysOf(SpringType type) => Of(type).Keys;

    public static Response Respond(HelicalSpring spring) => Of(spring.Type).Respond(spring);
}
