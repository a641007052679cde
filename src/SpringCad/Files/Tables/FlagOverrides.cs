using SpringCad.Types;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>
/// Drops the cells that flags replace before they are read, so that a bad one does not refuse its row.
/// </summary>
internal sealed class FlagOverrides(IReadOnlyList<Entry> flags)
{
    /// <summary>For each type of spring, this gives the flag that replaces a key, by the key's name.</summary>
    private readonly Dictionary<SpringType, Dictionary<string, Entry>> flagsByType = Families.KeySets.ToDictionary(
        keySet => keySet.Type,
        keySet => FlagsByKey(keySet, flags)
    );

    /// <summary>A row's own units say what its numbers mean, so --units does not replace them.</summary>
    public static bool Replaces(Entry flag, string key) =>
        key != Keys.Units.Name && TableKeys.Named(key).Any(flag.Names);

    /// <summary>A flag also replaces the other ways of giving its figure, as one diameter does another.</summary>
    public void RemoveReplaced(List<Entry> entries, SpringType type, List<string> notes)
    {
        var flagsByKey = flagsByType[type];
        if (flagsByKey.Count == 0)
        {
            return;
        }

        foreach (var entry in entries.FindAll(entry => flagsByKey.ContainsKey(entry.Name)))
        {
            entries.Remove(entry);
            var flag = flagsByKey[entry.Name];
            if (!Replaces(flag, entry.Name))
            {
                notes.Add($"{flag.Name} replaces the file's {entry.Quoted}.");
            }
        }
    }

    private static Dictionary<string, Entry> FlagsByKey(KeySet keySet, IReadOnlyList<Entry> flags)
    {
        Dictionary<string, Entry> flagsByKey = [];
        foreach (var flag in flags.Where(flag => !flag.Names(Keys.Units)))
        {
            // Whether one length replaces another depends on the row, so that is left for when the row is read.
            var flagged = keySet.AllKeys.Where(flag.Names);
            foreach (var key in flagged.SelectMany(key => keySet.Alternatives(key, isGiven: _ => false)))
            {
                flagsByKey.TryAdd(key.Name, flag);
            }
        }

        return flagsByKey;
    }
}
