using SpringCad.Core.Text;
using SpringCad.Geometry.Paths;
using SpringCad.Springs;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Torsion;

/// <summary>Lays out a torsion spring with its body standing on z = 0, and its first leg at the bottom.</summary>
internal sealed class TorsionPath(TorsionSpring spring)
{
    /// <summary>A leg must run straight for this many wire diameters after its bend.</summary>
    private const double ShortestStraight = 0.1;

    private readonly double d = spring.Winding.Wire.Section.Width;

    /// <summary>The radius of both legs' bends, on the centreline. Tangential legs have none.</summary>
    public double? BendRadius => spring.Legs == Legs.Tangential ? null : RadiusFor(spring.ShorterLeg);

    public bool CanBuild =>
        BendRadius is not { } radius || (BentEnds.HasRoom(spring.Winding) && Fits(radius, spring.ShorterLeg));

    private Helix Helix => field ??= BodyOf(spring);

    /// <summary>Gives the least pitch at which the model's coils and legs are the coil gap apart.</summary>
    public static double ClosedPitch(Winding winding)
    {
        var closed = winding.CloseWound;
        return closed.Pitch + UprightClearance.BesideLeg(winding.Wire.Section, closed);
    }

    /// <exception cref="SpringInputException">The legs cannot be bent.</exception>
    public WirePath Build()
    {
        if (BendRadius is { } radius)
        {
            RequireBendable(radius);
        }

        var (first, second) = (Leg(spring.LegLengths.First), Leg(spring.LegLengths.Second));
        var start = spring.Winding.Wire.Section.ReachAlongAxis(Math.Cos(Helix.Angle));
        return Helix.Between(first, second, spring.BodyCoils, start, spring.Winding.Wire.Section);
    }

    /// <summary>
    /// Turns the top leg by the whole angle, on a coil of the bore that it is wound down to. It gives null if that coil
    /// is too tight. The legs keep their bends if they can, and otherwise take those that suit the smaller coil.
    /// </summary>
    public WirePath? WoundUp(double degrees, double bore)
    {
        var coils = spring.BodyCoils + degrees / 360;
        var wound = spring with
        {
            Winding = spring.Winding with { MeanDiameter = bore + d },
            BodyCoils = coils,
            Pitch = spring.Pitch * spring.BodyCoils / coils,
        };
        var leastMean = SectionResolver.LeastMeanDiameter(spring.Winding.Wire.Section);
        if (bore + d < leastMean || bore < spring.Winding.CoilGap)
        {
            return null;
        }

        TorsionPath[] choices = [new(wound with { BendRadius = BendRadius }), new(wound with { BendRadius = null })];
        return Array.Find(choices, path => path.CanBuild)?.Build();
    }

    private static Helix BodyOf(TorsionSpring spring) =>
        new(spring.Winding.MeanDiameter / 2, Math.Max(ClosedPitch(spring.Winding), spring.Pitch ?? 0));

    private double RadiusFor(double legLength) => spring.BendRadius ?? DefaultRadius(legLength);

    private double DefaultRadius(double legLength) =>
        AxialBend.DefaultRadius(Helix, d, legLength - ShortestStraight * d);

    private void RequireBendable(double radius)
    {
        var (show, shorterLeg) = (spring.Winding.Display, spring.ShorterLeg);
        BentEnds.RequireRoom(spring.Winding, $"{spring.Legs.Word()} legs");
        if (Fits(radius, shorterLeg))
        {
            return;
        }

        // The bend is to blame if another bend would fit this leg, or if no leg would fit this bend.
        var longEnough = 4 * (radius + d);
        var length = Fits(DefaultRadius(shorterLeg), shorterLeg) ? shorterLeg : longEnough;
        if (!Fits(RadiusFor(length), length))
        {
            throw BentEnds.Refusal(show, Keys.BendRadius, radius, DefaultRadius(length), other => Fits(other, length));
        }

        throw BentEnds.Refusal(show, ShorterLegKey(), shorterLeg, longEnough, other => Fits(RadiusFor(other), other));
    }

    private NumberKey ShorterLegKey()
    {
        var (first, second) = spring.LegLengths;
        if (first == second)
        {
            return TorsionKeys.LegLength;
        }

        return first < second ? TorsionKeys.Leg1Length : TorsionKeys.Leg2Length;
    }

    private bool Fits(double radius, double legLength)
    {
        var bend = Bend(radius);
        var isWideEnough = bend.Pieces[0] is AxialBend axial
            ? axial.CanBeBent(d / 2)
            : d / 2 <= PathPiece.TightestBend * radius;
        return isWideEnough && StraightAfter(bend, legLength) >= ShortestStraight * d;
    }

    private WireEnd Leg(double length)
    {
        if (BendRadius is not { } radius)
        {
            return new WireEnd(0, new Line(Helix.At(0), length));
        }

        var bend = Bend(radius);
        var straight = new Line(bend.Pieces[0].At(1), StraightAfter(bend, length));
        return bend with { Pieces = [.. bend.Pieces, straight] };
    }

    private WireEnd Bend(double radius)
    {
        if (spring.Legs == Legs.Radial)
        {
            return Helix.RadialBend(radius, Math.PI / 2);
        }

        var axial = new AxialBend(Helix, radius);
        return new WireEnd(axial.Lead, axial);
    }

    /// <summary>A leg's length runs from the centreline of the coil to its tip, along a radius or the axis.</summary>
    private double StraightAfter(WireEnd bend, double legLength)
    {
        var end = bend.Pieces[0].At(1);
        return spring.Legs == Legs.Axial
            ? legLength - end.Centre.Z
            : (Helix.Radius + legLength - end.Centre.X) / end.Tangent.X;
    }
}
