using SpringCad.Checks;

namespace SpringCad;

/// <summary>One test of a design.</summary>
public sealed class Check
{
    private readonly Finding finding;

    internal Check(Finding finding) => this.finding = finding;

    /// <summary>The check's name in the JSON report, such as "static" or "buckling".</summary>
    public string Id => finding.Id;

    /// <summary>Whether the spring passes it.</summary>
    public Status Status => finding.Status;

    /// <summary>The figure that was judged, in the units of <see cref="Report.Values"/>.</summary>
    public double? Value => finding.Value;

    /// <summary>The limit that the figure was compared with.</summary>
    public double? Limit => finding.Limit;

    /// <summary>What was found, and what to change. The wording may differ between releases.</summary>
    public string Message => finding.Message;

    /// <summary>Gives its status, its id and its message.</summary>
    public override string ToString() => $"{Status} {Id}: {Message}";
}
