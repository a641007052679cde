using SpringCad.Core.Maths;

namespace SpringCad.Geometry.Sections;

/// <summary>
/// The cross-section of a wire, in mm. On a coil its width lies along the radius and its height along the axis.
/// </summary>
internal abstract record WireSection
{
    public abstract double Width { get; }

    public abstract double Height { get; }

    /// <summary>
    /// Every section is a rectangle, its core, grown by this radius. The core of round wire is a point.
    /// </summary>
    public abstract double CornerRadius { get; }

    /// <summary>The width of the flat part of the top and the bottom.</summary>
    public double CoreWidth => Straight(Width);

    /// <summary>The height of the flat part of the walls.</summary>
    public double CoreHeight => Straight(Height);

    public bool IsRound => this is RoundSection;

    /// <summary>The radius of the smallest circle about the centre that holds the section.</summary>
    public abstract double BoundingRadius { get; }

    /// <summary>Half the lesser of the width and the height. Geometric tolerances are shares of it.</summary>
    public double HalfThickness => Math.Min(Width, Height) / 2;

    public abstract double Area { get; }

    /// <summary>The second moment that resists bending sideways, as a coil is wound up.</summary>
    public abstract double WidthInertia { get; }

    /// <summary>The second moment that resists bending up and down.</summary>
    public abstract double HeightInertia { get; }

    /// <summary>The diameter of the round wire of the same area, at which strength data are looked up.</summary>
    public abstract double EquivalentDiameter { get; }

    /// <summary>Gives the mass of a length of wire, from its mass in each mm³.</summary>
    public abstract double MassOf(double length, double density);

    /// <summary>Gives the peak shear stress of a straight bar under a torque.</summary>
    public abstract double TorsionStress(double torque);

    /// <summary>Gives the peak stress of a straight bar that a moment bends across its width.</summary>
    public abstract double BendingStress(double moment);

    /// <summary>Gives the stiffness of one close-coiled ring of this wire along the ring's axis, in N/mm.</summary>
    public abstract double RingRate(double shearModulus, double meanDiameter);

    /// <summary>Gives the stiffness of one ring of this wire against being wound up, in N·mm a radian.</summary>
    /// <param name="elasticModulus">The modulus in MPa.</param>
    /// <param name="meanDiameter">The diameter of the ring's centreline.</param>
    /// <param name="constant">Beam theory gives 64. A handbook that allows for friction gives more.</param>
    public abstract double RingTurningRate(double elasticModulus, double meanDiameter, double constant);

    /// <summary>Gives the stiffness in torsion over G, in a ring whose spring index is one over a tightness.</summary>
    public abstract double TorsionConstant(double tightness);

    /// <summary>Gives the same shape at another size, by the lesser of its sides.</summary>
    public abstract WireSection WithThickness(double thickness);

    /// <summary>Gives how far above its centre the swept section reaches, where the wire climbs.</summary>
    public abstract double ReachAlongAxis(double cosOfHelixAngle);

    /// <summary>Gives the pitch at which the turns of a helix are a gap apart.</summary>
    public abstract double PitchForGap(double radius, double gap);

    /// <summary>Gives half the width of the section at a height from its centre.</summary>
    public double HalfWidthAt(double level)
    {
        var inCorner = Math.Max(0, Math.Abs(level) - CoreHeight / 2);
        return CoreWidth / 2 + Math.Sqrt(Math.Max(0, CornerRadius.Squared() - inCorner.Squared()));
    }

    /// <summary>Gives the centre of the corner that lies towards a point.</summary>
    public SectionPoint CentreOf(SectionPoint towards) =>
        new(Math.CopySign(CoreWidth / 2, towards.X), Math.CopySign(CoreHeight / 2, towards.Y));

    /// <summary>
    /// Gives how far above this section another rests on it, if that is offset along the width. With an offset of a
    /// whole width, it passes right by.
    /// </summary>
    public double RestingHeight(double offset)
    {
        var pastCore = Math.Max(0, Math.Abs(offset) - CoreWidth);
        var onCorners = Math.Sqrt(Math.Max(0, (2 * CornerRadius).Squared() - pastCore.Squared()));
        return Math.Abs(offset) < Width ? CoreHeight + onCorners : 0;
    }

    /// <summary>
    /// Gives how far the section reaches from its centre along a direction. That direction is given by its components
    /// along the width and the height, so one that leaves the plane of the section has less than unit length.
    /// </summary>
    public double Reach(double alongWidth, double alongHeight) =>
        (CoreWidth * Math.Abs(alongWidth) + CoreHeight * Math.Abs(alongHeight)) / 2
        + CornerRadius * double.Hypot(alongWidth, alongHeight);

    /// <summary>Gives this section to code that is true only of round wire.</summary>
    public RoundSection AsRound() =>
        this as RoundSection ?? throw new NotSupportedException("This is true only of round wire.");

    /// <summary>A side that is fully rounded has no flat, whatever a change of units has left of it.</summary>
    private double Straight(double side) => side - 2 * CornerRadius > 1e-6 * side ? side - 2 * CornerRadius : 0;
}
