using SpringCad.Checks;
using SpringCad.Types;

namespace SpringCad.Search.Stock;

/// <summary>One figure or choice of a stock spring, beside what was wanted.</summary>
/// <param name="Name">The key or the JSON name of what is compared.</param>
/// <param name="Text">The spring's own value and how far off that is, in the user's units.</param>
/// <param name="IsSame">Whether it is too small to show.</param>
internal sealed record Difference(string Name, string Text, bool IsSame)
{
    /// <summary>The two figures, in mm, N and degrees. A choice of words has none.</summary>
    public (double Wanted, double Value)? Figures { get; init; }

    public (string Wanted, string Value)? Words { get; init; }
}

/// <summary>A reason that a stock spring is not a match.</summary>
/// <param name="Id">The key that it misses, or the check that it fails.</param>
/// <param name="Reason">One or more sentences.</param>
/// <param name="Excess">How far it is from doing, as the logarithm of a ratio.</param>
internal sealed record Miss(string Id, string Reason, double Excess);

/// <summary>Where a stock spring is at one of the user's working points.</summary>
/// <param name="Load">The force or the torque.</param>
/// <param name="Position">The length, or for a torsion spring the angle turned from free.</param>
internal readonly record struct Setting(double Load, double Position);

/// <summary>A stock spring under the user's duty. It is a match if it has no misses.</summary>
/// <param name="Row">The row that it comes from.</param>
/// <param name="Resolved">The spring, and the keys that would be saved.</param>
/// <param name="Analysis">Its verification at the user's loads.</param>
internal sealed record StockCandidate(StockRow Row, ResolvedSpring Resolved, Analysis Analysis)
{
    public required IReadOnlyList<Difference> Differences { get; init; }

    /// <summary>It has one for each working point that the user gave, with the lower first.</summary>
    public required IReadOnlyList<Setting> Settings { get; init; }

    /// <summary>What to beware of, beyond its own checks. Each is a sentence.</summary>
    public required IReadOnlyList<string> Cautions { get; init; }

    public required IReadOnlyList<Miss> Misses { get; init; }

    /// <summary>
    /// Whether it has every measured dimension of the spring to replace, as closely as calipers tell.
    /// </summary>
    public bool IsTwin { get; init; }

    /// <summary>How unlike what was wanted it is. That is the root of the sum of the squared shares.</summary>
    public double Distance { get; init; }

    /// <summary>Its part number.</summary>
    public string Name => Resolved.Name;

    public bool IsMatch => Misses.Count == 0;

    public string WhyNot => string.Join(' ', Misses.Select(miss => miss.Reason));

    /// <summary>The differences that are large enough to show, in words.</summary>
    public IReadOnlyList<string> DifferenceTexts =>
        [.. Differences.Where(difference => !difference.IsSame).Select(difference => difference.Text)];

    /// <summary>
    /// What was assumed in reading and verifying it. With no working points, the notes of its report are mostly about
    /// its rating, so only those of its row are given.
    /// </summary>
    public IEnumerable<string> Assumptions => Settings.Count > 0 ? Analysis.Notes : Resolved.Input.Notes.Distinct();

    /// <summary>Where it comes from, in a sentence for its saved file.</summary>
    public string Origin =>
        FormattableString.Invariant($"Stock spring {Name}, from row {Row.Number} of {Path.GetFileName(Row.Table)}.");
}
