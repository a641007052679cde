using System.Numerics;

namespace SpringCad.Geometry.Meshes;

/// <summary>
/// A mesh with normals. They are smooth round the wire. The triangles of the flats and tips, and of each face of
/// rectangular wire, get vertices of their own, so that their edges are crisp.
/// </summary>
internal sealed record ShadedMesh(Vector3[] Positions, Vector3[] Normals, int[] Indices)
{
    public static ShadedMesh Of(TriangleMesh mesh) => mesh.HasEdges ? Creased(mesh) : Smooth(mesh);

    private static ShadedMesh Creased(TriangleMesh mesh)
    {
        var indices = mesh.Indices.ToArray();
        var copies = Creases.Split(mesh.Vertices, indices, mesh.PlanarTriangles);
        Vector3[] positions = [.. copies.Select(copy => mesh.Vertices[copy.Original])];
        return new ShadedMesh(positions, [.. copies.Select(copy => copy.Normal)], indices);
    }

    private static ShadedMesh Smooth(TriangleMesh mesh)
    {
        var positions = new Vector3[mesh.Vertices.Length + 3 * mesh.PlanarTriangles.Count];
        mesh.Vertices.CopyTo(positions);
        var indices = mesh.Indices.ToArray();
        var next = mesh.Vertices.Length;
        foreach (var corner in mesh.PlanarTriangles.SelectMany(triangle => Enumerable.Range(3 * triangle, 3)))
        {
            positions[next] = positions[indices[corner]];
            indices[corner] = next++;
        }

        return new ShadedMesh(positions, VertexNormals(positions, indices), indices);
    }

    /// <summary>Gives each vertex the mean of the normals of its triangles.</summary>
    private static Vector3[] VertexNormals(Vector3[] positions, int[] indices)
    {
        var normals = new Vector3[positions.Length];
        for (var i = 0; i < indices.Length; i += 3)
        {
            var a = indices[i];
            var b = indices[i + 1];
            var c = indices[i + 2];
            var normal = Vector3.Normalize(Vector3.Cross(positions[b] - positions[a], positions[c] - positions[a]));
            normals[a] += normal;
            normals[b] += normal;
            normals[c] += normal;
        }

        // The middle of a tip is left in no triangle, and still needs a unit normal.
        for (var i = 0; i < normals.Length; i++)
        {
            normals[i] = normals[i] == Vector3.Zero ? Vector3.UnitZ : Vector3.Normalize(normals[i]);
        }

        return normals;
    }
}
