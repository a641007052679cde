using SpringCad.Core.Maths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Geometry.Paths;

/// <summary>
/// The flat faces of rectangular wire lie parallel only on a plain helix. Each of these gives how far a face dips
/// towards the next turn where the helix changes, so that closed coils can be kept that much further apart. Round wire
/// needs none of them.
/// </summary>
internal static class UprightClearance
{
    private const int BlendSamples = 24;

    /// <summary>Part of an added pitch is lost, as the steeper wire is taller. This makes up for it.</summary>
    private const double Margin = 1.6;

    /// <summary>Where closed coils start to open, the steeper wire grows taller sooner than it climbs.</summary>
    public static double InBlend(WireSection section, Helix closed, double openPitch, double blendWidth)
    {
        if (section.IsRound || openPitch <= closed.Pitch)
        {
            return 0;
        }

        var blend = new Blend(blendWidth / 2, openPitch - closed.Pitch, blendWidth);
        double dip = 0;
        for (var i = 1; i <= BlendSamples; i++)
        {
            var (climb, slope) = blend.At(blendWidth * (i / (double)BlendSamples).Squared());
            dip = Math.Max(dip, Growth(section, closed, closed.Pitch + slope) - climb);
        }

        return Margin * dip;
    }

    /// <summary>Gives how much further the wire reaches along the axis at a steeper pitch than on a helix.</summary>
    public static double Growth(WireSection section, Helix helix, double pitch)
    {
        return Reach(helix with { Pitch = pitch }) - Reach(helix);

        double Reach(Helix coil) => section.ReachAlongAxis(Math.Cos(coil.Angle));
    }

    /// <summary>On a spiral the section is turned off the radius, so its edges lie further round the helix.</summary>
    /// <param name="section">The wire.</param>
    /// <param name="closed">The closed coil.</param>
    /// <param name="spread">How much the radius changes in a turn.</param>
    public static double OnSpiral(WireSection section, Helix closed, double spread)
    {
        var sin = Math.Abs(spread) / double.Hypot(spread, Math.Tau * closed.Radius);
        var slopeInside = closed.Pitch / (Math.Tau * (closed.Radius - section.Width / 2));
        return section.IsRound ? 0 : section.Width / 2 * sin * slopeInside;
    }

    /// <summary>A straight leg keeps the slope of the centreline, and the inside of the next turn is steeper.</summary>
    public static double BesideLeg(WireSection section, Helix closed)
    {
        if (section.IsRound)
        {
            return 0;
        }

        var inside = closed.Radius - section.Width / 2;
        var along = Math.Sqrt(inside * section.Width / 2);
        return Margin * closed.Pitch / Math.Tau * (Math.Atan(along / inside) - along / closed.Radius);
    }
}
