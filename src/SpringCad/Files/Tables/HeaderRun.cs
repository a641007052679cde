using System.Text.RegularExpressions;

namespace SpringCad.Files.Tables;

/// <summary>Some neighbouring words of a header, which may be its unit.</summary>
/// <param name="Before">The text before them.</param>
/// <param name="Text">The words, with their brackets if they fill a pair.</param>
/// <param name="After">The text after them.</param>
internal sealed partial record HeaderRun(string Before, string Text, string After)
{
    /// <summary>The longest unit is one such as "in inch lbs per degree".</summary>
    private const int MostWords = 5;

    /// <summary>The header without these words.</summary>
    public string Rest => $"{Before} {After}";

    public bool IsInBrackets => Text[0] is '(' or '[' or '{';

    /// <summary>Whether it stands where only a unit usually does: in brackets, or last after " / ".</summary>
    public bool IsSetApart =>
        IsInBrackets || (After.Trim(' ', '.') == "" && Before.EndsWith(" / ", StringComparison.Ordinal));

    /// <summary>A letter that starts a header is a symbol, and not metres, grams or newtons.</summary>
    public bool MayBeUnit => Before != "" || Text.Length > 1;

    /// <summary>Whether the header has more of a unit than these words, as "Nmm/°" has more than "Nmm".</summary>
    public bool IsPartOfUnit => HasUnitSign(Rest) || Divisor().IsMatch(After);

    /// <summary>Splitting a header into words drops these signs, so they are looked for apart from the words.</summary>
    public static bool HasUnitSign(string text) => UnitSign().IsMatch(text);

    /// <summary>Lists the pairs of brackets, and then the runs that cross no bracket, the longest first.</summary>
    public static IEnumerable<HeaderRun> AllIn(string header)
    {
        var words = Word().Matches(header);
        List<HeaderRun> runs = [];
        for (var first = 0; first < words.Count; first++)
        {
            runs.AddRange(words.Skip(first).Take(MostWords).Select(last => Between(words[first], last)));
        }

        var unbroken = runs.Where(run => !run.Text.Any("()[]{}".Contains));
        var bracketed = Brackets().Matches(header).Select(pair => Between(pair, pair));
        return bracketed.Concat(unbroken.OrderByDescending(run => run.Text.Length));

        HeaderRun Between(Match first, Match last)
        {
            var end = last.Index + last.Length;
            return new HeaderRun(header[..first.Index], header[first.Index..end], header[end..]);
        }
    }

    /// <summary>Matches a word, or one of the marks that stand for degrees, inches and pounds.</summary>
    [GeneratedRegex("""[\p{L}\p{N}]+|[°º"″”]|''|#(?! ?[0-9])""")]
    private static partial Regex Word();

    /// <summary>The N° of a part number is no angle, and a prime is feet only where it stands alone.</summary>
    [GeneratedRegex("""(?<!\b[Nn])°|["%‰\u3300-\u33FF]|''|[(\[{] *['′] *[)\]}]""")]
    private static partial Regex UnitSign();

    /// <summary>Matches the German for "per turn", or a divisor that was lost when the file was encoded.</summary>
    [GeneratedRegex(@"^ */ *(U\b|[?\uFFFD)\]]|$)")]
    private static partial Regex Divisor();

    [GeneratedRegex(@"[(\[{][^()\[\]{}]*[)\]}]")]
    private static partial Regex Brackets();
}
