using SpringCad.Core.Maths;

namespace SpringCad.Mechanics.Rods;

/// <summary>
/// Keeps the list of places where a wire is near itself. From each node it walks on along the wire, looking for dips
/// in the distance. Where the wire is far away it cannot come near for as long again, so the walk leaps ahead. It
/// stops where all the rest of the wire is too high to touch.
/// </summary>
internal sealed class ContactSearch(Rod rod, ContactRules rules)
{
    /// <summary>Wires are watched while their gap is under this many diameters. No one step closes as much.</summary>
    private const double WatchedGap = 0.8;

    /// <summary>There is no need to look for new contacts until a node has moved this many diameters.</summary>
    private const double MoveBetweenWalks = 0.1;

    private static readonly List<WireContact> NoContacts = [];

    private readonly List<WireContact>?[] byNode = new List<WireContact>?[rod.Nodes.Length];
    private readonly Crossings crossings = new(rod, rules);
    private readonly double longestElement = rod.Elements.Max(element => element.Length);
    private readonly Vec3[] lastWalked = new Vec3[rod.Nodes.Length];

    /// <summary>The height of the lowest node from each one on, at the last walk.</summary>
    private readonly double[] lowestFrom = new double[rod.Nodes.Length];

    public void Clear()
    {
        Array.Clear(lastWalked);
        Array.Clear(byNode);
        crossings.Clear();
    }

    /// <summary>Measures each contact that may soon close, and adds it to a list.</summary>
    public void Find(ReadOnlySpan<NodePose> poses, List<Restraint> found)
    {
        crossings.Remeasure(poses);
        var needsWalk = NoteLongMove(poses);
        for (var node = rules.FirstNode; node <= rules.LastNode; node++)
        {
            if (byNode[node] is { } known)
            {
                Remeasure(known, poses);
            }

            if (needsWalk)
            {
                // Each pair of wires is met once, from the earlier. The last tip would be missed, so it looks back.
                Walk(poses, node, direction: node == rules.LastNode ? -1 : 1);
            }

            foreach (var contact in byNode[node] ?? NoContacts)
            {
                found.Add(contact);
                foreach (var edge in contact.Edges)
                {
                    edge.Measure(poses, travel: 0);
                    found.Add(edge);
                }

                crossings.LookBeside(poses, contact);
            }
        }

        found.AddRange(crossings.Found);
    }

    private static bool HasContactNear(List<WireContact>? contacts, double place, int among = int.MaxValue)
    {
        for (var i = 0; i < Math.Min(among, contacts?.Count ?? 0); i++)
        {
            if (Math.Abs(contacts![i].Nearest - place) < 1.5)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Tells whether any node has moved far since the last walk, and if so notes where all are now.</summary>
    private bool NoteLongMove(ReadOnlySpan<NodePose> poses)
    {
        var isLong = false;
        for (var node = 0; node < lastWalked.Length && !isLong; node++)
        {
            isLong = (poses[node].Position - lastWalked[node]).Length > MoveBetweenWalks * rod.Thickness;
        }

        var lowest = double.PositiveInfinity;
        for (var node = lastWalked.Length - 1; node >= 0 && isLong; node--)
        {
            lastWalked[node] = poses[node].Position;
            lowestFrom[node] = lowest = Math.Min(lowest, lastWalked[node].Z);
        }

        return isLong;
    }

    private void Remeasure(List<WireContact> contacts, ReadOnlySpan<NodePose> poses)
    {
        for (var i = 0; i < contacts.Count; i++)
        {
            var contact = contacts[i];
            contact.Measure(poses, travel: 0);
            if (contact.Gap > 2 * WatchedGap * rod.Diameter || HasContactNear(contacts, contact.Nearest, among: i))
            {
                contacts.RemoveAt(i--);
            }
        }
    }

    private void Walk(ReadOnlySpan<NodePose> poses, int node, int direction)
    {
        var position = poses[node].Position;
        var reach = double.Hypot((1 + WatchedGap) * rod.Diameter, longestElement / 2);
        var other = node + 3 * direction;
        while (other >= rules.FirstNode && other <= rules.LastNode && lowestFrom[other] < position.Z + reach)
        {
            var distance = (poses[other].Position - position).Length;
            if (distance < reach && IsDip(poses, position, other) && !HasContactNear(byNode[node], other))
            {
                (byNode[node] ??= []).Add(WireContact.Measured(rod, rules, poses, node, other));
            }

            other += direction * (1 + (int)(Math.Max(0, distance - reach) / longestElement));
        }
    }

    private bool IsDip(ReadOnlySpan<NodePose> poses, Vec3 position, int other)
    {
        var here = (poses[other].Position - position).Length;
        return (other == rules.FirstNode || here <= (poses[other - 1].Position - position).Length)
            && (other == rules.LastNode || here < (poses[other + 1].Position - position).Length);
    }
}
