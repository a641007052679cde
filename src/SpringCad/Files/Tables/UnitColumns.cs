using System.Text.RegularExpressions;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Files.Reading;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>Finds the columns that hold the units of other columns, such as "Load unit" or "Unit".</summary>
/// <param name="file">The table's file.</param>
/// <param name="survey">What its cells hold.</param>
/// <param name="notes">Gains a note for each column that is used.</param>
internal sealed partial class UnitColumns(InputFile file, Survey survey, List<string> notes)
{
    /// <summary>Words for a whole kind of column, with a test of the keys that are of that kind.</summary>
    private static readonly (Regex Subject, Predicate<string> Covers)[] Kinds =
    [
        (LoadWord(), key => TableKeys.QuantitiesOf(key).Any(kind => kind == Quantity.Force || kind == Quantity.Torque)),
        (LengthWord(), key => HeaderUnits.QuantitiesOf(key).Contains(Quantity.Length)),
        (DiameterWord(), key => key.EndsWith("_diameter", StringComparison.Ordinal)),
        (DeflectionWord(), key => key.EndsWith("_deflection", StringComparison.Ordinal)),
        (AngleWord(), key => TableKeys.QuantitiesOf(key).Contains(Quantity.Angle)),
    ];

    /// <summary>Gives the unit of a bare number in a column that has a column of units.</summary>
    public static string UnitIn(Layout layout, GridRow row, Column column, int unitIndex)
    {
        var cell = row[unitIndex];
        if (CellText.IsBlank(cell))
        {
            return column.Unit != "" ? column.Unit : throw Fault("its cell is empty");
        }

        var unit = HeaderUnits.SymbolIn(column.Key, cell);
        if (unit is null)
        {
            throw Fault($"\"{Spelling.Clip(cell)}\" is not a unit of {column.Key}");
        }

        return column.Unit == "" || column.Unit == unit ? unit : throw Fault($"it says {unit}, and not {column.Unit}");

        SpringInputException Fault(string reason) =>
            new(
                $"column \"{Spelling.Clip(layout.NameOf(unitIndex))}\" gives the unit of "
                    + $"\"{Spelling.Clip(layout.NameOf(column.Index))}\", but {reason}; mend the cell, or leave the "
                    + "column out with --column none=HEADER",
                column.Key
            );
    }

    /// <param name="headed">The layout that the headers give.</param>
    /// <param name="leftOut">The columns that the user has left out.</param>
    public Layout AddTo(Layout headed, IEnumerable<int> leftOut)
    {
        var layout = WithoutFalseSystems(headed);
        var found = survey.FilledColumns.Except(layout.UsedIndices).Except(leftOut).Where(HoldsUnits).ToList();

        // A column for one figure comes before one for a whole kind, and that before a plain "Unit".
        var plain = found.FindAll(index => SubjectOf(layout, index) == "");
        var ordered = found.OrderBy(plain.Contains).ThenBy(index => CoveredKind(layout, index) is not null).ToList();
        foreach (var index in ordered)
        {
            var isOnlyPlain = plain.SequenceEqual([index]) && !IsUnitOfLife(index);
            layout = isOnlyPlain ? WithPlainColumn(layout, index) : Linked(layout, index, Served(layout, index));
        }

        return layout;

        bool HoldsUnits(int index)
        {
            var cells = survey.WordsIn(index).Cells;
            if (UnitWord().IsMatch(JoinedWords.Separated(layout.Header[index])))
            {
                var mayBeUnits = cells.Any(cell => IsUnit(cell) || IsSystem(cell));
                var named = Named(layout, index);
                return mayBeUnits
                    || named.Exists(column => survey.HoldsOnlyWords(index) || IsLife(column))
                    || IsUnitOfLife(index);
            }

            // With no such header, the cells must all be units of the numbers just before them.
            return cells.Count > 0 && Before(layout, index).Exists(column => cells.All(cell => Suits(column, cell)));
        }

        bool IsUnitOfLife(int index) =>
            Before(layout, index).Exists(IsLife)
            && survey.WordsIn(index).Cells.Any(cell => LifeHeaders.SpeaksOfTime(cell) || CycleScale.PowerIn(cell) > 0);
    }

