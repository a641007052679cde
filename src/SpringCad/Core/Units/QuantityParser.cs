using System.Globalization;
using System.Text.RegularExpressions;
using SpringCad.Core.Text;

namespace SpringCad.Core.Units;

/// <summary>Reads a measurement as people write it: 2, .25, 2,5, 1.2e3, 2 3/8", 79.3 GPa.</summary>
internal static partial class QuantityParser
{
    private const int LongestText = 100;

    /// <returns>The value in the core's units.</returns>
    /// <exception cref="FormatException">The message says what is wrong with the text.</exception>
    public static double Parse(string text, Quantity quantity, UnitSystem system)
    {
        // Nearly every value is a plain number, which needs none of the patterns.
        if (IsPlainNumber(text, out var plain))
        {
            return quantity.In(system).ToCore(plain);
        }

        if (WithExactSymbol(text, quantity) is { } measured)
        {
            return measured;
        }

        var match = Match(text);
        if (!match.Success)
        {
            var symbol = quantity.In(system).Symbol;
            var hint = symbol == "" ? "" : $", in {symbol} or with its own unit";
            throw new FormatException($"expected a finite number{hint}");
        }

        var magnitude = Magnitude(match);
        var unit = FindUnit(match.Groups["unit"].Value, quantity, system);
        var value = unit.ToCore(match.Groups["sign"].Value == "-" ? -magnitude : magnitude);
        return double.IsFinite(value) ? value : throw new FormatException("expected a finite number");
    }

    public static double? TryParse(string text, Quantity quantity, UnitSystem system)
    {
        try
        {
            return Parse(text, quantity, system);
        }
        catch (FormatException)
        {
            return null;
        }
    }

    public static bool IsBareNumber(string text) =>
        IsPlainNumber(text, out _) || Match(text) is { Success: true } match && match.Groups["unit"].Length == 0;

    /// <summary>Reads "0.2 mm" without the patterns, because a table gives most of its cells in that form.</summary>
    private static double? WithExactSymbol(string text, Quantity quantity)
    {
        var space = text.IndexOf(' ', StringComparison.Ordinal);
        if (space < 0 || !IsPlainNumber(text.AsSpan(0, space), out var number))
        {
            return null;
        }

        var symbol = text[(space + 1)..];
        return quantity.Units.FirstOrDefault(unit => unit.Symbol == symbol)?.ToCore(number);
    }

    private static bool IsPlainNumber(ReadOnlySpan<char> text, out double number)
    {
        number = 0;

        // The last test keeps out "NaN" and "Infinity", which .NET reads as numbers.
        return text.Length <= LongestText
            && double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out number)
            && char.IsAsciiDigit(text[^1]);
    }

    private static Match Match(string text) =>
        Measurement().Match(text.Length > LongestText ? "" : Typography.Plain(text).Trim());

    /// <summary>Reads the fraction or the decimal number of a measurement, without its sign.</summary>
    private static double Magnitude(Match match)
    {
        if (match.Groups["denominator"].Success)
        {
            return Digits(match, "whole") + Digits(match, "numerator") / Digits(match, "denominator");
        }

        var digits = WithPoint(match.Groups["decimal"].Value);
        return double.Parse(digits + match.Groups["exponent"].Value, CultureInfo.InvariantCulture);
    }

    private static double Digits(Match match, string group) =>
        match.Groups[group].Success ? double.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture) : 0;

    /// <summary>Settles which marks group thousands and which is the decimal point, and refuses to guess.</summary>
    private static string WithPoint(string digits)
    {
        if (AmbiguousComma().IsMatch(digits))
        {
            throw new FormatException(
                $"the comma could mark decimals or thousands; write {digits.Replace(',', '.')} or "
                    + $"{digits.Replace(",", "", StringComparison.Ordinal)}"
            );
        }

        var match = PlainDigits().Match(digits);
        if (!match.Success)
        {
            match = GroupedDigits().Match(digits);
        }

        if (!match.Success)
        {
            throw new FormatException("expected one number, such as 1250.5");
        }

        // Either side of the point may be empty, so each gets a zero.
        var whole = string.Concat(match.Groups["whole"].Value.Where(char.IsAsciiDigit));
        return $"0{whole}.{match.Groups["decimals"].Value}0";
    }

    private static Unit FindUnit(string typed, Quantity quantity, UnitSystem system)
    {
        if (typed == "")
        {
            return quantity.In(system);
        }

        if (UnitNames.Find(typed, quantity) is { } found)
        {
            return found;
        }

        var symbols = quantity.Units.Select(unit => unit.Symbol).Where(symbol => symbol != "").ToList();
        if (symbols.Count == 0)
        {
            throw new FormatException($"expected a {quantity.Name}, with no unit");
        }

        throw new FormatException(
            $"\"{Spelling.Clip(typed)}\" is not a unit of {quantity.Name}; use {Words.Either(symbols)}"
        );
    }

    /// <summary>Matches a sign, then a fraction or a decimal number, and then perhaps a unit.</summary>
    [GeneratedRegex(
        """
            ^(?<sign>[-+]?)[ ]*
            ( ((?<whole>[0-9]+)[ -]+)? (?<numerator>[0-9]+)/(?<denominator>[0-9]+)
            | (?<decimal>[.,]?[0-9]([0-9.,_'’ ]*[0-9])?\.?) (?<exponent>[eE][-+]?[0-9]+)? )
            [ ]*(?<unit>([^0-9.,].*)?)$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Measurement();

    /// <summary>Matches a number such as 1,250, which is 1250 in some countries and 1.25 in others.</summary>
    [GeneratedRegex("^[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex AmbiguousComma();

    [GeneratedRegex("^(?<whole>[0-9]*)([.,](?<decimals>[0-9]*))?$")]
    private static partial Regex PlainDigits();

    /// <summary>Matches thousands that one mark groups, and decimals after another, as in 1.250,5.</summary>
    [GeneratedRegex(
        @"^(?<whole>[1-9][0-9]{0,2}(?<mark>[.,_'’ ])[0-9]{3}(\k<mark>[0-9]{3})*)((?!\k<mark>)[.,](?<decimals>[0-9]*))?$"
    )]
    private static partial Regex GroupedDigits();
}
