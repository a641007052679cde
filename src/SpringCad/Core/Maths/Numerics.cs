namespace SpringCad.Core.Maths;

internal static class Numerics
{
    /// <summary>The share by which a figure may miss a limit through rounding alone, and still meet it.</summary>
    public const double Slack = 1e-9;

    /// <summary>The places and the weights of five-point quadrature, from −1 to 1.</summary>
    public static readonly (double Offset, double Weight)[] GaussLegendre =
    [
        (0, 0.5688888888888889),
        (-0.5384693101056831, 0.4786286704993665),
        (0.5384693101056831, 0.4786286704993665),
        (-0.9061798459386640, 0.2369268850561891),
        (0.9061798459386640, 0.2369268850561891),
    ];

    public static double Squared(this double x) => x * x;

    public static double Cubed(this double x) => x * x * x;

    public static bool IsAtLeast(this double value, double limit) => value >= limit - Slack * Math.Abs(limit);

    /// <summary>Returns the smallest of 1, 2 and 5 times a power of ten that is at least the given size.</summary>
    public static double RoundStep(double least)
    {
        var decade = Math.Pow(10, Math.Floor(Math.Log10(least)));
        foreach (var multiple in (ReadOnlySpan<double>)[1, 2, 5])
        {
            var step = multiple * decade;
            if (step.IsAtLeast(least))
            {
                return step;
            }
        }

        return 10 * decade;
    }

    /// <summary>
    /// Finds by bisection where a condition stops holding. The condition must change only once between the two ends.
    /// The result is on the side where it still holds.
    /// </summary>
    public static double Bisect(double holds, double fails, Func<double, bool> condition, int halvings = 60)
    {
        for (var halving = 0; halving < halvings; halving++)
        {
            var middle = (holds + fails) / 2;
            if (condition(middle))
            {
                holds = middle;
            }
            else
            {
                fails = middle;
            }
        }

        return holds;
    }

    /// <summary>
    /// Integrates a smooth function by five-point Gauss-Legendre quadrature, which is exact for polynomials up to
    /// degree 9.
    /// </summary>
    public static double Integral(double from, double to, Func<double, double> function)
    {
        var middle = (from + to) / 2;
        var half = (to - from) / 2;
        double sum = 0;
        foreach (var (offset, weight) in GaussLegendre)
        {
            sum += weight * function(middle + offset * half);
        }

        return sum * half;
    }
}
