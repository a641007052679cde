using SpringCad.Core.Maths;

namespace SpringCad.Geometry.Meshes;

/// <summary>A place round a ring.</summary>
/// <param name="Vertex">Its vertex, counted from the ring's first.</param>
/// <param name="Angle">Its angle from the bottom line, on a ring whose slots slide round as it is ground.</param>
/// <param name="StartsFlat">Whether any side from here to the next slot lies on a ground flat.</param>
internal readonly record struct Slot(int Vertex, double Angle, bool StartsFlat);

/// <summary>
/// Makes the triangles between two rings, and over a tip.
/// <para>
/// Both rings have the same number of slots, so each pair of neighbouring slots bounds a quad. A twist of the frame, or
/// the edge of a flat, skews the quad round the wire. It is split along the diagonal that reaches less far round, which
/// keeps it within the tolerance. Where two slots share a vertex, the triangles that collapse are dropped.
/// </para>
/// </summary>
internal sealed class StripJoiner(int slots)
{
    private readonly int[] corners = new int[9 * slots];
    private readonly List<int> planar = [];
    private int count;

    /// <summary>
    /// Which diagonal the last strip took, if it ran between two whole rings. The next such strip usually has the same
    /// indices, and then they are not made again.
    /// </summary>
    private bool? plainPattern;

    public ReadOnlySpan<int> Corners => corners.AsSpan(0, count);

    public IReadOnlyList<int> PlanarTriangles => planar;

    /// <summary>Replaces the triangles with those between two rings.</summary>
    /// <param name="from">The ring before, which is empty at the start of the wire.</param>
    /// <param name="to">The new ring.</param>
    /// <param name="offset">The index of the first vertex of the new ring.</param>
    /// <param name="twist">How far the frame has turned about the wire, in radians.</param>
    /// <param name="isPlain">Whether neither ring is ground or capped.</param>
    public void Join(Slot[] from, Slot[] to, int offset, double twist, bool isPlain)
    {
        bool? pattern = isPlain ? 2 * twist < -Numerics.Slack : null;
        if (pattern is not null && pattern == plainPattern)
        {
            return;
        }

        plainPattern = pattern;
        count = 0;
        planar.Clear();
        for (var k = 0; k < from.Length; k++)
        {
            var next = k + 1 < from.Length ? k + 1 : 0;
            var a = from[k].Vertex;
            var b = offset + to[k].Vertex;
            var c = offset + to[next].Vertex;
            var d = from[next].Vertex;

            var isPlanar = to[k].StartsFlat;
            var skew = to[k].Angle + to[next].Angle + 2 * twist - from[k].Angle - from[next].Angle;
            if (skew < -Numerics.Slack)
            {
                AddTriangle(a, b, c, isPlanar);
                AddTriangle(a, c, d, isPlanar);
            }
            else
            {
                AddTriangle(a, b, d, isPlanar);
                AddTriangle(b, c, d, isPlanar);
            }
        }
    }

    /// <summary>Closes a tip with a fan of triangles round its hub.</summary>
    public void Cap(int hub, Slot[] rim, int offset, bool isStart)
    {
        for (var k = 0; k < rim.Length; k++)
        {
            var a = offset + rim[k].Vertex;
            var b = offset + rim[(k + 1) % rim.Length].Vertex;
            AddTriangle(offset + hub, isStart ? a : b, isStart ? b : a, isPlanar: true);
        }
    }

    private void AddTriangle(int a, int b, int c, bool isPlanar)
    {
        if (a == b || b == c || c == a)
        {
            return;
        }

        if (isPlanar)
        {
            planar.Add(count / 3);
        }

        corners[count] = a;
        corners[count + 1] = b;
        corners[count + 2] = c;
        count += 3;
    }
}
