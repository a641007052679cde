using SpringCad.Mechanics;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Search;

/// <summary>
/// Finds two nested springs of one length that carry the loads together. For each of some shares of the load, the
/// ordinary search gives a few outer springs, and then the best inner springs that fit in each. The pairs are only a
/// sample of all that there are, so a better one may exist.
/// </summary>
/// <param name="requirements">What the pair must do.</param>
/// <param name="atLength">Gives their sizing at a free length. It is null if they fix the length themselves.</param>
internal sealed class PairSearch(Requirements requirements, Func<double, Sizing>? atLength)
{
    /// <summary>
    /// Each rate may be 1 % off, which moves each spring's share, so each is sized for a little more.
    /// </summary>
    private const double LoadMargin = 1 + 2 * WireSearch.RateTolerance;

    /// <summary>A design leaves this many tolerances of clearance, as it does on a rod.</summary>
    private const double DesignTolerances = 1.25;

    private const int Tried = 2;

    /// <summary>
    /// Springs of one index and one stress divide the load about 2 to 1, so that share is tried first.
    /// </summary>
    private static readonly double[] OuterShares = [0.67, 0.6, 0.75, 0.55, 0.82];

    /// <summary>
    /// Gives pairs as it finds them. Their lengths may differ, and they are not yet verified together.
    /// </summary>
    public IEnumerable<PairCandidate> Pairs() =>
        from share in OuterShares
        from outer in Outers(share)
        from inner in Best(Inside(outer, share, requirements.Sizing))
        from pair in WithRematch(new PairCandidate(outer, inner, share))
        select pair;

    private static IEnumerable<Response> Best(DesignSearch search) =>
        search.Candidates().Take(Tried).Select(candidate => candidate.Response);

    /// <summary>The width of the inner spring, with its part of the clearance.</summary>
    private static Measurement Width =>
        new(Keys.MaxOuterDiameter, "a width", IsCeiling: true, inner => inner.WidestOuter + Allowance(inner));

    private static Measurement Bore =>
        new(Keys.MinInnerDiameter, "a bore", IsCeiling: false, outer => outer.NarrowestBore - Allowance(outer));

    private static double Allowance(Response spring) =>
        Math.Max(DesignTolerances * spring.Tolerances.LikelyDiameter, spring.Winding.CoilGap);

    /// <summary>
    /// A spring that is only made longer is more stressed at solid, and buckles sooner. So the shorter of the two is
    /// also searched for again, at the length of the other.
    /// </summary>
    private IEnumerable<PairCandidate> WithRematch(PairCandidate pair)
    {
        if (atLength is null)
        {
            return [pair];
        }

        var (outer, inner, share) = pair;
        var rematched =
            outer.LengthAt(0) >= inner.LengthAt(0)
                ? Best(Inside(outer, share, atLength(outer.LengthAt(0)))).Select(other => pair with { Inner = other })
                : Best(Around(inner, share, atLength(inner.LengthAt(0)))).Select(other => pair with { Outer = other });
        return rematched.Take(1).Prepend(pair);
    }

    /// <summary>The outer spring is no guide to the inner one, so it is a limit and not a hole.</summary>
    private DesignSearch Inside(Response outer, double outerShare, Sizing sizing)
    {
        var inner = ForShare(1 - outerShare, sizing).WithDuty(duty => duty with { HoleDiameter = null });
        return new DesignSearch(inner with { Limits = [.. inner.Limits, new SpaceLimit(Width, Bore.Measure(outer))] });
    }

    private DesignSearch Around(Response? inner, double share, Sizing sizing)
    {
        var outer = ForShare(share, sizing).WithDuty(duty => duty with { RodDiameter = null });
        SpaceLimit[] room = inner is null ? [] : [new SpaceLimit(Bore, Width.Measure(inner))];
        return new DesignSearch(outer with { Limits = [.. outer.Limits, .. room] });
    }

    /// <summary>The best outer spring by itself may leave no room inside it, so the roomiest is tried too.</summary>
    private IEnumerable<Response> Outers(double share)
    {
        var search = Around(inner: null, share, requirements.Sizing);
        List<Response> outers = [.. Best(search)];
        if (outers.Count > 0 && requirements.HasSizeLimit)
        {
            var roomiest = search.Nearest(search.Sound, Narrowness) ?? search.Nearest(Standard.NoFailure, Narrowness);
            outers.Add(roomiest!.Response);
        }

        return outers.DistinctBy(outer => outer.Spring);

        static double Narrowness(Trial trial) => 1 / trial.Response.NarrowestBore;
    }

    private Requirements ForShare(double share, Sizing whole)
    {
        // A spring that takes a share of every load is sized as one that keeps the inverse of it when hot.
        var sizing = whole.AtRoomTemperature(1 / share);
        return requirements with { Sizing = sizing with { Loads = sizing.Loads.Times(LoadMargin) } };
    }
}

/// <summary>Two springs that a search found.</summary>
/// <param name="Outer">The outer spring.</param>
/// <param name="Inner">The spring inside it.</param>
/// <param name="OuterShare">The share of the load that the outer spring was sized for.</param>
internal sealed record PairCandidate(Response Outer, Response Inner, double OuterShare);
