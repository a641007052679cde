using System.Text.RegularExpressions;
using SpringCad.Core.Units;
using SpringCad.Types.Axial;
using SpringCad.Types.Compression;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>Reads the part of a header that gives its unit, such as " (lbs./in.)" or "_in_mm".</summary>
internal static partial class HeaderUnits
{
    /// <summary>A wire gauge stands where a unit does, though no factor turns it into a length.</summary>
    public const string Gauge = "ga";

    private static readonly Quantity[] CommonQuantities =
    [
        Quantity.Length,
        Quantity.Force,
        Quantity.Rate,
        Quantity.Torque,
        Quantity.Stress,
        Quantity.Mass,
    ];

    /// <returns>
    /// The unit's symbol; or "" if the text adds nothing to the key's name; or null if it is not a unit of this key.
    /// </returns>
    public static string? Read(string key, string text)
    {
        var bare = Bare(text);
        if (bare == "")
        {
            return "";
        }

        if (key == Keys.Life.Name)
        {
            return LifeHeaders.UnitIn(bare);
        }

        Quantity[] quantities = [.. QuantitiesOf(key)];
        if (quantities is [] && IsRemark(key, text))
        {
            return "";
        }

        if (key == Keys.WireDiameter.Name && bare.ToUpperInvariant() is "GA" or "GAUGE" or "GAGE" or "#")
        {
            return Gauge;
        }

        // Units are matched by their letters, but "± mm" heads a tolerance.
        if (bare.AsSpan().ContainsAny('±', '+', '%'))
        {
            return null;
        }

        foreach (var quantity in quantities)
        {
            var unit = UnitNames.FindInHeader(bare, quantity)
                ?? UnitNames.FindInHeader(Preposition().Replace(bare, ""), quantity);
            if (unit is not null)
            {
                return unit.Symbol;
            }
        }

        var hasNoUnit = quantities.All(quantity => quantity.Units[0].Symbol == "");
        return hasNoUnit && CountWord().IsMatch(bare) ? "" : null;
    }

    /// <returns>The unit's symbol, or null unless the text names a unit of this key.</returns>
    public static string? SymbolIn(string key, string text)
    {
        var symbol = Read(key, text);
        return symbol == "" ? null : symbol;
    }

    public static bool IsGauge(string unit) => unit is Gauge or GaugeHeaders.Steel or GaugeHeaders.Music;

    /// <summary>Lists what a header's unit may measure. A size and zones are texts, but they hold lengths.</summary>
    public static IEnumerable<Quantity> QuantitiesOf(string key) =>
        key == AxialKeys.Size.Name || key == CompressionKeys.Zones.Name
            ? [Quantity.Length]
            : TableKeys.QuantitiesOf(key);

    /// <summary>Gives each sign one form, and drops quotes round a word, which would be taken for inches.</summary>
    public static string WithPlainSigns(string header) => QuotedWord().Replace(Typography.Plain(header), " $1 ").Trim();

    /// <summary>Takes away the brackets and marks on either side of a unit.</summary>
    public static string Bare(string text) => Frame().Replace(text, "");

    /// <summary>Counts of coils and plain numbers have no unit, but a life may be in millions.</summary>
    public static bool HasUnits(string key) =>
        key == Keys.Life.Name || QuantitiesOf(key).Any(quantity => quantity.Units[0].Symbol != "");

    public static bool IsAnyUnit(string text)
    {
        var bare = Bare(text);
        return Array.Exists(CommonQuantities, quantity => UnitNames.FindInHeader(bare, quantity) is not null);
    }

