using SpringCad.Types.Axial;
using SpringCad.Types.Sets;
using SpringCad.Vocabulary;

namespace SpringCad.Viewer.Editing;

/// <summary>The fields on each page of a set's form. Only compression springs make a set, so none has a type.</summary>
internal static class SetGroups
{
    /// <summary>These hold what is the set's own, so they come first.</summary>
    private static readonly KeyGroup[] Leading =
    [
        KeyGroups.General,
        SetKeys.Group,
        AxialKeys.WorkingPoints,
        KeyGroups.Duty,
    ];

    public static IReadOnlyList<KeyGroup> OfSet { get; } =
        Without([.. Leading, .. SetKeys.All.Groups.Except(Leading).Select(AsDefaults)], [Keys.Type]);

    public static IReadOnlyList<KeyGroup> OfSpring { get; } =
        Without(SetKeys.All.Groups, [Keys.Type, .. SetKeys.OfWholeSet]);

    private static KeyGroup AsDefaults(KeyGroup group) =>
        group.Keys.All(SetKeys.IsInherited)
            ? group with
            {
                Title = $"For each spring: {group.Title.ToLowerInvariant()}",
            }
            : group;

    private static KeyGroup[] Without(IReadOnlyList<KeyGroup> groups, Key[] keys) =>
        [
            .. FormGroups
                .Of(groups)
                .Select(group => group with { Rows = Array.FindAll(group.Rows, row => !row.Any(keys.Contains)) })
                .Where(group => group.Rows.Length > 0),
        ];
}
