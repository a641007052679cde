using SpringCad.Checks;
using SpringCad.Checks.Workings;
using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Geometry.Sections;
using SpringCad.Springs;
using static SpringCad.Checks.Workings.Working;

namespace SpringCad.Types.Torsion;

/// <summary>The hand calculation of a torsion spring.</summary>
internal sealed class TorsionWorking(Analysis analysis, TorsionResponse response) : WorkingWriter(analysis)
{
    protected override string LoadSymbol => "M";

    private TorsionSpring Spring => response.Spring;

    private string Handbook => Source("10-12");

    private string RateConstant => Figure(TorsionFormulas.RateConstant(Winding));

    protected override void WriteSpring()
    {
        Working.Given("Body coils", "N_b", Spring.BodyCoils, Quantity.Coils);
        Working.Given("First leg, to the load", "l_1", Spring.LoadArms.First, Quantity.Length);
        Working.Given("Second leg, to the load", "l_2", Spring.LoadArms.Second, Quantity.Length);
        Working.Given("Pitch", "p", Spring.Pitch, Quantity.Length);
        WriteLoads();

        Add(Figures.ActiveCoils, "N_a", Spring.CountsLegs ? "N_b + (l_1 + l_2) / (3 * π * D)" : "N_b", Handbook);
        WriteRounding();
        Add(TorsionFigures.Rate, "k", $"{Section.TurningRate(RateConstant)} * π / 180", Handbook);
        Add(TorsionFigures.RateAtTips, "k_tip", "k * N_b / (N_b + (l_1 + l_2) / (3 * π * D))", Shigley("10-12"));
        Add(TorsionFigures.MinAngle, "θ_min", "M_min / k", Handbook);
        Add(TorsionFigures.MaxAngle, "θ_max", "M_max / k", Handbook);
        Add(Figures.Energy, "U", "M_max * θ_max / 2 * π / 180", Handbook);
        WriteBodyLength();

        WriteBody();
        if (response.Leg is { } leg)
        {
            WriteLeg(leg);
        }

        WriteWindUp();
    }

    protected override void WriteTolerances()
    {
        const string Standard = "DIN 2194";
        var d = Working.InMillimetres("d");
        Add(Figures.DiameterTolerance, "ΔD", $"0.025 * Q * D / {d}^0.17", Standard);

        var material = Figure(response.Tolerances.MaterialFactor);
        var scatter = $"1.3 * Q * {material} * {d}^3 / (N_a^0.24 * sqrt(C))";
        WriteLoadTolerances(_ => Working.FromMetric(scatter, Quantity.Torque), Standard);
    }

    private string Bending(string moment) => Section.Bending(moment);

    private string OnInnerFibre(string moment) => "K_i * " + Bending(moment);

    private void WriteRounding()
    {
        if (Winding.Wire.Section is RectangularSection section)
        {
            const string Method = "The second moment of the section, over that of the same sides with sharp corners.";
            var share = 12 * section.WidthInertia / (section.Height * section.Width.Cubed());
            Working.AddFound("Stiffness that the corners leave", "j_b", Method, share, Quantity.Number, ByGeometry);
        }
    }

    private string InnerFibreOfCoil()
    {
        const string Sharp = "(3 * C^2 - C - 0.8) / (3 * C * (C - 1))";
        if (Winding.Wire.Section is not RectangularSection section)
        {
            return InnerFibre("C");
        }

        if (section.CornerRadius == 0)
        {
            return Sharp;
        }

        AddNumber("Roundness of the section", "q", "4 * r_c^2 / (b * h)", section.Roundness, ByGeometry);
        return $"(1 - q) * {Sharp} + q * {InnerFibre("C")}";
    }

    private void WriteBody()
    {
        AddNumber("Inner-fibre factor", "K_i", InnerFibreOfCoil(), response.Body.ReportedFactor, Handbook);
        var isCorrected = response.Body.IsCorrectedStatically;
        var formulas = new StressFormulas(
            Handbook,
            Static: isCorrected ? OnInnerFibre : Bending,
            Corrected: _ => OnInnerFibre,
            AllowedLoad: Section.MomentAtAllowable(isCorrected ? "K_i * " : "")
        )
        {
            AllowableSource = Winding.Duty.SetRemoved ? "For a preset spring; unconfirmed" : null,
        };
        WriteStresses(response.Body, formulas);
    }

    private void WriteBodyLength()
    {
        double? printedGap = Winding.Wire.Material.IsPlastic ? Winding.CoilGap : null;
        Working.Given("Gap between closed coils", "s_c", printedGap, Quantity.Length);
        var coil = Section.ClosedCoil;
        var formula = (Spring.Pitch, printedGap) switch
        {
            (null, null) => $"(N_b + 1) * {coil}",
            (_, null) => $"N_b * p + {coil}",
            (null, _) => $"N_b * ({coil} + s_c) + {coil}",
            _ => $"N_b * max(p, {coil} + s_c) + {coil}",
        };
        Add(Figures.BodyLength, "L", formula, ByGeometry);
    }

    private void WriteLeg(LegBending leg)
    {
        const string Cantilever = "A cantilever; Shigley, 10-12";
        Working.Given("Bend radius", "r", leg.BendRadius, Quantity.Length);
        Working.Add("Longer arm", "l", "max(l_1, l_2)", leg.Arm, Quantity.Length, ByGeometry);
        AddNumber("Index of the bend", "C_l", "2 * r / d", leg.Index, Cantilever);
        AddNumber("Its factor", "K_l", InnerFibre("C_l"), leg.Factor, Cantilever);

        var lever = leg.IsRadial ? "D / 2 + l" : "D / 2";
        var allowedLoad = $"σ_all * π * d^3 * ({lever}) / (K_l * 32 * l)";
        var formulas = new StressFormulas(Cantilever, Static: InLeg, Corrected: _ => InLeg, allowedLoad);
        WriteStresses(leg, formulas with { AllowableSource = Handbook });

        string InLeg(string torque) => "K_l * " + Bending($"{torque} * l / ({lever})");
    }

    private void WriteWindUp()
    {
        if (Loads.Peak is not { } peak)
        {
            return;
        }

        var torque = Loads.Max is null ? "M_min" : "M_max";
        var formula = Section.TurnsGained(RateConstant, torque);
        AddNumber("Turns that the body gains", "t", formula, response.WindUp(peak), Handbook);
        Add(TorsionFigures.WoundInnerDiameter, "D_w", $"D * N_b / (N_b + t) - {Section.Width}", Handbook);
        Add(TorsionFigures.WoundBodyLength, "L_w", $"max(L, (N_b + 1 + t) * {Section.ClosedCoil})", Handbook);
    }
}
