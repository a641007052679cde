using SpringCad.Core.Materials;
using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Springs;

namespace SpringCad.Search;

/// <summary>
/// A change to the requirements that an engineer might accept, to get a smaller spring or any at all.
/// </summary>
/// <param name="Name">What it is called, such as "presetting".</param>
/// <param name="Keys">The keys that make it.</param>
/// <param name="Change">What it does to the duty.</param>
/// <param name="Material">The wire that it takes, if that is another one.</param>
internal sealed record Alternative(string Name, string Keys, Func<Duty, Duty> Change, Material? Material = null)
{
    /// <summary>How far the change goes, where its name leaves that open.</summary>
    public string Degree { get; init; } = "";

    public static Alternative Together(IReadOnlyList<Alternative> all) =>
        new(
            "several changes at once",
            string.Join(", ", all.Select(each => each.Keys)),
            duty => all.Aggregate(duty, (changed, each) => each.Change(changed)),
            all.Select(each => each.Material).OfType<Material>().FirstOrDefault()
        );
}

/// <summary>The wire diameters from the thinnest to the thickest that are worth a search.</summary>
internal readonly record struct SizeRange(double Thinnest, double Thickest)
{
    public static readonly SizeRange All = new(0, double.PositiveInfinity);

    public bool Contains(double diameter) => diameter.IsAtLeast(Thinnest) && Thickest.IsAtLeast(diameter);
}

/// <summary>
/// Says what presetting, peening, a stronger wire, a finite life or a lower margin would give. Springs for garage doors
/// and suspensions really do run preset at a factor near 1, and by our defaults they come out far larger.
/// </summary>
internal sealed class Alternatives(DesignSearch search)
{
    private const long FiniteLife = 100_000;

    /// <summary>A design this many times the size of a static one is far larger.</summary>
    private const double FarLarger = 2;

    /// <summary>A change is worth naming if it leaves no more than this share of the size.</summary>
    private const double WorthNaming = 0.9;

    /// <summary>Wires are compared at this diameter when no design suggests one.</summary>
    private const double UsualWire = 3;

    private readonly Requirements requirements = search.Requirements;
    private readonly Winding pattern = search.Requirements.Materials[0];

    private Duty Duty => pattern.Duty;

    /// <summary>Gives the changes that each make a spring possible, and the names of those that do not.</summary>
    public (string[] Needs, string[] NotEnough) WhenNothingFits()
    {
        List<string> needs = [];
        List<string> notEnough = [];
        Alternative[] each = [.. All(requirements.Section?.EquivalentDiameter ?? UsualWire)];
        Array.ForEach(each, Try);
        if (needs.Count == 0 && each.Length > 1)
        {
            Try(Alternative.Together(each));
        }

        return ([.. needs], [.. notEnough]);

        void Try(Alternative alternative)
        {
            if (Search(alternative, SizeRange.All).Best(Standard.NoFailure) is { } best)
            {
                needs.Add($"needs {alternative.Name} ({alternative.Keys}), and is then {SizeOf(best)}");
            }
            else
            {
                notEnough.Add(alternative.Name + alternative.Degree);
            }
        }
    }

    /// <summary>Says what would make a cycled design smaller, if it is far larger than a static one.</summary>
    public IEnumerable<string> WhenFarLarger(Pick best)
    {
        if (!Duty.IsDynamic || requirements.Objective == Objective.Fatigue)
        {
            return [];
        }

        var thickest = best.Search.Wire.Diameter;
        var staticSearch = search.WithDuty(duty => duty with { Life = Life.Static }, new SizeRange(0, thickest));
        if (staticSearch.Best(best.Standard, under: best.Cost / FarLarger) is not { } ifStatic)
        {
            return [];
        }

        // No change of these lets a cycled spring do with much less wire than a static one.
        var sizes = new SizeRange(0.8 * ifStatic.Search.Wire.Diameter, thickest);
        List<string> lines =
        [
            $"Fatigue makes the best design {Display.Number(Math.Round(best.Cost / ifStatic.Cost, 1))} times as large "
                + $"as a static spring, which would be {SizeOf(ifStatic)}.",
        ];
        foreach (var alternative in All(thickest))
        {
            if (Search(alternative, sizes).Best(best.Standard, under: WorthNaming * best.Cost) is { } smaller)
            {
                lines.Add($"With {alternative.Name} ({alternative.Keys}) it would be {SizeOf(smaller)}.");
            }
        }

        return lines;
    }

