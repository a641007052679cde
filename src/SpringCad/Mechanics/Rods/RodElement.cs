using SpringCad.Core.Materials;
using SpringCad.Core.Maths;

namespace SpringCad.Mechanics.Rods;

/// <summary>
/// The wire between two nodes. It may move and turn freely, but it deforms little, so it is linear in a frame that
/// turns with its middle (a corotational element; Crisfield, 1990). Its flexibility is Castigliano's integral along
/// the real curve and the real section. That is exact for small loads however long the element is, so a few will do
/// for a turn. The flexibility is kept as six strains, scaled so that the energy is half the sum of their squares.
/// </summary>
internal sealed class RodElement
{
    /// <summary>The share of a round section's area that resists shear (Cowper).</summary>
    private const double ShearShare = 0.89;

    /// <summary>
    /// Across the plane of a bend, shear is all but rigid. The shorter fibres on the inside give back what it takes.
    /// </summary>
    private const double ShearShareAcrossBend = 50;

    private const int Size = Vec6.Size;

    private readonly Vec3 restChord;

    /// <summary>The force and the moment about the middle that a unit of each strain carries, at rest.</summary>
    private readonly Vec6[] unitLoads = new Vec6[Size];

    private readonly Vec6 restStrain;

    /// <param name="from">The first node.</param>
    /// <param name="to">The second node.</param>
    /// <param name="stations">The wire between them.</param>
    /// <param name="material">Its moduli.</param>
    /// <param name="tension">A pull along the spring's axis that is wound into it.</param>
    public RodElement(RodNode from, RodNode to, RodStation[] stations, Material material, double tension)
    {
        Stations = stations;
        restChord = to.Frame.Centre - from.Frame.Centre;
        Middle = from.Frame.Centre + 0.5 * restChord;
        Turns = (to.Turn - from.Turn) ?? 0;
        foreach (var station in stations)
        {
            Length += station.Length;
            Volume += station.Length * station.Section.Area;
            AddFlexibility(unitLoads, station, material);
        }

        var pull = tension * Vec3.UnitZ;
        var deformation = Blocks.Apply(unitLoads, new Vec6(pull, pull.Cross(Middle)));
        if (!Blocks.TryInvertFactor(unitLoads))
        {
            throw new InvalidOperationException("An element of the wire has no flexibility.");
        }

        restStrain = Blocks.ApplyTransposed(unitLoads, deformation);
    }

    public RodStation[] Stations { get; }

    /// <summary>The middle of its chord, at rest.</summary>
    public Vec3 Middle { get; }

    public double Length { get; }

    public double Volume { get; }

    /// <summary>How much of a turn of the coil it is. That is none on a hook or a leg.</summary>
    public double Turns { get; }

    /// <summary>Gives the force and the moment about the middle that some strains carry, in the axes at rest.</summary>
    public Vec6 LoadOf(Vec6 strain) => Blocks.Apply(unitLoads, strain);

    /// <summary>Measures the strains between two poses, and how each changes with a move of either node.</summary>
    public Vec6 Measure(NodePose from, NodePose to, Span<Vec6> byFrom, Span<Vec6> byTo)
    {
        var middle = Rotation.Between(from.Rotation, to.Rotation, 0.5);
        var chord = to.Position - from.Position;
        var relative = from.Rotation.Inverse * to.Rotation;
        var bend = 2 * relative.Sin;

        // The middle frame does not turn by quite the mean of the nodes' turns. These terms make up the difference.
        var turnedBend = middle * bend;
        var correction = 1 / (4 * (1 + relative.Cos));
        var (x, y, z) = (middle * Vec3.UnitX, middle * Vec3.UnitY, middle * Vec3.UnitZ);
        for (var i = 0; i < Size; i++)
        {
            var force = Turned(unitLoads[i].Linear);
            var moment = Turned(unitLoads[i].Angular);
            var couple = force.Cross(chord);
            moment -= correction * (turnedBend.Dot(moment) * turnedBend + couple.Cross(turnedBend));
            byFrom[i] = new Vec6(-force, 0.5 * couple - moment);
            byTo[i] = new Vec6(force, 0.5 * couple + moment);
        }

        var stretch = new Vec3(x.Dot(chord), y.Dot(chord), z.Dot(chord)) - restChord;
        return restStrain + Blocks.ApplyTransposed(unitLoads, new Vec6(stretch, bend));

        Vec3 Turned(Vec3 vector) => vector.X * x + vector.Y * y + vector.Z * z;
    }

    /// <summary>
    /// Adds the stiffness that a load gives an element by turning with it. It is what makes a spring buckle.
    /// </summary>
    /// <param name="load">The force and the moment that the element carries, in the fixed axes.</param>
    /// <param name="chord">The vector from its first node to its second.</param>
    /// <param name="first">The block that joins the first node to itself.</param>
    /// <param name="between">The block with the second node's rows and the first node's columns.</param>
    /// <param name="second">The block that joins the second node to itself.</param>
    public static void AddGeometricStiffness(
        Vec6 load,
        Vec3 chord,
        Span<Vec6> first,
        Span<Vec6> between,
        Span<Vec6> second
    )
    {
        var (force, moment) = (load.Linear, load.Angular);
        ReadOnlySpan<Vec3> axes = [Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ];
        for (var i = 0; i < axes.Length; i++)
        {
            var swung = 0.5 * force.Cross(axes[i]);
            var levered = 0.25 * Levers.Stiffness(force, chord, axes[i]);
            first[i] -= new Vec6(default, swung);
            between[i] -= new Vec6(default, swung);
            second[i] += new Vec6(default, swung);
            first[3 + i] += new Vec6(swung, levered);
            between[3 + i] += new Vec6(-swung, levered - 0.5 * moment.Cross(axes[i]));
            second[3 + i] += new Vec6(-swung, levered);
        }
    }

    private void AddFlexibility(Span<Vec6> flexibility, RodStation station, Material material)
    {
        var (frame, section) = (station.Frame, station.Section);
        var (e, g) = (material.ElasticModulus, material.ShearModulus);
        var arm = station.Centroid - Middle;
        var (inwards, shareAcross) =
            station.Tightness > 0 ? (station.Inwards, ShearShareAcrossBend) : (frame.Side, ShearShare);

        // A round ring is stiffer in torsion than a straight bar is, by 3 / (16 C²) (Göhner).
        var torsionConstant =
            section.TorsionConstant * (section.Edge is null ? 1 + 3 * station.Tightness.Squared() / 16 : 1);
        Add(flexibility, new Vec6(frame.Tangent, default), e * section.Area);
        Add(flexibility, new Vec6(inwards, default), ShearShare * g * section.Area);
        Add(flexibility, new Vec6(frame.Tangent.Cross(inwards), default), shareAcross * g * section.Area);
        Add(flexibility, MomentAbout(frame.Tangent), g * torsionConstant);
        Add(flexibility, MomentAbout(frame.Side), e * section.HeightInertia);
        Add(flexibility, MomentAbout(frame.Up), e * section.WidthInertia);

        Vec6 MomentAbout(Vec3 axis) => new(arm.Cross(axis), axis);

        void Add(Span<Vec6> block, Vec6 share, double rigidity) =>
            Blocks.AddOuter(block, station.Length / rigidity * share, share);
    }
}
