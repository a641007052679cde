using SpringCad.Core.Maths;
using SpringCad.Drafting.Dimensions;
using SpringCad.Drafting.Marks;
using SpringCad.Drafting.Views;
using SpringCad.Springs;
using SpringCad.Types.Shared;

namespace SpringCad.Types.Torsion;

internal sealed class TorsionDimensioner(TorsionResponse response, double longSpring)
    : Dimensioner(response, ViewsOf(response, longSpring))
{
    private readonly TorsionSpring spring = response.Spring;

    private readonly TorsionTolerances tolerances = response.Tolerances;

    private bool IsAxial => spring.Legs == Legs.Axial;

    private (Vec3 Tip, Vec3 Outward, double Length) FirstLeg =>
        (Views.Path.Start.Centre, -Views.Path.Start.Tangent, spring.LegLengths.First);

    private (Vec3 Tip, Vec3 Outward, double Length) SecondLeg =>
        (Views.Path.End.Centre, Views.Path.End.Tangent, spring.LegLengths.Second);

    protected override void DimensionSide(AnnotatedView view)
    {
        Reference(view, 0, DrawnBodyLength(spring.BodyCoils, spring.BodyLength));
        if (!IsAxial)
        {
            return;
        }

        foreach (var (tip, outward, length) in new[] { FirstLeg, SecondLeg })
        {
            var end = Views.SideProjection.Of(tip);
            var root = end - new Point(outward.Z * length, 0);
            AlongAxis(view, end, root, side: 1, LengthWording(length, tolerances.LegLength(length)));
        }
    }

    protected override void DimensionEnd(AnnotatedView view, Box outline)
    {
        // The load closes the angle from the second leg on round to the first.
        var from = Seen(IsAnticlockwise ? SecondLeg : FirstLeg);
        var to = Seen(IsAnticlockwise ? FirstLeg : SecondLeg);
        if (!IsAxial)
        {
            DimensionLeg(view, from, side: -1);
            DimensionLeg(view, to, side: 1);
        }

        // The lines of tangential legs meet off the axis. Where that is far off, parallels through the axis are used.
        var sinOfHalf = Math.Sin(double.DegreesToRadians(spring.LegAngle / 2));
        var meetsNearby = spring.Legs == Legs.Tangential && sinOfHalf > 0.4;
        var offAxis = meetsNearby ? -Winding.MeanDiameter / 2 / sinOfHalf : 0;
        var vertex = offAxis * Point.Towards(from.Degrees + spring.LegAngle / 2);

        var toNearerTip = Math.Min((from.Tip - vertex).Length, (to.Tip - vertex).Length);
        var clearOfCoil = Math.Abs(offAxis) + OuterRadius;
        var startRadius = Math.Min(toNearerTip, clearOfCoil);
        var leastRadius = Math.Max(clearOfCoil, 0.45 * toNearerTip);
        view.Angle(vertex, from.Degrees, spring.LegAngle, startRadius, leastRadius, AngleWording(spring.LegAngle));
    }

    private static WireViews ViewsOf(TorsionResponse response, double longSpring) =>
        new(response.FreePath, response.Spring.FreeOuter, new ViewStyle(SideAzimuth: 0), longSpring);

    /// <summary>An axial leg is seen end on, so its direction is taken as that from the axis.</summary>
    private SeenLeg Seen((Vec3 Tip, Vec3 Outward, double Length) leg)
    {
        var projection = Views.SideProjection.End;
        return new SeenLeg(projection.Of(leg.Tip), projection.Of(IsAxial ? leg.Tip : leg.Outward).Degrees, leg.Length);
    }

    private void DimensionLeg(AnnotatedView view, SeenLeg leg, int side)
    {
        // Rectangular wire can be wide enough to lie under a dimension that starts at its middle.
        var along = Point.Towards(leg.Degrees);
        var tip = Wire.IsRound ? leg.Tip : leg.Tip + side * Wire.Width / 2 * along.Left;
        var wording = LengthWording(leg.Length, tolerances.LegLength(leg.Length));
        view.Length(tip - leg.Length * along, tip, leg.Degrees, side, wording, isBeside: true);
    }

    /// <summary>A leg as the end view shows it.</summary>
    private readonly record struct SeenLeg(Point Tip, double Degrees, double Length);
}
