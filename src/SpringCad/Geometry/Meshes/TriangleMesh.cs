using System.Numerics;

namespace SpringCad.Geometry.Meshes;

/// <summary>A watertight mesh in millimetres, with shared vertices.</summary>
/// <param name="Vertices">The positions.</param>
/// <param name="Indices">Three vertices for each triangle, anticlockwise as seen from outside.</param>
/// <param name="PlanarTriangles">The triangles of the ground flats and of the tips.</param>
internal sealed record TriangleMesh(Vector3[] Vertices, int[] Indices, IReadOnlyList<int> PlanarTriangles)
{
    /// <summary>Whether the wire itself has edges or flat faces, which must be shaded as such.</summary>
    public bool HasEdges { get; init; }

    public int TriangleCount => Indices.Length / 3;
}
