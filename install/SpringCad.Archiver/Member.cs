using System.Text;

namespace SpringCad.Archiver;

/// <summary>One file in an archive.</summary>
/// <param name="Name">Its path in the archive, with forward slashes.</param>
/// <param name="Open">Opens its content.</param>
/// <param name="IsProgram">Whether it gets the execute bits.</param>
internal sealed record Member(string Name, Func<Stream> Open, bool IsProgram = false)
{
    public static Member OfFile(string name, string path) => new(name, () => File.OpenRead(path));

    public static Member OfText(string name, string text) =>
        new(name, () => new MemoryStream(Encoding.UTF8.GetBytes(text)));

    public static IEnumerable<Member> OfFolder(string folder) =>
        Directory
            .EnumerateFiles(folder, "*", SearchOption.AllDirectories)
            .Select(path => OfFile(Path.GetRelativePath(folder, path).Replace('\\', '/'), path));

    public Member In(string folder) => this with { Name = $"{folder}/{Name}" };
}
