using SpringCad.Core.Maths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Mechanics.Rods;

/// <summary>
/// Keeps one point of the wire clear of the nearest point on another stretch of it, with no friction. That nearest
/// point follows it from one element to the next. The elements are curves and not chords, so that a coil slides
/// smoothly inside the next, and a few elements to a turn leave no false gap. A place on the wire is given here as the
/// number of its element, plus its share of the way along.
/// </summary>
internal sealed class WireContact : Restraint
{
    private const int MostRounds = 12;

    private readonly Rod rod;
    private readonly ContactRules rules;
    private Cubic ownCurve;
    private Cubic otherCurve;
    private int otherElement;
    private Vec3 normal;
    private double distance;
    private FaceGap faces;

    /// <param name="rod">The wire.</param>
    /// <param name="rules">How it bears on itself.</param>
    /// <param name="own">The place of the point, which is usually a node.</param>
    /// <param name="near">A place near the nearest point.</param>
    private WireContact(Rod rod, ContactRules rules, double own, double near)
        : base(new int[double.IsInteger(own) ? 3 : 4], rules.StiffnessAt(rod, (int)own), isContact: true)
    {
        this.rod = rod;
        this.rules = rules;
        Own = own;
        Nearest = near;
    }

    public double Own { get; }

    public double Nearest { get; private set; }

    /// <summary>How much the gap would widen, at its present rate, over one element further along the wire.</summary>
    public double Widening { get; private set; }

    /// <summary>Where two flat faces meet at the edges of their overlap. This contact is at its middle.</summary>
    public FaceEdge[] Edges => field ??= rules.HasEdges ? [new(this, side: 1), new(this, side: -1)] : [];

    public double HalfOverlap => faces.HalfOverlap;

    private bool IsOnNode => Nodes.Length == 3;

    /// <summary>Where the point's own nodes, and those of the other wire, start in the list of nodes.</summary>
    private (int Own, int Other) Slots => Own < Nearest ? (0, Nodes.Length - 2) : (2, 0);

    public static WireContact Measured(
        Rod rod,
        ContactRules rules,
        ReadOnlySpan<NodePose> poses,
        double own,
        double near
    )
    {
        var contact = new WireContact(rod, rules, own, near);
        contact.Measure(poses, travel: 0);
        return contact;
    }

    public override void Measure(ReadOnlySpan<NodePose> poses, double travel)
    {
        var node = (int)Own;
        Vec3 position;
        Vec3 along;
        if (IsOnNode)
        {
            position = poses[node].Position;
            along = rod.Shares[node] * (poses[node].Rotation * rod.Nodes[node].Frame.Tangent);
        }
        else
        {
            ownCurve = rod.CurveOf(node, poses);
            (position, along) = (ownCurve.At(Own - node), ownCurve.SlopeAt(Own - node));
            Nodes[Slots.Own + 1] = node + 1;
        }

        var offset = Follow(poses, position);
        if (rules.Core is { } core)
        {
            faces = MeasureFaces(poses, core, offset);
            (normal, distance) = (faces.Normal, faces.Normal.Dot(offset));
            Gap = faces.CoreDistance - rules.Thickness;
        }
        else
        {
            distance = offset.Length;
            normal = offset / distance;
            Gap = distance - rules.Thickness;
        }

        Point = position - 0.5 * offset;
        Widening = normal.Dot(along);
        (Nodes[Slots.Own], Nodes[Slots.Other], Nodes[Slots.Other + 1]) = (node, otherElement, otherElement + 1);
        Parting(Gradient, normal);
        if (rules.Core is not null)
        {
            // Faces that are offset push midway between the two centrelines, which twists both wires.
            AddTwist(Gradient, normal.Cross(offset));
        }
    }

    /// <summary>
    /// Gives how far the point's wire is twisted from the other, and adds how that changes, times a lever.
    /// </summary>
    public double TwistBetween(ReadOnlySpan<NodePose> poses, Span<Vec6> gradient, double lever)
    {
        var t = Nearest - otherElement;
        var tangent = otherCurve.SlopeAt(t).Unit;
        var turn = new Vec6(default, lever * tangent);
        gradient[Slots.Own] += turn;
        gradient[Slots.Other] -= (1 - t) * turn;
        gradient[Slots.Other + 1] -= t * turn;
        return OtherUp(poses).Cross(UpAt(poses, (int)Own)).Dot(tangent);
    }

    public override void AddGeometricStiffness(SkylineMatrix matrix) => AddGeometricStiffness(matrix, Force);

