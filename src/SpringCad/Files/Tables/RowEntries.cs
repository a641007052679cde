using System.Text.RegularExpressions;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Files.Tables.Workbooks;
using SpringCad.Types.Axial;
using SpringCad.Types.Compression;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>Turns a row's cells into the entries that a spring file would hold.</summary>
/// <param name="layout">The table's layout.</param>
/// <param name="flags">The keys that the command line gives, whose columns are not read.</param>
/// <param name="path">The table's path, which the path of a material file starts from.</param>
/// <param name="hasDecimalCommas">Whether the table's other numbers show that its commas mark decimals.</param>
internal sealed partial class RowEntries(Layout layout, IReadOnlyList<Entry> flags, string path, bool hasDecimalCommas)
{
    private readonly KeyColumns[] columnsByKey =
    [
        .. layout
            .Columns.GroupBy(column => column.Key)
            .Where(same => !flags.Any(flag => FlagOverrides.Replaces(flag, same.Key)))
            .Select(same => new KeyColumns(same.Key, same.First().IsNumeric, [.. same])),
    ];

    /// <param name="row">A row that holds a spring.</param>
    /// <param name="units">The units of bare numbers, unless the row has its own.</param>
    public List<Entry> Of(GridRow row, UnitSystem units)
    {
        RefuseExtraCells(row);
        List<Entry> entries = [];
        foreach (var columns in columnsByKey)
        {
            if (EntryFrom(columns, row, units) is { } entry)
            {
                entries.Add(entry);
            }
        }

        if (!entries.Exists(entry => entry.Name == Keys.Units.Name))
        {
            entries.Add(new Entry(Keys.Units.Name, units.Word()));
        }

        return entries;
    }

    /// <summary>In a text file, a separator inside a cell moves each later cell under the wrong header.</summary>
    private void RefuseExtraCells(GridRow row)
    {
        var count = Array.FindLastIndex(row.Cells, cell => cell != "") + 1;
        var width = Math.Max(layout.Header.Cells.Length, layout.Columns[^1].Index + 1);
        if (count > width && layout.Grid.IsText)
        {
            throw new SpringInputException(
                $"it has {Display.Number(count)} cells, and the header {Display.Number(layout.Header.Cells.Length)}; "
                    + "put quotes round a cell that holds the separator, as a decimal comma may"
            );
        }
    }

    /// <summary>The first filled cell gives the key. Any others must agree with it, unless they are names.</summary>
    private Entry? EntryFrom(KeyColumns source, GridRow row, UnitSystem units)
    {
        var isName = source.Key == Keys.Name.Name;
        Entry? first = null;
        foreach (var column in source.Columns)
        {
            var text = CellText.Unwrapped(row[column.Index]);
            var isEmpty = isName ? text == "" : CellText.IsBlank(text);
            if (isEmpty)
            {
                continue;
            }

            var entry = source.IsNumeric ? NumberEntry(column, row, text, units) : WordEntry(column, row, text);
            if (first is null)
            {
                first = entry;
            }
            else if (!isName && (source.IsNumeric || !MeanTheSame(first, entry)))
            {
                first = TwinColumns.Reconcile(first, entry, layout.NameOf(column.Index), units);
            }
        }

        return first;
    }

    /// <summary>Two columns may name one material in two ways, as "Music wire" and "ASTM A228" do.</summary>
    private static bool MeanTheSame(Entry first, Entry second) =>
        TableKeys.Named(first.Name).Any(key => key.Meaning(first.Text)?.Equals(key.Meaning(second.Text)) == true);

    private static string[] LengthsOfSize(string cell)
    {
        try
        {
            return AxialKeys.Size.Lengths(cell);
        }
        catch (FormatException)
        {
            throw new SpringInputException(
                $"{new Entry(AxialKeys.Size.Name, cell).Quoted}: write three lengths, as in \"0.5x5x50\"",
                AxialKeys.Size.Name
            );
        }
    }

    private static string[] SidesOfWire(string cell) =>
        SizeKey.Parts(cell) is { Length: 2 } sides
            ? sides
            : throw new SpringInputException(
                $"{new Entry(SectionKeys.Width.Name, cell).Quoted}: write both sides of the wire, as in \"5.4 x 2.7\"",
                SectionKeys.Width.Name
            );

