using SpringCad.Core.Maths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Geometry.Paths;

/// <summary>
/// Measures the least gap between two stretches of a wire, for a path that no formula keeps clear of itself.
/// <para>
/// The path is cut into steps, and a place on it is the number of a step plus a share of that step. From each joint
/// between steps, a walk along the wire finds the stretches that pass near. The gap to each is then measured on the
/// true curves. A cut tip is flat, so it is measured from its rim. Rectangular wire is measured from its corners.
/// </para>
/// </summary>
internal sealed class SelfClearance
{
    private const int FewestStepsPerTurn = 24;

    /// <summary>Between this many points, a rim strays by under 0.02 % of the wire.</summary>
    private const int RimPoints = 128;

    private const int MostSlides = 20;

    private readonly WireSection section;
    private readonly double diameter;
    private readonly double reach;
    private readonly List<PathSpan> steps = [];
    private readonly Vec3[] joints;
    private readonly double longestStep;

    private SelfClearance(WirePath path, double widestGap)
    {
        section = path.Section;
        diameter = 2 * section.BoundingRadius;
        reach = 1.5 * diameter + widestGap;
        foreach (var piece in path.Pieces)
        {
            var count = (int)Math.Ceiling(Math.Max(piece.Length / diameter, FewestStepsPerTurn * piece.Turns));
            steps.AddRange(
                Enumerable.Range(0, count).Select(i => new PathSpan(piece, i / (double)count, (i + 1.0) / count, null))
            );
        }

        joints = [.. Enumerable.Range(0, steps.Count + 1).Select(joint => At(joint).Centre)];
        longestStep = joints.Zip(joints.Skip(1), (from, to) => (to - from).Length).Max();
    }

    /// <summary>Gives the least gap, or the widest that is of interest if every gap is wider than that.</summary>
    public static double Of(WirePath path, double widestGap)
    {
        var wire = new SelfClearance(path, widestGap);
        var gaps = path.Section.IsRound
            ? wire.GapsAlongWire().Concat(wire.GapsAtTip(0)).Concat(wire.GapsAtTip(wire.steps.Count))
            : wire.GapsAtCorners();
        return gaps.Append(widestGap).Min();
    }

    private IEnumerable<double> GapsAlongWire()
    {
        // A ball on the centreline lies inside the wire only if it is a radius or more from a tip.
        var (first, last) = (PlaceInFrom(0, direction: 1), PlaceInFrom(steps.Count, direction: -1));
        for (var joint = 0; joint < joints.Length; joint++)
        {
            var (from, to) = (Math.Clamp(joint - 0.5, first, last), Math.Clamp(joint + 0.5, first, last));
            foreach (var other in Approaches(joint, direction: 1))
            {
                yield return LeastOf(from, to, place => DistanceTo(At(place).Centre, other, first, last)) - diameter;
            }
        }
    }

    private IEnumerable<double> GapsAtTip(int tip)
    {
        var frame = At(tip);
        foreach (var other in Approaches(tip, direction: tip == 0 ? 1 : -1))
        {
            yield return Enumerable
                .Range(0, RimPoints)
                .Select(i => frame.Centre + diameter / 2 * frame.Outward(i * Math.Tau / RimPoints))
                .Append(frame.Centre)
                .Min(point => DistanceTo(point, other, first: 0, last: steps.Count) - diameter / 2);
        }
    }

    private IEnumerable<double> GapsAtCorners()
    {
        const int SamplesInStep = 4;
        SectionPoint[] quadrants = [new(1, 1), new(1, -1), new(-1, 1), new(-1, -1)];
        for (var sample = 0; sample <= SamplesInStep * steps.Count; sample++)
        {
            var (frame, joint) = (At(sample / (double)SamplesInStep), (sample + SamplesInStep / 2) / SamplesInStep);
            foreach (var other in Approaches(joint, direction: 1).Concat(Approaches(joint, direction: -1)))
            {
                yield return quadrants.Min(quadrant => GapFromCorner(frame, quadrant, other));
            }
        }
    }

