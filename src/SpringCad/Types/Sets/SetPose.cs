using SpringCad.Geometry.Paths;

namespace SpringCad.Types.Sets;

/// <summary>One spring in the model of a set.</summary>
/// <param name="Member">The spring.</param>
/// <param name="Travel">How far it is deflected.</param>
/// <param name="Lift">The height of the plane that it stands on.</param>
internal sealed record PlacedSpring(SetMember Member, double Travel, double Lift)
{
    /// <summary>Its wire, standing on z = 0.</summary>
    public WirePath Path => field ??= Member.Response.PathAt(Travel)!;

    public double Top => Lift + Member.Response.ModelLengthAt(Travel);
}

/// <summary>Stands the springs of a set in their places, at one travel of the whole set.</summary>
internal static class SetPose
{
    public static PlacedSpring[] At(ResolvedSet set, double travel) =>
        set.IsNested ? Nested(set, travel) : Stacked(set, travel);

    /// <summary>Bodies that touch would be fused, so springs in series are at least a coil gap apart.</summary>
    public static double GapInSeries(ResolvedSet set) =>
        Math.Max(set.Spacer, set.Members.Max(member => member.Winding.CoilGap));

    /// <summary>A model keeps its coils apart, so it may stop short of solid. The others then stop with it.</summary>
    private static PlacedSpring[] Nested(ResolvedSet set, double travel)
    {
        var seat = set.Curve.FreeLength - travel;
        var length = set.Members.Max(member => member.Response.ModelLengthAt(Math.Max(0, member.FreeLength - seat)));
        return [.. set.Members.Select(member => new PlacedSpring(member, Math.Max(0, member.FreeLength - length), 0))];
    }

    private static PlacedSpring[] Stacked(ResolvedSet set, double travel)
    {
        var load = set.Curve.LoadAt(travel);
        List<PlacedSpring> placed = [];
        foreach (var member in set.Members)
        {
            var lift = placed is [.., var below] ? below.Top + GapInSeries(set) : 0;
            placed.Add(new PlacedSpring(member, set.Curve.TravelOf(member.Index, load), lift));
        }

        return [.. placed];
    }
}
