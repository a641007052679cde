using SpringCad.Files.Formats;
using SpringCad.Files.Tables;
using SpringCad.Search.Stock;

namespace SpringCad;

/// <summary>What a search of stock found.</summary>
public sealed class StockResult
{
    private readonly StockAnswer answer;

    internal StockResult(StockAnswer answer)
    {
        this.answer = answer;
        Matches = [.. answer.Matches.Select(match => new StockSpring(match))];
        Nearest = [.. answer.Nearest.Select(miss => new StockSpring(miss))];
        UnreadRows = [.. answer.Unread.Select(StockTables.Describe)];
    }

    /// <summary>Every spring that will do, with the best first.</summary>
    public IReadOnlyList<StockSpring> Matches { get; }

    /// <summary>
    /// If nothing matches, the few springs that come nearest. Otherwise, any that have the dimensions of the spring to
    /// replace and are ruled out.
    /// </summary>
    public IReadOnlyList<StockSpring> Nearest { get; }

    /// <summary>A line for each row that could not be searched, with its table, its number and the reason.</summary>
    public IReadOnlyList<string> UnreadRows { get; }

    /// <summary>What the search assumed, or left unused.</summary>
    public IReadOnlyList<string> Notes => answer.Request.Notes;

    /// <summary>Gives the text that <c>springcad find --json</c> prints.</summary>
    public string ToJson() => StockJson.Text(answer);
}
