namespace SpringCad.Checks;

/// <summary>A check together with what it decided.</summary>
/// <param name="check">The check.</param>
/// <param name="judgement">What it decided.</param>
/// <param name="remark">A sentence to end its message.</param>
internal sealed class Finding(SpringCheck check, Judgement judgement, string? remark = null)
{
    public SpringCheck Check => check;

    public string Id { get; private init; } = check.Id;

    public Status Status => judgement.Status;

    /// <summary>The figures that were compared. It is null if there are none, or the value is infinite.</summary>
    public Comparison? Comparison =>
        judgement.Comparison is { } figures && double.IsFinite(figures.Value) ? figures : null;

    public double? Value => Comparison?.Value;

    /// <summary>This is null for a value that is only reported.</summary>
    public double? Limit => Comparison is { HasLimit: true } figures ? figures.Limit : null;

    /// <summary>What was found, and what to change. It is worded on first use.</summary>
    public string Message =>
        field ??= remark is null ? check.Explain(judgement) : $"{check.Explain(judgement)} {remark}";

    /// <summary>Gives the same finding as a set lists it, with its spring after its id.</summary>
    public Finding Of(string spring) => new(check, judgement, remark) { Id = $"{Id} ({spring})" };

    public Finding AsWarning(string reason) => new(check, judgement with { Status = Status.Warn }, reason);

    public Finding AsReported(string reason) =>
        new(check, new Judgement(Status.Pass, judgement.Comparison?.WithoutLimit()), reason);
}
