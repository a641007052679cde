using SpringCad.Files.Formats;
using SpringCad.Files.Output;
using SpringCad.Files.SpringFiles;
using SpringCad.Search;
using SpringCad.Types.Sets;
using SpringCad.Vocabulary;

namespace SpringCad;

/// <summary>
/// Two to four compression springs that work together, nested or in series. It is immutable, and safe to share between
/// threads.
/// </summary>
public sealed class SpringSet
{
    private readonly ResolvedSet set;

    internal SpringSet(ResolvedSet set)
    {
        this.set = set;
        Springs = [.. set.Members.Select(member => new Spring(member.Resolved))];
    }

    /// <summary>The name that was given, else the file's stem, else "spring".</summary>
    public string Name => set.Name;

    /// <summary>
    /// Each spring by itself, with its hand and its share of the loads, in the order that they were given.
    /// </summary>
    public IReadOnlyList<Spring> Springs { get; }

    /// <summary>The load on the whole set against its travel.</summary>
    public SpringCurve Curve => new(set.Curve, set.Curve.SolidTravel, set.Curve.SolidLoad);

    /// <summary>Makes a set from its springs. With none, it is the best nested pair for the requirements.</summary>
    /// <param name="spec">In mm, N and MPa.</param>
    /// <exception cref="SpringInputException">The set cannot exist.</exception>
    /// <exception cref="NoDesignException">No pair meets the requirements.</exception>
    public static SpringSet Create(SetSpec spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        return Of(SpringReader.Merge(spec.Entries, [], path: null, []));
    }

    /// <summary>Reads a set's file. From a file of requirements with an arrangement, it gives the best pair.</summary>
    /// <param name="path">TOML or JSON.</param>
    /// <exception cref="SpringInputException">The file cannot be read, or holds no set that can exist.</exception>
    /// <exception cref="NoDesignException">No pair meets the requirements.</exception>
    public static SpringSet Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Of(SpringReader.Read(path, []));
    }

    /// <summary>Works out the figures of the set and of each spring, and checks them.</summary>
    public Report Verify() => new(set.Analyse());

    /// <summary>
    /// Writes one format, whole or not at all, whether or not the set passes its checks. STEP, 3MF, glTF and the
    /// reports hold the whole set. Any other format gives a file for each spring, with its name or number added.
    /// </summary>
    /// <param name="path">Its extension chooses the format, as for <c>springcad build</c>.</param>
    /// <returns>The paths of the files that were written.</returns>
    /// <exception cref="SpringInputException">A mesh would be too large.</exception>
    public IReadOnlyList<string> Save(string path)
    {
        var format = ExportFormats.Of(path);
        var analysis = set.Analyse();
        var isUsual = path.EndsWith(format.Extension(), StringComparison.OrdinalIgnoreCase);
        var extension = isUsual ? path[^format.Extension().Length..] : Path.GetExtension(path);
        string[] paths =
        [
            .. OutputNames.Stems(path[..^extension.Length], analysis, format).Select(stem => stem + extension),
        ];
        using var files = new StagedFiles();
        files.WriteAll([.. paths.Zip(SetExporter.Prepare(analysis, [format]))]);
        files.Commit();
        return paths;
    }

    /// <summary>Writes its keys as a spring file, whole or not at all, which the command and the viewer open.</summary>
    /// <param name="path">It ends in .toml or .json.</param>
    /// <exception cref="SpringInputException">It does not, or a material was made in code and has no file.</exception>
    public void SaveSpringFile(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        SavedKeys.Write(set.Input, Name, path);
    }

    private static SpringSet Of(KeyValues values) =>
        values.IsSet()
            ? new SpringSet((ResolvedSet)Designer.ResolveAny(values))
            : throw values.Locate(new SpringInputException("this is one spring, and not a set; use Spring.Load"));
}
