using SpringCad.Checks;
using SpringCad.Core.Units;

namespace SpringCad.Presentation.Summaries;

/// <summary>Tells which of a spring's checks matter most to its reader.</summary>
internal static class Ranking
{
    /// <summary>Tells whether a check gives a value and holds it to no limit. Its pass then means nothing.</summary>
    public static bool IsOnlyReported(this Finding finding) =>
        finding is { Status: Status.Pass, Comparison.HasLimit: false };

    /// <summary>
    /// Lists the failures and then the warnings, each from the furthest past its limit. The passes follow in the
    /// report's order, and the values that are only reported come last.
    /// </summary>
    public static IEnumerable<Finding> WorstFirst(this Verification analysis) => analysis.AllChecks.WorstFirst();

    public static IEnumerable<Finding> WorstFirst(this IEnumerable<Finding> findings) =>
        findings
            .OrderByDescending(finding => finding.Status)
            .ThenBy(IsOnlyReported)
            .ThenBy(finding => finding.Status == Status.Pass ? 0 : Margin(finding));

    /// <summary>Finds the factor of safety of one kind that has the least margin over its own limit.</summary>
    public static Comparison? DecidingFactor(this Analysis analysis, CheckKind kind) =>
        analysis
            .Checks.Where(finding => finding.Check.Kind == kind && finding.Limit is not null)
            .OrderByDescending(finding => finding.Status)
            .ThenBy(Margin)
            .FirstOrDefault()
            ?.Comparison;

    /// <summary>Gives the margin as a share of the limit. It is 0 where such a share would mean nothing.</summary>
    private static double Margin(Finding finding)
    {
        if (finding.Comparison is not { Limit: > 0 } figures || figures.Quantity == Quantity.Temperature)
        {
            return 0;
        }

        var excess = figures.Value / figures.Limit - 1;
        return figures.IsCeiling ? -excess : excess;
    }
}
