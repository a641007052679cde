using SpringCad.Checks;
using SpringCad.Checks.Workings;
using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Geometry.Sections;
using SpringCad.Mechanics;
using SpringCad.Springs;

namespace SpringCad.Types.Axial;

/// <summary>The lines of a hand calculation that compression and extension springs share.</summary>
internal abstract class AxialWorking(Analysis analysis) : WorkingWriter(analysis)
{
    private const string RingTheory = "The exact theory of a ring sector";

    protected override string LoadSymbol => "F";

    protected string Shear(string force) => Section.Shear(force, "D");

    protected void WriteRateAndFactor()
    {
        WriteLoads();
        var section = Winding.Wire.Section;
        if (!section.IsRound)
        {
            var byShape = section.Width.Squared() * section.Height.Squared() / Winding.MeanDiameter.Cubed();
            AddExact("Coefficient of the rate", "ε", byShape / section.RingRate(1, Winding.MeanDiameter));
        }

        Add(Figures.Rate, "k", Section.Rate, section.IsRound ? Source("10-3") : RingTheory);
        WriteCurvatureFactor("K", "C", Winding.Index, Winding.Duty.Correction);
    }

    protected void WriteCurvatureFactor(string symbol, string c, double index, StressCorrection correction)
    {
        if (Winding.Wire.Section is RectangularSection rectangle)
        {
            WriteExactFactor(rectangle, symbol, index);
            return;
        }

        var (title, formula) =
            correction == StressCorrection.Wahl
                ? ("Wahl's factor", $"(4 * {c} - 1) / (4 * {c} - 4) + 0.615 / {c}")
                : ("Bergsträsser's factor", $"(4 * {c} + 2) / (4 * {c} - 3)");
        AddNumber(title, symbol, formula, CoilFormulas.CurvatureFactor(correction, index), Shigley("10-2"));
    }

    /// <summary>Gives the corrected stress in a cylinder. The EN diagram may need a factor of its own.</summary>
    protected StressFormula Corrected(CycleBasis basis, StressFormula uncorrected)
    {
        var factor = basis.Correction == Winding.Duty.Correction || !Winding.Wire.Section.IsRound ? "K" : "K_EN";
        if (!Working.Has(factor))
        {
            WriteCurvatureFactor(factor, "C", Winding.Index, basis.Correction);
        }

        return force => $"{factor} * {uncorrected(force)}";
    }

    protected void WriteDiameterTolerance()
    {
        const string Method = "From the standard's table, by the mean diameter, the index and the grade.";
        var kind = Figures.DiameterTolerance;
        Working.AddFound(kind.Label, "ΔD", Method, Analysis[kind], kind.Quantity, "EN 15800");
    }

    /// <param name="waves">How much of a wave the coils hold at their lowest resonance.</param>
    /// <param name="diameter">The symbol of the coils' average diameter.</param>
    protected void WriteFrequency(string waves, string diameter)
    {
        var spring = Analysis.Spring;
        var mass = Winding.Wire.MassOf(Math.PI * spring.AverageDiameter * spring.ActiveCoils);
        var toGrams = Working.IsInch ? "" : " / 10^6";
        var massFormula = $"ρ * π^2 * d^2 * {diameter} * N_a / 4{toGrams}";
        Working.Add("Mass of the active coils", "m", massFormula, mass, Quantity.Mass, ByGeometry);

        // In inches, the rate and the mass are both in pounds, so gravity stands between them.
        var unitFactor = Working.IsInch ? "386.089" : "10^6";
        Add(Figures.NaturalFrequency, "f", $"{waves} * sqrt({unitFactor} * k / m)", Shigley("10-8"));
    }

    private void WriteExactFactor(RectangularSection section, string symbol, double index)
    {
        var straight = section.TorsionStress(0.5) * Math.Pow(section.Width * section.Height, 1.5);
        if (!Working.Has("ψ_0"))
        {
            AddExact("Coefficient of the stress in a straight bar", "ψ_0", straight);
        }

        var (curved, factor) = (symbol.Replace('K', 'ψ'), section.CurvatureFactor(index));
        AddExact("Coefficient of the stress in the coil", curved, factor * straight);
        AddNumber("Curved-bar factor", symbol, $"{curved} / ψ_0", factor, RingTheory);
    }

    private void AddExact(string title, string symbol, double coefficient)
    {
        const string Method = "Solved by finite elements, for the shape of the section and the spring index.";
        Working.AddFound(title, symbol, Method, coefficient, Quantity.Number, RingTheory);
    }
}
