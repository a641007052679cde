using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Geometry.Paths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Types.Compression;

/// <summary>
/// The coils of a spring of one diameter and one pitch. Its opening is that pitch. It is solved for from the length,
/// because the handbooks each round it off in their own way.
/// </summary>
internal sealed class UniformLayout(CompressionSpring spring) : CoilLayout
{
    /// <summary>
    /// A steep spring gets a shorter blend, to keep its tips within this many wires of the next coil.
    /// </summary>
    private const double WidestTipGap = 0.25;

    private const double ShortestBlendTurns = 0.1;
    private const double LongestBlendTurns = 0.5;
    private const int CurvatureSamples = 64;

    /// <summary>To widen the gap at its tip, an end may start to open this many turns early.</summary>
    private const double EarliestOpening = 0.25;

    private readonly Helix closeWound = CloseWound(spring);
    private readonly WireSection section = spring.Winding.Wire.Section;

    public override TurnProfile Radius { get; } =
        Pigtails.Radius(spring, new TurnProfile(spring.Winding.MeanDiameter / 2));

    public override double Closed => closeWound.Pitch;

    public override Helix BottomCoil => closeWound;

    public override Helix TopCoil => closeWound;

    /// <summary>The closed coil that leans most.</summary>
    private Helix Tightest => closeWound with { Radius = (spring.ClearBore + section.Width) / 2 };

    private double OpenCoils => spring.ActiveCoils - BorrowedCoils(spring.Bottom) - BorrowedCoils(spring.Top);

    public override double UpperBound(double freeLength) => (spring.HasTipGap ? 4 : 2) * freeLength / OpenCoils;

    public override TurnProfile Height(double start, double opening)
    {
        var width = BlendWidth(opening);
        var closed = Closed + UprightClearance.InBlend(section, Tightest, opening, width);
        var change = opening - closed;
        var opens = new Blend(OpensAt(spring.Bottom, opening), change, width);
        var closes = new Blend(spring.TotalCoils - OpensAt(spring.Top, opening), -change, width);
        return (spring.Bottom.IsClosed, spring.Top.IsClosed) switch
        {
            (true, true) => new TurnProfile(start, closed, opens, closes),
            (true, false) => new TurnProfile(start, closed, opens),
            (false, true) => new TurnProfile(start, opening, closes),
            (false, false) => new TurnProfile(start, opening),
        };
    }

    public override void RequireBendable(double opening, Func<double, double> lengthAt)
    {
        var hasBlend = spring.Bottom.IsClosed || spring.Top.IsClosed;
        if (hasBlend && !CanBend(opening))
        {
            var show = spring.Winding.Display;
            var longest = lengthAt(Numerics.Bisect(Closed, opening, CanBend));
            throw new SpringInputException(
                $"a free_length of {show.Length(spring.FreeLength!.Value)} is too steep to bend into closed ends; "
                    + $"use at most {show.AtMost(longest, Quantity.Length)}, or more coils",
                CompressionKeys.FreeLength.Name
            );
        }
    }

    /// <summary>Refuses a tip gap that the ends cannot open to, at the pitch of the free spring.</summary>
    public override void RequireTipGap(double opening)
    {
        foreach (var end in (CompressionEnd[])[spring.Bottom, spring.Top])
        {
            var widest = end.HasTipGap ? TipGapAt(ClosedCoils(end) - EarliestOpening, opening) : 0;
            if (end.HasTipGap && end.TipGap > widest * (1 + Numerics.Slack))
            {
                var show = spring.Winding.Display;
                throw new SpringInputException(
                    "with this pitch and these dead coils, an end cannot open to a tip_gap of "
                        + $"{show.Length(end.TipGap.Value)}; use at most {show.AtMost(widest, Quantity.Length)}",
                    CompressionKeys.TipGap.Name
                );
            }
        }
    }

    /// <summary>The smaller coils of a pigtail lean more, so they need a greater pitch to keep their gap.</summary>
    private static Helix CloseWound(CompressionSpring spring)
    {
        var winding = spring.Winding;
        if (spring.PigtailBore is not { } bore)
        {
            return winding.CloseWound;
        }

        var (section, radius) = (winding.Wire.Section, (bore + winding.Wire.Section.Width) / 2);
        var pigtail = new Helix(radius, winding.TouchingPitch(radius));
        var onSpiral = UprightClearance.OnSpiral(section, pigtail, Pigtails.SteepestSpread(spring));
        return winding.CloseWound with { Pitch = pigtail.Pitch + onSpiral };
    }

    /// <summary>Gives the turns from a tip to the middle of its blend. Moving that blend sets the tip's gap.</summary>
    private double OpensAt(CompressionEnd end, double pitch)
    {
        var usual = ClosedCoils(end);
        if (!end.HasTipGap)
        {
            return usual;
        }

        var touching = Math.Max(usual, 1 + BlendWidth(pitch) / 2);
        return end.TipGap <= spring.Winding.CoilGap
            ? touching
            : Numerics.Bisect(touching, usual - EarliestOpening, turns => TipGapAt(turns, pitch) <= end.TipGap);
    }

    private double TipGapAt(double opensAt, double pitch) =>
        spring.Winding.CoilGap + new Blend(opensAt, pitch - Closed, BlendWidth(pitch)).At(1).Value;

    private double ClosedCoils(CompressionEnd end) => end.DeadCoils + BorrowedCoils(end);

    /// <summary>
    /// A tip meets the next coil only after a whole closed turn. Where an end counts less than that as dead, the
    /// rest comes out of the active coils, of which at least half stay open.
    /// </summary>
    private double BorrowedCoils(CompressionEnd end) =>
        end is { IsClosed: true, DeadCoils: < 1 } ? Math.Min(1 - end.DeadCoils, spring.ActiveCoils / 4) : 0;

    private double BlendWidth(double pitch)
    {
        var forTipGap = WidestTipGap * section.Height / (TurnProfile.CornerOffset * Math.Abs(pitch - Closed));
        return Math.Min(OpenCoils / 2, Math.Clamp(forTipGap, ShortestBlendTurns, LongestBlendTurns));
    }

    /// <summary>
    /// Samples the curvature through the blend from a closed end to a pitch, most closely near the closed end. On a
    /// cylinder, the curvature has one part round the axis, and one within the surface where the pitch is growing.
    /// </summary>
    private bool CanBend(double pitch)
    {
        var (width, radius) = (BlendWidth(pitch), closeWound.Radius);
        var height = new TurnProfile(0, Closed, new Blend(1, pitch - Closed, width));
        for (var i = 0; i <= CurvatureSamples; i++)
        {
            var x = Math.Pow(i / (double)CurvatureSamples, 2);
            var cos = Math.Cos(new Helix(radius, height.At(1 + (x - 0.5) * width).Slope).Angle);
            var pitchGrowth = (pitch - Closed) * 6 * x * (1 - x) / width;
            var roundAxis = cos * cos / radius;
            var inSurface = pitchGrowth * cos.Cubed() / (Math.Tau * radius).Squared();
            if (section.Reach(roundAxis, inSurface) > PathPiece.TightestBend)
            {
                return false;
            }
        }

        return true;
    }
}
