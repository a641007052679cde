using SpringCad.Core.Units;

namespace SpringCad.Checks;

/// <summary>The figures and the checks of one spring, or of a set of springs.</summary>
internal abstract class Verification(Facts facts, IReadOnlyList<Finding> checks)
{
    public abstract string Name { get; }

    /// <summary>Its type, as the JSON report spells it.</summary>
    public abstract string TypeWord { get; }

    /// <summary>What it is, in one line.</summary>
    public abstract string Description { get; }

    /// <summary>One line to paste into a shop's search or a request for a quotation, in the report's units.</summary>
    public abstract string OrderText { get; }

    public abstract Display Show { get; }

    /// <summary>The state that its models are made in.</summary>
    public abstract Pose Pose { get; }

    /// <summary>The user's own text.</summary>
    public abstract string? Remarks { get; }

    /// <summary>What defines it, by its JSON names and in its units.</summary>
    public abstract List<(string Name, string Text)> Parameters { get; }

    /// <summary>The verification of each spring of a set. One spring has none.</summary>
    public virtual IReadOnlyList<Analysis> Springs => [];

    /// <summary>Its own checks, without those of a set's springs.</summary>
    public IReadOnlyList<Finding> Checks => checks;

    /// <summary>Its own checks, and then those of a set's springs under their numbers.</summary>
    public virtual IReadOnlyList<Finding> AllChecks => checks;

    /// <summary>The worst outcome of any check.</summary>
    public Status Status => AllChecks.Max(check => check.Status);

    /// <summary>The outcome of a run whose purpose was the simulation. It fails if that did not converge.</summary>
    public abstract Status SimulationStatus { get; }

    /// <summary>The figures by their JSON names. What does not apply is left out.</summary>
    public IReadOnlyDictionary<string, double> Values { get; } =
        facts.Figures.ToDictionary(figure => figure.Name, figure => figure.Value);

    public IReadOnlyList<Figure> Figures => Facts.Figures;

    public IReadOnlyList<Statement> Statements => Facts.Statements;

    public IReadOnlyList<string> Basis => Facts.Basis;

    public IReadOnlyList<string> Notes => Facts.Notes;

    public StateTable States => Facts.States;

    /// <summary>Its name, and the checks that it fails or warns on.</summary>
    public string Verdict => $"{Name} {Outcome}";

    /// <summary>The checks that it fails or warns on, in words that follow "It".</summary>
    public string Outcome
    {
        get
        {
            if (Status == Status.Pass)
            {
                // A value that is only reported has passed nothing.
                var judged = AllChecks.Count(check => check.Comparison is not { HasLimit: false });
                return $"passes all {Display.Number(judged)} checks";
            }

            string?[] troubles = [Listed("fails", Status.Fail), Listed("warns on", Status.Warn)];
            return string.Join("; ", troubles.OfType<string>());
        }
    }

    protected Facts Facts { get; } = facts;

    /// <summary>Gives the value of a figure, or null if it does not apply.</summary>
    public double? this[FigureKind kind] => Values.TryGetValue(kind.Name, out var value) ? value : null;

    /// <summary>Gives the first of some figures that applies.</summary>
    public Figure? Find(params FigureKind[] kinds) =>
        kinds.SelectMany(kind => Figures.Where(figure => figure.Name == kind.Name)).FirstOrDefault();

    private string? Listed(string verb, Status status)
    {
        string[] ids = [.. AllChecks.Where(check => check.Status == status).Select(check => check.Id)];
        return ids.Length == 0 ? null : $"{verb} {string.Join(", ", ids)}";
    }
}
