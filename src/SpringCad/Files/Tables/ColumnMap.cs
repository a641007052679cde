using SpringCad.Core.Text;
using SpringCad.Files.Reading;
using SpringCad.Types.Axial;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>Gives columns their keys: those that --column names, and the rest by their headers.</summary>
/// <param name="mappings">The values of --column, each KEY=HEADER.</param>
internal sealed class ColumnMap(IEnumerable<string> mappings)
{
    /// <summary>In place of a key, this word leaves a column out.</summary>
    public const string NoKey = "none";

    private readonly List<Mapping> mapped = [.. mappings.Select(Parse)];

    public bool Maps(Key key) => mapped.Exists(mapping => mapping.Key == key.Name);

    /// <summary>Lists the places of the columns that the user has left out.</summary>
    public IEnumerable<int> LeftOut(GridRow header) =>
        mapped.Where(mapping => mapping.Key == NoKey).SelectMany(mapping => IndicesOf(mapping.Header, header));

    /// <summary>Reads a row as if it were the header. A mapping overrides any header that names the same key.</summary>
    public List<Column> ColumnsOf(GridRow row)
    {
        var chosen = mapped.SelectMany(mapping => ChosenBy(mapping, row)).ToList();
        var matched = row
            .Cells.Select(Spelling.Narrow)
            .Select(Headers.Match)
            .OfType<Column>()
            .Where(column => !chosen.Exists(other => other.Index == column.Index || other.Key == column.Key))
            .ToList();

        // Beside a column for the wire, "Size" is a label of the maker's own.
        if (chosen.Concat(matched).Any(column => column.Key == Keys.WireDiameter.Name))
        {
            matched.RemoveAll(column => column.Key == AxialKeys.Size.Name);
        }

        // A header that leaves a doubt gives way to one that names the same key plainly.
        var plainKeys = matched.Where(IsPlain).Select(column => column.Key).ToHashSet();
        var kept = matched.Where(column => IsPlain(column) || !plainKeys.Contains(column.Key));
        return [.. chosen.Where(column => column.Key != NoKey).Concat(kept).OrderBy(column => column.Index)];

        static bool IsPlain(Column column) => column is { Doubt: null, UnknownUnit: null, Fault: null };
    }

    /// <summary>Refuses a mapping whose header is not in the table.</summary>
    public void RequireHeaders(InputFile file, GridRow header)
    {
        foreach (var mapping in mapped)
        {
            if (IndicesOf(mapping.Header, header).Count == 0)
            {
                var fault = file.Fault(
                    $"--column names \"{Spelling.Clip(mapping.Header)}\", which is not a header: "
                        + Spelling.Suggest(mapping.Header, header.Cells)
                        + $"the headers are {Spelling.Quote(header.Cells)}"
                );
                throw new SpringInputException(fault.Message) { Mapping = mapping.Text };
            }
        }
    }

    private static Mapping Parse(string mapping)
    {
        var parts = mapping.Split('=', 2, StringSplitOptions.TrimEntries);
        if (parts is not [var name, var header] || header == "")
        {
            throw Fault("write KEY=HEADER, as in --column \"wire_diameter=Draht\"");
        }

        if (Spelling.Fold(name) == NoKey)
        {
            return new Mapping(NoKey, header, mapping);
        }

        var entry = new Entry(name, header);
        if (TableKeys.All.FirstOrDefault(entry.Names) is not { } key)
        {
            throw Fault(KeyBinder.Unknown(entry, TableKeys.All, "`springcad check --help` lists the keys"));
        }

        return new Mapping(key.Name, header, mapping);

        SpringInputException Fault(string reason) => new($"--column {Spelling.Clip(mapping)}: {reason}");
    }

    private static IEnumerable<Column> ChosenBy(Mapping mapping, GridRow row)
    {
        foreach (var index in IndicesOf(mapping.Header, row))
        {
            yield return MappedHeaders.Read(index, mapping.Key, Spelling.Narrow(row[index]));
        }
    }

    /// <summary>
    /// Finds the columns that have a header, with or without its unit. An exact match comes first, because that tells d
    /// from D. Failing that, any spelling is accepted, and so is a place such as "column 3".
    /// </summary>
    private static List<int> IndicesOf(string wanted, GridRow row)
    {
        var indices = Enumerable.Range(0, row.Cells.Length);
        var exact = indices.Where(i => row[i] == wanted || WithoutUnit(row[i]) == wanted).ToList();
        var folded = Spelling.Fold(wanted);
        if (exact.Count > 0 || folded == "")
        {
            return exact;
        }

        return [.. indices.Where(i => IsAlike(row[i]) || IsAlike(WithoutUnit(row[i])) || IsAlike(Column.Unnamed(i)))];

        bool IsAlike(string name) => Spelling.Fold(name) == folded;
    }

    private static string WithoutUnit(string header) => header.Split('(', '[')[0].Trim();

    private sealed record Mapping(string Key, string Header, string Text);
}
