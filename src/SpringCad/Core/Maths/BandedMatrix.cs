namespace SpringCad.Core.Maths;

/// <summary>A symmetric, positive definite matrix whose entries all lie near its diagonal.</summary>
/// <param name="size">The number of rows.</param>
/// <param name="band">How far from the diagonal an entry may be.</param>
internal sealed class BandedMatrix(int size, int band)
{
    private readonly double[] lower = new double[size * (band + 1)];

    /// <summary>Gives an entry on or under the diagonal.</summary>
    public ref double this[int row, int column] => ref lower[Offset(row) + column];

    /// <summary>Solves by Cholesky's method. The matrix becomes its factor, and the right side the solution.</summary>
    public void Solve(double[] rightSide)
    {
        for (var row = 0; row < size; row++)
        {
            var first = Math.Max(0, row - band);
            for (var column = first; column <= row; column++)
            {
                var rest = this[row, column] - Dot(Entries(row, first, column), Entries(column, first, column));
                this[row, column] = column == row ? Math.Sqrt(rest) : rest / this[column, column];
            }

            var known = Dot(Entries(row, first, row), rightSide.AsSpan(first..row));
            rightSide[row] = (rightSide[row] - known) / this[row, row];
        }

        for (var row = size - 1; row >= 0; row--)
        {
            rightSide[row] /= this[row, row];
            for (var column = Math.Max(0, row - band); column < row; column++)
            {
                rightSide[column] -= this[row, column] * rightSide[row];
            }
        }
    }

    private static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        double sum = 0;
        for (var i = 0; i < first.Length; i++)
        {
            sum += first[i] * second[i];
        }

        return sum;
    }

    private int Offset(int row) => (row + 1) * band;

    private ReadOnlySpan<double> Entries(int row, int from, int to) => lower.AsSpan(Offset(row) + from, to - from);
}
