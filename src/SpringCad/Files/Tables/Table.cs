using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Files.Reading;
using SpringCad.Files.SpringFiles;
using SpringCad.Files.Tables.Workbooks;
using SpringCad.Types.Axial;
using SpringCad.Types.Torsion;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>A CSV, TSV, XLSX or JSON file with a spring in each row. The rows are made one at a time.</summary>
internal sealed class Table
{
    private readonly InputFile file;
    private readonly IReadOnlyList<Entry> flags;
    private readonly Layout layout;
    private readonly RowReader reader;

    private readonly List<TableRow>? gathered;

    /// <param name="file">The file, which must stay open while the rows are read.</param>
    /// <param name="flags">The keys that the command line gives to every row.</param>
    /// <param name="mappings">The values of --column, each KEY=HEADER.</param>
    public Table(InputFile file, IReadOnlyList<Entry> flags, IReadOnlyList<string> mappings)
    {
        this.file = file;
        var allFlags = flags;
        flags = [.. allFlags.Where(flag => !SetRows.IsOfSets(flag))];
        this.flags = flags;
        if (file.Length is 0 or > InputFile.MostTableBytes)
        {
            throw file.Fault(file.Length == 0 ? "the file is empty" : "the table is over the limit of 100 MB");
        }

        var readings = Readings();
        var map = new ColumnMap(mappings);
        layout = HeaderSearch.Find(file, readings, map);

        var survey = new Survey(file, layout);
        var leftOut = map.LeftOut(layout.Header).ToList();
        layout = WithAmbiguitiesSettled(map, survey);
        var sets = SetRows.Find(
            layout,
            [.. Enumerable.Range(0, layout.Header.Cells.Length).Except(layout.UsedIndices).Except(leftOut)],
            allFlags
        );
        layout = layout.WithSupporting(sets?.Indices ?? []);
        layout = new UnitColumns(file, survey, Notes).AddTo(layout, leftOut);

        var unflagged = WordColumnKind.All.Where(kind => !flags.Any(flag => flag.Names(kind.Key))).ToList();
        var answers = new YesNoColumns(layout, survey, Unused(), unflagged);
        layout = layout.WithSupporting(answers.Indices);
        Notes.AddRange(answers.Notes);

        // The user settles a key with its flag or with --column, and then no other column is asked.
        var unsettled = unflagged.FindAll(kind => !map.Maps(kind.Key));
        layout = new WordColumns(file, survey, Notes).AddTo(layout, unsettled, leftOut);
        var implied = IsGiven(Keys.Type) ? null : ImpliedType.Of(layout, survey, leftOut);
        if (implied is not null)
        {
            this.flags = [.. flags, new Entry(Keys.Type.Name, implied.Type.Word())];
            Notes.Add(implied.Note);
        }

        var commonType = KeyBinder.Peek(this.flags, Keys.Type) ?? (layout.Has(Keys.Type) ? null : Keys.Type.Fallback);
        var symbols = new TypeSymbols(layout, [.. Unused().Where(survey.HoldsBareNumbers)], commonType);
        layout = layout.With(symbols.Columns);
        var remarks = new RemarkColumns(layout, Unused(), unflagged);
        layout = layout.WithSupporting(Unused().Where(index => remarks.DrawsOn(index, survey.WordsIn(index))));
        Count = survey.Count;
        reader = new RowReader(layout, flags)
        {
            Cells = new RowEntries(layout, flags, file.Path, survey.HasDecimalCommas),
            Answers = answers,
            Remarks = remarks,
            Symbols = symbols,
            UnreadDuties = new UnreadDuties(layout, Unused()),
            ImpliedType = implied?.Type,
            WhyNotEstimated = MissingCount.WhyNotEstimated(layout, survey, leftOut),
            MinimumLoadNote = MinimumLoad.NoteFor(layout, map),
        };
        Notes.AddRange(HeaderDoubts.Notes(layout));
        Notes.AddRange(new ColumnNotes(layout, survey, IsAsked, KeyBinder.Peek(flags, Keys.Units), file.Path).All());
        NoteUnreadSheets(readings);
        RefuseFaultsOfEveryRow();

        // The rows of a set may be anywhere in the table, so a table of sets is held whole.
        gathered = sets?.Gather(SpringRows());
        Count = gathered?.Count ?? Count;
        Notes.AddRange(sets?.Notes ?? []);

        bool IsAsked(Key key) => IsGiven(key) || answers.Asks(key);

        List<int> Unused() => [.. survey.FilledColumns.Except(layout.UsedIndices).Except(leftOut)];
    }

    /// <summary>The number of springs and of sets. A set counts once.</summary>
    public int Count { get; }

    public int SetCount => gathered?.Count(row => row.SpringNames.Length > 0) ?? 0;