    private Entry WordEntry(Column column, GridRow row, string cell)
    {
        if (column.Key == TitleKeys.Date.Name && cell.StartsWith(NumberFormat.BeforeDate, StringComparison.Ordinal))
        {
            return new Entry(column.Key, cell[NumberFormat.BeforeDate.Length..], path);
        }

        return new Entry(
            column.Key,
            column is { Unit: "", UnitIndex: null } ? cell : WithUnit(column, row, cell),
            path
        );
    }

    /// <summary>Gives the unit of its column to a life, a size or zones, which are not plain numbers.</summary>
    private string WithUnit(Column column, GridRow row, string cell)
    {
        if (column.Key == AxialKeys.Size.Name)
        {
            return string.Join(" x ", LengthsOfSize(cell).Select(length => Measurement(column, row, length)));
        }

        if (column.Key == CompressionKeys.Zones.Name)
        {
            return BarePitch().Replace(cell, pitch => pitch.Value + Unit());
        }

        return QuantityParser.IsBareNumber(cell) ? $"{cell} {Unit()}" : cell;

        string Unit() => column.UnitIndex is { } index ? UnitColumns.UnitIn(layout, row, column, index) : column.Unit;
    }

    /// <summary>The two numbers of a cell such as "0.04 (1.02)" must agree, as twin columns must.</summary>
    private Entry NumberEntry(Column column, GridRow row, string cell, UnitSystem units)
    {
        if (column.PlaceInSize is { } place)
        {
            return EntryOf(
                column,
                (column.SizeOrder is { Length: 2 } ? SidesOfWire(cell) : LengthsOfSize(cell))[place]
            );
        }

        if (UnitPairs.Split(cell) is var (first, second) && second is [(>= '0' and <= '9') or '.', ..])
        {
            var twin = column with { Unit = column.SecondUnit ?? "", UnitIndex = null };
            if (twin.Unit != "" || !QuantityParser.IsBareNumber(second))
            {
                var header = layout.NameOf(column.Index);
                return TwinColumns.Reconcile(EntryOf(column, first), EntryOf(twin, second), header, units);
            }
        }

        if (column.SecondUnit is not null && QuantityParser.IsBareNumber(cell))
        {
            throw UnitPairs.LoneNumber(layout, column, cell);
        }

        return EntryOf(column, cell);

        Entry EntryOf(Column source, string text) => new(column.Key, Measurement(source, row, text), path);
    }

    /// <summary>A cell keeps its own unit. A bare number takes that of its column.</summary>
    private string Measurement(Column column, GridRow row, string cell)
    {
        var text = cell.TrimStart('\'', 'Ø', 'ø', '⌀', ' ');
        if (hasDecimalCommas && ThreeDigitsAfterMark().Match(text) is { Success: true } doubtful)
        {
            if (!doubtful.Value.Contains(',', StringComparison.Ordinal))
            {
                throw AmbiguousPoint(new Entry(column.Key, cell), doubtful.Value);
            }

            text = text.Replace(',', '.');
        }

        if (column.UnitIndex is { } unitIndex && QuantityParser.IsBareNumber(text))
        {
            return $"{text} {UnitColumns.UnitIn(layout, row, column, unitIndex)}";
        }

        // A cell such as "12 ga" is in the gauge that its header names.
        if (column.Unit is GaugeHeaders.Steel or GaugeHeaders.Music && GaugeEntry.IsGauge($"{text} {column.Unit}"))
        {
            return $"{text} {column.Unit}";
        }

        return column.Unit != "" && QuantityParser.IsBareNumber(text) ? $"{text} {column.Unit}" : text;
    }

    private static SpringInputException AmbiguousPoint(Entry entry, string number) =>
        new(
            $"{entry.Quoted}: this table has decimal commas, so the point could mark thousands; "
                + $"write {number.Replace('.', ',')} or {number.Replace(".", "", StringComparison.Ordinal)}",
            entry.Name
        );

    /// <summary>Matches a number such as 1,250 or 1.250, whose mark could mean decimals or thousands.</summary>
    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}(?![0-9.,]|[eE][-+]?[0-9])")]
    private static partial Regex ThreeDigitsAfterMark();

    /// <summary>Matches a zone's pitch that has no unit, as far as the next zone's count or the end.</summary>
    [GeneratedRegex(@"@[0-9.,/ -]*?[0-9]\.?(?=[\s;,]*$|[\s;,]*[\s;][0-9.][0-9.,/]*\s*@|,[0-9.]+\s*@)")]
    private static partial Regex BarePitch();

    private sealed record KeyColumns(string Key, bool IsNumeric, Column[] Columns);
}
