using SpringCad.Core.Text;
using SpringCad.Core.Units;

namespace SpringCad.Search.Stock;

/// <summary>What a search of stock found. Finding nothing is an answer, and never an exception.</summary>
internal sealed record StockAnswer
{
    public required StockRequest Request { get; init; }

    /// <summary>Every match, with the best first.</summary>
    public required IReadOnlyList<StockCandidate> Matches { get; init; }

    /// <summary>
    /// If nothing matches, these are the few that come nearest, with the nearest first. Beside matches, they are any
    /// that have the old spring's dimensions and are ruled out.
    /// </summary>
    public required IReadOnlyList<StockCandidate> Nearest { get; init; }

    public required IReadOnlyList<UnreadRow> Unread { get; init; }

    /// <summary>The number of rows of each type that could be read.</summary>
    public required IReadOnlyDictionary<SpringType, int> RowsByType { get; init; }

    /// <summary>The number of springs that are of the type that is wanted.</summary>
    public int Searched => RowsByType.GetValueOrDefault(Request.Type);

    /// <summary>What was found, in a sentence or two.</summary>
    public string Summary
    {
        get
        {
            var type = Request.Type.Word();
            if (Searched == 0)
            {
                var others = RowsByType.Keys.Order().Select(other => other.Word());
                return $"There are no {type} springs to search. For the others, give the type: {Words.Either(others)}.";
            }

            var all = $"{Display.Grouped(Searched)} {type} spring{(Searched == 1 ? "" : "s")}";
            return Matches.Count switch
            {
                0 => $"No match in {all}.",
                1 => $"1 match in {all}.",
                _ => $"{Display.Grouped(Matches.Count)} matches in {all}, {Request.Ranking.InWords}.",
            };
        }
    }
}
