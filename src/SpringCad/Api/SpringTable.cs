using SpringCad.Files.Reading;
using SpringCad.Files.Tables;

namespace SpringCad;

/// <summary>The springs of a catalogue or a parts list. It is immutable, and safe to share between threads.</summary>
public sealed class SpringTable
{
    private SpringTable(Table table)
    {
        Rows = [.. table.Rows().Select(row => new SpringRow(row))];
        Notes = [.. table.Notes];
    }

    /// <summary>Each spring or set, in order. A bad row has its error, and does not stop the others.</summary>
    public IReadOnlyList<SpringRow> Rows { get; }

    /// <summary>What was assumed or left out, for the whole table.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>Reads a table as <c>springcad check</c> does.</summary>
    /// <param name="path">A CSV, TSV or XLSX file, or a JSON array.</param>
    /// <param name="columns">Each is KEY=HEADER, and reads that column as that key.</param>
    /// <exception cref="SpringInputException">The file cannot be read, or is not a table of springs.</exception>
    /// <exception cref="ArgumentException">The path or a column is null.</exception>
    public static SpringTable Load(string path, IEnumerable<string>? columns = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        var mappings = Arguments.WithoutNulls(columns ?? [], nameof(columns));
        using var file = InputFile.Open(path);
        return file.IsTable
            ? new SpringTable(new Table(file, flags: [], mappings))
            : throw file.Fault("this is not a table; use Spring.Load");
    }
}
