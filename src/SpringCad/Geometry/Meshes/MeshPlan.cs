using SpringCad.Core.Maths;
using SpringCad.Geometry.Paths;

namespace SpringCad.Geometry.Meshes;

/// <summary>Decides how finely to divide a path so that its mesh meets a tolerance, before the mesh is made.</summary>
/// <remarks>
/// A mesh strays from the true surface in three ways: its vertices are rounded to single precision, its chords cut
/// across the section, and its chords cut across the bends of the path. The rounding is taken from the tolerance first,
/// and the two kinds of chord share the rest equally. The first share sets the number of sides. The second sets the
/// steps of each span, by the error bound of linear interpolation: a chord over a step h strays by at most h² |p″| / 8,
/// where p is any line along the surface.
/// </remarks>
internal sealed class MeshPlan
{
    private const int FewestStepsPerTurn = 24;
    private const int CurvatureSamples = 12;

    /// <summary>This factor covers a peak of curvature that falls between samples.</summary>
    private const double CurvatureMargin = 1.04;

    private readonly List<(PathSpan Span, int Steps)> divisions;
    private readonly Lazy<Dictionary<PathSpan, List<Ring>>> groundRings;

    public MeshPlan(WirePath path, double tolerance)
    {
        HasEdges = !path.Section.IsRound;
        var boundingRadius = path.Section.BoundingRadius;
        var spans = PathSpans.Of(path);
        var extent = spans.Max(span => Math.Max(Extent(span.At(0)), Extent(span.At(1)))) + boundingRadius;
        FloatStep = MathF.BitIncrement((float)extent) - (float)extent;

        var chordError = Math.Max(tolerance - FloatStep, tolerance / 2) / 2;
        Polygon = SectionPolygon.For(path.Section, spans, chordError);
        var stepError = Math.Min(chordError, 2 * chordError - Polygon.Error);
        divisions = [.. spans.Select(span => (span, Steps(span, stepError)))];
        groundRings = new(() =>
            divisions
                .Where(division => division.Span.Flat is not null)
                .ToDictionary(division => division.Span, division => GroundRings(division.Span, division.Steps))
        );
    }

    public SectionPolygon Polygon { get; }

    /// <summary>Whether the wire itself has edges or flat faces, which must be shaded as such.</summary>
    public bool HasEdges { get; }

    public int Sides => Polygon.Sides;

    /// <summary>The spacing of single-precision numbers at the far end of the model.</summary>
    public double FloatStep { get; }

    /// <summary>This count omits the few triangles added beside a flat, so it is cheap at any tolerance.</summary>
    public double AboutTriangles => 2.0 * Sides * (divisions.Sum(division => (double)division.Steps) + 1);

    public int RingCount => 1 + divisions.Sum(division => CountRings(division.Span, division.Steps));

    /// <summary>Each tip has a vertex at its middle.</summary>
    public int VertexCount => RingCount * Sides + VerticesAddedByFlats + 2;

    /// <summary>By Euler's formula, a closed surface without handles has 2V − 4 triangles.</summary>
    public int TriangleCount => 2 * VertexCount - 4;

    private Ring FirstRing => Polygon.RingAt(divisions[0].Span, 0);

    private int VerticesAddedByFlats =>
        groundRings
            .Value.Values.SelectMany(rings => rings)
            .Append(FirstRing)
            .Sum(ring => Polygon.CountVertices(ring) - Sides);

    /// <summary>Rounds a count up. It is capped, so that an absurd tolerance cannot overflow it.</summary>
    public static int RoundUp(double count) => (int)Math.Min(1e8, Math.Ceiling(count - Numerics.Slack));

    public IEnumerable<Ring> Rings() =>
        divisions.SelectMany(division => RingsAfterStart(division.Span, division.Steps)).Prepend(FirstRing);

    /// <summary>Gives a bound on the size of a point's coordinates.</summary>
    private static double Extent(PathFrame frame) =>
        Math.Max(Math.Abs(frame.Centre.Z), double.Hypot(frame.Centre.X, frame.Centre.Y));

    private int CountRings(PathSpan span, int steps) => span.Flat is null ? steps : groundRings.Value[span].Count;

    private IEnumerable<Ring> RingsAfterStart(PathSpan span, int steps) =>
        span.Flat is null
            ? Enumerable.Range(1, steps).Select(step => Polygon.RingAt(span, step / (double)steps))
            : groundRings.Value[span];

    private List<Ring> GroundRings(PathSpan span, int steps)
    {
        List<Ring> rings = [Polygon.RingAt(span, 0)];
        for (var step = 0; step < steps; step++)
        {
            AddStep(rings, span, step / (double)steps, (step + 1.0) / steps);
        }

        // The first ring belongs to the span before.
        return rings[1..];
    }

    /// <summary>Halves a step where the edge of a flat moves round the wire faster than the sides can follow.</summary>
    private void AddStep(List<Ring> rings, PathSpan span, double from, double to)
    {
        var ring = Polygon.RingAt(span, to);
        if (Math.Abs(ring.GroundHalfAngle - rings[^1].GroundHalfAngle) <= Polygon.WidestTurnOfFlat)
        {
            rings.Add(ring);
            return;
        }

        AddStep(rings, span, from, (from + to) / 2);
        AddStep(rings, span, (from + to) / 2, to);
    }

    private int Steps(PathSpan span, double error)
    {
        if (span.Piece.Form == TubeForm.Cylinder)
        {
            return 1;
        }

        var forError = Math.Sqrt(CurvatureMargin * GreatestSecondDerivative(span) / (8 * error));
        return Math.Max(1, RoundUp(Math.Max(FewestStepsPerTurn * span.Turns, forError)));
    }

    /// <summary>Bounds |p″| over all lines along the surface, from second differences of the frame.</summary>
    private double GreatestSecondDerivative(PathSpan span)
    {
        const double Step = 1e-3;
        double greatest = 0;
        for (var sample = 0; sample <= CurvatureSamples; sample++)
        {
            var u = double.Lerp(Step, 1 - Step, sample / (double)CurvatureSamples);
            var difference = Polygon.SecondDifference(span.At(u - Step), span.At(u), span.At(u + Step));
            greatest = Math.Max(greatest, difference / (Step * Step));
        }

        return greatest;
    }
}
