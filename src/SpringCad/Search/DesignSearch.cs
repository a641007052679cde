using SpringCad.Checks;
using SpringCad.Checks.Fatigue;
using SpringCad.Core.Materials;
using SpringCad.Core.Units;
using SpringCad.Geometry.Sections;
using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Types.Shared;

namespace SpringCad.Search;

/// <summary>A spring that meets the requirements.</summary>
/// <param name="Response">The spring.</param>
/// <param name="Pick">Where its wire's search found it.</param>
internal sealed record Candidate(Response Response, Pick Pick);

/// <summary>
/// Searches every material, standard wire size and coil diameter. Each wire knows a cost that none of its springs is
/// under, so the wires are taken cheapest first, and the search stops at the first that cannot make the list.
/// </summary>
internal sealed class DesignSearch
{
    public const double HighestIndex = 20;

    private const int Listed = 5;

    /// <summary>This many springs that warn, but beat the first on the objective, are listed after the rest.</summary>
    private const int ListedWithWarnings = 3;

    private readonly Requirements requirements;
    private readonly WireSearch[] wires;

    public DesignSearch(Requirements requirements)
        : this(requirements, SizeRange.All) { }

    public DesignSearch(Requirements requirements, SizeRange sizes)
        : this(requirements, Searches(requirements, sizes)) { }

    private DesignSearch(Requirements requirements, IEnumerable<WireSearch> searches)
    {
        this.requirements = requirements;
        var possible = searches.Where(wire => wire.HasSprings && wire.LeastMass <= requirements.MostMass);
        wires = [.. possible.OrderBy(wire => wire.LeastCost)];
    }

    /// <summary>
    /// The standard of a spring with no warnings, but for any that every material has whatever its sizes. A load that
    /// is lost to heat is one such. They must not hide the springs that are otherwise sound.
    /// </summary>
    public Standard Sound => field ??= new Standard(Status.Warn) { Tolerated = UnavoidableWarnings() };

    public Requirements Requirements => requirements;

    /// <summary>Every spring that has been considered so far.</summary>
    public IEnumerable<Trial> Tried => wires.SelectMany(wire => wire.Tried);

    /// <summary>The wires, cheapest first, without those that are too thin for the load.</summary>
    private WireSearch[] ThickEnough
    {
        get
        {
            if (field is null)
            {
                var tooThin = wires.GroupBy(wire => wire.Wire.Material.Id).SelectMany(TooThin).ToHashSet();
                field = Array.FindAll(wires, wire => !tooThin.Contains(wire));
            }

            return field;
        }
    }

    /// <summary>
    /// Gives the lowest of a spring's factors of safety. If it is cycled, that is in fatigue, by the criterion or the
    /// test data.
    /// </summary>
    public static double LeastFactor(IReadOnlyList<Finding> findings)
    {
        return Least(CheckKind.FatigueFactor) ?? Least(CheckKind.StaticFactor) ?? double.PositiveInfinity;

        double? Least(CheckKind kind) =>
            findings
                .Where(finding => finding.Check.Kind == kind && finding.Limit is not null)
                .Where(finding => finding.Check is not FatigueDiagramCheck)
                .Min(finding => finding.Value);
    }

    /// <summary>Gives the best of each wire size. Those without warnings are first, and then the cheapest.</summary>
    public List<Candidate> Candidates()
    {
        Dictionary<double, Pick> bySize = [];
        Improve(bySize, Sound, ranked => ranked[Listed - 1].Cost);
        Improve(bySize, Standard.NoFailure, WorthListingWithWarnings);

        var ranked = Ranked(bySize);
        var cheaper = ranked.Skip(Listed).Where(pick => pick.Cost < ranked[0].Cost).Take(ListedWithWarnings);
        var listed = ranked.Take(Listed).Concat(cheaper);
        return [.. listed.Select(pick => new Candidate(pick.Search.Finish(pick, Cost), pick))];
    }

    /// <summary>Finds the one best spring of a standard, by the objective, if it costs less than a limit.</summary>
    public Pick? Best(Standard standard, double under = double.PositiveInfinity)
    {
        Pick? best = null;
        foreach (var wire in ThickEnough.TakeWhile(wire => wire.LeastCost < (best?.Cost ?? under)))
        {
            if (wire.Best(standard, Cost) is { } pick && pick.Cost < (best?.Cost ?? under))
            {
                best = pick;
            }
        }

        return best;
    }

    /// <summary>Gives the same search with another duty, which must keep the method and the temperature.</summary>
    public DesignSearch WithDuty(Func<Duty, Duty> change, SizeRange sizes)
    {
        var changed = requirements.WithDuty(change);
        var kept = wires.Where(wire => sizes.Contains(wire.Wire.Diameter));
        return new DesignSearch(changed, kept.Select(wire => new WireSearch(wire, changed, change)));
    }

    /// <summary>Gives the same search over one of its materials.</summary>
    public DesignSearch Of(Material material) =>
        new(
            requirements with
            {
                Materials = [.. requirements.Materials.Where(each => each.Wire.Material.Id == material.Id)],
            },
            wires.Where(wire => wire.Wire.Material.Id == material.Id)
        );

    /// <summary>Finds the spring of any wire that meets a standard at the least of some other cost.</summary>
    public Trial? Nearest(Standard standard, Func<Trial, double> cost)
    {
        var best = wires.Select(wire => wire.Best(standard, cost)).OfType<Pick>().MinBy(pick => pick.Cost);
        return best?.Trial;
    }

