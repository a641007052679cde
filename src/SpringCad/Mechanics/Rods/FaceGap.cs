using SpringCad.Core.Maths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Mechanics.Rods;

/// <summary>How two parallel rectangular wires face each other.</summary>
/// <param name="Normal">The direction in which they part.</param>
/// <param name="CoreDistance">How far apart their cores are. It is negative where those overlap.</param>
/// <param name="Curvature">One over that distance where two corners meet, and zero between two faces.</param>
internal readonly record struct FaceGap(Vec3 Normal, double CoreDistance, double Curvature)
{
    /// <summary>Half the width over which two faces lie against each other. Two corners have none.</summary>
    public double HalfOverlap { get; private init; }

    /// <param name="core">The size of the core.</param>
    /// <param name="offset">The vector from one centreline to the other.</param>
    /// <param name="side">The direction of their width.</param>
    /// <param name="up">The direction of their height.</param>
    public static FaceGap Between(SectionPoint core, Vec3 offset, Vec3 side, Vec3 up)
    {
        var (across, above) = (offset.Dot(side), offset.Dot(up));
        var (pastWall, pastFace) = (Math.Abs(across) - core.X, Math.Abs(above) - core.Y);
        var (outwards, upwards) = (Math.CopySign(1, across) * side, Math.CopySign(1, above) * up);
        if (pastWall <= 0 || pastFace <= 0)
        {
            var (normal, past) = pastFace > pastWall ? (upwards, pastFace) : (outwards, pastWall);
            return new FaceGap(normal, past, Curvature: 0) { HalfOverlap = -Math.Min(pastFace, pastWall) / 2 };
        }

        var distance = double.Hypot(pastWall, pastFace);
        return new FaceGap((pastWall * outwards + pastFace * upwards) / distance, distance, 1 / distance);
    }
}
