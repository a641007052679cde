using SpringCad.Core.Units;
using SpringCad.Mechanics;
using SpringCad.Mechanics.Simulations;
using SpringCad.Springs;

namespace SpringCad.Checks.Simulated;

/// <summary>
/// Warns when the simulated wire is more stressed than the handbook says, at the furthest point that it reached. A
/// maker adjusts a soft spring until it gives its load, so the two are compared under the lesser of their loads.
/// </summary>
internal sealed class SimulatedStressCheck(Simulation simulation) : WarningCheck(simulation.Handbook)
{
    /// <summary>
    /// Any real spring is loaded a little off its axis, and the handbooks' allowables take in this much.
    /// </summary>
    private const double UsualExcess = 1.1;

    /// <summary>The simulation cannot tell a smaller excess than this from none.</summary>
    private const double LeastExcess = 1.03;

    /// <summary>Under this share of the handbook's load, the spring is still taking up its play.</summary>
    private const double LeastLoadShare = 0.05;

    public override string Id => "simulated-stress";

    protected override Comparison? Comparison =>
        Worst is { } worst
            ? Checks.Comparison.AtMost(worst.Simulated, AllowedExcess * worst.Handbook, Quantity.Stress)
            : null;

    /// <summary>A spring with little to spare on its static check is not allowed more than it can spare.</summary>
    private double AllowedExcess =>
        Loads.Peak is > 0 and var peak
            ? Math.Clamp(Response.AllowedLoad / peak / Duty.StaticSafety, LeastExcess, UsualExcess)
            : UsualExcess;

    /// <summary>The stress where it buckles or locks is not that of any working point.</summary>
    private bool HasGoneWrong =>
        simulation.Ending == Ending.Buckled || (simulation.Ending == Ending.Solid && !Response.Spring.StandsOnSeat);

    private Pair? Worst
    {
        get
        {
            if (
                HasGoneWrong
                || simulation.Curve is not [.., var last]
                || last.Load < LeastLoadShare * Response.LoadAt(last.Travel)
            )
            {
                return null;
            }

            // At solid, the handbook's wire takes no more stress, whatever more the seats may put through it.
            var load = Math.Min(last.Load, Response.LoadAt(last.Travel));
            var inCoils = new Pair(last, InEnds: false, simulation.CoilStress(last), Response.Body.Corrected(load));
            var ends = Response.Places.Count > 1 ? Response.Places.Skip(1) : Response.Places;
            var inEnds = new Pair(
                last,
                InEnds: true,
                last.InEnds.VonMises,
                ends.Max(place => (place.IsShear ? Math.Sqrt(3) : 1) * place.Corrected(load))
            );
            return inEnds.Ratio > inCoils.Ratio ? inEnds : inCoils;
        }
    }

    public override string Explain(Judgement judgement)
    {
        if (Worst is not { } worst)
        {
            return HasGoneWrong
                ? $"The stress is not compared. {SimulatedFigures.Shortfall(simulation)}"
                : "The simulated spring took too little load for its stress to be compared.";
        }

        var where = SimulatedFigures.Where(simulation, worst.Point, worst.InEnds);
        var difference = $"{Display.Percent(Math.Abs(worst.Ratio - 1))} {(worst.Ratio < 1 ? "under" : "over")}";
        return Advised(
            judgement,
            $"The simulated stress is {Show.Stress(worst.Simulated)}, {where}. That is {difference} the handbook's "
                + $"{Show.Stress(worst.Handbook)} under the same load, with the full correction for curvature.",
            () => Advice(worst.Ratio)
        );
    }

    protected override bool IsSound(Comparison? comparison) => comparison is not { Holds: false };

    private string Advice(double ratio)
    {
        var divisor = Display.Number(Math.Round(ratio, 2));
        return Loads.Peak is > 0 and var peak
            ? $"Divide the static and fatigue factors by {divisor}. The static one is then "
                + $"{Display.Number(Math.Round(Response.AllowedLoad / peak / ratio, 2))}, and must be at least "
                + $"{Display.Number(Duty.StaticSafety)}."
            : $"Divide the allowable load by {divisor}.";
    }

    private sealed record Pair(SimulatedPoint Point, bool InEnds, double Simulated, double Handbook)
    {
        public double Ratio => Simulated / Handbook;
    }
}
