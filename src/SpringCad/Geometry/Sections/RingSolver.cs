using SpringCad.Core.Maths;

namespace SpringCad.Geometry.Sections;

/// <summary>
/// Solves the torsion of a close-coiled ring of rectangular wire, by the exact theory of a ring sector (Michell and
/// Göhner).
/// <para>
/// With ρ as the radius of a point over that of the centreline, the stress function obeys div(ρ⁻³ ∇φ) = −ρ⁻³, and is
/// zero on the edge. The torsion constant is then J = 4 ∫ φ ρ⁻³ dA, and a unit torque gives a shear of
/// 2 |∇φ| / (ρ² J). The upper half of the section is divided into a few finite elements of the fourth degree, with
/// one curved element in each rounded corner.
/// </para>
/// </summary>
internal sealed class RingSolver
{
    private const int Degree = 4;
    private const int NodesInElement = (Degree + 1) * (Degree + 1);
    private const int SamplesOnEdge = 8;
    private const int OnEdge = -1;

    private readonly RectangularSection section;
    private readonly double[] columns;
    private readonly double[] rows;
    private readonly List<Sample> interior = [];
    private readonly List<Sample> edge = [];

    public RingSolver(RectangularSection section)
    {
        this.section = section;
        var right = GridLines(section.CoreWidth / 2);
        columns = [.. right.Skip(1).Select(x => -x).Reverse(), .. right];
        rows = GridLines(section.CoreHeight / 2);
        for (var column = 0; column < columns.Length - 1; column++)
        {
            for (var row = 0; row < rows.Length - 1; row++)
            {
                AddElement(column, row);
            }
        }
    }

    /// <summary>The places on the upper half of the edge where the shear is found. X points out of the coil.</summary>
    public SectionPoint[] EdgePoints => [.. edge.Select(sample => sample.Point)];

    private int UnknownsAcross => Degree * (columns.Length - 1) - 1;

    private int UnknownsUp => Degree * (rows.Length - 1);

    /// <summary>Gives the torsion constant, and the shear at each edge point under a unit torque.</summary>
    /// <param name="curvature">One over the radius of the centreline. A straight bar has none.</param>
    public (double TorsionConstant, double[] Shears) Solve(double curvature)
    {
        var band = Degree * (Math.Min(UnknownsAcross, UnknownsUp) + 1);
        var matrix = new BandedMatrix(UnknownsAcross * UnknownsUp, band);
        var loads = new double[UnknownsAcross * UnknownsUp];
        foreach (var sample in interior)
        {
            sample.AddTo(matrix, loads, sample.Area / (1 + curvature * sample.Point.X).Cubed());
        }

        double[] function = [.. loads];
        matrix.Solve(function);
        var torsionConstant = 8 * loads.Zip(function, (load, value) => load * value).Sum();
        return (torsionConstant, [.. edge.Select(Shear)]);

        double Shear(Sample sample) =>
            2 * sample.Steepness(function) / ((1 + curvature * sample.Point.X).Squared() * torsionConstant);
    }

    /// <summary>Gives the value and the slope of the polynomial that is 1 at one node and 0 at the others.</summary>
    private static (double Value, double Slope) Lagrange(int node, double share)
    {
        var (value, slope) = (1.0, 0.0);
        for (var other = 0; other <= Degree; other++)
        {
            if (other != node)
            {
                var factor = (Degree * share - other) / (node - other);
                (value, slope) = (value * factor, slope * factor + value * Degree / (node - other));
            }
        }

        return (value, slope);
    }

    /// <summary>
    /// Divides half of a side, from the centre outwards, into lengths of at most a third of the thickness.
    /// </summary>
    private double[] GridLines(double straight)
    {
        var count = (int)Math.Ceiling(1.5 * straight / section.HalfThickness - Numerics.Slack);
        var lines = Enumerable.Range(1, count).Select(i => straight * i / count).Prepend(0);
        return section.CornerRadius > 0 ? [.. lines, straight + section.CornerRadius] : [.. lines];
    }

