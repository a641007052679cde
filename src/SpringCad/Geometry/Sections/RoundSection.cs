using SpringCad.Core.Maths;
using SpringCad.Geometry.Paths;

namespace SpringCad.Geometry.Sections;

/// <summary>Round wire, with the closed forms of Shigley's chapter 10.</summary>
internal sealed record RoundSection(double Diameter) : WireSection
{
    public double Radius => Diameter / 2;

    public override double Width => Diameter;

    public override double Height => Diameter;

    public override double CornerRadius => Radius;

    public override double BoundingRadius => Radius;

    public override double Area => Math.PI * Diameter.Squared() / 4;

    public override double EquivalentDiameter => Diameter;

    public override double WidthInertia => Math.PI * FourthPower / 64;

    public override double HeightInertia => WidthInertia;

    private double FourthPower => Diameter.Squared().Squared();

    public override double MassOf(double length, double density) => density * Math.PI / 4 * Diameter.Squared() * length;

    public override double TorsionStress(double torque) => 16 * torque / (Math.PI * Diameter.Cubed());

    public override double BendingStress(double moment) => 32 * moment / (Math.PI * Diameter.Cubed());

    public override double RingRate(double shearModulus, double meanDiameter) =>
        shearModulus * FourthPower / (8 * meanDiameter.Cubed());

    public override double RingTurningRate(double elasticModulus, double meanDiameter, double constant) =>
        elasticModulus * FourthPower / (constant * meanDiameter);

    /// <summary>The handbooks take that of a straight bar, at any index.</summary>
    public override double TorsionConstant(double tightness) => 2 * WidthInertia;

    public override WireSection WithThickness(double thickness) => new RoundSection(thickness);

    public override double ReachAlongAxis(double cosOfHelixAngle) => Radius * cosOfHelixAngle;

    public override double PitchForGap(double radius, double gap) => Coil.PitchForSpacing(radius, Diameter + gap);
}
