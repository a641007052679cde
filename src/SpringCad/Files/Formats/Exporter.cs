using System.Text;
using SpringCad.Checks;
using SpringCad.Core.Jobs;
using SpringCad.Drafting.Views;
using SpringCad.Geometry.Meshes;
using SpringCad.Geometry.Paths;
using SpringCad.Geometry.Solids;
using SpringCad.Presentation.Drawings;
using SpringCad.Springs;
using SpringCad.Types;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Formats;

/// <summary>
/// Makes a spring's files. What several formats share is made once, by whichever thread needs it first.
/// </summary>
internal sealed class Exporter
{
    private readonly Analysis analysis;
    private readonly KeyValues input;
    private readonly Lazy<WirePath> path;
    private readonly Lazy<MeshPlan> plan;
    private readonly Lazy<TriangleMesh> mesh;
    private readonly Lazy<Dimensioner> dimensioner;
    private readonly Lazy<Drawing> drawing;
    private readonly Lazy<List<CentrelinePoint>> centreline;

    /// <param name="spring">The spring.</param>
    /// <param name="analysis">Its verification.</param>
    /// <param name="layOut">Gives the wire of its models.</param>
    public Exporter(ResolvedSpring spring, Analysis analysis, Func<WirePath> layOut)
    {
        this.analysis = analysis;
        input = spring.Input;
        path = new(layOut);
        plan = new(() => spring.PlanMesh(path.Value));
        mesh = new(() => Mesher.Sweep(plan.Value));
        dimensioner = new(() => Families.Of(analysis).Dimensioner(analysis));
        drawing = new(() => Drawing.Of(analysis, dimensioner.Value));
        centreline = new(() => CentrelineTable.Of(path.Value));
    }

    public MeshBody Body => new(mesh.Value, Winding.Name, IsMetal: !Winding.Wire.Material.IsPlastic);

    public HtmlReport Html => new(analysis, input, analysis.Spring.HasModel ? dimensioner.Value : null);

    private Winding Winding => analysis.Spring.Winding;

    /// <summary>Does all that can be refused before anything is written, and gives a writer for each format.</summary>
    public static Action<Stream>[] Prepare(ResolvedSpring spring, Analysis analysis, ExportFormat[] formats) =>
        spring.Input.Locating(() =>
        {
            var exporter = new Exporter(spring, analysis, () => PosedPath(analysis));
            var writers = new Action<Stream>[formats.Length];
            ParallelJobs.Run(formats.Length, i => writers[i] = exporter.Prepare(formats[i]));
            return writers;
        });

    public static Action<Stream> Text(string text) => stream => stream.Write(Encoding.UTF8.GetBytes(text));

    public static Action<Stream> Later<T>(T made, Action<Stream, T> write) => stream => write(stream, made);

    public Action<Stream> Prepare(ExportFormat format) =>
        format switch
        {
            ExportFormat.Stl => Later(plan.Value, WriteStl),
            ExportFormat.StlAscii => Later(plan.Value, WriteAsciiStl),
            ExportFormat.ThreeMf => Later(Body, WriteThreeMf),
            ExportFormat.Glb => Later<MeshBody[]>([Body], GlbWriter.Write),
            ExportFormat.Step => Later(SolidSweeper.Sweep(path.Value, Winding.CoilGap), WriteStep),
            ExportFormat.Dxf => Later(DrawingForCad(), DxfWriter.Write),
            ExportFormat.Svg => Text(Svg()),
            ExportFormat.Pdf => Later(drawing.Value.Sheet, PdfWriter.Write),
            ExportFormat.CenterlineCsv => Later(centreline.Value, CentrelineCsv.Write),
            ExportFormat.CenterlineDxf => Later(centreline.Value, DxfWriter.Write),
            ExportFormat.Json => Text(JsonReport.Text(analysis)),
            ExportFormat.Html => Text(Html.Page().ToString()),
            _ => throw new ArgumentOutOfRangeException(nameof(format), format, "This is not a format."),
        };

    private static WirePath PosedPath(Analysis analysis) =>
        analysis.Simulation is { } simulation ? SimulatedPose.PathOf(simulation) : analysis.Response.PosedPath;

    private Drawing DrawingForCad() =>
        dimensioner.Value.Views.Break == Break.None
            ? drawing.Value
            : Drawing.Of(analysis, Families.Of(analysis).Dimensioner(analysis, Break.LongInCad));

    private void WriteStl(Stream stream, MeshPlan shape) => StlWriter.WriteBinary(stream, shape, Winding.Name);

    private void WriteAsciiStl(Stream stream, MeshPlan shape) => StlWriter.WriteAscii(stream, shape, Winding.Name);

    private void WriteThreeMf(Stream stream, MeshBody body) => ThreeMfWriter.Write(stream, [body], analysis);

    private void WriteStep(Stream stream, Solid solid) =>
        StepWriter.Write(stream, solid, Winding.Name, Winding.Remarks ?? "");

    private string Svg() =>
        $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{SvgWriter.Element(drawing.Value.Sheet, isPage: true)}\n";
}
