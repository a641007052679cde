using System.Diagnostics;
using SpringCad.Core.Maths;
using SpringCad.Geometry.Solids;

namespace SpringCad.Files.Formats;

/// <summary>Writes a solid's topology and geometry (ISO 10303-42), with each shared part written once.</summary>
internal sealed class StepShape(StepFile file)
{
    private readonly Dictionary<Vertex, StepId> vertices = [];
    private readonly Dictionary<Edge, StepId> edges = [];
    private readonly Dictionary<Vec3[], StepId[]> rails = [];

    public StepId Add(Solid solid, string name)
    {
        StepId[] faces = [.. solid.Faces.Select(Add)];
        var shell = file.Add($"CLOSED_SHELL('',{faces})");
        return file.Add($"MANIFOLD_SOLID_BREP({name},{shell})");
    }

    public StepId Add(Placement placement)
    {
        var origin = Point(placement.Origin);
        var axis = Direction(placement.Axis);
        var reference = Direction(placement.Reference);
        return file.Add($"AXIS2_PLACEMENT_3D('',{origin},{axis},{reference})");
    }

    /// <summary>The end knots are repeated, so that a spline starts and ends on its control points.</summary>
    private static int[] Multiplicities(SplineBasis basis) =>
        [SplineBasis.Degree + 1, .. Enumerable.Repeat(1, basis.Intervals - 1), SplineBasis.Degree + 1];

    /// <summary>The knots are whole numbers, which lose nothing in print.</summary>
    private static double[] Knots(SplineBasis basis) =>
        [.. Enumerable.Range(0, basis.Intervals + 1).Select(i => (double)i)];

    private StepId Add(Face face)
    {
        StepId[] uses = [.. face.Loop.Select(Add)];
        var loop = file.Add($"EDGE_LOOP('',{uses})");
        var bound = file.Add($"FACE_OUTER_BOUND('',{loop},.T.)");
        return file.Add($"ADVANCED_FACE('',({bound}),{Add(face.Surface)},.T.)");
    }

    private StepId Add(EdgeUse use) => file.Add($"ORIENTED_EDGE('',*,*,{Add(use.Edge)},{use.Forward})");

    private StepId Add(Edge edge)
    {
        if (!edges.TryGetValue(edge, out var id))
        {
            id = file.Add($"EDGE_CURVE('',{Add(edge.Start)},{Add(edge.End)},{CurveOf(edge)},.T.)");
            edges[edge] = id;
        }

        return id;
    }

    private StepId Add(Vertex vertex)
    {
        if (!vertices.TryGetValue(vertex, out var id))
        {
            id = file.Add($"VERTEX_POINT('',{Point(vertex.Point)})");
            vertices[vertex] = id;
        }

        return id;
    }

    private StepId CurveOf(Edge edge) =>
        edge.Curve switch
        {
            LineCurve => Line(edge.Start.Point, edge.End.Point),
            CircleCurve circle => file.Add($"CIRCLE('',{Add(circle.Placement)},{circle.Radius})"),
            EllipseCurve ellipse => file.Add(
                $"ELLIPSE('',{Add(ellipse.Placement)},{ellipse.MajorRadius},{ellipse.MinorRadius})"
            ),
            SplineCurve spline => Add(spline),
            _ => throw new UnreachableException(),
        };

    private StepId Line(Vec3 from, Vec3 to)
    {
        var start = Point(from);
        var direction = Direction((to - from).Unit);
        var vector = file.Add($"VECTOR('',{direction},1.)");
        return file.Add($"LINE('',{start},{vector})");
    }

    private StepId Add(SplineCurve spline) =>
        file.Add(
            $"B_SPLINE_CURVE_WITH_KNOTS('',{SplineBasis.Degree},{Points(spline.Points)},.UNSPECIFIED.,.F.,.F.,"
                + $"{Multiplicities(spline.Basis)},{Knots(spline.Basis)},.UNSPECIFIED.)"
        );

    private StepId Add(Surface surface) =>
        surface switch
        {
            PlaneSurface plane => file.Add($"PLANE('',{Add(plane.Placement)})"),
            CylinderSurface cylinder => file.Add(
                $"CYLINDRICAL_SURFACE('',{Add(cylinder.Placement)},{cylinder.Radius})"
            ),
            TorusSurface torus => file.Add(
                $"TOROIDAL_SURFACE('',{Add(torus.Placement)},{torus.MajorRadius},{torus.MinorRadius})"
            ),
            RailSurface tube => Add(tube),
            _ => throw new UnreachableException(),
        };

    /// <summary>A rational surface is a complex instance, whose parts must be in alphabetical order.</summary>
    private StepId Add(RailSurface tube)
    {
        var byRail = Array.ConvertAll(tube.Rails, Points);
        StepId[][] rows = [.. byRail[0].Select((_, i) => Array.ConvertAll(byRail, rail => rail[i]))];
        int[] ends = [byRail.Length, byRail.Length];
        if (tube.Weights is null)
        {
            return file.Add(
                $"B_SPLINE_SURFACE_WITH_KNOTS('',{SplineBasis.Degree},{byRail.Length - 1},\n{rows},\n"
                    + $".UNSPECIFIED.,.F.,.F.,.F.,{Multiplicities(tube.Basis)},{ends},"
                    + $"{Knots(tube.Basis)},(0.,1.),.UNSPECIFIED.)"
            );
        }

        var weights = Array.ConvertAll(rows, _ => tube.Weights);
        return file.Add(
            $"(BOUNDED_SURFACE()B_SPLINE_SURFACE({SplineBasis.Degree},{byRail.Length - 1},\n{rows},\n"
                + $".UNSPECIFIED.,.F.,.F.,.F.)"
                + $"B_SPLINE_SURFACE_WITH_KNOTS({Multiplicities(tube.Basis)},{ends},"
                + $"{Knots(tube.Basis)},(0.,1.),.UNSPECIFIED.)\n"
                + $"GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_SURFACE({weights})\n"
                + $"REPRESENTATION_ITEM('')SURFACE())"
        );
    }

    private StepId[] Points(Vec3[] rail)
    {
        if (!rails.TryGetValue(rail, out var ids))
        {
            ids = Array.ConvertAll(rail, Point);
            rails[rail] = ids;
        }

        return ids;
    }

    private StepId Point(Vec3 point) => file.Add($"CARTESIAN_POINT('',{point})");

    private StepId Direction(Vec3 direction) => file.Add($"DIRECTION('',{direction})");
}
