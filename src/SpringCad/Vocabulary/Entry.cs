using SpringCad.Core.Materials;
using SpringCad.Core.Text;

namespace SpringCad.Vocabulary;

/// <summary>A key and its value as they were typed.</summary>
/// <param name="Name">The key.</param>
/// <param name="Text">The value.</param>
/// <param name="File">The file that holds it, if one does.</param>
/// <param name="Line">Its line in that file, counted from 1.</param>
internal sealed record Entry(string Name, string Text, string? File = null, int Line = 0)
{
    /// <summary>The spring of a set that it belongs to, from 1. It is 0 at the top of a file.</summary>
    public int Spring { get; init; }

    /// <summary>Whether it only marks where a spring of a set starts, and is no key.</summary>
    public bool IsHeading { get; init; }

    /// <summary>The material that a program gave as an object. The text is then only its name.</summary>
    public Material? OwnMaterial { get; init; }

    /// <summary>Where in the file's text its name starts.</summary>
    public int Start { get; init; }

    public int ValueStart { get; init; }

    /// <summary>The place just past its value.</summary>
    public int End { get; init; }

    /// <summary>This is "spring.toml, line 3: " for a file, and nothing for a flag or a field.</summary>
    public string Place => File is null || Line == 0 ? "" : PlaceIn(File, Line);

    /// <summary>The key and its value, as the user would recognise them.</summary>
    public string Quoted => $"{Spelling.Clip(Name)} = {(Text.Trim() == "" ? "\"\"" : Spelling.Clip(Text))}";

    /// <summary>Gives the entry that reads back as a value, in metric. Text is taken as typed.</summary>
    public static Entry Of(Key key, object value) => new(key.Name, value as string ?? key.Text(value));

    public bool Names(Key key) => Name == key.Name || Spelling.Fold(Name) == key.Folded;

    public static string PlaceIn(string file, int line) =>
        FormattableString.Invariant($"{Spelling.Printable(file)}, line {line}: ");
}
