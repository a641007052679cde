using SpringCad.Core.Maths;
using SpringCad.Geometry.Paths;

namespace SpringCad.Geometry.Sections;

/// <summary>
/// Rectangular or square wire, whose corners may be rounded.
/// <para>
/// Coiling lays its inner face on the mandrel, so it is swept upright: its walls run along the axis, and its diameters
/// are exact at any pitch. A cut along the axis is then taller than the wire, by one over the cosine of the helix
/// angle, and the wire keeps its true height and area square to its length.
/// </para>
/// </summary>
internal sealed record RectangularSection : WireSection
{
    public RectangularSection(double width, double height, double cornerRadius)
    {
        Width = width;
        Height = height;
        CornerRadius = cornerRadius;
    }

    public override double Width { get; }

    public override double Height { get; }

    public override double CornerRadius { get; }

    public override double BoundingRadius => double.Hypot(CoreWidth, CoreHeight) / 2 + CornerRadius;

    public override double Area => Width * Height - (4 - Math.PI) * CornerRadius.Squared();

    public override double EquivalentDiameter => Math.Sqrt(4 * Area / Math.PI);

    public override double WidthInertia => Inertia(across: Height, along: Width);

    public override double HeightInertia => Inertia(across: Width, along: Height);

    /// <summary>This is 0 with sharp corners, and 1 for a circle.</summary>
    public double Roundness => 4 * CornerRadius.Squared() / (Width * Height);

    public RingTorsion Torsion => RingTorsion.Of(this);

    public override double MassOf(double length, double density) => density * Area * length;

    public override double TorsionStress(double torque) => torque * Torsion.PeakShear(tightness: 0) / Width.Cubed();

    public override double BendingStress(double moment) => moment * Width / (2 * WidthInertia);

    public override double RingRate(double shearModulus, double meanDiameter) =>
        4 * shearModulus * TorsionConstant(Width / meanDiameter) / (Math.PI * meanDiameter.Cubed());

    public override double RingTurningRate(double elasticModulus, double meanDiameter, double constant) =>
        64 / constant * elasticModulus * WidthInertia / (Math.PI * meanDiameter);

    public override double TorsionConstant(double tightness) =>
        Torsion.TorsionConstant(tightness) * Width.Squared().Squared();

    /// <summary>
    /// Gives the peak shear in a coil of an index, over that in a straight bar under the same torque.
    /// </summary>
    public double CurvatureFactor(double index) => Torsion.PeakShear(1 / index) / Torsion.PeakShear(tightness: 0);

    public override WireSection WithThickness(double thickness)
    {
        var scale = thickness / (2 * HalfThickness);
        return new RectangularSection(scale * Width, scale * Height, scale * CornerRadius);
    }

    public override double ReachAlongAxis(double cosOfHelixAngle) => Height / 2 / cosOfHelixAngle;

    /// <summary>The gap is measured square to the faces at the inside of the coil, where they are steepest.</summary>
    public override double PitchForGap(double radius, double gap)
    {
        var closed = ClosedPitch(radius);
        var pitch = closed;

        // Newton's method needs few rounds, as the pitch is close to that with no gap.
        for (var round = 0; round < 6; round++)
        {
            var (atCentre, inside) = (Lean(radius), Lean(radius - Width / 2));
            var slope = 1 - (Height * (atCentre - 1 / atCentre) + gap * (inside - 1 / inside)) / pitch;
            pitch += (Height * atCentre + gap * inside - pitch) / Math.Max(0.2, slope);
        }

        return pitch;

        double Lean(double atRadius) => double.Hypot(1, pitch / (Math.Tau * atRadius));
    }

    /// <summary>Gives the pitch of coils that touch. It is over the height, because they lean.</summary>
    public double ClosedPitch(double radius) => Height / Math.Sqrt(1 - (Height / (Math.Tau * radius)).Squared());

    /// <summary>Gives the place of a point of the section, as it stands upright at a frame.</summary>
    public static Vec3 Upright(PathFrame frame, SectionPoint point) =>
        frame.Centre + point.X * frame.Side + point.Y / frame.Up.Z * Vec3.UnitZ;

    /// <summary>Lists the corners of a polygon on one half of the edge, from the bottom face up to the top.</summary>
    public SectionPoint[] HalfOutline(int stepsInCorner)
    {
        var steps = CornerRadius > 0 ? stepsInCorner : 0;
        List<SectionPoint> lower = [];
        for (var i = 0; i <= steps; i++)
        {
            var (sin, cos) = double.SinCosPi(i / (2.0 * Math.Max(1, steps)));
            lower.Add(new SectionPoint(CoreWidth / 2 + CornerRadius * sin, -CoreHeight / 2 - CornerRadius * cos));
        }

        var upper = lower.Select(point => point with { Y = -point.Y }).Reverse();
        return [.. lower, .. upper.Skip(CoreHeight > 0 ? 0 : 1)];
    }

    /// <summary>Lists the corners of the same polygon all the way round, less what lies outside two heights.</summary>
    public SectionPoint[] Outline(int stepsInCorner, double lowest, double highest)
    {
        var (low, high) = (Math.Max(lowest, -Height / 2), Math.Min(highest, Height / 2));
        if (high <= low)
        {
            return [];
        }

        var between = HalfOutline(stepsInCorner).Where(point => point.Y > low && point.Y < high);
        SectionPoint[] half = [new(HalfWidthAt(low), low), .. between, new(HalfWidthAt(high), high)];
        return [.. half, .. half.Where(point => point.X > 0).Select(point => point.Mirrored).Reverse()];
    }

    /// <summary>
    /// Gives the second moment that resists bending along one side: two crossed bars and four corners.
    /// </summary>
    private double Inertia(double across, double along)
    {
        var (r, core) = (CornerRadius, along - 2 * CornerRadius);
        var corners = Math.PI * r.Squared() * (r.Squared() + core.Squared()) / 4 + 4 * core * r.Cubed() / 3;
        return ((across - 2 * r) * along.Cubed() + 2 * r * core.Cubed()) / 12 + corners;
    }
}
