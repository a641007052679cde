using SpringCad.Checks;
using SpringCad.Checks.Simulated;
using SpringCad.Files.Formats;
using SpringCad.Files.Output;
using SpringCad.Mechanics.Simulations;
using SpringCad.Types;

namespace SpringCad;

/// <summary>
/// What a spring's wire does, when it is simulated. Buckling and a failure to converge are results here.
/// </summary>
public sealed class SimulationReport
{
    private readonly ResolvedSpring spring;
    private readonly Analysis analysis;

    internal SimulationReport(ResolvedSpring spring, Analysis analysis)
    {
        this.spring = spring;
        this.analysis = analysis;
        var simulation = analysis.Simulation!;
        Converged = simulation.Ending != Ending.NotConverged;
        Values = SimulatedFigures.Of(simulation).ToDictionary(figure => figure.Name, figure => figure.Value);
        Frequencies = [.. simulation.Modes.Select(mode => mode.Frequency)];
        Curve = [.. simulation.Curve.Select(point => new SimulationPoint(simulation, point))];
        Verification = new Report(analysis);
    }

    /// <summary>Whether every step was solved. If not, the curve stops at the last that was.</summary>
    public bool Converged { get; }

    /// <summary>The results by their JSON names, in mm, N, MPa and degrees. What does not apply is left out.</summary>
    public IReadOnlyDictionary<string, double> Values { get; }

    /// <summary>The six lowest natural frequencies in Hz, of the free spring with its ends held.</summary>
    public IReadOnlyList<double> Frequencies { get; }

    /// <summary>
    /// The points from the first step on. There are none past where the spring buckles or goes solid.
    /// </summary>
    public IReadOnlyList<SimulationPoint> Curve { get; }

    /// <summary>The handbook's checks, with those that compare the simulation with them.</summary>
    public Report Verification { get; }

    /// <summary>Gives the text that <c>springcad simulate --json</c> prints.</summary>
    public string ToJson() => SimulationReportText.Json(analysis);

    /// <summary>
    /// Writes a file as <c>springcad build --simulate</c> does: a report has the curves, and a pose is the simulated
    /// shape.
    /// </summary>
    /// <param name="path">Its extension chooses the format.</param>
    /// <exception cref="SpringInputException">
    /// The spring does not reach its pose, or the mesh would be too large.
    /// </exception>
    /// <exception cref="ArgumentException">The path is null, or its extension names no format.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">Writing there is not permitted.</exception>
    public void Save(string path)
    {
        using var files = new StagedFiles();
        files.Write(path, Exporter.Prepare(spring, analysis, [ExportFormats.Of(path)])[0]);
        files.Commit();
    }
}
