using System.Text.RegularExpressions;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>
/// What the user must be told of a table, so that nothing in it is misread or passed over in silence.
/// </summary>
/// <param name="layout">The table's layout.</param>
/// <param name="survey">What its cells hold.</param>
/// <param name="isGiven">Tells whether a flag or a column gives a key.</param>
/// <param name="units">The units that a flag gives, if any.</param>
/// <param name="path">The file's path, whose name may say what its springs are.</param>
internal sealed partial class ColumnNotes(
    Layout layout,
    Survey survey,
    Predicate<Key> isGiven,
    UnitSystem? units,
    string path
)
{
    /// <summary>The window has no flags, so it words this advice in its own way.</summary>
    public const string AskForInches = "add --units inch";

    /// <inheritdoc cref="AskForInches"/>
    public const string AskForMetric = "remove --units inch";

    /// <summary>Music wire is about the strongest, so a spring of any other could pass where it should fail.</summary>
    public const string NoMaterial =
        "No column gives the material, so a row that names none is read as music wire. If it is not, add --material.";

    /// <summary>The text around the springs, which may say what they are.</summary>
    private readonly string context = string.Join(
        ' ',
        layout.Title,
        layout.Grid.Sheet,
        survey.Comments,
        Path.GetFileNameWithoutExtension(path).Replace('_', ' ')
    );

    public IEnumerable<string> All()
    {
        string?[] notes =
        [
            UnusedDimensions(),
            OtherUnusedColumns(),
            BareNumbers(),
            ContradictedDefault(Keys.Type, OtherType(), assumed: "compression springs"),
            ContradictedDefault(Keys.Material, OtherMaterial(), assumed: "music wire") ?? UnstatedMaterial(),
            DoubtfulPoint(),
            RunOn(),
            HiddenRows(),
        ];
        return notes.OfType<string>();
    }

    /// <summary>Lists what a column may measure, if its unit differs between the inch and the metric system.</summary>
    private static IEnumerable<Quantity> QuantitiesOf(Column column) =>
        HeaderUnits
            .QuantitiesOf(column.Key)
            .Where(quantity => quantity.In(UnitSystem.Inch) != quantity.In(UnitSystem.Metric));

    private static bool IsHeadedInInches(Column column) =>
        QuantitiesOf(column).Any(quantity => quantity.In(UnitSystem.Inch).Symbol == column.Unit);

    private string? UnusedDimensions()
    {
        var names = UnusedColumns().Where(LooksLikeDimension).Select(layout.NameOf).ToList();
        if (names is [])
        {
            return null;
        }

        return $"Columns that look like dimensions, but are not understood and not used: {Spelling.Quote(names)}. "
            + "To use one, add --column KEY=HEADER.";
    }

    private string? OtherUnusedColumns()
    {
        var names = UnusedColumns().Where(column => !LooksLikeDimension(column)).Select(layout.NameOf).ToList();
        return names is [] ? null : $"Columns that are not used: {Spelling.Quote(names)}.";
    }

    private IEnumerable<int> UnusedColumns()
    {
        var headed = Enumerable.Range(0, layout.Header.Cells.Length).Where(column => layout.Header[column] != "");
        return headed.Union(survey.FilledColumns).Except(layout.UsedIndices);
    }

    private bool LooksLikeDimension(int column) =>
        !survey.HoldsOnlyWords(column)
        && (Headers.LooksLikeDimension(layout.Header[column]) || survey.HoldsDecimals(column));

    /// <summary>Bare numbers follow --units, whatever the rest of the table suggests.</summary>
    private string? BareNumbers()
    {
        var names = layout.Columns.Where(NeedsUnit).Select(column => layout.NameOf(column.Index)).Distinct().ToList();
        if (names is [] || layout.Has(Keys.Units))
        {
            return null;
        }

        var subject = $"Bare numbers under {Spelling.Quote(names)}";
        if (units is null && ShowsSignsOfInches())
        {
            return $"{subject} are read as mm and N, though the table shows signs of inches. "
                + $"If they are inches and pounds, {AskForInches}.";
        }

        if (units == UnitSystem.Inch && Millimetres().Match(context) is { Success: true } word)
        {
            return $"{subject} are read as inches and pounds, though the table says \"{word.Value}\". "
                + $"If they are mm and N, {AskForMetric}.";
        }

        return null;
    }

    private bool NeedsUnit(Column column) =>
        column is { Unit: "", UnitIndex: null } && QuantitiesOf(column).Any() && survey.HoldsBareNumbers(column.Index);

    private bool ShowsSignsOfInches() =>
        Inches().IsMatch(context) || survey.HasInchMarks || layout.Columns.Exists(IsHeadedInInches);

    /// <summary>
    /// The words around a table are never taken as a key's value, so the user is told if they contradict its default.
    /// </summary>
    private string? ContradictedDefault(Key key, Regex otherValues, string assumed)
    {
        if (isGiven(key))
        {
            return null;
        }

        var word = otherValues.Match($"{context} {string.Join(' ', layout.Header.Cells)}");
        if (!word.Success)
        {
            return null;
        }

        return $"The rows are read as {assumed}, though the table says \"{word.Value}\". "
            + $"If they are not, add {key.Flag}.";
    }

    private string? UnstatedMaterial() => isGiven(Keys.Material) ? null : NoMaterial;

    /// <summary>A table with semicolons usually comes from a country where a point marks thousands.</summary>
    private string? DoubtfulPoint() =>
        layout.Grid.Separator == ';' && survey.DoubtfulPoint is { } number
            ? $"{number} is read with a decimal point. If the point marks thousands, remove it."
            : null;

    private string? RunOn() =>
        survey.RunOnRow is { } row
            ? $"A quoted cell in row {Display.Number(row)} holds what look like further rows. "
                + "If they are springs, remove the stray quote."
            : null;

    private string? HiddenRows()
    {
        if (survey.HiddenCount == 0)
        {
            return null;
        }

        var others = survey.HiddenCount > 1 ? $" and {Display.Number(survey.HiddenCount - 1)} more" : "";
        return $"Hidden rows are read too: row {Display.Number(survey.FirstHiddenRow)}{others}. "
            + "To leave them out, delete them.";
    }

    [GeneratedRegex(@"\b(inch|inches|imperial|zoll)\b|\(in\.?\)", RegexOptions.IgnoreCase)]
    private static partial Regex Inches();

    [GeneratedRegex(@"\b(mm|millimet[er]+s?|metric)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Millimetres();

    [GeneratedRegex(
        @"\b(extension|tension springs?|torsion|hooks?|(zug|dreh|schenkel)federn?)\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex OtherType();

    [GeneratedRegex(
        @"\b(stainless|sst?|inox|edelstahl|\w*rostfrei|nichtrostend|1\.4[0-9]{3}|17-7|(EN ?)?10270"
            + @"|hard.drawn|oil.tempered|chrom(e|ium)|\w*bronze|beryllium|brass|inconel|elgiloy|hastelloy|titanium"
            + @"|plastic|nylon|A ?(227|229|231|232|313|401))\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex OtherMaterial();
}
