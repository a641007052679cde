using SpringCad.Geometry.Meshes;

namespace SpringCad.Files.Formats;

/// <summary>One named body in a file of meshes.</summary>
internal sealed record MeshBody(TriangleMesh Mesh, string Name, bool IsMetal);
