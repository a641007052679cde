using System.Globalization;
using System.Text.RegularExpressions;
using SpringCad.Core.Units;

namespace SpringCad.Vocabulary;

/// <summary>Reads the unit of a life, such as "cycles", "million cycles", "Mio" or "x 10^6".</summary>
internal static partial class CycleScale
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /// <summary>Gives the power of ten that a text stands for, or null if it is no number of cycles.</summary>
    public static int? PowerIn(string text)
    {
        var plain = Typography.Plain(text).Replace('_', ' ');
        var scale = IdleWord().Replace(CycleWord().Replace(plain, " "), " ").Trim(' ', '.', ',');
        if (scale == "")
        {
            return CycleWord().IsMatch(plain) ? 0 : null;
        }

        var match = Scale().Match(scale);
        return match.Success ? Power(match) : null;
    }

    /// <summary>Gives the text that follows a number to scale it.</summary>
    public static string Symbol(int power) => power == 0 ? "cycles" : FormattableString.Invariant($"x 10^{power}");

    private static int Power(Match scale)
    {
        if (scale.Groups["power"] is { Success: true } power)
        {
            var raised = Superscripts.IndexOf(power.Value[0], StringComparison.Ordinal);
            return raised >= 0 ? raised : int.Parse(power.Value, CultureInfo.InvariantCulture);
        }

        if (scale.Groups["zeros"] is { Success: true } zeros)
        {
            return zeros.Value.Count(digit => digit == '0');
        }

        return scale.Groups["million"].Success ? 6 : 3;
    }

    [GeneratedRegex(
        @"(cycles?|cyc|zyklen|last ?(wechsel|spiele)|schwingspiele|hübe|strokes|(?<!\p{L})LW)(?!\p{L})",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex CycleWord();

    [GeneratedRegex(@"\b(in|en|of|de|load|number|no)\b", RegexOptions.IgnoreCase)]
    private static partial Regex IdleWord();

    /// <summary>A small m is left out, because it may be months or minutes.</summary>
    [GeneratedRegex(
        """
            ^([x×*·][ ]*)?
            ( (?<million>millions?|millionen|mio|mill|mln|mega|(?-i:M))
            | thousands?|tausend|tsd|milliers?|kilo|k
            | (10[ ]*(\^|\*\*)[ ]*|1e\+?0?)(?<power>[1-9])
            | 10(?<power>[¹²³⁴⁵⁶⁷⁸⁹])
            | (1(?<zeros>0{1,9}|([,.'’ ]000){1,3}) | ['’](?<zeros>000))(['’]?s)? )$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase
    )]
    private static partial Regex Scale();
}
