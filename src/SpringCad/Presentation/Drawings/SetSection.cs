using SpringCad.Core.Maths;
using SpringCad.Core.Text;
using SpringCad.Drafting.Marks;
using SpringCad.Geometry.Sections;
using SpringCad.Presentation.Charts;
using SpringCad.Types.Sets;

namespace SpringCad.Presentation.Drawings;

/// <summary>
/// A picture of the free set cut through its axis, to scale. It shows where each wire crosses the cut.
/// </summary>
internal static class SetSection
{
    // These sizes are in mm on the sheet.
    private const double Margin = 3;
    private const double TextSize = 2.8;
    private const double LegendWidth = 34;
    private const int Corners = 24;

    public static Sheet Of(ResolvedSet set, double width, double height)
    {
        var springs = SetPose.At(set, travel: 0);
        var (top, widest) = (
            springs.Max(spring => spring.Top),
            set.Members.Max(member => member.Response.Spring.FreeOuter)
        );
        var room = width - LegendWidth - 2 * Margin;
        var scale = Math.Min((height - 2 * Margin) / top, room / (1.2 * widest));
        var origin = new Point(Margin + room / 2, (height - scale * top) / 2);
        var seats = set.IsNested ? [0, top] : springs.SelectMany(spring => new[] { spring.Lift, spring.Top });
        Mark[] picture =
        [
            new Polyline(Pen.Centre, new Point(0, -0.02 * top), new Point(0, 1.02 * top)),
            .. seats.Distinct().Select(level => Seat(level, 0.6 * widest)),
            .. springs.SelectMany(BackOf),
            .. springs.SelectMany(Cuts),
        ];
        var legend = set.Members.SelectMany(member => Legend(set, member, new Point(width - LegendWidth, height / 2)));
        return new Sheet(
            $"{set.Name} in section",
            width,
            height,
            [.. picture.Select(mark => mark.Placed(scale, origin)), .. legend]
        );
    }

    private static Polyline Seat(double level, double reach) =>
        new(Pen.Axis, new Point(-reach, level), new Point(reach, level));

    /// <summary>A coil starts on the X axis, so it is in the plane of the cut at every half turn.</summary>
    private static Point[] Crossings(PlacedSpring spring)
    {
        var coil = spring.Path.Coil;
        var count = (int)Math.Floor(2 * coil.Turns + Numerics.Slack) + 1;
        var centres = Enumerable.Range(0, count).Select(i => coil.At(Math.Min(1, i / (2 * coil.Turns))).Centre);
        return [.. centres.Select(centre => new Point(centre.X, centre.Z + spring.Lift))];
    }

    /// <summary>The half turns behind the cut are drawn as lines, whose slope shows the hand.</summary>
    private static IEnumerable<Mark> BackOf(PlacedSpring spring)
    {
        var pen = SetPens.Line(spring.Member.Index) with { Dashes = [] };
        var crossings = Array.ConvertAll(Crossings(spring), point => Ground(spring, point));
        var firstBehind = spring.Member.Winding.Hand == Hand.Right ? 0 : 1;
        for (var i = firstBehind; i + 1 < crossings.Length; i += 2)
        {
            yield return new Polyline(pen, crossings[i], crossings[i + 1]);
        }
    }

    private static IEnumerable<Mark> Cuts(PlacedSpring spring)
    {
        var outline = Outline(spring.Path.Section);
        return Crossings(spring)
            .Select(centre => new Area(
                SetPens.Fill(spring.Member.Index),
                [.. outline.Select(corner => Ground(spring, centre + corner))]
            ));
    }

    private static Point Ground(PlacedSpring spring, Point point) =>
        point with
        {
            Y = Math.Clamp(point.Y, spring.Lift, spring.Top),
        };

    /// <summary>Each corner is where two neighbouring tangents meet, which serves any convex section.</summary>
    private static Point[] Outline(WireSection section)
    {
        return [.. Enumerable.Range(0, Corners).Select(i => Meeting(Direction(i), Direction(i + 1)))];

        static Point Direction(int i) => Point.Towards(360.0 * i / Corners);

        Point Meeting(Point first, Point second)
        {
            var (near, far) = (section.Reach(first.X, first.Y), section.Reach(second.X, second.Y));
            return near * first + (far - near * first.Dot(second)) / first.Left.Dot(second) * first.Left;
        }
    }

    private static Mark[] Legend(ResolvedSet set, SetMember member, Point middle)
    {
        var row = member.Index - (set.Members.Count - 1) / 2.0;
        var at = middle + new Point(0, set.IsNested ? -6 * row : 6 * row);
        return
        [
            new Dot(SetPens.Fill(member.Index), at + new Point(1.5, 1), Radius: 1.3),
            new Label(
                Pen.Text,
                $"{Words.Capitalised(member.Label)}, {set.PositionOf(member)}",
                at + new Point(4.5, 0),
                TextSize
            ),
        ];
    }
}
