using SpringCad.Geometry.Paths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Mechanics.Rods;

/// <summary>Chooses where a rod's nodes go on a wire's path, and samples the wire between them.</summary>
internal sealed class RodMesher
{
    /// <summary>With this many to a turn, halving the elements moves the force by well under 0.5 %.</summary>
    private const double FewestPerTurn = 16;

    /// <summary>Only nodes bear on the next coil, so wide coils of thin wire need more of them.</summary>
    public const int MostPerTurn = 32;

    private const double LongestInCoilWires = 2;

    /// <summary>The stress in a hook changes quickly along it.</summary>
    private const double BendPerTurn = 24;

    private const double LongestStraightWires = 3;
    private const double MostInStraight = 16;

    /// <summary>A shorter element than this would be so stiff that it swamped its neighbours' digits.</summary>
    private const double ShortestWires = 0.05;

    /// <summary>
    /// A flat takes its load in the first few wire diameters from where it runs out, so the elements there end at
    /// these distances.
    /// </summary>
    private static readonly double[] RunOutWires = [0, 0.5, 1, 1.6, 2.4];

    private static readonly (double Share, double Weight)[] GaussPoints =
    [
        (0.5 - Math.Sqrt(0.15), 5.0 / 18),
        (0.5, 8.0 / 18),
        (0.5 + Math.Sqrt(0.15), 5.0 / 18),
    ];

    private readonly WirePath path;
    private readonly double diameter;
    private readonly double[] lengths;
    private readonly Flat[] flats;
    private readonly RodSection whole;
    private readonly RectangularRodSections? rectangles;

    public RodMesher(WirePath path)
    {
        this.path = path;
        diameter = path.Section.EquivalentDiameter;
        rectangles = path.Section is RectangularSection rectangle ? new RectangularRodSections(rectangle) : null;
        lengths = [.. path.Pieces.Select(piece => piece.Length)];
        flats = [.. PathSpans.Of(path).Select(span => span.Flat).OfType<Flat>().Distinct()];
        whole = RodSection.Whole(diameter / 2);
    }

    public WirePath Path => path;

    /// <summary>Gives the place that is a distance along the wire from one of its tips.</summary>
    public double PlaceFromTip(double distance, bool isTop)
    {
        var along = isTop ? lengths.Sum() - distance : distance;
        var piece = 0;
        for (; piece < lengths.Length - 1 && along > lengths[piece]; piece++)
        {
            along -= lengths[piece];
        }

        return piece + Math.Clamp(along / lengths[piece], 0, 1);
    }

    /// <summary>Lays out the nodes.</summary>
    /// <param name="needed">Places that must have a node on them, or very near.</param>
    /// <param name="refinement">How many times shorter than usual the elements are.</param>
    public RodNode[] Nodes(IEnumerable<double> needed, int refinement)
    {
        var cuts = Cuts(needed);
        List<RodNode> nodes = [NodeAt(0)];
        foreach (var (from, to) in cuts.Zip(cuts.Skip(1)))
        {
            var piece = PieceOf((from + to) / 2);
            var count = refinement * Math.Max(1, (int)Math.Ceiling((to - from) * ElementsIn(piece) - 0.1));
            for (var i = 1; i <= count; i++)
            {
                nodes.Add(NodeAt(i == count ? to : double.Lerp(from, to, i / (double)count)));
            }
        }

        return [.. nodes];
    }

