using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;
using Avalonia.Rendering.SceneGraph;
using Avalonia.Skia;
using SpringCad.Sheets;
using SpringCad.Viewer.Rendering;
using Point = Avalonia.Point;

namespace SpringCad.Viewer.Windows;

/// <summary>Marks that are laid out afresh for the room that they have.</summary>
/// <param name="scale">Pixels to one of their units.</param>
/// <param name="marksFor">Lays them out in a box.</param>
internal sealed class SheetView(double scale, Func<Box, IReadOnlyList<Mark>> marksFor) : Control
{
    public override void Render(DrawingContext context)
    {
        var box = new Box(0, 0, Bounds.Width / scale, Bounds.Height / scale);
        if (box is { Width: > 30, Height: > 30 })
        {
            context.Custom(new Painting(new Rect(Bounds.Size), new Sheet("", box.Width, box.Height, marksFor(box)), scale));
        }
    }

    private sealed record Painting(Rect Bounds, Sheet Sheet, double Scale) : ICustomDrawOperation
    {
        public void Render(ImmediateDrawingContext context)
        {
            using var lease = context.TryGetFeature<ISkiaSharpApiLeaseFeature>()?.Lease();
            if (lease is not null)
            {
                MarkPainter.Paint(lease.SkCanvas, Sheet, Scale, lease.CurrentOpacity);
            }
        }

        public bool HitTest(Point p) => false;

        public bool Equals(ICustomDrawOperation? other) => ReferenceEquals(this, other);

        public void Dispose()
        {
            // It holds nothing between paintings.
        }
    }
}
