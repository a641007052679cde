using System.Globalization;
using SpringCad.Core.Maths;
using SpringCad.Core.Units;

namespace SpringCad.Vocabulary;

/// <summary>A measurement, with its range in the core's units.</summary>
internal sealed class NumberKey(string name, Quantity quantity, string help) : Key<double>(name, help)
{
    /// <summary>These limits are far from any real spring, and from where products of figures overflow.</summary>
    private const double Tiny = 1e-9;

    private const double Huge = 1e9;

    public Quantity Quantity => quantity;

    public double Min { get; init; } = Tiny;

    public double Max { get; init; } = quantity == Quantity.Length ? 1e6 : Huge;

    /// <summary>Whether it may also be written as two numbers, as in 2:1.</summary>
    public bool IsRatio { get; init; }

    public override string Takes =>
        quantity == Quantity.Coils || quantity == Quantity.Number ? "number" : quantity.Name;

    public override object Parse(string text, UnitSystem units)
    {
        var value =
            IsRatio && text.Split(':') is [var first, var second]
                ? Quotient(first, second, units)
                : QuantityParser.Parse(text, quantity, units);
        if (Complaint(value, new Display(units)) is not { } complaint)
        {
            return value;
        }

        var mayBeAnotherUnit =
            value > 0 && Example.Contains(' ', StringComparison.Ordinal) && char.IsAsciiDigit(text.TrimEnd()[^1]);
        throw new FormatException(
            mayBeAnotherUnit ? $"{complaint}; for another unit, write it out, as in \"{Example}\"" : complaint
        );
    }

    /// <summary>It has twelve digits, which drops the noise of converting units.</summary>
    public override string Typed(object value, UnitSystem units) =>
        quantity.In(units).FromCore((double)value).ToString("G12", CultureInfo.InvariantCulture);

    /// <summary>Says what a value outside the range must be, or gives null for one inside it.</summary>
    public string? Complaint(double value, Display show)
    {
        if (value.IsAtLeast(Min) && Max.IsAtLeast(value))
        {
            return null;
        }

        if (Min is not (Tiny or 0))
        {
            return $"must be from {show.AtLeast(Min, quantity)} to {show.AtMost(Max, quantity)}";
        }

        if (value > Max)
        {
            return $"must be at most {show.AtMost(Max, quantity)}";
        }

        if (Min == 0)
        {
            return "must be zero or more";
        }

        return value > 0 ? $"must be at least {show.AtLeast(Min, quantity)}" : "must be above zero";
    }

    private double Quotient(string first, string second, UnitSystem units)
    {
        var divisor = QuantityParser.Parse(second, quantity, units);
        return divisor > 0
            ? QuantityParser.Parse(first, quantity, units) / divisor
            : throw new FormatException("both numbers of a ratio must be above zero");
    }
}
