using SpringCad.Core.Units;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Search.Stock;

/// <summary>Says what a search of stock assumes, and which keys it does not use.</summary>
internal static class StockNotes
{
    /// <summary>These keys only name a spring, or say how to show it.</summary>
    private static readonly Key[] Harmless = [.. KeyGroups.General.Keys, .. TitleKeys.All, Keys.Notes];

    public static List<string> Of(StockRequest request)
    {
        var values = request.Values;
        var ofOld = request.Old?.Input.Notes.Except(values.Notes) ?? [];
        string?[] notes =
        [
            .. values.Notes,
            .. ofOld.Select(note => $"Of the old spring: {note}"),
            .. Fractions(values),
            OnMaterial(request),
            OnRate(request),
            OnLegs(request),
            OnLoads(request),
            OnFirstLoad(request),
            OnLife(request),
            OnTemperature(request),
            OnHand(request),
            OnUnused(request),
        ];
        return [.. notes.OfType<string>().Distinct()];
    }

    private static IEnumerable<string> Fractions(KeyValues values) =>
        from key in StockKeys.Group.Keys
        let entry = values.EntryOf(key)
        where entry is not null && ShareKey.IsFraction(entry.Text)
        select $"{entry.Quoted} is read as {key.Text(values.ValueOf(key)!)}.";

    private static string? OnMaterial(StockRequest request) =>
        request is { Old: { } old, Criteria.Rate.IsInferred: true } && old.Input[Keys.Material] is null
            ? $"The old spring is taken to be {Keys.Material.Default}, which makes its rate "
                + $"{request.Show.Show(old.Response.Rate, old.Response.Spring.RateQuantity)}. If a magnet does not "
                + "hold it firmly, give its material."
            : null;

    private static string? OnRate(StockRequest request) =>
        request.Criteria.Rate is null
            ? "No rate is compared, so the matches may be much softer or stiffer than you need. Give a rate, two loads "
                + "and a stroke, or the old spring's wire, diameter and coils."
            : null;

    private static string? OnLoads(StockRequest request) =>
        request.Duty.Points.Any()
            ? null
            : "No loads are given, so no spring is verified for your duty. Give the loads, or how far it is moved.";

    private static string? OnLegs(StockRequest request)
    {
        var legs = request.Rules.Sizes.Where(size => size.Role == SizeRole.Cuttable).ToList();
        var isAssumed = legs.Count > 0 && legs.TrueForAll(leg => request.Values[leg.Key] is null);
        return isAssumed && request.Old is { } old && legs[0].Measure(old.Response.Spring) is { } length
            ? $"The old spring's legs are taken to be {request.Show.Length(length)} long, which can change its rate "
                + $"by a few per cent. Give {legs[0].Key.Name}."
            : null;
    }

    private static string? OnFirstLoad(StockRequest request) =>
        request is { Sizing: not null, Duty.Min: { HasPosition: true, Load: null } first }
        && request.Values[request.Values.KeySet.Loads.Rate] is null
            ? $"No {first.Keys.Load.Name} is given, so the rate is that of a spring with no load at the first working "
                + "point."
            : null;

    private static string? OnLife(StockRequest request) =>
        request.Duty.Points.Count() == 2 && request.Values.ValueOf(Keys.Life) is null
            ? "No life is given, so each spring must last for ever between the two working points. If fewer cycles "
                + "will do, give life."
            : null;

    private static string? OnTemperature(StockRequest request) =>
        request.Values[Keys.Temperature] is { } temperature && request.Duty.Points.Any()
            ? "The rates and the loads are those at room temperature, as catalogues give them. Each report has those "
                + $"at {request.Show.Show(temperature, Quantity.Temperature)}."
            : null;

    private static string? OnHand(StockRequest request) =>
        request.Rules.Max.Load.Quantity == Quantity.Torque && request.Values.Find(Keys.Hand) is null
            ? "No hand is given, so springs of both hands are listed. The load must wind the spring up: give hand."
            : null;

    private static string? OnUnused(StockRequest request)
    {
        var (values, rules) = (request.Values, request.Rules);
        Key[] used =
        [
            .. Harmless,
            .. StockKeys.Group.Keys,
            .. values.KeySet.RequirementKeys,
            .. request.Duty.UsedKeys,
            .. rules.Sizes.Select(size => size.Key),
            .. rules.Choices.Select(choice => choice.Key),
            values.KeySet.Loads.Rate,
            Keys.Hand,
        ];
        var unused = values.KeySet.AllKeys.Where(values.All.ContainsKey).Except(used).Select(key => key.Name).ToList();
        return unused is []
            ? null
            : $"Not asked of the stock, and not put on it: {string.Join(", ", unused)}. Each row keeps its own.";
    }
}
