namespace SpringCad.Mechanics.Rods;

/// <summary>
/// Keeps points of contact between the nodes, for wires that cross there. The nodes alone would let them sink in.
/// </summary>
internal sealed class Crossings(Rod rod, ContactRules rules)
{
    /// <summary>The points that an element may have are this many diameters apart.</summary>
    private const double Spacing = 0.15;

    /// <summary>A gap that dips between two nodes by fewer diameters than this is left to the nodes.</summary>
    private const double ShallowestDip = 0.002;

    /// <summary>A crossing gets its point when its gap is under this many diameters.</summary>
    private const double Near = 0.02;

    private readonly List<WireContact> found = [];

    public IReadOnlyList<WireContact> Found => found;

    public void Clear() => found.Clear();

    /// <summary>Measures each crossing again, and forgets those that have parted.</summary>
    public void Remeasure(ReadOnlySpan<NodePose> poses)
    {
        foreach (var crossing in found)
        {
            crossing.Measure(poses, travel: 0);
        }

        found.RemoveAll(crossing => crossing.Gap > 5 * Near * rod.Thickness);
    }

    /// <summary>Looks for a crossing in the elements on each side of a contact's node.</summary>
    public void LookBeside(ReadOnlySpan<NodePose> poses, WireContact contact)
    {
        var node = (int)contact.Own;
        if (IsBesideEnd(node) || IsBesideEnd((int)Math.Round(contact.Nearest)))
        {
            Scan(poses, contact, node - 1);
            Scan(poses, contact, node);
        }
        else
        {
            FollowSlope(poses, contact);
        }
    }

    /// <summary>Where a leg or a hook leaves the coil, the gap can dip with no slope at the nodes to show it.</summary>
    private bool IsBesideEnd(int node) =>
        rod.Nodes[Math.Max(0, node - 1)].Turn is null
        || rod.Nodes[Math.Min(node + 1, rod.Elements.Length)].Turn is null;

    private bool CanCross(int element, WireContact contact) =>
        element >= rules.FirstNode && element + 3 < contact.Nearest;

    private double PointsIn(int element) => Math.Ceiling(rod.Elements[element].Length / (Spacing * rod.Thickness));

    /// <summary>Tries the points of an element in turn, but for those that are too far away to touch.</summary>
    private void Scan(ReadOnlySpan<NodePose> poses, WireContact contact, int element)
    {
        if (!CanCross(element, contact))
        {
            return;
        }

        var points = PointsIn(element);
        var deepest = contact;
        for (var point = 1; point < points; point++)
        {
            var tried = WireContact.Measured(rod, rules, poses, element + point / points, contact.Nearest);
            deepest = tried.Gap < deepest.Gap ? tried : deepest;
            point += (int)(Math.Max(0, tried.Gap) / (Spacing * rod.Thickness));
        }

        if (deepest != contact && deepest.Gap < -ShallowestDip * rod.Thickness)
        {
            Keep(deepest);
        }
    }

    /// <summary>Looks for a dip between a contact's node and the neighbour that the gap narrows towards.</summary>
    private void FollowSlope(ReadOnlySpan<NodePose> poses, WireContact contact)
    {
        var narrowing = Math.Abs(contact.Widening);
        var neighbour = contact.Own - Math.Sign(contact.Widening);
        var element = (int)Math.Min(contact.Own, neighbour);
        var canDip = narrowing >= 4 * ShallowestDip * rod.Thickness && contact.Gap - narrowing <= Near * rod.Thickness;
        if (!canDip || !CanCross(element, contact))
        {
            return;
        }

        var beyond = WireContact.Measured(rod, rules, poses, neighbour, contact.Nearest);
        if (beyond.Widening * contact.Widening >= 0)
        {
            return;
        }

        // The gap is least about where its slope passes through zero.
        var points = PointsIn(element);
        var (near, far) = (contact, beyond);
        var least = near;
        for (var round = 0; round < 3; round++)
        {
            var level = double.Lerp(near.Own, far.Own, near.Widening / (near.Widening - far.Widening));
            least = WireContact.Measured(rod, rules, poses, Math.Round(level * points) / points, near.Nearest);
            (near, far) = least.Widening * contact.Widening > 0 ? (least, far) : (near, least);
        }

        var isDeep = least.Gap < Math.Min(contact.Gap, beyond.Gap) - ShallowestDip * rod.Thickness;
        if (isDeep && least.Gap < Near * rod.Thickness)
        {
            Keep(least);
        }
    }

    private void Keep(WireContact crossing)
    {
        var isKnown = found.Exists(known =>
            Math.Abs(known.Own - crossing.Own) < 1e-9 && Math.Abs(known.Nearest - crossing.Nearest) < 1.5
        );
        if (!isKnown)
        {
            found.Add(crossing);
        }
    }
}
