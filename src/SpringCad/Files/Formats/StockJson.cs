using System.Text.Json;
using SpringCad.Core.Text;
using SpringCad.Files.Tables;
using SpringCad.Search.Stock;

namespace SpringCad.Files.Formats;

/// <summary>
/// The JSON of a search of stock. It is that of a design, with more fields. Their names are a contract.
/// </summary>
internal static class StockJson
{
    public static string Text(StockAnswer answer) => JsonReport.Text(json => Write(json, answer));

    private static void Write(Utf8JsonWriter json, StockAnswer answer)
    {
        json.WriteStartObject();
        json.WriteNumber("schema", JsonReport.Schema);
        if (answer.Matches.Count == 0)
        {
            json.WriteString("status", Status.Fail.Word());
            json.WriteString("message", answer.Summary);
        }

        WriteAll(json, "candidates", answer.Matches, WriteCandidate);
        WriteAll(json, "nearest", answer.Nearest, WriteCandidate);
        json.WriteNumber("searched", answer.Searched);
        WriteAll(json, "unread", answer.Unread, WriteUnread);
        json.WriteStrings("notes", answer.Request.Notes);
        json.WriteEndObject();
    }

    private static void WriteAll<T>(
        Utf8JsonWriter json,
        string name,
        IEnumerable<T> items,
        Action<Utf8JsonWriter, T> writeFields
    )
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeFields(json, item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteCandidate(Utf8JsonWriter json, StockCandidate candidate)
    {
        JsonReport.WriteReportFields(json, candidate.Analysis);
        WritePlace(json, candidate.Row);
        WriteAll(json, "differences", candidate.Differences, WriteDifference);
        json.WriteStrings("cautions", candidate.Cautions);
        if (!candidate.IsMatch)
        {
            WriteAll(json, "misses", candidate.Misses, WriteMiss);
        }
    }

    private static void WriteDifference(Utf8JsonWriter json, Difference difference)
    {
        json.WriteString("name", difference.Name);
        if (difference.Figures is var (wanted, value))
        {
            json.WriteFigure("wanted", wanted);
            json.WriteFigure("value", value);
        }
        else if (difference.Words is var (wantedWord, word))
        {
            json.WriteString("wanted", wantedWord);
            json.WriteString("value", word);
        }
    }

    private static void WriteMiss(Utf8JsonWriter json, Miss miss)
    {
        json.WriteString("id", miss.Id);
        json.WriteString("message", miss.Reason);
    }

    private static void WriteUnread(Utf8JsonWriter json, UnreadRow unread)
    {
        json.WriteString("name", unread.Row.Name);
        WritePlace(json, unread.Row);
        json.WriteString("message", StockTables.WhyUnread(unread));
    }

    private static void WritePlace(Utf8JsonWriter json, StockRow row)
    {
        json.WriteString("table", row.Table);
        json.WriteNumber("row", row.Number);
    }
}
