using SpringCad.Core.Maths;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Springs;

namespace SpringCad.Vocabulary;

/// <summary>A value in the core's units, and where it was typed.</summary>
internal sealed record Given(object Value, Entry Entry);

/// <summary>The keys that a user gave. Each is read and in range, but they are not yet checked together.</summary>
/// <param name="given">The values, by key.</param>
/// <param name="units">The units that messages use.</param>
/// <param name="path">The file that was read, if one was.</param>
/// <param name="readingNotes">What was assumed in reading the keys. A copy keeps these, and no later notes.</param>
internal sealed class KeyValues(
    Dictionary<Key, Given> given,
    UnitSystem units,
    string? path,
    IReadOnlyList<string>? readingNotes = null
)
{
    /// <summary>A second way of giving a dimension may differ from the first by this share.</summary>
    public const double Agreement = 0.02;

    private readonly Dictionary<string, Key> standIns = [];

    /// <summary>The keys that could have been given. Only a spring's keys have this.</summary>
    public KeySet KeySet
    {
        get => field ?? throw NotOfSpring();
        init;
    }

    /// <summary>Reads a material that the keys name by its path. Only a spring's keys have this.</summary>
    public MaterialReader ReadMaterialFile
    {
        get => field ?? throw NotOfSpring();
        init;
    }

    /// <summary>Whether the keys are a row of a table, whose figures are rounded from those of a real spring.</summary>
    public bool IsTableRow { get; set; }

    /// <summary>The refusal to give in place of estimated coils, where the count may only have been missed.</summary>
    public string? WhyNotEstimated { get; set; }

    /// <summary>The units that bare numbers in the file or the row were read in.</summary>
    public UnitSystem BareUnits { get; init; }

    /// <summary>The keys of each spring of a set, with the defaults that it takes from these.</summary>
    public IReadOnlyList<KeyValues> Springs { get; set; } = [];

    /// <summary>The line at which these keys start, if they are those of a spring in a set's file.</summary>
    public int FirstLine { get; set; }

    public Display Show { get; } = new(units);

    public string? Path => path;

    public List<string> Notes { get; } = [.. readingNotes ?? []];

    public IReadOnlyDictionary<Key, Given> All => given;

    public double? this[NumberKey key] => Find(key);

    public string? this[TextKey key] => (string?)ValueOf(key);

    public T? Find<T>(Key<T> key)
        where T : struct => (T?)ValueOf(key);

    public T OrDefault<T>(Key<T> key)
        where T : struct => Find(key) ?? key.Fallback!.Value;

    public object? ValueOf(Key key) => given.GetValueOrDefault(key)?.Value;

    public Entry? EntryOf(Key key) => given.GetValueOrDefault(key)?.Entry;

    /// <summary>Gives a copy with some keys set in place of their alternatives. A null value changes nothing.</summary>
    public KeyValues With(params (Key Key, object? Value)[] changes)
    {
        Dictionary<Key, Given> set = [];
        foreach (var (key, value) in changes)
        {
            if (value is not null)
            {
                set[key] = new Given(value, new Entry(key.Name, key.Typed(value, units)));
            }
        }

        Predicate<Key> isGiven = key => given.ContainsKey(key) || set.ContainsKey(key);
        var kept = Without(set.Keys.SelectMany(key => KeySet.Alternatives(key, isGiven)));
        return Copy(kept.All.Concat(set));
    }

    public KeyValues Without(IEnumerable<Key> keys) => Copy(given.ExceptBy(keys, pair => pair.Key));

    /// <summary>Gives the first of some alternatives that was given.</summary>
    public NumberKey? First(params NumberKey[] alternatives) => alternatives.FirstOrDefault(given.ContainsKey);

    public NumberKey Required(params NumberKey[] alternatives) => First(alternatives) ?? throw Missing(alternatives);

    public SpringInputException Missing(params Key[] alternatives)
    {
        var fault = alternatives is [var only]
            ? $"{only.Name} is missing"
            : $"one of {Words.Either(alternatives.Select(key => key.Name))} is needed";
        return Locate(new SpringInputException(fault, alternatives[0].Name));
    }

    /// <summary>Refuses a key that was given, and names its place and its value.</summary>
    public SpringInputException Refuse(Key key, string reason)
    {
        var entry = given[key].Entry;
        return new SpringInputException($"{entry.Place}{entry.Quoted}: {reason}", key.Name);
    }

    /// <summary>Refuses a second way of giving a dimension, where it contradicts the first.</summary>
    public void RequireAgreement(NumberKey second, double implied, Key first)
    {
        if (this[second] is { } stated && Math.Abs(stated - implied) > (Agreement + Numerics.Slack) * Math.Abs(implied))
        {
            throw Refuse(
                second,
                $"{EntryOf(first)!.Quoted} makes it {Show.Show(implied, second.Quantity)}; give only one, or make them "
                    + $"agree within {Display.Percent(Agreement)}"
            );
        }
    }

    /// <summary>Refuses a key that works out to a value outside the range of another.</summary>
    public double RequireRange(NumberKey derived, double value, Key from)
    {
        if (derived.Complaint(value, Show) is { } complaint)
        {
            throw Refuse(from, $"that makes {derived.Name} {Show.Show(value, derived.Quantity)}, which {complaint}");
        }

        return value;
    }

    /// <summary>Refuses a minimum load that is above the maximum by more than rounding.</summary>
    public WorkingLoads InOrder(WorkingLoads loads, Key? minKey, Key? maxKey, Quantity load)
    {
        if (loads is not { Min: { } min, Max: { } max })
        {
            return loads;
        }

        if (!max.IsAtLeast(min))
        {
            throw Refuse(
                minKey!,
                $"that is {Show.Show(min, load)}, more than the {Show.Show(max, load)} of {EntryOf(maxKey!)!.Quoted}; "
                    + "swap the two points"
            );
        }

        return new WorkingLoads(Math.Min(min, max), max);
    }

    /// <summary>Says of each key that was given that it has no effect on this spring.</summary>
    public void NoteUnused(string reason, params Key[] keys) =>
        Notes.AddRange(keys.Where(given.ContainsKey).Select(key => $"{key.Name} is not used: {reason}."));

    /// <summary>Points later faults in a key that was worked out at the line of the key that it came from.</summary>
    public void Blame(Key derived, Key on) => standIns[derived.Name] = on;

    /// <summary>Gives the key that another was worked out from, once the spring is resolved.</summary>
    public Key? SourceOf(Key derived) => standIns.GetValueOrDefault(derived.Name);

    /// <summary>Adds the file and the line to a fault that was found away from the input.</summary>
    public SpringInputException Locate(SpringInputException fault)
    {
        var givenKey = given.Keys.FirstOrDefault(key => key.Name == fault.Key);
        var blamed = givenKey ?? standIns.GetValueOrDefault(fault.Key ?? "");
        var wholeFile = path is null ? "" : $"{path}: ";
        var place = blamed is null ? wholeFile : EntryOf(blamed)!.Place;
        return new SpringInputException(place + fault.Message, fault.Key);
    }

    /// <summary>Does some work, and locates any fault that it finds.</summary>
    public T Locating<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (SpringInputException fault)
        {
            throw Locate(fault);
        }
    }

    private static InvalidOperationException NotOfSpring() => new("These are not the keys of a spring.");

    private KeyValues Copy(IEnumerable<KeyValuePair<Key, Given>> keys) =>
        new(keys.ToDictionary(), units, path, readingNotes)
        {
            KeySet = KeySet,
            ReadMaterialFile = ReadMaterialFile,
            Springs = Springs,
            WhyNotEstimated = WhyNotEstimated,
            BareUnits = BareUnits,
        };
}
