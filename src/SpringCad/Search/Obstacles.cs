using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Springs;
using SpringCad.Types;
using SpringCad.Vocabulary;

namespace SpringCad.Search;

/// <summary>
/// Explains a search that found nothing. It waives each requirement in turn, finds the spring that misses it least, and
/// asks the checks which that spring fails what they would need.
/// </summary>
internal sealed class Obstacles(Requirements requirements, DesignSearch search)
{
    private readonly Display show = requirements.Show;

    public string Explain()
    {
        var findings = search.Tried.SelectMany(trial => trial.Findings).ToList();
        var isOverstressed = findings.Exists(finding => IsStress(finding) && finding.Status == Status.Fail);
        var (alternatives, notEnough) = isOverstressed ? new Alternatives(search).WhenNothingFits() : ([], []);
        var conclusion = Conclusion(Ways(findings, alternatives));
        var inVain = notEnough.Length == 0 ? "" : $"\nIt is not enough to use {Words.Either(notEnough)}.";
        return $"No spring meets the requirements.{conclusion}{inVain}";
    }

    /// <summary>For a search that found only springs with warnings, says how far each limit must move.</summary>
    public IEnumerable<string> ToLoseTheWarnings()
    {
        foreach (var limit in requirements.Limits)
        {
            var sign = limit.Measurement.IsCeiling ? 1 : -1;
            var standard = search.Sound with { Waived = [limit.Id] };
            if (search.Nearest(standard, trial => sign * limit.Measurement.Measure(trial.Response)) is { } nearest)
            {
                yield return $"To have no warnings, it {new SpaceCheck(nearest.Response, limit).Need()}.";
            }
        }
    }

    private static FitCheck FitOf(Trial trial) =>
        Families.Of(trial.Spring.Type).Checks(trial.Response).OfType<FitCheck>().Single();

    private static bool IsStress(Finding finding) => finding.Check.Kind != CheckKind.Other;

    private static double WorstMiss(Trial trial) => trial.Failures.Select(Trial.Miss).FirstOrDefault();

    /// <summary>
    /// Lists the single changes that would each do. If there are none, it gives one that combines them.
    /// </summary>
    private string[] Ways(List<Finding> findings, string[] alternatives)
    {
        string[] limits = [.. requirements.Limits.Select(limit => limit.Id)];
        string[] stresses = [.. StressChecks()];
        var nearMisses = search.Tried.Where(trial =>
            trial.CanBeMade && !trial.Findings.Exists(Standard.NoFailure.Rejects)
        );
        var failures = findings
            .Where(Standard.NoFailure.Rejects)
            .Concat(nearMisses.SelectMany(trial => trial.Failures));
        string[] others = [.. failures.Select(finding => finding.Id).Except([.. limits, .. stresses])];

        string?[] singleChanges =
        [
            .. limits.Concat(others).SelectMany(id => id == FitCheck.Name ? Fits() : [Waiving(id)]),
            FreeDiameter(),
            Waiving(stresses),
            .. alternatives,
        ];
        string[] ways = [.. singleChanges.OfType<string>()];
        if (ways.Length > 0)
        {
            return ways;
        }

        string[][] widening = [limits, [.. limits, .. others], [.. limits, .. others, .. stresses]];
        return [.. widening.Select(Waiving).OfType<string>().Take(1)];
    }

    /// <summary>Gives the ids of this type's checks of stress, from any one spring of it.</summary>
    private IEnumerable<string> StressChecks()
    {
        var sample = search.Tried.FirstOrDefault(trial => trial.CanBeMade);
        var checks = sample is null ? [] : Families.Of(sample.Spring.Type).Checks(sample.Response);
        return checks.Where(check => check.Kind != CheckKind.Other).Select(check => check.Id);
    }

    private string Conclusion(string[] ways)
    {
        if (ways is [var only])
        {
            return $" It {only}.";
        }

        if (ways.Length > 1)
        {
            return $" Any one of these would do:{string.Concat(ways.Select(way => $"\n  It {way}."))}";
        }

        if (search.Tried.Any(trial => !trial.CanBeMade))
        {
            return " The hooks or legs cannot be bent as they are given, or in the length that is left.";
        }

        var wire = requirements.Section is null ? "standard wire" : "coil of this wire";
        var counts = $"{Display.Number(WireSearch.FewestCoils)} to {Display.Number(WireSearch.MostCoils)} coils";
        var atDiameter = requirements.Diameter is { } diameter ? $" at that {diameter.Key.Name}" : "";
        return $" No {wire} gives that rate with {counts}{atDiameter}.";
    }

    private string? Waiving(params string[] ids)
    {
        var standard = new Standard(Status.Fail, ids);
        if (ids.Length == 0 || search.Nearest(standard, WorstMiss) is not { } nearest)
        {
            return null;
        }

        // Lower loads mend every stress at once, so only the worst of those is named.
        string[] needs =
        [
            .. nearest.Failures.DistinctBy(finding => IsStress(finding) ? null : finding.Id).Select(Need),
        ];
        return needs.Length == 0 ? null : string.Join(", and ", needs);
    }

    private string Need(Finding finding)
    {
        var hasOneMaterial = requirements.Materials.Count == 1;
        var orAnother = finding.Check.IsLimitOfMaterial && hasOneMaterial ? ", or another material" : "";
        return finding.Check.Need() + orAnother;
    }

    /// <summary>The rod and the hole share a check, so with both, each is taken away while the other stays.</summary>
    private string?[] Fits()
    {
        if (requirements.Materials[0].Duty is not { RodDiameter: not null, HoleDiameter: not null })
        {
            return [Waiving(FitCheck.Name)];
        }

        var narrowest = Best(duty => duty with { HoleDiameter = null }, trial => FitOf(trial).HoleForDesign);
        var roomiest = Best(duty => duty with { RodDiameter = null }, trial => -FitOf(trial).RodForDesign);
        return
        [
            narrowest is null ? null : FitCheck.NeedOfHole(show, FitOf(narrowest).HoleForDesign * (1 + 1e-6)),
            roomiest is null ? null : FitCheck.NeedOfRod(show, FitOf(roomiest).RodForDesign * (1 - 1e-6)),
        ];
    }

    private Trial? Best(Func<Duty, Duty> change, Func<Trial, double> cost) =>
        search.WithDuty(change, SizeRange.All).Nearest(Standard.NoFailure, cost);

    private string? FreeDiameter()
    {
        if (requirements.Diameter is not { } chosen)
        {
            return null;
        }

        var anyDiameter = new DesignSearch(requirements with { Diameter = null });
        if (anyDiameter.Nearest(Standard.NoFailure, ShareOff)?.Spring.Winding is not { } nearest)
        {
            return null;
        }

        var diameter = nearest.MeanDiameter - chosen.Wires * nearest.Wire.Section.Width;
        return chosen.Key == Keys.SpringIndex
            ? $"needs a {chosen.Key.Name} of about {Display.Number(nearest.Index)}"
            : $"needs its {chosen.Key.Name} to be about {show.Length(diameter)}";

        double ShareOff(Trial trial)
        {
            var winding = trial.Spring.Winding;
            return Math.Abs(winding.MeanDiameter / chosen.MeanDiameter(winding.Wire.Section.Width) - 1);
        }
    }
}
