using SpringCad.Core.Maths;

namespace SpringCad.Mechanics.Sets;

/// <summary>
/// The matrix that carries a displacement and its force from one end of a part to the other. The matrix of a stack is
/// the product of those of its parts.
/// </summary>
internal readonly record struct Transfer(double A, double B, double C, double D)
{
    /// <summary>A scan for a root goes up in steps of this ratio, which is far closer than any two roots.</summary>
    private const double ScanRatio = 1.01;

    /// <summary>Gives the matrix of a part along which both vary as sines.</summary>
    /// <param name="phase">The radians that they go through.</param>
    /// <param name="impedance">The size of the force's wave over that of the displacement's.</param>
    public static Transfer OfWave(double phase, double impedance)
    {
        var (sin, cos) = Math.SinCos(phase);
        return new Transfer(cos, sin / impedance, -impedance * sin, cos);
    }

    /// <summary>Gives the matrix of some parts, which are listed from the bottom up.</summary>
    public static Transfer Through(IEnumerable<Transfer> parts) =>
        parts.Aggregate(
            (below, next) =>
                new Transfer(
                    next.A * below.A + next.B * below.C,
                    next.A * below.B + next.B * below.D,
                    next.C * below.A + next.D * below.C,
                    next.C * below.B + next.D * below.D
                )
        );

    /// <summary>Finds where a determinant first stops being positive, or gives null if it never does.</summary>
    public static double? FirstRoot(double from, double to, Func<double, double> determinant)
    {
        for (var low = from; low < to; low *= ScanRatio)
        {
            var high = Math.Min(to, low * ScanRatio);
            if (determinant(high) <= 0)
            {
                return Numerics.Bisect(low, high, tried => determinant(tried) > 0);
            }
        }

        return null;
    }
}
