using System.Text.RegularExpressions;
using SpringCad.Input;
using SpringCad.Units;

namespace SpringCad.Tables;

/// <summary>What the user must be told of a table's columns, so that none is misread or passed over in silence.</summary>
internal static partial class ColumnNotes
{
    /// <summary>Each is listed once, and those that look like dimensions apart from the rest.</summary>
    public static IEnumerable<string> Unused(Layout layout, Survey survey)
    {
        var header = layout.Header;
        var unused = Enumerable.Range(0, header.Cells.Length).Where(i => header[i] != "").Union(survey.FilledColumns)
            .Except(layout.Columns.Select(column => column.Index))
            .ToLookup(i => !survey.HoldsOnlyWords(i) && (Headers.LooksLikeDimension(header[i]) || survey.HoldsDecimals(i)));
        if (unused.Contains(true))
        {
            yield return $"Columns that look like dimensions, but are not understood and not used: {Listed(true)}. "
                + "To use one, add --column KEY=HEADER.";
        }

        if (unused.Contains(false))
        {
            yield return $"Columns that are not used: {Listed(false)}.";
        }

        string Listed(bool areDimensions) =>
            Spelling.Quote(unused[areDimensions].Select(i => header[i] == "" ? $"column {Display.Number(i + 1)}" : header[i]));
    }

    /// <summary>Bare lengths are in mm, whatever the title or the column beside them suggests.</summary>
    public static IEnumerable<string> BareLengths(Layout layout)
    {
        var lengths = layout.Columns.FindAll(column =>
            Headers.KeysNamed(column.Key).Any(key => key is NumberKey number && number.Quantity == Quantity.Length));
        var hint = Inches().IsMatch(layout.Title) ? "the title speaks of inches"
            : lengths.Exists(column => column.Unit == Quantity.Length.In(UnitSystem.Inch).Symbol) ? "other columns are in inches"
            : null;
        if (hint is not null && lengths.FindAll(column => column.Unit == "") is [_, ..] bare)
        {
            yield return $"Bare numbers under {Spelling.Quote(bare.Select(column => layout.Header[column.Index]))} are read as mm, though "
                + $"{hint}. If they are inches, add --units inch.";
        }
    }

    [GeneratedRegex(@"\b(inch|inches|imperial)\b|\(in\.?\)", RegexOptions.IgnoreCase)]
    private static partial Regex Inches();
}
