using System.Text.RegularExpressions;
using SpringCad.Core.Materials;
using SpringCad.Core.Maths;
using SpringCad.Core.Text;
using SpringCad.Core.Units;

namespace SpringCad.Vocabulary;

/// <summary>One of an enum's words, in any case or spacing, or a synonym of one.</summary>
internal sealed class ChoiceKey<T>(string name, string help, params (string Word, T Choice)[] synonyms)
    : Key<T>(name, help)
    where T : struct, Enum
{
    public override IReadOnlyList<string> Choices => [.. Enum.GetValues<T>().Select(choice => choice.Word())];

    /// <summary>A word that people try here, and what to tell them.</summary>
    public (string Word, string Advice)? Mistaken { get; init; }

    public override IEnumerable<string> Synonyms =>
        synonyms.Select(synonym => synonym.Word.ToLowerInvariant().Replace(' ', '-'));

    private Dictionary<string, T> OwnWords =>
        field ??= Enum.GetValues<T>().ToDictionary(choice => Spelling.Fold(choice.ToString()));

    private Dictionary<string, T> Gists =>
        field ??= Enum.GetValues<T>()
            .Select(choice => (Word: choice.ToString(), Choice: choice))
            .Concat(synonyms)
            .ToDictionary(spelling => ChoiceWords.Gist(spelling.Word), spelling => spelling.Choice);

    public override object Parse(string text, UnitSystem units) =>
        Meaning(text) ?? throw new FormatException(Spelling.MustBe(text, Choices) + AdviceOn(text));

    public override object? Meaning(string text)
    {
        if (OwnWords.TryGetValue(Spelling.Fold(text), out var choice))
        {
            return choice;
        }

        if (Gists.TryGetValue(Spelling.Fold(text), out choice))
        {
            return choice;
        }

        return Gists.TryGetValue(ChoiceWords.Gist(text), out choice) ? choice : null;
    }

    public override string Text(object value) => ((T)value).Word();

    private string AdviceOn(string text) =>
        Mistaken is var (word, advice) && text.Contains(word, StringComparison.OrdinalIgnoreCase) ? $". {advice}" : "";
}

internal sealed class SwitchKey : Key<bool>
{
    public SwitchKey(string name, string help)
        : base(name, help)
    {
        Fallback = false;
        Example = "true";
    }

    public override IReadOnlyList<string> Choices => ["true", "false"];

    public override object Parse(string text, UnitSystem units) =>
        text.Trim().ToLowerInvariant() switch
        {
            "true" or "yes" or "y" or "1" => true,
            "false" or "no" or "n" or "0" => false,
            _ => throw new FormatException("must be true or false"),
        };

    public override string Text(object value) => (bool)value ? "true" : "false";
}

internal sealed class GradeKey(string name, string help) : Key<ToleranceGrade>(name, help)
{
    public override IReadOnlyList<string> Choices => ["1", "2", "3"];

    public override object Parse(string text, UnitSystem units) =>
        text.Trim() is [>= '1' and <= '3'] or [>= '1' and <= '3', '.', '0']
            ? (ToleranceGrade)(text.Trim()[0] - '0')
            : throw new FormatException($"must be {Words.Either(Choices)}");

    public override string Text(object value) => Display.Number((int)value);
}

/// <summary>The name of a built-in material, or the path of a user's own.</summary>
internal sealed class MaterialKey(string name, string help) : TextKey(name, help)
{
    public override string[] Completions => [.. MaterialCatalogue.All.Select(material => material.Id)];

    public override object? Meaning(string text) => MaterialLookup.BuiltIn(text);
}

internal class TextKey(string name, string help) : Key(name, help)
{
    private const int LongestText = 4000;

    public override string Takes => "text";

    public override object Parse(string text, UnitSystem units)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new FormatException("must not be empty");
        }

        if (text.Length > LongestText)
        {
            throw new FormatException($"must be at most {Display.Number(LongestText)} characters, to fit on a drawing");
        }

        return text.Trim();
    }
}

internal sealed partial class LifeKey(string name, string help) : Key<Life>(name, help)
{
    private const double MostCycles = 1e18;

    public override IReadOnlyList<string> Choices => ["static", "infinite", "a number of cycles"];

    public override object Parse(string text, UnitSystem units)
    {
        var word = Spelling.Fold(text);
        if (word is "static" or "infinite")
        {
            return word == "static" ? Life.Static : Life.Infinite;
        }

        var cycles = word.Any(char.IsAsciiDigit) ? Cycles(text.Trim(), units) : 0;
        return cycles is >= 1 and <= MostCycles && Math.Abs(cycles - Math.Round(cycles)) <= Numerics.Slack * cycles
            ? Life.Of((long)Math.Round(cycles))
            : throw new FormatException(
                Spelling.MustBe(text, ["static", "infinite"], "a whole number of cycles, such as 1e6")
            );
    }

    private static double Cycles(string text, UnitSystem units)
    {
        var scaled = NumberAndScale().Match(text);
        if (CycleScale.PowerIn(scaled.Groups["scale"].Value) is not { } power)
        {
            return Count(text, units);
        }

        var number = scaled.Groups["number"].Value.Trim();
        if (power == 0)
        {
            return Count(number, units);
        }

        // A number of thousands or of millions may well have decimals.
        return OneGroupMark().IsMatch(number)
            ? throw new FormatException($"in {number} the mark could be for decimals or thousands; write every digit")
            : QuantityParser.Parse(number, Quantity.Cycles, units) * Math.Pow(10, power);
    }

    /// <summary>A count has no decimals, so in 100,000 and 100.000 alike the mark groups thousands.</summary>
    private static double Count(string text, UnitSystem units) =>
        QuantityParser.Parse(OneGroupMark().Replace(text, "$1$2"), Quantity.Cycles, units);

    [GeneratedRegex(@"^(?<number>(?>[0-9.,'’ ]+([eE][-+]?[0-9]+)?)) *(?<scale>[\p{L}×*·].{0,60})$")]
    private static partial Regex NumberAndScale();

    [GeneratedRegex("^([1-9][0-9]{0,2})[.,]([0-9]{3})(?= |$)")]
    private static partial Regex OneGroupMark();
}
