using SpringCad.Core.Jobs;
using SpringCad.Core.Text;
using SpringCad.Types.Sets;
using SpringCad.Vocabulary;

namespace SpringCad.Search.Stock;

/// <summary>
/// Searches suppliers' tables, in three steps that each cost more. Every row is held to the criteria, which need only
/// its dimensions and its load curve. Those that meet them are checked. Those that fail nothing are laid out, and get a
/// report. No step estimates what a later one decides, so no match is lost.
/// </summary>
internal sealed class StockSearch
{
    private const int NearestShown = 5;

    /// <summary>If nothing matches, this many of the rows that miss a criterion by least are verified too.</summary>
    private const int NearestVerified = 200;

    private readonly StockRequest request;
    private readonly StockVerifier verifier;
    private readonly CancellationToken cancellation;

    private StockSearch(StockRequest request, CancellationToken cancellation)
    {
        this.request = request;
        this.cancellation = cancellation;
        verifier = new StockVerifier(request);
    }

    /// <exception cref="SpringInputException">The keys are at fault, or no row can be read.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static StockAnswer Find(
        KeyValues values,
        IReadOnlyList<StockRow> rows,
        CancellationToken cancellation = default
    ) => Find(new StockRequest(values), rows, cancellation);

    public static StockAnswer Find(
        StockRequest request,
        IReadOnlyList<StockRow> rows,
        CancellationToken cancellation = default
    ) => new StockSearch(request, cancellation).Answer(rows);

    private static SpringInputException NothingReadable(UnreadRow first) =>
        new(
            FormattableString.Invariant($"{Spelling.Printable(first.Row.Table)}: no row describes a spring. ")
                + FormattableString.Invariant($"In row {first.Row.Number}, {first.Fault.Message}")
        );

    private StockAnswer Answer(IReadOnlyList<StockRow> rows)
    {
        var results = JudgeAll(rows, verifiesMisses: false);
        var kept = results.Select(result => result.Candidate).OfType<StockCandidate>().ToLookup(each => each.IsMatch);
        var matches = request.Ranking.Sorted(kept[true]);

        var retried = matches.Count > 0 ? [] : JudgeAll(NearestRows(results), verifiesMisses: true);
        var faulty = results.Concat(retried).Where(result => result.Fault is not null).ToList();
        var faultyRows = faulty.Select(result => result.Row).ToHashSet();
        var readable = results.Where(result => !faultyRows.Contains(result.Row)).ToList();
        List<UnreadRow> unread = [.. faulty.Select(result => new UnreadRow(result.Row, result.Fault!))];
        if (readable.Count == 0 && unread.Count > 0)
        {
            throw NothingReadable(unread[0]);
        }

        var nearest =
            matches.Count > 0
                ? kept[false].OrderBy(twin => twin.Distance)
                : retried.OrderBy(result => result.Excess).Select(result => result.Candidate).OfType<StockCandidate>();
        return new StockAnswer
        {
            Request = request,
            Matches = matches,
            Nearest = [.. nearest.Take(NearestShown)],
            Unread = unread,
            RowsByType = readable.CountBy(result => result.Type).ToDictionary(),
        };
    }

    /// <summary>A row that was not verified may be further off than it seems, so more of those are taken.</summary>
    private List<StockRow> NearestRows(Result[] results)
    {
        var misses = results
            .Where(result => result.Fault is null && result.Type == request.Type)
            .OrderBy(result => result.Excess)
            .ToLookup(result => result.IsVerified, result => result.Row);
        return [.. misses[true].Take(NearestShown), .. misses[false].Take(NearestVerified)];
    }

    private Result[] JudgeAll(IReadOnlyList<StockRow> rows, bool verifiesMisses)
    {
        var results = new Result[rows.Count];
        ParallelJobs.Run(rows.Count, i =>
        {
            if (!cancellation.IsCancellationRequested)
            {
                results[i] = Judge(rows[i], verifiesMisses);
            }
        });
        cancellation.ThrowIfCancellationRequested();
        return results;
    }

    /// <summary>Whatever goes wrong with one row spoils only that row, and is reported with it.</summary>
    private Result Judge(StockRow row, bool verifiesMisses)
    {
        try
        {
            var cells = row.Read();
            if (cells.IsSet())
            {
                throw new SpringInputException("it is a set, and stock is searched for one spring at a time");
            }

            return cells.KeySet.Type == request.Type
                ? Judge(row, new RowSpring(cells, request), verifiesMisses)
                : new Result(row, cells.KeySet.Type);
        }
        catch (Exception fault) when (fault is not (IOException or UnauthorizedAccessException))
        {
            return new Result(row, request.Type) { Fault = fault };
        }
    }

    private Result Judge(StockRow row, RowSpring spring, bool verifiesMisses)
    {
        // Someone who replaces a spring wants to hear of the very same part, even if it will not do.
        var keepsMiss = verifiesMisses || request.Criteria.IsTwin(spring.Response);
        var excess = request.Criteria.Missed(spring.Response).Sum(missed => missed.Excess);
        if (excess > 0 && !keepsMiss)
        {
            return new Result(row, request.Type) { Excess = excess };
        }

        var loaded = spring.OnDuty();
        if (!keepsMiss && StockVerifier.WorstFailure(loaded.Spring.Response) is { } failure)
        {
            return new Result(row, request.Type) { Excess = failure, IsVerified = true };
        }

        var candidate = verifier.Verify(row, loaded);
        return new Result(row, request.Type)
        {
            Excess = candidate.Misses.Sum(miss => miss.Excess),
            IsVerified = true,
            Candidate = candidate.IsMatch || keepsMiss ? candidate : null,
        };
    }

    /// <summary>What became of one row. A miss keeps no more than its size, so that memory stays small.</summary>
    private readonly record struct Result(StockRow Row, SpringType Type)
    {
        public double Excess { get; init; }

        public bool IsVerified { get; init; }

        public StockCandidate? Candidate { get; init; }

        public Exception? Fault { get; init; }
    }
}
