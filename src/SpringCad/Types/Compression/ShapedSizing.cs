using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Types.Shared;

namespace SpringCad.Types.Compression;

/// <summary>
/// Completes a cone, a barrel or an hourglass whose other diameters are given. It is made long enough that no coil
/// closes in use, so that it is linear there and meets the stroke.
/// </summary>
internal sealed record ShapedSizing : CompressionSizing
{
    private const int PitchSamples = 8;

    private readonly double? top;
    private readonly double? middle;

    public ShapedSizing(CompressionSizing sizing, double? top, double? middle)
        : base(sizing)
    {
        this.top = top;
        this.middle = middle;
    }

    public override (double Active, double FromEnds) Coils(Winding winding, double meanDiameter) =>
        CanBeWound(winding, TaperFrom(meanDiameter))
            ? (CoilFormulas.RateOfOneCoil(winding.Wire, TaperFrom(meanDiameter)) / Rate, 0)
            : (0, 0);

    public override Response? Make(Winding winding, double coils)
    {
        var taper = TaperFrom(winding.MeanDiameter);
        if (taper.Smallest < 2 * winding.Wire.Section.Width)
        {
            return null;
        }

        var spring = new ShapedSpring(Unsized(winding, coils, isCylinder: false), taper, zones: null);
        if (Pigtails.Fault(spring) is not null)
        {
            return null;
        }

        var unsized = new ShapedResponse(spring);
        var linearLength = LinearLength(unsized);
        var withReserve = spring.SolidLength + Loads.Peak!.Value / unsized.Rate + unsized.TravelInHand;
        var sized = Sized(unsized, Math.Max(linearLength, Math.Max(withReserve, LengthAtTolerances(unsized))));
        return sized.Spring.FreeLength >= linearLength ? sized : null;
    }

    public override double LeastWire(Winding winding, double meanDiameter, double coils) =>
        base.LeastWire(winding, TaperFrom(meanDiameter).Smallest, coils);

    /// <summary>A spring is least stressed at solid, and has its best index, where it is nearest a cylinder.</summary>
    public override IEnumerable<double> TurningDiameters(double wireHeight, double meanDiameter, double coils) =>
        new[] { top, middle }.OfType<double>();

    /// <summary>The theory of rectangular wire does not reach to a coil that it cannot be wound to.</summary>
    private static bool CanBeWound(Winding winding, Taper taper) =>
        winding.Wire.Section.IsRound || taper.Smallest >= SectionResolver.LeastMeanDiameter(winding.Wire.Section);

    /// <summary>Gives a free length at which every coil is still open under the highest load.</summary>
    private double LinearLength(ShapedResponse unsized)
    {
        var spring = unsized.Spring;
        var pitch = 0.0;
        for (var i = 0; i <= PitchSamples; i++)
        {
            var turn = spring.ActiveCoils * i / PitchSamples;
            var closedPitch = Math.Max(spring.Winding.Wire.Section.Height / 2, spring.Stack.SolidPitchAt(turn));
            var deflection = Loads.Peak!.Value * unsized.Slices.At(turn, zone: 0).Compliance;
            pitch = Math.Max(pitch, closedPitch + deflection);
        }

        return spring.SolidLength - spring.Stack.SolidHeight + 1.001 * spring.ActiveCoils * pitch;
    }

    private Taper TaperFrom(double bottom) => new(bottom, top ?? bottom, middle);
}
