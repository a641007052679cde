using SpringCad.Core.Maths;
using SpringCad.Drafting.Marks;
using SpringCad.Geometry.Paths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Drafting.Views;

/// <summary>
/// Traces what can be seen of the wire: its silhouettes, its edges, its tips and the edges of its flats.
/// </summary>
/// <remarks>These are found from the path itself, and no mesh is made.</remarks>
internal abstract class WireOutline(WirePath path, Projection view, Func<Vec3, bool> shows)
{
    /// <summary>On a straight line, the tests for being hidden are about this many wire radii apart.</summary>
    private const double StraightStep = 0.5;

    /// <summary>A stroke may be this many wire radii from the curve that it draws.</summary>
    private const double StrokeTolerance = 0.004;

    protected Projection View => view;

    protected CurveTracer Tracer { get; } = new(view, shows, StrokeTolerance * path.Section.HalfThickness);

    public static WireOutline Of(WirePath path, Projection view, Func<Vec3, bool> shows) =>
        path.Section is RectangularSection rectangle
            ? new RectangularOutline(path, rectangle, view, shows)
            : new RoundOutline(path, view, shows);

    public List<Mark> Trace(IEnumerable<PathSpan> spans)
    {
        foreach (var stretch in Stretches(spans))
        {
            TraceStretch(stretch);
            foreach (var span in stretch.Where(span => span.Flat is not null))
            {
                TraceFlatEdges(span);
            }
        }

        TraceTip(path.Start, path.Grinding.Bottom, isTop: false);
        TraceTip(path.End, path.Grinding.Top, isTop: true);
        return Tracer.Marks;
    }

    protected static double[] Evenly(int steps) => [.. Enumerable.Range(0, steps + 1).Select(i => i / (double)steps)];

    /// <summary>Stays just inside a piece, as its end may head straight at the eye and have no silhouette.</summary>
    protected static PathFrame FrameInside(PathPiece piece, double t) => piece.At(Math.Clamp(t, 1e-7, 1 - 1e-7));

    protected abstract void TraceStretch(List<PathSpan> stretch);

    /// <summary>Traces the rim of a tip, and the line where a grinding plane crosses it.</summary>
    protected abstract void TraceTip(PathFrame frame, double? plane, bool isTop);

    protected abstract Vec3 FlatEdgeAt(PathSpan span, double u, int side);

    protected Vec3 TowardsSilhouette(PathFrame frame) => frame.Tangent.Cross(view.Towards).Unit;

    protected void TraceLine(Vec3 from, Vec3 to) => Tracer.Trace(u => from + u * (to - from), Evenly(8));

    protected double[] Places(List<PathSpan> stretch) => [stretch[0].From, .. stretch.SelectMany(Places)];

    /// <summary>Groups the spans that follow each other on one piece, so that their outlines are unbroken.</summary>
    private static List<List<PathSpan>> Stretches(IEnumerable<PathSpan> spans)
    {
        List<List<PathSpan>> stretches = [];
        PathSpan? last = null;
        foreach (var span in spans)
        {
            if (last is null || last.Piece != span.Piece || Math.Abs(last.To - span.From) > Numerics.Slack)
            {
                stretches.Add([]);
            }

            stretches[^1].Add(span);
            last = span;
        }

        return stretches;
    }

    /// <summary>
    /// Chooses where to sample a span. The silhouette swings round the wire where that heads at the eye, so steps are
    /// halved until it swings little in each.
    /// </summary>
    private List<double> Places(PathSpan span)
    {
        const double CosineOfWidestSwing = 0.99;
        var steps =
            span.Piece.Form == TubeForm.Cylinder
                ? (int)Math.Clamp(span.Piece.Length / (StraightStep * path.Section.HalfThickness), 2, 2000)
                : Occluder.Steps(span, path.Section);
        List<double> places = [];
        var last = span.From;
        var lastOutward = TowardsSilhouette(FrameInside(span.Piece, last));
        for (var step = 1; step <= steps; step++)
        {
            StepTo(
                double.Lerp(span.From, span.To, step / (double)steps),
                halvings: path.Section.CornerRadius > 0 ? 12 : 0
            );
        }

        return places;

        void StepTo(double t, int halvings)
        {
            var outward = TowardsSilhouette(FrameInside(span.Piece, t));
            if (halvings > 0 && outward.Dot(lastOutward) < CosineOfWidestSwing)
            {
                StepTo((last + t) / 2, halvings - 1);
                StepTo(t, halvings - 1);
                return;
            }

            places.Add(t);
            last = t;
            lastOutward = outward;
        }
    }

    private void TraceFlatEdges(PathSpan span)
    {
        // The steps are closest at the ends, where a flat runs out in a parabola.
        var steps = 2 * Occluder.Steps(span, path.Section);
        var places = Array.ConvertAll(Evenly(steps), share => (1 - double.CosPi(share)) / 2);
        Tracer.Trace(u => FlatEdgeAt(span, u, side: 1), places);
        Tracer.Trace(u => FlatEdgeAt(span, u, side: -1), places);

        // On a flat face, it runs out in a line.
        if (path.Section.CoreWidth > 0 && span.RunOut is 0 or 1)
        {
            TraceLine(FlatEdgeAt(span, span.RunOut, side: 1), FlatEdgeAt(span, span.RunOut, side: -1));
        }
    }
}
