using System.Text.RegularExpressions;
using SpringCad.Core.Units;

namespace SpringCad.Files.Tables;

/// <summary>Puts spaces into a header such as "maxLoadLbs" or "荷重kgf", so that its unit is a word of its own.</summary>
internal static partial class JoinedWords
{
    public static string Separated(string header)
    {
        var spelt = AfterNoun().Replace(Typography.Plain(header), " ");
        spelt = BeforeCapital().Replace(spelt, " ");
        spelt = BeforeCommonUnit().Replace(spelt, " ");
        return EastAsianUnit().Replace(ChangeOfScript().Replace(spelt, " "), " $0");
    }

    /// <summary>This comes first, because "LoadkN" is in kilonewtons and "PeakN" is not.</summary>
    [GeneratedRegex(
        @"(?<=load|force|kraft|last|length|height|rate|torque|dia(?![gm])|diameter|deflection|travel|\b[OI]D)"
            + @"(?!en\b)(?=\p{L}{2}|N\b)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex AfterNoun();

    /// <summary>Matches the start of a word in "pullLbs", and of the unit in "F2kg". It leaves "daN" whole.</summary>
    [GeneratedRegex(@"(?<=\p{Ll}{2})(?<!(\b|[_0-9])da)(?=\p{Lu})|(?<=\p{L}[0-9])(?=\p{L}{2}|N)")]
    private static partial Regex BeforeCapital();

    /// <summary>Only a few units are safe to look for at the end of any word: "winch" is not in inches.</summary>
    [GeneratedRegex(@"(?<=\p{L}{2}|\b[DFL])(?<!gra)(?=(lb[sf]?|kg[sf]?|mm)(\b|_))", RegexOptions.IgnoreCase)]
    private static partial Regex BeforeCommonUnit();

    [GeneratedRegex(@"(?<=\p{Lo})(?=[A-Za-z])|(?<=[A-Za-z0-9])(?=\p{Lo})")]
    private static partial Regex ChangeOfScript();

    [GeneratedRegex(
        "(公斤力?|千克力?|克|千牛|牛顿|牛|磅|毫米|厘米|英寸|キロ|グラム|ニュートン|ポンド|ミリ|インチ)(?!\\p{Lo})"
    )]
    private static partial Regex EastAsianUnit();
}
