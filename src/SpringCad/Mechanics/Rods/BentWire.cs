using SpringCad.Core.Maths;
using SpringCad.Geometry.Paths;

namespace SpringCad.Mechanics.Rods;

/// <summary>
/// The wire of a rod in some pose. Each point is where it is at rest, plus a move that is blended between two nodes. So
/// the wire keeps every detail of its own path, however few nodes there are.
/// </summary>
internal sealed class BentWire(Rod rod, NodePose[] poses)
{
    private readonly double[] places = Array.ConvertAll(rod.Nodes, node => node.Place);

    /// <summary>The length of wire before each piece, and then the whole length.</summary>
    private readonly double[] pieceStarts = PieceStarts(rod.Path);

    /// <summary>What must be added to the second derivative at each end of each element.</summary>
    private (Vec3 AtStart, Vec3 AtEnd)[] Easings => field ??= FindEasings();

    /// <summary>Gives the number of the element that a place on the path lies in.</summary>
    public int ElementAt(double place)
    {
        var found = places.AsSpan().BinarySearch(place);
        return Math.Clamp(found < 0 ? ~found - 1 : found, 0, rod.Elements.Length - 1);
    }

    /// <summary>Gives how the section at a place has turned from rest.</summary>
    public Rotation RotationAt(double place)
    {
        var element = ElementAt(place);
        return Rotation.Between(poses[element].Rotation, poses[element + 1].Rotation, ShareOf(element, place));
    }

    /// <summary>Gives the frame at a place, from the frame that it has at rest. Its Up turns with the wire.</summary>
    public PathFrame FrameAt(double place, PathFrame atRest)
    {
        var element = ElementAt(place);
        var share = ShareOf(element, place);
        var (unbent, bent) = (UnbentCurveOf(element), rod.CurveOf(element, poses));
        var (easing, easingSlope) = EasingAt(element, share);
        var rotation = RotationAt(place);
        var centre = bent.At(share) + easing + rotation * (atRest.Centre - unbent.At(share));
        var restSlope = rod.Elements[element].Length * atRest.Tangent;
        var tangent = (bent.SlopeAt(share) + easingSlope + rotation * (restSlope - unbent.SlopeAt(share))).Unit;
        return new PathFrame(centre, tangent, SquareTo(tangent, rotation * atRest.Up));
    }

    /// <summary>
    /// Gives the whole path, ground to some planes. Ground or rectangular wire is given an upright frame.
    /// </summary>
    public WirePath Path(Grinding grinding = default)
    {
        var isUpright = grinding != default || !rod.Path.Section.IsRound;
        var pieces = rod.Path.Pieces.Select((piece, index) => new BentPiece(this, piece, index, isUpright));
        return new WirePath([.. pieces], rod.Path.Section, grinding);
    }

    private static Vec3 SquareTo(Vec3 tangent, Vec3 direction) => (direction - direction.Dot(tangent) * tangent).Unit;

    private static double[] PieceStarts(WirePath path)
    {
        var starts = new double[path.Pieces.Count + 1];
        foreach (var (i, piece) in path.Pieces.Index())
        {
            starts[i + 1] = starts[i] + piece.Length;
        }

        return starts;
    }

    private Cubic UnbentCurveOf(int element)
    {
        var (from, to, length) = (rod.Nodes[element].Frame, rod.Nodes[element + 1].Frame, rod.Elements[element].Length);
        return new Cubic(from.Centre, length * from.Tangent, to.Centre, length * to.Tangent);
    }

    /// <summary>
    /// Gives a small move, and its derivative, that makes an element's curvature meet that of its neighbours. It is
    /// the quintic that changes nothing else at the nodes. Smooth surfaces cannot follow a curvature that jumps.
    /// </summary>
    private (Vec3 Move, Vec3 Slope) EasingAt(int element, double share)
    {
        var (atStart, atEnd) = Easings[element];
        var rest = 1 - share;
        var blend = rest * atStart + share * atEnd;
        var bump = (share * rest).Squared() / 2;
        return (bump * blend, share * rest * (rest - share) * blend + bump * (atEnd - atStart));
    }

    private (Vec3 AtStart, Vec3 AtEnd)[] FindEasings()
    {
        var easings = new (Vec3 AtStart, Vec3 AtEnd)[rod.Elements.Length];
        for (var node = 1; node < easings.Length; node++)
        {
            var (before, after) = (rod.Elements[node - 1].Length, rod.Elements[node].Length);
            var jump = AddedCurvature(node, end: 0) - AddedCurvature(node - 1, end: 1);

            // The longer element knows its curvature less well, so it gives way more.
            easings[node - 1].AtEnd = before.Cubed() / (before + after) * jump;
            easings[node].AtStart = -after.Cubed() / (before + after) * jump;
        }

        return easings;
    }

    /// <summary>Gives the curvature that the load has added at the start or the end of an element.</summary>
    private Vec3 AddedCurvature(int element, int end)
    {
        var atRest = poses[element + end].Rotation * UnbentCurveOf(element).SecondDerivativeAt(end);
        return (rod.CurveOf(element, poses).SecondDerivativeAt(end) - atRest) / rod.Elements[element].Length.Squared();
    }

    /// <summary>It goes by length, as an element may lie on a long piece and a very short one.</summary>
    private double ShareOf(int element, double place)
    {
        var start = LengthTo(places[element]);
        return (LengthTo(place) - start) / (LengthTo(places[element + 1]) - start);
    }

    private double LengthTo(double place)
    {
        var piece = Math.Min((int)place, pieceStarts.Length - 2);
        return double.Lerp(pieceStarts[piece], pieceStarts[piece + 1], place - piece);
    }

    /// <summary>Gives the turns that the coil has gained by being wound up.</summary>
    private double GainedTurns()
    {
        double radians = 0;
        foreach (var (i, element) in rod.Elements.Index())
        {
            if (element.Turns > 0)
            {
                var frame = rod.Nodes[i].Frame;
                var hand = Math.Sign(frame.Centre.Cross(frame.Tangent).Z);
                radians += hand * 2 * (poses[i].Rotation.Inverse * poses[i + 1].Rotation).Sin.Z;
            }
        }

        return radians / Math.Tau;
    }

    private sealed class BentPiece(BentWire wire, PathPiece original, int index, bool isUpright) : PathPiece
    {
        /// <summary>
        /// A straight piece bends too. Counting it as this much of a turn gives it enough samples to show that.
        /// </summary>
        private const double FewestTurns = 0.1;

        public override bool IsCoil => original.IsCoil;

        public override double Turns { get; } =
            original.IsCoil ? original.Turns + wire.GainedTurns() : Math.Max(original.Turns, FewestTurns);

        public override double Length => original.Length;

        public override IEnumerable<double> Breaks => original.Breaks;

        public override PathFrame At(double t)
        {
            var frame = wire.FrameAt(index + t, original.At(t));
            return isUpright ? frame with { Up = SquareTo(frame.Tangent, Vec3.UnitZ) } : frame;
        }
    }
}