    /// <summary>What was assumed or left out, for the whole table.</summary>
    public List<string> Notes { get; } = [];

    public static string PlaceIn(string path, int row) =>
        FormattableString.Invariant($"{Spelling.Printable(path)}, row {row}: ");

    public IEnumerable<TableRow> Rows() => gathered ?? SpringRows().Select(each => each.Row);

    private IEnumerable<(GridRow Cells, TableRow Row)> SpringRows()
    {
        var stem = Path.GetFileNameWithoutExtension(file.Path);
        var nameFromFlag = flags.FirstOrDefault(flag => flag.Names(Keys.Name))?.Text;
        var nameColumns = layout.Columns.FindAll(column => column.Key == Keys.Name.Name);
        return layout.Grid.Rows().Where(layout.HoldsSpring).Select((row, index) => (row, ToTableRow(row, index)));

        TableRow ToTableRow(GridRow row, int index)
        {
            var givenName = nameFromFlag ?? FirstFilled(row, nameColumns);
            var name = givenName ?? FormattableString.Invariant($"{stem}-{index + 1}");
            return new TableRow(row.Number, name, () => reader.Read(row, name)) { HasOwnName = givenName is not null };
        }
    }

    private static string? FirstFilled(GridRow row, List<Column> columns) =>
        columns.Select(column => CellText.Unwrapped(row[column.Index])).FirstOrDefault(text => text != "");

    private List<Grid> Readings()
    {
        if (file.IsWorkbook)
        {
            return new Workbook(file).Sheets();
        }

        var encoding = file.KnownEncoding;
        if (encoding is null)
        {
            Notes.Add(TextEncodings.Assumption(file.Path));
        }

        encoding ??= TextEncodings.Western;
        return file.IsJsonArray ? [JsonTable.Reading(file, encoding)] : [.. DelimitedText.Readings(file, encoding)];
    }

    private bool IsGiven(Key key) => layout.Has(key) || flags.Any(flag => flag.Names(key));

    /// <summary>Settles the headers whose meaning depends on their cells, or on the other columns.</summary>
    private Layout WithAmbiguitiesSettled(ColumnMap map, Survey survey)
    {
        var settled = layout;
        if (!map.Maps(Keys.InnerDiameter) && AmbiguousColumns.FindIdentifier(layout, survey) is { } id)
        {
            Notes.Add(
                $"Column \"{layout.Header[id.Index]}\" is read as a name. "
                    + "If it is the inner diameter, add --column inner_diameter=ID."
            );
            settled = layout with { Columns = [.. layout.Columns.Except([id]), id with { Key = Keys.Name.Name }] };
        }

        settled = AmbiguousColumns.TellPartNumberFromName(AmbiguousColumns.TellHeightFromDiameter(settled));

        // Beside the wire, a column called "Size" is only a label, and its lengths may be in any order.
        if ((settled.Has(Keys.WireDiameter) || settled.Has(SectionKeys.Width)) && !map.Maps(AxialKeys.Size))
        {
            settled = settled with { Columns = settled.Columns.FindAll(column => column.Key != AxialKeys.Size.Name) };
        }

        settled = SizeHeaders.Expand(UnitPairs.Settle(DutyColumns.Settle(settled, survey, map), survey));
        HeaderDoubts.RefuseUnreadable(file, settled);
        return settled;
    }

    private void NoteUnreadSheets(List<Grid> readings)
    {
        if (layout.Grid.Sheet is { } sheet && readings.Count > 1)
        {
            var others = readings.Select(grid => grid.Sheet!).Except([sheet]);
            Notes.Add($"Only sheet \"{sheet}\" is read, and not {Spelling.Quote(others)}.");
        }
    }

    /// <summary>A fault that each of thousands of rows would repeat is reported once, for the table.</summary>
    private void RefuseFaultsOfEveryRow()
    {
        if (!layout.Has(Keys.Type))
        {
            // Every row has the same type, so the flags can be checked on their own.
            SpringReader.Merge([], flags, null, []);
        }

        // A spring needs its wire, or else a working load to be designed for. A rating is no such load.
        Key[] starts =
        [
            Keys.WireDiameter,
            SectionKeys.Width,
            SectionKeys.Height,
            AxialKeys.Size,
            AxialKeys.MaxForce,
            TorsionKeys.MaxTorque,
            AxialKeys.MinForce,
            TorsionKeys.MinTorque,
        ];
        if (!starts.Any(IsGiven))
        {
            throw file.Fault(
                $"no column gives wire_diameter; the headers are {Spelling.Quote(layout.Header.Cells)}. "
                    + "Rename one, or add --column wire_diameter=HEADER"
            );
        }

        if (Count == 0)
        {
            throw file.Fault($"there are no springs under the header in row {Display.Number(layout.Header.Number)}");
        }
    }
}
