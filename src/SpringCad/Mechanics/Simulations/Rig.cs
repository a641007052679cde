using SpringCad.Core.Materials;
using SpringCad.Core.Maths;
using SpringCad.Geometry.Sections;
using SpringCad.Mechanics.Rods;
using SpringCad.Springs;

namespace SpringCad.Mechanics.Simulations;

/// <summary>
/// A spring set up to be loaded, as on a tester: its wire as a rod, and the fixtures that hold its two ends. Each type
/// of spring has its own.
/// </summary>
internal abstract class Rig
{
    /// <summary>A tie that should not give at all is this many times as stiff as a cube of the wire.</summary>
    private const double RigidCubes = 100;

    /// <summary>Under the whole load, one contact gives way by no more than this share of the wire.</summary>
    private const double DeepestDent = 0.002;

    private const double LeastContactRadius = 0.1;

    private readonly List<Restraint> restraints = [];
    private readonly List<Vec3> seats = [];

    protected Rig(Response response, SimulationSettings settings)
    {
        Response = response;
        Settings = settings;
        Mesher = new RodMesher(response.FreePath);
    }

    public Response Response { get; }

    public SimulationSettings Settings { get; }

    public Rod Rod =>
        field ??= new Rod(Mesher, Mesher.Nodes(NeededPlaces(), Settings.Refinement), Material, InitialTension);

    /// <summary>The fixture that stays still. The load is what it feels.</summary>
    public abstract Fixture Base { get; }

    /// <summary>The fixture that travels.</summary>
    public abstract Fixture Mover { get; }

    /// <summary>The force and the moment that the base puts on the spring with each unit of load.</summary>
    public abstract Vec6 LoadAxis { get; }

    /// <summary>The travel that the curve ends at.</summary>
    public double EndTravel =>
        Math.Min(FurthestTravel, Settings.Travel ?? (HasWorkingTravel ? Response.PeakTravel : UsualTravel));

    /// <summary>The travel that the spring cannot go past.</summary>
    public virtual double FurthestTravel => double.PositiveInfinity;

    /// <summary>The travel up to which it is tried for buckling, which may be past the end of the curve.</summary>
    public virtual double BucklingSearchTravel => 0;

    /// <summary>The longest step of travel in which no coil could pass through another unseen.</summary>
    public abstract double LongestStep { get; }

    /// <summary>How far a coil may move off the axis before the spring counts as buckled, if it can buckle.</summary>
    public virtual double? BowLimit => null;

    /// <summary>The rate past which the spring counts as solid, if it can go solid.</summary>
    public virtual double? SolidRate => null;

    /// <summary>The load past which the spring counts as solid, whatever its rate.</summary>
    public virtual double? SolidLoad => null;

    /// <summary>What going solid is called, after "The spring".</summary>
    public virtual string SolidInWords => "goes solid";

    /// <summary>Whether the first of the travel is taken up before the coils start to work.</summary>
    public virtual bool HasSlack => false;

    /// <summary>Whether it has a rod or a hole that it fits.</summary>
    public bool HasGuide => IsOnRod || IsInHole;

    /// <summary>What to do if it buckles, in a sentence.</summary>
    public virtual string CureForBuckling => "Guide it with a close rod or hole.";

    public bool HasWorkingTravel => Response.PeakTravel > 0;

    /// <summary>What the wire beyond the coils is called.</summary>
    public virtual string EndName => "end";

    /// <summary>How the spring is held, in sentences.</summary>
    public abstract string Setup { get; }

    /// <summary>What the simulation had to leave out.</summary>
    public List<string> Notes { get; } = [];

    protected bool IsOnRod => Winding.Duty.RodDiameter <= Response.Spring.ClearBore;

    protected bool IsInHole => Winding.Duty.HoleDiameter >= Response.Spring.FreeOuter;

    protected RodMesher Mesher { get; }

    protected Winding Winding => Response.Winding;

    protected Material Material => Winding.Wire.Material;

    protected WireSection Section => Winding.Wire.Section;

    /// <summary>The size of the wire, where its shape does not matter.</summary>
    protected double WireDiameter => Winding.Wire.Diameter;

    /// <summary>
    /// The radius that contact takes the corners to have. A sharp one would have no direction to push in.
    /// </summary>
    protected double ContactRadius => Math.Max(Section.CornerRadius, LeastContactRadius * Winding.Wire.Thickness);

    protected double Rigid => RigidCubes * Material.ElasticModulus * WireDiameter;

    /// <summary>The rate of one coil along its axis.</summary>
    protected double CoilRate => CoilFormulas.RateOfOneCoil(Winding.Wire, Response.Spring.Taper.Largest);

    /// <summary>The travel that the curve ends at if there is no working point.</summary>
    protected virtual double UsualTravel => Response.TravelAt(Response.Allowable.Load);

    protected virtual double InitialTension => 0;

    /// <summary>
    /// Whether the load closes the coils. If it does not, flat faces only graze, and their edges would chatter.
    /// </summary>
    protected virtual bool PressesCoilsTogether => false;