    private static Duty WithNoMargin(Duty duty) =>
        duty with
        {
            StaticSafety = Math.Min(1, duty.StaticSafety),
            FatigueSafety = Math.Min(1, duty.FatigueSafety),
            ComfortableFatigueSafety = 0,
        };

    private IEnumerable<Alternative> All(double wireDiameter)
    {
        var isMetal = !pattern.Wire.Material.IsPlastic;
        if (isMetal && !Duty.SetRemoved && requirements.Sizing.GainsFromPresetting(Duty))
        {
            yield return new("presetting", "set_removed = true", duty => duty with { SetRemoved = true });
        }

        if (isMetal && Duty is { IsDynamic: true, ShotPeened: false } && !requirements.Sizing.HasClosedCoils)
        {
            yield return new("peening", "shot_peened = true", duty => duty with { ShotPeened = true });
        }

        if (StrongerWire(wireDiameter) is { } stronger)
        {
            yield return new("a stronger wire", $"material = {stronger.Id}", duty => duty, stronger);
        }

        if (isMetal && Duty.Life.Cycles > FiniteLife)
        {
            var life = Life.Of(FiniteLife);
            yield return new("a finite life", $"life = {life}", duty => duty with { Life = life })
            {
                Degree = $" of {Display.Grouped(FiniteLife)} cycles",
            };
        }

        if (MarginKeys() is { } margins)
        {
            yield return new("a lower margin", margins, WithNoMargin);
        }
    }

    private DesignSearch Search(Alternative alternative, SizeRange sizes)
    {
        if (alternative.Material is not { } material)
        {
            return search.WithDuty(alternative.Change, sizes);
        }

        var winding = requirements.PatternFor(material).WithDuty(alternative.Change);
        return new DesignSearch(requirements with { Materials = [winding] }, sizes);
    }

    private string? MarginKeys()
    {
        var hasFatigueMargin = Duty.IsDynamic && Math.Max(Duty.FatigueSafety, Duty.ComfortableFatigueSafety) > 1;
        return (Duty.StaticSafety > 1, hasFatigueMargin) switch
        {
            (true, true) => "static_safety = 1, fatigue_safety = 1",
            (true, false) => "static_safety = 1",
            (false, true) => "fatigue_safety = 1",
            _ => null,
        };
    }

    /// <summary>Finds the strongest wire of this size of the same family and standards, if it is stronger.</summary>
    private Material? StrongerWire(double diameter)
    {
        var own = pattern.Wire.Material;
        var strongest = requirements
            .OtherMaterials.Where(other => other.DefaultMethod == own.DefaultMethod && !other.IsHotCoiled)
            .Where(other =>
                other.IsCarbonOrAlloySteel == own.IsCarbonOrAlloySteel && other.IsStainless == own.IsStainless
            )
            .Where(other => other.Diameters.Min <= diameter && diameter <= other.Diameters.Max)
            .Where(other => other.MaxTemperature >= Duty.Temperature || Duty.Temperature is null)
            .MaxBy(other => other.Strength.At(diameter));
        return strongest?.Strength.At(diameter) > own.Strength.At(diameter) ? strongest : null;
    }

    private string SizeOf(Pick pick)
    {
        var (spring, show) = (pick.Trial.Spring, requirements.Show);
        var size =
            requirements.Objective == Objective.Length
                ? $"{show.Length(requirements.Sizing.Length(spring))} long"
                : $"about {RoughMass(spring)}";
        return $"{size} in {spring.Winding.Wire.SizeIn(show)} wire";
    }

    /// <summary>The wire is not laid out, so its mass is given to two digits.</summary>
    private string RoughMass(HelicalSpring spring)
    {
        var unit = Quantity.Mass.In(requirements.Show.System);
        var figure = unit.FromCore(requirements.MassOf(spring));
        var step = Math.Pow(10, Math.Floor(Math.Log10(figure)) - 1);
        return requirements.Show.Show(unit.ToCore(Math.Round(figure / step) * step), Quantity.Mass);
    }
}
