using Avalonia.Controls;
using Avalonia.OpenGL;
using Avalonia.OpenGL.Controls;
using Silk.NET.OpenGL;
using SpringCad.Viewer.Rendering;
using SpringCad.Viewer.Scene;

namespace SpringCad.Viewer.Windows.Views;

/// <summary>Gives the renderer Avalonia's OpenGL context, and says when there is none that will do.</summary>
internal sealed class GlView(Stage stage) : OpenGlControlBase, IDisposable
{
    private Renderer? renderer;

    public event Action<GraphicsException>? Failed;

    /// <summary>The last frame that was drawn, or null before the first.</summary>
    public Frame? Drawn { get; private set; }

    /// <summary>Avalonia asks for this while the context is still current.</summary>
    public void Dispose()
    {
        renderer?.Dispose();
        renderer = null;
    }

    protected override void OnOpenGlInit(GlInterface gl) =>
        Guard(() =>
            renderer = new Renderer(GL.GetApi(gl.GetProcAddress), isEmbedded: GlVersion.Type == GlProfileType.OpenGLES)
        );

    protected override void OnOpenGlRender(GlInterface gl, int fb) =>
        Guard(() =>
        {
            var density = TopLevel.GetTopLevel(this)!.RenderScaling;
            var width = Math.Max(1, (int)(Bounds.Width * density));
            var height = Math.Max(1, (int)(Bounds.Height * density));
            renderer?.Draw(stage.Frame, (uint)fb, width, height);
            Drawn = stage.Frame;
        });

    protected override void OnOpenGlDeinit(GlInterface gl) => Dispose();

    private void Guard(Action work)
    {
        try
        {
            work();
        }
        catch (Exception error)
        {
            Failed?.Invoke(error as GraphicsException ?? GraphicsException.NoOpenGl(error.Message, error));
        }
    }
}
