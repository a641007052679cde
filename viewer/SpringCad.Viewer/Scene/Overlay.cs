using SpringCad.Maths;
using SpringCad.Sheets;

namespace SpringCad.Viewer.Scene;

/// <summary>The lines and text over the 3D view, in pixels: the scale, the axes, the stress legend and the dimensions.</summary>
internal static class Overlay
{
    public const double TextSize = 13, Margin = 16;

    public static readonly Pen Ink = new("OVERLAY", 0xEEF2F7, 1.1);
    public static readonly Pen Faint = new("OVERLAY", 0xA9B4C2, 1);

    public static List<Mark> Of(Frame frame) =>
    [
        .. frame.Look.HasDimensions ? new DimensionOverlay(frame).Marks() : [],
        .. ScaleBar(frame),
        .. Axes(frame.Camera),
        .. frame.Look.HasStress ? Legend(frame) : [],
    ];

    /// <summary>For a picture that stands alone, with no window to say what it is.</summary>
    public static Mark[] Caption(Frame frame)
    {
        var (report, top) = (frame.Model.Report, frame.Camera.Size.Y - Margin);
        var ink = Ink with { Colour = report.Status switch { Status.Pass => 0x7BE0A0, Status.Warn => 0xFFD166, _ => 0xFF8A80 } };
        var width = frame.Camera.Size.X - 2 * Margin;
        return
        [
            new Label(ink, Lettering.Wrap(Input.Spelling.Printable(report.Verdict), width / 19).First(), new Point(Margin, top - 14), 19),
            new Label(Faint, report.Description, new Point(Margin, top - 36), TextSize),
        ];
    }

    private static Mark[] ScaleBar(Frame frame)
    {
        Point start = new(Margin, Margin), end = start + new Point(frame.GridStep / frame.Camera.Scale, 0), tick = new(0, 6);
        var text = $"{frame.Model.Report.Spring.Winding.Display.Length(frame.GridStep)} grid";
        return [new Polyline(Faint, start + tick, start, end, end + tick), new Label(Faint, text, end + new Point(8, 0), TextSize - 1)];
    }

    private static IEnumerable<Mark> Axes(Camera camera)
    {
        var origin = new Point(Margin + 28, Margin + 56);
        foreach (var (name, axis, colour) in new[] { ("X", Vec3.UnitX, 0xFF8A80), ("Y", Vec3.UnitY, 0x7BE0A0),
            ("Z", Vec3.UnitZ, 0x82B8FF) })
        {
            var (pen, way) = (Ink with { Colour = colour, Width = 1.5 }, new Point(axis.Dot(camera.Right), axis.Dot(camera.Up)));
            if (way.Length > 0.2)
            {
                yield return new Polyline(pen, origin, origin + 22 * way);
                yield return new Label(pen, name, origin + (22 + 8 / way.Length) * way - new Point(0, 4), TextSize - 2, Anchor.Middle);
            }
        }
    }

    private static IEnumerable<Mark> Legend(Frame frame)
    {
        const int Bands = 40;
        const double Height = 140, Width = 12;
        var (report, corner) = (frame.Model.Report, new Point(frame.Camera.Size.X - Margin - Width, Margin + 2));
        for (var band = 0; band < Bands; band++)
        {
            yield return Swatch(Height * band / Bands, Height / Bands + 1, Colour((band + 0.5) / Bands));
        }

        yield return Swatch(Height + 10, Width, Frame.OverstressColour);
        yield return Beside(Height + 16, "over");
        for (var percent = 0; percent <= 100; percent += 25)
        {
            yield return Beside(Height * percent / 100 - percent / 25.0 + 2, report.Spring.Winding.Display.Percent(percent / 100.0));
        }

        string[] title =
        [
            "Stress / allowable",
            report.Places is [var only]
                ? $"100 % is {report.Spring.Winding.Display.Stress(only.Stress.Allowable)}"
                : "each part against its own",
        ];
        foreach (var (line, text) in title.Index())
        {
            yield return new Label(Ink, text, corner + new Point(Width, Height + 47 - 15 * line), TextSize - 1, Anchor.End);
        }

        Area Swatch(double bottom, double height, int colour) =>
            new(Ink with { Colour = colour }, new Box(corner.X, corner.Y + bottom, corner.X + Width, corner.Y + bottom + height).Corners);

        Label Beside(double height, string text) => new(Ink, text, corner + new Point(-6, height - 4), TextSize - 1, Anchor.End);
    }

    private static int Colour(double share)
    {
        var place = share * (Frame.StressColours.Length - 1);
        var (low, high) = (Frame.StressColours[(int)place], Frame.StressColours[(int)place + 1]);
        return Enumerable.Range(0, 3).Sum(i => (int)double.Lerp((low >> (8 * i)) & 0xFF, (high >> (8 * i)) & 0xFF, place % 1) << (8 * i));
    }
}
