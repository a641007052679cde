using SpringCad.Files.SpringFiles;
using SpringCad.Types.Sets;
using SpringCad.Vocabulary;

namespace SpringCad.Tests.Support;

/// <summary>Makes sets from text like that of <see cref="Make"/>: the set's keys, and then each spring's.</summary>
internal static class MakeSet
{
    public const string Outer = "wire_diameter=3 mean_diameter=24 active_coils=4 free_length=40";
    public const string Inner = "wire_diameter=2 mean_diameter=15 active_coils=6 free_length=40";

    public static KeyValues Values(string top, params string[] springs)
    {
        var own = springs.SelectMany(
            (keys, i) =>
                Make.Entries(keys)
                    .Prepend(new Entry("spring", "") { IsHeading = true })
                    .Select(entry => entry with { Spring = i + 1 })
        );
        return SpringReader.Merge([.. Make.Entries(top), .. own], [], path: null, []);
    }

    public static SetAnalysis Nested(string top, params string[] springs) =>
        SetResolver.Resolve(Values($"arrangement=nested {top}", springs)).Analyse();

    public static SetAnalysis Series(string top, params string[] springs) =>
        SetResolver.Resolve(Values($"arrangement=series {top}", springs)).Analyse();

    public static string Toml(string top, params string[] springs) =>
        Lines(top) + string.Concat(springs.Select(spring => $"[[spring]]\n{Lines(spring)}"));

    /// <summary>The rate of a spring of music wire, G d⁴ / (8 D³ n), with the modulus that the tests give it.</summary>
    public static double Rate(double wire, double mean, double coils) =>
        80_000 * Math.Pow(wire, 4) / (8 * Math.Pow(mean, 3) * coils);

    private static string Lines(string keys) =>
        string.Concat(Make.Entries(keys).Select(entry => $"{entry.Name} = \"{entry.Text}\"\n"));
}
