using Silk.NET.OpenGL;
using SkiaSharp;
using SpringCad.Checks;
using SpringCad.Drafting.Marks;
using SpringCad.Viewer.Scene;

namespace SpringCad.Viewer.Rendering;

/// <summary>The 3D view as a picture, with no window.</summary>
internal static class Screenshot
{
    public const int Width = 1280;
    public const int Height = 960;

    private const int CaptionHeight = 76;

    /// <summary>The status of a simulation takes one more line.</summary>
    private const int StatusHeight = 19;

    /// <summary>Frames the spring in its pose. Under load, it is coloured by its stress.</summary>
    /// <param name="analysis">The spring.</param>
    /// <param name="simulated">Its simulation, whose shape is shown if it has one in that pose.</param>
    public static Frame FrameOf(Verification analysis, SimulatedSpring? simulated = null)
    {
        var travel = TravelOf(analysis);
        var extent = new Extent(analysis, travel, travel);

        // The spring is fitted into the space below the caption.
        var caption = CaptionHeight + (simulated is null ? 0 : StatusHeight);
        var belowCaption = new Camera { Size = new Point(Width, Height - caption) }.Fitted(extent);
        var wholePicture = belowCaption with { Size = new Point(Width, Height) };
        var camera = wholePicture.Panned(new Point(0, -caption / 2.0));
        var look = new Look(HasStress: analysis.Pose != Pose.Free);
        var model = simulated?.ModelAt(travel) ?? SpringModel.Of(analysis, travel);

        // The caption has the verdict that was asked for, whichever simulation gave the shape.
        return new Frame(analysis is Analysis spring ? model with { Analysis = spring } : model, extent, camera, look);
    }

    public static byte[] Png(Verification analysis, SimulatedSpring? simulated)
    {
        var status = simulated is null ? null : SimulationStatus.Of(simulated, TravelOf(analysis));
        return Png(FrameOf(analysis, simulated), status);
    }

    public static byte[] Png(Frame frame, SimulationStatus? status = null)
    {
        var width = (int)frame.Camera.Size.X;
        var height = (int)frame.Camera.Size.Y;
        using var bitmap = new SKBitmap(width, height, SKColorType.Rgba8888, SKAlphaType.Opaque);
        Render(frame, bitmap);
        using (var canvas = new SKCanvas(bitmap))
        {
            var overlay = new Sheet("", width, height, [.. Overlay.Of(frame), .. Overlay.Caption(frame, status)]);
            MarkPainter.Paint(canvas, overlay, scale: 1, Overlay.Halo);
        }

        using var png = bitmap.Encode(SKEncodedImageFormat.Png, quality: 100);
        return png.ToArray();
    }

    private static double TravelOf(Verification analysis) => LoadRange.Of(analysis).PoseTravel;

    private static void Render(Frame frame, SKBitmap bitmap)
    {
        using var context = new SurfacelessContext();
        using var renderer = new Renderer(context.Gl, isEmbedded: true);
        using var picture = new RenderTarget(context.Gl, bitmap.Width, bitmap.Height, samples: 0);
        renderer.Draw(frame, picture.Handle, bitmap.Width, bitmap.Height);

        // OpenGL's first row is the bottom one.
        var pixels = new byte[bitmap.ByteCount];
        context.Gl.ReadPixels(
            x: 0,
            y: 0,
            (uint)bitmap.Width,
            (uint)bitmap.Height,
            PixelFormat.Rgba,
            PixelType.UnsignedByte,
            pixels.AsSpan()
        );
        for (var row = 0; row < bitmap.Height; row++)
        {
            var source = pixels.AsSpan(row * bitmap.RowBytes, bitmap.RowBytes);
            var rowFromTop = bitmap.Height - 1 - row;
            source.CopyTo(bitmap.GetPixelSpan()[(rowFromTop * bitmap.RowBytes)..]);
        }
    }
}
