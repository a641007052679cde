using System.Text.RegularExpressions;
using SpringCad.Core.Units;
using SpringCad.Vocabulary;

namespace SpringCad.Viewer.Editing;

/// <summary>
/// Works out a sum that is typed in a field, such as 2*1.1 or (1 in - 3 mm)/2. Each number is read as it would be in a
/// file, with its own unit if it has one. Libraries for expressions know neither those units nor 2 3/8".
/// </summary>
internal sealed partial class Arithmetic
{
    /// <summary>This also limits how deep the brackets go.</summary>
    private const int LongestSum = 100;

    private readonly Queue<string> tokens;
    private readonly Quantity quantity;
    private readonly UnitSystem units;

    private Arithmetic(string text, Quantity quantity, UnitSystem units)
    {
        tokens = new Queue<string>(Token().Matches(text).Select(match => match.Value));
        this.quantity = quantity;
        this.units = units;
    }

    /// <summary>Gives the result of a sum, as a bare number. Any other text comes back as it is.</summary>
    public static string Evaluated(Key key, string text, UnitSystem units)
    {
        try
        {
            return key is NumberKey number && IsSum(text, number, units)
                ? key.Typed(ValueOf(text, number, units), units)
                : text;
        }
        catch (FormatException)
        {
            return text;
        }
    }

    /// <summary>Says why a sum cannot be worked out. It is null for a sound one, and for text that is no sum.</summary>
    public static string? Complaint(NumberKey key, string text, UnitSystem units)
    {
        try
        {
            if (IsSum(text, key, units))
            {
                ValueOf(text, key, units);
            }

            return null;
        }
        catch (FormatException error)
        {
            return error.Message;
        }
    }

    private static bool IsSum(string text, NumberKey key, UnitSystem units)
    {
        // A file would read 18 - 1/2 as 18.5. Here that takes a true fraction and no spaces, as on a drawing.
        if (MinusFraction().Match(text) is { Success: true } match)
        {
            var fraction = QuantityParser.TryParse(match.Groups["fraction"].Value, Quantity.Number, units);
            if (match.Groups["minus"].Length > 1 || fraction is not < 1)
            {
                return true;
            }
        }

        var hasOperator = Token().Matches(text).Skip(1).Any(token => token.Value is "+" or "-" or "*" or "/" or ")");
        return hasOperator && QuantityParser.TryParse(text, key.Quantity, units) is null;
    }

    /// <returns>The value in the core's units.</returns>
    private static double ValueOf(string text, NumberKey key, UnitSystem units)
    {
        if (text.Length > LongestSum)
        {
            throw new FormatException($"a sum must be at most {Display.Number(LongestSum)} characters");
        }

        var parser = new Arithmetic(text, key.Quantity, units);
        var result = parser.Sum().Amount;
        if (parser.tokens.TryPeek(out var extra))
        {
            throw new FormatException($"expected +, -, * or / before \"{extra}\"");
        }

        return double.IsFinite(result)
            ? key.Quantity.In(units).ToCore(result)
            : throw new FormatException("the sum has no finite result");
    }

    /// <summary>Matches a number with any unit, such as 2 3/8 in or 5 N*mm/deg, or else one character.</summary>
    [GeneratedRegex(
        """
            ( [0-9]+[ ]+[0-9]+/[0-9]+ | [0-9]+/[0-9]+(?=[ ]*[\p{L}"″”°]) | [0-9.,]+([eE][-+]?[0-9]+)? )
            ( [ ]*[\p{L}"″”°] ([\p{L}0-9²³] | [-*/· ](?=[\p{L}°]) | °)* )?
            | \S
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Token();

    [GeneratedRegex("[0-9](?<minus> *[-−–][- ]*)(?<fraction>[0-9]+/[0-9]+)")]
    private static partial Regex MinusFraction();

    private Term Sum()
    {
        var total = Product();
        while (Take("+", "-") is { } sign)
        {
            var next = Product();
            var amount = sign == "+" ? total.Amount + next.Amount : total.Amount - next.Amount;
            total = new Term(amount, total.HasUnit || next.HasUnit);
        }

        return total;
    }

    private Term Product()
    {
        var total = Factor();
        while (Take("*", "/") is { } sign)
        {
            var next = Factor();
            if (next.HasUnit && (total.HasUnit || sign == "/"))
            {
                throw new FormatException("multiply or divide by a number that has no unit");
            }

            var amount = sign == "*" ? total.Amount * next.Amount : total.Amount / next.Amount;
            total = new Term(amount, total.HasUnit || next.HasUnit);
        }

        return total;
    }

    private Term Factor()
    {
        if (Take("+", "-") is { } sign)
        {
            var signed = Factor();
            return sign == "+" ? signed : signed with { Amount = -signed.Amount };
        }

        if (Take("(") is not null)
        {
            var inside = Sum();
            return Take(")") is null ? throw new FormatException("a bracket is not closed") : inside;
        }

        return tokens.TryDequeue(out var number)
            ? Number(number)
            : throw new FormatException("the sum is not finished");
    }

    private Term Number(string text)
    {
        if (QuantityParser.IsBareNumber(text))
        {
            return new Term(QuantityParser.Parse(text, Quantity.Number, units), HasUnit: false);
        }

        var value = QuantityParser.Parse(text, quantity, units);

        // The scales have different zeros, so 10 °F could be a temperature or a rise of one.
        return quantity == Quantity.Temperature
            ? throw new FormatException("write a sum of temperatures without units")
            : new Term(quantity.In(units).FromCore(value), HasUnit: true);
    }

    private string? Take(params string[] signs) =>
        tokens.TryPeek(out var next) && signs.Contains(next) ? tokens.Dequeue() : null;

    /// <summary>A part of a sum, in the unit of the field.</summary>
    private readonly record struct Term(double Amount, bool HasUnit);
}
