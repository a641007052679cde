using SpringCad.Checks;
using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Geometry.Paths;
using SpringCad.Types.Sets;

namespace SpringCad.Viewer.Scene;

/// <summary>The room that a spring takes over some of its travel, so that the view stays still as it moves.</summary>
internal sealed class Extent
{
    private const int Steps = 12;

    public Extent(Verification analysis, double from, double to)
        : this(OutlineOf(analysis, from, to))
    {
        FurthestTravel = to;
    }

    private Extent((Vec3[] Points, double Margin) outline)
    {
        (Points, Margin) = outline;
        Bottom = Points.Min(point => point.Z) - Margin;
        Top = Points.Max(point => point.Z) + Margin;
        Reach = Points.Max(point => double.Hypot(point.X, point.Y)) + Margin;
    }

    /// <summary>These points are on the centreline, so the wire reaches past them by the margin.</summary>
    public Vec3[] Points { get; }

    public double FurthestTravel { get; }

    public double Margin { get; }

    public double Bottom { get; }

    public double Top { get; }

    /// <summary>How far the spring reaches from its axis.</summary>
    public double Reach { get; }

    /// <summary>Gives the room that several springs take together, each moved to its place.</summary>
    public static Extent Around(IReadOnlyList<(Extent Room, Vec3 Offset)> parts)
    {
        Vec3[] points = [.. parts.SelectMany(part => part.Room.Points, (part, point) => point + part.Offset)];
        return new Extent((points, parts.Max(part => part.Room.Margin)));
    }

    private static (Vec3[] Points, double Margin) OutlineOf(Verification analysis, double from, double to)
    {
        WirePath[] paths =
        [
            .. analysis is SetAnalysis { Set: var set } ? Paths(set, from, to) : Paths((Analysis)analysis, from, to),
        ];
        Vec3[] points = [.. paths.SelectMany(path => path.Pieces).SelectMany(Outline)];
        return (points, paths.Max(path => path.Section.BoundingRadius));
    }

    private static IEnumerable<WirePath> Paths(ResolvedSet set, double from, double to) =>
        SetPose.At(set, from).Concat(SetPose.At(set, to)).Select(spring => spring.Path.Lifted(spring.Lift));

    private static IEnumerable<WirePath> Paths(Analysis analysis, double from, double to)
    {
        // An axial spring is furthest out at the two ends of its travel, but a leg swings out on the way.
        var moves = analysis.Spring.TravelQuantity == Quantity.Angle ? 6 : 1;
        var travels = Enumerable.Range(0, moves + 1).Select(i => double.Lerp(from, to, i / (double)moves));
        return travels.Select(analysis.Response.PathAt).OfType<WirePath>();
    }

    /// <summary>Each sample of a coil stands for a whole ring round the axis.</summary>
    private static IEnumerable<Vec3> Outline(PathPiece piece)
    {
        var samples = Enumerable.Range(0, Steps + 1).Select(i => piece.At(i / (double)Steps).Centre);
        var angles = Enumerable.Range(0, piece.IsCoil ? Steps : 1).Select(i => Math.Tau * i / Steps);
        return samples.SelectMany(_ => angles, (point, angle) => point.Rotated(Vec3.UnitZ, angle));
    }
}
