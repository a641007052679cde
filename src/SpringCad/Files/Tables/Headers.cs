using System.Text.RegularExpressions;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Types.Axial;
using SpringCad.Types.Compression;
using SpringCad.Types.Torsion;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>
/// Reads a header as a key and perhaps a unit. The unit may be anywhere, so each run of words is tried as the unit:
/// <see cref="HeaderMeaning"/> says which key the other words name, and <see cref="HeaderUnits"/> whether the run is a
/// unit of that key. A reading that leaves no doubt is preferred.
/// </summary>
internal static partial class Headers
{
    private const int LongestHeader = 100;

    private static readonly Dictionary<string, string> TurningLoads = new()
    {
        [AxialKeys.MinForce.Name] = TorsionKeys.MinTorque.Name,
        [AxialKeys.MaxForce.Name] = TorsionKeys.MaxTorque.Name,
        [AxialKeys.MinDeflection.Name] = TorsionKeys.MinAngle.Name,
        [AxialKeys.MaxDeflection.Name] = TorsionKeys.MaxAngle.Name,
    };

    /// <summary>
    /// Returns null for a header that is not understood: "OD tolerance" and "OD (max)" are not the outer diameter.
    /// </summary>
    public static Column? Match(string header, int index)
    {
        if (header.Length is 0 or > LongestHeader || char.IsAsciiDigit(header[0]))
        {
            return null;
        }

        var text = StatedTolerance().Replace(HeaderUnits.WithPlainSigns(header), " ");
        if (IsTolerance(text))
        {
            return Readings(text, index).FirstOrDefault(column => IsToleranceKey(column, text));
        }

        return SizeHeaders.Match(text, index)
            ?? DieSpringRates.Match(text, index)
            ?? GaugeHeaders.Match(text, index)
            ?? UnitPairs.InHeader(text.Trim(), first => WithOneUnit(first, index))
            ?? WithOneUnit(text, index)
            ?? WithJoinedUnit(text, index)
            ?? RateByItsUnit(text, index)
            ?? Reference(text, index);
    }

    /// <summary>"Rate ±10 %" heads rates, but "Rate ±" and "Rate tol." head their tolerances.</summary>
    public static bool IsTolerance(string header) => ToleranceWord().IsMatch(StatedTolerance().Replace(header, " "));

    public static bool LooksLikeDimension(string header) =>
        DimensionWord().IsMatch(header)
        || (
            header.Length <= LongestHeader && MappedHeaders.Read(0, CompressionKeys.FreeLength.Name, header).Unit != ""
        );

    private static Column? WithOneUnit(string header, int index)
    {
        var best = Readings(header, index).MinBy(column => column.Doubt is not null);
        if (best?.Key == Keys.Life.Name)
        {
            return LifeHeaders.Read(index, header);
        }

        if (best is { Doubt: null } or { Unit: not "" })
        {
            return best;
        }

        return WithUnknownUnit(header, index) ?? best;
    }

    private static Column? WithJoinedUnit(string header, int index)
    {
        var separated = JoinedWords.Separated(header);
        var column = separated == header ? null : WithOneUnit(separated, index);
        return column is { Doubt: null, Unit: not "" } ? column : null;
    }

    /// <summary>Door makers head their rates "IPPT". No other figure of a spring has the unit of a rate.</summary>
    private static Column? RateByItsUnit(string header, int index)
    {
        var key = AxialKeys.Rate.Name;
        var units = TableKeys.QuantitiesOf(key).Select(quantity => UnitNames.Find(HeaderUnits.Bare(header), quantity));
        return units.OfType<Unit>().FirstOrDefault() is { } unit
            ? new Column(index, key, unit.Symbol) { Doubt = "it is the unit of a rate" }
            : null;
    }

    /// <summary>"Réf" alone is a part number. It is not a nickname, because "OD ref" is a diameter.</summary>
    private static Column? Reference(string header, int index) =>
        HeaderNames.GistOf(HeaderWords.Split(header)) is "ref" or "number ref" or "article ref"
            ? new Column(index, Keys.Name.Name) { Doubt = "it is short for reference" }
            : null;

    private static bool IsToleranceKey(Column column, string header) =>
        column.Doubt is null
        && column.Key.Contains("tolerance", StringComparison.Ordinal)
        && !header.AsSpan().ContainsAny('±', '+');

    private static IEnumerable<Column> Readings(string header, int index)
    {
        var whole = HeaderMeaning.Of(header, hasUnit: false, isUnitInBrackets: false);
        foreach (var run in HeaderRun.AllIn(header))
        {
            if (HeaderMeaning.Of(run.Rest, hasUnit: true, run.IsInBrackets) is not { } meaning)
            {
                continue;
            }

            // In "Ends (top)", the brackets are part of the name, and no remark.
            var isPartOfName = whole is { Doubt: null } && !IsMeasured(meaning.Key) && !IsMeasured(whole.Key);
            if (isPartOfName || (run.IsPartOfUnit && IsMeasured(meaning.Key)))
            {
                continue;
            }

            if (WithUnit(index, meaning.Key, run) is { } column)
            {
                yield return column with
                {
                    Doubt = DoubtOfUnit(column, run) ?? meaning.Doubt,
                    Fault = meaning.Doubt is not null && HasOtherUnit(column, run) ? UnitPairs.TwoUnits : null,
                };
            }
        }

        if (whole is not null && !(HeaderRun.HasUnitSign(header) && IsMeasured(whole.Key)))
        {
            yield return new Column(index, whole.Key) { Doubt = whole.Doubt };
        }
    }

