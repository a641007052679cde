using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Sets;

/// <summary>The verification of a set: its own figures and checks, and a whole analysis of each spring.</summary>
internal sealed class SetAnalysis : Verification
{
    public const string Word = "set";

    public SetAnalysis(ResolvedSet set, IReadOnlyList<Analysis> springs, SetSimulation? simulation = null)
        : this(set, springs, simulation, SetCheck.All(set)) { }

    private SetAnalysis(ResolvedSet set, IReadOnlyList<Analysis> springs, SetSimulation? simulation, SetCheck[] checks)
        : base(FactsOf(set, simulation, checks), Judged(checks))
    {
        Set = set;
        Springs = springs;
        Simulation = simulation;

        // The set's own fit check already holds those of its springs.
        var ofSprings = set.Members.SelectMany(member =>
            springs[member.Index]
                .Checks.Where(check => check.Id != FitCheck.Name)
                .Select(check => check.Of(member.Label))
        );
        AllChecks = [.. Checks, .. ofSprings];
    }

    public ResolvedSet Set { get; }

    /// <summary>What the wires themselves do, if that was asked for.</summary>
    public SetSimulation? Simulation { get; }

    public override IReadOnlyList<Analysis> Springs { get; }

    public override IReadOnlyList<Finding> AllChecks { get; }

    public override string Name => Set.Name;

    public override string TypeWord => Word;

    public override Display Show => Set.Show;

    public override Pose Pose => Set.Pose;

    public override string? Remarks => Set.Input[Keys.Notes];

    public override string Description =>
        $"Set of {Display.Number(Springs.Count)} compression springs, {(Set.IsNested ? "nested" : "in series")}";

    public override string OrderText
    {
        get
        {
            var each = Set.Members.Select(member =>
                $"{Words.Capitalised(Set.PositionOf(member))}: {Springs[member.Index].OrderText}."
            );
            return $"{Description}. {string.Join(' ', each)}";
        }
    }

    public override List<(string Name, string Text)> Parameters =>
        [
            ("type", Word),
            (SetKeys.Arrangement.Name, Set.Arrangement.Word()),
            ("status", Status.Word()),
            ("pose", Pose.Word()),
        ];

    public override Status SimulationStatus => Springs.Select(spring => spring.SimulationStatus).Append(Status).Max();

    private static Finding[] Judged(SetCheck[] checks) =>
        [.. checks.Where(check => check.Applies).Select(check => new Finding(check, check.Judge()))];

    private static Facts FactsOf(ResolvedSet set, SetSimulation? simulation, SetCheck[] checks)
    {
        var facts = new Facts();
        SetFigures.Describe(set, facts);
        foreach (var check in checks)
        {
            check.Describe(facts);
        }

        simulation?.Describe(facts);
        return facts;
    }
}
