using SpringCad.Core.Maths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Mechanics.Rods;

/// <summary>A place on the upper half of a section's edge, with its shear in a coil under a unit torque.</summary>
/// <param name="Outwards">How far it is from the centre, away from the inside of the bend.</param>
/// <param name="Up">How far it is above the centre.</param>
/// <param name="Shear">Its shear.</param>
internal readonly record struct EdgePoint(double Outwards, double Up, double Shear);

/// <summary>Makes the sections of a rod of rectangular wire, each with the exact torsion of its own bend.</summary>
internal sealed class RectangularRodSections(RectangularSection wire)
{
    private const int StepsInCorner = 12;

    /// <summary>Bends whose tightness agrees to this many decimals share a section.</summary>
    private const int Decimals = 4;

    private readonly Dictionary<double, RodSection> wholeByTightness = [];

    public RodSection Whole(double tightness)
    {
        tightness = Math.Round(Math.Min(tightness, 1 / RingTorsion.LowestIndex), Decimals);
        if (!wholeByTightness.TryGetValue(tightness, out var section))
        {
            var (torsion, half) = (wire.Torsion, wire.Height / 2);
            var edge = torsion.EdgePoints.Zip(torsion.Shears(tightness), (point, shear) =>
                new EdgePoint(point.X * wire.Width, point.Y * wire.Width, shear / wire.Width.Cubed())
            );
            section = new RodSection(
                wire.Width / 2,
                -half,
                half,
                Centroid: 0,
                wire.Area,
                wire.HeightInertia,
                wire.WidthInertia
            )
            {
                TorsionConstant = wire.TorsionConstant(tightness),
                ShearPerTorque = 1,
                Edge = [.. edge],
                Roundness = wire.Roundness,
            };
            wholeByTightness[tightness] = section;
        }

        return section;
    }

    /// <summary>
    /// Gives the section of wire that is ground to a level. Its torsion is scaled from the whole one's.
    /// </summary>
    public RodSection Ground(double tightness, double level, bool isTop)
    {
        var whole = Whole(tightness);
        var (lowest, highest) = isTop
            ? (whole.Lowest, Math.Min(level, whole.Highest))
            : (Math.Max(level, whole.Lowest), whole.Highest);
        var left = Moments(wire.Outline(StepsInCorner, lowest, highest));
        var ground = whole with
        {
            Lowest = lowest,
            Highest = highest,
            Centroid = left.Centroid,
            Area = left.Area,
            HeightInertia = left.HeightInertia,
            WidthInertia = left.WidthInertia,
        };

        // The peak shear of a bar goes as its thickness over its torsion constant.
        var stiffness = ground.EstimatedTorsionConstant / whole.EstimatedTorsionConstant;
        var thinning = Math.Min(1, (highest - lowest) / (2 * wire.HalfThickness));
        return ground with
        {
            TorsionConstant = stiffness * whole.TorsionConstant,
            ShearPerTorque = thinning / stiffness,
        };
    }

    /// <summary>
    /// Sums the area and its moments round a polygon that is symmetric about its Y axis (Green's theorem).
    /// </summary>
    private static (double Area, double Centroid, double HeightInertia, double WidthInertia) Moments(
        SectionPoint[] polygon
    )
    {
        var (area, first, aboutX, aboutY) = (0.0, 0.0, 0.0, 0.0);
        for (var i = 0; i < polygon.Length; i++)
        {
            var (a, b) = (polygon[i], polygon[(i + 1) % polygon.Length]);
            var cross = a.X * b.Y - b.X * a.Y;
            area += cross / 2;
            first += cross * (a.Y + b.Y) / 6;
            aboutX += cross * (a.Y * a.Y + a.Y * b.Y + b.Y * b.Y) / 12;
            aboutY += cross * (a.X * a.X + a.X * b.X + b.X * b.X) / 12;
        }

        return (area, first / area, aboutX - first.Squared() / area, aboutY);
    }
}