    public void AddGeometricStiffness(SkylineMatrix matrix, double force)
    {
        var t = Nearest - otherElement;
        var slope = otherCurve.SlopeAt(t);
        var sideways = normal.Cross(slope).Unit;
        Span<Vec6> move = stackalloc Vec6[Nodes.Length];

        Parting(move, sideways);
        if (rules.Core is null)
        {
            // One round wire tends to roll off another.
            matrix.AddOuter(Nodes, -force / distance, move, move);
        }
        else
        {
            AddTilting(matrix, move, slope.Unit, force);
        }

        Parting(move, sideways.Cross(normal));
        matrix.AddOuter(Nodes, -force / distance, move, move);
        if (Nearest <= rules.FirstNode || Nearest >= rules.LastNode)
        {
            return;
        }

        // Unless it is on a tip, the nearest point runs along the other wire as this one slides and that one tilts.
        Span<Vec6> tilt = stackalloc Vec6[2];
        OnCurve(tilt, otherCurve, Cubic.SlopeWeightsAt(t), distance / slope.Length * normal);
        move[Slots.Other] += tilt[0];
        move[Slots.Other + 1] += tilt[1];
        var curvature = normal.Dot(otherCurve.SecondDerivativeAt(t)) / slope.Dot(slope);
        matrix.AddOuter(Nodes, force / (distance * Math.Max(0.2, 1 - curvature * distance)), move, move);
    }

    /// <summary>
    /// Gives how a weighted sum of a curve's four vectors changes in a direction, as its two nodes move.
    /// </summary>
    private static void OnCurve(Span<Vec6> gradient, Cubic curve, CubicWeights by, Vec3 direction)
    {
        gradient[0] = new Vec6(by.Start * direction, by.StartSlope * curve.StartSlope.Cross(direction));
        gradient[1] = new Vec6(by.End * direction, by.EndSlope * curve.EndSlope.Cross(direction));
    }

    /// <summary>The two sections are taken to lie parallel, at the mean of their twists.</summary>
    private FaceGap MeasureFaces(ReadOnlySpan<NodePose> poses, SectionPoint core, Vec3 offset)
    {
        var sum = UpAt(poses, (int)Own) + OtherUp(poses);
        var tangent = otherCurve.SlopeAt(Nearest - otherElement).Unit;
        var side = tangent.Cross(sum).Unit;
        return FaceGap.Between(core, offset, side, side.Cross(tangent));
    }

    private Vec3 UpAt(ReadOnlySpan<NodePose> poses, int node) => poses[node].Rotation * rod.Nodes[node].Frame.Up;

    private Vec3 OtherUp(ReadOnlySpan<NodePose> poses)
    {
        var t = Nearest - otherElement;
        return (1 - t) * UpAt(poses, otherElement) + t * UpAt(poses, otherElement + 1);
    }

    /// <summary>Adds how the mean twist of the two wires about an axis changes, as the nodes turn.</summary>
    private void AddTwist(Span<Vec6> gradient, Vec3 axis)
    {
        var t = Nearest - otherElement;
        var tangent = otherCurve.SlopeAt(t).Unit;
        var half = new Vec6(default, axis.Dot(tangent) / 2 * tangent);
        gradient[Slots.Own] += half;
        gradient[Slots.Other] += (1 - t) * half;
        gradient[Slots.Other + 1] += t * half;
    }

    /// <summary>Faces that tilt tend to slide off each other, and corners to roll off.</summary>
    private void AddTilting(SkylineMatrix matrix, Span<Vec6> slide, Vec3 tangent, double force)
    {
        Span<Vec6> twist = stackalloc Vec6[Nodes.Length];
        twist.Clear();
        AddTwist(twist, tangent);
        matrix.AddOuter(Nodes, force, twist, slide);
        matrix.AddOuter(Nodes, force, slide, twist);
        matrix.AddOuter(Nodes, force * distance, twist, twist);
        AddTwist(slide, distance * tangent);
        matrix.AddOuter(Nodes, -force * faces.Curvature, slide, slide);
    }

    /// <summary>Gives how the two points part in a direction, as the nodes move.</summary>
    private void Parting(Span<Vec6> gradient, Vec3 direction)
    {
        var (own, other) = Slots;
        OnCurve(gradient[other..], otherCurve, Cubic.WeightsAt(Nearest - otherElement), -direction);
        if (IsOnNode)
        {
            gradient[own] = new Vec6(direction, default);
        }
        else
        {
            OnCurve(gradient[own..], ownCurve, Cubic.WeightsAt(Own - (int)Own), direction);
        }
    }

    /// <summary>
    /// Moves to the nearest point by Newton's method, from where it last was, and gives the vector from it.
    /// </summary>
    private Vec3 Follow(ReadOnlySpan<NodePose> poses, Vec3 position)
    {
        // The point never comes so close along the wire that a node would bear on its own neighbours.
        var (least, most) = Nearest > Own ? ((int)Own + 2, rules.LastNode) : (rules.FirstNode, (int)Own - 2);
        otherElement = -1;
        for (var round = 0; ; round++)
        {
            var element = Math.Min((int)Nearest, most - 1);
            if (element != otherElement)
            {
                (otherElement, otherCurve) = (element, rod.CurveOf(element, poses));
            }

            var t = Nearest - element;
            var offset = position - otherCurve.At(t);
            var slope = otherCurve.SlopeAt(t);
            var speedSquared = slope.Dot(slope);
            var steepness = Math.Max(0.3 * speedSquared, speedSquared - offset.Dot(otherCurve.SecondDerivativeAt(t)));
            var next = Math.Clamp(Nearest + Math.Clamp(offset.Dot(slope) / steepness, -1, 1), least, most);
            if (round == MostRounds || !(Math.Abs(next - Nearest) > 1e-6))
            {
                return offset;
            }

            Nearest = next;
        }
    }
}
