using System.Text.RegularExpressions;
using SpringCad.Core.Materials;
using SpringCad.Search;
using SpringCad.Tests.Support;

namespace SpringCad.Tests.Design;

/// <summary>A design should be one that someone would order, and should say what would give a better one.</summary>
public class OrderableTests
{
    private const string Example = "min_force=20 max_force=80 stroke=15 ";

    [Fact]
    public void The_search_has_the_sizes_that_are_stocked()
    {
        double[] stocked = [0.32, 0.63, 1.25, 1.5, 3.2, 3.6, 6.3];

        Assert.Subset(WireSizes.Of(MaterialCatalogue.MusicWire, UnitSystem.Metric).ToHashSet(), stocked.ToHashSet());
    }

    [Fact]
    public void Only_hot_coiled_steel_comes_as_thick_bar()
    {
        const string Heavy = "max_force=120000 stroke=100 ";

        Assert.InRange(Make.Report(Heavy + "material=51CrV4").Values["wire_diameter"], 30, 50);
        Assert.Throws<NoDesignException>(() => Designs(Heavy + "material=en-fdsicr"));
    }

    [Theory]
    [InlineData("wire_diameter=0.45", "squared ends")]
    [InlineData("wire_diameter=0.5", "squared-ground ends")]
    [InlineData("wire_diameter=0.45 ends=squared-ground", "squared-ground ends")]
    [InlineData("wire_diameter=0.45 ends=plain", "plain ends")]
    public void Thin_wire_is_not_ground_unless_that_is_asked_for(string keys, string ends) =>
        Assert.StartsWith(ends, Make.Report($"max_force=3 stroke=5 {keys}").Construction, StringComparison.Ordinal);

    [Theory]
    [InlineData("")]
    [InlineData("type=extension")]
    [InlineData("material=en-dh rod_diameter=10")]
    [InlineData("life=static")]
    public void The_safest_design_with_no_size_limit_stays_within_three_times_the_lightest(string keys)
    {
        var lightest = Designs(Example + keys)[0].Analysis.Values["mass"];

        var safest = Designs($"{Example}{keys} objective=fatigue");

        Expect.Each(safest, design => Expect.AtMost(3 * lightest, design.Analysis.Values["mass"], "mass"));
        Expect.AtLeast(2 * lightest, safest[0].Analysis.Values["mass"], "mass");
        Expect.Says("three times", string.Concat(safest[0].Analysis.Notes));
    }

    [Fact]
    public void A_size_limit_lifts_the_limit_on_mass()
    {
        var safest = Designs(Example + "objective=fatigue max_outer_diameter=40")[0];

        Expect.AtLeast(3 * Make.Report(Example).Values["mass"], safest.Analysis.Values["mass"], "mass");
        Assert.Empty(safest.Advice);
    }

    [Fact]
    public void A_design_far_larger_than_a_static_one_says_what_each_change_would_give()
    {
        var advice = string.Join('\n', Designs(Example)[0].Advice);

        Expect.Says("as a static spring|peening|a finite life|a lower margin", advice);
        Expect.Each(Regex.Matches(advice, @"\((.*)\) it would be about ([\d.]+) g"), offer =>
            Expect.Near(Make.Number(offer.Groups[2].Value), MassWith(Example, offer.Groups[1].Value), 0.07)
        );
    }

    [Theory]
    [InlineData(Example + "life=static")]
    [InlineData("min_force=76 max_force=80 stroke=1")]
    public void A_design_that_fatigue_does_not_enlarge_has_no_such_advice(string keys) =>
        Assert.DoesNotContain(Designs(keys)[0].Advice, line =>
            line.Contains("static spring", StringComparison.Ordinal)
        );

    [Theory]
    [InlineData("max_force=500 stroke=30 max_outer_diameter=22 max_free_length=90", "presetting")]
    [InlineData("max_force=500 stroke=30 max_outer_diameter=22 max_free_length=110", "a lower margin")]
    [InlineData(
        "material=hard-drawn max_force=500 stroke=30 max_outer_diameter=22 max_free_length=125",
        "a stronger wire"
    )]
    [InlineData(Example + "max_outer_diameter=12 max_free_length=54", "peening")]
    [InlineData(
        "material=en-dh min_force=0 max_force=800 stroke=25 max_outer_diameter=33 max_free_length=170",
        "a finite life"
    )]
    [InlineData(
        "type=torsion material=oil-tempered max_torque=25000 max_angle=2700 life=10000 max_outer_diameter=65 "
            + "max_free_length=800",
        "several changes at once"
    )]
    public void When_nothing_fits_each_change_that_is_named_gives_a_spring(string keys, string names)
    {
        var message = Assert.Throws<NoDesignException>(() => Designs(keys)).Message;

        var offers = Regex.Matches(message, @"needs ([a-z ]+) \((.* = .*)\), and is then");
        Expect.Says(names, string.Join(' ', offers.Select(offer => offer.Groups[1].Value)));
        Expect.Each(offers, offer => Expect.AtLeast(0, MassWith(keys, offer.Groups[2].Value), "mass"));
    }

    [Fact]
    public void Peening_is_never_offered_for_closed_coils()
    {
        const string Extension = Example + "type=extension ";

        var refusal = Assert.Throws<NoDesignException>(() =>
            Designs(Extension + "max_outer_diameter=12 max_free_length=60")
        );

        Expect.Says("a finite life", refusal.Message);
        Assert.DoesNotContain(
            "peen",
            refusal.Message + string.Concat(Designs(Extension)[0].Advice),
            StringComparison.Ordinal
        );
    }

    private static List<Designed> Designs(string keys) => Designer.Design(Make.Values(keys));

    /// <summary>Follows advice that is written as "life = 100000, shot_peened = true".</summary>
    private static double MassWith(string keys, string advice) =>
        Make.Report($"{keys} {advice.Replace(" = ", "=", StringComparison.Ordinal).Replace(',', ' ')}").Values["mass"];
}
