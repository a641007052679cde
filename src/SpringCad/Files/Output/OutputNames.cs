using System.Text;
using SpringCad.Checks;
using SpringCad.Core.Units;
using SpringCad.Files.Formats;

namespace SpringCad.Files.Output;

internal static class OutputNames
{
    private const int MostBytes = 200;
    private const string Reserved = "/\\:*?\"<>|";

    private static readonly string[] WindowsDevices = ["CON", "PRN", "AUX", "NUL", "COM", "LPT"];

    /// <summary>
    /// Turns a spring's name into a file's stem that is legal on any system, and stays inside its folder.
    /// </summary>
    public static string Stem(string name)
    {
        var stem = LegalCharactersOf(name).Trim('.', ' ');
        if (stem == "")
        {
            return "spring";
        }

        return IsWindowsDevice(stem) ? "_" + stem : stem;
    }

    /// <summary>Gives the stem of each file that a format makes. A set may have one for each of its springs.</summary>
    public static string[] Stems(string stem, Verification analysis, ExportFormat format) =>
        analysis.Springs.Count == 0 || SetExporter.HoldsWholeSet(format)
            ? [stem]
            : Array.ConvertAll(Suffixes(analysis.Name, [.. analysis.Springs.Select(spring => spring.Name)]), suffix =>
                stem + suffix
            );

    /// <summary>
    /// Gives what each spring adds to the stem of its set's files. That is its name, without the set's. Where the names
    /// would not tell the files apart, or are too long for a file, it is its number.
    /// </summary>
    public static string[] Suffixes(string setName, string[] springNames)
    {
        var start = $"{setName}-";
        var own = Array.ConvertAll(springNames, name =>
            Stem(name.StartsWith(start, StringComparison.Ordinal) ? name[start.Length..] : name)
        );
        var areUsable =
            own.Distinct(StringComparer.OrdinalIgnoreCase).Count() == own.Length
            && Array.TrueForAll(own, name =>
                Encoding.UTF8.GetByteCount(Stem(setName) + name) < MostBytes
                && !name.Contains(".centerline", StringComparison.OrdinalIgnoreCase)
            );
        return [.. own.Select((name, index) => $"-{(areUsable ? name : Display.Number(index + 1))}")];
    }

    /// <summary>Tells whether two paths lead to one file, through any links.</summary>
    public static bool AreSameFile(string a, string b)
    {
        var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        return string.Equals(Resolve(a), Resolve(b), comparison);
    }

    /// <summary>Returns the full path, with every link in it followed, including links to folders.</summary>
    public static string Resolve(string path)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } folder)
        {
            return full;
        }

        var entry = new FileInfo(Path.Combine(Resolve(folder), Path.GetFileName(full)));
        return entry.LinkTarget is null
            ? entry.FullName
            : Resolve(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    /// <summary>
    /// Replaces the characters that a file's name cannot hold, and cuts a long name between characters.
    /// </summary>
    private static string LegalCharactersOf(string name)
    {
        var legal = new StringBuilder();
        var bytes = 0;
        foreach (var rune in name.EnumerateRunes())
        {
            bytes += rune.Utf8SequenceLength;
            if (bytes > MostBytes)
            {
                break;
            }

            var character = rune.ToString();
            var isIllegal = Rune.IsControl(rune) || Reserved.Contains(character, StringComparison.Ordinal);
            legal.Append(isIllegal ? "_" : character);
        }

        return legal.ToString();
    }

    /// <summary>Windows takes a name such as CON or COM1 for a device, whatever its extension.</summary>
    private static bool IsWindowsDevice(string stem)
    {
        var name = stem.Split('.')[0].ToUpperInvariant();
        return name.Length <= 4 && WindowsDevices.Contains(name.TrimEnd("0123456789".ToCharArray()));
    }
}
