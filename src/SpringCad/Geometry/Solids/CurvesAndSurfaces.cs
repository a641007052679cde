using SpringCad.Core.Maths;

namespace SpringCad.Geometry.Solids;

/// <summary>An origin, an axis, and the direction square to it where angles start.</summary>
internal readonly record struct Placement(Vec3 Origin, Vec3 Axis, Vec3 Reference);

internal abstract record Curve;

/// <summary>A straight line from an edge's start to its end.</summary>
internal sealed record LineCurve : Curve;

/// <summary>A circle that runs anticlockwise about its axis.</summary>
internal sealed record CircleCurve(Placement Placement, double Radius) : Curve;

/// <summary>An ellipse that runs anticlockwise about its axis, and is longest along the reference.</summary>
internal sealed record EllipseCurve(Placement Placement, double MajorRadius, double MinorRadius) : Curve;

internal sealed record SplineCurve(SplineBasis Basis, Vec3[] Points) : Curve
{
    public Vec3 At(double u) => Basis.Evaluate(Points, u);
}

internal abstract record Surface;

internal sealed record PlaneSurface(Placement Placement) : Surface;

internal sealed record CylinderSurface(Placement Placement, double Radius) : Surface;

internal sealed record TorusSurface(Placement Placement, double MajorRadius, double MinorRadius) : Surface;

/// <summary>A surface that is a spline along the wire (u), and one Bézier curve across it (v).</summary>
/// <param name="Basis">The basis along the wire.</param>
/// <param name="Rails">The rows of control points, in the order of v.</param>
/// <param name="Weights">The weight of each rail, where the curve across is a conic.</param>
internal sealed record RailSurface(SplineBasis Basis, Vec3[][] Rails, double[]? Weights) : Surface;
