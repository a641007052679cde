using System.Diagnostics;
using SkiaSharp;
using SpringCad.Drafting.Marks;

namespace SpringCad.Viewer.Rendering;

/// <summary>Draws a chart, a drawing or an overlay with Skia, in the font that its text was measured in.</summary>
internal static class MarkPainter
{
    private static readonly Lazy<SKTypeface> Sans = new(() =>
        SKTypeface.FromStream(typeof(Spring).Assembly.GetManifestResourceStream("sans.ttf")!)
    );

    /// <param name="canvas">The canvas, whose Y runs downwards.</param>
    /// <param name="sheet">The marks, whose Y runs upwards.</param>
    /// <param name="scale">The number of pixels in one of the sheet's units.</param>
    /// <param name="halo">The colour round text, as 0xRRGGBB, which keeps it legible over a line.</param>
    public static void Paint(SKCanvas canvas, Sheet sheet, double scale, int halo)
    {
        foreach (var mark in sheet.Marks.SelectMany(Simple))
        {
            using var paint = new SKPaint
            {
                IsAntialias = true,
                Color = new SKColor(0xFF000000 | (uint)mark.Pen.Colour),
            };
            switch (mark)
            {
                case Polyline line:
                    Stroke(canvas, Outline(line.Points, line.IsClosed), paint, line.Pen, scale);
                    break;
                case Area area:
                    using (var outline = Outline(area.Points, isClosed: true))
                    {
                        canvas.DrawPath(outline, paint);
                    }

                    break;
                case Dot dot:
                    canvas.DrawCircle(OnCanvas(dot.Centre), (float)(scale * dot.Radius), paint);
                    break;
                case Label label:
                    Write(canvas, label, OnCanvas(label.At), paint, scale, halo);
                    break;
                default:
                    throw new UnreachableException();
            }
        }

        SKPoint OnCanvas(Point point) => new((float)(scale * point.X), (float)(scale * (sheet.Height - point.Y)));

        SKPath Outline(Point[] points, bool isClosed)
        {
            var path = new SKPath();
            path.AddPoly(Array.ConvertAll(points, OnCanvas), isClosed);
            return path;
        }
    }

    /// <summary>Takes a drawing's dimensions and hatching apart, and turns its arcs into lines.</summary>
    private static IEnumerable<Mark> Simple(Mark mark) =>
        mark switch
        {
            CompoundMark compound => compound.Parts.SelectMany(Simple),
            CircularArc arc =>
            [
                new Polyline(
                    arc.Pen,
                    [.. Enumerable.Range(0, 91).Select(i => arc.At(double.Lerp(arc.From, arc.To, i / 90.0)))]
                ),
            ],
            _ => [mark],
        };

    private static void Stroke(SKCanvas canvas, SKPath outline, SKPaint paint, Pen pen, double scale)
    {
        using var path = outline;
        using var dashes =
            pen.Dashes.Length == 0
                ? null
                : SKPathEffect.CreateDash([.. pen.Dashes.Select(dash => (float)(scale * dash))], 0);
        paint.IsStroke = true;
        paint.StrokeWidth = (float)Math.Max(1, scale * pen.Width);
        paint.PathEffect = dashes;
        canvas.DrawPath(path, paint);
    }

    private static void Write(SKCanvas canvas, Label label, SKPoint at, SKPaint paint, double scale, int halo)
    {
        using var font = new SKFont(Sans.Value, (float)(scale * label.Size)) { Subpixel = true, LinearMetrics = true };

        // Text in another script is set in one of the machine's own fonts.
        var missing = label.Text.EnumerateRunes().FirstOrDefault(rune => !font.ContainsGlyph(rune.Value));
        if (missing != default)
        {
            font.Typeface = SKFontManager.Default.MatchCharacter(missing.Value) ?? Sans.Value;
        }

        canvas.Save();
        canvas.RotateDegrees((float)-label.Degrees, at.X, at.Y);
        var align = label.Anchor switch
        {
            Anchor.Start => SKTextAlign.Left,
            Anchor.Middle => SKTextAlign.Center,
            _ => SKTextAlign.Right,
        };
        using var outline = new SKPaint
        {
            IsAntialias = true,
            IsStroke = true,
            StrokeWidth = font.Size / 4,
            StrokeJoin = SKStrokeJoin.Round,
            Color = new SKColor(0xD0000000 | (uint)halo),
        };
        canvas.DrawText(label.Text, at, align, font, outline);
        canvas.DrawText(label.Text, at, align, font, paint);
        canvas.Restore();
    }
}
