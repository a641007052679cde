using SpringCad.Checks;
using SpringCad.Checks.Workings;
using SpringCad.Core.Units;
using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Types.Axial;
using static SpringCad.Checks.Workings.Working;

namespace SpringCad.Types.Extension;

/// <summary>The hand calculation of an extension spring.</summary>
internal sealed class ExtensionWorking(Analysis analysis, ExtensionResponse response) : AxialWorking(analysis)
{
    private const string InLoopPerForce = "(K_A * 16 * D / (π * d^3) + 4 / (π * d^2))";

    private static readonly string Handbook = Shigley("10-11");

    protected override void WriteSpring()
    {
        var spring = response.Spring;
        Working.Given("Body coils", "N_b", spring.BodyCoils, Quantity.Coils);
        var lengthName = spring.Bottom.Length == spring.Top.Length ? "Hook length" : "Mean hook length";
        Working.Given(lengthName, "L_h", (spring.Bottom.Length + spring.Top.Length) / 2, Quantity.Length);
        Working.Given("Initial tension", "F_i", spring.InitialTension, Quantity.Force);
        Working.Given("Hook radius", "r_1", response.HookStresses?.Bending.LoopRadius, Quantity.Length);
        Working.Given("Bend radius", "r_2", response.HookStresses?.Torsion.BendRadius, Quantity.Length);

        Add(Figures.ActiveCoils, "N_a", Plus("N_b", spring.HookCoils).Trim('(', ')'), Handbook);
        WriteRateAndFactor();
        Add(Figures.FreeLength, "L_0", $"(N_b + 1) * {Section.ClosedCoil} + 2 * L_h", Handbook);
        Add(Figures.MinDeflection, "x_min", "max(0, F_min - F_i) / k", Handbook);
        Add(Figures.MaxDeflection, "x_max", "max(0, F_max - F_i) / k", Handbook);
        Add(Figures.Energy, "U", "(F_i + F_max) * x_max / 2", Handbook);
        WriteInitialStress();

        var factor = response.Body.IsUncorrected ? "" : "K * ";
        var formulas = new StressFormulas(
            Source("10-11"),
            Static: force => factor + InBody(force),
            Corrected: basis => Corrected(basis, InBody),
            Section.ForceAtAllowable(factor)
        );
        WriteStresses(response.Body, formulas);
        if (response.HookStresses is var (bending, torsion))
        {
            WriteHooks(bending, torsion);
        }

        WriteFrequency(waves: "0.5", diameter: "D");
    }

    protected override void WriteTolerances()
    {
        WriteDiameterTolerance();
        WriteLoadTolerances(force => $"{Figure(ExtensionTolerances.StockShare)} * {force}", "Stock springs");
    }

    private string InBody(string force) => Shear($"max({force}, F_i)");

    private static string InLoop(string force) => $"{force} * {InLoopPerForce}";

    private string InBend(string force) => "K_B * " + Shear(force);

    private void WriteInitialStress()
    {
        Add(ExtensionFigures.InitialStress, "τ_i", Shear("F_i"), Handbook);

        var formula = Working.FromMetric("231 / exp(0.105 * C)", Quantity.Stress);
        var stress = CoilFormulas.ShearStress(PreferredTension.Of(Winding).Middle, Winding.Wire, Winding.MeanDiameter);
        Working.Add("Preferred initial stress", "τ_p", formula, stress, Quantity.Stress, Handbook);
    }

    private void WriteHooks(HookBending bending, HookTorsion torsion)
    {
        AddNumber("Index of the loop", "C_1", "2 * r_1 / d", bending.Index, Handbook);
        AddNumber("Its factor", "K_A", InnerFibre("C_1"), bending.Factor, Handbook);
        WriteStresses(bending, OfHook(InLoop, $"σ_all / {InLoopPerForce}"));

        AddNumber("Index of the bend", "C_2", "2 * r_2 / d", torsion.Index, Handbook);
        AddNumber("Its factor", "K_B", "(4 * C_2 - 1) / (4 * C_2 - 4)", torsion.Factor, Handbook);
        WriteStresses(torsion, OfHook(InBend, Section.ForceAtAllowable("K_B * ")));
    }

    private StressFormulas OfHook(StressFormula stress, string allowedLoad) =>
        new(Handbook, Static: stress, Corrected: _ => stress, allowedLoad)
        {
            AllowableSource = IsEn ? "Fitted to Gutekunst's catalogue" : null,
        };
}
