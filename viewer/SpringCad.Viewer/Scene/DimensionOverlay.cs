using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Drafting.Marks;
using SpringCad.Geometry.Paths;
using SpringCad.Springs;
using SpringCad.Types.Torsion;
using static SpringCad.Viewer.Scene.Overlay;

namespace SpringCad.Viewer.Scene;

/// <summary>
/// The main dimensions, which turn to face the camera. One that is end on, or has no room, is left out.
/// </summary>
internal sealed class DimensionOverlay(Frame frame)
{
    private const double StandoffPixels = 24;
    private const double ArrowPixels = 8;

    private readonly Camera camera = frame.Camera;
    private readonly WirePath path = frame.Model.Path;
    private readonly PathPiece coil = frame.Model.Path.Coil;
    private readonly HelicalSpring spring = frame.Model.Analysis.Spring;
    private readonly Display show = frame.Model.Analysis.Response.Show;
    private readonly double length = frame.Model.Length;
    private readonly double wireRadius = frame.Model.Path.Section.Width / 2;
    private readonly List<Mark> marks = [];

    private double Standoff => StandoffPixels * camera.Scale;

    private double WidestRadius => Math.Max(OuterRadiusAt(0.5), Math.Max(OuterRadiusAt(0), OuterRadiusAt(1)));

    public List<Mark> Marks()
    {
        if (frame.Model.Set is not null)
        {
            Envelope();
            return marks;
        }

        // A simulated coil leaves the axis under load, so it has no one diameter. Its length is known if that is what
        // the fixtures set.
        var isBent = frame.Model is { Simulated: not null, Travel: > 0 };
        if (!isBent || spring.TravelQuantity == Quantity.Length)
        {
            Length();
        }

        if (!isBent)
        {
            Diameters();
        }

        Wire();
        if (spring.LegsToMeasure is var (first, second))
        {
            Leg(path.Start, outwards: -1, first);
            Leg(path.End, outwards: 1, second);
        }

        if (spring is TorsionSpring torsion)
        {
            LegAngle(new LegAngleArc(torsion, path, frame.Model.Travel));
        }

        return marks;
    }

    private static Area Head(Point tip, Point towardsTail)
    {
        var tail = tip + ArrowPixels * towardsTail;
        return new Area(Ink, tip, tail + 2.6 * towardsTail.Left, tail - 2.6 * towardsTail.Left);
    }

    private double OuterRadiusAt(double t)
    {
        var centre = coil.At(t).Centre;
        return double.Hypot(centre.X, centre.Y) + wireRadius;
    }

    private void Length()
    {
        var (footRadius, headRadius) = spring.IsMeasuredOnAxis ? (0, 0) : (OuterRadiusAt(0), OuterRadiusAt(1));
        var head = headRadius * camera.Right + length * Vec3.UnitZ;
        Linear(footRadius * camera.Right, head, camera.Right, WidestRadius + Standoff, show.Length(length));
    }

    /// <summary>A set has several wires and diameters, so only the room that it takes is dimensioned.</summary>
    private void Envelope()
    {
        var (side, top) = (WidestRadius * camera.Right, length * Vec3.UnitZ);
        Linear(side, side + top, camera.Right, WidestRadius + Standoff, show.Length(length));
        Diameter(top, WidestRadius, camera.Up, WidestRadius * Math.Abs(camera.Back.Z) + Standoff);
    }

    private void Diameters()
    {
        TopDiameter();
        if (!spring.Taper.IsCylinder)
        {
            TaperDiameters();
        }
    }

    /// <summary>Its line stands clear of a hook, of the top coil, and of a wider coil that shows behind that.</summary>
    private void TopDiameter()
    {
        var radius = OuterRadiusAt(1);
        var height = spring.IsMeasuredOnAxis ? coil.At(1).Centre.Z : length;
        var tilt = Math.Abs(camera.Back.Z);
        var overHook = spring.IsMeasuredOnAxis ? (length + 2 * wireRadius - height) * camera.Up.Z : 0;
        var overWidest = WidestRadius * tilt - length * camera.Up.Z;
        var clear = Math.Max(Math.Max(overHook, radius * tilt), overWidest);
        Diameter(height * Vec3.UnitZ, radius, camera.Up, clear + Standoff);
    }

    private void TaperDiameters()
    {
        var lowestTurns = Math.Min(1, 4 / coil.Turns);
        var lowest = Enumerable.Range(0, 65).Min(i => camera.OnScreen(coil.At(i / 64.0 * lowestTurns).Centre).Y);
        var underCoils = (camera.OnScreen(default).Y - lowest) * camera.Scale + wireRadius;
        Diameter(default, OuterRadiusAt(0), -camera.Up, underCoils + Standoff / 2);

        if (spring.Taper.StatedMiddle is not null)
        {
            var radius = OuterRadiusAt(0.5);
            var side = camera.OnScreen(coil.At(0.5).Centre.Z * Vec3.UnitZ - radius * camera.Right);
            Write($"middle Ø {show.Length(2 * radius)}", side - new Point(22, 16), new(-1, 0));
        }
    }

    private void Diameter(Vec3 centre, double radius, Vec3 outwards, double distance)
    {
        var across = radius * camera.Right;
        var level = centre.Dot(outwards) + distance;
        Linear(centre - across, centre + across, outwards, level, $"Ø {show.Length(2 * radius)}");
    }