    /// <summary>
    /// Samples the wire between two nodes, at three Gauss points on each piece that lies between them.
    /// </summary>
    public RodStation[] Stations(RodNode from, RodNode to)
    {
        List<RodStation> stations = new(GaussPoints.Length);
        var (start, startFrame) = (from.Place, from.Frame);
        while (start < to.Place)
        {
            var end = Math.Min(to.Place, Math.Floor(start) + 1);
            var endFrame = end == to.Place ? to.Frame : FrameAt(end);

            // So short a stretch is very nearly a circular arc, which its chord and its tangents define.
            var binormal = startFrame.Tangent.Cross(endFrame.Tangent);
            var angle = Math.Atan2(binormal.Length, startFrame.Tangent.Dot(endFrame.Tangent));
            var isBent = angle > 1e-7;
            var chord = (endFrame.Centre - startFrame.Centre).Length;
            var length = isBent ? chord * angle / (2 * Math.Sin(angle / 2)) : chord;
            var tightness = isBent ? Math.Min(PathPiece.TightestBend, path.Section.Width / 2 * angle / length) : 0;
            foreach (var (share, weight) in GaussPoints)
            {
                var place = double.Lerp(start, end, share);
                var frame = FrameAt(place);
                var inwards = isBent ? binormal.Cross(frame.Tangent).Unit : default;
                stations.Add(
                    new RodStation(
                        place,
                        frame,
                        SectionAt(place, frame, tightness * Math.Abs(inwards.Dot(frame.Side))),
                        inwards,
                        tightness,
                        weight * length
                    )
                );
            }

            (start, startFrame) = (end, endFrame);
        }

        return [.. stations];
    }

    /// <summary>
    /// Lists the places that end a run of equal elements. Of two that are too close, the first is kept.
    /// </summary>
    private List<double> Cuts(IEnumerable<double> needed)
    {
        var joints = Enumerable.Range(1, lengths.Length - 1).Select(piece => (double)piece);
        List<double> cuts = [0, lengths.Length];
        foreach (var place in needed.Concat(joints).Concat(flats.SelectMany(NearRunOut)))
        {
            if (cuts.TrueForAll(cut => Math.Abs(DistanceTo(cut) - DistanceTo(place)) > ShortestWires * diameter))
            {
                cuts.Add(place);
            }
        }

        cuts.Sort();
        return cuts;
    }

    private IEnumerable<double> NearRunOut(Flat flat)
    {
        var piece = flat.IsTop ? lengths.Length - 1 : 0;
        var towardsTip = (flat.IsTop ? diameter : -diameter) / lengths[piece];
        return RunOutWires
            .Select(wires => flat.RunOut + wires * towardsTip)
            .Where(t => t is > 0 and < 1)
            .Select(t => piece + t);
    }

    private double DistanceTo(double place)
    {
        var piece = PieceOf(place);
        return lengths.Take(piece).Sum() + (place - piece) * lengths[piece];
    }

    private double ElementsIn(int index)
    {
        var (piece, wires) = (path.Pieces[index], lengths[index] / diameter);
        if (piece.IsCoil)
        {
            return piece.Turns
                * Math.Clamp(Math.Round(wires / piece.Turns / LongestInCoilWires), FewestPerTurn, MostPerTurn);
        }

        return piece.Turns > 0 ? piece.Turns * BendPerTurn : Math.Min(MostInStraight, wires / LongestStraightWires);
    }

    private RodNode NodeAt(double place)
    {
        double? turn = null;
        foreach (var (index, piece) in path.Pieces.Index())
        {
            if (piece.IsCoil && place >= index && place <= index + 1)
            {
                turn = (place - index) * piece.Turns;
            }
        }

        return new RodNode(place, FrameAt(place), turn, FlatAt(place));
    }

    private int PieceOf(double place) => Math.Min((int)place, lengths.Length - 1);

    private PathFrame FrameAt(double place) => path.Pieces[PieceOf(place)].At(place - PieceOf(place));

    private Flat? FlatAt(double place)
    {
        foreach (var flat in flats)
        {
            if (flat.IsTop ? place >= lengths.Length - 1 + flat.RunOut : place <= flat.RunOut)
            {
                return flat;
            }
        }

        return null;
    }

    private RodSection SectionAt(double place, PathFrame frame, double tightness)
    {
        if (FlatAt(place) is not { } flat)
        {
            return rectangles?.Whole(tightness) ?? whole;
        }

        return rectangles?.Ground(tightness, flat.LevelAt(frame), flat.IsTop)
            ?? RodSection.Ground(diameter / 2, -flat.Depth(frame.Centre.Z) / frame.Up.Z, flat.IsTop);
    }
}
