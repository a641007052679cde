using System.Text.RegularExpressions;
using SpringCad.Input;
using SpringCad.Units;

namespace SpringCad.Tables;

/// <summary>What the user must be told of a table, so that nothing in it is misread or passed over in silence.</summary>
/// <param name="layout">Of the table.</param>
/// <param name="survey">Of its cells.</param>
/// <param name="isGiven">Whether a flag or a column gives a key.</param>
internal sealed partial class ColumnNotes(Layout layout, Survey survey, Predicate<Key> isGiven)
{
    /// <summary>What is written round the springs, which may say what they are.</summary>
    private readonly string context = $"{layout.Title} {layout.Grid.Sheet} {survey.Comments}";

    public IEnumerable<string> All => new[] { Unused(true), Unused(false), BareNumbers(), Type(), Points(), RunOn() }.OfType<string>();

    private static IEnumerable<Quantity> QuantitiesOf(Column column) => Headers.KeysNamed(column.Key).OfType<NumberKey>()
        .Select(key => key.Quantity).Where(quantity => quantity.In(UnitSystem.Inch) != quantity.In(UnitSystem.Metric));

    /// <summary>Each is listed once, and those that look like dimensions apart from the rest.</summary>
    private string? Unused(bool areDimensions)
    {
        var header = layout.Header;
        var names = Enumerable.Range(0, header.Cells.Length).Where(i => header[i] != "").Union(survey.FilledColumns)
            .Except(layout.Columns.Select(column => column.Index))
            .Where(i => areDimensions == (!survey.HoldsOnlyWords(i) && (Headers.LooksLikeDimension(header[i]) || survey.HoldsDecimals(i))))
            .Select(layout.NameOf).ToList();
        return names is [] ? null
            : !areDimensions ? $"Columns that are not used: {Spelling.Quote(names)}."
            : $"Columns that look like dimensions, but are not understood and not used: {Spelling.Quote(names)}. "
                + "To use one, add --column KEY=HEADER.";
    }

    /// <summary>Bare numbers are metric, whatever the rest of the table suggests.</summary>
    private string? BareNumbers()
    {
        var isInInches = Inches().IsMatch(context) || survey.HasInchMarks
            || layout.Columns.Exists(column => QuantitiesOf(column).Any(quantity => quantity.In(UnitSystem.Inch).Symbol == column.Unit));
        var bare = layout.Columns.Where(column => column.Unit == "" && QuantitiesOf(column).Any() && survey.HoldsBareNumbers(column.Index))
            .Select(column => layout.NameOf(column.Index)).ToList();
        return isInInches && bare is not [] && !isGiven(Keys.Units)
            ? $"Bare numbers under {Spelling.Quote(bare)} are read as mm and N, though the table shows signs of inches. "
                + "If they are inches and pounds, add --units inch."
            : null;
    }

    private string? Type() =>
        !isGiven(Keys.Type) && OtherType().Match($"{context} {string.Join(' ', layout.Header.Cells)}") is { Success: true } word
            ? $"The rows are read as compression springs, though the table says \"{word.Value}\". If they are not, add --type."
            : null;

    /// <summary>A table with semicolons usually comes from where a point marks thousands.</summary>
    private string? Points() => layout.Grid.Separator == ';' && survey.DoubtfulPoint is { } number
        ? $"{number} is read with a decimal point. If the point marks thousands, remove it."
        : null;

    private string? RunOn() => survey.RunOnRow is { } row
        ? $"A quoted cell in row {Display.Number(row)} holds what look like further rows. If they are springs, remove the stray quote."
        : null;

    [GeneratedRegex(@"\b(inch|inches|imperial|zoll)\b|\(in\.?\)", RegexOptions.IgnoreCase)]
    private static partial Regex Inches();

    [GeneratedRegex(@"\b(extension|torsion|hooks?)\b", RegexOptions.IgnoreCase)]
    private static partial Regex OtherType();
}
