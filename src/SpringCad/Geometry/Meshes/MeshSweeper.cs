using System.Runtime.Intrinsics;

namespace SpringCad.Geometry.Meshes;

/// <summary>
/// Sweeps a plan one ring at a time. Each ring is joined to the one before it by a strip of triangles, and only that
/// strip is held, so a mesh of any size can be written from a few kilobytes. Neighbouring strips share their vertices
/// by index, so rounding cannot open the mesh.
/// </summary>
internal sealed class MeshSweeper(MeshPlan plan)
{
    private readonly StripVertices vertices = new(capacity: 2 * (plan.Polygon.SlotCount + 1));
    private readonly StripJoiner joiner = new(plan.Polygon.SlotCount);

    /// <summary>The strip's points: those that were carried over, then its own. The fourth lane is zero.</summary>
    public ReadOnlySpan<Vector128<float>> Vertices => vertices.All;

    /// <summary>How many of the vertices were carried over from the strip before.</summary>
    public int Carried => vertices.Carried;

    /// <summary>Three indices into <see cref="Vertices"/> for each triangle.</summary>
    public ReadOnlySpan<int> Corners => joiner.Corners;

    /// <summary>The strip's triangles that lie on a flat or a tip.</summary>
    public IReadOnlyList<int> PlanarTriangles => joiner.PlanarTriangles;

    /// <summary>
    /// Gives each ring in turn. Until the next is asked for, this sweeper holds the strip that ends on it.
    /// </summary>
    public IEnumerable<Ring> Strips()
    {
        var previousSlots = new Slot[plan.Polygon.SlotCount];
        var slots = new Slot[plan.Polygon.SlotCount];
        var lastIndex = plan.RingCount - 1;
        var index = 0;
        Ring previous = default;
        foreach (var ring in plan.Rings())
        {
            vertices.Advance();
            plan.Polygon.Place(ring, slots, vertices);

            var isFirst = index == 0;
            var isTip = isFirst || index == lastIndex;
            var isPlain = !isTip && ring.Flat is null && previous.Flat is null && Carried == plan.Sides;
            var twist = (ring.Frame.Side.Dot(previous.Frame.Up) - ring.Frame.Up.Dot(previous.Frame.Side)) / 2;

            // A flat face takes the other diagonal. That one lies inside the wire, and so cannot reach the next coil.
            joiner.Join(isFirst ? [] : previousSlots, slots, Carried, plan.HasEdges ? -twist : twist, isPlain);
            if (isTip)
            {
                var hub = vertices.Add(plan.Polygon.Hub(ring));
                joiner.Cap(hub, slots, Carried, isStart: isFirst);
            }

            yield return ring;
            (previousSlots, slots) = (slots, previousSlots);
            previous = ring;
            index++;
        }
    }
}
