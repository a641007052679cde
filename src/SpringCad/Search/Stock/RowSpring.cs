using SpringCad.Mechanics;
using SpringCad.Types;
using SpringCad.Vocabulary;

namespace SpringCad.Search.Stock;

/// <summary>A row's spring under the user's duty.</summary>
/// <param name="Listed">The spring with none of the user's loads, which the criteria are held to.</param>
/// <param name="Spring">The spring to verify.</param>
/// <param name="Refusal">Why the duty could not be put on it, if it could not.</param>
internal sealed record LoadedRow(Response Listed, ResolvedSpring Spring, SpringInputException? Refusal);

/// <summary>The spring that a row describes, first by itself and then under the user's duty.</summary>
internal sealed class RowSpring
{
    private readonly StockRequest request;

    /// <summary>The row's keys, shown in the user's units.</summary>
    private readonly KeyValues keys;

    /// <summary>The spring that those keys make, with any loads that the table gives it.</summary>
    private readonly Response listed;

    /// <exception cref="SpringInputException">The row describes no whole spring.</exception>
    public RowSpring(KeyValues cells, StockRequest request)
    {
        this.request = request;
        var own = cells.All.Where(pair => !request.Duty.NotOfRow.Contains(pair.Key)).ToDictionary();
        if (own.TryGetValue(TitleKeys.PartNumber, out var partNumber))
        {
            // A table may have a name beside the part number, but a spring is ordered by the number.
            own[Keys.Name] = partNumber;
        }

        List<string> notes = [.. cells.Notes, .. OnMaterial(cells)];
        AddDiameterFromGuides(cells, own, notes);
        keys = Copy(cells, own, notes);
        keys.IsTableRow = cells.IsTableRow;
        listed = Respond(keys);
        if (request.Rules.LacksLength(keys))
        {
            throw keys.Missing(request.Rules.Length);
        }

        Response = request.Duty.Basis is [] ? listed : OnUsersBasis();
    }

    /// <summary>The spring with none of the user's loads. Its wire is not laid out, so it costs little.</summary>
    public Response Response { get; }

    /// <summary>A table that lists a working load and no rating means that load as the most that it takes.</summary>
    public static double? RatingOf(Response listed) => listed.Loads.Rating ?? listed.Loads.Max;

    /// <summary>
    /// Puts the user's duty on it. If it cannot take that, it is given with no duty, and with the reason. Its wire is
    /// not laid out until it is analysed, because that is half the cost, and most checks do not need it.
    /// </summary>
    public LoadedRow OnDuty()
    {
        var duty = request.Duty;
        var loaded = Fixed().With([.. duty.Basis, .. duty.Conditions, .. duty.Points.Select(point => point.OnRow)]);
        try
        {
            return new LoadedRow(Response, new ResolvedSpring(Respond(loaded), loaded), Refusal: null);
        }
        catch (SpringInputException refusal)
        {
            var unloaded = Fixed();
            return new LoadedRow(Response, new ResolvedSpring(Respond(unloaded), unloaded), refusal);
        }
    }

    /// <summary>The user's material is not put on a row, so a row with none must say what it was taken as.</summary>
    private static string[] OnMaterial(KeyValues cells)
    {
        var usual = Keys.Material.Default!;
        var isSaid = cells.Notes.Exists(note => note.Contains(usual, StringComparison.Ordinal));
        return cells[Keys.Material] is null && !isSaid
            ? [$"Its table has no material, so it is taken as {usual}."]
            : [];
    }

    /// <summary>
    /// A die spring's own hole and rod give its diameter. That is settled here, because the user's take their place.
    /// </summary>
    private void AddDiameterFromGuides(KeyValues cells, Dictionary<Key, Given> own, List<string> notes)
    {
        Key[] guides = [Keys.RodDiameter, Keys.HoleDiameter];
        var isStated = cells.First(Keys.MeanDiameter, Keys.OuterDiameter, Keys.InnerDiameter) is not null;
        if (isStated || !guides.All(cells.All.ContainsKey))
        {
            return;
        }

        var guided = Copy(cells, own.Concat(cells.All.Where(pair => guides.Contains(pair.Key))), []);
        guided.IsTableRow = cells.IsTableRow;
        var mean = Respond(guided).Winding.MeanDiameter;
        var typed = Keys.MeanDiameter.Typed(mean, request.Show.System);
        own[Keys.MeanDiameter] = new Given(mean, new Entry(Keys.MeanDiameter.Name, typed));
        notes.Add("Its table has no diameter of the coil, so that is taken midway between the table's rod and hole.");
    }

    private Response Respond(KeyValues values) => request.Family.Respond(request.Family.Resolve(values));

    /// <summary>A spring that cannot be mounted that way is refused later, with the reason.</summary>
    private Response OnUsersBasis()
    {
        try
        {
            return Respond(Fixed().With(request.Duty.Basis));
        }
        catch (SpringInputException)
        {
            return listed;
        }
    }

    /// <summary>
    /// Gives keys that have no working points, and that make the same spring under any duty and in a file of its own.
    /// A row's loads may be what gave its coils, and a rate gives other coils by another method.
    /// </summary>
    private KeyValues Fixed()
    {
        var rules = request.Rules;
        Key[] points = [.. rules.Min.All, .. rules.Max.All];
        var isCounted = keys.KeySet.CoilCounts.Any(keys.All.ContainsKey);
        if (isCounted && request.Duty.Basis is [] && !points.Any(keys.All.ContainsKey))
        {
            return Copy(keys, keys.All, NotesOfReading());
        }

        List<string> notes = [.. keys.Notes];
        List<(Key, object?)> changes = [.. rules.Pinned(listed.Spring)];
        if (listed.Loads is { Rating: null, Max: { } most })
        {
            changes.Add((rules.Rated.Load, most));
            notes.Add($"The table's {rules.Max.Load.Name} is taken as its rating.");
        }

        return Copy(keys, keys.All.ExceptBy(points, pair => pair.Key), notes).With([.. changes]);
    }

    private List<string> NotesOfReading() => keys.Without([]).Notes;

    private KeyValues Copy(KeyValues from, IEnumerable<KeyValuePair<Key, Given>> given, List<string> notes) =>
        new(given.ToDictionary(), request.Show.System, from.Path, [.. notes])
        {
            KeySet = from.KeySet,
            ReadMaterialFile = from.ReadMaterialFile,
            WhyNotEstimated = from.WhyNotEstimated,
            BareUnits = from.BareUnits,
        };
}
