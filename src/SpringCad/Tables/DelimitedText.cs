using System.Text;
using SpringCad.Input;

namespace SpringCad.Tables;

/// <summary>
/// Splits CSV and TSV into rows. It is RFC 4180, but that a quote opens a cell only at its start, so 2 3/8" is plain text. The CSV
/// libraries either take that mark for a quote, or let a quote that never closes swallow the rows below it without a word.
/// </summary>
internal sealed class DelimitedText(InputFile file, TextReader text, char separator)
{
    /// <summary>In characters. It bounds the memory that a file with no line ends can take.</summary>
    private const int LongestRow = 200_000;

    /// <summary>A spreadsheet has no more, full or empty.</summary>
    private const int LastRow = 1 << 20;

    private readonly char[] buffer = new char[1 << 14];
    private readonly StringBuilder cell = new();
    private readonly List<string> cells = [];
    private int position, filled, number, length;

    public static IEnumerable<Grid> Readings(InputFile file, Encoding encoding) =>
        ",;\t|".Select(separator => new Grid(Separator: separator, Rows: () =>
        new DelimitedText(file, new StreamReader(file.Bytes(), encoding, false, 1 << 16, leaveOpen: true), separator).Rows()));

    private int Next => position < filled || Fill() ? buffer[position] : -1;

    private IEnumerable<GridRow> Rows()
    {
        while (Next >= 0)
        {
            (number, length) = number < LastRow ? (number + 1, 0) : throw file.Fault(Grid.TooManyRows);
            cells.Clear();
            if (ReadPlainRow() ?? ReadRow())
            {
                yield return new GridRow(number, [.. cells]);
            }
        }
    }

    private static string Trimmed(ReadOnlySpan<char> text) => text.Trim().Trim("\uFEFF\u001A\u200B").ToString();

    /// <summary>The quick way, for a row with no quotes that is already in the buffer.</summary>
    /// <returns>Whether it has anything in it, or null if it is not such a row.</returns>
    private bool? ReadPlainRow()
    {
        var rest = buffer.AsSpan(position..filled);
        var end = rest.IndexOfAny("\n\r\"\0");
        if (end < 0 || end == rest.Length - 1 || rest[end] is '"' or '\0')
        {
            return null;
        }

        position += end + (rest[end..].StartsWith("\r\n") ? 2 : 1);
        if (rest[..end].ContainsAnyExcept(separator))
        {
            foreach (var range in rest[..end].Split(separator))
            {
                cells.Add(Trimmed(rest[range]));
            }
        }

        return cells.Exists(text => text != "");
    }

    /// <returns>Whether it has anything in it.</returns>
    private bool ReadRow()
    {
        var (hasText, end) = (false, (int)separator);
        while (end == separator)
        {
            while (Next is ' ' or '\uFEFF')
            {
                Take();
            }

            // A quote in a comment pairs with nothing.
            if (Next == '"' && !(cells is [['#', ' ', ..], ..]))
            {
                ReadQuoted();
            }

            for (end = Take(); !EndsCell(end); end = Take())
            {
                cell.Append((char)end);
            }

            cells.Add(Trimmed(cell.ToString()).ReplaceLineEndings("\n"));
            hasText |= cells[^1] != "";
            cell.Clear();
        }

        if (end == '\r' && Next == '\n')
        {
            Take();
        }

        return hasText;
    }

    private void ReadQuoted()
    {
        Take();
        var hasBreak = false;
        for (var c = Take(); c >= 0; c = Take())
        {
            if (c == '"' && Next != '"')
            {
                var closed = cell.Length;
                cell.Append('"');
                while (Next == ' ')
                {
                    cell.Append((char)Take());
                }

                if (EndsCell(Next))
                {
                    cell.Length = closed;
                    return;
                }

                // Text follows, so that was a stray quote. Within a line it is kept, and below one the cell has run away.
                if (!hasBreak)
                {
                    cell.Insert(0, '"');
                    return;
                }

                break;
            }

            hasBreak |= c is '\n' or '\r';
            cell.Append((char)(c == '"' ? Take() : c));
        }

        throw Fault("a cell opens with a quote that is never closed; close it, or remove it");
    }

    private bool EndsCell(int c) => c == separator || c is '\n' or '\r' or -1;

    private int Take()
    {
        var c = Next;
        position += c < 0 ? 0 : 1;
        return c == 0 ? throw file.Fault("this is not a text file; expected CSV, TSV or XLSX")
            : ++length > LongestRow ? throw Fault("the row is over 200,000 characters long; look for a quote that is never closed")
            : c;
    }

    private bool Fill()
    {
        (position, filled) = (0, text.Read(buffer));
        return filled > 0;
    }

    private SpringInputException Fault(string reason) => new(Table.PlaceIn(file.Path, number) + reason);
}
