using System.Text;

namespace SpringCad.Archiver;

/// <summary>Gathers the licences and notices of the bundled packages into one text.</summary>
internal static class Notices
{
    private const string Introduction =
        "SpringCad comes with the .NET runtime and the packages below. Each part of this file names some of them,\n"
        + "with their copyright holders, and then gives a licence or the notices that apply to them.\n"
        + "The licences of the two fonts, Liberation Sans and Inter, are beside this file.\n";

    private static readonly string Rule = new('=', 100);

    /// <param name="packages">The packages whose files are in the archive.</param>
    /// <param name="standardTexts">The folder of texts for packages that name a licence but do not carry it.</param>
    public static string Text(IEnumerable<Package> packages, string standardTexts)
    {
        var packagesByText = packages
            .OrderBy(package => package.Title, StringComparer.OrdinalIgnoreCase)
            .SelectMany(package => FilesOf(package, standardTexts), (package, file) => (Package: package, File: file))
            .GroupBy(pair => File.ReadAllText(pair.File).ReplaceLineEndings("\n").Trim(), pair => pair.Package);

        var text = new StringBuilder(Introduction);
        foreach (var group in packagesByText)
        {
            var names = group.Select(package => $"{package.Title}: {package.Copyright}");
            text.AppendJoin('\n', ["", Rule, .. names, Rule, "", group.Key, ""]);
        }

        return text.ToString();
    }

    private static string[] FilesOf(Package package, string standardTexts)
    {
        var licence = package.LicenceFile ?? Path.Combine(standardTexts, $"{package.LicenceName}.txt");
        if (!File.Exists(licence))
        {
            throw new InvalidDataException(
                $"{package.Title} does not carry its licence ({package.LicenceName ?? "it names none"}). "
                    + "Check that it may be bundled, and add the text to install/licences"
            );
        }

        return package.NoticeFile is { } notices ? [licence, notices] : [licence];
    }
}
