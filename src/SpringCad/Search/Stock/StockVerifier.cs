using SpringCad.Checks;
using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Mechanics;
using SpringCad.Types;
using SpringCad.Vocabulary;

namespace SpringCad.Search.Stock;

/// <summary>Verifies one stock spring in full under the user's duty, and compares it with what was wanted.</summary>
internal sealed class StockVerifier(StockRequest request)
{
    /// <summary>A replacement that takes less than this share of the old spring's load gets a caution.</summary>
    private const double LeastStrength = 0.9;

    private readonly StockCriteria criteria = request.Criteria;

    /// <summary>
    /// Gives how far a spring is past the check that it fails worst, without making its report. It gives null where
    /// the spring fails none, or where a rating stands in for a load, because the report may then excuse a failure.
    /// </summary>
    public static double? WorstFailure(Response loaded) =>
        loaded.Loads.IsRating ? null : Analyser.Failures(loaded).Max(failure => (double?)Excess(failure));

    /// <exception cref="SpringInputException">The row's wire cannot be laid out.</exception>
    public StockCandidate Verify(StockRow row, LoadedRow spring)
    {
        var (listed, resolved, refusal) = spring;
        List<Miss> misses =
        [
            .. criteria
                .Missed(listed)
                .Select(missed => new Miss(missed.Criterion.Name, missed.Criterion.WhyNot(listed), missed.Excess)),
        ];

        var isLoaded = refusal is null;
        if (refusal is not null)
        {
            misses.Add(new Miss(refusal.Key ?? "duty", $"It cannot take {refusal.Message}.", Criterion.Outright));
        }

        var analysis = Analyser.Analyse(resolved.Response, resolved.Input.Notes.Distinct());
        AddFailures(analysis, misses);

        var isTwin = criteria.IsTwin(listed);
        List<string> cautions = [.. TightSpaces(listed), .. Unlikenesses(listed, isTwin)];
        if (isLoaded)
        {
            JudgeInPlace(resolved.Response, misses, cautions);
        }

        return new StockCandidate(row, resolved, analysis)
        {
            Differences = [.. criteria.All.Select(criterion => criterion.Compare(listed)).OfType<Difference>()],
            Settings = isLoaded ? [.. Settings(resolved.Response)] : [],
            Cautions = cautions,
            Misses = misses,
            IsTwin = isTwin,
            Distance = Distance(listed, isTwin),
        };
    }

    private static double Excess(Finding failure) =>
        failure is { Value: > 0 and { } value, Limit: > 0 and { } limit }
            ? Criterion.Apart(value, limit)
            : Criterion.Outright;

    /// <summary>The rest of a message says how to change the spring, which is no use to its buyer.</summary>
    private static string WhyItFails(Finding finding)
    {
        if (finding is { Check.Kind: not CheckKind.Other, Value: { } factor, Limit: { } least })
        {
            return $"It fails {finding.Id}: the factor is {Display.Number(factor)}, "
                + $"and {Display.Number(least)} passes.";
        }

        return $"It fails {finding.Id}. {finding.Message.Split(". ")[0].TrimEnd('.')}.";
    }

    /// <summary>
    /// Too high a load is over the rating and fails several checks at once. It is one fault, so only the worst failure
    /// counts in how near the spring is, and none does beside the rating.
    /// </summary>
    private void AddFailures(Analysis analysis, List<Miss> misses)
    {
        var isCounted = misses.Exists(miss => miss.Id == request.Rules.Rated.Load.Name);
        var failures = analysis.Checks.Where(check => check.Status == Status.Fail);
        foreach (var failure in failures.OrderByDescending(Excess))
        {
            misses.Add(new Miss(failure.Id, WhyItFails(failure), isCounted ? 0 : Excess(failure)));
            isCounted = true;
        }
    }

    /// <summary>A spring that already misses its rating or a check needs no second reason of the same kind.</summary>
    private void JudgeInPlace(Response loaded, List<Miss> misses, List<string> cautions)
    {
        var inPlace = new InPlace(request, loaded);
        if (misses.Count > 0 || inPlace.Trouble() is not { } trouble)
        {
            return;
        }

        if (inPlace.IsFixed)
        {
            var point = request.Duty.Points.Last(each => each.HasPosition);
            var key = point.Length is null ? point.Keys.Travel : point.Keys.Length!;
            misses.Add(new Miss(key.Name, trouble, Excess: request.Values.OrDefault(StockKeys.RateTolerance)));
        }
        else
        {
            cautions.Add(trouble);
        }
    }

    private IEnumerable<Setting> Settings(Response loaded)
    {
        var (min, max) = loaded.Loads.WithoutRating();
        var isByAngle = request.Rules.Max.Length is null;
        foreach (var load in new[] { min, max }.OfType<double>())
        {
            var travel = loaded.TravelAt(load);
            yield return new Setting(load, isByAngle ? travel : loaded.LengthAt(travel));
        }
    }

    /// <summary>The rate of a twin says more of the measuring than of the spring, so it only breaks a tie.</summary>
    private double Distance(Response listed, bool isTwin)
    {
        const double TieBreak = 0.001;

        var shares = criteria.All.Select(criterion =>
            (isTwin && criterion.IsInferred ? TieBreak : 1) * criterion.Distance(listed)
        );
        return Math.Sqrt(shares.Sum(share => share.Squared()));
    }

    private IEnumerable<string> TightSpaces(Response listed)
    {
        foreach (var limit in request.Rules.Limits)
        {
            if (request.Values[limit.Key] is not { } bound)
            {
                continue;
            }

            var nominal = new Comparison(limit.Nominal(listed), bound, limit.IsCeiling, Quantity.Length);
            var asMade = nominal with { Value = limit.AsMade(listed) };
            if (nominal.Holds && !asMade.Holds)
            {
                yield return $"Within its tolerance, its {limit.Noun} can be {request.Show.Length(asMade.Value)}.";
            }
        }
    }

    private IEnumerable<string> Unlikenesses(Response listed, bool isTwin)
    {
        if (isTwin && criteria.All.Any(criterion => criterion.IsInferred && criterion.Excess(listed) > 0))
        {
            yield return "It has the old spring's dimensions, but not its loads. Check the material and the ends.";
        }

        if (criteria.Strength is { } strength && 1 + strength.Share(listed) is < LeastStrength and var share)
        {
            yield return $"It takes only {Display.Percent(Math.Round(share, 2))} of the load that the old one does.";
        }
    }
}
