using System.Text.RegularExpressions;
using SpringCad.Types.Axial;
using SpringCad.Types.Compression;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>What a header says apart from its unit: a name, or a symbol and a description in either order.</summary>
/// <param name="Key">The name of the key.</param>
/// <param name="Doubt">How it was decided, if the words leave room for another key. The user is told.</param>
internal sealed partial record HeaderMeaning(string Key, string? Doubt = null)
{
    public const string AnyLoad = "it does not say which load it is";

    public const string GuideSymbol = "its symbol says so, and no column gives the coil's diameter";

    /// <summary>German catalogues head the hole, or Hülse, with Dh, and the rod, or Dorn, with Dd.</summary>
    private static readonly Dictionary<string, string> GuideSymbols = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Dh"] = Keys.HoleDiameter.Name,
        ["Dd"] = Keys.RodDiameter.Name,
    };

    /// <summary>
    /// These descriptions fit every key whose name ends in a certain word, so the symbol decides: "Length L1" is not
    /// the free length. Each is written as <see cref="HeaderNames.GistOf"/> gives it.
    /// </summary>
    private static readonly Dictionary<string, string[]> VagueDescriptions = new()
    {
        ["diameter"] = ["diameter", "size"],
        ["length"] = ["length", "height", "length max", "length min"],
        ["deflection"] = ["deflection", "deflection max"],
        ["force"] = ["force", "force max", "preload", "vorspannkraft"],
        ["tension"] = ["force", "tension", "preload", "vorspannkraft", "vorspannung"],
        ["torque"] = ["torque", "force", "max torque"],
        ["coils"] = ["coils"],
    };

    /// <param name="text">The header without its unit.</param>
    /// <param name="hasUnit">Whether a unit was taken out. If not, a short unknown word may be one.</param>
    /// <param name="isUnitInBrackets">Whether the unit stood in brackets, and so is surely a unit.</param>
    public static HeaderMeaning? Of(string text, bool hasUnit, bool isUnitInBrackets)
    {
        var words = HeaderWords.Split(text);
        if (words is [])
        {
            return null;
        }

        if (HeaderNames.KeyCalled(words) is { } key)
        {
            return new HeaderMeaning(key);
        }

        var gist = HeaderNames.GistOf(words);
        if (gist == "coils")
        {
            return new HeaderMeaning(
                CompressionKeys.TotalCoils.Name,
                "it does not say whether they are total or active"
            );
        }

        // In German, a "Charge" is a batch.
        if (gist == "force" && (hasUnit || HeaderWords.Plain(words[0]) != "charge"))
        {
            return new HeaderMeaning(AxialKeys.MaxForce.Name, AnyLoad);
        }

        if (words is [var only] && GuideSymbols.TryGetValue(only, out var guide))
        {
            return new HeaderMeaning(guide, GuideSymbol);
        }

        // In "G (g)", the second letter is a unit and not a description.
        if (words.DistinctBy(HeaderWords.Plain).Count() == 1)
        {
            return null;
        }

        HeaderMeaning?[] readings =
        [
            OfParts(symbol: words[0], description: words[1..], hasUnit, isUnitInBrackets),
            OfParts(symbol: words[^1], description: words[..^1], hasUnit, isUnitInBrackets),
        ];
        return readings.OfType<HeaderMeaning>().MinBy(reading => reading.Doubt is not null);
    }

    private static HeaderMeaning? OfParts(string symbol, string[] description, bool hasUnit, bool isUnitInBrackets)
    {
        if (!HeaderNames.IsSymbol(symbol))
        {
            return null;
        }

        var bySymbol = HeaderNames.KeyCalled([symbol]);
        var byWords = HeaderNames.KeyCalled(description);
        var gist = HeaderNames.GistOf(description);
        if (byWords is not null && GuideSymbols.GetValueOrDefault(symbol) == byWords)
        {
            return new HeaderMeaning(byWords);
        }

        if (bySymbol is null)
        {
            var isVague = VagueDescriptions.Values.Any(vague => vague.Contains(gist)) && symbol != "L";
            return byWords is null || isVague ? null : WithUnknownSymbol(byWords, symbol, hasUnit);
        }

        if (bySymbol == byWords || Fits(gist, bySymbol))
        {
            return new HeaderMeaning(bySymbol);
        }

        if (byWords is not null)
        {
            // Makers differ in their symbols far more than in their words.
            var isMeasured = TableKeys.QuantitiesOf(byWords).Any() && !HeaderNames.IsSymbol(string.Concat(description));
            return isMeasured
                ? new HeaderMeaning(byWords, $"its words say so, but {symbol} is usually {bySymbol}")
                : null;
        }

        // Two capitals, as in "Hook ID", are a noun that the other words qualify.
        var standsAlone = isUnitInBrackets && symbol.Count(char.IsUpper) < 2 && !OtherThing().IsMatch(gist);
        return standsAlone ? new HeaderMeaning(bySymbol, $"only its symbol {symbol} is understood") : null;
    }

    private static bool Fits(string gist, string key)
    {
        // Only a rating is both "Ln" and a "max length". Of another symbol, that is the end of a tolerance.
        var isExtreme = gist.Split(' ').Any(word => word is "max" or "min");
        if (isExtreme && !key.StartsWith("rated_", StringComparison.Ordinal))
        {
            return false;
        }

        return VagueDescriptions.TryGetValue(key.Split('_')[^1], out var vague) && vague.Contains(gist);
    }

    /// <summary>A letter from the maker's drawing may stand beside a name, but it must not be a unit.</summary>
    private static HeaderMeaning? WithUnknownSymbol(string key, string symbol, bool hasUnit)
    {
        var isLabel = hasUnit ? char.IsUpper(symbol[0]) || symbol.Length == 1 : HeaderNames.IsLabel(symbol);
        if (!isLabel || HeaderUnits.IsAnyUnit(symbol) || !TableKeys.QuantitiesOf(key).Any())
        {
            return null;
        }

        return new HeaderMeaning(key, $"its words say so, but the symbol {symbol} is not known");
    }

    /// <summary>Matches the words that make a column a limit, or a dimension of another part or state.</summary>
    [GeneratedRegex(
        @"\b(max|min|hook|leg|ends|rod|hole|bore|sleeve|solid|block|at|per|upper|lower|top|bottom"
            + @"|large|small|axe|arbre|alesage|logement|tige)\b|dorn|huls|bohrung|dyn|kleinst|grosst|ober|unter|knick"
    )]
    private static partial Regex OtherThing();
}
