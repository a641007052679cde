using SpringCad.Core.Text;
using SpringCad.Types;
using SpringCad.Types.Axial;
using SpringCad.Types.Sets;
using SpringCad.Vocabulary;

namespace SpringCad.Files.SpringFiles;

/// <summary>Merges the keys of a file with the flags that override them.</summary>
internal static class SpringReader
{
    public static KeyValues Read(string? path, IReadOnlyList<Entry> flags) =>
        Merge(path is null ? null : KeyFile.Read(path), flags);

    public static KeyValues Merge(KeyFile? file, IReadOnlyList<Entry> flags) =>
        Merge(file?.Entries ?? [], flags, file?.Path, file?.Source.Notes ?? []);

    public static KeyValues Merge(
        IReadOnlyList<Entry> saved,
        IReadOnlyList<Entry> flags,
        string? path,
        IReadOnlyList<string> readingNotes
    )
    {
        if (saved.Any(IsOfSet) || flags.Any(IsOfSet))
        {
            return SetReader.Merge(saved, flags, path, readingNotes);
        }

        var type = KeyBinder.Peek(flags, Keys.Type) ?? KeyBinder.Peek(saved, Keys.Type);
        return Merge(Families.KeysOf(type ?? Keys.Type.Fallback!.Value), saved, flags, path, readingNotes);
    }

    public static KeyValues Merge(
        KeySet keySet,
        IReadOnlyList<Entry> saved,
        IReadOnlyList<Entry> flags,
        string? path,
        IReadOnlyList<string> readingNotes
    )
    {
        // --units never changes what a file's numbers mean: that would silently make another spring.
        var fileUnits = KeyBinder.Peek(saved, Keys.Units);
        var units = KeyBinder.Peek(flags, Keys.Units) ?? fileUnits ?? UnitSystem.Metric;
        List<string> notes = [.. readingNotes];
        var (savedLengths, flagLengths) = GaugeEntry.AsLengths(saved, flags, notes);
        var given = Bind(savedLengths, keySet, fileUnits ?? UnitSystem.Metric);
        var overrides = Bind(flagLengths, keySet, units);

        Predicate<Key> isGiven = key => given.ContainsKey(key) || overrides.ContainsKey(key);
        foreach (var (flag, value) in overrides)
        {
            foreach (var key in keySet.Alternatives(flag, isGiven))
            {
                if (given.Remove(key, out var dropped) && !overrides.ContainsKey(key))
                {
                    notes.Add($"{value.Entry.Name} replaces the file's {dropped.Entry.Quoted}.");
                }
            }
        }

        if (path is not null && fileUnits is null && units != UnitSystem.Metric)
        {
            notes.Add(
                $"{Path.GetFileName(path)} has no units key, so its bare numbers are metric. --units applies to flags "
                    + "and to this report."
            );
        }

        return new KeyValues(given.Concat(overrides).ToDictionary(), units, path, notes)
        {
            KeySet = keySet,
            BareUnits = fileUnits ?? UnitSystem.Metric,
            ReadMaterialFile = MaterialFile.Read,
        };
    }

    private static bool IsOfSet(Entry entry) =>
        entry.IsHeading || entry.Names(SetKeys.Arrangement) || entry.Names(SetKeys.SpacerThickness);

    private static Dictionary<Key, Given> Bind(IEnumerable<Entry> entries, KeySet keySet, UnitSystem units)
    {
        if (entries.FirstOrDefault(HasTwoSides) is { } sides)
        {
            throw new SpringInputException(
                $"{sides.Place}{sides.Quoted}: for rectangular wire, give wire_width (along the radius) and "
                    + "wire_height (along the axis). In a table, head their column \"Width x thickness\" if the side "
                    + "along the radius comes first, or \"Thickness x width\" if the side along the axis does. A die "
                    + "spring's longer side lies along the radius",
                Keys.WireDiameter.Name
            );
        }

        var given = KeyBinder.Bind(entries, keySet.AllKeys, units, entry => WhyUnknown(entry, keySet));
        AxialKeys.Size.Expand(given, keySet);
        return given;
    }

    private static bool HasTwoSides(Entry entry) =>
        entry.Text.AsSpan().ContainsAny("xX×") && entry.Names(Keys.WireDiameter) && SizeKey.Resembles(entry.Text);

    private static string WhyUnknown(Entry entry, KeySet keySet)
    {
        var type = keySet.Type.Word();
        var owners = Families.KeySets.Where(other => other.AllKeys.Any(entry.Names)).ToList();
        if (owners.Count == 0)
        {
            return KeyBinder.Unknown(entry, keySet.AllKeys, $"`springcad new {type}` lists the keys");
        }

        return $"{Spelling.Clip(entry.Name)} needs type = {Words.Either(owners.Select(owner => owner.Type.Word()))}, "
            + $"but the type is {type}; change the type, or see its keys in `springcad new {type}`";
    }
}
