using SpringCad.Checks;
using SpringCad.Core.Jobs;
using SpringCad.Geometry.Solids;
using SpringCad.Types.Sets;

namespace SpringCad.Files.Formats;

/// <summary>
/// Makes a set's files. A format that can hold several bodies or reports gives one file, and any other gives a file
/// for each spring. Every model has its spring in its place in the set.
/// </summary>
internal sealed class SetExporter
{
    private readonly SetAnalysis analysis;
    private readonly ResolvedSet set;
    private readonly PlacedSpring[] placed;
    private readonly Exporter[] springs;

    /// <summary>These write the files that hold only one spring.</summary>
    private readonly Exporter[] alone;

    private SetExporter(SetAnalysis analysis)
    {
        this.analysis = analysis;
        set = analysis.Set;
        placed = SetPose.At(set, set.PoseTravel);
        springs = Array.ConvertAll(placed, spring => ExporterOf(spring, analysis.Springs[spring.Member.Index]));
        alone = Array.ConvertAll(placed, spring => ExporterOf(spring, Alone(analysis, spring.Member.Index)));
    }

    /// <summary>
    /// A spring's drawing goes to its maker without the set's report, so it must say if the set fails.
    /// </summary>
    public static Analysis Alone(SetAnalysis analysis, int index)
    {
        var failures = analysis.Checks.Where(check => check.Status == Status.Fail);
        return analysis.Springs[index].With(failures.Select(check => check.Of(SetAnalysis.Word)));
    }

    public static bool HoldsWholeSet(ExportFormat format) =>
        format
            is ExportFormat.Step
                or ExportFormat.ThreeMf
                or ExportFormat.Glb
                or ExportFormat.Html
                or ExportFormat.Json;

    /// <summary>Does all that can be refused, and gives the writers of each format in turn.</summary>
    public static Action<Stream>[] Prepare(SetAnalysis analysis, ExportFormat[] formats)
    {
        var exporter = new SetExporter(analysis);
        var writers = new Action<Stream>[formats.Length][];
        ParallelJobs.Run(formats.Length, i => writers[i] = exporter.Prepare(formats[i]));
        return [.. writers.SelectMany(ofFormat => ofFormat)];
    }

    private static Exporter ExporterOf(PlacedSpring spring, Analysis verified) =>
        new(spring.Member.Resolved, verified, () => spring.Path.Lifted(spring.Lift));

    private Action<Stream>[] Prepare(ExportFormat format) =>
        HoldsWholeSet(format) ? [Whole(format)] : Each(index => alone[index].Prepare(format));

    private Action<Stream> Whole(ExportFormat format) =>
        format switch
        {
            ExportFormat.Step => Exporter.Later(Each(PartOf), WriteStep),
            ExportFormat.ThreeMf => Exporter.Later(Each(index => springs[index].Body), WriteThreeMf),
            ExportFormat.Glb => Exporter.Later(Each(index => springs[index].Body), GlbWriter.Write),
            ExportFormat.Json => Exporter.Text(JsonReport.Text(analysis)),
            _ => Exporter.Text(new HtmlSetReport(analysis).Page(Each(index => springs[index].Html.Body())).ToString()),
        };

    private T[] Each<T>(Func<int, T> make) =>
        [
            .. set.Members.Select(member =>
                set.In(member, () => member.Resolved.Input.Locating(() => make(member.Index)))
            ),
        ];

    /// <summary>Each part stands on its own origin, and the assembly lifts it into place.</summary>
    private StepPart PartOf(int index)
    {
        var (spring, winding) = (placed[index], set.Members[index].Winding);
        return new StepPart(
            SolidSweeper.Sweep(spring.Path, winding.CoilGap),
            winding.Name,
            winding.Remarks ?? "",
            spring.Lift
        );
    }

    private void WriteStep(Stream stream, StepPart[] parts) =>
        StepWriter.WriteAssembly(stream, parts, set.Name, analysis.Remarks ?? "");

    private void WriteThreeMf(Stream stream, MeshBody[] bodies) => ThreeMfWriter.Write(stream, bodies, analysis);
}
