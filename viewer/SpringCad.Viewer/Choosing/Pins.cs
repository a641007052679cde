using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Drafting.Marks;
using SpringCad.Presentation.Charts;

namespace SpringCad.Viewer.Choosing;

/// <summary>A spring that is held for comparing. It keeps its letter and its colour until it is unpinned.</summary>
internal sealed record Pin(int Slot, Candidate Candidate, Analysis Analysis)
{
    public string Letter => ((char)('A' + Slot)).ToString();

    /// <summary>Whether its list no longer has it, so that a row of the same name is another spring or duty.</summary>
    public bool IsFromEarlierSearch { get; init; }

    public string Title => $"{Letter}: {(IsFromEarlierSearch ? "earlier " : "")}{Spelling.Clip(Candidate.Name)}";

    public Pen Pen => SetPens.Line(Slot) with { Width = 0.5 };
}

/// <summary>
/// The springs to compare. They outlast the search that found them, so designs can stand beside stock.
/// </summary>
internal sealed class Pins
{
    public const int Most = 3;

    public event Action? Changed;

    /// <summary>This is a new list after each change.</summary>
    public IReadOnlyList<Pin> All { get; private set; } = [];

    public Pin? Of(Candidate candidate) => All.FirstOrDefault(pin => pin.Candidate.IsSameSpringAs(candidate));

    /// <summary>Pins a spring, or unpins it.</summary>
    /// <returns>Why it cannot be pinned, or null if it is done.</returns>
    public string? Toggle(Candidate candidate)
    {
        if (Of(candidate) is { } pinned)
        {
            Hold(All.Except([pinned]));
            return null;
        }

        if (candidate.Analysis is not Analysis { Spring.HasModel: true } analysis)
        {
            return "Only a single spring that has a length can be pinned.";
        }

        if (All.Count == Most)
        {
            return "Three springs are pinned already. Unpin one first.";
        }

        if (All.Any(pin => pin.Analysis.Spring.LoadQuantity != analysis.Spring.LoadQuantity))
        {
            return "A torque and a force have no scale in common, so a torsion spring is compared only with its like.";
        }

        var slot = Enumerable.Range(0, Most).Except(All.Select(pin => pin.Slot)).First();
        Hold(All.Append(new Pin(slot, candidate, analysis)));
        return null;
    }

    public void Clear() => Hold([]);

    /// <summary>A pin that is in its page's new list takes that row's name and verdict. Any other is marked.</summary>
    public void Follow(Page origin, Listing found)
    {
        Pin[] followed = [.. All.Select(pin => pin.Candidate.Origin == origin ? Followed(pin) : pin)];
        if (!followed.SequenceEqual(All))
        {
            Hold(followed);
        }

        Pin Followed(Pin pin) =>
            found.Rows.FirstOrDefault(pin.Candidate.IsSameSpringAs) is { Analysis: Analysis analysis } row
                ? new Pin(pin.Slot, row, analysis)
                : pin with
                {
                    IsFromEarlierSearch = true,
                };
    }

    /// <summary>Draws every load curve on one pair of axes, with its highest working point.</summary>
    public Chart Curves(Display show)
    {
        var spring = All[0].Analysis.Spring;
        var (travel, load) = (spring.TravelQuantity, spring.LoadQuantity);
        List<Series> curves = [];
        List<Marker> markers = [];
        foreach (var pin in All)
        {
            var response = pin.Analysis.Response;
            var ownCurve = LoadChart.Of(response).Series[0].Points;
            curves.Add(
                new Series(pin.Title, pin.Pen, Array.ConvertAll(ownCurve, point => Shown(point, response.Show)))
            );
            if (response.Loads.WithoutRating().Peak is { } peak)
            {
                markers.Add(new Marker(pin.Letter, Shown(LoadChart.PointAt(response, peak), response.Show)));
            }
        }

        var extent = Box.Around(curves.SelectMany(curve => curve.Points).Concat(markers.Select(marker => marker.At)));
        return new Chart(
            "Load curves",
            show.Titled(travel == Quantity.Angle ? "Angle" : "Deflection", travel),
            show.Titled(Words.Capitalised(load.Name), load),
            1.06 * new Point(extent.Right, extent.Top),
            curves,
            markers
        );

        // A spring's own chart is in the units that it was found in, which may since have been switched.
        Point Shown(Point point, Display own) =>
            new(
                travel.In(show.System).FromCore(travel.In(own.System).ToCore(point.X)),
                load.In(show.System).FromCore(load.In(own.System).ToCore(point.Y))
            );
    }

    private void Hold(IEnumerable<Pin> pins)
    {
        All = [.. pins.OrderBy(pin => pin.Slot)];
        Changed?.Invoke();
    }
}
