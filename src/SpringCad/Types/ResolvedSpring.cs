using SpringCad.Checks;
using SpringCad.Geometry.Meshes;
using SpringCad.Geometry.Paths;
using SpringCad.Mechanics;
using SpringCad.Mechanics.Simulations;
using SpringCad.Springs;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Types;

/// <summary>A spring that can exist, together with the keys that it was made from.</summary>
internal sealed record ResolvedSpring(Response Response, KeyValues Input) : Resolved(Input)
{
    public HelicalSpring Spring => Response.Spring;

    public override string Name => Spring.Winding.Name;

    public override IEnumerable<string> SourceFiles =>
        new[] { Input.Path, Spring.Winding.Wire.Material.File }.OfType<string>();

    /// <summary>Lays the wire out at once, so that every spring that is accepted can be built.</summary>
    /// <exception cref="SpringInputException">The spring cannot exist.</exception>
    public static ResolvedSpring Of(KeyValues values)
    {
        var family = Families.Of(values.KeySet.Type);
        var response = family.Respond(family.Resolve(values));
        if (response.Spring.HasModel)
        {
            values.Locating(() => response.FreePath);
        }

        PoseResolver.Settle(values, response);
        return new ResolvedSpring(response, values);
    }

    public MeshPlan PlanMesh() => PlanMesh(Response.PosedPath);

    public MeshPlan PlanMesh(WirePath path) =>
        Mesher.Plan(path, Spring.Winding.Tolerance, Spring.Winding.CoilGap, Spring.Winding.Display);

    public override Analysis Analyse() => Analyser.Analyse(Response, Input.Notes);

    public override Analysis Analyse(SimulationSettings settings, CancellationToken cancellation = default) =>
        Analyser.Analyse(Response, Input.Notes, Input.Locating(() => Simulator.Run(Response, settings, cancellation)));
}
