using System.Text.RegularExpressions;
using SpringCad.Core.Materials;
using SpringCad.Core.Text;
using SpringCad.Vocabulary;

namespace SpringCad.Viewer.Wording;

/// <summary>The words that the window has in place of the ids of keys, choices and materials.</summary>
internal static partial class Labels
{
    /// <summary>A choice that is not here only needs a capital.</summary>
    private static readonly Dictionary<string, string> Choices = new()
    {
        ["us"] = "US handbooks",
        ["en"] = "EN 13906",
        ["bergstrasser"] = "Bergsträsser",
        ["zimmerli-goodman"] = "Zimmerli, Goodman",
        ["zimmerli-gerber"] = "Zimmerli, Gerber",
        ["zimmerli-sines"] = "Zimmerli, Sines",
        ["en-diagram"] = "EN diagram",
        ["plain-ground"] = "Plain, ground",
        ["squared-ground"] = "Squared, ground",
        ["crossover-loop"] = "Crossover loop",
        ["side-loop"] = "Side loop",
        ["fixed-fixed"] = "Fixed at both ends",
        ["fixed-pivoted"] = "Fixed and pivoted",
        ["pivoted-pivoted"] = "Pivoted at both ends",
        ["fixed-free"] = "Fixed and free",
        ["mass"] = "Lightest",
        ["length"] = "Shortest",
        ["fatigue"] = "Safest in fatigue",
        ["any"] = "Any metal",
        ["1"] = "1, fine",
        ["2"] = "2, medium",
        ["3"] = "3, coarse",
    };

    /// <summary>These are proper names, which keep their capital within a sentence.</summary>
    private static readonly string[] Names = ["EN", "JIS", "GB", "Inconel", "Monel", "Zimmerli"];

    /// <summary>The ids that are no plain words, with what a sentence has in their place.</summary>
    private static readonly Lazy<Dictionary<string, string>> Phrases = new(AllPhrases);

    public static string Of(Key key) => LegNumber().Replace(key.Name, "leg $1").Replace('_', ' ');

    public static string OfChoice(string word) => Choices.GetValueOrDefault(word) ?? Words.Capitalised(word);

    /// <summary>A standard's wire goes by its grade, and any other by its common name.</summary>
    public static string Of(Material material)
    {
        if (material.File is not null)
        {
            return material.Id;
        }

        var parts = material.Description.Split(", ");
        var isGrade = material.Id.Split('-')[0] is "en" or "jis" or "gb";
        return isGrade ? parts[^1] : parts[0].Replace("steel ", "", StringComparison.Ordinal).Split(" and ")[0];
    }

    /// <summary>Says what a field is for, and what applies while it is empty.</summary>
    public static string Help(Key key)
    {
        if (key == Keys.Material)
        {
            return "A built-in wire, or your own from a file.";
        }

        if (key == Keys.Method)
        {
            return $"{key.Help} Automatic is EN 13906 for EN, JIS and GB grades.";
        }

        var choices = key == Keys.Life ? $" Give {Words.Either(key.Choices)}." : "";
        var fallback = key is SwitchKey || key.Default is null ? "" : $" Default: {key.Default}.";
        return Worded(key.Help + choices + fallback);
    }

    /// <summary>Writes the ids in a message as the window labels them. Quoted text and paths stay.</summary>
    public static string Worded(string message)
    {
        var ticked = SwitchedOn().Replace(message, match => $"tick {Words.Capitalised(match.Groups["key"].Value)}");
        var worded = Id().Replace(ticked, match => InWords(match.Value, StartsSentence(ticked.AsSpan(0, match.Index))));
        worded = FailedCheck().Replace(worded, match => $"on {CheckWords.Title(match.Value)}");
        return Method().Replace(worded, MethodInWords);
    }

    public static string InSentence(string label) =>
        Names.Contains(label.Split(' ')[0]) ? label : char.ToLowerInvariant(label[0]) + label[1..];

    private static bool StartsSentence(ReadOnlySpan<char> before) => before is [] or [.., '.', ' '] or [.., '\n'];

    private static string MethodInWords(Match match)
    {
        var article = match.Value[0] == 'M' ? "The" : "the";
        return $"{match.Groups["before"].Value}{article} {match.Groups["id"].Value.ToUpperInvariant()} method";
    }

    private static string InWords(string id, bool startsSentence)
    {
        if (id[0] is '"' or '`')
        {
            return id;
        }

        if (Phrases.Value.TryGetValue(id, out var phrase))
        {
            return startsSentence ? Words.Capitalised(phrase) : phrase;
        }

        var isKey = id.Contains('_', StringComparison.Ordinal) && !id.Contains('.', StringComparison.Ordinal);
        return isKey ? id.Replace('_', ' ') : id;
    }

    private static Dictionary<string, string> AllPhrases()
    {
        var materials = MaterialCatalogue.All.Select(material => (material.Id, Label: Of(material)));
        var choices = Choices.Select(choice =>
            (Id: choice.Key, Label: choice.Value.Replace(", ", " and ", StringComparison.Ordinal))
        );
        return materials
            .Concat(choices)
            .Concat(CheckWords.Titles.Select(title => (Id: title.Key, Label: title.Value)))
            .Where(pair => pair.Id.Contains('-', StringComparison.Ordinal))
            .ToDictionary(pair => pair.Id, pair => InSentence(pair.Label), StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>Matches quoted text, or words that are joined and are not part of a path.</summary>
    [GeneratedRegex(
        """
            "[^"]*"|`[^`]*`|(?<![\w/\\.-])(?>\w+([-.]\w+)+|\w+_\w+)(?![/\\])
            """,
        RegexOptions.ExplicitCapture
    )]
    private static partial Regex Id();

    [GeneratedRegex(
        @"(?<before>\bby )(?<id>en|us)\b(?!-)|\b[Mm]ethod (= )?(?<id>en|us)\b(?!-)|\bthe (?<id>en|us) method"
    )]
    private static partial Regex Method();

    /// <summary>Matches the id of a check that is also a plain word, where it can only be the id.</summary>
    [GeneratedRegex("(?<=fails )(static|clash|fit|index|coils)(?=[.:,;])")]
    private static partial Regex FailedCheck();

    /// <summary>Matches advice to set a key that the form has as a box to tick.</summary>
    [GeneratedRegex(@"(\bgive |(?<=\(|, ))(?<key>[a-z_]+) = true\b", RegexOptions.ExplicitCapture)]
    private static partial Regex SwitchedOn();

    [GeneratedRegex("^leg([12])")]
    private static partial Regex LegNumber();
}
