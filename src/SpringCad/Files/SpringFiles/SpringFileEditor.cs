using System.Text.RegularExpressions;
using SpringCad.Vocabulary;

namespace SpringCad.Files.SpringFiles;

/// <summary>
/// Changes the keys in a spring file's text, and leaves its comments, its layout and every other value as they were.
/// </summary>
internal static partial class SpringFileEditor
{
    /// <param name="file">The file as it was read.</param>
    /// <param name="keySet">The spring's keys, whose groups say where a new key belongs.</param>
    /// <param name="wanted">Every key that the file is to have, with the value as it would be typed.</param>
    /// <param name="ofSprings">The same for each spring of a set.</param>
    public static string Apply(
        KeyFile file,
        KeySet keySet,
        IReadOnlyList<(Key Key, string Text)> wanted,
        IReadOnlyList<IReadOnlyList<(Key Key, string Text)>> ofSprings
    )
    {
        var text = WithSpringCount(file, ofSprings.Count);
        foreach (var (spring, keys) in ofSprings.Prepend(wanted).Index())
        {
            foreach (var (key, value) in keys)
            {
                text = WithValue(file, keySet, text, spring, key, value);
            }

            while (
                KeysOf(spring, file.EntriesIn(text)).Find(entry => !keys.Any(pair => entry.Names(pair.Key)))
                    is { } dropped
            )
            {
                text = file.IsJson ? RemoveFromJson(text, dropped) : RemoveFromToml(text, dropped);
            }
        }

        return text;
    }

    /// <summary>
    /// Tells whether a file can be edited to have some springs. Only under TOML's headings can springs come and go, and
    /// a new key in JSON needs another to follow.
    /// </summary>
    public static bool CanHold(KeyFile file, int springs)
    {
        var headings = file.Entries.Where(entry => entry.IsHeading).ToList();
        if (!file.IsJson)
        {
            return headings.TrueForAll(heading => file.Source.Text[heading.Start] != '{');
        }

        return headings.Count == springs
            && Enumerable.Range(0, springs + 1).All(spring => KeysOf(spring, file.Entries).Count > 0);
    }

    private static List<Entry> KeysOf(int spring, IEnumerable<Entry> entries) =>
        [.. entries.Where(entry => entry.Spring == spring && !entry.IsHeading)];

    /// <summary>Springs are added and removed at the end. The keys of each are then made right.</summary>
    private static string WithSpringCount(KeyFile file, int count)
    {
        var text = file.Source.Text;
        var headings = file.Entries.Where(entry => entry.IsHeading).ToList();
        return count < headings.Count
            ? text[..StartOfLine(text, headings[count])].TrimEnd() + "\n"
            : text + string.Concat(Enumerable.Repeat($"\n{SetFileWriter.Heading}\n", count - headings.Count));
    }

    /// <summary>Gives the part of a TOML text that is under a spring's heading, or above them all for 0.</summary>
    private static (int Start, int End) PartOf(int spring, string text, List<Entry> all)
    {
        var start = all.Find(entry => entry.IsHeading && entry.Spring == spring)?.Start ?? 0;
        if (all.Find(entry => entry.IsHeading && entry.Spring == spring + 1) is null)
        {
            return (start, text.Length);
        }

        // The comments just above a heading belong to the spring under it.
        var last = all.FindLast(entry => entry.Spring == spring);
        return (start, last is null ? 0 : text.IndexOf('\n', last.End) + 1);
    }

    private static string WithValue(KeyFile file, KeySet keySet, string text, int spring, Key key, string value)
    {
        var all = file.EntriesIn(text);
        var entries = KeysOf(spring, all);
        var literal = SpringFileWriter.Literal(key, value);
        if (entries.Find(entry => entry.Names(key)) is { } present)
        {
            return present.Text == value ? text : text[..present.ValueStart] + literal + text[present.End..];
        }

        return file.IsJson
            ? AddToJson(text, entries[^1], $"\"{key.Name}\": {literal}")
            : text.Insert(
                PlaceInToml(key, text, entries, keySet, PartOf(spring, text, all)),
                $"{key.Name} = {literal}\n"
            );
    }