    private static bool IsSystem(string cell) => Keys.Units.Meaning(cell) is not null;

    private static bool IsUnit(string cell) =>
        HeaderUnits.LooksLikeUnit(cell, isSetApart: false)
        || HeaderUnits.IsAnyUnit(cell)
        || LengthAndForce().IsMatch(cell);

    private static bool Takes(Column column, string cell) => HeaderUnits.SymbolIn(column.Key, cell) is not null;

    private static bool IsLife(Column column) => column.Key == Keys.Life.Name;

    /// <summary>A lone N is as likely to mean "no", and 1000 after a life is as likely to be a quantity.</summary>
    private static bool Suits(Column column, string cell) =>
        cell.Length > 1 && cell.Any(c => !char.IsAsciiDigit(c) && c is not (',' or '.' or ' ')) && Takes(column, cell);

    private static List<Column> Before(Layout layout, int index) =>
        layout.Columns.FindAll(column => column.Index == index - 1 && HeaderUnits.HasUnits(column.Key));

    /// <summary>Gives what a header says apart from "unit", or null if it does not have that word.</summary>
    private static string? SubjectOf(Layout layout, int index)
    {
        var header = JoinedWords.Separated(layout.Header[index]);
        var subject = string.Join(' ', HeaderWords.Split(UnitWord().Replace(header.Split('(')[0], " ")));
        return UnitWord().IsMatch(header) ? subject : null;
    }

    private static Predicate<string>? CoveredKind(Layout layout, int index) =>
        Array.Find(Kinds, kind => kind.Subject.IsMatch(SubjectOf(layout, index) ?? "")).Covers;

    /// <summary>Lists the columns that a header such as "Wire unit" or "Load unit" speaks of.</summary>
    private static List<Column> Named(Layout layout, int index)
    {
        if (SubjectOf(layout, index) is not { Length: > 0 } subject)
        {
            return [];
        }

        var key = HeaderNames.KeyCalled(HeaderWords.Split(subject));
        var covers = CoveredKind(layout, index) ?? (other => other == key);
        return layout.Columns.FindAll(column =>
            HeaderUnits.HasUnits(column.Key)
            && (covers(column.Key) || Spelling.Fold(layout.Header[column.Index]) == Spelling.Fold(subject))
        );
    }

    /// <summary>"Units" is a key, but its column may hold lbs, or there may be one after each number.</summary>
    private Layout WithoutFalseSystems(Layout layout)
    {
        var systems = layout.Columns.FindAll(column => column.Key == Keys.Units.Name);
        var cells = systems.SelectMany(column => survey.WordsIn(column.Index).Cells);
        var areUnits = systems.Count > 1 ? cells.Any(IsUnit) : cells.Any(cell => IsUnit(cell) && !IsSystem(cell));
        return areUnits ? layout with { Columns = [.. layout.Columns.Except(systems)] } : layout;
    }

    private List<Column> Served(Layout layout, int index)
    {
        if (SubjectOf(layout, index) is not { Length: > 0 } subject)
        {
            return Before(layout, index);
        }

        var named = Named(layout, index);
        var unused = survey.FilledColumns.Except(layout.UsedIndices).Except([index]);
        var isOfUnusedColumn = unused.Any(other =>
            Spelling.Fold(layout.Header[other]).Contains(Spelling.Fold(subject), StringComparison.Ordinal)
        );
        if (named is [] && !isOfUnusedColumn && !Trade().IsMatch(subject) && CoveredKind(layout, index) is null)
        {
            throw Unplaced(layout, index);
        }

        var taking = named.FindAll(column => survey.WordsIn(index).Cells.Any(cell => Takes(column, cell)));
        return taking is [] ? named : taking;
    }

