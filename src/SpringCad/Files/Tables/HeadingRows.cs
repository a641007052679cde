using SpringCad.Types.Axial;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>Reads the rows of symbols and units that stand next to a header and belong to it.</summary>
internal static class HeadingRows
{
    private const int MostBelowHeader = 2;

    /// <summary>A heading has names of keys, or units, where a spring has numbers.</summary>
    public static bool IsHeading(Layout layout, GridRow row)
    {
        var numeric = layout.Columns.Where(column =>
            column.IsNumeric || column.Key == AxialKeys.Size.Name || column.Key == Keys.Life.Name
        );
        if (numeric.Any(column => StartsLikeNumber(row[column.Index])))
        {
            return false;
        }

        return numeric.Any(column => UnitIn(row, column) is not null)
            || row.Cells.Select(Headers.Match).Count(column => column is not null) > 1;
    }

    /// <summary>
    /// Takes units from the row above the header and the headings below it, and starts the springs after those.
    /// </summary>
    public static Layout Absorb(Layout found, GridRow? above, List<GridRow> below)
    {
        var layout = above is null ? found : WithUnitsFrom(found, above);
        foreach (var row in below.TakeWhile(row => IsHeading(found, row)).Take(MostBelowHeader))
        {
            layout = WithUnitsFrom(WithoutTolerances(layout, row), row);
            layout = WithUnknownUnitsFrom(layout, row) with { FirstRow = row.Number + 1 };
        }

        return layout;
    }

    private static bool StartsLikeNumber(string cell) => cell is [(>= '0' and <= '9') or '.' or ',', ..];

    /// <summary>The cell may be a unit alone, or a symbol with its unit, such as "d [mm]".</summary>
    private static string? UnitIn(GridRow row, Column column)
    {
        var cell = row[column.Index];
        if (HeaderUnits.SymbolIn(column.Key, cell) is { } unit)
        {
            return unit;
        }

        return Headers.Match(cell, column.Index) is { } named ? HeaderUnits.SymbolIn(column.Key, named.Unit) : null;
    }

    /// <summary>A header may be repeated over a dimension and its tolerance, with "±" under the second.</summary>
    private static Layout WithoutTolerances(Layout layout, GridRow row) =>
        layout with
        {
            Columns = layout.Columns.FindAll(column => !column.IsNumeric || !Headers.IsTolerance(row[column.Index])),
        };

    /// <summary>In a row of units, a strange word is a unit too.</summary>
    private static Layout WithUnknownUnitsFrom(Layout layout, GridRow row)
    {
        var isRowOfUnits = layout.Columns.Exists(column => UnitIn(row, column) is not null);
        return layout with { Columns = layout.Columns.ConvertAll(Marked) };

        Column Marked(Column column)
        {
            var cell = row[column.Index];
            var isUnknown =
                HeaderUnits.HasUnits(column.Key)
                && UnitIn(row, column) is null
                && !CellText.IsBlank(cell)
                && (HeaderUnits.LooksLikeUnit(cell, isSetApart: isRowOfUnits) || IsStrangeToLife(column, cell));
            return isUnknown ? column with { UnknownUnit = HeaderUnits.Bare(cell) } : column;
        }

        bool IsStrangeToLife(Column column, string cell) =>
            isRowOfUnits && column.Key == Keys.Life.Name && HeaderUnits.Read(column.Key, cell) is null;
    }

    private static Column WithUnitFrom(GridRow row, Column column)
    {
        if (column.Key == Keys.Life.Name && LifeHeaders.SpeaksOfTime(row[column.Index]))
        {
            return column with { UnknownUnit = HeaderUnits.Bare(row[column.Index]) };
        }

        // A plain "cycles" must not take the place of the header's millions.
        if (column.Key == Keys.Life.Name && column.Unit != "" && UnitIn(row, column) == CycleScale.Symbol(0))
        {
            return column;
        }

        var pair = UnitPairs.InHeader(row[column.Index], first =>
            column with
            {
                Unit = HeaderUnits.SymbolIn(column.Key, first) ?? "",
            }
        );
        return pair ?? column with { Unit = UnitIn(row, column) ?? column.Unit };
    }

    private static Layout WithUnitsFrom(Layout layout, GridRow row)
    {
        // A header that is merged over an inch and a metric column leaves the second with a unit and no name.
        var twins = layout
            .Columns.Select(column => column with { Index = column.Index + 1 })
            .Where(next => layout.Header[next.Index] == "" && UnitIn(row, next) is not null)
            .Where(next => !layout.Columns.Exists(known => known.Index == next.Index));
        var columns = layout
            .Columns.Concat(twins)
            .Select(column => WithUnitFrom(row, column))
            .OrderBy(column => column.Index);
        return layout with { Columns = [.. columns] };
    }
}
