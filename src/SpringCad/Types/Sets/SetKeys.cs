using SpringCad.Core.Units;
using SpringCad.Types.Axial;
using SpringCad.Types.Compression;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Sets;

/// <summary>The keys of a set of compression springs.</summary>
internal static class SetKeys
{
    /// <summary>A file lists the springs of a set under this name.</summary>
    public const string Heading = "spring";

    public const int FewestSprings = 2;
    public const int MostSprings = 4;

    public static readonly ChoiceKey<Arrangement> Arrangement = new(
        "arrangement",
        "How the springs of a set stand. With only requirements, nested asks for a pair to be designed.",
        ("concentric", SpringCad.Arrangement.Nested),
        ("stacked", SpringCad.Arrangement.Series)
    )
    {
        Example = "nested",
    };

    public static readonly NumberKey SpacerThickness = new(
        "spacer_thickness",
        Quantity.Length,
        "The thickness of the washer between each two springs in series."
    )
    {
        Min = 0,
        Default = "0",
        Example = "2 mm",
    };

    public static readonly KeyGroup Group = KeyGroup.Of("Sets", Arrangement, SpacerThickness);

    /// <summary>A set takes every key of a compression spring too, as a default for its springs.</summary>
    public static KeySet All => field ??= CompressionKeys.All.With(Group);

    /// <summary>The loads, the space and the pose belong to the whole set, and no spring may have its own.</summary>
    public static IReadOnlyList<Key> OfWholeSet =>
        field ??= [
            .. Group.Keys,
            Keys.Units,
            .. AxialKeys.WorkingPoints.Keys,
            Keys.RodDiameter,
            Keys.HoleDiameter,
            Keys.Pose,
            .. CompressionKeys.All.RequirementKeys,
        ];

    public static NumberKey FreeLength => CompressionKeys.FreeLength;

    /// <summary>These keys make a spring something other than a cylinder.</summary>
    public static NumberKey[] Tapers => [CompressionKeys.TopMeanDiameter, CompressionKeys.MiddleMeanDiameter];

    public static bool IsSet(this KeyValues values) => values.Find(Arrangement) is not null;

    /// <summary>Tells whether a spring takes a key from the top of its set's file.</summary>
    public static bool IsInherited(Key key) => key != Keys.Name && !OfWholeSet.Contains(key);

    /// <summary>Gives the keys that one spring of a set does not share with the top of the file.</summary>
    public static KeyValues OwnKeys(this KeyValues set, KeyValues spring) =>
        spring.Without(spring.All.Keys.Where(key => IsShared(set, spring, key)));

    private static bool IsShared(KeyValues set, KeyValues spring, Key key) =>
        key != Keys.Name && Equals(set.ValueOf(key), spring.ValueOf(key));
}
