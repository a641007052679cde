using SpringCad.Checks;
using SpringCad.Checks.Workings;
using SpringCad.Core.Units;
using SpringCad.Mechanics;
using SpringCad.Springs;

namespace SpringCad.Types.Compression;

/// <summary>
/// The hand calculation of a shaped spring. A sum over its slices cannot be followed by hand, so its result is given,
/// and the worst slices are worked out.
/// </summary>
internal sealed class ShapedWorking(Analysis analysis, ShapedResponse response) : CompressionWorking(analysis, response)
{
    private const string Model = "The slice model";

    private readonly ShapedShear shear = response.Body;
    private readonly double rate = response.Rate;
    private readonly double? solidForce = response.SolidLoad;

    /// <summary>Each criterion of fatigue can have a weakest coil of its own, and each takes a letter.</summary>
    private readonly Queue<string> fatigueLetters = new(["f", "g", "h"]);

    private double Peak => Loads.Peak ?? 0;

    protected override void WriteSpring()
    {
        WriteCoilsAndLength();
        WriteLoads();

        WriteInitialRate();

        Working.Given("Solid length", "L_s", Spring.SolidLength, Quantity.Length);
        WriteThickestSolidLength();
        Working.AddFound(
            "Solid force",
            "F_s",
            "The force that closes the last coil.",
            solidForce,
            Quantity.Force,
            Model
        );

        if (Loads.AreAboveZero)
        {
            WriteSlice("most stressed", "w", shear.WorstSlice(Peak), Winding.Duty.Correction);
        }

        var factor = StaticFactor(index: "C_w", curvatureFactor: "K_w");
        var formulas = new StressFormulas(
            Source("10-2 and table 10-6"),
            Static: force => factor + ShearInSlice(force, "w"),
            Corrected: InWeakestSlice,
            AllowedLoad: null
        );
        WriteStresses(shear, formulas);
        WriteBucklingAndSurge("D_a");
    }

    private void WriteInitialRate()
    {
        if (Winding.Wire.Section.IsRound)
        {
            var likeDiameter = Math.Cbrt(CoilFormulas.RateOfOneCoil(Winding.Wire, 1) / rate / Spring.ActiveCoils);
            Working.Given("Diameter of a cylinder with the same initial rate", "D_e", likeDiameter, Quantity.Length);
            Working.Add("Initial rate", "k", "G * d^4 / (8 * D_e^3 * N_a)", rate, Quantity.Rate, Model);
        }
        else
        {
            const string Method = "The open coils in series, each with the exact rate for its own diameter.";
            Working.AddFound("Initial rate", "k", Method, rate, Quantity.Rate, Model);
        }

        Working.Given("Average diameter", "D_a", Spring.AverageDiameter, Quantity.Length);
    }

    private string ShearInSlice(string force, string letter) =>
        Section.Shear($"min({force}, F_{letter})", $"D_{letter}");

    private StressFormula InWeakestSlice(CycleBasis basis)
    {
        var corrected = shear with { Winding = Winding.WithDuty(duty => duty with { Correction = basis.Correction }) };
        var which = Working.Has("D_f") ? "next criterion's weakest" : "most fatigued";
        var letter = fatigueLetters.Dequeue();
        WriteSlice(which, letter, corrected.WeakestSlice(Loads.Trough, Peak, basis.Factor), basis.Correction);
        return force => $"K_{letter} * {ShearInSlice(force, letter)}";
    }

    private void WriteSlice(string which, string letter, Slice slice, StressCorrection correction)
    {
        var index = slice.Diameter / Winding.Wire.Section.Width;
        var carried = Math.Min(slice.ClosingForce, Peak);
        Working.Given($"Diameter of the {which} coil", $"D_{letter}", slice.Diameter, Quantity.Length);
        Working.Given("The most that it carries while open", $"F_{letter}", carried, Quantity.Force);
        AddNumber($"Index of the {which} coil", $"C_{letter}", $"D_{letter} / {Section.Width}", index, Model);
        WriteCurvatureFactor($"K_{letter}", $"C_{letter}", index, correction);
    }
}
