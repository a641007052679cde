using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Search.Stock;

/// <summary>One working point, as far as the user's keys settle it.</summary>
/// <param name="Keys">The keys that can give it.</param>
/// <param name="Load">Its load, whether that was given or worked out.</param>
/// <param name="Travel">The travel from free, if that was given.</param>
/// <param name="Length">The length, if that was given.</param>
internal sealed record WantedPoint(PointKeys Keys, double? Load, double? Travel, double? Length)
{
    public bool IsGiven => Load is not null || HasPosition;

    public bool HasPosition => Travel is not null || Length is not null;

    /// <summary>The key that puts it on a row. That is its load, where the load is known.</summary>
    public (Key Key, object? Value) OnRow =>
        (Load, Length) switch
        {
            ({ } load, _) => (Keys.Load, load),
            (_, { } length) => (Keys.Length!, length),
            _ => (Keys.Travel, Travel),
        };

    public static WantedPoint Of(PointKeys keys, KeyValues values, double? load) =>
        new(keys, load ?? values[keys.Load], values[keys.Travel], keys.Length is null ? null : values[keys.Length]);

    /// <summary>Gives the travel that takes a spring to this point's position, or null if it has none.</summary>
    public double? TravelOf(Response response, StockRules rules) =>
        Length is { } length ? rules.TravelTo(response, length) : Travel;
}

/// <summary>What the user's machine does to a spring. It is all that a search puts on a row.</summary>
internal sealed class StockDuty
{
    /// <summary>These keys of the duty's group say how a spring was made, so a row keeps its own.</summary>
    private static readonly Key[] OfTheSpring = [Keys.AllowableStress, Keys.ShotPeened, Keys.SetRemoved];

    public StockDuty(KeyValues values, StockRules rules, WorkingLoads loads)
    {
        Min = WantedPoint.Of(rules.Min, values, loads.Min);
        Max = WantedPoint.Of(rules.Max, values, loads.Max);

        Key[] service = [.. KeyGroups.Duty.Keys.Except(OfTheSpring)];
        Key[] basis = [Keys.Method, .. rules.Mounting];
        Conditions = Given(service);
        Basis = Given(basis);

        // A load radius is part of a catalogue's rate, and a seating is not.
        NotOfRow = [.. service, .. rules.Mounting.Where(key => key is not NumberKey), Keys.Pose];
        UsedKeys = [.. service, .. basis, .. rules.Min.All, .. rules.Max.All];

        (Key, object?)[] Given(Key[] keys) =>
            [.. keys.Where(values.All.ContainsKey).Select(key => (key, values.ValueOf(key)))];
    }

    public WantedPoint Min { get; }

    public WantedPoint Max { get; }

    public IEnumerable<WantedPoint> Points => new[] { Min, Max }.Where(point => point.IsGiven);

    /// <summary>The highest load that is known before a spring is chosen.</summary>
    public double? Peak => Max.Load ?? Min.Load;

    /// <summary>The life, the margins, the temperature, the rod and the hole.</summary>
    public (Key Key, object? Value)[] Conditions { get; }

    /// <summary>The method and the mounting. They can change a spring's rate or its solid length.</summary>
    public (Key Key, object? Value)[] Basis { get; }

    /// <summary>The keys of a row that are about some other duty, and are left out.</summary>
    public HashSet<Key> NotOfRow { get; }

    public Key[] UsedKeys { get; }
}
