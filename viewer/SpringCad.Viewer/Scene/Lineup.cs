using SpringCad.Checks;
using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Drafting.Marks;

namespace SpringCad.Viewer.Scene;

/// <summary>Free springs that stand side by side on one floor, to be compared by eye.</summary>
internal sealed class Lineup
{
    /// <summary>A slender spring gets this share of the tallest one's height as its width, for its label.</summary>
    private const double LeastWidth = 0.6;

    private readonly Place[] places;
    private readonly Display show;

    public Lineup(IReadOnlyList<(string Title, Analysis Analysis)> springs, Display show)
    {
        this.show = show;
        Extent[] rooms = [.. springs.Select(spring => new Extent(spring.Analysis, 0, 0))];
        var step = rooms.Max(room => Math.Max(2.5 * room.Reach, LeastWidth * (room.Top - room.Bottom)));
        places = [.. springs.Select((spring, i) => new Place(spring.Title, spring.Analysis, rooms[i], Offset(i)))];
        Extent = Extent.Around([.. places.Select(place => (place.Room, place.Offset))]);

        Vec3 Offset(int i)
        {
            var lift = springs[i].Analysis.Spring.StandsOnSeat ? 0 : -rooms[i].Bottom;
            return new Vec3(step * (i - (springs.Count - 1) / 2.0), 0, lift);
        }
    }

    public Extent Extent { get; }

    /// <summary>The grid and the scale bar are in these units.</summary>
    public UnitSystem Units => show.System;

    public SpringModel Model()
    {
        var parts = Array.ConvertAll(places, place => (SpringModel.Of(place.Analysis, travel: 0), place.Offset));
        return SpringModel.Joined(parts[0].Item1, parts) with { Lineup = this };
    }

    /// <summary>
    /// Writes each spring's title over it, and in a large view its size. Labels that would overlap move up.
    /// </summary>
    public List<Mark> Labels(Camera camera)
    {
        const double LineHeight = 15;
        List<Label> labels = [];
        foreach (var place in places)
        {
            var top = place.Room.Points.Max(point => camera.OnScreen(point + place.Offset).Y);
            var at = new Point(camera.OnScreen(place.Offset).X, top + place.Room.Margin / camera.Scale + 8);
            var (width, length) = (place.Analysis.Spring.FreeOuter, place.Analysis.Response.LengthAt(0));
            var size = $"Ø {show.WithoutUnit(width, Quantity.Length)} × {show.Length(length)}";
            string[] texts = camera.Size.Y < 300 ? [place.Title] : [size, place.Title];
            while (Lines(texts, at).Any(line => labels.Exists(other => other.Bounds.Overlaps(line.Bounds.Grown(1)))))
            {
                at += new Point(0, LineHeight);
            }

            labels.AddRange(Lines(texts, at));
        }

        return [.. labels];

        static IEnumerable<Label> Lines(string[] upwards, Point at) =>
            upwards.Select(
                (text, i) =>
                    new Label(Overlay.Ink, text, at + new Point(0, i * LineHeight), Overlay.TextSize - 1, Anchor.Middle)
            );
    }

    private sealed record Place(string Title, Analysis Analysis, Extent Room, Vec3 Offset);
}
