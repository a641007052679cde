using System.Text.RegularExpressions;
using SpringCad.Vocabulary;

namespace SpringCad.Files.SpringFiles;

/// <summary>Writes keys as a new spring file, in the units that they are shown in.</summary>
internal static partial class SpringFileWriter
{
    /// <param name="values">The keys of a spring.</param>
    /// <param name="materialFile">Where the user's own material is, if the spring has one.</param>
    /// <param name="path">Where the text will be saved. The material's path is made relative to this.</param>
    public static string Text(KeyValues values, string? materialFile, string path)
    {
        var units = values.Show.System;
        var material = materialFile is null ? null : RelativePath(materialFile, path);
        var stated = values.With((Keys.Units, units), (Keys.Material, material));
        return Text(values.KeySet, Typed(stated));
    }

    /// <summary>Gives each key with its value as it would be typed, in the units that the keys are shown in.</summary>
    public static List<(Key Key, string Text)> Typed(KeyValues values) =>
        [.. values.All.Select(pair => (pair.Key, pair.Key.Typed(pair.Value.Value, values.Show.System)))];

    public static string Text(KeySet keySet, IReadOnlyList<(Key Key, string Text)> given, bool asJson = false)
    {
        if (asJson)
        {
            var members = keySet.Groups.SelectMany(In).Select(pair => $"  \"{pair.Name}\": {pair.Literal}");
            return $"{{\n{string.Join(",\n", members)}\n}}\n";
        }

        var sections = keySet.Groups.Where(group => In(group).Any()).Select(Section);
        return string.Join('\n', sections);

        string Section(KeyGroup group) =>
            $"# {group.Title}\n" + string.Concat(In(group).Select(pair => $"{pair.Name} = {pair.Literal}\n"));

        IEnumerable<(string Name, string Literal)> In(KeyGroup group) =>
            group.Keys.Join(given, key => key, pair => pair.Key, (key, pair) => (key.Name, Literal(key, pair.Text)));
    }

    /// <summary>Gives a typed value in the form that TOML and JSON share.</summary>
    public static string Literal(Key key, string text) =>
        key is not TextKey && BareValue().IsMatch(text) ? text : $"\"{string.Concat(text.Select(Escape))}\"";

    public static string RelativePath(string file, string fromFile) =>
        Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(fromFile))!, file).Replace('\\', '/');

    private static string Escape(char character) =>
        character switch
        {
            '"' or '\\' => $"\\{character}",
            '\n' => "\\n",
            _ when char.IsControl(character) => $"\\u{(int)character:X4}",
            _ => character.ToString(),
        };

    [GeneratedRegex(@"^(true|false|-?(0|[1-9][0-9]{0,14})(\.[0-9]+)?([eE][-+]?[0-9]{1,2})?)\z")]
    private static partial Regex BareValue();
}
