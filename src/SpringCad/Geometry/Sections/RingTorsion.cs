using System.Collections.Concurrent;

namespace SpringCad.Geometry.Sections;

/// <summary>
/// The exact torsion of one shape of rectangular wire, at unit width and at any spring index.
/// <para>
/// The stiffness, and the shear at each point of the edge, are smooth in one over the index. So they are solved at a
/// few Chebyshev points, and interpolated. The peak shear is not smooth, as it moves from the inside of the coil to the
/// flat faces, so it is taken after that, and kept in a close table.
/// </para>
/// </summary>
internal sealed class RingTorsion
{
    /// <summary>The solutions reach down to this index. No rectangular wire is wound more tightly.</summary>
    public const double LowestIndex = 2;

    private const int Solutions = 6;
    private const int TableSteps = 128;

    private static readonly double[] Tightnesses =
    [
        .. Enumerable.Range(0, Solutions).Select(i => (1 - double.CosPi(i / (Solutions - 1.0))) / 2 / LowestIndex),
    ];

    /// <summary>A search tries many sizes of one shape, and a table has many springs of one.</summary>
    private static readonly ConcurrentDictionary<(float Height, float CornerRadius), RingTorsion> ByShape = [];

    private readonly (double TorsionConstant, double[] Shears)[] solutions;
    private readonly double[] peaks;

    private RingTorsion(RectangularSection unitWidth)
    {
        var solver = new RingSolver(unitWidth);
        EdgePoints = solver.EdgePoints;
        solutions = Array.ConvertAll(Tightnesses, tightness => solver.Solve(curvature: 2 * tightness));
        peaks = [.. Enumerable.Range(0, TableSteps + 1).Select(i => Shears(i / LowestIndex / TableSteps).Max())];
    }

    /// <summary>Places on the upper half of the edge. X points out of the coil.</summary>
    public SectionPoint[] EdgePoints { get; }

    public static RingTorsion Of(RectangularSection section) =>
        ByShape.GetOrAdd(
            ((float)(section.Height / section.Width), (float)(section.CornerRadius / section.Width)),
            shape => new RingTorsion(new RectangularSection(width: 1, shape.Height, shape.CornerRadius))
        );

    /// <param name="tightness">One over the spring index. It is zero for a straight bar.</param>
    public double TorsionConstant(double tightness)
    {
        double sum = 0;
        for (var i = 0; i < Solutions; i++)
        {
            sum += Weight(i, tightness) * solutions[i].TorsionConstant;
        }

        return sum;
    }

    /// <summary>Gives the shear at each edge point, under an axial force whose torque on the wire is one.</summary>
    public double[] Shears(double tightness)
    {
        var shears = new double[EdgePoints.Length];
        for (var i = 0; i < Solutions; i++)
        {
            var weight = Weight(i, tightness);
            for (var point = 0; point < shears.Length; point++)
            {
                shears[point] += weight * solutions[i].Shears[point];
            }
        }

        return shears;
    }

    /// <summary>A tolerance may take a coil just past the table, and the last step then runs on.</summary>
    public double PeakShear(double tightness)
    {
        var place = tightness * LowestIndex * TableSteps;
        var step = Math.Min((int)place, TableSteps - 1);
        return double.Lerp(peaks[step], peaks[step + 1], place - step);
    }

    private static double Weight(int solution, double tightness)
    {
        double weight = 1;
        for (var other = 0; other < Solutions; other++)
        {
            if (other != solution)
            {
                weight *= (tightness - Tightnesses[other]) / (Tightnesses[solution] - Tightnesses[other]);
            }
        }

        return weight;
    }
}