    private void AddElement(int column, int row)
    {
        var nodes = new SectionPoint[NodesInElement];
        var unknowns = new int[NodesInElement];
        for (var i = 0; i < NodesInElement; i++)
        {
            var (across, up) = Math.DivRem(i, Degree + 1);
            var x = double.Lerp(columns[column], columns[column + 1], across / (double)Degree);
            nodes[i] = Rounded(x, double.Lerp(rows[row], rows[row + 1], up / (double)Degree));
            unknowns[i] = UnknownAt(Degree * column + across - 1, Degree * row + up);
        }

        foreach (var (u, weightOfU) in Numerics.GaussLegendre)
        {
            foreach (var (v, weightOfV) in Numerics.GaussLegendre)
            {
                interior.Add(new Sample(nodes, unknowns, (1 + u) / 2, (1 + v) / 2, weightOfU * weightOfV / 4));
            }
        }

        // Each edge stops short of its corner, where a curved element has no gradient and a square one no stress.
        var (isInner, isOuter) = (column == 0, column == columns.Length - 2);
        for (var i = 0; i < SamplesOnEdge; i++)
        {
            var share = i / (double)SamplesOnEdge;
            if (isInner || isOuter)
            {
                edge.Add(new Sample(nodes, unknowns, isInner ? 0 : 1, share, weight: 0));
            }

            if (row == rows.Length - 2)
            {
                edge.Add(new Sample(nodes, unknowns, columns[column] < 0 ? 1 - share : share, 1, weight: 0));
            }
        }
    }

    /// <summary>The unknowns are numbered along the shorter side first, which keeps the matrix narrow.</summary>
    private int UnknownAt(int across, int up)
    {
        if (across < 0 || across == UnknownsAcross || up == UnknownsUp)
        {
            return OnEdge;
        }

        return UnknownsUp < UnknownsAcross ? across * UnknownsUp + up : up * UnknownsAcross + across;
    }

    /// <summary>Maps the square of each corner onto its quarter circle, and leaves other points alone.</summary>
    private SectionPoint Rounded(double x, double y)
    {
        var radius = section.CornerRadius;
        var (pastX, pastY) = (Math.Abs(x) - section.CoreWidth / 2, y - section.CoreHeight / 2);
        if (radius == 0 || pastX <= 0 || pastY <= 0)
        {
            return new SectionPoint(x, y);
        }

        var inX = pastX * (1 - Math.Sqrt(1 - (pastY / radius).Squared() / 2));
        var inY = pastY * (1 - Math.Sqrt(1 - (pastX / radius).Squared() / 2));
        return new SectionPoint(x - Math.CopySign(inX, x), y - inY);
    }

    /// <summary>
    /// A place in an element, with the value and the gradient there of each unknown's shape function.
    /// </summary>
    private sealed class Sample
    {
        private readonly (int Unknown, double Value, double ByX, double ByY)[] shapes;

        public Sample(SectionPoint[] nodes, int[] unknowns, double u, double v, double weight)
        {
            Span<Vec3> local = stackalloc Vec3[NodesInElement];
            Vec3 x = default;
            Vec3 y = default;
            for (var i = 0; i < NodesInElement; i++)
            {
                // Each vector holds a slope along u, a slope along v, and a value.
                var (across, up) = (Lagrange(i / (Degree + 1), u), Lagrange(i % (Degree + 1), v));
                local[i] = new Vec3(across.Slope * up.Value, across.Value * up.Slope, across.Value * up.Value);
                x += nodes[i].X * local[i];
                y += nodes[i].Y * local[i];
            }

            var jacobian = x.X * y.Y - x.Y * y.X;
            Point = new SectionPoint(x.Z, y.Z);
            Area = weight * jacobian;
            shapes = new (int, double, double, double)[unknowns.Count(unknown => unknown != OnEdge)];
            var count = 0;
            for (var i = 0; i < NodesInElement; i++)
            {
                if (unknowns[i] != OnEdge)
                {
                    var byX = (y.Y * local[i].X - y.X * local[i].Y) / jacobian;
                    var byY = (x.X * local[i].Y - x.Y * local[i].X) / jacobian;
                    shapes[count++] = (unknowns[i], local[i].Z, byX, byY);
                }
            }
        }

        public SectionPoint Point { get; }

        /// <summary>The area that it stands for in an integral.</summary>
        public double Area { get; }

        public void AddTo(BandedMatrix matrix, double[] loads, double weight)
        {
            foreach (var row in shapes)
            {
                loads[row.Unknown] += weight * row.Value;
                foreach (var column in shapes)
                {
                    if (column.Unknown <= row.Unknown)
                    {
                        matrix[row.Unknown, column.Unknown] += weight * (row.ByX * column.ByX + row.ByY * column.ByY);
                    }
                }
            }
        }

        public double Steepness(double[] function)
        {
            var (byX, byY) = (0.0, 0.0);
            foreach (var shape in shapes)
            {
                byX += function[shape.Unknown] * shape.ByX;
                byY += function[shape.Unknown] * shape.ByY;
            }

            return double.Hypot(byX, byY);
        }
    }
}
