using SpringCad.Core.Maths;
using SpringCad.Drafting.Marks;
using SpringCad.Geometry.Paths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Drafting.Views;

/// <summary>How a wire is best shown.</summary>
/// <param name="SideAzimuth">The direction of the side view in degrees, or null for that of the section.</param>
/// <param name="ShowsEveryTurn">Whether a long body is drawn whole, and not with a break.</param>
/// <param name="IsTapered">Whether turns show behind the first one in the end view.</param>
internal sealed record ViewStyle(double? SideAzimuth, bool ShowsEveryTurn = false, bool IsTapered = false);

/// <summary>
/// The views of a wire at true size, with hidden lines removed. The axis is along X, or at the origin.
/// </summary>
internal sealed class WireViews
{
    private const int FaceSteps = 20;

    private readonly double outerDiameter;
    private readonly double wireRadius;
    private readonly bool isTapered;
    private readonly Lazy<List<Mark>> side;

    public WireViews(WirePath path, double outerDiameter, ViewStyle style, double longSpring)
    {
        this.outerDiameter = outerDiameter;
        wireRadius = path.Section.BoundingRadius;
        isTapered = style.IsTapered;
        Path = path;
        Break = style.ShowsEveryTurn ? Break.None : Break.For(path, outerDiameter, longSpring);
        SideProjection = style.SideAzimuth is { } azimuth ? Projection.Side(azimuth) : SectionProjection;
        side = new(() => [.. Trace(path, SideProjection, cuts: []), .. BreakLines]);
    }

    public WirePath Path { get; }

    public Break Break { get; }

    public Projection SideProjection { get; }

    /// <summary>The side view is traced once, for both the drawing and the report.</summary>
    public List<Mark> Side => side.Value;

    private IEnumerable<Mark> BreakLines => Break.Lines(0.56 * outerDiameter);

    /// <summary>The section goes through the axis, as far as it can be from both ends of the coil.</summary>
    private Projection SectionProjection
    {
        get
        {
            var first = Azimuth(Path.Coil.At(0).Centre);
            var last = Azimuth(Path.Coil.At(1).Centre);
            return Projection.Side(first + Math.IEEERemainder(last - first + 1e-6, 180) / 2 + 90);
        }
    }

    /// <summary>
    /// Traces the view from the left. On a cylinder the first turn hides the rest, which are left out.
    /// </summary>
    public List<Mark> End()
    {
        var view = SideProjection.End;
        var spans = PathSpans.Of(Path);
        var occluder = Occluder.Of(Path, spans.Where(span => IsWithin(span, turns: 1.5)), view, Grinding(Path));
        return WireOutline.Of(Path, view, occluder.Shows).Trace(spans.Where(span => IsWithin(span, turns: 1)));

        bool IsWithin(PathSpan span, double turns) =>
            isTapered || !span.Piece.IsCoil || span.From * span.Piece.Turns < turns;
    }

    /// <summary>Traces the far half of the coil, and the faces where the plane cuts its wire.</summary>
    /// <returns>The marks, and the centres of those faces from left to right.</returns>
    public (List<Mark> Marks, Point[] Cuts) Section(double hatchSpacing)
    {
        var body = Path with { Pieces = [Path.Coil] };
        var view = SectionProjection;
        var marks = Trace(body, view, [new HalfSpace(view.Towards, 0)]);
        List<Point> centres = [];
        foreach (var frame in ShownSpans(body).SelectMany(span => Crossings(span, view)))
        {
            var centre = view.Of(frame.Centre);
            var (low, high) = ShownRange(centre.X);
            var face = Path.Section is RectangularSection rectangle
                ? RectangularFace(rectangle, frame, centre, low, high)
                : RoundFace(frame, centre, low, high);
            if (face.Length <= 2)
            {
                continue;
            }

            marks.Add(Break.Closed(new Hatch(face, hatchSpacing)));
            marks.Add(Break.Closed(new Polyline(Pen.Outline, face) { IsClosed = true }));
            if (centre.X > low && centre.X < high)
            {
                centres.Add(centre with { X = Break.X(centre.X) });
            }
        }

        return ([.. marks, .. BreakLines], [.. centres]);
    }

    private static double Azimuth(Vec3 direction) => new Point(direction.X, direction.Y).Degrees;

    private static HalfSpace[] Grinding(WirePath path)
    {
        List<HalfSpace> kept = [];
        if (path.Grinding.Bottom is { } bottom)
        {
            kept.Add(new(-Vec3.UnitZ, -bottom));
        }

        if (path.Grinding.Top is { } top)
        {
            kept.Add(new(Vec3.UnitZ, top));
        }

        return [.. kept];
    }

    /// <summary>A span may pass through the plane twice, so each half of it is tried.</summary>
    private static IEnumerable<PathFrame> Crossings(PathSpan span, Projection view)
    {
        return new[] { 0, 0.5 }
            .Where(u => IsNear(u) != IsNear(u + 0.5))
            .Select(u => span.At(Numerics.Bisect(u, u + 0.5, other => IsNear(other) == IsNear(u), halvings: 30)));

        bool IsNear(double u) => span.At(u).Centre.Dot(view.Towards) > 1e-9;
    }

    private static Point[] RectangularFace(
        RectangularSection wire,
        PathFrame frame,
        Point centre,
        double low,
        double high
    )
    {
        var cos = frame.Up.Z;
        var outline = wire.Outline(FaceSteps / 2, (low - centre.X) * cos, (high - centre.X) * cos);
        return Array.ConvertAll(outline, point => centre + new Point(point.Y / cos, point.X));
    }

    private List<PathSpan> ShownSpans(WirePath shown) =>
        PathSpans.Of(shown).FindAll(span => Break.Touches(span, wireRadius));

    /// <summary>Gives the stretch of the axis round a place that is neither ground away nor in the break.</summary>
    private (double Low, double High) ShownRange(double x)
    {
        var bottom = Path.Grinding.Bottom ?? double.MinValue;
        var top = Path.Grinding.Top ?? double.MaxValue;
        return x < Break.From + wireRadius ? (bottom, Math.Min(Break.From, top)) : (Break.To, top);
    }

    private List<Mark> Trace(WirePath shown, Projection view, HalfSpace[] cuts)
    {
        var spans = ShownSpans(shown);
        var occluder = Occluder.Of(shown, spans, view, [.. Grinding(shown), .. cuts]);
        var outline = WireOutline.Of(shown, view, point => Break.Shows(point.Z) && occluder.Shows(point));
        return outline.Trace(spans).ConvertAll(Break.Closed);
    }

    /// <summary>
    /// The wire leans through the plane, so the face is an ellipse that is a little longer than wide.
    /// </summary>
    private Point[] RoundFace(PathFrame frame, Point centre, double low, double high)
    {
        var halfLength = wireRadius / frame.Up.Z;
        var from = Math.Acos(Math.Clamp((high - centre.X) / halfLength, -1, 1));
        var to = Math.Acos(Math.Clamp((low - centre.X) / halfLength, -1, 1));
        if (to - from < 0.1)
        {
            return [];
        }

        var upper = Enumerable
            .Range(0, FaceSteps + 1)
            .Select(i => double.Lerp(from, to, i / (double)FaceSteps))
            .ToList();
        var lower = upper.Where(angle => angle is > 0 and < Math.PI).Select(angle => -angle).Reverse();
        return [.. upper.Concat(lower).Select(PointAt)];

        Point PointAt(double angle) => centre + new Point(halfLength * Math.Cos(angle), wireRadius * Math.Sin(angle));
    }
}
