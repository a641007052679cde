using SpringCad.Checks;
using SpringCad.Presentation.Summaries;

namespace SpringCad.Viewer.Wording;

/// <summary>The names of the checks for people. Files and the terminal have their ids.</summary>
internal static class CheckWords
{
    /// <summary>An id that is not here reads well enough with spaces for its hyphens.</summary>
    public static readonly IReadOnlyDictionary<string, string> Titles = new Dictionary<string, string>
    {
        ["static"] = "static strength",
        ["fatigue-data"] = "fatigue by test data",
        ["fatigue-diagram"] = "fatigue by EN diagram",
        ["peening"] = "shot peening",
        ["solid-stress"] = "stress at solid",
        ["clash"] = "travel left to solid",
        ["hot-load"] = "load when hot",
        ["fit"] = "fit on rod or in hole",
        ["index"] = "spring index",
        ["coils"] = "active coils",
        ["wire-range"] = "wire size",
        ["stated-solid"] = "stated solid length",
        ["hook-bending"] = "bending of the hook",
        ["hook-torsion"] = "torsion of the hook",
        ["hook-fatigue"] = "fatigue of the hook",
        ["leg-stress"] = "stress in the leg",
        ["leg-fatigue"] = "fatigue of the leg",
        ["nest-clearance"] = "room between springs",
        ["nest-hand"] = "opposite hands",
        ["nest-reach"] = "shortest spring",
        ["series-seat"] = "seats between springs",
    };

    public static string Title(string id) => Titles.GetValueOrDefault(id) ?? id.Replace('-', ' ').Replace('_', ' ');

    /// <summary>In a set, the spring follows the title, as it follows the id.</summary>
    public static string Title(Finding finding) => Title(finding.Check.Id) + finding.Id[finding.Check.Id.Length..];

    /// <summary>The checks that a spring fails or warns on, in words that follow "It".</summary>
    public static string Outcome(Verification analysis)
    {
        if (analysis.Status == Status.Pass)
        {
            return analysis.Outcome;
        }

        string?[] troubles = [Listed("fails on", Status.Fail), Listed("warns on", Status.Warn)];
        return string.Join("; ", troubles.OfType<string>());

        string? Listed(string verb, Status status)
        {
            string[] titles = [.. analysis.WorstFirst().Where(check => check.Status == status).Select(Title)];
            return titles.Length == 0 ? null : $"{verb} {string.Join(", ", titles)}";
        }
    }
}
