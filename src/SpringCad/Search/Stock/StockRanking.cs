using SpringCad.Checks;
using SpringCad.Vocabulary;

namespace SpringCad.Search.Stock;

/// <summary>Puts matches in order. Those that tie stay in the order of their tables.</summary>
internal sealed class StockRanking
{
    private readonly bool putsWarningsLast;

    /// <summary>This is null where the nearest is the best.</summary>
    private readonly Objective? objective;

    public StockRanking(StockRequest request)
    {
        var stated = request.Values.Find(Keys.Objective);
        var isForDuty = request.Old is null && request.Duty.Points.Any();
        putsWarningsLast = isForDuty || stated is not null;
        objective = isForDuty && !request.Criteria.HasSizes ? request.Values.OrDefault(Keys.Objective) : stated;
    }

    public string InWords
    {
        get
        {
            var best = objective switch
            {
                null => "nearest",
                Objective.Mass => "lightest",
                Objective.Length => "shortest",
                _ => "safest",
            };
            return putsWarningsLast ? $"with the fewest warnings first, and then the {best}" : $"with the {best} first";
        }
    }

    public List<StockCandidate> Sorted(IEnumerable<StockCandidate> matches) =>
        [
            .. matches
                .OrderBy(match => putsWarningsLast ? Warnings(match) : 0)
                .ThenBy(match => objective is null && !match.IsTwin)
                .ThenBy(Cost)
                .ThenBy(match => match.Cautions.Count),
        ];

    private static int Warnings(StockCandidate match) =>
        match.Analysis.Checks.Count(check => check.Status == Status.Warn) + match.Cautions.Count;

    private double Cost(StockCandidate match) =>
        objective switch
        {
            null => match.Distance,
            Objective.Mass => match.Analysis[Figures.Mass]!.Value,
            Objective.Length => match.Analysis.Response.LengthAt(travel: 0),
            _ => 1 / DesignSearch.LeastFactor(match.Analysis.Checks),
        };
}
