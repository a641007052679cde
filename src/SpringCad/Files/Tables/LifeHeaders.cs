using System.Text.RegularExpressions;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>
/// Finds the unit in the header of a life. A small number of cycles is a static duty, so a unit that was dropped would
/// excuse the spring from fatigue.
/// </summary>
internal static partial class LifeHeaders
{
    /// <returns>The unit's symbol; or "" for a remark, such as "required"; or null for anything else.</returns>
    public static string? UnitIn(string text)
    {
        var rest = Remark().Replace(text, " ").Trim(' ', ',', '/');
        if (rest == "")
        {
            return "";
        }

        return CycleScale.PowerIn(rest) is { } power ? CycleScale.Symbol(power) : null;
    }

    /// <summary>Hours or years are no number of cycles, unless one knows how often the spring works.</summary>
    public static bool SpeaksOfTime(string text) => Time().IsMatch(text);

    /// <summary>Reads a header that is known to be a life's, and may have any other words.</summary>
    public static Column Read(int index, string header)
    {
        var column = new Column(index, Keys.Life.Name);
        var runs = HeaderRun.AllIn(header).ToList();
        if (runs.Find(run => run.IsInBrackets && HeaderUnits.Read(column.Key, run.Text) is null) is { } unknown)
        {
            return column with { UnknownUnit = HeaderUnits.Bare(unknown.Text) };
        }

        var scale = runs.Find(IsScale);
        var rest = scale?.Rest ?? header;
        if (SpeaksOfTime(rest) || OtherScale().IsMatch(rest) || HeaderRun.AllIn(rest).Any(IsScale))
        {
            return column with { UnknownUnit = header };
        }

        return scale is null ? column : column with { Unit = HeaderUnits.Read(column.Key, scale.Text)! };
    }

    private static bool IsScale(HeaderRun run) => CycleScale.PowerIn(HeaderUnits.Bare(run.Text)) > 0;

    /// <summary>"Min" is no remark, because it may be minutes.</summary>
    [GeneratedRegex(
        @"\b(static|infinite|or|required|target|design|expected|minimum|max|maximum|approx|optional|soll)\b\.?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Remark();

    [GeneratedRegex(
        @"(?<!\p{L})(h|hrs?|hours?|s|secs?|seconds?|minutes?|days?|weeks?|months?|y|yrs?|years?|km|miles|per|pro|par"
            + @"|std|tage?n?|monate?n?|jahre?n?|heures?|jours?|mois|ans?|années?|hz)(?!\p{L})|stunden|(/|\bin) *min\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Time();

    [GeneratedRegex(
        @"[%^⁻]|000|(\bx|[×*/]) *[0-9]|10-[0-9]|[万千億]"
            + @"|\b(hundreds?|billions?|milliarden?|mrd|bn|lakhs?|log(10)?|mil|m)\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex OtherScale();
}
