using SpringCad.Core.Materials;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Geometry.Sections;
using SpringCad.Mechanics;
using SpringCad.Springs;
using static SpringCad.Checks.Workings.Working;

namespace SpringCad.Checks.Workings;

/// <summary>Writes out a verification line by line. The lines that every type has are here.</summary>
internal abstract class WorkingWriter(Analysis analysis)
{
    protected const string ByGeometry = "Geometry";

    /// <summary>The symbols of the loads that bring each place to its allowable.</summary>
    private readonly List<string> allowedLoads = [];

    protected Analysis Analysis => analysis;

    protected Working Working { get; } = new(analysis.Response.Show);

    protected Winding Winding => analysis.Spring.Winding;

    protected WorkingLoads Loads => analysis.Spring.Loads;

    protected SectionFormulas Section { get; } = SectionFormulas.For(analysis.Spring.Winding.Wire.Section);

    protected bool IsEn => Winding.Duty.IsEn;

    protected LoadFigures LoadFigures => LoadFigures.Of(analysis.Spring);

    /// <summary>The letter that stands for a load.</summary>
    protected abstract string LoadSymbol { get; }

    public Working Write()
    {
        WriteWire();
        WriteSpring();
        WriteAllowableLoad();
        WritePredictedLife();
        WriteHotLoads();
        if (analysis.Response.Tolerances.AreStandard)
        {
            Working.Given(
                "Factor of the tolerance grade",
                "Q",
                analysis.Response.Tolerances.GradeFactor,
                Quantity.Number
            );
            WriteTolerances();
        }

        return Working;
    }

    protected static string Shigley(string section) => $"Shigley, {section}";

    /// <summary>Writes a sum in brackets, or the symbol alone where nothing is added to it.</summary>
    protected static string Plus(string symbol, double extra) =>
        extra switch
        {
            0 => symbol,
            < 0 => $"({symbol} - {Figure(-extra)})",
            _ => $"({symbol} + {Figure(extra)})",
        };

    protected static string InnerFibre(string index) =>
        $"(4 * {index}^2 - {index} - 1) / (4 * {index} * ({index} - 1))";

    protected abstract void WriteSpring();

    /// <summary>Writes the tolerances of the diameter and the loads, for a spring that the standards cover.</summary>
    protected abstract void WriteTolerances();

    /// <summary>Names a section of Shigley's chapter 10, or the standard that the en method follows.</summary>
    protected string Source(string section) => IsEn ? "EN 13906" : Shigley(section);

    /// <summary>Adds a line whose result is one of the report's figures, if the report has that figure.</summary>
    protected void Add(FigureKind kind, string symbol, string formula, string source)
    {
        if (analysis.Find(kind) is { } figure)
        {
            Working.Add(figure.Label, symbol, formula, figure.Value, figure.Quantity, source);
        }
    }

    protected void AddNumber(string title, string symbol, string formula, double? result, string source) =>
        Working.Add(title, symbol, formula, result, Quantity.Number, source);

    protected void WriteLoads()
    {
        var quantity = analysis.Spring.LoadQuantity;
        Working.Given($"Minimum {quantity.Name}", $"{LoadSymbol}_min", Loads.Min, quantity);
        Working.Given($"{Words.Capitalised(Loads.MaxName)} {quantity.Name}", $"{LoadSymbol}_max", Loads.Max, quantity);
    }

    /// <summary>Writes the static and the fatigue factors at one place, and the load that it can take.</summary>
    protected void WriteStresses(WireStress place, StressFormulas formulas)
    {
        var steps = new StressSteps(Working, analysis.Response, place, formulas, LoadSymbol);
        steps.WriteStatic();
        if (steps.WriteAllowedLoad() is { } symbol)
        {
            allowedLoads.Add(symbol);
        }

        if (Loads.AreAboveZero && Winding.HasFatigueCheck)
        {
            steps.WriteFatigue();
        }
    }

    /// <summary>Writes the tolerance of each working load, by a formula in the symbol of that load.</summary>
    protected void WriteLoadTolerances(Func<string, string> toleranceOf, string source)
    {
        Add(LoadFigures.MinTolerance, $"Δ{LoadSymbol}_min", toleranceOf($"{LoadSymbol}_min"), source);
        Add(LoadFigures.MaxTolerance, $"Δ{LoadSymbol}_max", toleranceOf($"{LoadSymbol}_max"), source);
    }

    /// <summary>A spring with a stop has written its load at solid by now, as F_s.</summary>
    private void WriteAllowableLoad()
    {
        List<string> limits = Working.Has("F_s") ? [.. allowedLoads, "F_s"] : allowedLoads;
        if (limits.Count > 0)
        {
            var lowest = limits.Aggregate((first, second) => $"min({first}, {second})");
            Add(LoadFigures.Allowable, $"{LoadSymbol}_all", lowest, "The first limit that it meets");
        }
    }

