using SpringCad.Core.Units;
using SpringCad.Mechanics.Simulations;

namespace SpringCad.Checks.Simulated;

/// <summary>Says where a simulated curve is not what its reader would take it for.</summary>
internal static class SimulatedCautions
{
    /// <summary>Greenhill's shaft with clamped ends gives this angle in degrees, for any long open body.</summary>
    private const double OpenBodyBuckles = 450;

    public static IEnumerable<string> Of(Simulation simulation) =>
        new[]
        {
            Unopened(simulation),
            Slip(simulation),
            Drag(simulation),
            StillOpen(simulation),
            Stacked(simulation),
            WideFaces(simulation),
        }.OfType<string>();

    private static string? Unopened(Simulation simulation) =>
        simulation.Handbook.Loads.Peak > 0 && !simulation.Rig.HasWorkingTravel
            ? "The working load does not open the coils, so the simulation goes on to the allowable load."
            : null;

    private static string? Slip(Simulation simulation) =>
        simulation.GivesWayAt is { } travel && !simulation.Handbook.Spring.Taper.IsCylinder
            ? $"It gives way just before {Travel(simulation, travel)}, as a coil slips inside the next. Friction would "
                + "hold a real coil for longer, and then it would snap."
            : null;

    /// <summary>With the usual friction of 0.15, this much force on the guide changes the load by over 15 %.</summary>
    private static string? Drag(Simulation simulation) =>
        simulation.Handbook.Spring.LoadQuantity == Quantity.Force
        && simulation.Curve.FirstOrDefault(point => point.GuideForce > point.Load && point.Load > 0) is { } first
            ? $"At {Travel(simulation, first.Travel)} it presses on its guide harder than on its ends. Friction there, "
                + "which is left out, would change the load greatly, and it may jam."
            : null;

    private static string? StillOpen(Simulation simulation) =>
        simulation is { Ending: Ending.Finished, Rig.HasWorkingTravel: false, Curve: [.., var last] }
        && !simulation.Handbook.Spring.Taper.IsCylinder
        && last.Load < 0.8 * simulation.Handbook.LoadAt(last.Travel)
            ? "The handbook's load soars as its last coil closes. The simulated ends deflect too, so some wire is "
                + "still open at that length, and a spring that is made like the model gives the lower load."
            : null;

    private static string? Stacked(Simulation simulation) =>
        simulation.Handbook.Spring.TravelQuantity == Quantity.Angle
        && simulation is { Ending: Ending.Finished, Rig.HasGuide: false, Reached: > OpenBodyBuckles }
            ? $"A long open body buckles at about {Travel(simulation, OpenBodyBuckles)}. Past that, only the pressure "
                + "between closed coils keeps one straight, and a knock may buckle it. Mount it on a rod."
            : null;

    private static string? WideFaces(Simulation simulation) =>
        simulation.Handbook is { Spring.Type: SpringType.Compression, Winding.Wire.Section: var section }
        && !section.IsRound
        && section.Width >= section.Height
            ? "Once the flat faces of this wire touch, its side force is only a guide. Finite elements differ by up to "
                + "5 % of the load."
            : null;

    private static string Travel(Simulation simulation, double travel) =>
        simulation.Handbook.Show.Show(travel, simulation.Handbook.Spring.TravelQuantity);
}