    /// <summary>Dimensions between two points, with the line at a level along a direction.</summary>
    private void Linear(Vec3 from, Vec3 to, Vec3 outwards, double level, string text)
    {
        var lineFrom = from + (level - from.Dot(outwards)) * outwards;
        var lineTo = to + (level - to.Dot(outwards)) * outwards;
        var isEndOn = (lineTo - lineFrom).Unit.Cross(camera.Back).Length < 0.25;
        if (isEndOn)
        {
            return;
        }

        var (start, end) = (camera.OnScreen(lineFrom), camera.OnScreen(lineTo));
        var along = 1 / (end - start).Length * (end - start);
        var away = along.Left.Dot(start - camera.OnScreen(from)) > 0 ? along.Left : -1 * along.Left;
        var hasRoomForArrows = (end - start).Length > 3 * ArrowPixels;
        var inwards = hasRoomForArrows ? along : -1 * along;
        marks.AddRange(
            new Polyline(Faint, camera.OnScreen(from), start + 5 * away),
            new Polyline(Faint, camera.OnScreen(to), end + 5 * away),
            new Polyline(Ink, start, end),
            Head(start, inwards),
            Head(end, -1 * inwards)
        );
        Write(text, 0.5 * (start + end), away);
    }

    /// <summary>Draws a leader to the wire on the left, about half way up.</summary>
    private void Wire()
    {
        var halfTurn = Math.Min(0.5, 0.5 / coil.Turns);
        var middleTurn = Enumerable.Range(-24, 49).Select(i => coil.At(0.5 + halfTurn * i / 24).Centre);
        var tip = camera.OnScreen(middleTurn.MinBy(camera.Right.Dot) - wireRadius * camera.Right);
        var way = Point.Towards(150);
        var elbow = tip + 26 * way;
        marks.AddRange(new Polyline(Ink, tip, elbow, elbow - new Point(8, 0)), Head(tip, way));
        Write(
            $"wire {frame.Model.Analysis.Spring.Winding.Wire.SizeIn(show)}",
            elbow - new Point(6, 0),
            new Point(-1, 0)
        );
    }

    private void Leg(PathFrame tip, double outwards, double legLength)
    {
        var end = camera.OnScreen(tip.Centre);
        var beyond = camera.OnScreen(tip.Centre + outwards * wireRadius * tip.Tangent);
        var isEndOn = (beyond - end).Length <= 0.2 * wireRadius / camera.Scale;
        if (!isEndOn)
        {
            Write($"leg {show.Length(legLength)}", beyond, 1 / (beyond - end).Length * (beyond - end));
        }
    }

    private void LegAngle(LegAngleArc arc)
    {
        var isEdgeOn = Math.Abs(camera.Back.Z) < 0.15;
        if (isEdgeOn)
        {
            return;
        }

        var points = Array.ConvertAll(arc.Points, camera.OnScreen);
        marks.AddRange(arc.Extensions.Select(line => new Polyline(Faint, Array.ConvertAll(line, camera.OnScreen))));
        marks.Add(new Polyline(Ink, points));
        if (points.Any(point => (point - points[0]).Length > 3 * ArrowPixels))
        {
            marks.AddRange(
                Head(points[0], Towards(points[0], points[1])),
                Head(points[^1], Towards(points[^1], points[^2]))
            );
        }

        // The text goes by the middle of the arc, or as near to that as is clear of the other labels.
        var text = $"leg angle {show.Show(Math.Round(arc.Degrees, 1), Quantity.Angle)}";
        var places = points.Index().OrderBy(each => Math.Abs(each.Index - points.Length / 2));
        foreach (var (_, place) in places)
        {
            if (Write(text, place, Towards(camera.OnScreen(arc.Vertex), place)))
            {
                return;
            }
        }

        static Point Towards(Point from, Point to) => Point.Towards((to - from).Degrees);
    }

    /// <summary>
    /// Writes beside a point, and moves the text in from the edge of the view if it would be cut off.
    /// </summary>
    /// <returns>False if there is no room for it.</returns>
    private bool Write(string text, Point at, Point away)
    {
        var half = new Point(TextSize * Lettering.Width(text) / 2, TextSize * Lettering.CapHeight / 2);
        var toCentre = new Point(half.X * Math.Clamp(2 * away.X, -1, 1), half.Y * Math.Clamp(2 * away.Y, -1, 1));
        var centre = at + 7 * away + toCentre;
        var x = Math.Min(Math.Max(centre.X, half.X + 4), camera.Size.X - half.X - 4);
        var label = new Label(Ink, text, new Point(x, centre.Y - half.Y), TextSize, Anchor.Middle);

        var isStillBeside = Math.Abs(x - centre.X) < 2 * half.X;
        var coversAnother = marks.OfType<Label>().Any(other => other.Bounds.Overlaps(label.Bounds.Grown(2)));
        var coversLegend = frame.ShowsStress && LegendRoom(camera).Overlaps(label.Bounds);
        if (!isStillBeside || coversAnother || coversLegend)
        {
            return false;
        }

        marks.Add(label);
        return true;
    }
}
