using SpringCad.Core.Materials;
using SpringCad.Core.Maths;
using SpringCad.Mechanics;

namespace SpringCad.Checks.Fatigue;

/// <summary>
/// Finds the life at which the weakest place on a spring has a fatigue factor of 1. It goes by the evidence, which is
/// the EN diagram where that decides and otherwise the test data. The factor falls steadily as the life grows, so it is
/// bisected in log N. The data reach from 10⁵ to at most 10⁷ cycles, and nothing is predicted outside them.
/// </summary>
internal sealed class PredictedLife(Response response)
{
    public const double FewestCycles = 1e5;
    public const double MostCycles = 1e7;

    /// <summary>Whether the spring is expected to break before the data begin.</summary>
    public bool IsUnderRange => !Survives(FewestCycles);

    public bool OutlastsData => Survives(DataEnd);

    /// <summary>Zimmerli's line for an endless life can be lower than the repeated strength at 10⁷ cycles.</summary>
    public bool IsEndless => Survives(Life.Infinite);

    /// <summary>The cycles to two digits, rounded down, or null if they are outside the range.</summary>
    public double? Cycles
    {
        get
        {
            if (OutlastsData || IsUnderRange)
            {
                return null;
            }

            var exponent = Numerics.Bisect(
                5,
                Math.Log10(DataEnd),
                tried => Survives(Math.Pow(10, tried)),
                halvings: 16
            );
            var step = Math.Pow(10, Math.Floor(exponent) - 1);
            return Math.Floor(Math.Pow(10, exponent) / step + Numerics.Slack) * step;
        }
    }

    /// <summary>The longest life that this spring's data reach. Those for bent wire and for bar end sooner.</summary>
    public double DataEnd
    {
        get
        {
            if (!response.Body.IsShear)
            {
                return RepeatedStrength.CoilBending.MostCycles;
            }

            return IsByDiagram ? response.Winding.Wire.Material.Diagram!.Rows.Max(row => row.Cycles) : MostCycles;
        }
    }

    public bool IsByDiagram => response.Duty.Criterion == FatigueCriterion.EnDiagram;

    private bool Survives(double cycles) => Survives(Life.Of((long)cycles));

    private bool Survives(Life life)
    {
        var winding = response.Winding.WithDuty(duty => duty with { Life = life });
        var criterion = IsByDiagram ? FatigueCriterion.EnDiagram : FatigueCriteria.TestData;
        var (trough, peak) = (response.Loads.Trough, response.Loads.Peak ?? 0);
        return response.Places.All(place =>
            FatigueCriteria.Factor(place with { Winding = winding }, criterion, trough, peak).IsAtLeast(1)
        );
    }
}
