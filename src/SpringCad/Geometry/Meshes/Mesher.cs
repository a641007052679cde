using System.Numerics;
using System.Runtime.Intrinsics;
using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Geometry.Paths;

namespace SpringCad.Geometry.Meshes;

/// <summary>Meshes a spring, or refuses when the mesh would be too large, or too fine for single precision.</summary>
internal static class Mesher
{
    private const int MostTriangles = 20_000_000;
    private const string TooFine = "is finer than a mesh's single-precision numbers can hold on a spring this large";

    public static TriangleMesh Sweep(MeshPlan plan)
    {
        var vertices = GC.AllocateUninitializedArray<Vector3>(plan.VertexCount);
        var indices = GC.AllocateUninitializedArray<int>(3 * plan.TriangleCount);
        var sweeper = new MeshSweeper(plan);
        var vertexCount = 0;
        var indexCount = 0;
        List<int> planar = [];
        foreach (var _ in sweeper.Strips())
        {
            var firstVertex = vertexCount - sweeper.Carried;
            var firstTriangle = indexCount / 3;
            planar.AddRange(sweeper.PlanarTriangles.Select(triangle => firstTriangle + triangle));
            foreach (var corner in sweeper.Corners)
            {
                indices[indexCount++] = firstVertex + corner;
            }

            foreach (var vertex in sweeper.Vertices[sweeper.Carried..])
            {
                vertices[vertexCount++] = vertex.AsVector3();
            }
        }

        return new TriangleMesh(vertices, indices, planar) { HasEdges = plan.HasEdges };
    }

    public static MeshPlan Plan(WirePath path, double tolerance, double coilGap, Display show)
    {
        var plan = new MeshPlan(path, tolerance);
        if (plan.AboutTriangles > MostTriangles)
        {
            var reason =
                $"needs {Display.Number(plan.AboutTriangles / 1e6)} million triangles, and the limit is "
                + $"{Display.Number(MostTriangles / 1e6)} million";
            throw Refusal("tolerance", tolerance, reason, LeastTolerance(path, plan, tolerance), show);
        }

        if (!tolerance.IsAtLeast(2 * plan.FloatStep))
        {
            throw Refusal("tolerance", tolerance, TooFine, LeastTolerance(path, plan, tolerance), show);
        }

        var leastGap = 1.25 * plan.FloatStep;
        if (!coilGap.IsAtLeast(leastGap))
        {
            throw Refusal("coil_gap", coilGap, TooFine, leastGap, show);
        }

        return plan;
    }

    /// <summary>Finds a tolerance to advise in place of one that was refused.</summary>
    private static double LeastTolerance(WirePath path, MeshPlan refused, double tolerance)
    {
        // The number of triangles goes as 1/tolerance, but for the rounding up of sides and steps.
        var least = Math.Max(2 * refused.FloatStep, tolerance * refused.AboutTriangles / MostTriangles);
        while (least < path.Section.HalfThickness && new MeshPlan(path, least).AboutTriangles > MostTriangles)
        {
            least *= 1.1;
        }

        return least;
    }

    private static SpringInputException Refusal(string key, double value, string reason, double least, Display show) =>
        new($"a {key} of {show.Length(value)} {reason}; use at least {show.AtLeast(least, Quantity.Length)}", key);
}
