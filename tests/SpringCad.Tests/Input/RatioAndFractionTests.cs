using SpringCad.Core.Units;
using SpringCad.Vocabulary;

namespace SpringCad.Tests.Input;

public class RatioAndFractionTests
{
    [Theory]
    [InlineData("2:1", 2)]
    [InlineData("1 : 2,5", 0.4)]
    public void A_ratio_may_be_two_numbers(string text, double ratio) =>
        Assert.Equal(ratio, SectionKeys.Ratio.Parse(text, UnitSystem.Metric));

    [Theory]
    [InlineData("2:0")]
    [InlineData("20:1")]
    [InlineData("2:")]
    public void A_bad_ratio_is_refused(string text) =>
        Assert.Throws<FormatException>(() => SectionKeys.Ratio.Parse(text, UnitSystem.Metric));

    /// <summary>The first release read spaces round the hyphen too, so its files may have them.</summary>
    [Theory]
    [InlineData("18-1/2")]
    [InlineData("18 - 1/2")]
    [InlineData("18 1/2")]
    [InlineData("18-½")]
    public void A_hyphen_or_a_space_joins_a_fraction(string text) => Assert.Equal(18.5, Length(text));

    private static double Length(string text) => QuantityParser.Parse(text, Quantity.Length, UnitSystem.Metric);
}
