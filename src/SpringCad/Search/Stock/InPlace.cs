using SpringCad.Core.Maths;
using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Types;

namespace SpringCad.Search.Stock;

/// <summary>
/// A stock spring where the user's machine holds it. Its rate and its length are not quite those that were wanted, so
/// its loads there are not those that it was verified at, and may be higher.
/// </summary>
internal sealed class InPlace(StockRequest request, Response response)
{
    private readonly StockDuty duty = request.Duty;

    /// <summary>
    /// Whether the user fixed the positions. If they only follow from the loads, the spring can be set to others.
    /// </summary>
    public bool IsFixed =>
        duty.Points.Any(point =>
            point.Length is not null || (point.Travel is not null && request.Values[point.Keys.Load] is null)
        );

    private bool HasPositions => duty.Points.Any(point => point.HasPosition);

    private double? Stroke => request.Values[request.Values.KeySet.Loads.Stroke];

    private string Where
    {
        get
        {
            var positions = request.Rules.Max.Length is null ? "angles" : "lengths";
            if (HasPositions)
            {
                return $"At your {positions}";
            }

            return Stroke is null ? $"At the old spring's {positions}" : "Over your whole stroke";
        }
    }

    /// <summary>Says what goes wrong there, or gives null if nothing does.</summary>
    public string? Trouble()
    {
        var own = response.Loads.WithoutRating();
        var (toMin, toMax) = (TravelTo(duty.Min, own.Min), TravelTo(duty.Max, own.Max));
        if ((toMax ?? toMin) is not { } furthest)
        {
            return null;
        }

        var solidTravel = request.Rules.LongerStatedSolid(response) is { } stated
            ? request.Rules.TravelTo(response, stated)
            : response.SolidTravel;
        if (solidTravel is { } solid && !solid.IsAtLeast(furthest))
        {
            return $"{Where} it is pressed past solid.";
        }

        var loads = new WorkingLoads(LoadAt(toMin), LoadAt(toMax));
        var peak = response.Show.Show(loads.Peak!.Value, response.Spring.LoadQuantity);
        if (response.Loads.Rating is { } rating && !rating.IsAtLeast(loads.Peak.Value))
        {
            return $"{Where} it carries {peak}, which is over its rating.";
        }

        var isNoHarder = own.Peak!.Value.IsAtLeast(loads.Peak.Value) && loads.Trough.IsAtLeast(own.Trough);
        if (isNoHarder || !loads.AreAboveZero || loads.Min > loads.Max)
        {
            return null;
        }

        var failed = Analyser
            .Failures(response.For(response.Spring with { Loads = loads }))
            .Select(check => check.Id)
            .ToList();
        return failed is [] ? null : $"{Where} it carries {peak}, and fails {string.Join(", ", failed)}.";
    }

    private double? LoadAt(double? travel) => travel is { } known ? response.LoadAt(Math.Max(0, known)) : null;

    private double? TravelTo(WantedPoint point, double? ownLoad)
    {
        if (ownLoad is not { } load)
        {
            return null;
        }

        if (HasPositions)
        {
            return point.TravelOf(response, request.Rules) ?? response.TravelAt(load);
        }

        if (request.Old is { } old)
        {
            var travel = old.Response.TravelAt(load);
            var isByLength = old.HasLength && point.Keys.Length is not null;
            return isByLength ? request.Rules.TravelTo(response, old.Response.LengthAt(travel)) : travel;
        }

        var isEndOfStroke = point == duty.Max && Stroke is not null;
        return isEndOfStroke ? response.TravelAt(duty.Min.Load ?? 0) + Stroke : response.TravelAt(load);
    }
}
