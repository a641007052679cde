using SpringCad.Search.Stock;

namespace SpringCad;

/// <summary>A row of a supplier's table, under your duty.</summary>
public sealed class StockSpring
{
    private readonly StockCandidate candidate;

    internal StockSpring(StockCandidate candidate)
    {
        this.candidate = candidate;
        Spring = new Spring(candidate.Resolved);
        Report = new Report(candidate.Analysis);
    }

    /// <summary>The spring, whose name is its part number.</summary>
    public Spring Spring { get; }

    /// <summary>Its verification at your loads. The values have the lengths or the angles that give them.</summary>
    public Report Report { get; }

    /// <summary>The path of its table.</summary>
    public string Table => candidate.Row.Table;

    /// <summary>The number of its row, as a spreadsheet shows it.</summary>
    public int Row => candidate.Row.Number;

    /// <summary>How it differs from what was wanted, in words.</summary>
    public IReadOnlyList<string> Differences => candidate.DifferenceTexts;

    /// <summary>What to beware of, beyond the warnings of its report.</summary>
    public IReadOnlyList<string> Cautions => candidate.Cautions;

    /// <summary>Why it is not a match. A match has none.</summary>
    public IReadOnlyList<string> Misses => [.. candidate.Misses.Select(miss => miss.Reason)];
}