    /// <summary>
    /// Stress rises faster than strength as wire gets thinner. So all that is thinner than an overstressed wire of one
    /// material is overstressed too, and the thickest such wire is found by bisection.
    /// </summary>
    private static IEnumerable<WireSearch> TooThin(IEnumerable<WireSearch> ofMaterial)
    {
        WireSearch[] bySize = [.. ofMaterial.OrderBy(wire => wire.Wire.Diameter)];
        var (known, mayPass) = (0, bySize.Length);
        while (known < mayPass)
        {
            var middle = (known + mayPass) / 2;
            (known, mayPass) = bySize[middle].IsOverstressedThroughout() ? (middle + 1, mayPass) : (known, middle);
        }

        return bySize[..known];
    }

    private static List<Pick> Ranked(Dictionary<double, Pick> bySize) =>
        [.. bySize.Values.OrderBy(pick => (pick.Standard.TooBad, pick.Cost, pick.Search.Wire.Diameter))];

    /// <summary>Finds each size's best spring of a standard, unless that size has one of a higher standard.</summary>
    private void Improve(Dictionary<double, Pick> bySize, Standard standard, Func<List<Pick>, double> costToBeat)
    {
        var cutOff = CutOff();
        foreach (var wire in ThickEnough)
        {
            if (wire.LeastCost > cutOff)
            {
                return;
            }

            var held = bySize.GetValueOrDefault(wire.Wire.Diameter);
            var mayBeatHeld = held is null || (held.Standard == standard && wire.LeastCost < held.Cost);
            if (mayBeatHeld && wire.Best(standard, Cost) is { } pick && (held is null || pick.Cost < held.Cost))
            {
                bySize[wire.Wire.Diameter] = pick;
                cutOff = CutOff();
            }
        }

        double CutOff() => bySize.Count < Listed ? double.PositiveInfinity : costToBeat(Ranked(bySize));
    }

    /// <summary>A spring that warns is listed if it beats the first, or beats the last one that warns too.</summary>
    private double WorthListingWithWarnings(List<Pick> ranked)
    {
        var (first, last) = (ranked[0], ranked[Listed - 1]);
        return last.Standard == Sound ? first.Cost : Math.Max(first.Cost, last.Cost);
    }

    private string[] UnavoidableWarnings()
    {
        var samples = wires
            .GroupBy(wire => wire.Wire.Material.Id)
            .Select(ofMaterial => ofMaterial.Select(wire => wire[0]).FirstOrDefault(trial => trial.CanBeMade));
        var ofDuty = samples
            .OfType<Trial>()
            .Select(trial => trial.Findings.FindAll(finding => finding.Check.IsOfDutyAlone));
        var usable = ofDuty.Where(findings => findings.TrueForAll(finding => finding.Status != Status.Fail)).ToList();
        var warnings = usable.SelectMany(findings => findings).Where(finding => finding.Status == Status.Warn);
        return
        [
            .. warnings
                .CountBy(finding => finding.Id)
                .Where(count => count.Value == usable.Count)
                .Select(count => count.Key),
        ];
    }

    /// <summary>Materials of one size share its coil diameters, so those are listed once.</summary>
    private static IEnumerable<WireSearch> Searches(Requirements requirements, SizeRange sizes)
    {
        var windings = requirements.Materials.SelectMany(material =>
            SectionsOf(requirements, material)
                .Where(section => sizes.Contains(section.EquivalentDiameter))
                .Select(material.WithWire)
        );
        var strongEnough = windings.Where(winding => !(winding.Duty.StatedAllowable > winding.Wire.TensileStrength));
        foreach (var ofSize in strongEnough.GroupBy(winding => winding.Wire.Diameter).OrderBy(group => group.Key))
        {
            var diameters = CoilDiameters(requirements, ofSize.First().Wire.Section);
            foreach (var winding in ofSize)
            {
                yield return new WireSearch(requirements, winding, diameters);
            }
        }
    }

    /// <summary>Rectangular wire has its lesser side in the standard sizes.</summary>
    private static IEnumerable<WireSection> SectionsOf(Requirements requirements, Winding material)
    {
        if (requirements.Section is { } chosen)
        {
            return [chosen];
        }

        var sizes = WireSizes.Of(material.Wire.Material, requirements.Show.System);
        return requirements.Shape is { } shape
            ? sizes.Select(shape.At).OfType<WireSection>()
            : sizes.Select(size => new RoundSection(size));
    }

    private static double[] CoilDiameters(Requirements requirements, WireSection section)
    {
        var least = SectionResolver.LeastMeanDiameter(section);
        if (requirements.Diameter?.MeanDiameter(section.Width) is { } chosen)
        {
            return chosen > Math.Max(least, 2 * section.Width) ? [chosen] : [];
        }

        var unit = Quantity.Length.In(requirements.Show.System);
        return MakerSteps.Between(
            Math.Max(least, IndexCheck.Lowest * section.Width),
            HighestIndex * section.Width,
            unit
        );
    }

    private double Cost(Trial trial) =>
        requirements.Objective switch
        {
            Objective.Mass => requirements.MassOf(trial.Spring),
            Objective.Length => requirements.Sizing.Length(trial.Spring),
            _ => 1 / trial.LeastFactor,
        };
}
