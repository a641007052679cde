using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Drafting.Marks;
using SpringCad.Mechanics.Sets;
using SpringCad.Types.Sets;

namespace SpringCad.Presentation.Charts;

/// <summary>The force of a set against its travel, with its knees, and what each spring takes of it.</summary>
internal sealed class SetLoadChart(SetAnalysis analysis)
{
    private const int CurveSteps = 48;

    /// <summary>More labels than this would cover each other. The table of states has every knee.</summary>
    private const int MostKnees = 3;

    /// <summary>A knee gets no label within this share of the solid force of another labelled point.</summary>
    private const double Crowded = 0.03;

    private readonly ResolvedSet set = analysis.Set;
    private readonly SetCurve curve = analysis.Set.Curve;
    private readonly Display show = analysis.Show;

    public Chart Draw()
    {
        var steps = Enumerable.Range(0, CurveSteps + 1).Select(i => curve.LoadAt(curve.SolidTravel * i / CurveSteps));
        double[] loads = [.. steps.Concat(curve.Bends).Order()];
        var furthest = Math.Max(curve.SolidLoad, Math.Max(set.Loads.Peak ?? 0, set.Loads.Rating ?? 0));
        List<Series> series = [.. Simulated(), .. set.Members.Select(member => Share(member, loads))];
        series.Add(new Series("Set", Pen.Curve, Array.ConvertAll(loads, At)));
        if (furthest > curve.SolidLoad)
        {
            series.Add(new Series("Past solid", Pen.Guide, At(curve.SolidLoad), At(furthest)));
        }

        var highest = series.SelectMany(line => line.Points).Max(point => point.Y);
        if (set.Allowable is { Weakest: not null, Load: var allowed })
        {
            // The line is drawn too long, so that it reaches the edge of the plot wherever that falls.
            var level = At(allowed).Y;
            series.Add(
                new(
                    $"Allowable {show.Force(allowed)}",
                    Pen.Limit,
                    new Point(0, level),
                    new Point(2 * At(furthest).X, level)
                )
            );
        }

        return new Chart(
            "Force against deflection",
            show.Titled("Deflection", Quantity.Length),
            show.Titled("Force", Quantity.Force),
            1.06 * new Point(At(furthest).X, highest),
            series,
            Markers()
        )
        {
            Caption = set.IsNested
                ? "The forces of the springs add up to that of the set."
                : "The deflections of the springs add up to that of the set.",
        };
    }

    public Point At(double load) => InUnits(curve.TravelAt(load), load);

    private Point InUnits(double travel, double load) =>
        new(Quantity.Length.In(show.System).FromCore(travel), Quantity.Force.In(show.System).FromCore(load));

    private Series Share(SetMember member, double[] loads)
    {
        var points = loads.Select(load =>
            set.IsNested
                ? InUnits(curve.TravelAt(load), curve.ShareOf(member.Index, load))
                : InUnits(curve.TravelOf(member.Index, load), load)
        );
        return new Series(Words.Capitalised(member.Label), SetPens.Line(member.Index), [.. points]);
    }

    private Series[] Simulated() =>
        analysis.Simulation is { Curve: { Count: > 0 } points }
            ? [new("Simulated", Pen.Simulated, [default, .. points.Select(point => InUnits(point.Travel, point.Load))])]
            : [];

    private List<Marker> Markers()
    {
        var buckling = analysis[SetFigures.BucklingDeflection] is { } travel ? curve.LoadAt(travel) : (double?)null;
        (string Name, double? Load)[] places =
        [
            (Words.Capitalised(set.Loads.MaxName), set.Loads.Max),
            ("Minimum", set.Loads.Min),
            ("Rated", set.Loads.IsRating ? null : set.Loads.Rating),
            ("Solid", curve.SolidLoad),
            ("Buckles", buckling),
        ];
        var known = places.Where(place => place.Load is not null);
        var knees = curve
            .Knees.Where(knee =>
                known.All(place => Math.Abs(place.Load!.Value - knee.Force) > Crowded * curve.SolidLoad)
            )
            .DistinctBy(knee => (float)knee.Force)
            .Take(MostKnees);
        return
        [
            .. known.Select(place => new Marker($"{place.Name} {show.Force(place.Load!.Value)}", At(place.Load.Value))),
            .. knees.Select(knee => new Marker(Words.Capitalised(SetFigures.InWords(knee)), At(knee.Force))),
        ];
    }
}
