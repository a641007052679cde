using SpringCad.Checks;
using SpringCad.Checks.Simulated;
using SpringCad.Mechanics;
using SpringCad.Mechanics.Simulations;
using SpringCad.Types.Shared;

namespace SpringCad.Types;

/// <summary>Runs the checks of a spring's family.</summary>
internal static class Analyser
{
    private const string OnlyWarns = "This is at its rating, so it only warns.";

    /// <summary>Verifies a spring in full. The notes come from reading it, and head the report's own.</summary>
    public static Analysis Analyse(Response response, IEnumerable<string> notes, Simulation? simulation = null)
    {
        var family = Families.Of(response.Spring.Type);
        var facts = new Facts();
        facts.Notes.AddRange(notes);
        if (simulation is not null && SimulatedPose.NoteOn(response) is { } posed)
        {
            facts.Notes.Add(posed);
        }

        family.Describe(response, facts);
        facts.OrderText = () => family.OrderText(response);

        List<Finding> findings = [];
        var onDuty = new Lazy<SpringCheck[]>(() => OnDuty(family, response), isThreadSafe: false);
        foreach (var (index, check) in family.Checks(response).Index())
        {
            check.Describe(facts);
            if (check.Applies)
            {
                var finding = new Finding(check, check.Judge());
                var isOnRating = response.Loads.IsRating && finding.Status != Status.Pass;
                findings.Add(isOnRating ? OnRating(finding, () => onDuty.Value[index]) : finding);
            }
        }

        if (simulation is not null)
        {
            SimulatedFigures.Describe(simulation, facts);
            SpringCheck[] simulated =
            [
                new SimulatedLoadCheck(simulation),
                new SimulatedStressCheck(simulation),
                new SimulatedBucklingCheck(simulation),
            ];
            findings.AddRange(simulated.Select(check => new Finding(check, check.Judge())));
        }

        return new Analysis(response, facts, findings, simulation);
    }

    /// <summary>Runs the same checks for a search, and gives those whose status is at least as bad as one.</summary>
    public static List<Finding> Judge(
        Response response,
        Status leastBad = Status.Pass,
        Predicate<SpringCheck>? only = null
    )
    {
        List<Finding> findings = [];
        foreach (var check in Families.Of(response.Spring.Type).Checks(response))
        {
            if ((only is null || only(check)) && check.Applies)
            {
                var judgement = check.JudgeForDesign();
                if (judgement.Status >= leastBad)
                {
                    findings.Add(new Finding(check, judgement));
                }
            }
        }

        return findings;
    }

    /// <summary>Gives the checks that a report would fail at the spring's own loads, and nothing else of it.</summary>
    public static IEnumerable<Finding> Failures(Response response) =>
        Families
            .Of(response.Spring.Type)
            .Checks(response)
            .Select(Trouble)
            .OfType<Finding>()
            .Where(finding => finding.Status == Status.Fail);

    /// <summary>Softens a finding at a rating. The same check on the user's own loads may still find a fault.</summary>
    private static Finding OnRating(Finding finding, Func<SpringCheck> onDuty)
    {
        switch (finding.Check.OnRating)
        {
            case Checks.OnRating.OnlyWarns:
                return finding.AsWarning(OnlyWarns);
            case Checks.OnRating.WarnsUnlessDutyFails:
                return Trouble(onDuty()) is { Status: Status.Fail } failure ? failure : finding.AsWarning(OnlyWarns);
            case Checks.OnRating.IsOnlyReported:
                return Trouble(onDuty()) ?? finding.AsReported("This is at its rating, and decides nothing.");
            default:
                return finding;
        }
    }

    /// <summary>Gives the finding of a check that warns or fails, and otherwise null.</summary>
    private static Finding? Trouble(SpringCheck check)
    {
        if (!check.Applies)
        {
            return null;
        }

        var judgement = check.Judge();
        return judgement.Status == Status.Pass ? null : new Finding(check, judgement);
    }

    private static SpringCheck[] OnDuty(Family family, Response response) =>
        family.Checks(response.For(response.Spring with { Loads = response.Loads.WithoutRating() }));
}
