using System.Numerics;
using System.Runtime.InteropServices;
using SpringCad.Maths;
using SpringCad.Meshes;
using SpringCad.Paths;

namespace SpringCad.Viewer.Scene;

/// <param name="Position">In mm.</param>
/// <param name="Normal">A unit vector.</param>
/// <param name="Stress">As a share of the allowable.</param>
/// <param name="Cut">1 on a ground flat or a tip, which is dull, and 0 on the drawn wire.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct Vertex(Vector3 Position, Vector3 Normal, float Stress, float Cut = 0);

/// <summary>A spring at one point of its travel, ready to draw.</summary>
internal sealed record SpringModel(Report Report, double Travel, WirePath Path, Vertex[] Vertices, int[] Indices)
{
    /// <summary>Up to this, the mesh on the screen is the one that is exported. A longer spring is drawn coarser.</summary>
    private const double MostTriangles = 120_000;

    /// <param name="report">Of a spring with a length.</param>
    /// <param name="travel">Within its <see cref="LoadRange"/>.</param>
    public static SpringModel Of(Report report, double travel)
    {
        var (spring, tolerance) = (report.Spring, report.Spring.Winding.Tolerance);
        var path = PosedPaths.At(spring, PosedPaths.Reach(spring, travel))!;
        var plan = new MeshPlan(path, tolerance);
        while (plan.Triangles > MostTriangles && tolerance < path.WireRadius)
        {
            tolerance *= Math.Max(1.3, plan.Triangles / MostTriangles);
            plan = new MeshPlan(path, tolerance);
        }

        var rings = plan.Rings();
        var (mesh, ringEnds) = MeshSweeper.Sweep(plan, rings);
        var shaded = ShadedMesh.Of(mesh);
        var field = new StressField(report, path, spring.LoadAt(travel));
        var vertices = new Vertex[shaded.Positions.Length];
        var next = 0;
        for (var i = 0; i < rings.Count; i++)
        {
            var (stress, centre) = (field.At(rings[i]), rings[i].Section.Centre);
            for (; next < ringEnds[i]; next++)
            {
                var point = shaded.Positions[next];
                var outward = (new Vec3(point.X, point.Y, point.Z) - centre) / path.WireRadius;
                vertices[next] = new Vertex(point, outward.ToSingle(), (float)stress.Towards(outward));
            }
        }

        // The corners of the flats and the tips, which have normals of their own.
        foreach (var corner in mesh.PlanarTriangles.SelectMany(triangle => Enumerable.Range(3 * triangle, 3)))
        {
            var own = shaded.Indices[corner];
            vertices[own] = vertices[mesh.Indices[corner]] with { Normal = shaded.Normals[own], Cut = 1 };
        }

        return new SpringModel(report, travel, path, vertices, shaded.Indices);
    }
}
