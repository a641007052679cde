using SpringCad.Tests.Support;
using static System.FormattableString;

namespace SpringCad.Tests.Readers;

/// <summary>
/// Presses the exported solid in CalculiX. The expected rate is worked here from the spring's inputs, and takes
/// nothing from SpringCad. docs/validation.md explains why the ends count.
/// </summary>
public class FiniteElementTests
{
    private const double Wire = 2;
    private const double ElasticModulus = 207_000;
    private const double ShearModulus = 79_300;

    /// <summary>A ground flat spans 270°, so the last quarter of each dead coil is off its seat and twists.</summary>
    private const double UnseatedTurns = 0.25;

    /// <summary>The closed form leaves out bending, direct shear and the helix angle, which make up to 0.7 %.</summary>
    private const double Tolerance = 0.007;

    [ReadersTheory]
    [InlineData(16, 16, 8, 45)]
    [InlineData(30, 12, 6, 44)]
    public void The_solid_has_the_rate_of_its_active_coils_and_the_quarter_turns_that_no_seat_holds(
        double bottomDiameter,
        double topDiameter,
        double activeCoils,
        double freeLength
    )
    {
        using var scratch = new Scratch();
        var step = scratch.PathOf("spring.step");
        var keys =
            Invariant($"wire_diameter={Wire} mean_diameter={bottomDiameter} top_mean_diameter={topDiameter} ")
            + Invariant($"active_coils={activeCoils} free_length={freeLength}");
        Make.Spring(keys).Save(step);

        var compliance =
            Compliance(activeCoils, bottomDiameter, topDiameter)
            + Compliance(UnseatedTurns, bottomDiameter, bottomDiameter)
            + Compliance(UnseatedTurns, topDiameter, topDiameter);
        Expect.Near(1 / compliance, RateInCalculix(step), Tolerance, "rate");
    }

    /// <summary>Integrates the 8 D³ / (G d⁴) of one turn over a diameter that changes evenly.</summary>
    private static double Compliance(double turns, double fromDiameter, double toDiameter)
    {
        var meanCube = (fromDiameter + toDiameter) * (fromDiameter * fromDiameter + toDiameter * toDiameter) / 4;
        return 8 * turns * meanCube / (ShearModulus * Math.Pow(Wire, 4));
    }

    private static double RateInCalculix(string step)
    {
        string[] arguments = [step, Invariant($"{Wire}"), Invariant($"{ElasticModulus}"), Invariant($"{ShearModulus}")];
        var output = Measure.Output(Repository.PathOf("tests/stiffness"), arguments);
        return Make.Number(output.Split(' ')[0]);
    }
}
