using SpringCad.Core.Maths;
using SpringCad.Drafting.Dimensions;
using SpringCad.Drafting.Marks;
using SpringCad.Drafting.Views;
using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Types.Shared;

namespace SpringCad.Types.Extension;

internal sealed class ExtensionDimensioner(ExtensionResponse response, double longSpring)
    : Dimensioner(response, ViewsOf(response, longSpring))
{
    private readonly ExtensionSpring spring = response.Spring;
    private readonly Hook? firstHook = response.Hooks?.Bottom;

    protected override void DimensionSide(AnnotatedView view)
    {
        var body = DrawnBodyLength(spring.BodyCoils, spring.BodyLength);
        if (firstHook is null)
        {
            FromBottom(view, body, Tolerances.FreeLength, startY: -OuterRadius, endY: -OuterRadius);
            return;
        }

        var hook = (spring.BodyLength + 2 * spring.Bottom.Length - body) / 2;
        FromBottom(view, hook, Tolerances.Length(hook), startY: 0, endY: -OuterRadius);
        Reference(view, hook, body);
        FromBottom(view, spring.FreeLength, Tolerances.FreeLength, startY: 0, endY: 0);
        DimensionGap(view, firstHook.Gap);
    }

    protected override void DimensionEnd(AnnotatedView view, Box outline)
    {
        var angle = CoilFraction.Degrees(spring.BodyCoils);
        if (firstHook is null || angle == 0)
        {
            return;
        }

        var first = Views.SideProjection.End.Of(Vec3.UnitX).Degrees;
        var from = IsAnticlockwise ? first : first - angle;
        var clearRadius = outline.Corners.Max(corner => Math.Max(Math.Abs(corner.X), Math.Abs(corner.Y)));
        view.Angle(default, from, angle, OuterRadius, clearRadius, AngleWording(angle));
    }

    /// <summary>The first hook is seen face on.</summary>
    private static WireViews ViewsOf(ExtensionResponse response, double longSpring)
    {
        var style = new ViewStyle(SideAzimuth: response.Spring.Bottom.IsOnSide ? 90 : 0);
        return new WireViews(response.FreePath, response.Spring.FreeOuter, style, longSpring);
    }

    /// <summary>Only an opening is dimensioned, because the gap of a closed loop is just the model's.</summary>
    private void DimensionGap(AnnotatedView view, double gap)
    {
        if (gap <= Wire.Width / 2 || gap <= 2 * Winding.CoilGap)
        {
            return;
        }

        var tip = Views.Path.Start;
        var reach = Wire.Width / 2 * Math.Sqrt(1 - Math.Min(1, tip.Tangent.Z.Squared()));
        var near = Views.SideProjection.Of(tip.Centre) + new Point(reach, 0);
        AlongAxis(view, near, near + new Point(gap, 0), side: 1, LengthWording(gap, Tolerances.Length(gap)));
    }
}
