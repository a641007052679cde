using SpringCad.Geometry.Sections;

namespace SpringCad.Mechanics.Rods;

/// <summary>How a wire bears on itself.</summary>
/// <param name="Thickness">The distance between the cores of two wires that just touch.</param>
/// <param name="FirstNode">The first node that can touch.</param>
/// <param name="LastNode">The last node that can touch.</param>
/// <param name="LeastStiffness">The least stiffness of one contact, which keeps a heavy load from sinking in.</param>
internal sealed record ContactRules(double Thickness, int FirstNode, int LastNode, double LeastStiffness)
{
    /// <summary>
    /// Two parallel cylinders give way by about this share of their modulus for each unit of length (Hertz).
    /// </summary>
    private const double ShareOfModulus = 0.15;

    /// <summary>
    /// The width and the height of the core of rectangular wire. That of round wire is its centreline.
    /// </summary>
    public SectionPoint? Core { get; init; }

    /// <summary>Whether flat faces also bear at the edges of their overlap.</summary>
    public bool HasEdges { get; init; }

    public double StiffnessAt(Rod rod, int node) =>
        Math.Max(LeastStiffness, ShareOfModulus * rod.Material.ElasticModulus * rod.Shares[node]);
}
