using SpringCad.Checks;
using SpringCad.Core.Maths;
using SpringCad.Geometry.Paths;
using SpringCad.Geometry.Sections;
using SpringCad.Mechanics.Simulations;
using SpringCad.Types.Sets;

namespace SpringCad.Viewer.Scene;

/// <summary>A spring at one point of its travel, ready to draw.</summary>
internal sealed record SpringModel(Analysis Analysis, double Travel, WirePath Path, Vertex[] Vertices, int[] Indices)
{
    /// <summary>The simulation that gave this shape. It is null in the handbook's picture.</summary>
    public SimulatedSpring? Simulated { get; init; }

    /// <summary>The simulated figures and contacts of this shape, if it is a loaded one.</summary>
    public SimulatedPoint? Point { get; init; }

    /// <summary>The set that the mesh is of, if it is of one. The rest is then that of its widest spring.</summary>
    public SetAnalysis? Set { get; private init; }

    /// <summary>The springs that the mesh is of, in a comparison. The rest is then that of the first.</summary>
    public Lineup? Lineup { get; init; }

    public Verification Whole => Set ?? (Verification)Analysis;

    /// <summary>The length of the model, or the height of the whole set.</summary>
    public double Length
    {
        get => Set is null ? Analysis.Response.ModelLengthAt(Travel) : field;
        private init;
    }

    /// <summary>A mode has no real size, so it has no stress and no dimensions.</summary>
    public bool IsMode => Simulated is not null && Point is null;

    /// <summary>Makes the handbook's picture.</summary>
    /// <param name="analysis">A spring with a length, or a set.</param>
    /// <param name="travel">A travel within its <see cref="LoadRange"/>.</param>
    public static SpringModel Of(Verification analysis, double travel) =>
        analysis is SetAnalysis set ? OfSet(set, travel) : OfSpring((Analysis)analysis, travel);

    /// <summary>Gives one of several models the mesh of them all, each moved to its place.</summary>
    public static SpringModel Joined(SpringModel main, IEnumerable<(SpringModel Model, Vec3 Offset)> parts)
    {
        List<Vertex> vertices = [];
        List<int> indices = [];
        foreach (var (model, offset) in parts)
        {
            var (first, shift) = (vertices.Count, offset.ToSingle());
            indices.AddRange(model.Indices.Select(index => first + index));
            vertices.AddRange(model.Vertices.Select(vertex => vertex with { Position = vertex.Position + shift }));
        }

        return main with
        {
            Vertices = [.. vertices],
            Indices = [.. indices],
        };
    }

    private static SpringModel OfSet(SetAnalysis analysis, double travel)
    {
        var placed = SetPose.At(analysis.Set, travel);
        var models = Array.ConvertAll(placed, spring => OfSpring(analysis.Springs[spring.Member.Index], spring.Travel));
        var parts = placed.Zip(models, (spring, model) => (model, spring.Lift * Vec3.UnitZ));
        return Joined(models.MaxBy(model => model.Analysis.Spring.FreeOuter)!, parts) with
        {
            Set = analysis,
            Travel = travel,
            Length = placed.Max(spring => spring.Top),
        };
    }

    private static SpringModel OfSpring(Analysis analysis, double travel)
    {
        var response = analysis.Response;

        // A travel that the model cannot take is drawn as the furthest that it can.
        var path = response.PathAt(travel) ?? response.PathAt(response.Reach(travel))!;
        var mesh = WireMesh.Of(path, analysis.Spring.Winding.Tolerance);
        var field = response.StressAlong(path, response.LoadAt(travel));
        var stresses = Array.ConvertAll(mesh.Rings, ring => field.At(ring.Piece, ring.T, ring.Frame));
        var vertices = mesh.Vertices;
        for (var i = 0; i < vertices.Length; i++)
        {
            vertices[i] = vertices[i] with
            {
                Stress = (float)stresses[mesh.RingOf[i]].Towards(Facing(mesh, i, path.Section)),
            };
        }

        return new SpringModel(analysis, travel, path, vertices, mesh.Indices);
    }

    /// <summary>
    /// Rectangular wire has vertices only at its corners, so each shows the stress of the wall beside it.
    /// </summary>
    private static Vec3 Facing(WireMesh mesh, int vertex, WireSection section)
    {
        if (section.IsRound)
        {
            return mesh.Outward(vertex);
        }

        var side = mesh.Rings[mesh.RingOf[vertex]].Frame.Side;
        return mesh.Outward(vertex).Dot(side) * mesh.Radius / (section.Width / 2) * side;
    }
}
