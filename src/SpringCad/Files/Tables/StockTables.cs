using System.Text;
using System.Text.RegularExpressions;
using SpringCad.Core.Text;
using SpringCad.Files.Output;
using SpringCad.Files.Reading;
using SpringCad.Search.Stock;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>How to read suppliers' tables.</summary>
internal sealed record StockReading
{
    /// <summary>Each is KEY=HEADER, and applies to the tables that have that header.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>Keys that every row is given, as the flags of check give them.</summary>
    public IReadOnlyList<Entry> EveryRow { get; init; } = [];

    /// <summary>The encoding of a table that is not Unicode.</summary>
    public Encoding? Encoding { get; init; }
}

/// <summary>
/// The rows of one or more suppliers' tables. They hold no file open, and can be searched many times.
/// </summary>
internal sealed partial class StockTables
{
    private readonly List<StockRow> rows = [];
    private readonly List<string> notes = [];
    private readonly List<string> paths = [];

    private StockTables() { }

    public IReadOnlyList<StockRow> Rows => rows;

    /// <summary>What was assumed or left out in reading them.</summary>
    public IReadOnlyList<string> Notes => notes;

    public IReadOnlyList<string> Paths => paths;

    /// <exception cref="SpringInputException">A file cannot be read, or is not a table of springs.</exception>
    public static StockTables Read(IEnumerable<string> paths, StockReading? reading = null)
    {
        // An empty path has no full form, and is refused when it is opened.
        var distinct = paths.DistinctBy(path => path.Trim() == "" ? path : Path.GetFullPath(path));
        return Read(distinct.Select(path => InputFile.Open(path, reading?.Encoding)), reading);
    }

    /// <summary>Reads files, which may be held in memory, and closes each one.</summary>
    public static StockTables Read(IEnumerable<InputFile> files, StockReading? reading = null)
    {
        reading ??= new StockReading();
        var tables = new StockTables();
        Dictionary<string, List<SpringInputException>> refusals = [];
        foreach (var file in files)
        {
            using (file)
            {
                tables.Add(file.Path, Open(file, reading, refusals));
            }
        }

        if (refusals.Values.FirstOrDefault(faults => faults.Count == tables.paths.Count) is [var ofEveryTable, ..])
        {
            throw ofEveryTable;
        }

        return tables;
    }

    public static string WhyUnread(UnreadRow unread) =>
        ForSearch(Faults.Message(unread.Fault)).Replace("\n", "; ", StringComparison.Ordinal);

    /// <summary>Names a row that could not be read, and says why.</summary>
    public static string Describe(UnreadRow unread) =>
        $"{Table.PlaceIn(unread.Row.Table, unread.Row.Number)}{Spelling.Clip(unread.Row.Name)}: {WhyUnread(unread)}";

    /// <summary>Rewords advice to give every row a flag, because the flags of a search are not for the rows.</summary>
    private static string ForSearch(string advice) =>
        FlagOfRows()
            .Replace(advice, flag =>
            {
                var value = flag.Groups["inch"].Success ? "inch" : "WORD";
                return $"--every-row {flag.Groups["key"].Value}={value}";
            });

    /// <summary>Leaves out each mapping whose header this table lacks, and records why.</summary>
    private static Table Open(
        InputFile file,
        StockReading reading,
        Dictionary<string, List<SpringInputException>> refusals
    )
    {
        if (!file.IsTable)
        {
            throw file.Fault("this is not a table; give a CSV, TSV or XLSX file, or a JSON array");
        }

        List<string> columns = [.. reading.Columns.Distinct()];
        while (true)
        {
            try
            {
                return new Table(file, reading.EveryRow, columns);
            }
            catch (SpringInputException fault) when (fault.Mapping is { } mapping && columns.Remove(mapping))
            {
                refusals[mapping] = [.. refusals.GetValueOrDefault(mapping) ?? [], fault];
            }
            catch (SpringInputException fault)
            {
                throw new SpringInputException(ForSearch(fault.Message), fault.Key);
            }
        }
    }

    [GeneratedRegex(@"--(?<key>units|type|material|hand|ends)\b(?<inch> inch)?")]
    private static partial Regex FlagOfRows();

    private void Add(string path, Table table)
    {
        paths.Add(path);
        rows.AddRange(table.Rows().Select(row => new StockRow(path, row.Number, row.Name, row.Read)));

        // A match that has no material says so itself.
        var ofTable = table.Notes.Where(note => note != ColumnNotes.NoMaterial);
        notes.AddRange(ofTable.Select(note => $"{Spelling.Printable(Path.GetFileName(path))}: {ForSearch(note)}"));
    }
}
