using SpringCad.Checks;
using SpringCad.Core.Maths;
using SpringCad.Mechanics;
using SpringCad.Types;
using SpringCad.Vocabulary;

namespace SpringCad.Search.Stock;

/// <summary>Verifies one stock spring in full under the user's duty, and compares it with what was wanted.</summary>
internal sealed class StockVerifier(StockRequest request)
{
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

        var analysis = Analyse(resolved);
        AddFailures(analysis, misses);

        var isTwin = criteria.IsTwin(listed);
        List<string> cautions = StockCautions.Of(request, listed, isTwin);
        if (isLoaded)
        {
            AddStatedSolid(resolved.Response, misses);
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

    /// <summary>
    /// A stock spring is ordered as its table lists it, so presetting that is only assumed is a question for the
    /// supplier, and no part of the order.
    /// </summary>
    private static Analysis Analyse(ResolvedSpring resolved)
    {
        const string Unconfirmed = "Its table does not say that it is preset: ask the supplier.";

        var (response, notes) = (resolved.Response, resolved.Input.Notes.Distinct());
        if (response.Duty.SetRemoved || !response.NeedsPresetting)
        {
            return Analyser.Analyse(response, notes);
        }

        var fromStock = response.Winding.WithDuty(duty => duty with { IsFromStock = true });
        return Analyser.Analyse(response.For(response.Spring with { Winding = fromStock }), notes.Append(Unconfirmed));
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
            misses.Add(new Miss(failure.Id, FailureReason.Of(failure), isCounted ? 0 : Excess(failure)));
            isCounted = true;
        }
    }

    /// <summary>The checks go by the coils, but a buyer must believe a maker who says that it closes sooner.</summary>
    private void AddStatedSolid(Response loaded, List<Miss> misses)
    {
        if (
            request.Rules.LongerStatedSolid(loaded) is not { } solid
            || loaded.Loads.WithoutRating().Peak is not { } peak
        )
        {
            return;
        }

        var shortest = loaded.LengthAt(loaded.TravelAt(peak));
        if (!shortest.IsAtLeast(solid))
        {
            var reason =
                $"Its table gives a solid length of {request.Show.Length(solid)}, and it must go down to "
                + $"{request.Show.Length(shortest)}.";
            misses.Add(new Miss("stated-solid", reason, Criterion.Apart(shortest, solid)));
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
}
