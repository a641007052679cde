using System.Numerics;
using Silk.NET.OpenGL;
using SpringCad.Core.Materials;
using SpringCad.Core.Maths;
using SpringCad.Viewer.Scene;

namespace SpringCad.Viewer.Rendering;

/// <summary>Draws a frame with the current OpenGL context, for the window and for screenshots alike.</summary>
internal sealed class Renderer(GL gl, bool isEmbedded) : IDisposable
{
    private const int Samples = 4;
    private const int WireframeFaceColour = 0x141920;
    private const int WireframeEdgeColour = 0x8FC7FF;

    // These tints are red, green and blue in linear light.
    private static readonly Vector3 Plastic = new(0.85f, 0.24f, 0.05f);
    private static readonly Vector3 Copper = new(0.86f, 0.50f, 0.26f);
    private static readonly Vector3 Steel = new(0.70f, 0.72f, 0.75f);

    private readonly Shader backdrop = new(gl, isEmbedded, "backdrop.glsl");
    private readonly Shader spring = new(gl, isEmbedded, "spring.glsl", ModelBuffers.Attributes);
    private readonly ModelBuffers buffers = new(gl);
    private RenderTarget? target;

    public void Draw(Frame frame, uint framebuffer, int width, int height)
    {
        if (target?.Size != (width, height))
        {
            target?.Dispose();
            target = new RenderTarget(gl, width, height, Samples);
        }

        gl.BindFramebuffer(FramebufferTarget.Framebuffer, target!.Handle);
        gl.Viewport(0, 0, (uint)width, (uint)height);
        gl.Clear(ClearBufferMask.ColorBufferBit | ClearBufferMask.DepthBufferBit);
        buffers.Bind(frame.Model);
        DrawBackdrop(frame);
        DrawSpring(frame);
        target.ResolveInto(framebuffer);
    }

    public void Dispose()
    {
        target?.Dispose();
        buffers.Dispose();
        spring.Dispose();
        backdrop.Dispose();
    }

    private static Vector3 Rgb(int colour) => new Vector3(colour >> 16, (colour >> 8) & 0xFF, colour & 0xFF) / 255;

    private static Vector3 Tint(Material material)
    {
        if (material.IsPlastic)
        {
            return Plastic;
        }

        // A copper alloy is known by its stiffness, which is about half that of steel. Titanium is far lighter.
        return material is { ElasticModulus: < 150_000, Density: > 6000 } ? Copper : Steel;
    }

    private void DrawBackdrop(Frame frame)
    {
        var camera = frame.Camera;
        backdrop.Use();
        backdrop.Set("target", (camera.Target - frame.Floor * Vec3.UnitZ).ToSingle());
        backdrop.Set("across", (camera.Scale * camera.Size.X / 2 * camera.Right).ToSingle());
        backdrop.Set("upward", (camera.Scale * camera.Size.Y / 2 * camera.Up).ToSingle());
        backdrop.Set("toEye", (camera.EyeDistance * camera.Back).ToSingle());
        backdrop.Set("perspective", camera.IsPerspective);
        var coilRadius = frame.Model.Analysis.Spring.Winding.OuterDiameter / 2;

        // There is one shadow, at the origin. Springs in a row do not stand there, so it shrinks to nothing.
        var shadowRadius = frame.Model.Lineup is null ? coilRadius : 1e-6 * coilRadius;
        backdrop.Set("sizes", new Vec3(frame.GridStep, frame.GridRadius, shadowRadius).ToSingle());
        gl.Disable(EnableCap.DepthTest);
        gl.DrawArrays(PrimitiveType.Triangles, first: 0, count: 3);
    }

    private void DrawSpring(Frame frame)
    {
        var camera = frame.Camera;
        var material = frame.Model.Analysis.Spring.Winding.Wire.Material;
        var farthest = frame.Extent.Points.Max(point => (point - camera.Target).Length);

        // The extent is the handbook's, and a simulated wire can bow or swing out of it.
        var leeway = frame.Model.Simulated is null ? 1.1 : 1.6;
        spring.Use();
        spring.Set("view", camera.View);
        spring.Set("projection", camera.Projection(farthest * leeway + 2 * frame.Extent.Margin));
        spring.Set("perspective", camera.IsPerspective);
        spring.Set("metal", !material.IsPlastic);
        spring.Set("tint", Tint(material));
        spring.Set("stressed", frame.ShowsStress);
        foreach (var (i, colour) in Frame.StressColours.Append(Frame.OverstressColour).Index())
        {
            spring.Set(FormattableString.Invariant($"ramp[{i}]"), Rgb(colour));
        }

        // A wireframe's faces are drawn dark, and a little further off, to hide the edges behind them.
        gl.Enable(EnableCap.DepthTest);
        gl.Enable(EnableCap.CullFace);
        gl.Enable(EnableCap.PolygonOffsetFill);
        gl.PolygonOffset(factor: 1, units: 1);
        spring.Set("plain", new Vector4(Rgb(WireframeFaceColour), frame.Look.IsWireframe ? 1 : 0));
        buffers.DrawTriangles();
        if (frame.Look.IsWireframe)
        {
            spring.Set("plain", new Vector4(Rgb(WireframeEdgeColour), frame.ShowsStress ? 0 : 0.6f));
            buffers.DrawEdges();
        }

        gl.Disable(EnableCap.PolygonOffsetFill);
        gl.Disable(EnableCap.CullFace);
    }
}