    /// <summary>
    /// Gives the gap from a corner of a section to the wire near a joint, in the section that holds it.
    /// </summary>
    private double GapFromCorner(PathFrame own, SectionPoint quadrant, int joint)
    {
        var point = RectangularSection.Upright(own, section.CentreOf(quadrant));
        var frame = At(FootNear(joint, first: 0, last: steps.Count, LevelLead));
        var offset = point - frame.Centre;
        var pastWall = Math.Max(0, Math.Abs(offset.Dot(frame.Side)) - section.CoreWidth / 2);
        var above = (offset.Z - LevelLead(frame) * frame.Tangent.Z) * frame.Up.Z;

        // The corner is stretched by the slope of its own wire, which is not that of the other.
        var stretch = section.CornerRadius * (frame.Up.Z / own.Up.Z - 1);
        var pastFace = Math.Max(0, Math.Abs(above) - section.CoreHeight / 2 - stretch);
        var inSection = Math.Max(0, double.Hypot(pastWall, pastFace) - 2 * section.CornerRadius);

        // The point leads that section only where it is past a tip.
        return double.Hypot(inSection, LevelLead(frame));

        double LevelLead(PathFrame at) => (point - at.Centre).Dot(Vec3.UnitZ.Cross(at.Side)) / at.Up.Z;
    }

    /// <summary>
    /// Finds the least of a distance over a short range. Between straight wires its square is a parabola, so three
    /// values tell where to look.
    /// </summary>
    private static double LeastOf(double from, double to, Func<double, double> distanceAt)
    {
        var middle = (from + to) / 2;
        var (before, here, after) = (distanceAt(from), distanceAt(middle), distanceAt(to));
        var least = Math.Min(here, Math.Min(before, after));
        var bend = before.Squared() - 2 * here.Squared() + after.Squared();
        if (bend <= 0)
        {
            return least;
        }

        var vertex = middle + (to - from) / 4 * (before.Squared() - after.Squared()) / bend;
        return Math.Min(least, distanceAt(Math.Clamp(vertex, from, to)));
    }

    /// <summary>Gives the place that is half the wire's diameter in from a tip.</summary>
    private double PlaceInFrom(int tip, int direction) =>
        tip + direction * Math.Min(steps.Count / 2.0, diameter / 2 / Between(tip, tip + direction));

    /// <summary>
    /// Lists the joints, one way along the wire, at which another stretch passes nearest to a joint. Wire that is far
    /// away cannot come near for as long again, so the walk leaps over it.
    /// </summary>
    private IEnumerable<int> Approaches(int joint, int direction)
    {
        var other = joint + 2 * direction;
        while (other >= 0 && other < joints.Length)
        {
            var distance = Between(joint, other);
            if (distance < reach && distance <= Between(joint, other - 1) && distance <= Between(joint, other + 1))
            {
                yield return other;
            }

            other += direction * Math.Max(1, (int)((distance - reach) / longestStep));
        }
    }

    private double Between(int joint, int other) =>
        other >= 0 && other < joints.Length ? (joints[other] - joints[joint]).Length : double.PositiveInfinity;

    /// <summary>Gives the distance from a point to the centreline near a joint, and between two places.</summary>
    private double DistanceTo(Vec3 point, int joint, double first, double last) =>
        (point - At(FootNear(joint, first, last, frame => (point - frame.Centre).Dot(frame.Tangent))).Centre).Length;

    /// <summary>Slides along the wire from a joint, until a point no longer leads the frame there.</summary>
    private double FootNear(int joint, double first, double last, Func<PathFrame, double> leadOf)
    {
        var place = Math.Clamp(joint, first, last);
        for (var round = 0; ; round++)
        {
            var step = Math.Min((int)place, steps.Count - 1);
            var lead = leadOf(At(place));
            var next = Math.Clamp(place + Math.Clamp(lead / Between(step, step + 1), -1, 1), first, last);
            if (round == MostSlides || next == place || Math.Abs(lead) < (section.IsRound ? 1e-3 : 1e-7) * diameter)
            {
                return place;
            }

            place = next;
        }
    }

    private PathFrame At(double place)
    {
        var step = Math.Min((int)place, steps.Count - 1);
        return steps[step].At(place - step);
    }
}
