using SpringCad.Checks;
using SpringCad.Files.Formats;

namespace SpringCad;

/// <summary>The verification of one spring, or of a set. A failed check is a result here, never an exception.</summary>
public sealed class Report
{
    internal Report(Verification analysis)
    {
        Springs = [.. analysis.Springs.Select(spring => new Report(spring))];
        Analysis = analysis;
        Results = new Results(analysis);
        Checks = [.. analysis.Checks.Select(finding => new Check(finding))];
    }

    /// <summary>The worst outcome of any check, with those of a set's springs.</summary>
    public Status Status => Analysis.Status;

    /// <summary>
    /// The results by their JSON names, in mm, N, MPa, degrees, Hz and grams. What does not apply is left out.
    /// </summary>
    public IReadOnlyDictionary<string, double> Values => Analysis.Values;

    /// <summary>The main values as typed properties, which are the same for every type of spring.</summary>
    public Results Results { get; }

    /// <summary>The checks that apply to this spring, or to the set as a whole.</summary>
    public IReadOnlyList<Check> Checks { get; }

    /// <summary>One line to paste into a shop's search or a request for a quotation.</summary>
    public string OrderText => Analysis.OrderText;

    /// <summary>What was assumed, worked out or left unused.</summary>
    public IReadOnlyList<string> Notes => Analysis.Notes;

    /// <summary>The report of each spring of a set, in the order that they were given. One spring has none.</summary>
    public IReadOnlyList<Report> Springs { get; }

    internal Verification Analysis { get; }

    /// <summary>Gives the text that <c>springcad check --json</c> prints.</summary>
    public string ToJson() => JsonReport.Text(Analysis);

    /// <summary>Gives its name, and the checks that it fails or warns on.</summary>
    public override string ToString() => Analysis.Verdict;
}
