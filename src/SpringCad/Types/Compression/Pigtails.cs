using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Geometry.Paths;
using SpringCad.Springs;
using SpringCad.Types.Shared;

namespace SpringCad.Types.Compression;

/// <summary>
/// Winds the end coils of a spring in to a smaller diameter. A pigtail keeps that diameter from its tip, and spirals
/// out to the body in the last half turn of its dead coils.
/// </summary>
internal static class Pigtails
{
    private const double SpiralTurns = 0.5;
    private const int CurvatureSamples = 64;

    /// <summary>Gives the radius of a coil with its pigtails, from the radius that it has without them.</summary>
    public static TurnProfile Radius(CompressionSpring spring, TurnProfile body)
    {
        if (!spring.HasPigtail)
        {
            return body;
        }

        var bottom = Inset(spring, spring.Bottom, spring.Taper.Bottom);
        var top = Inset(spring, spring.Top, spring.Taper.Top);
        var topStart = spring.TotalCoils - spring.Top.DeadCoils;
        return new Profile(
            body,
            -bottom,
            [.. Spiral(spring.Bottom.DeadCoils - SpiralTurns, bottom), .. Spiral(topStart, -top)]
        );
    }

    /// <summary>Gives the most that the radius of a pigtail changes in a turn.</summary>
    public static double SteepestSpread(CompressionSpring spring) => (spring.FreeBore - spring.ClearBore) / SpiralTurns;

    /// <summary>Gives why the pigtails of a spring cannot be wound, or null if they can.</summary>
    public static SpringInputException? Fault(CompressionSpring spring) =>
        Fault(spring, spring.Bottom, spring.Taper.Bottom, spring.Taper.At(0).Slope)
        ?? Fault(spring, spring.Top, spring.Taper.Top, -spring.Taper.At(1).Slope);

    private static SpringInputException? Fault(
        CompressionSpring spring,
        CompressionEnd end,
        double diameter,
        double widening
    )
    {
        if (!end.IsPigtail)
        {
            return null;
        }

        if (diameter > spring.Taper.Smallest || widening < 0)
        {
            return new SpringInputException(
                "a pigtail at a wide end would lie under the narrower coils; put it only at the narrowest end, with "
                    + "bottom_end or top_end",
                CompressionKeys.Ends.Name
            );
        }

        var (winding, key) = (spring.Winding, CompressionKeys.PigtailInnerDiameter.Name);
        var (bore, bodyBore) = (spring.BoreOf(end, diameter), diameter - winding.Wire.Section.Width);
        if (bore >= bodyBore)
        {
            return new SpringInputException(
                $"a {key} of {winding.Display.Length(bore)} is no smaller than the coil beside it, whose inner "
                    + $"diameter is {winding.Display.Length(bodyBore)}",
                key
            );
        }

        if (!CanBend(winding, diameter, bore))
        {
            var least = Numerics.Bisect(bodyBore, bore, tried => CanBend(winding, diameter, tried));
            return new SpringInputException(
                $"the wire cannot be bent into a pigtail of {winding.Display.Length(bore)}; use a {key} of at least "
                    + winding.Display.AtLeast(least, Quantity.Length),
                key
            );
        }

        return null;
    }

    private static double Inset(CompressionSpring spring, CompressionEnd end, double diameter) =>
        (diameter - spring.Winding.Wire.Section.Width - spring.BoreOf(end, diameter)) / 2;

    /// <summary>Gives the two blends that change the radius in a spiral from a turn on.</summary>
    private static Blend[] Spiral(double from, double change)
    {
        const double Width = SpiralTurns / 2;
        return change == 0
            ? []
            : [new(from + Width / 2, change / Width, Width), new(from + 1.5 * Width, -change / Width, Width)];
    }

    /// <summary>No bend may be tighter than that round a mandrel as thick as the wire.</summary>
    private static bool CanBend(Winding winding, double diameter, double bore)
    {
        var wire = winding.Wire.Section.Width;
        var radius = (bore + wire) / 2;
        var spiral = new Coil(
            SpiralTurns,
            new TurnProfile(radius, 0, Spiral(0, diameter / 2 - radius)),
            new TurnProfile(0)
        );
        for (var i = 0; i < CurvatureSamples; i++)
        {
            var (from, to) = (spiral.At(i / (double)CurvatureSamples), spiral.At((i + 1.0) / CurvatureSamples));
            if (wire * (to.Tangent - from.Tangent).Length > (to.Centre - from.Centre).Length * (1 + Numerics.Slack))
            {
                return false;
            }
        }

        var leastBore = SectionResolver.LeastMeanDiameter(winding.Wire.Section) - wire;
        return bore.IsAtLeast(Math.Max(Math.Max(wire, leastBore), winding.CoilGap));
    }

    /// <summary>The radius of the body, plus an inset that is negative on the pigtails.</summary>
    private sealed class Profile(TurnProfile body, double startInset, Blend[] blends)
        : TurnProfile(startInset, 0, blends)
    {
        public override IEnumerable<double> Breaks => base.Breaks.Concat(body.Breaks);

        public override (double Value, double Slope) At(double turn)
        {
            var (inset, own) = (base.At(turn), body.At(turn));
            return (own.Value + inset.Value, own.Slope + inset.Slope);
        }
    }
}
