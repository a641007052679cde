using System.Text.RegularExpressions;
using SpringCad.Tests.Support;
using static SpringCad.Tests.Support.MakeSet;

namespace SpringCad.Tests.Sets;

public class SeriesTests
{
    private static readonly double Stiff = Rate(3, 24, 4);
    private static readonly double Soft = Rate(2, 15, 6);

    [Fact]
    public void The_soft_spring_goes_solid_first_and_takes_no_more_stress()
    {
        // The soft spring has 40 − 8 × 2 mm of travel, and the stiff one 40 − 6 × 3 mm.
        var set = Series("shear_modulus=80000 spacer_thickness=3 min_force=50 max_force=250", Outer, Inner);

        Expect.Near(1 / (1 / Stiff + 1 / Soft), set.Values["rate"], 1e-9);
        Expect.Near(Stiff, set.Values["final_rate"], 1e-6);
        Expect.Near(24 * Soft, set.Values["transition_force"], 1e-9);
        Expect.Near(24 + 250 / Stiff, set.Values["max_deflection"], 1e-9);
        Expect.Near(83 - 50 / Stiff - 50 / Soft, set.Values["installed_length"], 1e-9);
        Expect.Near(18 + 16 + 3, set.Values["solid_length"], 1e-9);
        Expect.Near(set.Springs[1].Values["solid_stress"], set.Springs[1].Values["max_stress"], 1e-9);
        Assert.Equal(Status.Pass, set.Check("clash").Status);
    }

    [Theory]
    [InlineData("min_force=50 max_force=250")]
    [InlineData("min_force=240 max_force=250")]
    public void A_stage_that_is_solid_in_use_warns_and_is_not_told_to_grow(string loads)
    {
        var clash = Series($"shear_modulus=80000 {loads}", Outer, Inner).Springs[1].Check("clash");

        Assert.Equal(Status.Warn, clash.Status);
        Assert.DoesNotContain("free length", clash.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_stop_that_saves_a_spring_is_a_length_of_the_whole_stack()
    {
        const string Shared = "shear_modulus=80000 allowable_stress=780 spacer_thickness=3";
        var advice = Series(Shared, Outer + " free_length=50", Inner).Springs[0].Check("solid-stress").Message;
        var stop = Regex.Match(advice, "whole set at a length of ([0-9.]+) mm").Groups[1].Value;

        var stopped = Series($"{Shared} working_length={stop}", Outer + " free_length=50", Inner);

        Expect.Near(780, stopped.Springs[0].Values["max_stress"], 0.001);
    }

    [Fact]
    public void In_a_nest_a_spring_is_judged_where_the_nest_is_solid()
    {
        // The outer spring is solid at 18 mm, so the inner one never travels its last 2 mm.
        var set = Nested("shear_modulus=80000", Outer, Inner);
        var inner = set.Springs[1];

        Expect.Near(inner.Values["solid_stress"] * 22 / 24, inner.Check("solid-stress").Value!.Value, 1e-9);
    }

    [Fact]
    public void A_load_past_solid_fails_until_the_advice_is_followed()
    {
        var clash = Series("max_force=400", Outer, Inner).Check("clash");
        var longer =
            40 + Make.Number(Regex.Match(clash.Message, "make spring 1 at least ([0-9.]+) mm").Groups[1].Value);

        Assert.Equal(Status.Fail, clash.Status);
        Assert.Equal(
            Status.Pass,
            Series("max_force=400", FormattableString.Invariant($"{Outer} free_length={longer}"), Inner)
                .Check("clash")
                .Status
        );
    }

    /// <summary>The handbook's factor for one pivoted end leaves shear out, so that seating is not compared.</summary>
    [Theory]
    [InlineData("fixed-fixed")]
    [InlineData("pivoted-pivoted")]
    [InlineData("fixed-free")]
    public void Like_springs_buckle_and_surge_as_one_of_their_whole_length(string seating)
    {
        var stack = Series($"seating={seating}", Inner, Inner, Inner);
        var one = Make.Report($"{Inner} seating={seating} active_coils=18 free_length=120");

        Expect.Near(one.Values["buckling_deflection"], stack.Values["buckling_deflection"], 1e-6);
        Expect.Near(one.Values["natural_frequency"], stack.Values["natural_frequency"], 1e-6);
    }

    [Fact]
    public void One_pivoted_end_buckles_between_two_fixed_and_two_pivoted()
    {
        string[] seatings = ["pivoted-pivoted", "fixed-pivoted", "fixed-fixed"];
        var travels = seatings
            .Select(seating => Series($"seating={seating}", Inner, Inner, Inner).Values["buckling_deflection"])
            .ToList();

        Assert.Equal(travels.Order().Distinct(), travels);
    }

    [Theory]
    [InlineData("", Status.Fail)]
    [InlineData("rod_diameter=12", Status.Warn)]
    public void A_stack_buckles_where_its_springs_would_not(string guide, Status expected)
    {
        var set = Series($"max_deflection=50 {guide}", Inner, Inner, Inner);

        Assert.Equal(expected, set.Check("buckling").Status);
        Expect.Each(set.Springs, spring => Assert.Equal(Status.Pass, spring.Check("buckling").Status));
    }

    [Fact]
    public void A_plain_end_of_the_stack_counts_as_pivoted() =>
        Assert.Equal(
            Series("seating=fixed-pivoted", Inner + " bottom_end=plain", Inner).Values["buckling_deflection"],
            Series("", Inner + " bottom_end=plain", Inner).Values["buckling_deflection"]
        );

    [Fact]
    public void A_stack_surges_where_its_springs_would_not()
    {
        var set = Series("operating_frequency=25", Inner, Inner);

        Assert.Equal((Status.Fail, Status.Pass), (set.Check("surge").Status, set.Springs[0].Check("surge").Status));
    }

    [Fact]
    public void A_helper_that_is_solid_over_the_whole_stroke_does_not_slow_the_surge()
    {
        const string Helper = "wire_diameter=5 inner_diameter=61 total_coils=5 free_length=80";
        const string Main = "wire_diameter=12 inner_diameter=61 rate=60 free_length=200";

        var closed = Series("min_force=2000 max_force=3000", Helper, Main);
        var open = Series("min_force=100 max_force=3000", Helper, Main);

        var ofMain = closed.Springs[1].Values["natural_frequency"];
        Expect.Near(ofMain, closed.Values["natural_frequency"], 1e-6);
        Expect.AtMost(0.6 * ofMain, open.Values["natural_frequency"], "frequency with the helper open");
    }

    [Theory]
    [InlineData("active_coils=5", "rate = 40 is not used")]
    [InlineData("", "rate = 40 is taken for each spring")]
    public void A_rate_at_the_top_is_said_to_be_no_rate_of_the_set(string coils, string note)
    {
        var spring = $"wire_diameter=4 mean_diameter=24 free_length=60 {coils}".Trim();

        Expect.Says(note, string.Join(' ', Series("rate=40", spring, spring).Notes));
    }

    [Theory]
    [InlineData("", Inner, Status.Pass)]
    [InlineData("", Outer, Status.Warn)]
    [InlineData("ends=squared", Inner, Status.Warn)]
    [InlineData("spacer_thickness=1", Outer, Status.Pass)]
    public void Ends_that_cannot_bear_on_each_other_need_a_spacer(string top, string upper, Status expected) =>
        Assert.Equal(expected, Series(top, Inner, upper).Check("series-seat").Status);
}
