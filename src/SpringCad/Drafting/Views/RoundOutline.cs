using SpringCad.Core.Maths;
using SpringCad.Geometry.Paths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Drafting.Views;

/// <summary>
/// The line of sight grazes a round tube where the surface normal is square to it. So the silhouettes lie one radius to
/// each side of the centreline, along the cross product of the tangent and the line of sight.
/// </summary>
internal sealed class RoundOutline(WirePath path, Projection view, Func<Vec3, bool> shows)
    : WireOutline(path, view, shows)
{
    private readonly RoundSection wire = path.Section.AsRound();

    protected override void TraceStretch(List<PathSpan> stretch)
    {
        var piece = stretch[0].Piece;
        PathFrame[] ends = [piece.At(stretch[0].From), piece.At(stretch[^1].To)];
        foreach (var end in ends.Where(IsEndOn))
        {
            TraceRim(end);
        }

        // A straight piece that is seen end on is nothing but that rim.
        if (piece.Form != TubeForm.Cylinder || !IsEndOn(piece.At(0)))
        {
            var places = Places(stretch);
            Tracer.Trace(t => SilhouetteAt(piece, t, side: 1), places);
            Tracer.Trace(t => SilhouetteAt(piece, t, side: -1), places);
        }
    }

    protected override void TraceTip(PathFrame frame, double? plane, bool isTop)
    {
        TraceRim(frame);
        if (plane is { } height)
        {
            var rise = (height - frame.Centre.Z) / frame.Up.Z;
            var halfWidth = Math.Sqrt(wire.Radius.Squared() - rise.Squared());
            Tracer.Trace(u => frame.Centre + rise * frame.Up + (2 * u - 1) * halfWidth * frame.Side, Evenly(8));
        }
    }

    protected override Vec3 FlatEdgeAt(PathSpan span, double u, int side)
    {
        var flat = span.Flat!;
        var frame = span.At(u);
        var angle = side * span.GroundHalfAngle(u, wire);
        var point = frame.Centre + wire.Radius * frame.Outward(flat.IsTop ? Math.PI - angle : angle);
        return point with { Z = flat.Height };
    }

    private bool IsEndOn(PathFrame frame) => Math.Abs(frame.Tangent.Dot(View.Towards)) > 1 - 1e-9;

    private Vec3 SilhouetteAt(PathPiece piece, double t, int side)
    {
        var frame = FrameInside(piece, t);
        return frame.Centre + side * wire.Radius * TowardsSilhouette(frame);
    }

    private void TraceRim(PathFrame frame) =>
        Tracer.Trace(u => frame.Centre + wire.Radius * frame.Outward(Math.Tau * u), Evenly(48));
}