    /// <summary>The only "Unit" of a table is for every number that can have such a unit.</summary>
    private Layout WithPlainColumn(Layout layout, int index)
    {
        var cells = survey.WordsIn(index).Cells;
        if (cells.All(IsSystem) && !layout.Has(Keys.Units))
        {
            notes.Add($"Column \"{Spelling.Clip(layout.NameOf(index))}\" is read as {Keys.Units.Name}.");
            return layout.With([new Column(index, Keys.Units.Name)]);
        }

        if (index > 0 && Trade().IsMatch(layout.Header[index - 1]) && !layout.UsedIndices.Contains(index - 1))
        {
            return layout;
        }

        if (!cells.Any(HeaderUnits.IsAnyUnit) || cells.Any(LengthAndForce().IsMatch))
        {
            throw Unplaced(layout, index);
        }

        return Linked(layout, index, layout.Columns.FindAll(column => cells.Any(cell => Takes(column, cell))));
    }

    /// <summary>A unit in a header stands, but if every column has one, the cells must agree with it.</summary>
    private Layout Linked(Layout layout, int index, List<Column> candidates)
    {
        var free = candidates.FindAll(column => column.UnitIndex is null);
        var served = free.Exists(column => column.Unit == "") ? free.FindAll(column => column.Unit == "") : free;
        if (served is [])
        {
            return layout;
        }

        var names = served.Select(column => layout.NameOf(column.Index)).Distinct();
        notes.Add($"Column \"{Spelling.Clip(layout.NameOf(index))}\" gives the unit of {Spelling.Quote(names)}.");
        return layout with
        {
            Columns = layout.Columns.ConvertAll(column =>
                served.Contains(column) ? column with { UnitIndex = index } : column
            ),
            Supporting = [.. layout.Supporting, index],
        };
    }

    private SpringInputException Unplaced(Layout layout, int index) =>
        file.Fault(
            $"column \"{Spelling.Clip(layout.NameOf(index))}\" holds units, such as "
                + $"\"{Spelling.Clip(survey.WordsIn(index).Cells.First())}\", but it is not clear of what. Head it as "
                + "in \"Load unit\" with one unit in each cell, or as \"Units\" with inch or metric, or leave it out "
                + "with --column none=HEADER"
        );

    [GeneratedRegex(
        @"(?<![\p{L}])(units?([ _]of([ _]measure(ment)?)?)?|unités?([ _]de([ _]mesure)?)?|uom|u/m)(?![\p{L}])"
            + @"|(maß|mass)?einheit(en)?(?![\p{L}])|単位|单位",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex UnitWord();

    [GeneratedRegex("^(loads?|forces?|kraft|last|charge|torque|moment|drehmoment|荷重)$", RegexOptions.IgnoreCase)]
    private static partial Regex LoadWord();

    [GeneratedRegex(
        "^(lengths?|len|linear|dim|dims|dimensions?|dimensional|size|l(ä|ae)ngen?|longueur)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex LengthWord();

    [GeneratedRegex("^(dia|diam|diameters?|durchmesser|diamètre)$", RegexOptions.IgnoreCase)]
    private static partial Regex DiameterWord();

    [GeneratedRegex("^(defl|deflection|travel|weg|federweg)$", RegexOptions.IgnoreCase)]
    private static partial Regex DeflectionWord();

    [GeneratedRegex("^(angles?|winkel)$", RegexOptions.IgnoreCase)]
    private static partial Regex AngleWord();

    /// <summary>Matches "in/lbs" and "N, mm", which name two units, though "in-lbs" is also a torque.</summary>
    [GeneratedRegex(
        @"^(in|inch|inches|mm|cm)\W+(and )?(lb|pound|oz|N|kg|g)\w*\W*$|^\w+\.? ?[,;&] ?(in|inch|inches|mm|cm)\W*$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex LengthAndForce();

    /// <summary>Matches what a shop sells or weighs its springs by.</summary>
    [GeneratedRegex(
        @"weight|gewicht|poids|\bmasse?\b|\bwt\b|price|preis|prix|cost|qty|quantit|menge|pack|sales|order|stock|base",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Trade();
}