    private static bool IsMeasured(string key) => HeaderUnits.HasUnits(key) || TableKeys.QuantitiesOf(key).Any();

    private static string? DoubtOfUnit(Column column, HeaderRun run)
    {
        if (column.Unit == HeaderUnits.Gauge)
        {
            return "its numbers are taken as gauges";
        }

        var typed = HeaderUnits.Bare(run.Text);
        var isTorque = column.Key == AxialKeys.Rate.Name && UnitNames.Find(typed, Quantity.Torque) is not null;
        return isTorque ? $"its \"{typed}\" is taken as {column.Unit}, and not as a torque per angle" : null;
    }

    /// <summary>In "Max load N/kgf", the N is a second unit and not a symbol.</summary>
    private static bool HasOtherUnit(Column column, HeaderRun run)
    {
        var symbols = TableKeys.QuantitiesOf(column.Key).SelectMany(kind => kind.Units).Select(unit => unit.Symbol);
        return column.Unit != "" && HeaderWords.Split(run.Rest).Skip(1).Intersect(symbols).Any(s => s != column.Unit);
    }

    /// <summary>A load in N·mm, or a deflection in degrees, is that of a torsion spring.</summary>
    private static Column? WithUnit(int index, string key, HeaderRun run)
    {
        // "Legs" are a shape, but "Leg (mm)" is a length.
        if (key == TorsionKeys.Legs.Name && HeaderUnits.SymbolIn(TorsionKeys.LegLength.Name, run.Text) is { } length)
        {
            return run.MayBeUnit ? new Column(index, TorsionKeys.LegLength.Name, length) : null;
        }

        if (HeaderUnits.Read(key, run.Text) is { } unit)
        {
            return run.MayBeUnit || unit == "" ? new Column(index, key, unit) : null;
        }

        var turning = TorsionRatings.Counterpart(key) ?? TurningLoads.GetValueOrDefault(key);
        if (turning is null || !run.MayBeUnit || run.Text.Contains('/', StringComparison.Ordinal))
        {
            return null;
        }

        return HeaderUnits.SymbolIn(turning, run.Text) is { } ownUnit ? new Column(index, turning, ownUnit) : null;
    }

    /// <summary>Finds a known name beside what can only be meant as its unit.</summary>
    private static Column? WithUnknownUnit(string header, int index)
    {
        foreach (var run in HeaderRun.AllIn(header))
        {
            var looksLikeUnit = HeaderUnits.LooksLikeUnit(run.Text, run.IsSetApart);
            if (!looksLikeUnit && !run.IsInBrackets)
            {
                continue;
            }

            // Whatever stands in brackets after a life is its unit, even "h" or "min".
            var meaning = HeaderMeaning.Of(run.Rest, hasUnit: true, isUnitInBrackets: false);
            if (
                meaning is not { Doubt: null }
                || !HeaderUnits.HasUnits(meaning.Key)
                || !(looksLikeUnit || meaning.Key == Keys.Life.Name)
            )
            {
                continue;
            }

            // A symbol with a unit of another kind is another thing: "G (g)" is a weight, and "R (mm)" a radius.
            var isOtherThing = HeaderNames.IsSymbol(Spelling.Fold(run.Rest)) && HeaderUnits.IsAnyUnit(run.Text);
            return isOtherThing ? null : new Column(index, meaning.Key) { UnknownUnit = HeaderUnits.Bare(run.Text) };
        }

        return null;
    }

    [GeneratedRegex(
        @"[±%+Δ∆]|tol|abweich|abma(ß|ss)|deviation|[ée]cart|\b(dev|delta|plus|minus)\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex ToleranceWord();

    /// <summary>Matches a tolerance that has its size, such as "±10 %".</summary>
    [GeneratedRegex(@"(±|\+/?-) *[0-9]*[.,]?[0-9]+ *%?")]
    private static partial Regex StatedTolerance();

    /// <summary>Matches a symbol such as L0, a word for a dimension, or a unit in brackets.</summary>
    [GeneratedRegex(
        @"^[a-z]{1,2}[0-9]?$|dia|[ø⌀]|len|height|coil|turn|wire|pitch|rate|load|force|torque|angle|defl|travel"
            + @"|size|width|thick|gauge|durchm|l(ä|ae)nge|windung|kraft|longueur|spires"
            + @"|[(\[] *(N|lb|kg|MPa|psi|deg|°)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex DimensionWord();
}
