using SpringCad.Types.Sets;
using TypedKeys = System.Collections.Generic.IReadOnlyList<(SpringCad.Vocabulary.Key Key, string Text)>;

namespace SpringCad.Files.SpringFiles;

/// <summary>Writes the keys of a set as a new file.</summary>
internal static class SetFileWriter
{
    public const string Heading = $"[[{SetKeys.Heading}]]";

    /// <param name="set">A designed set. Its springs share any material file.</param>
    /// <param name="path">Where the text will be saved.</param>
    public static string Text(ResolvedSet set, string path)
    {
        var (values, materialFile) = (set.Input, set.Members[0].Winding.Wire.Material.File);
        var springs = values.Springs.Select(spring => SpringFileWriter.Typed(values.OwnKeys(spring)));
        return SpringFileWriter.Text(values, materialFile, path) + Tables(springs);
    }

    public static string Text(TypedKeys top, IEnumerable<TypedKeys> springs, bool asJson)
    {
        var start = SpringFileWriter.Text(SetKeys.All, top, asJson);
        if (!asJson)
        {
            return start + Tables(springs);
        }

        var objects = springs.Select(spring =>
            Settings(spring, (name, literal) => $"      \"{name}\": {literal}", ",\n")
        );
        var list = string.Join(",\n", objects.Select(properties => $"    {{\n{properties}\n    }}"));
        var unclosed = start[..start.LastIndexOf("\n}", StringComparison.Ordinal)];
        return $"{unclosed},\n  \"{SetKeys.Heading}\": [\n{list}\n  ]\n}}\n";
    }

    private static string Tables(IEnumerable<TypedKeys> springs) =>
        string.Concat(
            springs.Select(spring => $"\n{Heading}\n{Settings(spring, (name, literal) => $"{name} = {literal}\n", "")}")
        );

    private static string Settings(TypedKeys given, Func<string, string, string> write, string separator) =>
        string.Join(
            separator,
            SetKeys.All.SpringKeys.Join(
                given,
                key => key,
                pair => pair.Key,
                (key, pair) => write(key.Name, SpringFileWriter.Literal(key, pair.Text))
            )
        );
}
