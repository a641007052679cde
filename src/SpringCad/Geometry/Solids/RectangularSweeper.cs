using SpringCad.Core.Maths;
using SpringCad.Geometry.Paths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Geometry.Solids;

/// <summary>Sweeps rectangular wire into a boundary representation.</summary>
/// <remarks>
/// Each segment of the outline sweeps one face along each span, so the walls, the top, the bottom and the corners are
/// faces of their own. On a ground span the top or the bottom is part of the flat, and the segment beside it stops at
/// the plane. An edge that would have no length is left out, so a face that runs out in a point has three.
/// </remarks>
internal sealed class RectangularSweeper(RectangularSection wire, double accuracy, double uncertainty)
{
    private const int Count = OutlineSegments.Count;

    private readonly OutlineSegments outline = new(wire, snap: uncertainty / 8);
    private readonly List<Face> faces = [];
    private readonly List<Strip> bottomFlat = [];
    private readonly List<Strip> topFlat = [];

    public Solid Sweep(WirePath path)
    {
        var spans = PathSpans.Of(path).SelectMany(outline.Stages).ToList();
        var first = RimAt(spans[0], 0);
        var last = first;
        foreach (var span in spans)
        {
            var next = RimAt(span, 1);
            AddFaces(span, last, next);
            last = next;
        }

        var (start, end) = (path.Start, path.End);
        AddPlane(new Placement(start.Centre, -Level(start), start.Side), first.Edges.Select(edge => edge?.Forward));
        AddPlane(new Placement(end.Centre, Level(end), end.Side), last.Edges.Select(edge => edge?.Backward).Reverse());
        AddFlat(path.Grinding.Bottom, -Vec3.UnitZ, bottomFlat);
        AddFlat(path.Grinding.Top, Vec3.UnitZ, topFlat);
        return new Solid(faces, uncertainty);
    }

    /// <summary>Gives the level direction that the wire runs in, which is square to its upright section.</summary>
    private static Vec3 Level(PathFrame frame) => Vec3.UnitZ.Cross(frame.Side);

    /// <summary>Gives the loop round a row of strips.</summary>
    private static EdgeUse?[] Around(IReadOnlyList<Strip> strips) =>
        [
            .. strips.Select(strip => strip.FirstRail.Forward),
            strips[^1].End?.Forward,
            .. strips.Select(strip => strip.SecondRail.Backward).Reverse(),
            strips[0].Start?.Backward,
        ];

    /// <summary>Makes one item for each start of a segment, and shares it between starts that are one point.</summary>
    private static T[] SharedBy<T>(SectionPoint[] starts, Func<int, T> make)
    {
        var items = new T[Count];
        for (var i = 0; i < Count; i++)
        {
            var first = Array.IndexOf(starts, starts[i]);
            items[i] = first < i ? items[first] : make(i);
        }

        return items;
    }

    private Rim RimAt(PathSpan span, double u)
    {
        var (frame, starts) = (span.At(u), outline.StartsAt(span, u));
        var vertices = SharedBy(starts, i => new Vertex(RectangularSection.Upright(frame, starts[i])));
        var edges = new Edge?[Count];
        for (var i = 0; i < Count; i++)
        {
            var (from, to) = (vertices[i], vertices[OutlineSegments.After(i)]);
            edges[i] = from == to ? null : new Edge(from, to, CurveOf(outline.Segments[i], frame));
        }

        return new Rim(vertices, edges);
    }

    /// <summary>An upright cut through a round corner is an ellipse.</summary>
    private Curve CurveOf(OutlineSegment segment, PathFrame frame)
    {
        if (segment.Corner is not { } corner)
        {
            return new LineCurve();
        }

        var centre = RectangularSection.Upright(frame, wire.CentreOf(corner));
        var placement = new Placement(centre, -Level(frame), Reference: Vec3.UnitZ);
        return new EllipseCurve(placement, wire.CornerRadius / frame.Up.Z, wire.CornerRadius);
    }

    private void AddFaces(PathSpan span, Rim from, Rim to)
    {
        var tube = new RectangularTube(wire, outline.Segments, span, accuracy);
        var starts = outline.StartsAt(span, 0.5);
        var rails = SharedBy(starts, i => new Edge(from.Vertices[i], to.Vertices[i], RailAt(i)));
        for (var i = 0; i < Count; i++)
        {
            var strip = new Strip(rails[i], rails[OutlineSegments.After(i)], from.Edges[i], to.Edges[i]);
            if (span.Flat is { } flat && i == (flat.IsTop ? OutlineSegments.TopFace : OutlineSegments.BottomFace))
            {
                (flat.IsTop ? topFlat : bottomFlat).Add(strip);
            }
            else if (strip.FirstRail != strip.SecondRail)
            {
                faces.Add(new Face(tube.SurfaceOf(i), [.. Around([strip]).OfType<EdgeUse>()]));
            }
        }

        Curve RailAt(int start)
        {
            if (starts[start] == outline.Segments[start].Start)
            {
                return tube.Rail(starts[start]);
            }

            // The plane cuts the one segment on this side that spans its level.
            var segment = start <= OutlineSegments.TopFace ? 0 : OutlineSegments.TopFace + 1;
            while (!Spans(segment, starts[start].Y))
            {
                segment++;
            }

            return tube.EdgeOfFlat(segment, uncertainty);
        }
    }

    private bool Spans(int segment, double level) =>
        (outline.Segments[segment].Start.Y - level) * (outline.Segments[segment + 1].Start.Y - level) < 0;

    private void AddFlat(double? height, Vec3 normal, List<Strip> strips)
    {
        if (height is { } z)
        {
            AddPlane(new Placement(new Vec3(0, 0, z), normal, Vec3.UnitX), Around(strips));
        }
    }

    private void AddPlane(Placement placement, IEnumerable<EdgeUse?> loop) =>
        faces.Add(new Face(new PlaneSurface(placement), [.. loop.OfType<EdgeUse>()]));

    /// <summary>The section where two spans meet. Edge i runs round it from vertex i to the next.</summary>
    private sealed record Rim(Vertex[] Vertices, Edge?[] Edges);

    /// <summary>What one segment sweeps along one span. Its ends run from its first rail to its second.</summary>
    private sealed record Strip(Edge FirstRail, Edge SecondRail, Edge? Start, Edge? End);
}
