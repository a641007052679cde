using System.Text.RegularExpressions;
using SpringCad.Types.Axial;
using SpringCad.Types.Compression;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>
/// Reads the header of a column of sizes such as 0.5x5x50. It may give their unit, as "Size (in)" does, and their
/// order, as "Size (OD x wire x L)" does. Die springs have a column like it for the two sides of their wire, "b x h".
/// </summary>
internal static partial class SizeHeaders
{
    private const int Lengths = 3;

    private static readonly string[] CoilDiameters =
    [
        Keys.OuterDiameter.Name,
        Keys.MeanDiameter.Name,
        Keys.InnerDiameter.Name,
    ];

    /// <summary>An x is tried with spaces before it is tried without, because "Dext" has one too.</summary>
    private static readonly Regex[] Separators = [SpacedTimes(), Times(), ListMark()];

    /// <summary>Returns null for a header that neither starts with "Size" nor lists a spring's three lengths.</summary>
    public static Column? Match(string header, int index)
    {
        if (SidesOfWire(header, index) is { } sides)
        {
            return sides;
        }

        var isCalledSize = SizeAndRemark().IsMatch(header);
        if (!isCalledSize && header.Count(c => c is 'x' or 'X' or '×' or '*') < Lengths - 1)
        {
            return null;
        }

        var column = Read(index, header, isMapped: false);
        return isCalledSize || column.SizeOrder is not null ? column : null;
    }

    /// <param name="index">The column's place.</param>
    /// <param name="header">Its header.</param>
    /// <param name="isMapped">Whether --column names it. Its words may then be anything but an unknown order.</param>
    public static Column Read(int index, string header, bool isMapped)
    {
        var (rest, units) = WithoutUnits(JoinedWords.Separated(header));
        var column = new Column(index, AxialKeys.Size.Name, units.FirstOrDefault(""));
        if (units.Count > 1)
        {
            return column with { Fault = UnitPairs.TwoUnits };
        }

        var remark = IdleWord().Replace(rest, " ");
        var lists = Separators.Select(separator => separator.Split(remark)).Where(parts => parts.Length >= Lengths);
        if (lists.Select(Order).FirstOrDefault(order => order is not null) is { } order)
        {
            return column with { SizeOrder = order };
        }

        var namesPart = Array.Exists(HeaderWords.Split(remark), word => word.Length > 1 && KeyOfPart(word) != "");
        if (isMapped && !lists.Any() && !namesPart)
        {
            var asLength = MappedHeaders.Read(index, CompressionKeys.FreeLength.Name, header);
            return asLength with { Key = column.Key };
        }

        const string Unknown =
            "its unit or its order is not understood. Head it as in \"Size (wire x OD x length, mm)\", with OD, ID "
            + "or Dm for the coil";
        return HeaderWords.Split(remark) is [] ? column : column with { Fault = Unknown };
    }

    /// <summary>Replaces each size whose order is stated by a column for each of its lengths.</summary>
    public static Layout Expand(Layout layout) => layout with { Columns = [.. layout.Columns.SelectMany(PartsOf)] };

    private static Column? SidesOfWire(string header, int index)
    {
        if (TwoSides().Match(header) is not { Success: true } match)
        {
            return null;
        }

        var (rest, units) = WithoutUnits(header.Remove(match.Index, match.Length));
        var isOfWire = Array.TrueForAll(HeaderWords.Split(IdleWord().Replace(rest, " ")), WordOfSection().IsMatch);
        string[] order = [SectionKeys.Width.Name, SectionKeys.Height.Name];
        var column = new Column(index, SectionKeys.Width.Name, units.FirstOrDefault(""))
        {
            SizeOrder = match.Groups["widthFirst"].Success ? order : [order[1], order[0]],
        };
        return isOfWire && units.Count < 2 ? column : null;
    }

    private static IEnumerable<Column> PartsOf(Column column) =>
        column.SizeOrder?.Select((key, place) => column with { Key = key, PlaceInSize = place }) ?? [column];

    private static (string Remainder, List<string> Units) WithoutUnits(string header)
    {
        var rest = header;
        List<string> units = [];
        while (HeaderRun.AllIn(rest).FirstOrDefault(run => run.MayBeUnit && UnitOf(run) is not null) is { } found)
        {
            units.Add(UnitOf(found)!);
            rest = found.Rest;
        }

        return (rest, [.. units.Distinct()]);

        static string? UnitOf(HeaderRun run) => HeaderUnits.SymbolIn(AxialKeys.Size.Name, run.Text);
    }

    private static string[]? Order(string[] parts)
    {
        var keys = Array.ConvertAll(parts, KeyOfPart);
        var isWhole =
            keys.Length == Lengths
            && keys.Contains(Keys.WireDiameter.Name)
            && keys.Contains(CompressionKeys.FreeLength.Name)
            && keys.Any(CoilDiameters.Contains);
        return isWhole ? keys : null;
    }

    /// <summary>D is not understood: it is the mean diameter in a handbook, but the outer one in most shops.</summary>
    private static string KeyOfPart(string part)
    {
        var words = HeaderWords.Split(part);
        return HeaderNames.GistOf(words) switch
        {
            "" => "",
            "d" when words is ["D"] => "",
            "l" or "h" or "height" => CompressionKeys.FreeLength.Name,
            "w" or "thickness" => Keys.WireDiameter.Name,
            "diameter" or "outer" => Keys.OuterDiameter.Name,
            "inner" => Keys.InnerDiameter.Name,
            _ => HeaderNames.KeyCalled(words) is { } key && HeaderUnits.HasUnits(key) ? key : "",
        };
    }

    [GeneratedRegex(
        @"(?<!\p{L})((?<widthFirst>b|w|width) ?[x×*] ?(h|t|height|thickness)"
            + @"|(h|t|height|thickness) ?[x×*] ?(b|w|width))(?!\p{L})",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex TwoSides();

    [GeneratedRegex("^(wire|section|cross|profile?|draht|querschnitt|drahtquerschnitt|fil)$", RegexOptions.IgnoreCase)]
    private static partial Regex WordOfSection();

    /// <summary>Matches "Size" alone or with a remark, but not "Size code".</summary>
    [GeneratedRegex(
        @"^(spring[ _]?)?size\W*$|^(spring[ _]?)?size[ _]*([(\[{,/:-]|(in|inch|inches|mm|cm)\b|.*\b(x|by)\b)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex SizeAndRemark();

    [GeneratedRegex(
        @"(\b|_)(spring|sizes?|dimensions?|dims?|abmessung(en)?|maße|größe|taille|approx|nom|nominal)(\b|_)|[()\[\]{}]",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex IdleWord();

    [GeneratedRegex(@"[ _](?:x|by)[ _]|[×*]", RegexOptions.IgnoreCase)]
    private static partial Regex SpacedTimes();

    [GeneratedRegex("[xX]")]
    private static partial Regex Times();

    /// <summary>Matches a mark that has a word on either side.</summary>
    [GeneratedRegex(@"(?<=\w[. ]*)[,;/-](?= *\w)")]
    private static partial Regex ListMark();
}
