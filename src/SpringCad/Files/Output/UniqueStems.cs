using SpringCad.Files.Formats;

namespace SpringCad.Files.Output;

/// <summary>
/// Gives each row of a table files of its own. Names that differ only in case are one name on Windows and macOS.
/// </summary>
internal sealed class UniqueStems(ExportFormat[] formats)
{
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>A name that is taken gains its row's number.</summary>
    /// <param name="name">The name of a spring or a set.</param>
    /// <param name="row">The number of its row.</param>
    /// <param name="springNames">The names of a set's springs, which have files too.</param>
    public string For(string name, int row, string[] springNames)
    {
        var stem = OutputNames.Stem(name);
        string[] suffixes = ["", .. OutputNames.Suffixes(name, springNames)];
        while (AllClaims().Any(taken.Contains))
        {
            stem = FormattableString.Invariant($"{stem}-row{row}");
        }

        taken.UnionWith(AllClaims());
        return stem;

        IEnumerable<string> AllClaims() => suffixes.SelectMany(suffix => Claims(stem + suffix));
    }

    /// <summary>The centreline of "a" is a.centerline.dxf, which is also the drawing of "a.centerline".</summary>
    private IEnumerable<string> Claims(string stem) =>
        formats.Select(format => Path.GetFileNameWithoutExtension(stem + format.Extension()));
}
