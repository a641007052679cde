using SpringCad.Core.Maths;
using SpringCad.Mechanics;
using SpringCad.Mechanics.Rods;
using SpringCad.Mechanics.Simulations;
using SpringCad.Springs;

namespace SpringCad.Types.Compression;

/// <summary>
/// Presses a compression spring between two flat seats, which tilt if its seating says that they can.
/// </summary>
internal sealed class CompressionRig : Rig
{
    /// <summary>The part of an end turn that its seat keeps from sliding.</summary>
    private const double SeatedTurns = 0.75;

    /// <summary>
    /// Round wire is kept from sliding by this many times the rate of one coil. That holds the end turn in place, and
    /// still lets it spread a little as it is pressed flat.
    /// </summary>
    private const double GripInCoils = 30;

    /// <summary>A spring has buckled when a coil is this share of its diameter off the axis.</summary>
    private const double BowShare = 0.25;

    private readonly CompressionResponse response;
    private readonly CompressionSpring spring;
    private readonly Fixture floor = new(default);
    private readonly Fixture ram;
    private Fixture? bottomSeat;
    private Fixture? topSeat;

    public CompressionRig(CompressionResponse response, SimulationSettings settings)
        : base(response, settings)
    {
        this.response = response;
        spring = response.Spring;
        ram = new Fixture(spring.FreeLength!.Value * Vec3.UnitZ) { Slide = -Vec3.UnitZ };
    }

    public override Fixture Base => bottomSeat ?? floor;

    public override Fixture Mover => topSeat ?? ram;

    public override Vec6 LoadAxis => new(Vec3.UnitZ, default);

    /// <summary>The coils of a shaped spring can slide into each other, further than its model closes.</summary>
    public override double FurthestTravel =>
        Math.Max(
            ram.Origin.Z - response.ModelLengthAt(ram.Origin.Z),
            spring.Taper.IsCylinder ? 0 : response.SolidTravel ?? 0
        );

    /// <summary>
    /// A spring that is far shorter than the handbook's stable length is not worth pressing on to solid.
    /// </summary>
    public override double BucklingSearchTravel =>
        !HasGuide && spring.FreeLength > 0.7 * Buckling.StableLength(spring) ? FurthestTravel : 0;

    /// <summary>It is solid once it is stiffer than a quarter of a turn of its stiffest coil.</summary>
    public override double? SolidRate => 4 * CoilFormulas.RateOfOneCoil(Winding.Wire, spring.Taper.Smallest);

    public override double LongestStep => 0.4 * Section.Height * spring.ActiveCoils;

    public override double? BowLimit => BowShare * spring.AverageDiameter + GuidePlay;

    public override string Setup
    {
        get
        {
            var ends = Settings.IsBonded
                ? "Its ends are bonded to its seats"
                : "It rests on its seats, and may lift off them but not slide";
            var seats = spring.Seating switch
            {
                Seating.FixedFixed => "The seats stay parallel",
                Seating.FixedPivoted => "The top seat pivots",
                Seating.PivotedPivoted => "Both seats pivot",
                _ => "The top seat is free to tilt and to move sideways",
            };
            return $"{ends}. {seats}{(spring.IsSeatingAssumed ? ", as no seating is given" : "")}.";
        }
    }

    public override string CureForBuckling =>
        spring is { Bottom: { IsClosed: true, IsGround: true }, Top: { IsClosed: true, IsGround: true } }
            ? base.CureForBuckling
            : "Its ends rock on their seats, so use squared-ground ends, or guide it with a close rod or hole.";

    protected override double UsualTravel => FurthestTravel;

    /// <summary>A spring that a close guide holds may bow until it bears on that guide, and has not buckled.</summary>
    private double GuidePlay
    {
        get
        {
            var onRod = (spring.Taper.Largest - Section.Width - Winding.Duty.RodDiameter) / 2;
            var inHole = (Winding.Duty.HoleDiameter - spring.Taper.Smallest - Section.Width) / 2;
            var play = Math.Min(onRod ?? double.PositiveInfinity, inHole ?? double.PositiveInfinity);
            return play >= 0 && play < spring.Taper.Largest / 4 ? play : 0;
        }
    }

    public override IEnumerable<Restraint> HeldEnds() => [.. Bond(isTop: false, floor), .. Bond(isTop: true, ram)];

