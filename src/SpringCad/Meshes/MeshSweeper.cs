using System.Numerics;
using System.Runtime.CompilerServices;
using SpringCad.Maths;

namespace SpringCad.Meshes;

/// <summary>Joins a plan's rings into one closed mesh. It is watertight by index, so rounding cannot open it.</summary>
internal sealed class MeshSweeper
{
    private readonly double radius;
    private readonly int half;
    private readonly (double Sin, double Cos)[] wholeRing;
    private readonly Vector3[] vertices;
    private readonly int[] indices;
    private readonly List<int> planar = [];
    private int vertexCount;
    private int indexCount;

    private MeshSweeper(MeshPlan plan, List<Ring> rings)
    {
        radius = plan.WireRadius;
        half = plan.Sides / 2;
        wholeRing = [.. Enumerable.Range(0, half + 1).Select(j => double.SinCosPi(j / (double)half))];

        // A closed surface without handles has 2V − 4 triangles.
        var total = rings.Count * plan.Sides + rings.Count(ring => ring.IsCut) + 2;
        vertices = GC.AllocateUninitializedArray<Vector3>(total);
        indices = GC.AllocateUninitializedArray<int>(3 * (2 * total - 4));
    }

    public static Mesh Sweep(MeshPlan plan) => Sweep(plan, plan.Rings()).Mesh;

    /// <returns>The mesh, and for each ring how many vertices there are up to its last.</returns>
    public static (Mesh Mesh, int[] RingEnds) Sweep(MeshPlan plan, List<Ring> rings)
    {
        var ringEnds = new int[rings.Count];
        var sweeper = new MeshSweeper(plan, rings);
        Slot[] previous = new Slot[plan.Sides + 2], current = new Slot[plan.Sides + 2];
        sweeper.Place(rings[0], previous);
        sweeper.Cap(rings[0], previous, isStart: true);
        for (var i = 1; i < rings.Count; i++)
        {
            ringEnds[i - 1] = sweeper.vertexCount;
            sweeper.Place(rings[i], current);
            var twist = (rings[i].Section.Side.Dot(rings[i - 1].Section.Up) - rings[i].Section.Up.Dot(rings[i - 1].Section.Side)) / 2;
            sweeper.Join(previous, current, twist);
            (previous, current) = (current, previous);
        }

        sweeper.Cap(rings[^1], previous, isStart: false);
        ringEnds[^1] = sweeper.vertexCount;
        return (new Mesh(sweeper.vertices, sweeper.indices, sweeper.planar), ringEnds);
    }

    /// <summary>Fills the slots: up one half and down the other. Where the halves meet, two slots share a vertex.</summary>
    private void Place(Ring ring, Slot[] slots)
    {
        var centre = ring.Section.Centre;
        Vec3 side = radius * ring.Section.Side, up = radius * ring.Section.Up;
        double bottomCut = ring.BottomCut, topCut = ring.TopCut;
        for (var j = 0; j <= half; j++)
        {
            var angle = double.Lerp(bottomCut, Math.PI - topCut, j / (double)half);
            var (sin, cos) = ring.IsCut ? Math.SinCos(angle) : wholeRing[j];
            var middle = centre - cos * up;
            var onFlat = (j == 0 && bottomCut > 0) || (j == half && topCut > 0);
            var shared = (j == 0 || j == half) && !onFlat;
            if (ring.Flat is { } flat && j == (flat.IsTop ? half : 0))
            {
                middle = middle with { Z = flat.Height };
            }

            var near = Add(middle + sin * (onFlat ? side with { Z = 0 } : side));
            slots[j] = new Slot(near, angle);
            slots[^(j + 1)] = new Slot(shared ? near : Add(middle - sin * (onFlat ? side with { Z = 0 } : side)), Math.Tau - angle);
        }
    }

    private void Join(Slot[] from, Slot[] to, double twist)
    {
        for (var k = 0; k < from.Length; k++)
        {
            var next = k + 1 < from.Length ? k + 1 : 0;
            Slot a = from[k], b = to[k], c = to[next], d = from[next];
            var before = indexCount;

            // The diagonal that reaches less far round the wire keeps the quad within the tolerance.
            if (b.Angle + c.Angle + 2 * twist - a.Angle - d.Angle < -Numerics.Slack)
            {
                Triangle(a.Vertex, b.Vertex, c.Vertex);
                Triangle(a.Vertex, c.Vertex, d.Vertex);
            }
            else
            {
                Triangle(a.Vertex, b.Vertex, d.Vertex);
                Triangle(b.Vertex, c.Vertex, d.Vertex);
            }

            // A quad between the two halves is nothing, unless it is part of a flat.
            if (k == half || next == 0)
            {
                MarkPlanarSince(before);
            }
        }
    }

    private void Cap(Ring ring, Slot[] slots, bool isStart)
    {
        var rise = (Math.Cos(ring.TopCut) - Math.Cos(ring.BottomCut)) / 2;
        var before = indexCount;
        var hub = Add(ring.Section.Centre + rise * radius * ring.Section.Up);
        for (var k = 0; k < slots.Length; k++)
        {
            int a = slots[k].Vertex, b = slots[(k + 1) % slots.Length].Vertex;
            Triangle(hub, isStart ? a : b, isStart ? b : a);
        }

        MarkPlanarSince(before);
    }

    private void MarkPlanarSince(int index)
    {
        for (; index < indexCount; index += 3)
        {
            planar.Add(index / 3);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Add(Vec3 point)
    {
        // Adding zero turns −0 into 0, for readers that weld vertices by their bytes.
        vertices[vertexCount] = new Vector3((float)point.X + 0f, (float)point.Y + 0f, (float)point.Z + 0f);
        return vertexCount++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Triangle(int a, int b, int c)
    {
        if (a != b && b != c && c != a)
        {
            var corners = indices.AsSpan(indexCount, 3);
            (corners[0], corners[1], corners[2]) = (a, b, c);
            indexCount += 3;
        }
    }

    private readonly record struct Slot(int Vertex, double Angle);
}
