using System.Text.RegularExpressions;
using SpringCad.Core.Text;

namespace SpringCad.Files.Tables;

/// <summary>
/// The columns that look like a load or a duty, but give no key. A spring may pass only for want of one, so the note
/// goes in the report of each row, where a program that reads the JSON finds it too.
/// </summary>
/// <param name="layout">The table's layout.</param>
/// <param name="unused">The columns that give no key, and that the user has not left out.</param>
internal sealed partial class UnreadDuties(Layout layout, IEnumerable<int> unused)
{
    private readonly int[] indices = [.. unused.Where(index => LooksLikeDuty(layout.Header[index]))];

    /// <summary>Gives the note for a row, or null if it has nothing in those columns.</summary>
    /// <param name="row">The row.</param>
    /// <param name="others">The places of any more columns that this row does not use.</param>
    public string? NoteOn(GridRow row, IEnumerable<int> others)
    {
        var names = indices.Concat(others).Where(index => !CellText.IsBlank(row[index])).Select(layout.NameOf).ToList();
        if (names is [])
        {
            return null;
        }

        return $"It is judged without {Spelling.Quote(names)}, which may be a load or a duty. To use a column, add "
            + $"--column KEY=HEADER, or to leave it out, --column {ColumnMap.NoKey}=HEADER.";
    }

    private static bool LooksLikeDuty(string header)
    {
        var text = JoinedWords.Separated(Spelling.Clip(header)).Replace('_', ' ');
        var isOfDuty = DutyWord().IsMatch(text) || DutySymbol().IsMatch(text);
        return isOfDuty && !Tolerance().IsMatch(text) && !OtherThing().IsMatch(text);
    }

    [GeneratedRegex(
        @"(?<!un)load|force|thrust|torque|moment|kraft|(?<!un)belast|\bcharges? \W?\w|couple|effort|carga|carico|荷重|载荷"
            + @"|defl|travel|stroke|federweg|\bhub\b|flèche|\bcourse|compressed|extended|installed|einbau"
            + @"|working|operating|betrieb|\bduty|\blife|cycl|zykl|lebensdauer|\blast ?(wechsel|spiel)|durée|寿命"
            + @"|\btemp(\b|[eé]rat)|temperatur|温度|freq|fréq|speed|drehzahl|safety|sicherheit"
            + @"|\b(rod|hole|bore|shaft|mandrel|arbor|sleeve|pocket|guide|tige|axe|alésage|logement)\b"
            + @"|dorn|h(ü|ue)lse|bohrung"
            + @"|\b(hz|rpm|cpm|lbf|kgf|ozf|newtons?|fos)\b|° ?[CF]\b|\bdeg ?[CF]\b|\bmax\W*(turns|angle)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex DutyWord();

    /// <summary>Matches a symbol such as F3 or Dh, or a unit of force. Case tells these from other words.</summary>
    [GeneratedRegex(
        @"^([FP] ?([0-9]|max|min|dyn)?|D[HhDd]|SF)\b(?! ?[/.]\w)"
            + @"|[(\[] *((k|da|c|m)?N|N\W?m|lbs?|kp|in\W?lbs?)\.? *[)\]]"
            + @"|(?<=\w)\W+(k?N|lbs?)\.?$(?<![/.]N)"
    )]
    private static partial Regex DutySymbol();

    /// <summary>A percentage is no sign of a tolerance here, because loads are listed at 25 % deflection.</summary>
    [GeneratedRegex(@"tol(\b|[eé]r)|abweich|deviation|(±|\+/?-)(?! *[0-9])", RegexOptions.IgnoreCase)]
    private static partial Regex Tolerance();

    /// <summary>Matches what the spring is or weighs, which the machine does not decide.</summary>
    [GeneratedRegex(
        @"\b(solid|block|natural|eigenfrequenz|weight|wt|mass|masse|gewicht|poids|download|upload|shelf|lifecycle)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex OtherThing();
}
