using System.Buffers;
using System.Globalization;
using System.Text;
using SpringCad.Checks;

namespace SpringCad.Files.Output;

/// <summary>
/// Writes a row of results for each spring, with the JSON report's names and units. New columns go at the end.
/// </summary>
internal sealed class SummaryCsv : IDisposable
{
    private static readonly string[] Figures =
    [
        "wire_diameter",
        "mean_diameter",
        "outer_diameter",
        "inner_diameter",
        "spring_index",
        "active_coils",
        "total_coils",
        "body_coils",
        "free_length",
        "solid_length",
        "body_length",
        "rate",
        "initial_tension",
        "min_force",
        "max_force",
        "solid_force",
        "min_torque",
        "max_torque",
        "max_deflection",
        "max_angle",
        "max_stress",
        "solid_stress",
        "allowable_stress",
        "static_factor",
        "fatigue_factor",
        "fatigue_data_factor",
        "natural_frequency",
        "wire_length",
        "mass",
    ];

    /// <summary>These follow the files and the message, so that no column that programs rely on has moved.</summary>
    private static readonly string[] LaterFigures =
    [
        "allowable_force",
        "allowable_torque",
        "rated_force",
        "rated_torque",
        "fatigue_diagram_factor",
        "predicted_cycles",
        "hot_rate",
        "hot_min_force",
        "hot_max_force",
        "hot_min_torque",
        "hot_max_torque",
        "diameter_tolerance",
        "min_force_tolerance",
        "max_force_tolerance",
        "min_torque_tolerance",
        "max_torque_tolerance",
        "thickest_solid_length",
        "rate_at_tips",
        "wire_width",
        "wire_height",
        "wire_corner_radius",
    ];

    /// <summary>These columns are there only when the springs are simulated.</summary>
    private static readonly string[] SimulatedFigures =
    [
        "simulated_initial_rate",
        "simulated_working_rate",
        "simulated_min_force",
        "simulated_max_force",
        "simulated_min_torque",
        "simulated_max_torque",
        "simulated_max_deflection",
        "simulated_max_angle",
        "simulated_max_side_force",
        "simulated_max_stress",
        "simulated_buckling_deflection",
    ];

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    private readonly StreamWriter writer;
    private readonly string[] simulated;

    public SummaryCsv(Stream stream, bool isSimulated)
    {
        simulated = isSimulated ? SimulatedFigures : [];

        // Without a byte-order mark, Excel would read the file in a code page.
        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: true);
        writer = new StreamWriter(stream, encoding, bufferSize: 1 << 14, leaveOpen: true);
        writer.Write($"row,name,type,material,status,fails,warns,{string.Join(',', Figures)},files,message,");
        writer.Write($"{string.Join(',', [.. LaterFigures, "presetting", .. simulated, "order_text"])}\r\n");
    }

    /// <summary>The row of a set is followed by one for each of its springs, under the same row number.</summary>
    public void Add(Outcome outcome)
    {
        AddRow(outcome);
        foreach (var spring in outcome.Analysis?.Springs ?? [])
        {
            AddRow(new Outcome(outcome.Row, spring.Name, spring));
        }
    }

    public void Dispose() => writer.Dispose();

    private void AddRow(Outcome outcome)
    {
        var analysis = outcome.Analysis;
        Number(outcome.Row);
        Text(outcome.Name);
        Text(analysis?.TypeWord);
        Text((analysis as Analysis)?.Spring.Winding.Wire.Material.Id);
        Text(outcome.Status);
        Text(CheckIds(analysis, Status.Fail));
        Text(CheckIds(analysis, Status.Warn));
        Numbers(analysis, Figures);
        Text(string.Join("; ", outcome.Files ?? []));
        Text(outcome.Fault is { } fault ? Faults.Message(fault) : CheckMessages(analysis!));
        Numbers(analysis, LaterFigures);
        Text(analysis is Analysis spring ? Presetting(spring) : null);
        Numbers(analysis, simulated);
        Text(analysis?.OrderText);
        writer.Write("\r\n");
    }

    private static string CheckIds(Verification? analysis, Status status) =>
        string.Join(' ', analysis?.AllChecks.Where(check => check.Status == status).Select(check => check.Id) ?? []);

    private static string CheckMessages(Verification analysis)
    {
        var notPassed = analysis.AllChecks.Where(check => check.Status != Status.Pass);
        return string.Join(' ', notPassed.Select(check => $"{check.Id}: {check.Message}"));
    }

    private static string Presetting(Analysis analysis) => analysis.Response.NeedsPresetting ? "yes" : "no";

    private static bool StartsLikeFormula(ReadOnlySpan<char> text) =>
        text is ['\t' or '\r', ..]
        || text.TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..];

    /// <summary>Writes a comma and a cell for each figure. One that does not apply leaves its cell empty.</summary>
    private void Numbers(Verification? analysis, string[] names)
    {
        foreach (var name in names)
        {
            writer.Write(',');
            Number(analysis is not null && analysis.Values.TryGetValue(name, out var value) ? value : null);
        }
    }

    private void Number(double? value)
    {
        Span<char> digits = stackalloc char[32];
        if (value is { } figure && figure.TryFormat(digits, out var length, "G12", CultureInfo.InvariantCulture))
        {
            writer.Write(digits[..length]);
        }
    }

    /// <summary>Writes a comma, and then a cell of text.</summary>
    private void Text(string? text)
    {
        var cell = text ?? "";

        // A spreadsheet runs a formula even if it is quoted. An apostrophe keeps it text (OWASP, CSV injection).
        if (StartsLikeFormula(cell))
        {
            cell = "'" + cell;
        }

        if (cell.AsSpan().ContainsAny(NeedQuotes))
        {
            cell = $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        }

        writer.Write(',');
        writer.Write(cell);
    }
}
