using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Types.Axial;
using SpringCad.Types.Torsion;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>
/// Decides whether a header such as "Load", "Temp" or "Dh" gives a duty. Catalogues use the same words for a class of
/// load, a range of temperatures or a recommended hole. <see cref="UnreadDuties"/> tells of those that are given up.
/// </summary>
internal static class DutyColumns
{
    private static readonly Key[] Conditions = [Keys.Life, Keys.Temperature, Keys.RodDiameter, Keys.HoleDiameter];

    private static readonly Key[] CoilDiameters =
    [
        Keys.MeanDiameter,
        Keys.OuterDiameter,
        Keys.InnerDiameter,
        AxialKeys.Size,
    ];

    /// <summary>Beside one of these, a plain "Load" may be the load at that position, or on a leg.</summary>
    private static readonly Key[] OtherPoints =
    [
        AxialKeys.MinDeflection,
        AxialKeys.InstalledLength,
        AxialKeys.MaxDeflection,
        AxialKeys.WorkingLength,
        AxialKeys.RatedDeflection,
        AxialKeys.RatedLength,
        TorsionKeys.MaxTorque,
        TorsionKeys.MaxAngle,
    ];

    /// <summary>Tells whether a column is judged by its cells, so that the survey must keep a sample of them.</summary>
    public static bool NeedsSample(Column column) =>
        IsAnyLoad(column) || Array.Exists(Conditions, key => key.Name == column.Key);

    /// <summary>Tells whether a column is the maximum force only for want of a better meaning.</summary>
    public static bool IsAnyLoad(Column column) =>
        column.Doubt == HeaderMeaning.AnyLoad && column.Key == AxialKeys.MaxForce.Name;

    public static Layout Settle(Layout layout, Survey survey, ColumnMap map)
    {
        return layout with { Columns = layout.Columns.FindAll(IsKept) };

        bool IsKept(Column column)
        {
            // Beside the coil's own diameter, Dh and Dd are the maker's advice, and not the user's machine.
            if (column.Doubt == HeaderMeaning.GuideSymbol && Array.Exists(CoilDiameters, layout.Has))
            {
                return false;
            }

            if (IsAnyLoad(column) && (Array.Exists(OtherPoints, layout.Has) || layout.Columns.Count(IsAnyLoad) > 1))
            {
                return false;
            }

            // A catalogue may list both, and then the maximum is the one to judge by.
            if (IsWorkingLoad(column) && layout.Columns.Exists(IsMaxLoad))
            {
                return false;
            }

            var key = TableKeys.Named(column.Key).First();
            var isOwnName = Spelling.Fold(layout.Header[column.Index]).StartsWith(key.Folded, StringComparison.Ordinal);
            if (!NeedsSample(column) || isOwnName || map.Maps(key) || survey.HoldsPairs(column.Index))
            {
                return true;
            }

            var cells = survey.WordsIn(column.Index).Cells;
            return cells.Count == 0 || cells.Any(cell => IsValue(key, cell.TrimStart('Ø', 'ø', '⌀')));
        }

        bool IsWorkingLoad(Column column) => IsUnmappedLoad(column) && SaysWorking(layout.Header[column.Index]);

        bool IsMaxLoad(Column column) =>
            IsUnmappedLoad(column) && !IsAnyLoad(column) && !SaysWorking(layout.Header[column.Index]);

        bool IsUnmappedLoad(Column column) => column.Key == AxialKeys.MaxForce.Name && !map.Maps(AxialKeys.MaxForce);
    }

    private static bool SaysWorking(string header) =>
        HeaderWords.InEnglish(HeaderWords.Split(header)).Exists(word => word is "working" or "applied" or "service");

    private static bool IsValue(Key key, string cell)
    {
        try
        {
            return QuantityParser.IsBareNumber(cell) || key.Parse(cell, UnitSystem.Metric) is not null;
        }
        catch (FormatException)
        {
            return false;
        }
    }
}
