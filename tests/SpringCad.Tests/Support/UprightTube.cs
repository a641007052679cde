using SpringCad.Core.Maths;
using SpringCad.Geometry.Paths;

namespace SpringCad.Tests.Support;

/// <summary>Measures points against the true surface of rectangular wire, by brute force over many sections.</summary>
internal sealed class UprightTube
{
    private const int StepsPerTurn = 48;

    private readonly WirePath path;
    private readonly (PathSpan Step, PathFrame From, PathFrame To)[] steps;

    public UprightTube(WirePath path)
    {
        this.path = path;
        steps =
        [
            .. path.Pieces.SelectMany(piece =>
            {
                var count = 1 + (int)(StepsPerTurn * piece.Turns);
                return Enumerable
                    .Range(0, count)
                    .Select(i => new PathSpan(piece, i / (double)count, (i + 1.0) / count, Flat: null))
                    .Select(step => (step, step.At(0), step.At(1)));
            }),
        ];
    }

    /// <summary>The distance from a point to the nearest wall, face or corner of the unground wire.</summary>
    public double OffTube(Vec3 point) => Depths(point).Select(Math.Abs).DefaultIfEmpty(double.PositiveInfinity).Min();

    /// <summary>
    /// The distance from a point of the wire to the next nearest stretch of it, which is negative inside that.
    /// </summary>
    public double ToNeighbour(Vec3 point) =>
        Depths(point).OrderBy(Math.Abs).Skip(1).DefaultIfEmpty(double.PositiveInfinity).Min();

    private static double Lead(Vec3 point, PathFrame frame) => (point - frame.Centre).Dot(frame.Tangent with { Z = 0 });

    /// <summary>Gives how far the point is outside each section whose plane passes through it.</summary>
    private IEnumerable<double> Depths(Vec3 point)
    {
        var reach = 4 * path.Section.BoundingRadius;
        for (var i = 0; i < steps.Length; i++)
        {
            // The tips are given a little room, as points of the mesh lie on them.
            var (step, from, to) = steps[i];
            var isPastStart = Lead(point, from) >= (i == 0 ? -1e-3 * reach : 0);
            var isBeforeEnd = Lead(point, to) < (i == steps.Length - 1 ? 1e-3 * reach : 0);
            if (isPastStart && isBeforeEnd && (point - from.Centre).Length < reach + (to.Centre - from.Centre).Length)
            {
                yield return Outside(point, step.At(Numerics.Bisect(0, 1, u => Lead(point, step.At(u)) > 0, 24)));
            }
        }
    }

    private double Outside(Vec3 point, PathFrame frame)
    {
        var (section, offset) = (path.Section, point - frame.Centre);
        var x = Math.Abs(offset.Dot(frame.Side)) - section.Width / 2 + section.CornerRadius;
        var y = Math.Abs(offset.Z * frame.Up.Z) - section.Height / 2 + section.CornerRadius;
        return (x > 0 && y > 0 ? double.Hypot(x, y) : Math.Max(x, y)) - section.CornerRadius;
    }
}