    /// <summary>Whether its wire ends in hooks or legs, whose cut tips may point straight at a coil.</summary>
    protected bool HasFreeTips => Mesher.Path.Pieces.Count > 1;

    protected ContactRules Contact => field ??= MakeContactRules();

    /// <summary>Gives about the force that the wire carries under a load.</summary>
    public virtual double ForceUnder(double load) => load;

    /// <summary>Gives the moment that a unit of load puts on an open coil at a point, or its opposite.</summary>
    public virtual Vec3 MomentInOpenCoil(Vec3 point) => Vec3.UnitZ.Cross(point);

    /// <summary>Lists the ties that hold both ends still, for the natural frequencies.</summary>
    public abstract IEnumerable<Restraint> HeldEnds();

    public Mounting Assemble()
    {
        Mount();
        AddGuide(Winding.Duty.RodDiameter, isHole: false);
        AddGuide(Winding.Duty.HoleDiameter, isHole: true);

        // A slender spring is softer sideways than along its axis.
        var diameter = Response.Spring.Taper.Smallest;
        var slenderness = (Rod.Path.Coil.At(1).Centre.Z - Rod.Path.Coil.At(0).Centre.Z) / diameter;
        var softness = CoilRate / Rod.Path.Coil.Turns / Math.Max(1, slenderness.Squared() / 10);
        return new Mounting(
            Rod,
            Contact,
            restraints,
            seats,
            softness,
            Stride: 0.05 * diameter + 0.25 * Winding.Wire.Thickness
        );
    }

    /// <summary>Adds the restraints between the wire and the fixtures.</summary>
    protected abstract void Mount();

    /// <summary>Lists the places on the path where a fixture holds the wire.</summary>
    protected virtual IEnumerable<double> HeldPlaces() => [];

    protected void Add(IEnumerable<Restraint> added) => restraints.AddRange(added);

    /// <summary>Makes a fixture that can tilt, and gives a grip on its middle.</summary>
    protected (Fixture Seat, Grip Middle) AddTiltingSeat(Vec3 origin)
    {
        var node = Rod.Nodes.Length + seats.Count;
        seats.Add(origin);
        return (new Fixture(origin) { Node = node }, new Grip(node, origin, Arm: default));
    }

    /// <summary>Ties a point in all three directions.</summary>
    protected static Restraint[] Pin(Grip grip, Fixture fixture, double stiffness) =>
        [.. Centre(grip, fixture, stiffness), PlaneRestraint.Tie(grip, fixture, Vec3.UnitZ, stiffness)];

    /// <summary>Ties a point across the axis, and leaves it free along it.</summary>
    protected static Restraint[] Centre(Grip grip, Fixture fixture, double stiffness) =>
        [
            PlaneRestraint.Tie(grip, fixture, Vec3.UnitX, stiffness),
            PlaneRestraint.Tie(grip, fixture, Vec3.UnitY, stiffness),
        ];

    /// <summary>Keeps a node from moving or turning, by pinning three points round it.</summary>
    protected IEnumerable<Restraint> Clamp(int node, Fixture fixture) =>
        ((Vec3[])[Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ]).SelectMany(axis =>
            Pin(Rod.GripOn(node, WireDiameter * axis), fixture, Rigid)
        );

    private IEnumerable<double> NeededPlaces() =>
        HasFreeTips ? [.. HeldPlaces(), LastToTouch(isTop: false), LastToTouch(isTop: true)] : HeldPlaces();

    /// <summary>
    /// Contact takes the wire's end as a ball, so that ball is set back until it lies inside the cut tip.
    /// </summary>
    private double LastToTouch(bool isTop) => Mesher.PlaceFromTip(HasFreeTips ? WireDiameter / 2 : 0, isTop);

    private ContactRules MakeContactRules()
    {
        // Coils with tension in them really touch. The model's gap only keeps its solid from touching itself.
        var gap = InitialTension > 0 ? Winding.CoilGap : 0;
        return new ContactRules(
            Thickness: 2 * ContactRadius + Math.Max(gap, Settings.Clearance),
            FirstNode: Rod.NodeNearest(LastToTouch(isTop: false)),
            LastNode: Rod.NodeNearest(LastToTouch(isTop: true)),
            LeastStiffness: ForceUnder(Response.LoadAt(EndTravel)) / (DeepestDent * Winding.Wire.Thickness)
        )
        {
            Core = Section.IsRound ? null : new(Section.Width - 2 * ContactRadius, Section.Height - 2 * ContactRadius),
            HasEdges = !Section.IsRound && PressesCoilsTogether,
        };
    }

    private void AddGuide(double? diameter, bool isHole)
    {
        if (diameter is not { } size)
        {
            return;
        }

        if (!(isHole ? IsInHole : IsOnRod))
        {
            Notes.Add($"The free spring does not fit its {(isHole ? "hole" : "rod")}, so it is simulated without one.");
            return;
        }

        foreach (var (i, node) in Rod.Nodes.Index())
        {
            if (node.Turn is not null)
            {
                restraints.Add(new GuideContact(i, size / 2, Section.Width / 2, isHole, Contact.StiffnessAt(Rod, i)));
            }
        }
    }
}
