using SpringCad.Core.Maths;
using SpringCad.Geometry.Paths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Geometry.Solids;

/// <summary>One line or arc round a rectangular section. It ends where the next one starts.</summary>
/// <param name="Start">Where it starts.</param>
/// <param name="Corner">The sharp corner that it rounds, if it is an arc.</param>
internal readonly record struct OutlineSegment(SectionPoint Start, SectionPoint? Corner = null);

/// <summary>
/// The edge of rectangular wire as eight segments: up the near side, across the top, down the far side and back along
/// the bottom. A segment may have no length, where a corner is sharp, a side is fully rounded, or it is ground away.
/// </summary>
/// <param name="wire">The section.</param>
/// <param name="snap">A flat that is nearer than this to the end of a segment is taken to be on it.</param>
internal sealed class OutlineSegments(RectangularSection wire, double snap)
{
    public const int Count = 8;
    public const int TopFace = 3;
    public const int BottomFace = 7;

    public OutlineSegment[] Segments { get; } = SegmentsOf(wire);

    public static int After(int segment) => (segment + 1) % Count;

    /// <summary>
    /// Gives where each segment starts, with those that are ground away moved to the edge of the flat.
    /// </summary>
    public SectionPoint[] StartsAt(PathSpan span, double u)
    {
        var starts = Array.ConvertAll(Segments, segment => segment.Start);
        if (span.Flat is not { } flat)
        {
            return starts;
        }

        var level = flat.LevelAt(span.At(u));
        var onLevel = Array.FindIndex(starts, start => Math.Abs(start.Y - level) < snap);
        var edge = onLevel >= 0 ? starts[onLevel] : new SectionPoint(wire.HalfWidthAt(level), level);
        for (var i = 0; i < Count; i++)
        {
            if (flat.IsTop ? starts[i].Y > edge.Y : starts[i].Y < edge.Y)
            {
                starts[i] = i <= TopFace ? edge : edge.Mirrored;
            }
        }

        return starts;
    }

    /// <summary>Cuts a ground span wherever its flat passes from one segment to the next.</summary>
    public IEnumerable<PathSpan> Stages(PathSpan span)
    {
        if (span.Flat is not { } flat)
        {
            return [span];
        }

        var (first, last) = (flat.LevelAt(span.At(0)), flat.LevelAt(span.At(1)));
        var crossed = Segments
            .Select(segment => segment.Start.Y)
            .Distinct()
            .Where(level => level > Math.Min(first, last) + snap && level < Math.Max(first, last) - snap);
        double[] cuts = [span.From, .. crossed.Select(Crossing).Order(), span.To];
        return cuts.Zip(cuts.Skip(1), (from, to) => span with { From = from, To = to });

        double Crossing(double level) =>
            Numerics.Bisect(span.From, span.To, t =>
                Math.Sign(flat.LevelAt(span.Piece.At(t)) - level) == Math.Sign(first - level)
            );
    }

    private static OutlineSegment[] SegmentsOf(RectangularSection wire)
    {
        var (x, y, coreX, coreY) = (wire.Width / 2, wire.Height / 2, wire.CoreWidth / 2, wire.CoreHeight / 2);
        return
        [
            new(new(coreX, -y), Corner: new(x, -y)),
            new(new(x, -coreY)),
            new(new(x, coreY), Corner: new(x, y)),
            new(new(coreX, y)),
            new(new(-coreX, y), Corner: new(-x, y)),
            new(new(-x, coreY)),
            new(new(-x, -coreY), Corner: new(-x, -y)),
            new(new(-coreX, -y)),
        ];
    }
}
