using System.Numerics;

namespace SpringCad.Geometry.Meshes;

/// <summary>
/// Shades a mesh that has edges: smooth where its triangles meet gently, and crisp where they do not.
/// </summary>
internal static class Creases
{
    /// <summary>This is the cosine of 45°, which is more than any step round a corner or along a coil.</summary>
    private const float Gentle = 0.7071f;

    /// <summary>
    /// Gives each vertex a copy for each side of the creases that it is on, and points the indices at those copies.
    /// Normals are weighted by area, so a face stays flat right up to its narrow rounded corner.
    /// </summary>
    /// <param name="positions">The vertices.</param>
    /// <param name="indices">Three vertices for each triangle. They are changed in place.</param>
    /// <param name="planar">The triangles of the flats and the tips, which share no copy with the others.</param>
    public static List<CreasedVertex> Split(ReadOnlySpan<Vector3> positions, int[] indices, IEnumerable<int> planar)
    {
        var isPlanar = planar.ToHashSet();
        List<CreasedVertex> copies = new(2 * positions.Length);

        // The copies of one vertex form a chain, from the newest back to the first.
        List<int> older = new(copies.Capacity);
        var newest = new int[positions.Length];
        Array.Fill(newest, -1);
        for (var first = 0; first < indices.Length; first += 3)
        {
            var origin = positions[indices[first]];
            var normal = Vector3.Cross(positions[indices[first + 1]] - origin, positions[indices[first + 2]] - origin);
            var isCut = isPlanar.Contains(first / 3);
            foreach (ref var corner in indices.AsSpan(first, 3))
            {
                var copy = newest[corner];
                while (copy >= 0 && !(copies[copy].IsCut == isCut && AreAlike(copies[copy].Normal, normal)))
                {
                    copy = older[copy];
                }

                if (copy < 0)
                {
                    older.Add(newest[corner]);
                    copy = newest[corner] = copies.Count;
                    copies.Add(new CreasedVertex(corner, Vector3.Zero, isCut));
                }

                copies[copy] = copies[copy] with { Normal = copies[copy].Normal + normal };
                corner = copy;
            }
        }

        return copies.ConvertAll(copy => copy with { Normal = Vector3.Normalize(copy.Normal) });
    }

    private static bool AreAlike(Vector3 first, Vector3 second) =>
        Vector3.Dot(Vector3.Normalize(first), Vector3.Normalize(second)) > Gentle;
}

/// <param name="Original">The vertex that it is a copy of.</param>
/// <param name="Normal">The normal on its side of the creases.</param>
/// <param name="IsCut">Whether it is on a flat or a tip.</param>
internal readonly record struct CreasedVertex(int Original, Vector3 Normal, bool IsCut);
