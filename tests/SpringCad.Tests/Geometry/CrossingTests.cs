using SpringCad.Core.Maths;
using SpringCad.Tests.Support;

namespace SpringCad.Tests.Geometry;

/// <summary>The search that makes a model's free length exact.</summary>
public class CrossingTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(0.2)]
    [InlineData(12)]
    public void It_finds_a_root_from_below_however_the_curve_bends(double power)
    {
        var root = Numerics.Crossing(0.1, 10, x => Math.Pow(x, power) - 1.5);

        Expect.Near(Math.Pow(1.5, 1 / power), root, 1e-13);
        Assert.True(Math.Pow(root, power) <= 1.5);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(5, 2)]
    public void With_no_root_it_gives_the_nearer_end(double level, double end) =>
        Assert.Equal(end, Numerics.Crossing(1, 2, x => x - level));
}
