using SpringCad.Core.Maths;
using SpringCad.Drafting.Marks;
using SpringCad.Geometry.Paths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Drafting.Views;

/// <summary>
/// Rectangular wire is a chain of short wedges, each between two upright sections. The line of sight is clipped to a
/// wedge's ends and walls. What is left is very nearly a straight line across the section, and is tested there.
/// </summary>
internal sealed class RectangularOccluder : Occluder
{
    private readonly List<Wedge> wedges = [];
    private readonly WireSection wire;

    public RectangularOccluder(WireSection wire, IEnumerable<PathSpan> spans, Projection view, HalfSpace[] bounds)
        : base(wire, view, bounds)
    {
        this.wire = wire;
        foreach (var span in spans)
        {
            var steps = Steps(span, wire);
            var from = span.At(0);
            for (var step = 1; step <= steps; step++)
            {
                var to = span.At(step / (double)steps);
                var reach = Math.Max(wire.Width / 2, wire.ReachAlongAxis(Math.Min(from.Up.Z, to.Up.Z)));
                Register(wedges.Count, view.Of(from.Centre), view.Of(to.Centre), reach);
                wedges.Add(new Wedge(from, to, wire, SkinDepth, view));
                from = to;
            }
        }
    }

    protected override bool Hides(int part, Sight sight, Point onSheet)
    {
        var wedge = wedges[part];
        if (!wedge.MayCover(onSheet))
        {
            return false;
        }

        // A tip is in the plane of its wedge's end, and must not hide its own outline.
        var inside = (sight with { Enter = Math.Max(sight.Enter, SkinDepth) })
            .Within(wedge.Start)
            .Within(wedge.End)
            .Within(wedge.NearWall)
            .Within(wedge.FarWall);
        if (inside.Length <= 0 || wedge.IsInEndPlane(sight))
        {
            return false;
        }

        var leave = Math.Min(inside.Leave, wedge.Farthest - sight.Point.Dot(sight.Towards));
        return leave > inside.Enter
            && Crosses(wedge.InSection(inside.At(inside.Enter)), wedge.InSection(inside.At(leave)));
    }

    /// <summary>Tells whether a line between the walls passes through the section, under its skin.</summary>
    private bool Crosses(Point from, Point to)
    {
        var (top, rise) = (wire.Height / 2 - SkinDepth, to.Y - from.Y);
        if (Math.Min(from.Y, to.Y) >= top || Math.Max(from.Y, to.Y) <= -top)
        {
            return false;
        }

        var (start, end) = (Clipped(from), Clipped(to));
        var corner = new Point(Math.CopySign(wire.CoreWidth / 2, start.X), Math.CopySign(wire.CoreHeight / 2, start.Y));
        if (!IsInCorner(start) || !IsInCorner(end))
        {
            return true;
        }

        var along = end - start;
        var share = Math.Clamp((corner - start).Dot(along) / Math.Max(along.Dot(along), double.Epsilon), 0, 1);
        return (start + share * along - corner).Length < wire.CornerRadius - SkinDepth;

        Point Clipped(Point end) =>
            Math.Abs(end.Y) <= top ? end : from + (Math.CopySign(top, end.Y) - from.Y) / rise * (to - from);

        bool IsInCorner(Point point) =>
            Math.CopySign(1, corner.X) * (point.X - corner.X) > 0
            && Math.CopySign(1, corner.Y) * (point.Y - corner.Y) > 0;
    }

    private sealed class Wedge
    {
        private readonly PathFrame from;
        private readonly PathFrame to;
        private readonly double skin;
        private readonly Box onSheet;

        public Wedge(PathFrame from, PathFrame to, WireSection wire, double skin, Projection view)
        {
            (this.from, this.to, this.skin) = (from, to, skin);
            var (backwards, forwards) = (from.Side.Cross(Vec3.UnitZ), Vec3.UnitZ.Cross(to.Side));
            Start = new HalfSpace(backwards, backwards.Dot(from.Centre));
            End = new HalfSpace(forwards, forwards.Dot(to.Centre));

            // The walls are the chords of the true ones.
            var side = (from.Side + to.Side).Unit;
            var (middle, reach) = (side.Dot(from.Centre + to.Centre) / 2, wire.Width / 2 * side.Dot(from.Side) - skin);
            NearWall = new HalfSpace(side, middle + reach);
            FarWall = new HalfSpace(-side, reach - middle);

            Vec3[] corners = [.. Corners(from, wire), .. Corners(to, wire)];
            onSheet = Box.Around(corners.Select(view.Of));
            Farthest = corners.Max(view.Towards.Dot);
        }

        public HalfSpace Start { get; }

        public HalfSpace End { get; }

        public HalfSpace NearWall { get; }

        public HalfSpace FarWall { get; }

        /// <summary>How far towards the eye it reaches.</summary>
        public double Farthest { get; }

        public bool MayCover(Point point) =>
            point.X > onSheet.Left && point.X < onSheet.Right && point.Y > onSheet.Bottom && point.Y < onSheet.Top;

        /// <summary>Tells whether a line of sight starts on one of its ends, and runs along that end.</summary>
        public bool IsInEndPlane(Sight sight) => Grazes(Start, sight) || Grazes(End, sight);

        /// <summary>Gives where a point between its ends lies in the section there.</summary>
        public Point InSection(Vec3 point)
        {
            var (pastStart, toEnd) = (-Start.Beyond(point), -End.Beyond(point));
            var share = pastStart / (pastStart + toEnd);
            var offset = point - from.Centre - share * (to.Centre - from.Centre);
            var side = from.Side + share * (to.Side - from.Side);
            return new Point(offset.Dot(side), offset.Z * double.Lerp(from.Up.Z, to.Up.Z, share));
        }

        private static Vec3[] Corners(PathFrame frame, WireSection wire)
        {
            var (across, up) = (wire.Width / 2 * frame.Side, wire.ReachAlongAxis(frame.Up.Z) * Vec3.UnitZ);
            return
            [
                frame.Centre + across + up,
                frame.Centre + across - up,
                frame.Centre - across + up,
                frame.Centre - across - up,
            ];
        }

        private bool Grazes(HalfSpace end, Sight sight) =>
            Math.Abs(end.Normal.Dot(sight.Towards)) < 1e-9 && Math.Abs(end.Beyond(sight.Point)) < 1e-6 * skin;
    }
}
