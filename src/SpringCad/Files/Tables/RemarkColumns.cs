using System.Text.RegularExpressions;
using SpringCad.Core.Text;
using SpringCad.Types;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>
/// Reads the type, material, hand and ends that a row gives only in free text, such as its name or its notes. To pass
/// over them would judge it as a right-hand compression spring of music wire. So what the text states is used, and a
/// row whose text only mentions such a thing is refused.
/// </summary>
internal sealed partial class RemarkColumns
{
    private readonly Source[] sources;
    private readonly List<WordColumnKind> kinds;

    /// <param name="layout">The table's layout.</param>
    /// <param name="unused">The columns that give no key, and that the user has not left out.</param>
    /// <param name="kinds">The kinds to look for, which are those that no flag gives.</param>
    public RemarkColumns(Layout layout, IEnumerable<int> unused, List<WordColumnKind> kinds)
    {
        this.kinds = kinds;
        var keyed = layout
            .Columns.Where(column => column.Key == Keys.Name.Name || IsProse(column))
            .Select(column => SourceAt(column.Index, mayHoldCodes: !IsProse(column)));
        var others = unused
            .Where(index => IsFreeText(layout.Header[index]))
            .Select(index => SourceAt(index, mayHoldCodes: LabelHeader().IsMatch(layout.Header[index])));
        sources = [.. keyed.Concat(others)];

        static bool IsProse(Column column) => column.Key == Keys.Notes.Name || column.Key == Keys.Finish.Name;

        Source SourceAt(int index, bool mayHoldCodes) =>
            new(index, Spelling.Clip(layout.NameOf(index)), mayHoldCodes, FinishHeader().IsMatch(layout.Header[index]));
    }

    public static bool IsFreeText(string header) =>
        TextHeader().IsMatch(header) || LabelHeader().IsMatch(header) || FinishHeader().IsMatch(header);

    /// <summary>Tells whether a column of free text speaks of any key, and so cannot be called unused.</summary>
    public bool DrawsOn(int index, WordSample sample) =>
        Array.Exists(sources, source => source.Index == index)
        && sample.Cells.Any(cell => kinds.Exists(kind => kind.Mention.IsMatch(cell) || kind.Code.IsMatch(cell)));

    /// <summary>Adds an entry for each key that the row's text states, and that no cell gives.</summary>
    /// <param name="row">The row.</param>
    /// <param name="entries">What its cells give.</param>
    /// <param name="assumedType">The type that it has if it states none, or null if nothing shows one.</param>
    /// <param name="notes">Gains a note for each entry that is added.</param>
    public void AddTo(GridRow row, List<Entry> entries, SpringType? assumedType, List<string> notes)
    {
        var remarks = sources.Select(source => RemarkIn(row, source)).OfType<Remark>().ToList();
        if (remarks is [])
        {
            return;
        }

        foreach (var kind in kinds.Where(kind => !entries.Exists(entry => entry.Name == kind.Key.Name)))
        {
            var type = KeyBinder.Peek(entries, Keys.Type) ?? assumedType;
            var keys = Families.KeysOf(type ?? SpringType.Compression).AllKeys;
            if (keys.FirstOrDefault(key => key.Name == kind.Key.Name) is not { } key)
            {
                continue;
            }

            var readings = remarks.Select(remark => (Remark: remark, Reading: remark.About(kind, key))).ToList();
            var stated = readings.FindAll(found => found.Reading.Strength == RemarkStrength.Stated);
            var mentioned = readings.Find(found => found.Reading.Strength == RemarkStrength.Mentioned).Remark;
            if (stated.DistinctBy(found => key.Meaning(found.Reading.Words)).Count() > 1)
            {
                throw Unclear(stated[^1].Remark, key);
            }

            // The columns that show a table's type are surer than a passing word.
            if (mentioned is not null && !(key == Keys.Type && type is not null))
            {
                throw Unclear(mentioned, key);
            }

            if (stated is [var (remark, reading), ..])
            {
                entries.Add(new Entry(key.Name, reading.Words));
                notes.Add($"Its {key.Name} is read from the column \"{remark.Header}\".");
            }
            else if (readings.Find(found => found.Reading.Strength == RemarkStrength.Denied).Remark is { } denial)
            {
                notes.Add($"Column \"{denial.Header}\" speaks of {kind.Plural}, but not of this spring's own.");
            }
        }
    }

    /// <summary>A part number such as SS-302 is only a code, unless it has a word in it.</summary>
    private static Remark? RemarkIn(GridRow row, Source source)
    {
        var cell = CellText.Unwrapped(row[source.Index]);
        var hasWord = Word().IsMatch(cell);
        if (CellText.IsBlank(cell) || (source.MayHoldCodes && !hasWord))
        {
            return null;
        }

        var isCode = source.MayHoldCodes && !cell.AsSpan().ContainsAny(' ', '_');
        return new Remark(source.Header, cell, isCode, source.IsFinish);
    }

    private static SpringInputException Unclear(Remark remark, Key key) =>
        new(
            $"column \"{remark.Header}\" says \"{Spelling.Clip(remark.Text)}\", which leaves its {key.Name} in doubt; "
                + $"add a column headed {key.Name}, give every row the same {key.Flag}, or add "
                + $"--column \"{ColumnMap.NoKey}={remark.Header}\"",
            key.Name
        );

    [GeneratedRegex(
        @"desc|remark|comment|notes?\b|detail|\binfo|text\b|bezeichn|beschreib|bemerk|anmerk|hinweis|benennung"
            + @"|d[ée]signation|libell|remarque|observation|備考|备注|説明|描述",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex TextHeader();

    [GeneratedRegex(
        @"^((product|item|part|spring|article|artikel)[\W_]*(name|title)?|title|label|model|size|品名|名称)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex LabelHeader();

    [GeneratedRegex("finish|coat|plating|surface|oberfl|finition|treatment", RegexOptions.IgnoreCase)]
    private static partial Regex FinishHeader();

    [GeneratedRegex(@"\p{L}{4}")]
    private static partial Regex Word();

    private sealed record Source(int Index, string Header, bool MayHoldCodes, bool IsFinish);
}
