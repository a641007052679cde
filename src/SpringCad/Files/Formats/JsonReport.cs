using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Types.Sets;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Formats;

/// <summary>The JSON form of a report. Its field names are a contract.</summary>
internal static class JsonReport
{
    public const int Schema = 1;

    /// <summary>Gives one spring's report, with the files that were written for it if there is a list.</summary>
    public static string Text(Verification analysis, IReadOnlyList<string>? files = null, bool isIndented = true)
    {
        return Text(Write, isIndented);

        void Write(Utf8JsonWriter json)
        {
            json.WriteStartObject();
            WriteReportFields(json, analysis);
            if (files is not null)
            {
                json.WriteStrings("files", files);
            }

            json.WriteEndObject();
        }
    }

    /// <summary>Gives the line for a row of a table that describes no spring.</summary>
    public static string BadRow(int row, string name, string status, string message)
    {
        return Text(Write, isIndented: false);

        void Write(Utf8JsonWriter json)
        {
            json.WriteStartObject();
            json.WriteNumber("schema", Schema);
            json.WriteString("name", name);
            json.WriteString("status", status);
            json.WriteNumber("row", row);
            json.WriteString("message", message);
            json.WriteEndObject();
        }
    }

    /// <summary>Gives what design prints. If there are no candidates, the message says why.</summary>
    public static string Candidates(
        IEnumerable<(Verification Analysis, string LimitedBy)> candidates,
        string? message = null
    )
    {
        return Text(Write);

        void Write(Utf8JsonWriter json)
        {
            json.WriteStartObject();
            json.WriteNumber("schema", Schema);
            if (message is not null)
            {
                json.WriteString("status", Status.Fail.Word());
                json.WriteString("message", message);
            }

            json.WriteStartArray("candidates");
            foreach (var (analysis, limitedBy) in candidates)
            {
                WriteCandidate(json, analysis, limitedBy);
            }

            json.WriteEndArray();
            json.WriteEndObject();
        }
    }

    /// <summary>Gives one line of what check --vary prints. It holds a report, or says why there is none.</summary>
    public static string Row(Analysis? analysis, string? refusal, string key, double value, bool isPresent)
    {
        return Text(Write, isIndented: false);

        void Write(Utf8JsonWriter json)
        {
            json.WriteStartObject();
            if (analysis is null)
            {
                json.WriteNumber("schema", Schema);
                json.WriteString("status", "error");
                json.WriteString("message", refusal);
            }
            else
            {
                WriteReportFields(json, analysis);
            }

            json.WriteStartObject("vary");
            json.WriteString("key", key);
            json.WriteFigure("value", value);
            json.WriteBoolean("present", isPresent);
            json.WriteEndObject();
            json.WriteEndObject();
        }
    }

    /// <summary>Gives one JSON value as text, with a closing line break.</summary>
    public static string Text(Action<Utf8JsonWriter> write, bool isIndented = true)
    {
        using var stream = new MemoryStream();
        var options = new JsonWriterOptions
        {
            Indented = isIndented,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using (var json = new Utf8JsonWriter(stream, options))
        {
            write(json);
        }

        return Encoding.UTF8.GetString(stream.ToArray()) + "\n";
    }

    /// <summary>
    /// Writes twelve digits, which drops the noise of binary arithmetic. A figure that does not apply is left out.
    /// </summary>
    public static void WriteFigure(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is not { } figure || !double.IsFinite(figure))
        {
            return;
        }

        Span<char> digits = stackalloc char[32];
        figure.TryFormat(digits, out var length, "G12", CultureInfo.InvariantCulture);
        var rounded = double.Parse(digits[..length], CultureInfo.InvariantCulture);

        // Adding zero turns a negative zero into a plain one.
        json.WriteNumber(name, rounded + 0.0);
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> strings)
    {
        json.WriteStartArray(name);
        foreach (var text in strings)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    private static void WriteCandidate(Utf8JsonWriter json, Verification analysis, string limitedBy)
    {
        json.WriteStartObject();
        WriteReportFields(json, analysis);
        if (limitedBy != "")
        {
            json.WriteString("limited_by", limitedBy);
        }

        json.WriteEndObject();
    }

    /// <summary>Writes into an object that is already open, so that the caller can add fields of its own.</summary>
    public static void WriteReportFields(Utf8JsonWriter json, Verification analysis)
    {
        WriteIdentity(json, analysis);
        if (analysis is Analysis { Spring.Winding: var winding })
        {
            json.WriteString("material", winding.Wire.Material.Id);
            json.WriteString("method", winding.Duty.Method.Word());
        }

        json.WriteString("status", analysis.Status.Word());
        foreach (var statement in analysis.Statements)
        {
            json.WriteString(statement.Name, statement.Word);
        }

        json.WriteString("order_text", analysis.OrderText);
        json.WriteStartObject("values");
        foreach (var figure in analysis.Figures)
        {
            json.WriteFigure(figure.Name, figure.Value);
        }

        json.WriteEndObject();
        WriteChecksAndNotes(json, analysis);
        if (analysis is SetAnalysis set)
        {
            WriteCurve(json, set.Set);
            WriteSprings(json, set, WriteReportFields);
        }
    }

    /// <summary>These points are the corners of the curve. Between them, that of plain springs is straight.</summary>
    private static void WriteCurve(Utf8JsonWriter json, ResolvedSet set)
    {
        json.WriteStartArray("curve");
        foreach (var force in (double[])[0, .. set.Curve.Bends, set.Curve.SolidLoad])
        {
            json.WriteStartObject();
            json.WriteFigure("deflection", set.Curve.TravelAt(force));
            json.WriteFigure("force", force);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void WriteIdentity(Utf8JsonWriter json, Verification analysis)
    {
        json.WriteNumber("schema", Schema);
        json.WriteString("name", analysis.Name);
        json.WriteString("type", analysis.TypeWord);
        if (analysis is SetAnalysis { Set.Arrangement: var arrangement })
        {
            json.WriteString(SetKeys.Arrangement.Name, arrangement.Word());
        }
    }

    /// <summary>Writes an object for each spring of a set, which ends with where that spring is and its hand.</summary>
    public static void WriteSprings(
        Utf8JsonWriter json,
        SetAnalysis analysis,
        Action<Utf8JsonWriter, Analysis> writeFields
    )
    {
        json.WriteStartArray("springs");
        foreach (var member in analysis.Set.Members)
        {
            json.WriteStartObject();
            writeFields(json, analysis.Springs[member.Index]);
            json.WriteString("position", analysis.Set.PositionOf(member));
            json.WriteString(Keys.Hand.Name, member.Winding.Hand.Word());
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void WriteChecksAndNotes(Utf8JsonWriter json, Verification analysis)
    {
        json.WriteStartArray("checks");
        foreach (var check in analysis.Checks)
        {
            json.WriteStartObject();
            json.WriteString("id", check.Id);
            json.WriteString("status", check.Status.Word());
            json.WriteFigure("value", check.Value);
            json.WriteFigure("limit", check.Limit);
            json.WriteString("message", check.Message);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteStrings("basis", analysis.Basis);
        if (analysis.Notes.Count > 0)
        {
            json.WriteStrings("notes", analysis.Notes);
        }
    }
}
