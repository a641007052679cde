using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using SpringCad.Units;

namespace SpringCad.Input;

/// <summary>Writes keys as a TOML spring file, in the units that they are shown in.</summary>
internal static partial class SpringFileWriter
{
    /// <param name="values">Those of a spring.</param>
    /// <param name="materialFile">Where a user's own material is, if it has one.</param>
    /// <param name="path">Where the text will be saved, which that material's path is relative to.</param>
    public static string Text(KeyValues values, string? materialFile, string path)
    {
        var text = new StringBuilder();
        var stated = values.With(
            (Keys.Units, values.Show.System), (Keys.Material, materialFile is null ? null : RelativePath(materialFile, path)));
        foreach (var group in SpringKind.Of(values).Groups)
        {
            string[] lines = [.. group.Keys.Where(key => stated.ValueOf(key) is not null).Select(key => Line(key, stated))];
            text.Append(lines.Length == 0 ? "" : $"{(text.Length == 0 ? "" : "\n")}# {group.Title}\n{string.Concat(lines)}");
        }

        return text.ToString();
    }

    /// <summary>Twelve digits, which drops the noise of converting units.</summary>
    public static string Literal(Key key, object value, UnitSystem units) => (key, value) switch
    {
        (NumberKey number, double figure) => number.Quantity.In(units).FromCore(figure).ToString("G12", CultureInfo.InvariantCulture),
        _ => Literal(key, key.Text(value)),
    };

    /// <summary>A value as it was typed, in the form that TOML and JSON share.</summary>
    public static string Literal(Key key, string text) =>
        key is not TextKey && BareValue().IsMatch(text) ? text : $"\"{string.Concat(text.Select(Escape))}\"";

    private static string Line(Key key, KeyValues values) => $"{key.Name} = {Literal(key, values.ValueOf(key)!, values.Show.System)}\n";

    private static string Escape(char c) =>
        c is '"' or '\\' ? $"\\{c}" : c == '\n' ? "\\n" : char.IsControl(c) ? $"\\u{(int)c:X4}" : c.ToString();

    public static string RelativePath(string file, string fromFile) =>
        Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(fromFile))!, file).Replace('\\', '/');

    [GeneratedRegex(@"^(true|false|-?(0|[1-9][0-9]{0,14})(\.[0-9]+)?([eE][-+]?[0-9]{1,2})?)\z")]
    private static partial Regex BareValue();
}
