using SpringCad.Checks;
using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Mechanics.Sets;
using SpringCad.Mechanics.Simulations;

namespace SpringCad.Types.Sets;

/// <summary>One point on the simulated load curve of a set.</summary>
/// <param name="Travel">The set's deflection.</param>
/// <param name="Load">The force that its simulated springs give there.</param>
/// <param name="HandbookLoad">The force that the handbook gives there.</param>
internal readonly record struct SetPoint(double Travel, double Load, double HandbookLoad);

/// <summary>
/// The load curve of a set, from a simulation of each spring between seats of its own. The simulated curves are added
/// as the handbook's are. In series they share out the travel a little differently from the handbook, so a curve may
/// have to go on a little past its last point, at its last rate.
/// </summary>
internal sealed class SetSimulation
{
    public const string Basis =
        "Each spring is simulated between seats of its own, and their curves are added. Contact between the springs, "
        + "and the bowing of a whole stack, are not simulated.";

    private readonly ResolvedSet set;
    private readonly SetCurve? simulated;

    /// <summary>The furthest travel at which every spring's simulation holds.</summary>
    private readonly double reach;

    public SetSimulation(ResolvedSet set, IReadOnlyList<Analysis> springs, int steps)
    {
        this.set = set;
        Simulation[] runs = [.. springs.Select(spring => spring.Simulation!)];
        var curves = Array.ConvertAll(runs, run => new SampledCurve(
            run.Points.Select(point => (point.Travel, point.Load))
        ));
        var end = Math.Min(set.PeakTravel > 0 ? set.PeakTravel : double.PositiveInfinity, set.Curve.SolidTravel);
        if (Array.TrueForAll(curves, curve => curve.HasPoints))
        {
            var whole = set.CurveOf(member => PartOf(member, runs[member.Index], curves[member.Index]));
            var stopped = set.Members.Where(member =>
                runs[member.Index].Ending is Ending.Buckled or Ending.NotConverged
            );
            var stops = stopped.Select(member =>
                whole.TravelAt(whole.LoadWhen(member.Index, curves[member.Index].LoadAt(runs[member.Index].Reached)))
            );
            reach = stops.Append(whole.SolidTravel).Append(end).Min();
            simulated = whole;
        }

        IsComplete = reach.IsAtLeast(end);
        var travels = Enumerable.Range(1, simulated is null ? 0 : steps).Select(step => reach * step / steps);
        Curve =
        [
            .. travels.Select(travel => new SetPoint(travel, simulated!.LoadAt(travel), set.Curve.LoadAt(travel))),
        ];
    }

    public IReadOnlyList<SetPoint> Curve { get; }

    /// <summary>Whether the curve gets as far as the working point, or to solid if there is none.</summary>
    public bool IsComplete { get; }

    /// <summary>The simulated figures of the set, by the names that those of one spring have.</summary>
    public IEnumerable<Figure> Results
    {
        get
        {
            var facts = new Facts();
            facts.Add(FigureKind.Result("initial_rate", Quantity.Rate), simulated?.Rate);
            facts.Add(Figures.MinForce, LoadAtLengthOf(set.Loads.Min));
            facts.Add(Figures.MaxForce, Curve.Count > 0 ? Curve[^1].Load : null);
            facts.Add(Figures.MaxDeflection, Curve.Count > 0 ? reach : null);
            return facts.Figures;
        }
    }

    public void Describe(Facts facts)
    {
        foreach (var figure in Results)
        {
            facts.Add(FigureKind.Result($"simulated_{figure.Name}", figure.Quantity), figure.Value);
        }

        facts.Basis.Add(Basis);
        if (!IsComplete)
        {
            facts.Notes.Add(
                $"The simulated curve of the set stops at a deflection of {set.Show.Length(reach)}, where that of one "
                    + "of its springs does."
            );
        }
    }

    private static SetPart PartOf(SetMember member, Simulation run, SampledCurve curve) =>
        new(curve, member.FreeLength, run.Ending == Ending.Solid ? run.Reached : member.SolidTravel);

    private double? LoadAtLengthOf(double? handbookLoad) =>
        handbookLoad is { } load && set.Curve.TravelAt(load) is var travel && reach.IsAtLeast(travel)
            ? simulated?.LoadAt(travel)
            : null;
}