    protected override void Mount()
    {
        if (!Settings.IsBonded && !(spring.Bottom.IsGround && spring.Top.IsGround))
        {
            Notes.Add(
                "An unground end stands on its tip until its coil is pressed flat, so the simulated curve starts "
                    + "soft. An end that the maker has flattened is stiffer."
            );
        }

        if (spring.Seating == Seating.PivotedPivoted)
        {
            // Two ball joints would leave the whole spring free to spin, so this one is keyed.
            (bottomSeat, var middle) = AddTiltingSeat(floor.Origin);
            var arm = WireDiameter * Vec3.UnitX;
            Add([
                .. Pin(middle, floor, Rigid),
                PlaneRestraint.Tie(middle with { Point = arm, Arm = arm }, floor, Vec3.UnitY, Rigid),
            ]);
        }

        if (spring.Seating != Seating.FixedFixed)
        {
            (topSeat, var middle) = AddTiltingSeat(ram.Origin);
            Add(
                spring.Seating == Seating.FixedFree
                    ? [PlaneRestraint.Tie(middle, ram, Vec3.UnitZ, Rigid)]
                    : Pin(middle, ram, Rigid)
            );
        }

        foreach (var (isTop, seat) in ((bool, Fixture)[])[(false, Base), (true, Mover)])
        {
            Add(Settings.IsBonded ? Bond(isTop, seat) : Rest(isTop, seat));
            Add(UngroundWireOn(isTop, seat));
        }
    }

    private static Vec3 NormalOf(bool isTop) => isTop ? -Vec3.UnitZ : Vec3.UnitZ;

    /// <summary>
    /// Fixes an end's flat to its seat. An end with no flat is held by its closed coil, or by its tip.
    /// </summary>
    private IEnumerable<Restraint> Bond(bool isTop, Fixture seat)
    {
        var end = isTop ? spring.Top : spring.Bottom;
        if (end.IsGround)
        {
            return GroundFlat
                .Supports(Rod, isTop)
                .SelectMany(support =>
                    Centre(support.Grip, seat, support.Sliding)
                        .Append(PlaneRestraint.Tie(support.Grip, seat, Vec3.UnitZ, support.Bearing))
                );
        }

        return end.IsClosed
            ? NodesWithin(SeatedTurns, isTop)
                .SelectMany(node => Pin(Rod.GripOn(node), seat, Contact.StiffnessAt(Rod, node)))
            : Clamp(isTop ? Rod.Nodes.Length - 1 : 0, seat);
    }

    private List<Restraint> Rest(bool isTop, Fixture seat)
    {
        List<Restraint> restraints = [];
        foreach (var (grip, bearing, sliding) in GroundFlat.Supports(Rod, isTop))
        {
            restraints.Add(PlaneRestraint.Contact(grip, seat, NormalOf(isTop), clearance: 0, bearing));
            restraints.AddRange(Centre(grip, seat, sliding));
        }

        int[] seated = [.. NodesWithin(SeatedTurns, isTop)];
        var gripPerLength = GripInCoils * CoilRate / seated.Sum(node => Rod.Shares[node]);
        foreach (var node in seated.Where(node => Rod.Nodes[node].Flat is null))
        {
            restraints.AddRange(Centre(Rod.GripOn(node), seat, gripPerLength * Rod.Shares[node]));
        }

        return restraints;
    }

    /// <summary>Lets unground wire bear on a seat. A plain cylinder lays only its end turn there.</summary>
    private IEnumerable<Restraint> UngroundWireOn(bool isTop, Fixture seat)
    {
        var turns = spring is { Taper.IsCylinder: true, HasPigtail: false } ? 1.25 : spring.TotalCoils;
        foreach (var node in NodesWithin(turns, isTop).Where(node => Rod.Nodes[node].Flat?.IsTop != isTop))
        {
            var grips = CornersTowards(isTop, node);
            foreach (var grip in grips)
            {
                // A steep tip is cut square to the wire, so its middle starts less than a radius above the seat.
                var height = NormalOf(isTop).Dot(grip.Point - seat.Origin);
                var clearance = Math.Min(Section.CornerRadius + Settings.Clearance / 2, height);
                var stiffness = 2 * Contact.StiffnessAt(Rod, node) / grips.Length;
                yield return PlaneRestraint.Contact(grip, seat, NormalOf(isTop), clearance, stiffness);
            }
        }
    }

    /// <summary>Gives the centres of the corners that face a seat. Round wire has only its own centre.</summary>
    private Grip[] CornersTowards(bool isTop, int node)
    {
        if (Section.IsRound)
        {
            return [Rod.GripOn(node)];
        }

        var frame = Rod.Nodes[node].Frame;
        var towards = (Section.CornerRadius - Section.ReachAlongAxis(frame.Up.Z)) * NormalOf(isTop);
        var across = Section.CoreWidth / 2 * frame.Side;
        return [Rod.GripOn(node, towards + across), Rod.GripOn(node, towards - across)];
    }

    private IEnumerable<int> NodesWithin(double turns, bool isTop) =>
        Enumerable
            .Range(0, Rod.Nodes.Length)
            .Where(node => Math.Abs(Rod.Nodes[node].Turn!.Value - (isTop ? spring.TotalCoils : 0)) <= turns);
}
