using SpringCad.Core.Text;
using SpringCad.Files.SpringFiles;
using SpringCad.Vocabulary;

namespace SpringCad.Viewer.Editing;

/// <summary>One of the spring files that are built into the viewer.</summary>
internal sealed record Sample(string Name)
{
    private const string Folder = "samples/";

    public static IReadOnlyList<Sample> All { get; } =
    [
        .. Resources
            .Names.Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
            .Select(name => new Sample(Path.GetFileNameWithoutExtension(name)))
            .OrderBy(sample => sample.Name, StringComparer.Ordinal),
    ];

    public string Title =>
        Words.Capitalised(Name.Replace("-inch", ", inch", StringComparison.Ordinal).Replace('-', ' '));

    /// <summary>The comment that it starts with.</summary>
    public string About =>
        string.Join(' ', Text.Split('\n').TakeWhile(line => line.StartsWith('#')).Select(line => line[1..].Trim()));

    public List<Entry> Entries => [.. TomlEntries.Read(Text, "").Select(entry => entry with { File = null })];

    private string Text => Resources.Text($"{Folder}{Name}.toml");
}
