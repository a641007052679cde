using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Drafting.Dimensions;
using SpringCad.Mechanics;
using SpringCad.Springs;

namespace SpringCad.Types.Shared;

/// <summary>One line of a drawing's table.</summary>
internal sealed record DataRow(string Label, string Text);

/// <summary>
/// What a maker needs that the views do not show. Each family lists its rows, and a row that does not apply is null.
/// </summary>
internal abstract class DataTable(Analysis analysis)
{
    public IEnumerable<DataRow> Rows => AllRows().OfType<DataRow>();

    /// <summary>Tells the maker how to preset the spring. It is null if the spring does not need that.</summary>
    public virtual string? Presetting => null;

    /// <summary>What the maker must heed in testing this spring, if anything.</summary>
    public virtual string? Caution => null;

    /// <summary>Says which of the figures are only estimates, if any are.</summary>
    public virtual string? Doubt => null;

    /// <summary>Says what seats the loads are for, if flat ones will not do.</summary>
    public virtual string? Seats => null;

    protected Analysis Analysis => analysis;

    protected Winding Winding => analysis.Spring.Winding;

    protected Duty Duty => Winding.Duty;

    protected WorkingLoads Loads => analysis.Spring.Loads;

    protected Tolerances Tolerances { get; } = analysis.Response.Tolerances;

    protected DrawingNumbers Numbers { get; } = new(analysis.Response.Show, analysis.Spring.Winding.Wire.Thickness);

    protected DataRow HandRow => new("Hand", Winding.Hand.Word());

    protected DataRow? GapRow =>
        Winding.HasWideGap ? new("Gap between closed coils", Numbers.Of(Winding.CoilGap, Quantity.Length)) : null;

    protected DataRow SetRow => new("Set removed", Presetting is null ? "no" : "yes: preset it, as the notes say");

    protected static string YesOrNo(bool isSo) => isSo ? "yes" : "no";

    protected abstract DataRow?[] AllRows();

    protected DataRow? Row(FigureKind kind, string? label = null, double? tolerance = null) =>
        analysis.Find(kind) is { } figure
            ? new DataRow(label ?? figure.Label, Numbers.Of(figure.Value, figure.Quantity, tolerance))
            : null;

    protected DataRow? RadiusRow(FigureKind kind) =>
        Row(kind) is { } row ? row with { Text = $"{row.Text}, to the wire's centre" } : null;

    protected DataRow?[] MaterialRows(FigureKind modulus)
    {
        var material = Winding.Wire.Material;
        var text = material.IsOwn ? $"{material.Id}: {material.Description}" : material.Description;
        return [new("Material", text), SectionRow(), Row(Figures.TensileStrength), Row(modulus)];
    }

    /// <summary>
    /// Gives each working load with its tolerance, and the length or the angle that it is tested at. The loads that
    /// are only for reference follow.
    /// </summary>
    protected DataRow?[] LoadRows(FigureKind minPlace, FigureKind maxPlace) =>
        [
            LoadRow("Minimum load", Loads.Min, minPlace),
            LoadRow($"{Words.Capitalised(Loads.MaxName)} load", Loads.Max, maxPlace),
            HotRow(),
            Loads.IsRating ? null : Row(LoadFigures.Of(analysis.Spring).Rated, "Rated load"),
            AllowableLoadRow(),
        ];

    /// <summary>Says where a load is tested, in words that follow it.</summary>
    protected virtual string Where(Figure place) => $" at {Numbers.Of(place.Value, place.Quantity)}";

    protected DataRow?[] WorkingStressRows() =>
        [
            Row(Figures.MinStress, "Stress at the minimum"),
            Row(Figures.MaxStress, Loads.IsRating ? "Stress at the rating" : "Stress at the maximum"),
        ];

    /// <summary>Hooks and bent legs have allowables of their own, so each gets a row after the body's.</summary>
    protected DataRow?[] AllowableRows() =>
        [
            Row(Figures.AllowableStress, "Allowable in the body"),
            .. analysis.Response.Places.Where(place => place is not BodyStress).Select(StressRow),
        ];

