namespace SpringCad.Vocabulary;

/// <summary>The keys for a type's loads, which are forces for one type and torques for another.</summary>
internal sealed record LoadKeys(NumberKey Min, NumberKey Max, NumberKey Rate, NumberKey Stroke);

/// <summary>One key of a starter file, with a round value in each system of units.</summary>
internal sealed record StarterValue(Key Key, string Metric, string Inch);

/// <summary>Every key that one type of spring takes, and how those keys stand to each other.</summary>
internal sealed class KeySet
{
    public required SpringType Type { get; init; }

    /// <summary>The groups that only this type has, with <see cref="WorkingPoints"/> among them.</summary>
    public required KeyGroup[] OwnGroups { get; init; }

    public required KeyGroup WorkingPoints { get; init; }

    public required LoadKeys Loads { get; init; }

    /// <summary>Any of these fixes the number of coils, which a design chooses for itself.</summary>
    public required Key[] CoilCounts { get; init; }

    /// <summary>The choices of ends and shape that a user most often makes for a design.</summary>
    public required Key[] Construction { get; init; }

    /// <summary>A sound spring to start from.</summary>
    public required StarterValue[] Starter { get; init; }

    /// <summary>The limits on a design's size that only this type has.</summary>
    public NumberKey[] OwnLimits { get; init; } = [];

    /// <summary>The angle between the hooks or the legs, which fixes the fraction of the coil count.</summary>
    public NumberKey? EndAngle { get; init; }

    /// <summary>Setting the first key of one of these rows drops the others, but they do not drop it.</summary>
    public Key[][] Replacements { get; init; } = [];

    public CountingLengths? CountingLengths { get; init; }

    /// <summary>The three keys that a shop's size stands for, if this type has a size.</summary>
    public NumberKey[] SizeParts { get; init; } = [];

    public IReadOnlyList<KeyGroup> Groups => field ??= [.. KeyGroups.Leading, .. OwnGroups, .. KeyGroups.Trailing];

    public IReadOnlyList<Key> SpringKeys => field ??= [.. Groups.SelectMany(group => group.Keys)];

    public IReadOnlyList<Key> RequirementKeys => field ??= [.. KeyGroups.Requirements([Loads.Stroke], OwnLimits).Keys];

    public IReadOnlyList<Key> AllKeys => field ??= [.. SpringKeys, .. RequirementKeys];

    /// <summary>Gives these keys with one more group, which comes before the type's own.</summary>
    public KeySet With(KeyGroup group) =>
        new()
        {
            Type = Type,
            OwnGroups = [group, .. OwnGroups],
            WorkingPoints = WorkingPoints,
            Loads = Loads,
            CoilCounts = CoilCounts,
            Construction = Construction,
            Starter = Starter,
            OwnLimits = OwnLimits,
            EndAngle = EndAngle,
            Replacements = Replacements,
            CountingLengths = CountingLengths,
            SizeParts = SizeParts,
        };

    /// <summary>Gives a key together with every key that setting it replaces.</summary>
    public IEnumerable<Key> Alternatives(Key key)
    {
        var sameRow = Groups.SelectMany(group => group.Rows).Where(row => row.Contains(key));
        Key[][] oneWay =
        [
            .. Replacements,
            .. SectionKeys.Replacements,
            [Loads.Stroke, Loads.Rate],
            [Loads.Rate, Loads.Stroke],
        ];
        var replaced = oneWay.Where(row => row[0] == key);
        return sameRow.Concat(replaced).SelectMany(row => row).Append(key).Distinct();
    }

    /// <summary>Gives the same among the keys that are given, where two lengths may be what counts the coils.</summary>
    public IEnumerable<Key> Alternatives(Key key, Predicate<Key> isGiven)
    {
        if (CountingLengths is not { } lengths || !lengths.AreNeeded(other => other != key && isGiven(other)))
        {
            return Alternatives(key);
        }

        if (key == lengths.Kept || key == lengths.Dropped)
        {
            return [key];
        }

        var isCount = Array.Exists(lengths.OtherCounts, row => row is [var only] && only == key);
        return isCount && isGiven(lengths.Kept) ? Alternatives(key).Union([lengths.Dropped]) : Alternatives(key);
    }
}
