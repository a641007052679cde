using SpringCad.Core.Maths;
using SpringCad.Drafting.Marks;
using SpringCad.Geometry.Paths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Drafting.Views;

/// <summary>The side of a plane where the wire is: Normal · p ≤ Offset.</summary>
internal readonly record struct HalfSpace(Vec3 Normal, double Offset)
{
    public double Beyond(Vec3 point) => Normal.Dot(point) - Offset;

    public HalfSpace ShrunkBy(double depth) => this with { Offset = Offset - depth };
}

/// <summary>The part of a line of sight between two distances from the point that is looked at.</summary>
internal readonly record struct Sight(Vec3 Point, Vec3 Towards, double Enter, double Leave)
{
    public double Length => Leave - Enter;

    public Vec3 At(double distance) => Point + distance * Towards;

    /// <summary>Gives the part that lies on the wire's side of a plane.</summary>
    public Sight Within(HalfSpace side)
    {
        var (slope, beyond) = (side.Normal.Dot(Towards), side.Beyond(Point));
        if (slope > 1e-9)
        {
            return this with { Leave = Math.Min(Leave, -beyond / slope) };
        }

        if (slope < -1e-9)
        {
            return this with { Enter = Math.Max(Enter, -beyond / slope) };
        }

        // The line runs beside the plane, so all of it is on one side.
        return beyond > 0 ? this with { Leave = Enter } : this;
    }
}

/// <summary>Says whether the wire hides a point from the eye. This is how hidden lines are removed.</summary>
/// <remarks>
/// The wire is replaced by short parts, and a grid on the sheet finds those near a point. The line of sight is clipped
/// by the cutting planes, and the point is hidden if what remains passes through one of the parts.
/// </remarks>
/// <param name="section">The wire.</param>
/// <param name="view">The direction of sight.</param>
/// <param name="bounds">The grinding planes, and any plane of section.</param>
internal abstract class Occluder(WireSection section, Projection view, HalfSpace[] bounds)
{
    /// <summary>The parts are thinner than the wire by this share, so that its outline does not hide itself.</summary>
    protected const double Skin = 0.012;

    /// <summary>A part longer than this many cells would fill too many of them, so it is always tested.</summary>
    private const double LongestInGrid = 6;

    private readonly double radius = section.BoundingRadius;
    private readonly Dictionary<(int X, int Y), List<int>> cells = [];
    private readonly List<int> longParts = [];

    protected Projection View => view;

    protected double SkinDepth { get; } = Skin * section.HalfThickness;

    /// <param name="path">The path, which gives the section and the tips.</param>
    /// <param name="spans">The spans that can hide anything in this view.</param>
    /// <param name="view">The direction of sight.</param>
    /// <param name="bounds">The grinding planes, and any plane of section.</param>
    public static Occluder Of(WirePath path, IEnumerable<PathSpan> spans, Projection view, HalfSpace[] bounds) =>
        path.Section.IsRound
            ? new RoundOccluder(path, spans, view, bounds)
            : new RectangularOccluder(path.Section, spans, view, bounds);

    /// <summary>Gives the number of chords that keeps each within a third of the skin from its arc.</summary>
    public static int Steps(PathSpan span, WireSection section)
    {
        // Each of n chords strays from an arc by length × angle / (8 n²).
        var share = span.To - span.From;
        var lengthTimesAngle = share * span.Piece.Length * Math.Tau * share * span.Piece.Turns;
        return 1 + (int)Math.Sqrt(lengthTimesAngle / (8 * Skin / 3 * section.HalfThickness));
    }

    public bool Shows(Vec3 point)
    {
        var sight = new Sight(point, view.Towards, Enter: 0, Leave: double.MaxValue);
        foreach (var bound in bounds)
        {
            if (bound.Beyond(point) > 1e-6 * radius)
            {
                return false;
            }

            sight = sight.Within(bound.ShrunkBy(SkinDepth));
        }

        var onSheet = view.Of(point);
        if (AnyHides(longParts, sight, onSheet))
        {
            return false;
        }

        return !cells.TryGetValue(CellOf(onSheet.X, onSheet.Y), out var near) || !AnyHides(near, sight, onSheet);
    }

    protected abstract bool Hides(int part, Sight sight, Point onSheet);

    /// <summary>Files a part under the cells that are within a reach of its centreline on the sheet.</summary>
    protected void Register(int part, Point from, Point to, double reach)
    {
        if ((to - from).Length > LongestInGrid * 2 * radius)
        {
            longParts.Add(part);
            return;
        }

        var (left, bottom) = CellOf(Math.Min(from.X, to.X) - reach, Math.Min(from.Y, to.Y) - reach);
        var (right, top) = CellOf(Math.Max(from.X, to.X) + reach, Math.Max(from.Y, to.Y) + reach);
        for (var x = left; x <= right; x++)
        {
            for (var y = bottom; y <= top; y++)
            {
                if (!cells.TryGetValue((x, y), out var cell))
                {
                    cell = [];
                    cells[(x, y)] = cell;
                }

                cell.Add(part);
            }
        }
    }

    private bool AnyHides(List<int> parts, Sight sight, Point onSheet)
    {
        foreach (var part in parts)
        {
            if (Hides(part, sight, onSheet))
            {
                return true;
            }
        }

        return false;
    }

    private (int X, int Y) CellOf(double x, double y) =>
        ((int)Math.Floor(x / (2 * radius)), (int)Math.Floor(y / (2 * radius)));
}
