using System.Text.RegularExpressions;
using SpringCad.Core.Units;
using SpringCad.Types.Axial;

namespace SpringCad.Files.Tables;

/// <summary>Reads "Load at 1/10 in deflection (lbs)", which is how American die springs give their rate.</summary>
internal static partial class DieSpringRates
{
    private static readonly string PoundsPerTenth = UnitNames.Find("lb per 0.1 in", Quantity.Rate)!.Symbol;

    /// <summary>Returns null unless the header speaks of pounds, a tenth of an inch, and nothing else.</summary>
    public static Column? Match(string header, int index)
    {
        var rest = UnitWords.TenthOfInch().Replace(header, " ");
        if (rest == header)
        {
            return null;
        }

        var words = HeaderWords.InEnglish(HeaderWords.Split(rest));
        var isOfTravel = words.Exists(word => word is "rate" or "per" or "deflect" or "deflection");
        return isOfTravel && words.Exists(Pounds().IsMatch) && words.TrueForAll(IsKnown)
            ? new Column(index, AxialKeys.Rate.Name, PoundsPerTenth)
            : null;
    }

    private static bool IsKnown(string word) =>
        Pounds().IsMatch(word)
        || word
            is "spring"
                or "rate"
                or "force"
                or "required"
                or "in"
                or "at"
                or "per"
                or "to"
                or "deflect"
                or "deflection";

    [GeneratedRegex("^(lb[sf]?|pounds?)$")]
    private static partial Regex Pounds();
}
