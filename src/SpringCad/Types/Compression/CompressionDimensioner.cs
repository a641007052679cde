using SpringCad.Drafting.Dimensions;
using SpringCad.Drafting.Views;
using SpringCad.Mechanics;
using SpringCad.Types.Shared;

namespace SpringCad.Types.Compression;

internal sealed class CompressionDimensioner(CompressionResponse response, double longSpring)
    : Dimensioner(response, ViewsOf(response, longSpring))
{
    /// <summary>The turns of a shaped spring or of a long end differ, so all are drawn, up to this many.</summary>
    private const double MostTurnsInFull = 60;

    private readonly CompressionSpring spring = response.Spring;

    protected override void DimensionSide(AnnotatedView view)
    {
        var (taper, length) = (spring.Taper, spring.FreeLength!.Value);
        if (taper.IsCylinder)
        {
            FromBottom(view, length, Tolerances.FreeLength, startY: -OuterRadius, endY: -OuterRadius);
            return;
        }

        var bottomRadius = (taper.Bottom + Wire.Width) / 2;
        var topRadius = (taper.Top + Wire.Width) / 2;
        FromBottom(view, length, tolerance: null, startY: -bottomRadius, endY: -topRadius);
        OuterDiameterAt(view, Wire.Height / 2, taper.Bottom, side: 1);
        OuterDiameterAt(view, length - Wire.Height / 2, taper.Top, side: -1);
    }

    /// <summary>The side view of a tapered spring has its end diameters, so the section has only its middle.</summary>
    protected override void DimensionCoil(AnnotatedView view, double belowX, double aboveX, double scale)
    {
        if (spring.Taper.IsCylinder)
        {
            base.DimensionCoil(view, belowX, aboveX, scale);
        }
        else if (spring.Taper.StatedMiddle is { } middle)
        {
            OuterDiameterAt(view, Views.Path.Coil.At(0.5).Centre.Z, middle, side: -1);
        }
    }

    /// <summary>A compression spring is seen from the side that it is cut from.</summary>
    private static WireViews ViewsOf(CompressionResponse response, double longSpring)
    {
        var spring = response.Spring;
        var hasLongEnd = Math.Max(spring.Bottom.DeadCoils, spring.Top.DeadCoils) > 3;
        var showsEveryTurn = (!spring.IsUniform || hasLongEnd) && response.FreePath.Coil.Turns <= MostTurnsInFull;
        var isTapered = spring.HasPigtail || (showsEveryTurn && !spring.Taper.IsCylinder);
        var style = new ViewStyle(SideAzimuth: null, showsEveryTurn, isTapered);
        return new WireViews(response.FreePath, spring.FreeOuter, style, longSpring);
    }

    private void OuterDiameterAt(AnnotatedView view, double height, double meanDiameter, int side)
    {
        var x = Views.Break.X(height);
        var outer = meanDiameter + Wire.Width;
        view.Length(new(x, -outer / 2), new(x, outer / 2), 90, side, DiameterWording(outer, tolerance: null));
    }
}
