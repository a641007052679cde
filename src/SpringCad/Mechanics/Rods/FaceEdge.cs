using SpringCad.Core.Maths;

namespace SpringCad.Mechanics.Rods;

/// <summary>
/// One edge of the overlap of two flat faces. Where the wires are twisted from each other, an edge meets before the
/// middle does, and resists that twist.
/// </summary>
/// <param name="middle">The contact at the middle of the overlap, which must be measured first.</param>
/// <param name="side">This is 1 for one edge, and −1 for the other.</param>
internal sealed class FaceEdge(WireContact middle, int side)
    : Restraint(middle.Nodes, middle.Stiffness, isContact: true)
{
    public override void Measure(ReadOnlySpan<NodePose> poses, double travel)
    {
        var lever = side * middle.HalfOverlap;
        middle.Gradient.CopyTo(Gradient, 0);
        Gap = middle.Gap + lever * middle.TwistBetween(poses, Gradient, lever);
        Point = middle.Point;
    }

    public override void AddGeometricStiffness(SkylineMatrix matrix) => middle.AddGeometricStiffness(matrix, Force);
}
