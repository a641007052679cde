using System.Text;
using SpringCad.Files.Reading;
using SpringCad.Vocabulary;

namespace SpringCad.Files.SpringFiles;

/// <summary>A TOML or JSON file of keys. They are flat, but for the springs of a set.</summary>
internal sealed class KeyFile
{
    public KeyFile(string path, TextFile source)
    {
        Path = path;
        Source = source;
        var isTomlName = path.EndsWith(".toml", StringComparison.OrdinalIgnoreCase);
        var startsLikeJson = source.Text.AsSpan().TrimStart().StartsWith('{');
        IsJson = IsJsonName(path) || (startsLikeJson && !isTomlName);
        Entries = string.IsNullOrWhiteSpace(source.Text) ? [] : EntriesIn(source.Text);
        if (Entries.Count == 0)
        {
            throw new SpringInputException($"{path}: the file has no keys");
        }
    }

    public string Path { get; }

    public TextFile Source { get; }

    public bool IsJson { get; }

    public IReadOnlyList<Entry> Entries { get; }

    public static bool IsJsonName(string path) => path.EndsWith(".json", StringComparison.OrdinalIgnoreCase);

    public static KeyFile Read(string path, Encoding? encoding = null)
    {
        using var file = InputFile.Open(path, encoding);
        return Read(file);
    }

    public static KeyFile Read(InputFile file)
    {
        if (file.IsTable)
        {
            throw file.Fault(
                "this is a table of springs, and one is needed here; "
                    + "`springcad check` and `springcad build` take tables"
            );
        }

        return new KeyFile(file.Path, TextFile.Read(file));
    }

    /// <summary>Reads another text of this file's format.</summary>
    public List<Entry> EntriesIn(string text) => IsJson ? JsonEntries.Read(text, Path) : TomlEntries.Read(text, Path);
}
