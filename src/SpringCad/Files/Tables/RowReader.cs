using SpringCad.Core.Text;
using SpringCad.Files.SpringFiles;
using SpringCad.Types.Axial;
using SpringCad.Types.Compression;
using SpringCad.Types.Torsion;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>Gives the keys of one row, once all that holds for the whole table is settled.</summary>
/// <param name="layout">The table's layout.</param>
/// <param name="flags">The keys that the command line gives to every row.</param>
internal sealed class RowReader(Layout layout, IReadOnlyList<Entry> flags)
{
    private readonly FlagOverrides overrides = new(flags);
    private readonly TorsionRatings torsionRatings = new(layout);
    private readonly UnitSystem units = KeyBinder.Peek(flags, Keys.Units) ?? UnitSystem.Metric;
    private readonly SpringType? flaggedType = KeyBinder.Peek(flags, Keys.Type);

    /// <summary>A plain "Load" of a torsion spring is a force on a leg, at a radius that is not known.</summary>
    private readonly int[] anyLoads = [.. layout.Columns.Where(DutyColumns.IsAnyLoad).Select(column => column.Index)];

    public required RowEntries Cells { get; init; }

    public required YesNoColumns Answers { get; init; }

    public required RemarkColumns Remarks { get; init; }

    public required TypeSymbols Symbols { get; init; }

    public required UnreadDuties UnreadDuties { get; init; }

    /// <summary>The type that the table's columns show, for the rows that state none.</summary>
    public SpringType? ImpliedType { get; init; }

    public string? WhyNotEstimated { get; init; }

    public string? MinimumLoadNote { get; init; }

    public KeyValues Read(GridRow row, string name)
    {
        List<string> notes = [];
        var entries = Cells.Of(row, units);
        Answers.AddChoices(row, entries);
        Answers.AddEnds(row, entries, TypeOf(entries), notes);
        Remarks.AddTo(row, entries, flaggedType ?? ImpliedType, notes);
        if (ImpliedType is { } implied && !entries.Exists(entry => entry.Name == Keys.Type.Name))
        {
            entries.Add(new Entry(Keys.Type.Name, implied.Word()));
        }

        var type = TypeOf(entries);
        entries = AsKeysOf(type, entries, notes);
        overrides.RemoveReplaced(entries, type, notes);
        NoteDoubts(type, entries, notes);
        if (UnreadDuties.NoteOn(row, type == SpringType.Torsion ? anyLoads : []) is { } unread)
        {
            notes.Add(unread);
        }

        var values = SpringReader.Merge(
            [new(Keys.Name.Name, name), .. entries.Where(entry => entry.Name != Keys.Name.Name)],
            flags,
            null,
            notes
        );
        values = MakersPitch.SetAside(values);
        values.IsTableRow = true;
        values.WhyNotEstimated = WhyNotEstimated;
        return values;
    }

    private static void Rename(List<Entry> entries, Key from, Key to)
    {
        var place = entries.FindIndex(entry => entry.Name == from.Name);
        if (place >= 0)
        {
            entries[place] = entries[place] with { Name = to.Name };
        }
    }

    /// <summary>A torsion spring has no free length or active coils as keys, but catalogues use those words.</summary>
    private static void ReadAsBody(List<Entry> entries, Key axial, Key own, List<string> notes)
    {
        if (!entries.Exists(entry => entry.Name == axial.Name))
        {
            return;
        }

        if (entries.Exists(entry => entry.Name == own.Name))
        {
            entries.RemoveAll(entry => entry.Name == axial.Name);
            notes.Add($"{axial.Name} is not used: a torsion spring goes by its {own.Name}.");
            return;
        }

        Rename(entries, axial, own);
        notes.Add($"A torsion spring's {axial.Name} is read as its {own.Name}.");
    }

    private SpringType TypeOf(List<Entry> entries) =>
        flaggedType ?? KeyBinder.Peek(entries, Keys.Type) ?? ImpliedType ?? SpringType.Compression;

    /// <summary>Headers are read before the types of the rows are known, so some keys get their names here.</summary>
    private List<Entry> AsKeysOf(SpringType type, List<Entry> entries, List<string> notes)
    {
        if (type != SpringType.Compression)
        {
            // Where a spring has hooks or legs, a catalogue's total coils are the body's.
            Rename(entries, CompressionKeys.TotalCoils, Keys.BodyCoils);
        }

        Symbols.RemoveSpare(entries, flags, type);
        if (type != SpringType.Torsion)
        {
            return entries;
        }

        entries.RemoveAll(entry => anyLoads.Length > 0 && entry.Name == AxialKeys.MaxForce.Name);
        ReadAsBody(entries, AxialKeys.ActiveCoils, Keys.BodyCoils, notes);
        ReadAsBody(entries, CompressionKeys.FreeLength, TorsionKeys.BodyLength, notes);
        return torsionRatings.Of(entries, notes);
    }

    private void NoteDoubts(SpringType type, List<Entry> entries, List<string> notes)
    {
        var mayBeMisread = type == SpringType.Extension && MinimumLoad.MayBeInitialTension(entries, flags);
        if (mayBeMisread && MinimumLoadNote is not null)
        {
            notes.Add(MinimumLoadNote);
        }

        var hasColumn = layout.Has(Keys.Material);
        if (
            (hasColumn || Answers.Asks(Keys.Material))
            && !entries.Concat(flags).Any(entry => entry.Names(Keys.Material))
        )
        {
            var reason = hasColumn ? "Its material cell is empty" : "It says yes to no material";
            notes.Add($"{reason}, so it is taken as {Keys.Material.Default}.");
        }
    }
}
