using SpringCad.Types.Axial;
using SpringCad.Types.Compression;
using SpringCad.Types.Sets;
using SpringCad.Vocabulary;

namespace SpringCad.Files.SpringFiles;

/// <summary>
/// Gives each spring of a set its keys: the flags, then its own, and then those at the top of the file.
/// </summary>
internal static class SetReader
{
    /// <param name="saved">Every entry of the file, with the springs' headings.</param>
    /// <param name="flags">The keys that override the file, for the set and for each of its springs.</param>
    /// <param name="path">The file, if there is one.</param>
    /// <param name="readingNotes">What was assumed in reading it.</param>
    public static KeyValues Merge(
        IReadOnlyList<Entry> saved,
        IReadOnlyList<Entry> flags,
        string? path,
        IReadOnlyList<string> readingNotes
    )
    {
        Entry[] top = [.. saved.Where(entry => entry.Spring == 0)];
        RequireCompression([.. flags, .. top]);
        var set = SpringReader.Merge(SetKeys.All, top, flags, path, readingNotes);
        if (!set.IsSet())
        {
            throw set.Locate(MissingArrangement());
        }

        // The units go with both, as they say what the bare numbers mean.
        Entry[] defaults = [.. WithSizeWrittenOut(top).Where(IsForEachSpring)];
        Entry[] common = [.. flags.Where(IsForEachSpring)];
        var springs = saved
            .Where(entry => entry.IsHeading)
            .Select(heading =>
                new SpringPlace(heading.Spring, path, heading.Line).Naming(() =>
                {
                    Entry[] own = [.. saved.Where(entry => entry.Spring == heading.Spring && !entry.IsHeading)];
                    RefuseKeysOfWholeSet(own);
                    RequireCompression(own);
                    var keys = SpringReader.Merge(
                        CompressionKeys.All,
                        [.. NotReplaced(defaults, own), .. own],
                        common,
                        path,
                        []
                    );
                    keys.FirstLine = heading.Line;
                    return keys;
                })
            );
        set.Springs = [.. springs];
        return set;
    }

    private static SpringInputException MissingArrangement() =>
        new("arrangement is missing; a set needs it at the top, as \"nested\" or \"series\"", SetKeys.Arrangement.Name);

    private static bool IsForEachSpring(Entry entry) =>
        entry.Names(Keys.Units) || SetKeys.All.AllKeys.Where(SetKeys.IsInherited).Any(entry.Names);

    private static void RequireCompression(IReadOnlyList<Entry> entries)
    {
        if (KeyBinder.Peek(entries, Keys.Type) is not (null or SpringType.Compression))
        {
            var type = entries.First(entry => entry.Names(Keys.Type));
            throw new SpringInputException(
                $"{type.Place}{type.Quoted}: only compression springs make a set",
                Keys.Type.Name
            );
        }
    }

    private static void RefuseKeysOfWholeSet(Entry[] own)
    {
        foreach (var entry in own)
        {
            if (SetKeys.OfWholeSet.FirstOrDefault(entry.Names) is { } key)
            {
                throw new SpringInputException(
                    $"{entry.Place}{entry.Quoted}: that belongs to the whole set; move it to the top, above "
                        + "the first spring",
                    key.Name
                );
            }
        }
    }

    /// <summary>A spring may replace one of the three lengths of a size, and keep the other two.</summary>
    private static IEnumerable<Entry> WithSizeWrittenOut(Entry[] entries)
    {
        if (Array.Find(entries, entry => entry.Names(AxialKeys.Size)) is not { } size)
        {
            return entries;
        }

        var lengths = CompressionKeys.All.SizeParts.Zip(AxialKeys.Size.Lengths(size.Text));
        var missing = lengths.Where(length => !entries.Any(entry => entry.Names(length.First)));
        return entries
            .Except([size])
            .Concat(missing.Select(length => size with { Name = length.First.Name, Text = length.Second }));
    }

    /// <summary>A spring's own key replaces each other way of giving that figure, as a flag does.</summary>
    private static IEnumerable<Entry> NotReplaced(Entry[] defaults, Entry[] own)
    {
        var keySet = CompressionKeys.All;
        var stated = keySet.AllKeys.Where(key => own.Any(entry => entry.Names(key)));
        Key[] given = [.. stated.SelectMany(key => key == AxialKeys.Size ? keySet.SizeParts : new[] { key })];
        Key[] replaced = [.. given.SelectMany(key => keySet.Alternatives(key, IsGiven))];
        return defaults.Where(entry => !replaced.Any(entry.Names));

        bool IsGiven(Key key) => given.Contains(key) || defaults.Any(entry => entry.Names(key));
    }
}
