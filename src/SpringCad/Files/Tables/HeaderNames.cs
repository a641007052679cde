using System.Text.RegularExpressions;
using SpringCad.Core.Text;
using SpringCad.Types.Compression;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>Finds the key that a header's words name. Each key lists the nicknames that catalogues give it.</summary>
internal static partial class HeaderNames
{
    /// <summary>These join two words, and add nothing to them.</summary>
    private static readonly string[] Joiners = ["of", "the", "der", "des", "de", "du", "d", "la", "l", "a"];

    /// <summary>These add nothing to a name, wherever they stand.</summary>
    private static readonly string[] IdleWords = ["spring", "approx", "ca", "nom", "nominal"];

    /// <summary>"Free length, max" is the end of a tolerance, so the words of these limits keep their order.</summary>
    private static readonly string[] Limits =
    [
        Keys.MaxOuterDiameter.Name,
        Keys.MinInnerDiameter.Name,
        Keys.MaxFreeLength.Name,
        CompressionKeys.MaxSolidLength.Name,
    ];

    /// <summary>A part number names its row, unless the row has another name.</summary>
    private static readonly (string Name, string Key)[] Names =
    [
        .. TableKeys
            .All.Where(key => key != TitleKeys.PartNumber)
            .SelectMany(key => key.Nicknames.Prepend(key.Name).Select(name => (name, key.Name))),
    ];

    private static readonly Dictionary<string, string> KeysBySpelling = Names
        .Select(known => (HeaderWords.Plain(known.Name), known.Key))
        .Concat(Names.Select(known => (string.Concat(English(known.Name)), known.Key)))
        .Distinct()
        .ToDictionary();

    private static readonly Dictionary<string, string> KeysByGist = Names
        .Where(known => !Limits.Contains(known.Key))
        .Select(known => (Gist(English(known.Name)), known.Key))
        .Distinct()
        .ToDictionary();

    /// <returns>The key's name, or null if the words name no key.</returns>
    public static string? KeyCalled(string[] words)
    {
        // This is the one place where case matters: d is the wire, and D is the coil.
        switch (words)
        {
            case ["d"]:
                return Keys.WireDiameter.Name;
            case ["D"]:
                return Keys.MeanDiameter.Name;
        }

        var english = HeaderWords.InEnglish(words);
        var spelling = string.Concat(english);

        // A maker may put its own name before "stock number".
        if (spelling.EndsWith("stocknumber", StringComparison.Ordinal))
        {
            return Keys.Name.Name;
        }

        string[] spellings = [HeaderWords.Plain(string.Concat(words)), spelling];
        if (Array.Find(spellings, KeysBySpelling.ContainsKey) is { } known)
        {
            return KeysBySpelling[known];
        }

        return KeysByGist.GetValueOrDefault(Gist(english)) ?? KeysByGist.GetValueOrDefault(GistOf(words));
    }

    /// <summary>Gives the words that matter, in English and in alphabetical order.</summary>
    public static string GistOf(string[] words) =>
        Gist(HeaderWords.InEnglish(words).FindAll(word => !IdleWords.Contains(word)));

    /// <summary>A symbol, such as d, De or L0, has one or two letters and perhaps a digit.</summary>
    public static bool IsSymbol(string word) => Symbol().IsMatch(word) && Spelling.Fold(word) is not ("no" or "nr");

    /// <summary>A drawing labels a dimension with one letter and perhaps a digit. A small t is a tonne.</summary>
    public static bool IsLabel(string word) => IsSymbol(word) && word.Count(char.IsLetter) == 1 && word != "t";

    private static List<string> English(string name) => HeaderWords.InEnglish(HeaderWords.Split(name));

    private static string Gist(List<string> english)
    {
        // At either end, a word such as "de" or "d" is a symbol.
        var last = english.Count - 1;
        var words = english.Where((word, i) => i == 0 || i == last || !Joiners.Contains(word)).ToList();
        if (words.Contains("coils"))
        {
            // The "number of coils" is the coils, and the "outer coil diameter" is the outer diameter.
            words.RemoveAll(word => word is "number" or "nb");
            if (words.Contains("diameter"))
            {
                words.Remove("coils");
            }
        }

        return string.Join(' ', words.Order(StringComparer.Ordinal));
    }

    [GeneratedRegex("^[A-Za-z]{1,2}[0-9]?$")]
    private static partial Regex Symbol();
}
