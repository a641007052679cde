using SpringCad.Core.Maths;
using SpringCad.Geometry.Paths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Geometry.Solids;

/// <summary>Sweeps a path into a boundary representation (B-rep).</summary>
/// <remarks>
/// Each span of round wire gets two faces, which meet along its top and bottom lines, so that no face meets itself. On
/// a ground span the two faces stop short of one of those lines, and their free edges are collected to bound the flat.
/// Two planar tips close the shell. The topology is built directly, so no Boolean operation is needed.
/// </remarks>
internal sealed class SolidSweeper
{
    private readonly List<Face> faces = [];
    private readonly List<(Edge Near, Edge Far)> bottomFlat = [];
    private readonly List<(Edge Near, Edge Far)> topFlat = [];

    public static Solid Sweep(WirePath path, double coilGap)
    {
        var uncertainty = Math.Min(1e-5, 2e-5 * path.Section.HalfThickness);
        if (path.Section is RectangularSection rectangle)
        {
            return new RectangularSweeper(rectangle, Accuracy(path, coilGap), uncertainty).Sweep(path);
        }

        var tubes = new RoundTubes(path.Section.AsRound(), Accuracy(path, coilGap), uncertainty);
        var spans = PathSpans.Of(path);
        var sweeper = new SolidSweeper();
        var first = tubes.JointAt(spans[0], 0);
        var last = first;
        foreach (var span in spans)
        {
            var next = tubes.JointAt(span, 1);
            sweeper.AddTube(tubes.Around(span), last, next, span.Flat);
            last = next;
        }

        sweeper.AddEnds(first, last, path.Grinding);
        return new Solid(sweeper.faces, uncertainty);
    }

    /// <summary>
    /// Gives how far a spline surface may be from the true tube. That is well inside the gap, so that close coils stay
    /// apart.
    /// </summary>
    public static double Accuracy(WirePath path, double coilGap) =>
        Math.Min(path.Section.HalfThickness / 2000, coilGap / 8);

    private void AddTube(Tube tube, Joint from, Joint to, Flat? flat)
    {
        var nearBottom = new Edge(from.Near.Start, to.Near.Start, tube.Near.Bottom);
        var nearTop = new Edge(from.Near.End, to.Near.End, tube.Near.Top);
        var farBottom = nearBottom;
        var farTop = nearTop;
        if (flat is { IsTop: false })
        {
            farBottom = new Edge(from.Far.Start, to.Far.Start, tube.Far.Bottom);
            bottomFlat.Add((nearBottom, farBottom));
        }
        else if (flat is { IsTop: true })
        {
            farTop = new Edge(from.Far.End, to.Far.End, tube.Far.Top);
            topFlat.Add((nearTop, farTop));
        }

        EdgeUse[] nearLoop = [nearBottom.Forward, to.Near.Forward, nearTop.Backward, from.Near.Backward];
        EdgeUse[] farLoop = [farTop.Forward, to.Far.Backward, farBottom.Backward, from.Far.Forward];
        faces.Add(new Face(tube.Near.Surface, nearLoop));
        faces.Add(new Face(tube.Far.Surface, farLoop));
    }

    private void AddEnds(Joint first, Joint last, Grinding grinding)
    {
        var firstChord = first.Chord();
        var lastChord = last.Chord();
        faces.Add(first.StartTip(firstChord));
        faces.Add(last.EndTip(lastChord));
        if (grinding.Bottom is { } bottom)
        {
            var fromTip = bottomFlat.Select(edges => edges.Far.Forward);
            var toTip = bottomFlat.Select(edges => edges.Near.Backward).Reverse();
            AddFlat(bottom, -Vec3.UnitZ, [.. fromTip, .. toTip, firstChord!.Forward]);
        }

        if (grinding.Top is { } top)
        {
            var toTip = topFlat.Select(edges => edges.Near.Forward);
            var fromTip = topFlat.Select(edges => edges.Far.Backward).Reverse();
            AddFlat(top, Vec3.UnitZ, [.. toTip, lastChord!.Forward, .. fromTip]);
        }
    }

    private void AddFlat(double height, Vec3 normal, EdgeUse[] loop) =>
        faces.Add(new Face(new PlaneSurface(new Placement(new Vec3(0, 0, height), normal, Vec3.UnitX)), loop));
}
