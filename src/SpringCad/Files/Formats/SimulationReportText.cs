using System.Globalization;
using System.Text;
using System.Text.Json;
using SpringCad.Checks;
using SpringCad.Checks.Simulated;
using SpringCad.Core.Text;
using SpringCad.Mechanics.Rods;
using SpringCad.Mechanics.Simulations;
using SpringCad.Types.Sets;

namespace SpringCad.Files.Formats;

/// <summary>
/// The JSON and the CSV forms of a simulation. Their names are a contract, and their figures are in mm, N and MPa.
/// </summary>
internal static class SimulationReportText
{
    /// <summary>The solver holds its figures to about five digits, and more would differ between processors.</summary>
    private const string Digits = "G6";

    private static readonly (string Name, Func<SetPoint, double> Read)[] SetColumns =
    [
        ("deflection", point => point.Travel),
        ("force", point => point.Load),
        ("handbook_force", point => point.HandbookLoad),
    ];

    public static string Json(Verification analysis) =>
        JsonReport.Text(json =>
        {
            json.WriteStartObject();
            if (analysis is SetAnalysis set)
            {
                WriteFields(json, set);
            }
            else
            {
                WriteFields(json, (Analysis)analysis);
            }

            json.WriteEndObject();
        });

    public static string Csv(Verification analysis)
    {
        if (analysis is SetAnalysis set)
        {
            return Csv(set.Simulation!.Curve, SetColumns);
        }

        var simulation = ((Analysis)analysis).Simulation!;
        return Csv(simulation.Curve, ColumnsOf(simulation));
    }

    private static (string Name, Func<SimulatedPoint, double> Read)[] ColumnsOf(Simulation simulation) =>
        [.. CurveColumn.Of(simulation).Select(column => (column.Name, column.Read))];

    private static string Csv<T>(IEnumerable<T> curve, (string Name, Func<T, double> Read)[] columns)
    {
        var text = new StringBuilder().AppendJoin(',', columns.Select(column => column.Name)).Append('\n');
        foreach (var point in curve)
        {
            var cells = columns.Select(column => Rounded(column.Read(point)).ToString(CultureInfo.InvariantCulture));
            text.AppendJoin(',', cells).Append('\n');
        }

        return text.ToString();
    }

    /// <summary>A millionth of a newton or of a millimetre is the solver's noise.</summary>
    private static double Rounded(double value) =>
        double.Parse(Math.Round(value, 9).ToString(Digits, CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
        + 0.0;

    private static void WriteFields(Utf8JsonWriter json, SetAnalysis analysis)
    {
        JsonReport.WriteIdentity(json, analysis);
        json.WriteString("status", analysis.SimulationStatus.Word());
        WriteValues(json, analysis.Simulation!.Results);
        WriteCurve(json, analysis.Simulation.Curve, SetColumns);
        JsonReport.WriteChecksAndNotes(json, analysis);
        JsonReport.WriteSprings(json, analysis, WriteFields);
    }

    private static void WriteFields(Utf8JsonWriter json, Analysis analysis)
    {
        var simulation = analysis.Simulation!;
        JsonReport.WriteIdentity(json, analysis);
        json.WriteString("status", analysis.SimulationStatus.Word());
        json.WriteString("ending", simulation.Ending.Word());
        if (SimulatedFigures.Shortfall(simulation) is { } shortfall)
        {
            json.WriteString("message", shortfall);
        }

        if (simulation.Curve.Count > 0)
        {
            json.WriteString(
                "max_stress_in",
                SimulatedFigures.PeakPart(simulation, simulation.Points.MaxBy(simulation.PeakStress)!)
            );
        }

        WriteValues(json, SimulatedFigures.Of(simulation));
        json.WriteStartArray("frequencies");
        foreach (var mode in simulation.Modes)
        {
            json.WriteNumberValue(Rounded(mode.Frequency));
        }

        json.WriteEndArray();
        json.WriteStrings("modes", simulation.Modes.Select(mode => ModeKinds.Of(simulation.Rig.Rod, mode).Word()));
        WriteCurve(json, simulation.Curve, ColumnsOf(simulation));
        JsonReport.WriteChecksAndNotes(json, analysis);
    }

    private static void WriteValues(Utf8JsonWriter json, IEnumerable<Figure> figures)
    {
        json.WriteStartObject("values");
        foreach (var figure in figures)
        {
            json.WriteFigure(figure.Name, Rounded(figure.Value));
        }

        json.WriteEndObject();
    }

    private static void WriteCurve<T>(
        Utf8JsonWriter json,
        IEnumerable<T> curve,
        (string Name, Func<T, double> Read)[] columns
    )
    {
        json.WriteStartArray("curve");
        foreach (var point in curve)
        {
            json.WriteStartObject();
            foreach (var column in columns)
            {
                json.WriteFigure(column.Name, Rounded(column.Read(point)));
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
