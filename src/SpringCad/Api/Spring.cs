using SpringCad.Files.Formats;
using SpringCad.Files.Output;
using SpringCad.Files.SpringFiles;
using SpringCad.Geometry.Meshes;
using SpringCad.Geometry.Paths;
using SpringCad.Mechanics.Simulations;
using SpringCad.Search;
using SpringCad.Types;
using SpringCad.Types.Sets;
using SpringCad.Vocabulary;

namespace SpringCad;

/// <summary>A spring that can exist, with its duty. It is immutable, and safe to share between threads.</summary>
public sealed class Spring
{
    internal Spring(ResolvedSpring resolved) => Resolved = resolved;

    internal Spring(KeyValues values)
        : this(Designer.ResolveOrDesign(OfOneSpring(values))) { }

    /// <summary>The name that was given, else the file's stem, else "spring".</summary>
    public string Name => Resolved.Name;

    /// <summary>What kind of spring it is.</summary>
    public SpringType Type => Resolved.Spring.Type;

    /// <summary>The units of its drawing and its messages. Its figures are in mm, N and MPa either way.</summary>
    public UnitSystem Units => Resolved.Input.Show.System;

    /// <summary>
    /// Its material, as that is listed. A modulus, a density or a strength that was given in its place belongs to the
    /// spring, and <see cref="ToSpec"/> has it.
    /// </summary>
    public SpringMaterial Material => new(Resolved.Spring.Winding.Wire.Listed);

    /// <summary>Its load against its travel.</summary>
    public SpringCurve Curve
    {
        get
        {
            var response = Resolved.Response;
            var lastLoad = Math.Max(response.Allowable.Load, response.Loads.Peak ?? 0);
            return new SpringCurve(response.Curve, response.SolidTravel, lastLoad);
        }
    }

    internal ResolvedSpring Resolved { get; }

    /// <summary>
    /// Makes a spring from its dimensions. With no wire diameter, it is the best design for the requirements.
    /// </summary>
    /// <param name="spec">In mm, N and MPa.</param>
    /// <exception cref="SpringInputException">The spring cannot exist.</exception>
    /// <exception cref="NoDesignException">No spring meets the requirements.</exception>
    public static Spring Create(SpringSpec spec)
    {
        ArgumentNullException.ThrowIfNull(spec);
        return new Spring(SpecEntries.Read(spec.Entries));
    }

