using System.Numerics;
using System.Runtime.InteropServices;
using SharpGLTF.Memory;
using SharpGLTF.Schema2;
using SharpGLTF.Validation;
using SpringCad.Geometry.Meshes;

namespace SpringCad.Files.Formats;

/// <summary>Writes shaded meshes as binary glTF, in metres with Y up, as its specification demands.</summary>
internal static class GlbWriter
{
    private const float MetresPerMillimetre = 0.001f;

    public static void Write(Stream stream, MeshBody[] bodies)
    {
        var model = ModelRoot.CreateModel();
        model.Asset.Generator = "SpringCad";
        model.DefaultScene = model.UseScene(0);
        foreach (var body in bodies)
        {
            var shaded = ShadedMesh.Of(body.Mesh);
            var mesh = model.CreateMesh(body.Name);
            var primitive = mesh.CreatePrimitive();
            primitive.SetVertexAccessor("POSITION", AddVectors(model, shaded.Positions, MetresPerMillimetre));
            primitive.SetVertexAccessor("NORMAL", AddVectors(model, shaded.Normals, scale: 1));
            primitive.IndexAccessor = AddIndices(model, shaded.Indices);
            primitive.Material = AddMaterial(model, body.IsMetal);
            model.DefaultScene.CreateNode(body.Name).Mesh = mesh;
        }

        // The tests run Khronos's own validator; this one would walk every triangle on every export.
        model.WriteGLB(stream, new WriteSettings { Validation = ValidationMode.Skip });
    }

    private static Accessor AddVectors(ModelRoot model, Vector3[] vectors, float scale)
    {
        var upright = Array.ConvertAll(vectors, v => scale * new Vector3(v.X, v.Z, -v.Y));
        var bytes = MemoryMarshal.AsBytes(upright.AsSpan()).ToArray();
        var view = model.UseBufferView(bytes, target: BufferMode.ARRAY_BUFFER);
        var accessor = model.CreateAccessor();
        accessor.SetVertexData(view, 0, vectors.Length, AttributeFormat.Float3);
        return accessor;
    }

    private static Accessor AddIndices(ModelRoot model, int[] indices)
    {
        var bytes = MemoryMarshal.AsBytes(indices.AsSpan()).ToArray();
        var view = model.UseBufferView(bytes, target: BufferMode.ELEMENT_ARRAY_BUFFER);
        var accessor = model.CreateAccessor();
        accessor.SetIndexData(view, 0, indices.Length, IndexEncodingType.UNSIGNED_INT);
        return accessor;
    }

    private static Material AddMaterial(ModelRoot model, bool isMetal)
    {
        var material = model.CreateMaterial(isMetal ? "wire" : "plastic");
        material.InitializePBRMetallicRoughness();
        var colour = material.FindChannel("BaseColor")!.Value;
        colour.Color = new Vector4(0.72f, 0.74f, 0.77f, 1);
        var finish = material.FindChannel("MetallicRoughness")!.Value;
        finish.SetFactor("MetallicFactor", isMetal ? 1 : 0);
        finish.SetFactor("RoughnessFactor", isMetal ? 0.35f : 0.6f);
        return material;
    }
}
