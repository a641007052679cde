using SpringCad.Types.Axial;
using SpringCad.Types.Sets;
using SpringCad.Vocabulary;

namespace SpringCad.Viewer.Editing;

/// <summary>The fields on each page of a set's form. Only compression springs make a set, so none has a type.</summary>
internal static class SetGroups
{
    /// <summary>What is the set's own comes first. The rest are defaults for its springs.</summary>
    public static IReadOnlyList<KeyGroup> OfSet { get; } =
        Without(
            [
                .. new[] { KeyGroups.General, SetKeys.Group, AxialKeys.WorkingPoints, KeyGroups.Duty }.Union(
                    SetKeys.All.Groups
                ),
            ],
            [Keys.Type]
        );

    public static IReadOnlyList<KeyGroup> OfSpring { get; } =
        Without(SetKeys.All.Groups, [Keys.Type, .. SetKeys.OfWholeSet]);

    private static KeyGroup[] Without(IReadOnlyList<KeyGroup> groups, Key[] keys) =>
        [
            .. groups
                .Select(group => group with { Rows = Array.FindAll(group.Rows, row => !row.Any(keys.Contains)) })
                .Where(group => group.Rows.Length > 0),
        ];
}
