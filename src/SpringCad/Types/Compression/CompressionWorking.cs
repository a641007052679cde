using SpringCad.Checks;
using SpringCad.Checks.Workings;
using SpringCad.Core.Units;
using SpringCad.Springs;
using SpringCad.Types.Axial;
using static SpringCad.Checks.Workings.Working;

namespace SpringCad.Types.Compression;

/// <summary>The hand calculation of a cylindrical compression spring.</summary>
internal class CompressionWorking(Analysis analysis, CompressionResponse response) : AxialWorking(analysis)
{
    protected CompressionSpring Spring => response.Spring;

    protected override void WriteSpring()
    {
        WriteCoilsAndLength();
        WriteRateAndFactor();
        WriteEnds();
        WriteThickestSolidLength();
        Add(Figures.MinDeflection, "x_min", "F_min / k", Shigley("10-3"));
        Add(Figures.MaxDeflection, "x_max", "F_max / k", Shigley("10-3"));
        Add(Figures.Energy, "U", "k * x_max^2 / 2", Shigley("10-3"));

        var factor = StaticFactor(index: "C", curvatureFactor: "K");
        var formulas = new StressFormulas(
            Source("10-2 and table 10-6"),
            Static: force => factor + Shear(force),
            Corrected: basis => Corrected(basis, Shear),
            Section.ForceAtAllowable(factor)
        );
        WriteStresses(response.Body, formulas);
        Add(CompressionFigures.SolidForce, "F_s", "k * (L_0 - L_s)", Shigley("10-3"));
        Add(CompressionFigures.SolidStress, "τ_s", factor + Shear("F_s"), Source("10-2"));
        Add(
            CompressionFigures.SolidOuterDiameter,
            "D_s",
            $"sqrt(D^2 + (p^2 - {Section.Height}^2) / π^2) + {Section.Width}",
            ByGeometry
        );
        WriteClashReserve();
        WriteBucklingAndSurge("D");
    }

    protected override void WriteTolerances()
    {
        const string Standard = "EN 15800";
        const string ByIndex = "(2.274 - 0.4244 * C + 0.03781 * C^2 - 0.00084 * C^3)";
        WriteDiameterTolerance();
        if (Loads.Peak is null)
        {
            return;
        }

        var tolerances = response.Tolerances;
        var bySize = $"65.92 * {Working.InMillimetres("d")}^3.3 / {Working.InMillimetres("D")}^1.6";
        var byShape = Working.FromMetric($"{bySize} * {ByIndex}", Quantity.Force);
        Working.Add("Scatter of the force", "a_F", byShape, tolerances.ScatterOfShape, Quantity.Force, Standard);

        var coils = Spring.ActiveCoils < 1 ? "1" : "N_a";
        var byCoils = $"0.803 + 8 / (5 * {coils}) - 1 / (3 * {coils}^2)";
        AddNumber("Its factor for the coils", "k_F", byCoils, tolerances.FactorOfCoils, Standard);
        WriteLoadTolerances(force => $"Q * (a_F * k_F + 0.015 * {force})", Standard);
    }

    protected void WriteThickestSolidLength()
    {
        Working.Given("Tolerance of the wire", "Δd", response.Tolerances.Wire, Quantity.Length);
        Add(Figures.ThickestSolidLength, "L_t", "L_s * (1 + Δd / d)", ByGeometry);
    }

    protected void WriteCoilsAndLength()
    {
        var label = Spring.AreCoilsEstimated ? "Active coils, estimated" : "Active coils";
        Working.Given(label, "N_a", Spring.ActiveCoils, Quantity.Coils);
        Working.Given("Free length", "L_0", Spring.FreeLength, Quantity.Length);
    }

    /// <summary>Gives what stands before the uncorrected stress in the formula for the static one.</summary>
    protected string StaticFactor(string index, string curvatureFactor)
    {
        if (response.Body.IsUncorrected)
        {
            return "";
        }

        if (IsEn || !Winding.Duty.SetRemoved)
        {
            return $"{curvatureFactor} * ";
        }

        return Winding.Wire.Section.IsRound
            ? $"(1 + 0.5 / {index}) * "
            : $"min({curvatureFactor}, 1 + 0.5 / {index}) * ";
    }

    protected void WriteBucklingAndSurge(string diameter)
    {
        var endCondition = Figure(Buckling.EndCondition(Spring.Seating));
        var (inShear, inBending) = WriteBucklingModuli();
        Working.Add(
            "Longest that never buckles",
            "L_b",
            $"π * {diameter} / {endCondition} * sqrt(2 * (E - {inShear}) / (2 * {inBending} + E))",
            Buckling.StableLength(Spring),
            Quantity.Length,
            Shigley("10-5")
        );
        Add(
            CompressionFigures.BucklingDeflection,
            "x_b",
            $"L_0 * E / (2 * (E - {inShear})) * (1 - sqrt(1 - (L_b / L_0)^2))",
            Shigley("10-5")
        );
        WriteFrequency(waves: Spring.Seating == Seating.FixedFree ? "0.25" : "0.5", diameter);
    }

    private (string InShear, string InBending) WriteBucklingModuli()
    {
        if (Winding.Wire.Section.IsRound)
        {
            return ("G", "G");
        }

        var (_, inShear, inBending) = Buckling.Moduli(Spring);
        Add("shear", "G_s", "sideways", inShear);
        Add("bending", "G_b", "up and down", inBending);
        return ("G_s", "G_b");

        void Add(string mode, string symbol, string direction, double modulus)
        {
            var method = $"G times the torsion constant, over twice the second moment for bending {direction}.";
            Working.AddFound($"Modulus for the column's {mode}", symbol, method, modulus, Quantity.Stress, "Haringx");
        }
    }

    private void WriteEnds()
    {
        if (!Winding.Wire.Section.IsRound)
        {
            var formula = Winding.Wire.Keystones ? "h_c * (1 + (b - 2 * r_c) / (2 * D))" : "h_c";
            var height = Winding.Wire.SolidHeight(Winding.MeanDiameter);
            Working.Add("Height of its inner edge", "h_s", formula, height, Quantity.Length, "A rule of the trade");
        }

        var (ends, source) = (Spring.EndAllowance, Source("table 10-1"));
        var pitchedLength = ends.FreeWires == 0 ? "L_0" : $"(L_0 - {Figure(ends.FreeWires)} * {Section.ClosedCoil})";
        Add(CompressionFigures.TotalCoils, "N_t", Plus("N_a", ends.DeadCoils).Trim('(', ')'), source);
        Add(CompressionFigures.SolidLength, "L_s", $"{Section.SolidCoil} * {Plus("N_t", ends.SolidWires)}", source);
        Add(Figures.Pitch, "p", $"{pitchedLength} / {Plus("N_a", ends.PitchedCoils)}", source);
    }

    private void WriteClashReserve()
    {
        if (Loads.Peak is null)
        {
            return;
        }

        var stroke = Loads switch
        {
            { Max: null } => "x_min",
            { Min: null } => "x_max",
            _ => "(x_max - x_min)",
        };
        var whenCycled = Winding.Duty.IsDynamic ? "1.5 * " : "";
        var byEn = Winding.Wire.Material.IsHotCoiled
            ? "0.02 * N_a * (D + d)"
            : $"{whenCycled}N_a * (0.0015 * D^2 / d + 0.1 * d)";
        var formula = IsEn ? byEn : $"0.15 * {stroke}";
        Working.Add("Clash reserve", "x_r", formula, response.ClashReserve, Quantity.Length, Source("10-7"));
    }
}
