using SpringCad.Core.Maths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Mechanics.Rods;

/// <summary>A point of a ground flat, with the stiffness of the metal between it and the rest of the section.</summary>
/// <param name="Grip">The point.</param>
/// <param name="Bearing">The stiffness along the spring's axis.</param>
/// <param name="Sliding">The stiffness across that axis.</param>
internal readonly record struct FlatSupport(Grip Grip, double Bearing, double Sliding);

/// <summary>
/// A rod's sections are rigid, but real ones give where their flat bears on a seat. That sets how far into the flat
/// the twist of the coils reaches, and so the side force and the last few per cent of the rate.
/// </summary>
internal static class GroundFlat
{
    /// <summary>With this, the first rate of five solids that were pressed in CalculiX is met within 0.5 %.</summary>
    private const double EdgeOfRoundWire = 1;

    public static IEnumerable<FlatSupport> Supports(Rod rod, bool isTop)
    {
        var section = rod.Path.Section;
        foreach (var (i, node) in rod.Nodes.Index())
        {
            if (node.Flat is not { } flat || flat.IsTop != isTop)
            {
                continue;
            }

            var (frame, rise) = (node.Frame, flat.Height - node.Frame.Centre.Z);
            var toFlat = section.IsRound ? rise / frame.Up.Z * frame.Up : rise * Vec3.UnitZ;
            var level = toFlat.Dot(frame.Up);
            var halfWidth = section.HalfWidthAt(level);
            var length = (LengthOnFlat(rod, i - 1) + LengthOnFlat(rod, i)) / 2;
            var heightLeft = section.Height / 2 + (isTop ? level : -level);
            foreach (var (side, share) in Shares(section, heightLeft))
            {
                yield return new FlatSupport(
                    rod.GripOn(i, toFlat + side * halfWidth * frame.Side),
                    Bearing: share * rod.Material.ElasticModulus * length,
                    Sliding: share * rod.Material.ShearModulus * length
                );
            }
        }
    }

    /// <summary>
    /// Gives the stiffness of a unit length over its modulus, at each edge of the flat and at its middle. A block whose
    /// load is spread through its height has 3 b / h in all. Simpson's weights share that out, so that it resists a
    /// twist as an even bed does, and can still tip about an edge. Rounded corners lie between that and round wire.
    /// </summary>
    private static (double Side, double Share)[] Shares(WireSection section, double heightLeft)
    {
        if (section is not RectangularSection { Roundness: < 1 and var roundness })
        {
            return [(1, EdgeOfRoundWire), (-1, EdgeOfRoundWire)];
        }

        var block = 3 * section.Width / heightLeft;
        var edge = double.Lerp(block / 6, EdgeOfRoundWire, roundness);
        return [(1, edge), (0, (1 - roundness) * 4 * block / 6), (-1, edge)];
    }

    private static double LengthOnFlat(Rod rod, int element)
    {
        var isOnFlat =
            element >= 0
            && element < rod.Elements.Length
            && rod.Nodes[element].Flat is not null
            && rod.Nodes[element + 1].Flat is not null;
        return isOnFlat ? rod.Elements[element].Length : 0;
    }
}
