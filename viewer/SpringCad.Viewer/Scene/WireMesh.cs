using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using SpringCad.Core.Maths;
using SpringCad.Geometry.Meshes;
using SpringCad.Geometry.Paths;

namespace SpringCad.Viewer.Scene;

/// <param name="Position">Its place, in mm.</param>
/// <param name="Normal">A unit vector.</param>
/// <param name="Stress">The stress there, as a share of the allowable.</param>
/// <param name="Cut">This is 1 on a ground flat or a tip, which is dull, and 0 on the drawn wire.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct Vertex(Vector3 Position, Vector3 Normal, float Stress, float Cut = 0);

/// <summary>The surface of a wire, with no stress yet. Each vertex knows the ring that it belongs to.</summary>
/// <param name="Vertices">The vertices. One on an edge has a copy for each face.</param>
/// <param name="Indices">Three vertices for each triangle.</param>
/// <param name="Rings">The cross-sections, from one tip to the other.</param>
/// <param name="RingOf">The number of each vertex's ring.</param>
/// <param name="Radius">The radius of the wire.</param>
internal sealed record WireMesh(Vertex[] Vertices, int[] Indices, Ring[] Rings, int[] RingOf, double Radius)
{
    /// <summary>Up to this size the exported mesh is shown. A longer spring is drawn more coarsely.</summary>
    private const double MostTriangles = 120_000;

    public static WireMesh Of(WirePath path, double tolerance)
    {
        var plan = PlanWithinBudget(path, tolerance);
        var radius = path.Section.BoundingRadius;
        var sweeper = new MeshSweeper(plan);
        var wire = new Vertex[plan.VertexCount];
        var ringOf = new int[plan.VertexCount];
        var indices = new int[3 * plan.TriangleCount];
        var rings = new Ring[plan.RingCount];
        List<int> planar = [];
        var vertexCount = 0;
        var indexCount = 0;
        foreach (var (number, ring) in sweeper.Strips().Index())
        {
            // A strip starts with the vertices that it shares with the strip before, and those are already stored.
            var firstVertex = vertexCount - sweeper.Carried;
            var firstIndex = indexCount;
            rings[number] = ring;
            foreach (var point in sweeper.Vertices[sweeper.Carried..])
            {
                var outward = (new Vec3(point[0], point[1], point[2]) - ring.Frame.Centre) / radius;
                ringOf[vertexCount] = number;
                wire[vertexCount++] = new Vertex(point.AsVector3(), outward.ToSingle(), Stress: 0);
            }

            foreach (var corner in sweeper.Corners)
            {
                indices[indexCount++] = firstVertex + corner;
            }

            planar.AddRange(sweeper.PlanarTriangles.Select(triangle => firstIndex / 3 + triangle));
        }

        var mesh = new WireMesh(wire, indices, rings, ringOf, radius);
        return plan.HasEdges ? mesh.Creased(planar) : mesh.WithCrispCuts(planar);
    }

    /// <summary>Gives where a vertex is from the middle of its ring, in radii of the wire.</summary>
    public Vec3 Outward(int vertex)
    {
        var position = Vertices[vertex].Position;
        return (new Vec3(position.X, position.Y, position.Z) - Rings[RingOf[vertex]].Frame.Centre) / Radius;
    }

    /// <summary>Loosens the tolerance until the mesh is small enough, or is as coarse as the wire allows.</summary>
    private static MeshPlan PlanWithinBudget(WirePath path, double tolerance)
    {
        var plan = new MeshPlan(path, tolerance);
        while (plan.AboutTriangles > MostTriangles && tolerance < path.Section.BoundingRadius)
        {
            tolerance *= Math.Max(1.3, plan.AboutTriangles / MostTriangles);
            plan = new MeshPlan(path, tolerance);
        }

        return plan;
    }

    /// <summary>A triangle of a flat or a tip gets corners of its own, so that its edge is crisp.</summary>
    private static void Detach(Span<int> corners, Vertex[] wire, List<(Vertex Vertex, int Original)> cut)
    {
        var origin = wire[corners[0]].Position;
        var firstEdge = wire[corners[1]].Position - origin;
        var secondEdge = wire[corners[2]].Position - origin;
        var normal = Vector3.Normalize(Vector3.Cross(firstEdge, secondEdge));

        // The copies will follow the wire's own vertices in the model.
        for (var i = 0; i < corners.Length; i++)
        {
            cut.Add((wire[corners[i]] with { Normal = normal, Cut = 1 }, corners[i]));
            corners[i] = wire.Length + cut.Count - 1;
        }
    }

    private WireMesh WithCrispCuts(List<int> planar)
    {
        List<(Vertex Vertex, int Original)> cut = [];
        foreach (var triangle in planar)
        {
            Detach(Indices.AsSpan(3 * triangle, 3), Vertices, cut);
        }

        return this with
        {
            Vertices = [.. Vertices, .. cut.ConvertAll(copy => copy.Vertex)],
            RingOf = [.. RingOf, .. cut.ConvertAll(copy => RingOf[copy.Original])],
        };
    }

    private WireMesh Creased(List<int> planar)
    {
        var positions = Array.ConvertAll(Vertices, vertex => vertex.Position);
        var copies = Creases.Split(positions, Indices, planar);
        return this with
        {
            Vertices =
            [
                .. copies.Select(copy => new Vertex(
                    positions[copy.Original],
                    copy.Normal,
                    Stress: 0,
                    Cut: copy.IsCut ? 1 : 0
                )),
            ],
            RingOf = [.. copies.Select(copy => RingOf[copy.Original])],
        };
    }
}
