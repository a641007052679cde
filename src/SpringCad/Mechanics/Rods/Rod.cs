using SpringCad.Core.Materials;
using SpringCad.Core.Maths;
using SpringCad.Geometry.Paths;

namespace SpringCad.Mechanics.Rods;

/// <summary>A wire as a chain of elastic elements, at rest. Element i joins node i to the next.</summary>
internal sealed class Rod
{
    /// <param name="mesher">The wire's path.</param>
    /// <param name="nodes">The nodes on that path.</param>
    /// <param name="material">The wire's material.</param>
    /// <param name="initialTension">The pull that is wound into its coils.</param>
    public Rod(RodMesher mesher, RodNode[] nodes, Material material, double initialTension)
    {
        Path = mesher.Path;
        Nodes = nodes;
        Material = material;
        Thickness = 2 * Path.Section.HalfThickness;
        Diameter = 2 * Path.Section.BoundingRadius;
        Elements = new RodElement[nodes.Length - 1];
        Shares = new double[nodes.Length];
        for (var i = 0; i < Elements.Length; i++)
        {
            var (from, to) = (nodes[i], nodes[i + 1]);
            var tension = from.Turn is null || to.Turn is null ? 0 : initialTension;
            Elements[i] = new RodElement(from, to, mesher.Stations(from, to), material, tension);
            Shares[i] += Elements[i].Length / 2;
            Shares[i + 1] += Elements[i].Length / 2;
        }

        Length = Shares.Sum();
    }

    public WirePath Path { get; }

    public Material Material { get; }

    public RodNode[] Nodes { get; }

    public RodElement[] Elements { get; }

    /// <summary>The length of wire that each node stands for.</summary>
    public double[] Shares { get; }

    /// <summary>The lesser of the wire's width and height. Gaps and dents are measured against it.</summary>
    public double Thickness { get; }

    /// <summary>The diameter of the circle round the wire's section.</summary>
    public double Diameter { get; }

    public double Length { get; }

    /// <summary>Gives a point that moves with a node, by where it is from that node at rest.</summary>
    public Grip GripOn(int node, Vec3 arm = default) => new(node, Nodes[node].Frame.Centre + arm, arm);

    public int NodeNearest(double place) => Nodes.Index().MinBy(node => Math.Abs(node.Item.Place - place)).Index;

    /// <summary>Gives the centreline of an element between two poses.</summary>
    public Cubic CurveOf(int element, ReadOnlySpan<NodePose> poses)
    {
        var (from, to, length) = (poses[element], poses[element + 1], Elements[element].Length);
        return new Cubic(
            from.Position,
            length * (from.Rotation * Nodes[element].Frame.Tangent),
            to.Position,
            length * (to.Rotation * Nodes[element + 1].Frame.Tangent)
        );
    }
}
