using SpringCad.Files.Tables;
using SpringCad.Search.Stock;

namespace SpringCad;

/// <summary>The springs of your suppliers' tables. It is immutable, and safe to share between threads.</summary>
public sealed class StockList
{
    private readonly StockTables tables;

    private StockList(StockTables tables) => this.tables = tables;

    /// <summary>What was assumed or left out in reading the tables.</summary>
    public IReadOnlyList<string> Notes => tables.Notes;

    /// <summary>Reads tables of springs, which may be in different units.</summary>
    /// <param name="paths">CSV, TSV or XLSX files, or JSON arrays.</param>
    /// <param name="columns">Each is KEY=HEADER, and reads a column as a key in the tables that have it.</param>
    /// <exception cref="SpringInputException">A file cannot be read, or is not a table of springs.</exception>
    /// <exception cref="ArgumentException">A path or a column is null.</exception>
    public static StockList Load(IEnumerable<string> paths, IEnumerable<string>? columns = null)
    {
        var all = Arguments.WithoutNulls(paths);
        var mappings = Arguments.WithoutNulls(columns ?? [], nameof(columns));
        return all is []
            ? throw new SpringInputException("give the path of at least one table")
            : new StockList(StockTables.Read(all, new StockReading { Columns = [.. mappings] }));
    }

    /// <summary>Searches as <c>springcad find</c> does. Finding nothing is a result, and not an exception.</summary>
    /// <param name="wanted">Requirements, a spring to replace, or any part of either.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <exception cref="SpringInputException">The spec is at fault, or no row describes a spring.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public StockResult Find(SpringSpec wanted, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(wanted);
        var values = SpecEntries.Read(wanted.Entries);
        return new StockResult(StockSearch.Find(values, tables.Rows, cancellationToken));
    }
}
