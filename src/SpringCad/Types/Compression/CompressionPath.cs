using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Geometry.Paths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Types.Compression;

/// <summary>
/// Stands a compression spring between z = 0 and its length, and grinds its ends. The length of the model is not a
/// formula of the pitch, so the opening of the coils is solved for, which makes the free length exact.
/// </summary>
internal sealed class CompressionPath(CompressionSpring spring, CoilLayout coils)
{
    public const double DefaultGrindAngle = 270;

    /// <summary>Grinding a tip to fewer wire diameters than this leaves a feather edge, and then no tip.</summary>
    private const double ThinnestTip = 0.05;

    private const int Down = -1;
    private const int Up = 1;

    private readonly Flats flats = new(FlatOf(spring, coils, spring.Bottom), FlatOf(spring, coils, spring.Top));
    private double? freeOpening;

    /// <summary>The length of the model with every coil closed.</summary>
    public double ShortestLength => LengthOf(coils.Height(0, coils.Closed));

    public double FreeOpening => freeOpening ??= OpeningFor(flats);

    /// <summary>The arc of a ground flat in degrees. If both ends are ground, it is that of the bottom.</summary>
    public double FlatAngle
    {
        get
        {
            var side = spring.Bottom.IsGround ? Down : Up;
            if (flats.At(side) is { } angle)
            {
                return angle;
            }

            var height = coils.Height(0, FreeOpening);
            var plane = Plane(height, flats, side);
            return 360 * Numerics.Bisect(0, 1, turns => side * (Surface(height, turns, side, side) - plane) > 0);
        }
    }

    private WireSection Section => spring.Winding.Wire.Section;

    private double FreeLength =>
        spring.FreeLength
        ?? throw new SpringInputException(
            "a model needs a length: give free_length or pitch, or a working load to size the spring for",
            CompressionKeys.FreeLength.Name
        );

    /// <summary>Lays out the free spring. Its free length must be at least <see cref="ShortestLength"/>.</summary>
    public WirePath Build()
    {
        var opening = FreeOpening;
        coils.RequireBendable(opening, other => LengthOf(coils.Height(0, other)));
        RequireGrindable();
        return Standing(coils.Height, opening, FreeLength);
    }

    /// <summary>Only the free spring must have its tip gap. Under load that closes with the other coils.</summary>
    public void RequireTipGap()
    {
        if (spring.HasTipGap)
        {
            coils.RequireTipGap(FreeOpening);
        }
    }

    /// <summary>The model stops at the solid length, or sooner if its coils are only a gap apart by then.</summary>
    public double LengthAfter(double travel) =>
        Math.Max(FreeLength - travel, Math.Max(spring.SolidLength, ShortestLength));

    public double LengthOf(TurnProfile height) => LengthOf(height, flats);

    /// <summary>Lifts coils that climb by an amount so that they stand on z = 0, and grinds them to a length.</summary>
    public WirePath Standing(Climb climb, double amount, double length)
    {
        var lift = -Plane(climb(0, amount), flats, Down);
        var coil = new Coil(spring.TotalCoils, coils.Radius, climb(lift, amount));
        var grinding = new Grinding(spring.Bottom.IsGround ? 0 : null, spring.Top.IsGround ? length : null);
        return new WirePath([coil], Section, grinding);
    }

    /// <summary>
    /// Gives the arc that an end is ground to. An open coil climbs out of the plane long before 270°, so by default it
    /// has no arc, and is ground to the middle of its tip. A closed end gets less than 270° where a wide coil gap, as
    /// for printing, would leave its tip under a tenth of the wire.
    /// </summary>
    private static double? FlatOf(CompressionSpring spring, CoilLayout coils, CompressionEnd end)
    {
        if (!end.IsGround || end.GrindAngle is not null || !end.IsClosed)
        {
            return end.IsGround ? end.GrindAngle : null;
        }

        var widest = Math.Min(WidestFlat(coils.BottomCoil), WidestFlat(coils.TopCoil));
        return Math.Min(DefaultGrindAngle, widest);

        double WidestFlat(Helix coil)
        {
            var section = spring.Winding.Wire.Section;
            var tip = 2 * section.ReachAlongAxis(Math.Cos(coil.Angle));
            return Math.Floor(360 * (tip - 0.1 * section.Height) / coil.Pitch);
        }
    }

    private CompressionEnd EndAt(int side) => side == Down ? spring.Bottom : spring.Top;

    private double OpeningFor(Flats ground)
    {
        var length = FreeLength;
        return Numerics.Crossing(coils.Closed, coils.UpperBound(length), opening =>
            LengthOf(coils.Height(0, opening), ground) - length
        );
    }

    private double LengthOf(TurnProfile height, Flats ground) =>
        Plane(height, ground, Up) - Plane(height, ground, Down);

    /// <summary>Gives the height of the plane that one end stands on.</summary>
    private double Plane(TurnProfile height, Flats ground, int side)
    {
        if (!EndAt(side).IsGround)
        {
            return Surface(height, turnsFromTip: 0, side, face: side);
        }

        // The plane meets the surface of the wire where the flat runs out.
        return ground.At(side) is { } angle
            ? Surface(height, angle / 360, side, face: side)
            : height.At(TurnAt(turnsFromTip: 0, side)).Value;
    }

    private double TurnAt(double turnsFromTip, int side) =>
        side == Down ? turnsFromTip : spring.TotalCoils - turnsFromTip;

    /// <summary>Gives the height of the upper or the lower face of the wire, some turns from one of its tips.</summary>
    private double Surface(TurnProfile height, double turnsFromTip, int side, int face)
    {
        var turn = TurnAt(turnsFromTip, side);
        var (radius, spread) = coils.Radius.At(turn);
        var (z, pitch) = height.At(turn);
        var levelSquared = (Math.Tau * radius).Squared() + spread.Squared();
        var cosOfHelixAngle = Math.Sqrt(levelSquared / (levelSquared + pitch.Squared()));
        return z + face * Section.ReachAlongAxis(cosOfHelixAngle);
    }

    private void RequireGrindable()
    {
        if (flats.Widest is not { } angle || CanGrind(flats))
        {
            return;
        }

        var show = spring.Winding.Display;
        var most = Numerics.Bisect(0, angle, tried => CanGrind(flats.AtMost(tried)));
        throw new SpringInputException(
            $"a grind_angle of {show.Show(angle, Quantity.Angle)} would grind the tip of the wire away; "
                + $"use a grind_angle of at most {show.AtMost(most, Quantity.Angle)}",
            CompressionKeys.GrindAngle.Name
        );
    }

    private bool CanGrind(Flats ground)
    {
        var height = coils.Height(0, ground == flats ? FreeOpening : OpeningFor(ground));
        var groundTurns = ((ground.Bottom ?? 0) + (ground.Top ?? 0)) / 360;
        return groundTurns < 0.9 * spring.TotalCoils && Math.Min(Tip(Down), Tip(Up)) >= ThinnestTip * Section.Height;

        double Tip(int side) => side * (Plane(height, ground, side) - Surface(height, 0, side, face: -side));
    }

    /// <summary>The arcs in degrees that the two ends are ground to, where an arc decides that.</summary>
    private readonly record struct Flats(double? Bottom, double? Top)
    {
        public double? Widest => Bottom is null || Top > Bottom ? Top : Bottom;

        public double? At(int side) => side == Down ? Bottom : Top;

        public Flats AtMost(double angle) => new(Bottom > angle ? angle : Bottom, Top > angle ? angle : Top);
    }
}