    /// <summary>
    /// A new key goes above a comment that offers it. Failing that, it goes below the nearest earlier key of its group,
    /// or below a later one, or at the end of its part of the file.
    /// </summary>
    private static int PlaceInToml(Key key, string text, List<Entry> entries, KeySet keySet, (int Start, int End) part)
    {
        foreach (Match offer in OfferedKey().Matches(text[..part.End], part.Start))
        {
            var isInsideString = entries.Exists(entry => entry.Start < offer.Index && offer.Index < entry.End);
            if (offer.Groups[1].Value == key.Name && !isInsideString)
            {
                return offer.Index;
            }
        }

        var group = keySet.Groups.FirstOrDefault(group => group.Keys.Contains(key))?.Keys ?? [];
        var earlier = group.TakeWhile(other => other != key).Reverse();
        var neighbour = earlier
            .Concat(group)
            .Select(other => entries.Find(entry => entry.Names(other)))
            .FirstOrDefault(entry => entry is not null);
        return neighbour is null ? part.End : text.IndexOf('\n', neighbour.End) + 1;
    }

    /// <summary>A line with a comment of its own becomes a comment, so that the remark keeps its subject.</summary>
    private static string RemoveFromToml(string text, Entry entry)
    {
        var start = StartOfLine(text, entry);
        var end = text.IndexOf('\n', entry.End);
        if (string.IsNullOrWhiteSpace(text[entry.End..end]))
        {
            return text[..start] + text[(end + 1)..];
        }

        var commented = "# " + text[start..end].Replace("\n", "\n# ", StringComparison.Ordinal);
        return text[..start] + commented + text[end..];
    }

    /// <summary>The comma goes before any remark on the last property, and the new property goes after it.</summary>
    private static string AddToJson(string text, Entry last, string property)
    {
        var indent = text[StartOfLine(text, last)..last.Start];
        var gap = string.IsNullOrWhiteSpace(indent) ? "\n" + indent : " ";
        var remark = RemarkAtEndOfLine().Match(text, last.End).Value;
        return $"{text[..last.End]},{remark}{gap}{property}{text[(last.End + remark.Length)..]}";
    }

    /// <summary>Removes a property and one comma, and its line too if nothing else is on it.</summary>
    private static string RemoveFromJson(string text, Entry entry)
    {
        var before = text[..entry.Start];
        var after = text[entry.End..];
        if (CommaAfter().IsMatch(after))
        {
            after = CommaAfter().Replace(after, "$1");
        }
        else
        {
            before = CommaBefore().Replace(before, "", 1);
        }

        after = after.TrimStart(' ');
        var unindented = before.TrimEnd(' ', '\t');
        var leavesEmptyLine = unindented.EndsWith('\n') && after.StartsWith('\n');
        return leavesEmptyLine ? unindented[..^1] + after : before + after;
    }

    private static int StartOfLine(string text, Entry entry) => text.AsSpan(0, entry.Start).LastIndexOf('\n') + 1;

    /// <summary>Matches a key that has been commented out.</summary>
    [GeneratedRegex(@"^#+ *(\w+) *=", RegexOptions.Multiline)]
    private static partial Regex OfferedKey();

    [GeneratedRegex(@"\G[ \t]*//.*")]
    private static partial Regex RemarkAtEndOfLine();

    /// <summary>Matches a comma that only spaces and comments come before.</summary>
    [GeneratedRegex(@"^((?>\s|//.*|/\*[\s\S]*?\*/)*),")]
    private static partial Regex CommaAfter();

    /// <summary>Matches a comma that only spaces and comments come after.</summary>
    [GeneratedRegex(@",(?=(?>\s|//.*|/\*[\s\S]*?\*/)*\z)")]
    private static partial Regex CommaBefore();
}
