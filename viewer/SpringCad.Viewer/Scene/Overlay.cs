using SpringCad.Checks;
using SpringCad.Core.Maths;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Drafting.Marks;
using SpringCad.Viewer.Wording;

namespace SpringCad.Viewer.Scene;

/// <summary>
/// The lines and text over the 3D view, in pixels: the scale, the axes, the stress legend, the dimensions and the
/// contacts.
/// </summary>
internal static class Overlay
{
    public const double TextSize = 13;
    public const double Margin = 16;

    /// <summary>This colour is drawn round each label, so that the label can be read over the wire.</summary>
    public const int Halo = 0x262C36;

    private const double ScaleWidth = 170;
    private const double OverWidth = 26;

    private const int Red = 0xFF8A80;
    private const int Amber = 0xFFD166;
    private const int Green = 0x7BE0A0;
    private const int Blue = 0x82B8FF;

    public static readonly Pen Ink = new("OVERLAY", 0xEEF2F7, 1.1);
    public static readonly Pen Faint = new("OVERLAY", 0xA9B4C2, 1);

    public static List<Mark> Of(Frame frame)
    {
        List<Mark> marks = [];
        if (frame.Look.HasContacts && frame.Model.Point is { } point)
        {
            marks.AddRange(new ContactOverlay(frame, point).Marks());
        }

        if (frame.Model.Lineup is { } lineup)
        {
            marks.AddRange(lineup.Labels(frame.Camera));
        }
        else if (frame.Look.HasDimensions && !frame.Model.IsMode)
        {
            marks.AddRange(new DimensionOverlay(frame).Marks());
        }

        marks.AddRange(ScaleBar(frame));
        marks.AddRange(Axes(frame.Camera));
        if (frame.ShowsStress)
        {
            marks.AddRange(Legend(frame));
        }

        return marks;
    }

    /// <summary>Titles a picture that stands alone, with no window to say what it is.</summary>
    /// <param name="frame">The picture.</param>
    /// <param name="status">What its simulation came to, if it has one.</param>
    public static Mark[] Caption(Frame frame, SimulationStatus? status)
    {
        const double VerdictSize = 19;
        var analysis = frame.Model.Whole;
        var top = frame.Camera.Size.Y - Margin;
        var width = frame.Camera.Size.X - 2 * Margin;
        var verdict = Lettering
            .Wrap(Spelling.Printable($"{analysis.Name} {CheckWords.Outcome(analysis)}"), width / VerdictSize)
            .First();
        var verdictPen = Ink with { Colour = StatusColour(analysis) };
        List<Mark> lines =
        [
            new Label(verdictPen, verdict, new Point(Margin, top - 14), VerdictSize),
            new Label(Faint, Labels.Worded(analysis.Description), new Point(Margin, top - 36), TextSize),
            new Label(Faint, PoseInWords(frame.Model), new Point(Margin, top - 55), TextSize),
        ];
        if (status is not null)
        {
            var pen = status.IsWarning ? Ink with { Colour = Amber } : Faint;
            var drop = analysis.Pose == Pose.Free ? 55 : 74;
            lines.Add(new Label(pen, status.Text, new Point(Margin, top - drop), TextSize));
        }

        return [.. lines];
    }

    /// <summary>The corner of the view that the stress legend takes.</summary>
    public static Box LegendRoom(Camera camera) =>
        new(camera.Size.X - Margin - ScaleWidth - 2 * OverWidth, 0, camera.Size.X, Margin + 36);

    private static int StatusColour(Verification analysis) =>
        analysis.Status switch
        {
            Status.Pass => Green,
            Status.Warn => Amber,
            _ => Red,
        };

    private static string PoseInWords(SpringModel model)
    {
        var pose = model.Whole.Pose;
        if (pose == Pose.Free)
        {
            return "";
        }

        var readings = model is { Simulated: { } simulated, Point: { } point }
            ? simulated.Readings(point)
            : LoadRange.Of(model.Whole).Readings(model.Travel);
        var phrases = readings.Select(reading => $"{reading.Label} {reading.Text}");
        return $"Posed at {pose.Word()}. {string.Join("; ", phrases)}";
    }

