using System.Text;
using SpringCad.Core.Text;

namespace SpringCad.Core.Units;

/// <summary>Undoes the typography that word processors and web pages give to numbers and units.</summary>
internal static class Typography
{
    private static readonly (string Typed, string Plain)[] Replacements =
    [
        ("\u2212", "-"),
        ("\u2013", "-"),
        ("\u00A0", " "),
        ("\u202F", " "),
        ("\u2009", " "),
        ("\u2044", "/"),
        ("\u2033", "\""),
        ("\u201D", "\""),
        ("\u201C", "\""),
        ("\u03BC", "µ"),
        ("′′", "\""),
        ("º", "°"),
        ("˚", "°"),
        ("℃", "°C"),
        ("℉", "°F"),
        ("㎜", " mm"),
        ("㎝", " cm"),
        ("㎏", " kg"),
        ("㎫", " MPa"),
        ("㎬", " GPa"),
        ("㎐", " Hz"),
        ("¼", " 1/4"),
        ("½", " 1/2"),
        ("¾", " 3/4"),
        ("⅛", " 1/8"),
        ("⅜", " 3/8"),
        ("⅝", " 5/8"),
        ("⅞", " 7/8"),
    ];

    public static string Plain(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text;
        }

        var result = Spelling.Narrow(text);
        foreach (var (typed, plain) in Replacements)
        {
            result = result.Replace(typed, plain, StringComparison.Ordinal);
        }

        return result;
    }
}
