using SpringCad.Core.Maths;

namespace SpringCad.Types.Sets;

/// <summary>The room between two nested springs, on the diameter.</summary>
/// <param name="Outer">The wider spring.</param>
/// <param name="Inner">The spring inside it.</param>
/// <param name="Clearance">The least room at their nominal sizes, with the inner one as wide as it is at solid.</param>
internal sealed record NestGap(SetMember Outer, SetMember Inner, double Clearance)
{
    /// <summary>Springs that are not cylinders are compared at this many steps from free to solid.</summary>
    private const int Travels = 8;

    private const int Samples = 240;

    /// <summary>How much of the room the tolerances on the two coil diameters can take.</summary>
    public double Tolerance => Outer.Response.Tolerances.LikelyDiameter + Inner.Response.Tolerances.LikelyDiameter;

    /// <summary>Printed springs have no tolerance, but they fuse if they are less than a coil gap apart.</summary>
    public double Needed => Math.Max(Tolerance, 2 * Math.Max(Outer.Winding.CoilGap, Inner.Winding.CoilGap));

    public bool Holds => Clearance.IsAtLeast(Needed);

    public bool AreOfOneHand => Outer.Winding.Hand == Inner.Winding.Hand;

    /// <summary>Whether the inner spring can be pushed straight into the outer one from either end.</summary>
    public bool SlidesThrough => StraightClearance(Outer, Inner).IsAtLeast(Needed);

    /// <summary>Gives the gaps between neighbours, and any that two other springs close above a short one.</summary>
    public static NestGap[] Of(ResolvedSet set)
    {
        var nest = SetMember.OutermostFirst(set.Members);
        NestGap[] gaps = [.. nest.Zip(nest.Skip(1), (outer, inner) => Between(set, outer, inner))];
        var others = nest.SelectMany(
            (outer, place) => nest.Skip(place + 2).Select(inner => Between(set, outer, inner))
        );
        return gaps.All(gap => gap.Holds) ? [.. gaps, .. others.Where(gap => !gap.Holds)] : gaps;
    }

    private static NestGap Between(ResolvedSet set, SetMember outer, SetMember inner)
    {
        var straight = StraightClearance(outer, inner);
        if (IsCylinder(outer) && IsCylinder(inner))
        {
            return new NestGap(outer, inner, straight);
        }

        // One cone fits in another whose top is narrower than its base, so they are compared height by height.
        var poses = Enumerable.Range(0, Travels + 1).Select(i => SetPose.At(set, set.Curve.SolidTravel * i / Travels));
        var least = poses.Min(pose => LeastAtEachHeight(pose[outer.Index], pose[inner.Index]));
        var growth = inner.Response.WidestOuter - inner.Response.Spring.FreeOuter;
        return new NestGap(outer, inner, Math.Max(straight, least - growth));
    }

    /// <summary>The outer spring widens too as it closes, but that is not counted on.</summary>
    private static double StraightClearance(SetMember outer, SetMember inner) =>
        outer.Response.NarrowestBore - inner.Response.WidestOuter;

    private static bool IsCylinder(SetMember member) =>
        member.Response.Spring.Taper.IsCylinder && !member.Compression.Spring.HasPigtail;

    /// <summary>Either spring may be turned about the axis, so each place on its wire counts as a whole ring.</summary>
    private static double LeastAtEachHeight(PlacedSpring outer, PlacedSpring inner)
    {
        var (outside, inside) = (RingsOf(outer), RingsOf(inner));
        var (first, second) = (outer.Path.Section, inner.Path.Section);
        var reach = (first.Height + second.Height) / 2 + Math.Max(outer.Top, inner.Top) / Samples;
        var least = double.PositiveInfinity;
        foreach (var (diameter, height) in outside)
        {
            foreach (var ring in inside.Where(ring => Math.Abs(ring.Height - height) <= reach))
            {
                least = Math.Min(least, diameter - ring.Diameter);
            }
        }

        return least - first.Width - second.Width;
    }

    private static (double Diameter, double Height)[] RingsOf(PlacedSpring spring)
    {
        var coil = spring.Path.Coil;
        var centres = Enumerable.Range(0, Samples + 1).Select(i => coil.At(i / (double)Samples).Centre);
        return [.. centres.Select(centre => (2 * double.Hypot(centre.X, centre.Y), centre.Z))];
    }
}
