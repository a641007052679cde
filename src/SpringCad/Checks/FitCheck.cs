using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Mechanics;
using SpringCad.Springs;

namespace SpringCad.Checks;

/// <summary>
/// One check for the rod and the hole, which gives the figures of the worse of the two. It fails with no clearance, and
/// warns when the tolerance on the coil's diameter could use the clearance up.
/// </summary>
internal class FitCheck(Response response) : SpringCheck(response)
{
    public const string Name = "fit";

    /// <summary>A design leaves this many tolerances of clearance, so that the worst spring still slides.</summary>
    private const double DesignTolerances = 1.25;

    public override string Id => Name;

    public override bool Applies => Duty.RodDiameter is not null || Duty.HoleDiameter is not null;

    /// <summary>The narrowest hole that a design would be put in.</summary>
    public double HoleForDesign => Widest + DesignTolerances * Tolerance;

    public double RodForDesign => Bore - DesignTolerances * Tolerance;

    /// <summary>The diameter that must pass through the hole.</summary>
    protected virtual double Widest => Response.WidestOuter;

    /// <summary>The share of the rod's diameter that the spring should clear it by.</summary>
    protected virtual double RodClearance => 0;

    /// <summary>A sentence to end the message, with a space before it.</summary>
    protected virtual string Remark => "";

    private double Bore => Response.NarrowestBore;

    private double Tolerance => Response.Tolerances.LikelyDiameter;

    public static string NeedOfHole(Display show, double least) =>
        $"needs a hole_diameter over {show.AtLeast(least, Quantity.Length)}";

    public static string NeedOfRod(Display show, double most) =>
        $"needs a rod_diameter under {show.AtMost(most, Quantity.Length)}";

    public override Judgement Judge() => Worse(JudgeRod, JudgeHole);

    /// <summary>A design that its own drawing says could bind is ruled out.</summary>
    public override Judgement JudgeForDesign()
    {
        var withRoom = Worse(
            rod => Judgement.Require(Comparison.AtLeast(RodForDesign, rod, Quantity.Length), Status.Fail),
            hole => Judgement.Require(Comparison.AtMost(HoleForDesign, hole, Quantity.Length), Status.Fail)
        );
        return withRoom.Status == Status.Fail ? withRoom : Judge();
    }

    public override string Explain(Judgement judgement) => ExplainFrom(Status.Pass);

    /// <summary>Leaves out the rod or the hole if the spring clears it.</summary>
    public string ExplainBinding() => ExplainFrom(Status.Fail);

    public override string Need()
    {
        var isHole = JudgeForDesign().Comparison is { IsCeiling: true };
        return isHole ? NeedOfHole(Show, HoleForDesign) : NeedOfRod(Show, RodForDesign);
    }

    /// <summary>Of two with the same status, the worse is the one that is nearer to its limit.</summary>
    private Judgement Worse(Func<double, Judgement> onRod, Func<double, Judgement> inHole)
    {
        if (Duty is not { RodDiameter: { } rod, HoleDiameter: { } hole })
        {
            return Duty.RodDiameter is { } onlyRod ? onRod(onlyRod) : inHole(Duty.HoleDiameter!.Value);
        }

        var (first, second) = (onRod(rod), inHole(hole));
        if (first.Status != second.Status)
        {
            return first.Status > second.Status ? first : second;
        }

        return Distance(first) <= Distance(second) ? first : second;

        static double Distance(Judgement fit) => Math.Abs(fit.Comparison!.Value.Value - fit.Comparison.Value.Limit);
    }

    private Judgement JudgeRod(double rod)
    {
        var leastBore = Math.Max(rod * (1 + RodClearance), rod + Tolerance);
        var comparison = Comparison.AtLeast(Bore, leastBore, Quantity.Length);
        return rod.IsAtLeast(Bore) ? new(Status.Fail, comparison) : Judgement.Require(comparison, Status.Warn);
    }

    private Judgement JudgeHole(double hole)
    {
        var comparison = Comparison.AtMost(Widest, hole - Tolerance, Quantity.Length);
        return Widest.IsAtLeast(hole) ? new(Status.Fail, comparison) : Judgement.Require(comparison, Status.Warn);
    }

    private string ExplainFrom(Status leastBad)
    {
        string?[] sentences =
        [
            Duty.RodDiameter is { } rod && JudgeRod(rod).Status >= leastBad ? ExplainRod(rod) : null,
            Duty.HoleDiameter is { } hole && JudgeHole(hole).Status >= leastBad ? ExplainHole(hole) : null,
        ];
        return string.Join(' ', sentences.OfType<string>()) + Remark;
    }

    private string ExplainRod(double rod)
    {
        var clears = $"Clears the rod by {Show.Length(Bore - rod)} on the diameter";
        var largest = Math.Min(Bore / (1 + RodClearance), Bore - Tolerance);
        var smaller = $"use a rod under {Show.AtMost(largest, Quantity.Length)}";
        var shortfall = (Bore - rod).IsAtLeast(Tolerance) ? $"less than {Display.Percent(RodClearance)}" : UsedUp();
        return JudgeRod(rod).Status switch
        {
            Status.Pass => $"{clears}.",
            Status.Warn => $"{clears}, {shortfall}: {smaller}.",
            _ => $"Binds on the rod: {smaller}.",
        };
    }

    private string ExplainHole(double hole)
    {
        var clears = $"Clears the hole by {Show.Length(hole - Widest)} on the diameter, at its widest";
        var larger = $"use one over {Show.AtLeast(Widest + Tolerance, Quantity.Length)}";
        return JudgeHole(hole).Status switch
        {
            Status.Pass => $"{clears}.",
            Status.Warn => $"{clears}, {UsedUp()}: {larger}.",
            _ => $"Binds in the hole: {larger}, which leaves room for the spring at its widest.",
        };
    }

    private string UsedUp()
    {
        var which = Response.Tolerances.Diameter is null ? "a likely" : "the drawing's";
        return $"but {which} tolerance of ± {Show.Length(Tolerance)} could use that up";
    }
}