    /// <summary>Reads a spring file. From a file of requirements, it gives the best design.</summary>
    /// <param name="path">TOML or JSON.</param>
    /// <exception cref="SpringInputException">The file cannot be read, or its spring cannot exist.</exception>
    /// <exception cref="NoDesignException">No spring meets the requirements.</exception>
    public static Spring Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new Spring(SpringReader.Read(path, []));
    }

    /// <summary>
    /// Finds springs that meet requirements: the best of each wire size, those without warnings first.
    /// </summary>
    /// <param name="requirements">The loads, a stroke or a rate, and any limits, but no coil count.</param>
    /// <exception cref="SpringInputException">The requirements are incomplete, or contradict each other.</exception>
    /// <exception cref="NoDesignException">No spring meets the requirements.</exception>
    public static IReadOnlyList<Spring> Design(SpringSpec requirements)
    {
        ArgumentNullException.ThrowIfNull(requirements);
        var designs = Designer.Design(SpecEntries.Read(requirements.Entries));
        return [.. designs.Select(design => new Spring(design.Resolved))];
    }

    /// <summary>
    /// Gives a new spec that makes this spring again. That of a design has the dimensions that were chosen.
    /// </summary>
    /// <returns>The spec of its <see cref="Type"/>, such as a <see cref="CompressionSpec"/>.</returns>
    public SpringSpec ToSpec() => SpecMaker.Of(Resolved);

    /// <summary>Works out the spring's figures, and checks them against its duty.</summary>
    public Report Verify() => new(Resolved.Analyse());

    /// <summary>
    /// Bends the wire as an elastic rod against its seats, its own coils and its guide, up to its maximum working
    /// point. With none, it goes to solid, or to the allowable load.
    /// </summary>
    /// <param name="options">The steps and the seats, if they are not the usual ones.</param>
    /// <param name="cancellationToken">Stops it within a few milliseconds for an ordinary spring.</param>
    /// <exception cref="SpringInputException">It has no length, or too many coils.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public SimulationReport Simulate(SimulationOptions? options = null, CancellationToken cancellationToken = default)
    {
        options ??= new SimulationOptions();
        var settings = new SimulationSettings { Steps = options.Steps, IsBonded = options.Bonded };
        return new SimulationReport(Resolved, Resolved.Analyse(settings, cancellationToken));
    }

    /// <summary>Sweeps the wire into triangles, to the spring's tolerance.</summary>
    /// <exception cref="SpringInputException">It has no length, or the mesh would be too large.</exception>
    public Mesh ToMesh() => new(Resolved.Input.Locating(() => Mesher.Sweep(Resolved.PlanMesh())));

    /// <summary>
    /// Samples the middle of the wire from tip to tip, in the spring's pose, about every 3° of a bend.
    /// </summary>
    /// <exception cref="SpringInputException">It has no length.</exception>
    public IReadOnlyList<WirePoint> ToCenterline() =>
        CentrelineTable
            .Of(Resolved.Input.Locating(() => Resolved.Response.PosedPath))
            .ConvertAll(point => new WirePoint(
                point.Position.X,
                point.Position.Y,
                point.Position.Z,
                point.Fed,
                point.Turn
            ));

    /// <summary>Writes a file, whole or not at all, whether or not the spring passes its checks.</summary>
    /// <param name="path">Its extension chooses the format, as for <c>springcad build</c>.</param>
    /// <exception cref="SpringInputException">It has no length, or the mesh would be too large.</exception>
    /// <exception cref="ArgumentException">The path is null, or its extension names no format.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">Writing there is not permitted.</exception>
    public void Save(string path) => Save(path, ExportFormats.Of(path));

    /// <summary>Writes a file, whole or not at all, whether or not the spring passes its checks.</summary>
    /// <param name="path">Its folder is made if need be.</param>
    /// <param name="format">What to write.</param>
    /// <exception cref="SpringInputException">It has no length, or the mesh would be too large.</exception>
    /// <exception cref="ArgumentException">The path is null or empty, or the format is not one.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">Writing there is not permitted.</exception>
    public void Save(string path, ExportFormat format)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        using var files = new StagedFiles();
        files.Write(path, Writer(format));
        files.Commit();
    }

    /// <summary>Writes its keys as a spring file, whole or not at all, which the command and the viewer open.</summary>
    /// <param name="path">It ends in .toml or .json.</param>
    /// <exception cref="ArgumentException">It does not, or it is null.</exception>
    /// <exception cref="SpringInputException">A material was made in code, and has no file.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">Writing there is not permitted.</exception>
    public void SaveSpringFile(string path) => SavedKeys.Write(Resolved.Input, Name, path);

    /// <summary>Writes to a stream synchronously, and leaves it open.</summary>
    /// <param name="stream">Need not be seekable.</param>
    /// <param name="format">What to write.</param>
    /// <exception cref="SpringInputException">It has no length, or the mesh would be too large.</exception>
    public void Write(Stream stream, ExportFormat format)
    {
        ArgumentNullException.ThrowIfNull(stream);
        Writer(format)(stream);
    }

    /// <summary>Gives its name, and what it is.</summary>
    public override string ToString() => $"{Name}: {Resolved.Analyse().OrderText}";

    private static KeyValues OfOneSpring(KeyValues values) =>
        values.IsSet()
            ? throw values.Locate(new SpringInputException("this is a set of springs; use SpringSet.Load"))
            : values;

    private Action<Stream> Writer(ExportFormat format) => Exporter.Prepare(Resolved, Resolved.Analyse(), [format])[0];
}
