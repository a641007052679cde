using SpringCad.Core.Maths;
using SpringCad.Geometry.Paths;

namespace SpringCad.Mechanics.Rods;

/// <summary>
/// A place inside an element, at rest. Its stiffness is summed over these, and its stress is found at them.
/// </summary>
/// <param name="Place">Where it is on the path.</param>
/// <param name="Frame">The path's frame there.</param>
/// <param name="Section">The section there.</param>
/// <param name="Inwards">The direction to the inside of the bend. It is zero where the wire is straight.</param>
/// <param name="Tightness">Half the wire's width over the radius of the bend.</param>
/// <param name="Length">The length of wire that it stands for.</param>
internal sealed record RodStation(
    double Place,
    PathFrame Frame,
    RodSection Section,
    Vec3 Inwards,
    double Tightness,
    double Length
)
{
    public Vec3 Centroid => Frame.Centre + Section.Centroid * Frame.Up;
}
