using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Types;
using SpringCad.Viewer.Wording;

namespace SpringCad.Viewer.Choosing;

/// <summary>A row of a list to choose from: a design, a stock spring, or a row of a table.</summary>
/// <param name="Name">Its number among the designs, or its part number.</param>
/// <param name="Source">The spring, or null for a row that could not be read.</param>
/// <param name="Analysis">Its verification, or null for such a row.</param>
/// <param name="Remark">What else there is to say of it, or why it could not be read.</param>
internal sealed record Candidate(string Name, Resolved? Source, Verification? Analysis, string Remark = "")
{
    /// <summary>Whether it is only the nearest to what was wanted, whatever its own checks say.</summary>
    public bool IsRuledOut { get; init; }

    /// <summary>The page whose list it was made for.</summary>
    public Page Origin { get; init; }

    /// <summary>What a buyer must know of a match, though it does not rule it out.</summary>
    public IReadOnlyList<string> Cautions { get; init; } = [];

    public string Verdict => IsRuledOut ? "NO FIT" : Analysis?.Status.Word().ToUpperInvariant() ?? "ERROR";

    /// <summary>Its verdict and its remark, in sentences.</summary>
    public string Summary =>
        Analysis is null || IsRuledOut
            ? Remark
            : string.Join(' ', [$"It {CheckWords.Outcome(Analysis)}.", .. Cautions, Remark]).Trim();

    /// <summary>A search makes its springs anew each time, so they are compared by their figures.</summary>
    public bool IsSameSpringAs(Candidate other) =>
        Analysis is not null
        && other.Analysis is not null
        && Analysis.Name == other.Analysis.Name
        && Analysis.Description == other.Analysis.Description
        && Analysis.Figures.SequenceEqual(other.Analysis.Figures);
}

/// <summary>What a search found, in its own order.</summary>
/// <param name="Rows">The springs.</param>
/// <param name="Heading">What they are, or that there are none.</param>
/// <param name="Message">What was assumed, or what is in the way.</param>
internal sealed record Listing(IReadOnlyList<Candidate> Rows, string Heading, string Message = "")
{
    public static Listing Empty { get; } = new([], "");

    /// <summary>Whether nothing that was asked for was found.</summary>
    public bool IsRefusal { get; init; }

    public static Listing Refusal(string heading, string reason) => new([], heading, reason) { IsRefusal = true };
}
