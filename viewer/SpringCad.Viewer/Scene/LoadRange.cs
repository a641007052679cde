using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Types.Sets;

namespace SpringCad.Viewer.Scene;

/// <summary>A named place on the load slider.</summary>
internal sealed record Stop(string Name, string Meaning, double Travel);

/// <summary>How far the slider takes a spring or a set, and what that carries on the way.</summary>
internal sealed class LoadRange
{
    private readonly Func<double, (string Label, string Text)[]> read;

    public LoadRange(Analysis analysis)
    {
        var response = analysis.Response;
        read = travel => Readings(response, travel);
        var last = response.SolidTravel is { } solid
            ? new Stop("solid", "With its coils closed", solid)
            : new Stop("limit", "Where the stress reaches its allowable", response.TravelAt(response.AllowedLoad));
        var highestLoad = Math.Max(response.Loads.Peak ?? 0, response.Loads.Rating ?? 0);
        var furthest = response.SolidTravel ?? Math.Max(last.Travel, response.TravelAt(highestLoad));
        End = response.Reach(Math.Max(0, furthest));

        Stops = StopsOn(response.Curve, response.Loads, last);
        PoseTravel = Math.Min(response.PoseTravel, End);
        WorkingTravel = response.TravelAt(response.Loads.Peak);
    }

    private LoadRange(ResolvedSet set)
    {
        read = travel => Readings(set, travel);
        End = set.Curve.SolidTravel;
        Stops = StopsOn(set.Curve, set.Loads, new Stop("solid", "Where the set is solid", End));
        PoseTravel = set.PoseTravel;
        WorkingTravel = set.Loads.Peak is null ? null : set.PeakTravel;
    }

    /// <summary>The travel that the key pose asks for, or as near to it as the slider goes.</summary>
    public double PoseTravel { get; }

    /// <summary>The travel to the highest working point, if there is one.</summary>
    public double? WorkingTravel { get; }

    /// <summary>The slider ends at solid. With no such stop, it ends at the allowable or the highest load.</summary>
    public double End { get; }

    public IReadOnlyList<Stop> Stops { get; }

    public static LoadRange Of(Verification analysis) =>
        analysis is SetAnalysis { Set: var set } ? new LoadRange(set) : new LoadRange((Analysis)analysis);

    /// <summary>Gives the load, the length or the angle, and the stress that is nearest to its allowable.</summary>
    public (string Label, string Text)[] Readings(double travel) => read(travel);

    private static (string Label, string Text)[] Readings(ResolvedSet set, double travel)
    {
        var load = set.Curve.LoadAt(travel);
        var (worst, share) = set
            .Members.Select(member => (Member: member, Load: set.Curve.ShareOf(member.Index, load)))
            .MaxBy(each => each.Member.Response.Body.ShareOfAllowable(each.Load));
        return
        [
            ("Force", set.Show.Force(load)),
            ("Length", set.Show.Length(set.Curve.FreeLength - travel)),
            ($"{Words.Capitalised(worst.Label)} stress", set.Show.Stress(worst.Response.Body.Static(share))),
            ("Of allowable", Display.Percent(Math.Round(worst.Response.Body.ShareOfAllowable(share), 2))),
        ];
    }

    private static (string Label, string Text)[] Readings(Response response, double travel)
    {
        var (spring, show) = (response.Spring, response.Show);
        var load = response.LoadAt(travel);
        var worst = response.Places.MaxBy(place => place.ShareOfAllowable(load))!;
        var position =
            spring.TravelQuantity == Quantity.Angle
                ? ("Turned by", show.Show(travel, Quantity.Angle))
                : ("Length", show.Length(response.LengthAt(travel)));
        return
        [
            (Words.Capitalised(spring.LoadQuantity.Name), show.Show(load, spring.LoadQuantity)),
            position,
            (response.Places.Count > 1 ? $"Stress, {worst.Name}" : "Stress", show.Stress(worst.Static(load))),
            ("Of allowable", Display.Percent(Math.Round(worst.ShareOfAllowable(load), 2))),
        ];
    }

    private Stop[] StopsOn(LoadCurve curve, WorkingLoads loads, Stop last)
    {
        Stop?[] stops =
        [
            new("free", "With no load", 0),
            StopAt("min", "The first working point", loads.Min),
            StopAt("max", "The second working point", loads.WithoutRating().Max),
            StopAt("rated", "The most that its catalogue allows", loads.Rating),
            last,
        ];
        return [.. stops.OfType<Stop>().Select(WithinRange)];

        Stop? StopAt(string name, string meaning, double? load) =>
            load is { } known ? new Stop(name, meaning, curve.TravelAt(known)) : null;
    }

    private Stop WithinRange(Stop stop)
    {
        var shortfall = stop.Travel > End * (1 + 1e-6) ? ", which the spring stops short of" : "";
        return new Stop(stop.Name, stop.Meaning + shortfall, Math.Clamp(stop.Travel, 0, End));
    }
}
