using SpringCad.Input;
using SpringCad.Units;

namespace SpringCad.Tables;

/// <summary>Where a table's header is, and which key each column gives.</summary>
/// <param name="Grid">The reading of the file that has it.</param>
/// <param name="Header">Its row.</param>
/// <param name="FirstRow">The number of the first row that may hold a spring.</param>
/// <param name="Columns">From left to right. Several may give one key, in different units.</param>
/// <param name="Title">What stands above the header.</param>
internal sealed record Layout(Grid Grid, GridRow Header, int FirstRow, List<Column> Columns, string Title)
{
    /// <summary>In --column, in place of a key: leave that column out.</summary>
    public const string NoKey = "none";

    /// <summary>The reading and the row that name the most keys. In a workbook, the first sheet that names a few is enough.</summary>
    public static Layout Find(InputFile file, IEnumerable<Grid> readings, IReadOnlyList<string> mappings)
    {
        var mapped = mappings.Select(Parse).ToList();
        (Layout Layout, List<GridRow> Head)? best = null;
        SpringInputException? fault = null;
        foreach (var grid in readings.TakeWhile(grid => grid.Sheet is null || !(best?.Layout.Columns.Count >= 3)))
        {
            List<GridRow> head = [];
            try
            {
                head.AddRange(grid.Rows().Take(Grid.HeadRows));
            }
            catch (SpringInputException error)
            {
                // The wrong separator can make a quote look unclosed. With the right one, the fault comes again.
                fault ??= error;
            }

            foreach (var row in head.Where(row => row.Cells.Length <= Grid.MostColumns).OrderBy(row => row.IsComment))
            {
                var columns = ColumnsOf(row, mapped);
                if (columns.Count > (best?.Layout.Columns.Count ?? 0))
                {
                    var title = string.Join(' ', head.TakeWhile(above => above != row).SelectMany(above => above.Cells));
                    best = (new Layout(grid, row, row.Number + 1, columns, title), head);
                }
            }
        }

        if (best is not var (layout, rows))
        {
            throw fault ?? file.Fault(
                $"no header in its first {Display.Number(Grid.HeadRows)} rows, of up to {Display.Number(Grid.MostColumns)} columns, names "
                + "a key. "
                + "Head the columns with keys such as wire_diameter, or map them with --column KEY=HEADER");
        }

        if (mapped.Find(pair => !layout.Header.Cells.Any(header => Names(header, pair.Header, exactly: false))) is { Header: { } missing })
        {
            throw file.Fault(
                $"--column names \"{Spelling.Clip(missing)}\", which is not a header: {Spelling.Suggest(missing, layout.Header.Cells)}"
                + $"the headers are {Spelling.Quote(layout.Header.Cells)}");
        }

        rows.RemoveAll(row => row.Number <= layout.Header.Number || row.IsComment);
        return layout.WithUnitsFrom(rows.FirstOrDefault()).WithWireAndCoilToldApart(rows.LastOrDefault());
    }

    private static (string Key, string Header) Parse(string mapping)
    {
        if (mapping.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, [_, ..] header])
        {
            throw new SpringInputException($"--column {Spelling.Clip(mapping)}: write KEY=HEADER, as in --column \"wire_diameter=Draht\"");
        }

        var entry = new Entry(name, header);
        return (Spelling.Fold(name) == NoKey ? NoKey : Headers.AllKeys.FirstOrDefault(entry.Names)?.Name ?? throw new SpringInputException(
            $"--column {Spelling.Clip(mapping)}: {KeyBinder.Unknown(entry, Headers.AllKeys, "`springcad check --help` lists the keys")}"),
            header);
    }

    /// <summary>With or without its unit.</summary>
    private static bool Names(string header, string wanted, bool exactly) =>
        header == wanted || (header.Split('(', '[')[0].Trim() is var name && name == wanted)
        || (!exactly && Spelling.Fold(wanted) is not "" and var folded
            && (Spelling.Fold(header) == folded || Spelling.Fold(name) == folded));

    private static List<Column> ColumnsOf(GridRow row, List<(string Key, string Header)> mapped)
    {
        var chosen = mapped.SelectMany(pair => row.Cells.Index()
            .Where(cell => Names(cell.Item, pair.Header, exactly: row.Cells.Any(header => Names(header, pair.Header, exactly: true))))
            .Select(cell => new Column(cell.Index, pair.Key, Headers.UnitAtEnd(pair.Key, Spelling.Clip(cell.Item)) ?? ""))).ToList();
        var matched = row.Cells.Select(Spelling.Narrow).Select(Headers.Match).OfType<Column>()
            .Where(column => !chosen.Exists(other => other.Index == column.Index || other.Key == column.Key));
        return [.. chosen.Where(column => column.Key != NoKey).Concat(matched).OrderBy(column => column.Index)];
    }

    /// <summary>Some tables give the units in a row of their own.</summary>
    private Layout WithUnitsFrom(GridRow? below)
    {
        var units = Columns.ConvertAll(column => below is null ? null : Headers.UnitFor(column.Key, below[column.Index]));
        return units.Exists(unit => unit is not (null or ""))
            && Columns.Zip(units).All(pair => pair.Second is not null || !Cells.IsNumeric(pair.First))
            ? this with
            {
                FirstRow = below!.Number + 1,
                Columns = [.. Columns.Zip(units, (column, unit) => unit is null or "" ? column : column with { Unit = unit })],
            }
            : this;
    }

    /// <summary>In a header that is all in one case, d and D look alike. The wire is always the smaller.</summary>
    private Layout WithWireAndCoilToldApart(GridRow? sample)
    {
        var alike = Columns.FindAll(column => Header[column.Index] is ['d' or 'D'] or ['d' or 'D', ' ' or '(' or '[' or '/', ..]);
        if (alike is not [var a, var b] || (a.Key, a.Unit) != (b.Key, b.Unit)
            || !(Cells.Size(sample?[a.Index]) - Cells.Size(sample?[b.Index]) is { } excess and not 0))
        {
            return this;
        }

        var wire = excess < 0 ? a : b;
        return this with
        {
            Columns = Columns.ConvertAll(column =>
                !alike.Contains(column) ? column : column with { Key = column == wire ? Keys.WireDiameter.Name : Keys.MeanDiameter.Name }),
        };
    }
}
