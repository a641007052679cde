using SpringCad.Core.Text;

namespace SpringCad.Vocabulary;

/// <summary>Matches entries to keys and reads their values, reporting every fault at once.</summary>
internal static class KeyBinder
{
    private const int MostFaults = 10;

    /// <param name="entries">The entries of one file, or the flags.</param>
    /// <param name="keys">The keys that apply.</param>
    /// <param name="units">The units of bare numbers.</param>
    /// <param name="whyUnknown">What to say after the name of a key that is not among them.</param>
    public static Dictionary<Key, Given> Bind(
        IEnumerable<Entry> entries,
        IEnumerable<Key> keys,
        UnitSystem units,
        Func<Entry, string> whyUnknown
    )
    {
        Dictionary<Key, Given> given = [];
        List<(string Message, string Key)> faults = [];
        foreach (var entry in entries.TakeWhile(_ => faults.Count < MostFaults))
        {
            var name = Spelling.Fold(entry.Name);
            if (keys.FirstOrDefault(known => known.Folded == name) is not { } key)
            {
                faults.Add((entry.Place + whyUnknown(entry), entry.Name));
            }
            else if (given.TryGetValue(key, out var earlier))
            {
                faults.Add(($"{entry.Place}{entry.Quoted} repeats {earlier.Entry.Quoted}; keep one", key.Name));
            }
            else
            {
                try
                {
                    given[key] = new Given(Parse(key, entry, units), entry);
                }
                catch (SpringInputException error)
                {
                    faults.Add((error.Message, key.Name));
                }
            }
        }

        return faults.Count == 0
            ? given
            : throw new SpringInputException(string.Join('\n', faults.Select(f => f.Message)), faults[0].Key);
    }

    /// <summary>Reads one key ahead of the rest, which depend on it.</summary>
    public static T? Peek<T>(IEnumerable<Entry> entries, Key<T> key)
        where T : struct =>
        entries.FirstOrDefault(entry => entry.Names(key)) is { } found ? (T)Parse(key, found, UnitSystem.Metric) : null;

    public static string Unknown(Entry entry, IEnumerable<Key> keys, string whereListed)
    {
        var suggestion = Spelling.Suggest(entry.Name, keys.SelectMany(Spellings));
        return $"unknown key \"{Spelling.Clip(entry.Name)}\": {suggestion}{whereListed}";
    }

    private static IEnumerable<(string, string)> Spellings(Key key) =>
        key.Nicknames.Prepend(key.Name).Select(name => (name, key.Name));

    private static object Parse(Key key, Entry entry, UnitSystem units)
    {
        try
        {
            return key.Parse(entry.Text, units);
        }
        catch (FormatException error)
        {
            throw new SpringInputException($"{entry.Place}{entry.Quoted}: {error.Message}", key.Name);
        }
    }
}