    protected DataRow?[] ServiceRows() =>
        [
            Loads.Peak is null ? null : new("Life", LifeInWords()),
            Duty.Temperature is { } temperature
                ? new("Temperature", Winding.Display.Show(temperature, Quantity.Temperature))
                : null,
            Row(Figures.WireLength),
            Row(Figures.Mass),
            new("Works over a rod of", LengthOrDash(Duty.RodDiameter)),
            new("Works in a hole of", LengthOrDash(Duty.HoleDiameter)),
            new("Shot-peened", YesOrNo(Duty.ShotPeened)),
        ];

    protected DataRow?[] FinishRows()
    {
        var hasGrade = analysis.Spring.IsUniform && Winding.Wire.Section.IsRound && !Winding.Wire.Material.IsPlastic;
        return
        [
            new("Finish", Winding.Finish ?? "none"),
            hasGrade ? new("Tolerance grade", Display.Number((int)Winding.Grade)) : null,
        ];
    }

    /// <summary>The section view says all that there is to say of round wire.</summary>
    private DataRow? SectionRow()
    {
        var (wire, section) = (Winding.Wire, Winding.Wire.Section);
        if (section.IsRound)
        {
            return null;
        }

        var sides = $"{Numbers.Length(section.Width)} radial × {Numbers.Length(section.Height)} axial";
        var corners = section.CornerRadius > 0 ? $"corners R{Numbers.Length(section.CornerRadius)}" : "sharp corners";
        var when = wire.Keystones ? ", before coiling" : "";
        return new DataRow("Wire section", $"{sides}, {corners}{(wire.IsPreshaped ? ", as coiled" : when)}");
    }

    private DataRow? LoadRow(string label, double? load, FigureKind place)
    {
        if (load is not { } known)
        {
            return null;
        }

        // A load of zero is the free spring, which the free length or the leg angle holds.
        var tolerance = known > 0 ? Tolerances.LoadScatter(known) : null;
        var figure = Numbers.Of(known, analysis.Spring.LoadQuantity, tolerance);
        var warning = tolerance >= known ? ": the tolerance is over the load, so it may be nothing" : "";
        return new DataRow(label, figure + Where(analysis.Find(place)!) + warning);
    }

    /// <summary>The maker tests at room temperature, so these figures have no tolerance.</summary>
    private DataRow? HotRow()
    {
        if (Winding.HotShare is not { } share)
        {
            return null;
        }

        var temperature = Winding.Display.Show(Duty.Temperature!.Value, Quantity.Temperature);
        if (!Loads.AreAboveZero)
        {
            var rate = Numbers.Of(share * analysis.Response.Rate, analysis.Spring.RateQuantity);
            return new DataRow($"Rate at {temperature}", $"({rate})");
        }

        double[] loads = [.. new[] { Loads.Min, Loads.Max }.OfType<double>()];
        var figures = loads.Select(load => Numbers.Of(share * load, analysis.Spring.LoadQuantity));
        var noun = loads.Length > 1 ? "Loads" : "Load";
        return new DataRow($"{noun} at {temperature}", $"({string.Join(" and ", figures)})");
    }

    private DataRow? AllowableLoadRow()
    {
        var cause = analysis.Response.Allowable.Place is { } place ? $"by the {place.Name} stress" : "at solid";
        var row = Row(LoadFigures.Of(analysis.Spring).Allowable, "Allowable load");
        return row is null ? null : row with { Text = $"{row.Text}, {cause}" };
    }

    private DataRow? StressRow(WireStress place)
    {
        if (Loads.Peak is not { } peak)
        {
            return null;
        }

        var stress = Numbers.Of(place.Static(peak), Quantity.Stress);
        var allowable = Numbers.Of(place.Allowable, Quantity.Stress);
        return new DataRow($"{Words.Capitalised(place.Name)} stress", $"{stress}, of {allowable} allowed");
    }

    private string LifeInWords() =>
        Duty.Life.IsCycled && Duty.Life != Life.Infinite ? $"{Duty.Life} cycles" : Duty.Life.ToString();

    private string LengthOrDash(double? length) => length is { } known ? Numbers.Of(known, Quantity.Length) : "-";
}
