using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;
using Avalonia.Rendering.SceneGraph;
using Avalonia.Skia;
using SkiaSharp;
using SpringCad.Drafting.Marks;
using SpringCad.Presentation.Charts;
using SpringCad.Viewer.Rendering;
using Point = Avalonia.Point;

namespace SpringCad.Viewer.Windows;

/// <summary>Draws marks, which are laid out afresh for the room that they have.</summary>
/// <param name="scale">The number of pixels in one of their units.</param>
/// <param name="halo">The colour behind their text.</param>
/// <param name="marksFor">This lays them out in a box.</param>
internal sealed class SheetView(double scale, int halo, Func<Box, IReadOnlyList<Mark>> marksFor) : Control
{
    /// <summary>A chart is laid out in mm, and shown at about its true size.</summary>
    public static SheetView OfChart(Func<Chart> chart) =>
        new(scale: 3.9, halo: 0xFFFFFF, box => ChartLayout.Marks(chart(), box));

    public override void Render(DrawingContext context)
    {
        var box = new Box(0, 0, Bounds.Width / scale, Bounds.Height / scale);
        if (box is { Width: > 30, Height: > 30 })
        {
            var sheet = new Sheet("", box.Width, box.Height, marksFor(box));
            context.Custom(new Painting(new Rect(Bounds.Size), sheet, scale, halo));
        }
    }

    private sealed record Painting(Rect Bounds, Sheet Sheet, double Scale, int Halo) : ICustomDrawOperation
    {
        /// <summary>
        /// The marks are painted in memory first. On the graphics card each kind of mark needs a shader, and
        /// compiling those would delay the start.
        /// </summary>
        public void Render(ImmediateDrawingContext context)
        {
            using var lease = context.TryGetFeature<ISkiaSharpApiLeaseFeature>()!.Lease();
            var density = lease.SkCanvas.TotalMatrix.ScaleX;
            var pixels = new SKImageInfo((int)(Bounds.Width * density), (int)(Bounds.Height * density));
            using var surface = SKSurface.Create(pixels);
            MarkPainter.Paint(surface.Canvas, Sheet, Scale * density, Halo);
            using var picture = surface.Snapshot();
            using var paint = new SKPaint { Color = SKColors.Black.WithAlpha((byte)(255 * lease.CurrentOpacity)) };
            lease.SkCanvas.DrawImage(picture, new SKRect(0, 0, pixels.Width / density, pixels.Height / density), paint);
        }

        public bool HitTest(Point p) => false;

        public bool Equals(ICustomDrawOperation? other) => ReferenceEquals(this, other);

        public void Dispose()
        {
            // It holds nothing between paintings.
        }
    }
}
