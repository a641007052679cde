using SpringCad.Core.Units;
using SpringCad.Files.Tables;
using SpringCad.Search.Stock;
using SpringCad.Viewer.Wording;

namespace SpringCad.Viewer.Choosing;

/// <summary>Words the answer of a search of stock for the window.</summary>
internal static class StockListing
{
    private const int UnreadShown = 5;

    public static Listing Of(StockAnswer answer, StockTables stock)
    {
        var hasMatches = answer.Matches.Count > 0;
        var found = hasMatches ? answer.Matches : answer.Nearest;
        var nearest = !hasMatches && found.Count > 0 ? " These come nearest." : "";
        string[] notes =
        [
            .. answer.Request.Notes,
            .. stock.Notes.Select(UnitAdvice.ForStock),
            .. Unread(answer.Unread),
        ];
        return new Listing(
            [.. found.Select(candidate => CandidateOf(candidate, answer.Request))],
            answer.Summary + nearest,
            string.Join('\n', notes)
        )
        {
            IsRefusal = !hasMatches,
        };
    }

    private static Candidate CandidateOf(StockCandidate found, StockRequest request)
    {
        var place = $"From {Path.GetFileName(found.Row.Table)}, row {Display.Number(found.Row.Number)}.";
        string[] lines = found.IsMatch
            ? [Differences(found), .. Settings(found, request), place]
            : [.. found.Misses.Select(miss => miss.Reason), place];
        return new Candidate(found.Name, found.Resolved, found.Analysis, string.Join('\n', lines))
        {
            IsRuledOut = !found.IsMatch,
            Origin = Page.Stock,
            Cautions = found.IsMatch ? found.Cautions : [],
        };
    }

    private static string Differences(StockCandidate match) =>
        match.DifferenceTexts.Count == 0
            ? "It is as you asked."
            : $"It differs in:{string.Concat(match.DifferenceTexts.Select(text => $"\n•  {text}"))}";

    private static IEnumerable<string> Settings(StockCandidate match, StockRequest request)
    {
        var (show, spring) = (request.Show, match.Analysis.Spring);
        foreach (var (load, position) in match.Settings)
        {
            yield return $"It gives {show.Show(load, spring.LoadQuantity)} at "
                + $"{show.Show(position, spring.TravelQuantity)}.";
        }
    }

    private static IEnumerable<string> Unread(IReadOnlyList<UnreadRow> rows)
    {
        foreach (var row in rows.Take(UnreadShown))
        {
            yield return $"Not searched: {StockTables.Describe(row)}";
        }

        if (rows.Count > UnreadShown)
        {
            yield return $"Nor are {Display.Grouped(rows.Count - UnreadShown)} more rows. Open the table to see why.";
        }
    }
}
