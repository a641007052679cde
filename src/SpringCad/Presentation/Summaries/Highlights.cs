using SpringCad.Checks;
using SpringCad.Checks.Fatigue;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Mechanics;

namespace SpringCad.Presentation.Summaries;

/// <summary>One short answer about a spring, under its label.</summary>
internal sealed record Highlight(string Label, string Text);

/// <summary>
/// Words the answers that people want first, so that the terminal, the report and the viewer give the same ones. Each
/// is null where it does not apply.
/// </summary>
internal sealed class Highlights(Analysis analysis)
{
    private readonly Response response = analysis.Response;
    private readonly Display show = analysis.Response.Show;
    private readonly LoadFigures figures = LoadFigures.Of(analysis.Spring);

    public Highlight Allowable
    {
        get
        {
            var allowable = response.Allowable;
            return new(figures.Allowable.Label, $"{Load(allowable.Load)} static, {allowable.Reason}");
        }
    }

    public Highlight Order => OrderOf(analysis);

    public Highlight? Rating => response.Loads.Rating is { } rating ? new(figures.Rated.Label, Load(rating)) : null;

    public Highlight? Life => analysis[Figures.FatigueFactor] is null ? null : new("Predicted life", Cycles());

    public Highlight? Presetting =>
        response.NeedsPresetting ? new("Presetting", "needed: the maker must remove the set") : null;

    /// <summary>The working loads at room temperature, each with the tolerance that the maker holds it to.</summary>
    public Highlight? LoadsAsMade
    {
        get
        {
            var loads = Range(
                WithTolerance(response.Loads.Min, figures.MinTolerance),
                WithTolerance(response.Loads.Max, figures.MaxTolerance)
            );
            var caveat = response.Tolerances.AreStandard ? "" : ", with no standard tolerance";
            return loads is null ? null : new($"{Words.Capitalised(LoadQuantity.Name)} as made", loads + caveat);
        }
    }

    /// <summary>The loads at the same lengths at the spring's temperature. With no loads, it is the rate.</summary>
    public Highlight? AtTemperature
    {
        get
        {
            if (analysis[figures.HotRate] is not { } rate)
            {
                return null;
            }

            var temperature = show.Show(response.Duty.Temperature!.Value, Quantity.Temperature);
            var hotRate = show.Show(rate, analysis.Spring.RateQuantity);
            var loads = Range(Shown(figures.HotMin), Shown(figures.HotMax));
            return new($"At {temperature}", loads is null ? hotRate : $"{loads}, {hotRate}");
        }
    }

    /// <summary>How much more room the spring may take than its nominal sizes.</summary>
    public Highlight? SizesAsMade
    {
        get
        {
            List<string> sizes = [];
            if (Shown(Figures.DiameterTolerance) is { } diameter)
            {
                sizes.Add($"coil diameter ± {diameter}");
            }

            if (Shown(Figures.ThickestSolidLength) is { } solid)
            {
                sizes.Add($"solid length up to {solid}");
            }

            return sizes is [] ? null : new("Sizes as made", string.Join(", ", sizes));
        }
    }

    private Quantity LoadQuantity => analysis.Spring.LoadQuantity;

    public static Highlight OrderOf(Verification verified) => new("Order", verified.OrderText);

    private static string? Range(string? min, string? max)
    {
        var ends = new[] { min, max }.OfType<string>().ToList();
        return ends is [] ? null : string.Join(" to ", ends);
    }

    private string Cycles()
    {
        var life = new PredictedLife(response);

        // The test data for US wires and the EN diagram of a like grade can be far apart.
        var isDisputed = analysis.Checks.Any(finding =>
            finding is { Check: FatigueDiagramCheck, Status: not Status.Pass }
        );
        var dissent = isDisputed ? "; the EN diagram gives less" : "";
        if (analysis[Figures.PredictedCycles] is { } cycles)
        {
            return $"about {Display.Grouped(cycles)} cycles{dissent}";
        }

        if (!life.OutlastsData)
        {
            return $"under {Display.Grouped(PredictedLife.FewestCycles)} cycles, where the data begin";
        }

        var beyond = life.IsEndless ? "where the data end" : "but not for ever";
        return $"over {Display.Grouped(life.DataEnd)} cycles, {beyond}{dissent}";
    }

    private string Load(double load) => show.Show(load, LoadQuantity);

    private string? Shown(FigureKind kind) => analysis[kind] is { } value ? show.Show(value, kind.Quantity) : null;

    private string? WithTolerance(double? load, FigureKind toleranceKind)
    {
        if (load is not { } known)
        {
            return null;
        }

        return known > 0 && analysis[toleranceKind] is { } tolerance
            ? $"{show.WithoutUnit(known, LoadQuantity)} ± {Load(tolerance)}"
            : Load(known);
    }
}
