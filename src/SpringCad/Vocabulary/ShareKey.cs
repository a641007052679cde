using System.Globalization;
using SpringCad.Core.Units;

namespace SpringCad.Vocabulary;

/// <summary>A share of a figure, from 0 to 1, which people write as a percentage.</summary>
internal sealed class ShareKey(string name, string help) : Key<double>(name, help)
{
    public override string Takes => "percent";

    /// <summary>Tells whether a text is read as a share itself, as 0.05 is read as 5 %.</summary>
    public static bool IsFraction(string text) =>
        !text.Contains('%', StringComparison.Ordinal) && NumberIn(text) is > 0 and < 1;

    public override object Parse(string text, UnitSystem units)
    {
        var number = NumberIn(text);
        if (number is not (>= 0 and <= 100))
        {
            throw new FormatException("must be from 0 % to 100 %");
        }

        return IsFraction(text) ? number : number / 100;
    }

    public override string Text(object value) =>
        (100 * (double)value).ToString("G12", CultureInfo.InvariantCulture) + " %";

    private static double NumberIn(string text) =>
        QuantityParser.Parse(text.Trim().TrimStart('±').TrimEnd('%'), Quantity.Number, UnitSystem.Metric);
}