    /// <summary>Tells whether some words are meant as a unit, known or not.</summary>
    /// <param name="text">The words.</param>
    /// <param name="isSetApart">Whether they stand where a unit does. There, any one strange word is a unit.</param>
    public static bool LooksLikeUnit(string text, bool isSetApart)
    {
        var bare = Bare(text);
        if (OtherUnit().IsMatch(Preposition().Replace(bare, "")))
        {
            return true;
        }

        if (!isSetApart)
        {
            var isOrdinaryWord = bare.Length == 1 || bare.Equals("in", StringComparison.OrdinalIgnoreCase);
            return !isOrdinaryWord && IsAnyUnit(bare);
        }

        if (IsAnyUnit(bare) || (HeaderRun.HasUnitSign($"({bare})") && !bare.Any(char.IsAsciiDigit)))
        {
            return true;
        }

        var words = HeaderWords.Split(bare);
        if (words is [] || HeaderWords.InEnglish(words).Exists(Qualifier().IsMatch))
        {
            return false;
        }

        var isSymbol = HeaderNames.IsLabel(bare);
        var isName = isSymbol || HeaderNames.KeyCalled(words) is not null;
        var isOneTerm = !bare.Contains(' ', StringComparison.Ordinal) && bare.Any(char.IsLetter);
        return !isName && (isOneTerm || Array.Exists(words, IsAnyUnit));
    }

    /// <summary>Tells whether a word after "in" says where or when, as in "Load in service".</summary>
    public static bool IsCircumstance(string word) =>
        Circumstance().IsMatch(word) || HeaderWords.InEnglish([word]).Exists(Qualifier().IsMatch);

    /// <summary>
    /// After a key that takes words, brackets hold a remark, as in "Hand (L/R)". A switch and a grade take numbers
    /// too, so a unit after one of them shows that the column is something else.
    /// </summary>
    private static bool IsRemark(string key, string text) =>
        text.TrimStart() is ['(' or '[', ..]
        && !(TableKeys.Named(key).Any(named => named is SwitchKey or GradeKey) && IsAnyUnit(text));

    [GeneratedRegex("""(?<![\p{L}\p{N}])["„](\p{L}[^"]*)["]""")]
    private static partial Regex QuotedWord();

    /// <summary>Matches the brackets and marks on either side of a unit.</summary>
    [GeneratedRegex(@"^[\s,/_(\[{.:-]*|[\s)\]}.:*]+$")]
    private static partial Regex Frame();

    /// <summary>Matches units that no key takes. A Pfund or a livre may be a pound, or half a kilogram.</summary>
    [GeneratedRegex(
        "^(yds?|yards?|dm|km|tons?|tonnes?|kips?|stones?|dynes?|[abs]wg|(?-i:MN)"
            + "|pfund|pfd|livres?|libras?|libbre|pond|斤)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex OtherUnit();

    /// <summary>Matches a word that says which value is meant, as <see cref="HeaderWords"/> spells it.</summary>
    [GeneratedRegex(
        "^(max|min|tol.*|ref|approx|ca|nom|nominal|type|avg|mean|calc.*|theor.*|measured|actual|active|total|free|solid"
            + "|inner|outer|overall|body|hook|leg|ends|top|bottom|large|small|stat.*|dyn.*|working|installed|loaded"
            + "|compressed|extended|initial|final|suggested|rated|hot|cold|new|old|optional|soll|ist|at|bei)$"
    )]
    private static partial Regex Qualifier();

    [GeneratedRegex(
        "^(service|use|place|situ|work|travail|test|rig|bore|hole|pocket|valve|tool|die|machine|device|betrieb|ruhe"
            + "|mitte|middle|catalog|catalogue|table|spec|.*(ion|ing|ung|ment|ly|ed|lage|stand))$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Circumstance();

    /// <summary>Matches the first word of "in mm", or of the French "en mm".</summary>
    [GeneratedRegex("^(in|en)[ _]", RegexOptions.IgnoreCase)]
    private static partial Regex Preposition();

    /// <summary>Matches what catalogues print in place of a unit over a column of counts.</summary>
    [GeneratedRegex("^(pcs?|qty|no|count|#|1|stk|stück)$", RegexOptions.IgnoreCase)]
    private static partial Regex CountWord();
}
