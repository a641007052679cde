using System.Text.RegularExpressions;
using SpringCad.Core.Text;
using SpringCad.Files.Output;

namespace SpringCad.Cli;

/// <summary>
/// Collects the notes of a table's springs, because a row's one line has no room for them. Notes that differ only in
/// their figures are of one kind, and each kind is printed once.
/// </summary>
internal sealed partial class RowNotes
{
    private const int MaxKinds = 20;

    private readonly OrderedDictionary<string, Note> notesByKind = [];

    public IEnumerable<string> Lines => notesByKind.Values.Select(Line);

    public static string KindOf(string note) => Figure().Replace(note, "");

    public void Add(Outcome outcome)
    {
        var ofSprings = outcome.Analysis?.Springs.SelectMany(spring => spring.Notes) ?? [];
        foreach (var text in (outcome.Analysis?.Notes ?? []).Union(ofSprings))
        {
            var kind = KindOf(text);
            if (notesByKind.TryGetValue(kind, out var first))
            {
                notesByKind[kind] = first with
                {
                    Repeats = first.Repeats + 1,
                    Varies = first.Varies || text != first.Text,
                };
            }
            else if (notesByKind.Count < MaxKinds)
            {
                notesByKind[kind] = new Note(outcome.Row, text, Repeats: 0);
            }
        }
    }

    private static string Line(Note note)
    {
        var others = note.Repeats > 0 ? FormattableString.Invariant($" and {note.Repeats} more") : "";
        var text = Spelling.Printable(note.Text) + (note.Varies ? " The other rows have their own figures." : "");
        return FormattableString.Invariant($"note: row {note.FirstRow}{others}: {text}\n");
    }

    [GeneratedRegex("[0-9.]+")]
    private static partial Regex Figure();

    private readonly record struct Note(int FirstRow, string Text, int Repeats, bool Varies = false);
}
