using System.Xml.Linq;

namespace SpringCad.Archiver;

/// <summary>What a restored NuGet package says of its own licence.</summary>
/// <param name="Title">Its name and version.</param>
/// <param name="Copyright">Its copyright line, or its authors where it has none.</param>
/// <param name="LicenceName">The SPDX name of its licence. It is null where the package only carries a file.</param>
/// <param name="LicenceFile">The licence that it carries, if any.</param>
/// <param name="NoticeFile">The notices that it carries for other people's code, if any.</param>
internal sealed record Package(
    string Title,
    string Copyright,
    string? LicenceName,
    string? LicenceFile,
    string? NoticeFile
)
{
    public static Package Read(string folder)
    {
        var files = Directory.GetFiles(folder).Order(StringComparer.Ordinal).ToList();
        var manifest = files.Find(file => Path.GetExtension(file) == ".nuspec")
            ?? throw new InvalidDataException($"the package in {folder} has no .nuspec file to give its licence");
        var metadata = XDocument.Load(manifest).Root!.Elements().First();

        var licence = Field("license");
        var isFile = licence?.Attribute("type")?.Value == "file";
        return new Package(
            Title: $"{Field("id")!.Value} {Field("version")!.Value}",
            Copyright: (Field("copyright") ?? Field("authors"))!.Value,
            LicenceName: isFile ? null : licence?.Value,
            LicenceFile: isFile ? Path.Combine(folder, licence!.Value) : FileStarting("LICENSE"),
            NoticeFile: FileStarting("THIRD-PARTY-NOTICES") ?? FileStarting("NOTICE")
        );

        XElement? Field(string name) => metadata.Element(metadata.Name.Namespace + name);

        string? FileStarting(string start) =>
            files.Find(file => Path.GetFileName(file).StartsWith(start, StringComparison.OrdinalIgnoreCase));
    }
}