    private static Mark[] ScaleBar(Frame frame)
    {
        var start = new Point(Margin, Margin);
        var end = start + new Point(frame.GridStep / frame.Camera.Scale, 0);
        var tick = new Point(0, 6);
        return
        [
            new Polyline(Faint, start + tick, start, end, end + tick),
            new Label(Faint, $"{frame.Show.Length(frame.GridStep)} grid", end + new Point(8, 0), TextSize - 1),
        ];
    }

    private static Mark[] Axes(Camera camera) =>
        [
            .. Axis(camera, "X", Vec3.UnitX, Red),
            .. Axis(camera, "Y", Vec3.UnitY, Green),
            .. Axis(camera, "Z", Vec3.UnitZ, Blue),
        ];

    private static Mark[] Axis(Camera camera, string name, Vec3 axis, int colour)
    {
        const double Length = 22;
        const double LabelGap = 8;

        // An axis that points nearly at the eye is left out, because its label would cover the others.
        var onScreen = new Point(axis.Dot(camera.Right), axis.Dot(camera.Up));
        if (onScreen.Length <= 0.2)
        {
            return [];
        }

        var pen = Ink with { Colour = colour, Width = 1.5 };
        var origin = new Point(Margin + 28, Margin + 56);
        var labelCentre = origin + (Length + LabelGap / onScreen.Length) * onScreen;
        var baseline = labelCentre - new Point(0, 4);
        return
        [
            new Polyline(pen, origin, origin + Length * onScreen),
            new Label(pen, name, baseline, TextSize - 2, Anchor.Middle),
        ];
    }

    /// <summary>Draws the stress scale along the bottom, in the room that a fit leaves under the spring.</summary>
    private static IEnumerable<Mark> Legend(Frame frame)
    {
        const int Bands = 40;
        var corner = new Point(LegendRoom(frame.Camera).Left, Margin + 10);

        // Each band overlaps the next by a pixel, so that no seam shows between them.
        for (var band = 0; band < Bands; band++)
        {
            var colour = StressColour((band + 0.5) / Bands);
            yield return Swatch(left: ScaleWidth * band / Bands, width: ScaleWidth / Bands + 1, colour);
        }

        yield return Swatch(left: ScaleWidth + OverWidth, width: OverWidth, Frame.OverstressColour);
        yield return LabelBelow(0, Display.Percent(0));
        yield return LabelBelow(ScaleWidth / 2, Display.Percent(0.5));
        yield return LabelBelow(ScaleWidth, Display.Percent(1));
        yield return LabelBelow(ScaleWidth + 1.5 * OverWidth, "over");
        yield return new Label(Ink, LegendTitle(frame.Model), corner + new Point(0, 15), TextSize - 1);

        Area Swatch(double left, double width, int colour)
        {
            var pen = Ink with { Colour = colour };
            var box = new Box(corner.X + left, corner.Y, corner.X + left + width, corner.Y + 9);
            return new Area(pen, box.Corners);
        }

        Label LabelBelow(double x, string text) =>
            new(Ink, text, corner + new Point(x, -14), TextSize - 1, Anchor.Middle);
    }

    private static string LegendTitle(SpringModel model)
    {
        if (model.Set is not null)
        {
            return "Stress, of each spring's allowable";
        }

        var response = model.Analysis.Response;
        var name = model.Simulated is null ? "Stress" : "Simulated stress";
        var allowable = model.Simulated?.CoilAllowable ?? response.Body.Allowable;
        return response.Places.Count == 1
            ? $"{name}, of {response.Show.Stress(allowable)} allowed"
            : $"{name}, of each part's allowable";
    }

    /// <summary>Blends the two colours of the scale that are on either side of a share of the allowable.</summary>
    private static int StressColour(double share)
    {
        var place = share * (Frame.StressColours.Length - 1);
        var low = Frame.StressColours[(int)place];
        var high = Frame.StressColours[(int)place + 1];
        return Channel(shift: 16) + Channel(shift: 8) + Channel(shift: 0);

        int Channel(int shift)
        {
            var level = (int)double.Lerp((low >> shift) & 0xFF, (high >> shift) & 0xFF, place % 1);
            return level << shift;
        }
    }
}