    private void WritePredictedLife()
    {
        const string Method =
            "Found by bisection in log N: the life at which the lowest fatigue factor of any place is 1. The strength "
            + "is interpolated in log N, and the life is rounded down to two digits.";
        var source = Winding.Duty.Criterion == FatigueCriterion.EnDiagram ? "The EN diagram" : "Test data";
        var kind = Figures.PredictedCycles;
        Working.AddFound(kind.Label, "N_f", Method, analysis[kind], kind.Quantity, source);
    }

    private void WriteHotLoads()
    {
        const string AtSameTravel = "At the same travel";
        if (Winding.HotShare is not { } share)
        {
            return;
        }

        Working.Given("Temperature", "T", Winding.Duty.Temperature, Quantity.Temperature);
        Working.Given("Fall of the moduli for each °C", "r_T", Winding.Wire.Material.ModulusFall, Quantity.Number);
        var kept = Working.Has("h") ? "s_T" : "h";
        var warming = Working.IsInch ? "(T - 68) / 1.8" : "(T - 20)";
        AddNumber("Share of its stiffness that it keeps", kept, $"1 - r_T * {warming}", share, "A linear fall");
        Add(LoadFigures.HotRate, "k_T", $"{kept} * k", AtSameTravel);
        Add(LoadFigures.HotMin, $"{LoadSymbol}_Tmin", $"{kept} * {LoadSymbol}_min", AtSameTravel);
        Add(LoadFigures.HotMax, $"{LoadSymbol}_Tmax", $"{kept} * {LoadSymbol}_max", AtSameTravel);
    }

    private void WriteWire()
    {
        var wire = Winding.Wire;
        Working.Given("Wire diameter", "d", wire.Section.IsRound ? wire.Diameter : null, Quantity.Length);
        Working.Given("Mean diameter", "D", Winding.MeanDiameter, Quantity.Length);
        if (!wire.Section.IsRound)
        {
            WriteRectangle(wire.Section);
        }

        Working.Given("Shear modulus", "G", wire.Material.ShearModulus, Quantity.Stress);
        Working.Given("Elastic modulus", "E", wire.Material.ElasticModulus, Quantity.Stress);
        Working.Given("Density", "ρ", wire.Material.Density, Quantity.Density);
        Working.Given("Allowable stress, as given", "S_all", Winding.Duty.StatedAllowable, Quantity.Stress);
        AddNumber("Spring index", "C", $"D / {Section.Width}", Winding.Index, Shigley("10-1"));

        if (StrengthFormula(wire) is { } fit)
        {
            var formula = Working.FromMetric(fit, Quantity.Stress);
            Working.Add(
                "Tensile strength",
                "S_ut",
                formula,
                wire.TensileStrength,
                Quantity.Stress,
                wire.Material.Source
            );
        }
        else
        {
            Working.Given("Tensile strength", "S_ut", wire.TensileStrength, Quantity.Stress);
        }
    }

    private void WriteRectangle(WireSection section)
    {
        Working.Given("Wire width, along the radius", "b", section.Width, Quantity.Length);
        Working.Given("Wire height, along the axis", "h", section.Height, Quantity.Length);
        Working.Given("Corner radius", "r_c", section.CornerRadius, Quantity.Length);
        const string ByArea = "sqrt(4 / π * (b * h - (4 - π) * r_c^2))";
        Working.Add("Diameter of equal area", "d", ByArea, section.EquivalentDiameter, Quantity.Length, ByGeometry);
        var closed = Winding.CoilHeight > section.Height ? "h / sqrt(1 - (h / (π * D))^2)" : "h";
        Working.Add("Height of a closed coil", "h_c", closed, Winding.CoilHeight, Quantity.Length, ByGeometry);
    }

    /// <summary>Gives the fit in MPa, or null for a strength that was stated, tabled or capped.</summary>
    private string? StrengthFormula(Wire wire)
    {
        if (wire.StatedStrength is not null)
        {
            return null;
        }

        if (wire.Material.Strength is PowerFit power && power.BandOf(wire.Diameter) is { M: > 0 } band)
        {
            return $"{Figure(band.A)} / {Working.InMillimetres("d")}^{Figure(band.M)}";
        }

        if (wire.Material.Strength is LogFit log && wire.TensileStrength < log.Cap)
        {
            return $"{Figure(log.A)} - {Figure(log.B)} * log10({(Working.IsInch ? "25.4 * d" : "d")})";
        }

        return null;
    }
}
