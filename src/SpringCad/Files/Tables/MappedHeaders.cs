using System.Text.RegularExpressions;
using SpringCad.Types.Axial;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>
/// Finds the unit in a header that --column names. Its other words may be anything, so they are only searched for
/// what looks like a second unit or an unknown one.
/// </summary>
internal static partial class MappedHeaders
{
    private const int LongestSearched = 300;

    public static Column Read(int index, string key, string header)
    {
        var start = HeaderUnits.WithPlainSigns(header[..Math.Min(header.Length, LongestSearched)]);
        if (!HeaderUnits.HasUnits(key))
        {
            return WithNoUnit(index, key, Condition().Replace(start, " "));
        }

        if (key == Keys.Life.Name)
        {
            return LifeHeaders.Read(index, JoinedWords.Separated(Condition().Replace(start, " ")));
        }

        if (key == AxialKeys.Size.Name)
        {
            return SizeHeaders.Read(index, start, isMapped: true);
        }

        if (key == Keys.WireDiameter.Name && GaugeHeaders.GaugeNamedIn(start) is { } gauge)
        {
            return new Column(index, key, gauge);
        }

        var text = JoinedWords.Separated(Condition().Replace(start, " ")).Trim();
        return UnitPairs.InHeader(text, first => WithOneUnit(index, key, first)) ?? WithOneUnit(index, key, text);
    }

    /// <summary>A count or a factor that is headed "(%)", "(x10)" or "per inch" is some other number.</summary>
    private static Column WithNoUnit(int index, string key, string text)
    {
        const string Fault = "its header has a unit or a multiplier, and that key is a plain number";
        var isScaled =
            TableKeys.QuantitiesOf(key).Any()
            && (HeaderRun.HasUnitSign(text) || Multiplier().IsMatch(text) || HeaderRun.AllIn(text).Any(IsUnit));
        return new Column(index, key) { Fault = isScaled ? Fault : null };

        static bool IsUnit(HeaderRun run) =>
            Share().IsMatch(run.Text)
            || (run.IsInBrackets && HeaderUnits.Bare(run.Text).Length > 1 && HeaderUnits.IsAnyUnit(run.Text));
    }

    private static Column WithOneUnit(int index, string key, string text)
    {
        var column = new Column(index, key);
        var runs = HeaderRun.AllIn(text).Where(run => run.MayBeUnit).ToList();
        var units = runs.FindAll(run => HeaderUnits.SymbolIn(key, run.Text) is not null);
        if (units.Find(run => !MayBePreposition(run)) is { } unit)
        {
            return column with
            {
                Unit = HeaderUnits.SymbolIn(key, unit.Text)!,
                UnknownUnit = HasMoreUnits(unit) ? text.Trim() : null,
            };
        }

        if (runs.Find(run => run.Before != "" && HeaderUnits.LooksLikeUnit(run.Text, run.IsSetApart)) is { } unknown)
        {
            return column with { UnknownUnit = HeaderUnits.Bare(unknown.Text) };
        }

        if (WordAfterIn().Match(text) is { Success: true } last && !HeaderUnits.IsCircumstance(last.Value))
        {
            return column with { UnknownUnit = last.Value };
        }

        return units is [] ? column : column with { Doubt = "its \"in\" is not taken to mean inches" };
    }

    /// <summary>"Length in service" is not in inches, but "Length, in, loaded" is.</summary>
    private static bool MayBePreposition(HeaderRun run) =>
        run.Text.Equals("in", StringComparison.OrdinalIgnoreCase) && NextWord().IsMatch(run.After);

    /// <summary>In "Load (lbs) per inch" and "Load (N x 10)", the unit that was found is not the whole unit.</summary>
    private static bool HasMoreUnits(HeaderRun unit)
    {
        var goesOn = Continuation().IsMatch(unit.After) && (!unit.IsInBrackets || unit.IsPartOfUnit);
        return goesOn || Multiplier().IsMatch(unit.Rest) || HeaderWords.Split(unit.Rest).Skip(1).Any(IsOtherUnit);

        bool IsOtherUnit(string word) =>
            HeaderUnits.LooksLikeUnit(word, isSetApart: false) || (word == "N" && !unit.Text.Contains('N'));
    }

    /// <summary>Matches "at 25 mm", whose unit is not the column's.</summary>
    [GeneratedRegex(@"(\b(at|bei|à)|@) *[0-9]*[.,/]?[0-9]+ *[\p{L}°""%]*", RegexOptions.IgnoreCase)]
    private static partial Regex Condition();

    /// <summary>Matches the last word of "Kraft in Pfund", which stands where a unit would.</summary>
    [GeneratedRegex(@"(?<=[ _](in|en)[ _])\p{L}+(?=\W*$)", RegexOptions.IgnoreCase)]
    private static partial Regex WordAfterIn();

    [GeneratedRegex("^(per|pro|percent|prozent|pct|deg|degrees|grad)$", RegexOptions.IgnoreCase)]
    private static partial Regex Share();

    [GeneratedRegex(@"^[ _]+\p{L}")]
    private static partial Regex NextWord();

    [GeneratedRegex(@"^(/| */ *(°|U\b)|[ _]per[ _])", RegexOptions.IgnoreCase)]
    private static partial Regex Continuation();

    [GeneratedRegex(@"(\bx|[×*/]) *10|\b10(\^|00|[²³])", RegexOptions.IgnoreCase)]
    private static partial Regex Multiplier();
}
