using SpringCad.Core.Maths;
using SpringCad.Geometry.Paths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Drafting.Views;

/// <summary>
/// A sharp corner is drawn all along the wire, and a rounded one only where the line of sight grazes it. The walls are
/// grazed along an upright line, where the wire turns away from the eye.
/// </summary>
internal sealed class RectangularOutline(
    WirePath path,
    RectangularSection wire,
    Projection view,
    Func<Vec3, bool> shows
) : WireOutline(path, view, shows)
{
    private const int StepsInCorner = 8;

    private bool IsAlongAxis => Math.Abs(View.Towards.Z) > 0.5;

    protected override void TraceStretch(List<PathSpan> stretch)
    {
        var (piece, places) = (stretch[0].Piece, Places(stretch));
        foreach (var side in (ReadOnlySpan<int>)[1, -1])
        {
            if (IsAlongAxis)
            {
                // The far edge of a wall is the last that grinding takes.
                var edge = new SectionPoint(side * wire.Width / 2, -View.Towards.Z * wire.CoreHeight / 2);
                Tracer.Trace(t => RectangularSection.Upright(piece.At(t), edge), places);
            }
            else
            {
                TraceCorner(piece, new SectionPoint(side, -1), places);
                TraceCorner(piece, new SectionPoint(side, 1), places);
            }
        }

        if (piece.IsCoil && !IsAlongAxis)
        {
            TraceWalls(piece, places);
        }
    }

    protected override void TraceTip(PathFrame frame, double? plane, bool isTop)
    {
        var level = plane is { } height ? new Flat(height, isTop, RunOut: double.NaN).LevelAt(frame) : (double?)null;
        var (lowest, highest) = isTop ? (-wire.Height, level ?? wire.Height) : (level ?? -wire.Height, wire.Height);
        var rim = Array.ConvertAll(wire.Outline(StepsInCorner, lowest, highest), point =>
            RectangularSection.Upright(frame, point)
        );

        // Along the axis, all that shows of a tip is one line across it.
        if (IsAlongAxis)
        {
            var (nearest, across) = (
                rim.MaxBy(View.Towards.Dot).Z,
                rim.Max(point => frame.Side.Dot(point - frame.Centre)) * frame.Side
            );
            TraceLine((frame.Centre - across) with { Z = nearest }, (frame.Centre + across) with { Z = nearest });
            return;
        }

        double[] places = [.. Evenly(4 * rim.Length).Select(share => share * rim.Length)];
        Tracer.Trace(AroundRim, places);

        Vec3? AroundRim(double place)
        {
            var (from, to) = (rim[(int)place % rim.Length], rim[((int)place + 1) % rim.Length]);
            return from + place % 1 * (to - from);
        }
    }

    protected override Vec3 FlatEdgeAt(PathSpan span, double u, int side)
    {
        var frame = span.At(u);
        var halfWidth = wire.HalfWidthAt(span.Flat!.LevelAt(frame));
        return (frame.Centre + side * halfWidth * frame.Side) with { Z = span.Flat.Height };
    }

    /// <param name="piece">The piece.</param>
    /// <param name="quadrant">The signs of the corner's place in the section.</param>
    /// <param name="places">Where to sample it.</param>
    private void TraceCorner(PathPiece piece, SectionPoint quadrant, double[] places)
    {
        var centre = wire.CentreOf(quadrant);
        if (wire.CornerRadius == 0)
        {
            Tracer.Trace(t => RectangularSection.Upright(piece.At(t), centre), places);
            return;
        }

        Tracer.Trace(Silhouette, places);

        Vec3? Silhouette(double t)
        {
            // The corner's own line is steeper than the centreline inside the coil, and less steep outside it.
            var step = 1e-5 / Math.Max(1, piece.Turns);
            var (frame, ahead) = (piece.At(Math.Min(t, 1 - step)), piece.At(Math.Min(t, 1 - step) + step));
            var along = RectangularSection.Upright(ahead, centre) - RectangularSection.Upright(frame, centre);
            var normal = along.Cross(View.Towards);
            var (x, y) = (quadrant.X * normal.Dot(frame.Side), quadrant.Y * normal.Z / frame.Up.Z);
            var size = double.Hypot(x, y);
            if (x * y < -1e-6 * size * size)
            {
                return null;
            }

            var (outX, outY) = (quadrant.X * Math.Abs(x) / size, quadrant.Y * Math.Abs(y) / size);
            var point = new SectionPoint(centre.X + wire.CornerRadius * outX, centre.Y + wire.CornerRadius * outY);
            return RectangularSection.Upright(frame, point);
        }
    }

    private void TraceWalls(PathPiece coil, double[] places)
    {
        foreach (var (from, to) in places.Zip(places.Skip(1)))
        {
            if (Facing(from) > 0 != Facing(to) > 0)
            {
                TraceWallsAt(coil.At(Numerics.Bisect(from, to, t => Facing(t) > 0 == Facing(from) > 0, halvings: 20)));
            }
        }

        // A leg may leave the coil straight along the line of sight.
        foreach (var end in new[] { places[0], places[^1] }.Where(t => Math.Abs(Facing(t)) < 1e-9))
        {
            TraceWallsAt(coil.At(end));
        }

        double Facing(double t) => coil.At(t).Side.Dot(View.Towards);
    }

    private void TraceWallsAt(PathFrame frame)
    {
        foreach (var x in (ReadOnlySpan<double>)[wire.Width / 2, -wire.Width / 2])
        {
            var bottom = RectangularSection.Upright(frame, new SectionPoint(x, -wire.CoreHeight / 2));
            TraceLine(bottom, RectangularSection.Upright(frame, new SectionPoint(x, wire.CoreHeight / 2)));
        }
    }
}
