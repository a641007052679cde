using SpringCad.Vocabulary;

namespace SpringCad.Viewer.Editing;

/// <summary>Where the forms group keys otherwise than a file does: the rod and the hole are space, not duty.</summary>
internal static class FormGroups
{
    public static readonly KeyGroup Space = KeyGroup.Of("Space", Keys.RodDiameter, Keys.HoleDiameter);

    public static readonly KeyGroup Duty = KeyGroup.Of("Duty", KeyGroups.Duty.Keys.Except(Space.Keys));

    /// <summary>The keys that name a spring, describe it or steer a search, and do not change it.</summary>
    public static readonly Key[] Labels =
    [
        Keys.Name,
        .. KeyGroups.Trailing.First(group => group.Keys.Contains(Keys.Notes)).Keys,
        .. StockKeys.Group.Keys,
    ];

    public static bool IsOfEachEnd(KeyGroup group) => group.Title.StartsWith("Each end", StringComparison.Ordinal);

    public static KeyGroup[] Of(IEnumerable<KeyGroup> groups) =>
        [.. groups.SelectMany(group => group == KeyGroups.Duty ? [Space, Duty] : new[] { group })];
}
