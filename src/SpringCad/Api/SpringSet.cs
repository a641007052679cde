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

    /// <summary>
    /// In mm, how far along Z to move the model of each of <see cref="Springs"/> to stand it in the free set. Nested
    /// springs all have 0.
    /// </summary>
    public IReadOnlyList<double> Offsets => [.. SetPose.At(set, travel: 0).Select(spring => spring.Lift)];

    /// <summary>The load on the whole set against its travel.</summary>
    public SpringCurve Curve => new(set.Curve, set.Curve.SolidTravel, set.Curve.SolidLoad);

    /// <summary>Makes a set from its springs. With none, it is the best nested pair for the requirements.</summary>
    /// <param name="spec">In mm, N and MPa.</param>
    /// <exception cref="SpringInputException">The set cannot exist.</exception>
    /// <exception cref="NoDesignException">No pair meets the requirements.</exception>
    /// <exception cref="ArgumentException">The spec or one of its springs is null.</exception>
    public static SpringSet Create(SetSpec spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        Arguments.WithoutNulls(spec.Springs);
        return Of(SpecEntries.Read(spec.Entries));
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

    /// <summary>
    /// Gives a new spec that makes this set again. That of a design has the springs that were chosen.
    /// </summary>
    public SetSpec ToSpec() => SpecMaker.Of(set);

    /// <summary>Works out the figures of the set and of each spring, and checks them.</summary>
    public Report Verify() => new(set.Analyse());

    /// <summary>
    /// Writes one format, whole or not at all, whether or not the set passes its checks. STEP, 3MF, glTF and the
    /// reports hold the whole set. Any other format gives a file for each spring, with its name or number added.
    /// </summary>
    /// <param name="path">Its extension chooses the format, as for <c>springcad build</c>.</param>
    /// <returns>The paths of the files that were written.</returns>
    /// <exception cref="SpringInputException">A mesh would be too large.</exception>
    /// <exception cref="ArgumentException">The path is null, or its extension names no format.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">Writing there is not permitted.</exception>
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
    /// <exception cref="ArgumentException">It does not, or it is null.</exception>
    /// <exception cref="SpringInputException">A material was made in code, and has no file.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">Writing there is not permitted.</exception>
    public void SaveSpringFile(string path) => SavedKeys.Write(set.Input, Name, path);

    /// <summary>Writes the whole set to a stream synchronously, and leaves it open.</summary>
    /// <param name="stream">Need not be seekable.</param>
    /// <param name="format">STEP, 3MF, glTF, HTML or JSON. For any other, write each of <see cref="Springs"/>.</param>
    /// <exception cref="ArgumentException">The format holds only one spring.</exception>
    /// <exception cref="SpringInputException">A mesh would be too large.</exception>
    public void Write(Stream stream, ExportFormat format)
    {
        ArgumentNullException.ThrowIfNull(stream);
        if (!SetExporter.HoldsWholeSet(format))
        {
            throw new ArgumentException($"{format} cannot hold a set; write each of its Springs.", nameof(format));
        }

        SetExporter.Prepare(set.Analyse(), [format])[0](stream);
    }

    /// <summary>Gives its name, and what it is.</summary>
    public override string ToString() => $"{Name}: {set.Analyse().OrderText}";

    private static SpringSet Of(KeyValues values) =>
        values.IsSet()
            ? new SpringSet((ResolvedSet)Designer.ResolveAny(values))
            : throw values.Locate(new SpringInputException("this is one spring, and not a set; use Spring.Load"));
}
