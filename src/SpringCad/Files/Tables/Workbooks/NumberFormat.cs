using System.Globalization;
using System.Text.RegularExpressions;

namespace SpringCad.Files.Tables.Workbooks;

/// <summary>
/// The parts of a cell's number format that change what its number means. The default changes nothing.
/// </summary>
/// <param name="Suffix">What it shows after a number. The format 0.000" in" shows a unit that the value lacks.</param>
/// <param name="Digits">The fewest digits that it shows. The format 00000 keeps a part number's leading zeros.</param>
internal readonly partial record struct NumberFormat(string? Suffix, int Digits = 0)
{
    /// <summary>A date's text starts with these words, so that a message about its cell explains itself.</summary>
    public const string BeforeDate = "the date ";

    /// <summary>
    /// This stands in place of a unit, so that a date is never read as a number. A spreadsheet turns 3/8 into the
    /// eighth of March, and what was typed is gone.
    /// </summary>
    private const string Date = "date";

    private const int LongestCode = 255;

    /// <summary>
    /// Returns the formats that a file may use without defining them, by id. Only dates and times matter.
    /// </summary>
    public static Dictionary<string, NumberFormat> BuiltIn()
    {
        // The ids from 27 to 36 and from 50 to 58 are Chinese, Japanese and Korean. Those from 71 are Thai.
        (int First, int Last)[] datesAndTimes = [(14, 22), (27, 36), (45, 47), (50, 58), (71, 81)];
        return datesAndTimes
            .SelectMany(ids => Enumerable.Range(ids.First, ids.Last - ids.First + 1))
            .ToDictionary(id => id.ToString(CultureInfo.InvariantCulture), _ => new NumberFormat(Date));
    }

    public static NumberFormat Parse(string code)
    {
        if (code.Length > LongestCode)
        {
            return default;
        }

        if (DatePart().IsMatch(Literal().Replace(code, "")))
        {
            return new NumberFormat(Date);
        }

        var unpadded = Padding().Replace(code, "$1");
        var suffix = string.Concat(TextAfterNumber().Match(unpadded).Groups["text"].Captures).Trim();
        var isAllZeros = !code.AsSpan().ContainsAnyExcept('0');
        return new NumberFormat(suffix, Digits: isAllZeros ? code.Length : 0);
    }

    public string Show(double value)
    {
        if (Suffix == Date && value is >= 0 and < 2e6)
        {
            return $"{BeforeDate}{DateTime.FromOADate(value).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)}";
        }

        if (Digits > 1 && double.IsInteger(value) && value is >= 0 and < 1e15)
        {
            return ((long)value).ToString(CultureInfo.InvariantCulture).PadLeft(Digits, '0');
        }

        // A spreadsheet shows no more than fifteen digits, which drops the noise of its arithmetic.
        return $"{value.ToString("G15", CultureInfo.InvariantCulture)} {Suffix}".TrimEnd();
    }

    /// <summary>
    /// Matches a day, a year, an hour or a time. A month (m) or an era (e, g) counts only if the code shows no number.
    /// </summary>
    [GeneratedRegex("[dyh]|m:s|^(?!.*([0#?]|General|G/)).*[meg]", RegexOptions.IgnoreCase)]
    private static partial Regex DatePart();

    /// <summary>Matches the parts of a code whose letters do not stand for a date: text, colours and padding.</summary>
    [GeneratedRegex("""\\.|"[^"]*"|\[[^\]]*\]|[_*].""")]
    private static partial Regex Literal();

    /// <summary>
    /// Matches padding, such as _) or *-. Text is matched first and captured, so that it can be kept.
    /// </summary>
    [GeneratedRegex("""(\\.|"[^"]*")|[_*].""")]
    private static partial Regex Padding();

    /// <summary>
    /// Captures the text after the last digit, a fixed denominator or "General", in the section for positive numbers.
    /// </summary>
    [GeneratedRegex("""^[^;]*?(?:[0#?l]|/[0-9]+)(?: |\\(?<text>.)|"(?<text>[^"]*)")+(;|$)""")]
    private static partial Regex TextAfterNumber();
}
