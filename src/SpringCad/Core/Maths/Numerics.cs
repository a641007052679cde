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
    /// Finds the last value at which a rising function is not above zero, by false position with the Illinois rule. On
    /// a nearly straight function that takes a tenth of the trials that <see cref="Bisect"/> does. With no crossing
    /// between the two ends, it gives the end that is nearer to one.
    /// </summary>
    public static double Crossing(double low, double high, Func<double, double> rising)
    {
        const int MostTrials = 100;
        const double Precision = 1e-14;

        var (atLow, atHigh) = (rising(low), rising(high));
        if (atLow >= 0 || atHigh <= 0)
        {
            return atLow >= 0 ? low : high;
        }

        bool? wasLow = null;
        for (var trial = 0; trial < MostTrials && atLow < 0 && high - low > Precision * Math.Abs(high); trial++)
        {
            var tried = double.Lerp(low, high, atLow / (atLow - atHigh));
            tried = tried > low && tried < high ? tried : (low + high) / 2;
            var value = rising(tried);
            var isLow = value <= 0;

            // An end that stays twice running counts for half, or it would never move.
            var weight = isLow == wasLow ? 0.5 : 1;
            (low, atLow, high, atHigh) = isLow
                ? (tried, value, high, weight * atHigh)
                : (low, weight * atLow, tried, value);
            wasLow = isLow;
        }

        return low;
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
