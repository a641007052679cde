using SpringCad.Core.Maths;
using SpringCad.Mechanics.Rods;

namespace SpringCad.Mechanics.Simulations;

/// <summary>Reads the figures of a balance off a rig, as the instruments of a tester would.</summary>
internal sealed class Gauges(Rig rig)
{
    /// <summary>
    /// A force under this share of the greatest is too small to have a line, or to show as a contact.
    /// </summary>
    private const double Negligible = 1e-3;

    private readonly Rod rod = rig.Rod;
    private readonly double leastLoad = Negligible * rig.Response.LoadAt(rig.EndTravel);

    /// <summary>The first and the last node of each whole turn of the coil.</summary>
    private readonly (int From, int To)[] turns = WholeTurns(rig.Rod);

    private double activeCoils;

    /// <summary>Gives how far the middle of any turn has moved off the axis.</summary>
    public double Bow(ReadOnlySpan<NodePose> poses)
    {
        double bow = 0;
        foreach (var (from, to) in turns)
        {
            Vec3 sum = default;
            for (var i = from; i < to; i++)
            {
                sum += rod.Elements[i].Turns / 2 * (Move(poses, i) + Move(poses, i + 1));
            }

            bow = Math.Max(bow, double.Hypot(sum.X, sum.Y));
        }

        return bow;
    }

    /// <summary>Reads the forces on the wire, from the restraints as they are in a balance.</summary>
    public SimulatedPoint ReadForces(Balance balance, IReadOnlyList<Restraint> restraints)
    {
        var (bottom, top) = (Reaction(restraints, rig.Base), Reaction(restraints, rig.Mover));
        var load = rig.LoadAxis.Dot(bottom);
        var axis = rig.LoadAxis.Linear;
        var hasLine = axis != default && load > leastLoad;
        LoadLine? line = hasLine
            ? new LoadLine(Crossing(bottom, rig.Base, balance), Crossing(top, rig.Mover, balance))
            : null;
        var keepsShape = rig.Settings.KeepsShapes;
        return new SimulatedPoint(balance.Travel, load)
        {
            SideForce = (bottom.Linear - bottom.Linear.Dot(axis) * axis).Length,
            GuideForce = restraints.OfType<GuideContact>().Sum(contact => contact.Force),
            Line = line,
            Eccentricity = line is var (from, to)
                ? Math.Max(double.Hypot(from.X, from.Y), double.Hypot(to.X, to.Y))
                : 0,
            Imbalance = Imbalance(restraints),
            Shape = keepsShape ? balance : null,
            Contacts = keepsShape ? Contacts(restraints) : [],
        };
    }

    /// <summary>Adds the stresses and the active coils to a point, which takes far longer.</summary>
    /// <param name="point">The forces.</param>
    /// <param name="balance">The balance that they were read from.</param>
    /// <param name="before">A balance a little earlier.</param>
    /// <param name="loadBefore">The load in that earlier balance.</param>
    public SimulatedPoint ReadWire(SimulatedPoint point, Balance balance, Balance before, double loadBefore)
    {
        var (inCoils, inEnds) = Peaks(balance);

        // A load that falls has been shed by a coil that slipped, which says nothing of how many are active.
        var addedLoad = point.Load - loadBefore;
        activeCoils = addedLoad < 0 ? activeCoils : ActiveCoils(balance, before, addedLoad);
        return point with { ActiveCoils = activeCoils, InCoils = inCoils, InEnds = inEnds };
    }

    private static (int From, int To)[] WholeTurns(Rod rod)
    {
        List<(int, int)> turns = [];
        var last = Array.FindLastIndex(rod.Nodes, node => node.Turn is not null);
        var from = Array.FindIndex(rod.Nodes, node => node.Turn is not null);
        for (var to = from; to <= last; to++)
        {
            if (rod.Nodes[to].Turn - rod.Nodes[from].Turn > 0.97)
            {
                turns.Add((from, to));
                from = to;
            }
        }

        return [.. turns];
    }

    /// <summary>Gives the force that a fixture puts on the wire, and its moment about the origin.</summary>
    private static Vec6 Reaction(IReadOnlyList<Restraint> restraints, Fixture fixture)
    {
        Vec6 sum = default;
        foreach (var restraint in restraints)
        {
            if (restraint is PlaneRestraint plane && plane.Fixture == fixture)
            {
                sum += new Vec6(plane.Push, plane.Point.Cross(plane.Push));
            }
        }

        return sum;
    }

    /// <summary>Gives where the line of a reaction crosses the level of its fixture.</summary>
    private static Vec3 Crossing(Vec6 reaction, Fixture fixture, Balance balance)
    {
        var level = fixture.PoseAt(balance.Poses, balance.Travel).Position.Z * Vec3.UnitZ;
        var moment = reaction.Angular - level.Cross(reaction.Linear);
        return level + Vec3.UnitZ.Cross(moment) / reaction.Linear.Z;
    }

    private Vec3 Move(ReadOnlySpan<NodePose> poses, int node) => poses[node].Position - rod.Nodes[node].Frame.Centre;

    private double Imbalance(IReadOnlyList<Restraint> restraints)
    {
        var fromOutside = restraints.Where(restraint =>
            restraint is not (WireContact or FaceEdge) && restraint.Nodes[0] < rod.Nodes.Length
        );
        return fromOutside.Aggregate(default(Vec3), (sum, restraint) => sum + restraint.Push).Length;
    }

    private Vec3[] Contacts(IReadOnlyList<Restraint> restraints) =>
        [
            .. restraints
                .Where(each => each.IsContact && each.Force > rig.ForceUnder(leastLoad))
                .Select(each => each.Point),
        ];

    /// <summary>
    /// Counts each element by the share of the added load that it carries, where an open coil carries all.
    /// </summary>
    private double ActiveCoils(Balance balance, Balance before, double addedLoad)
    {
        double sum = 0;
        foreach (var (i, element) in rod.Elements.Index())
        {
            if (element.Turns > 0)
            {
                var added = element.LoadOf(balance.Strains[i] - before.Strains[i]).Angular;
                var ifOpen = rig.MomentInOpenCoil(element.Middle);
                sum += element.Turns * added.Dot(ifOpen) / ifOpen.Dot(ifOpen);
            }
        }

        var hasAddedLoad = addedLoad > Negligible * leastLoad;
        return hasAddedLoad ? Math.Min(Math.Abs(sum / addedLoad), rod.Path.Coil.Turns) : 0;
    }

    private (PeakStress InCoils, PeakStress InEnds) Peaks(Balance balance)
    {
        PeakStress inCoils = default;
        PeakStress inEnds = default;
        foreach (var (i, element) in rod.Elements.Index())
        {
            ref var peak = ref element.Turns > 0 ? ref inCoils : ref inEnds;
            var load = element.LoadOf(balance.Strains[i]);
            foreach (var station in element.Stations)
            {
                var stress = new RodStress(element, station, load).Peak();
                peak = stress > peak.VonMises ? new PeakStress(stress, station.Place) : peak;
            }
        }

        return (inCoils, inEnds);
    }
}
