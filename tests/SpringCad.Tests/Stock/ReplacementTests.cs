using SpringCad.Tests.Support;

namespace SpringCad.Tests.Stock;

public sealed class ReplacementTests : IDisposable
{
    private const string Measured = "wire_diameter=1 outer_diameter=10 free_length=40 total_coils=10";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Four_measurements_find_the_same_spring_first_and_then_inch_and_metric_ones_like_it()
    {
        var answer = Find.Json(Find.Sample, Measured);

        Assert.Equal(["DEMO-C10", "DEMO-C11", "DEMO-C28", "DEMO-C29", "DEMO-C13"], answer.Names());
        Expect.Near(0.375 * 25.4, answer.Named("DEMO-C28").Value("outer_diameter"), 1e-9);
        Expect.Says("taken to be music-wire|No loads are given", answer.Joined("notes"));
    }

    [Fact]
    public void The_same_dimensions_in_another_metal_match_with_a_caution_unless_that_is_ruled_out()
    {
        Expect.Says("but not its loads", Find.Json(Find.Sample, Measured).Named("DEMO-C11").Joined("cautions"));
        Assert.DoesNotContain("DEMO-C11", Find.Json(Find.Sample, Measured + " material=music-wire").Names());
        Assert.DoesNotContain("DEMO-C11", Find.Json(Find.Sample, Measured + " rate_tolerance=10").Names());
        Assert.Equal(["DEMO-C11"], Find.Json(Find.Sample, Measured + " material=stainless").Names());
    }

    [Fact]
    public void The_same_part_is_named_with_the_reason_when_the_loads_rule_it_out()
    {
        const string Keys = Measured + " max_force=33";

        var answer = Find.Json(Find.Sample, Keys);

        Assert.Equal(["DEMO-C13"], answer.Names());
        Assert.Equal(["rated_force", "static"], answer.Named("DEMO-C10", "nearest").MissIds());
        Expect.Says("DEMO-C10 has the old spring's dimensions, but is ruled out", Find.In(Find.Sample, Keys).Out);
    }

    [Theory]
    [InlineData("", "Its bore is 7 mm, and the old one's is 8 mm", "It is wider than the old one")]
    [InlineData(" rod_diameter=6", null, "give hole_diameter")]
    [InlineData(" hole_diameter=12", "give rod_diameter", null)]
    public void A_smaller_bore_or_a_wider_coil_has_a_caution_until_the_guide_is_given(
        string guide,
        string? ofNarrow,
        string? ofWide
    )
    {
        var table = scratch.Write("a.csv", "Part,d,OD,L0,Nt\nnarrow,1,9,40,13.4\nwide,1.1,10.8,40,11.3\n");

        var answer = Find.Json(table, Measured + guide);

        foreach (var (name, expected) in new[] { ("narrow", ofNarrow), ("wide", ofWide) })
        {
            var cautions = answer.Named(name).Joined("cautions");
            Assert.True(expected is null ? cautions == "" : cautions.Contains(expected), cautions);
        }
    }

    [Fact]
    public void Legs_that_point_elsewhere_have_a_caution_and_a_stated_angle_rules_them_out()
    {
        const string Old = "type=torsion wire_diameter=1 outer_diameter=10 body_coils=5.25";
        var table = scratch.Write(
            "a.csv",
            "Part,Type,d,OD,Body coils\nalike,torsion,1,10,5.25\nturned,torsion,1,10,5.75"
        );

        var answer = Find.Json(table, Old);

        Assert.Equal("", answer.Named("alike").Joined("cautions"));
        Expect.Says("Its leg angle is 270°, where 75 to 105° would do", answer.Named("turned").Joined("cautions"));
        Expect.Says("legs are taken to be 18 mm long", answer.Joined("notes"));
        Assert.Equal(["alike"], Find.Json(table, Old + " leg_angle=90").Names());
    }

    [Fact]
    public void A_size_finds_every_rate_and_says_so()
    {
        var run = Run.Of("find", "1x10x40", "--size-tolerance", "2", "--in", Find.Sample, "--json");

        Assert.Equal(["DEMO-C10", "DEMO-C11", "DEMO-C12"], run.Json.Names());
        Expect.Says("No rate is compared", run.Json.Joined("notes"));
    }

    [Theory]
    [InlineData("outer_diameter=25 free_length=64", "DEMO-C24")]
    [InlineData("units=inch wire_diameter=0.038 outer_diameter=3/8 free_length=1.5 total_coils=10", "DEMO-C28")]
    [InlineData("type=extension size=1x10x60", "DEMO-E06")]
    [InlineData("type=extension wire_diameter=0.8 outer_diameter=8.1 free_length=35 body_coils=27", "DEMO-E03")]
    [InlineData("type=torsion wire_diameter=0.8 inner_diameter=6.4 body_coils=5 leg_angle=90 hand=left", "DEMO-T03")]
    public void Whatever_was_measured_finds_the_nearest(string keys, string first) =>
        Assert.Equal(first, Find.Json(Find.Sample, keys).Names()[0]);

    [Fact]
    public void The_old_springs_lengths_give_the_loads_that_a_match_is_verified_at()
    {
        const double Rate = 79300 / (8.0 * 729 * 8);

        var answer = Find.Json(Find.Sample, Measured + " installed_length=36 working_length=28 life=static");

        Expect.Each(answer["candidates"]!.AsArray(), match => Expect.Near(12 * Rate, match!.Value("max_force"), 1e-9));

        // DEMO-C28 has the rate, but is 1.9 mm shorter, and so gives 17.3 N for 20.4 N.
        Assert.Contains("DEMO-C10", answer.Names());
        Assert.DoesNotContain("DEMO-C28", answer.Names());
    }

    [Theory]
    [InlineData("wire_width=4 wire_height=2 outer_diameter=25 free_length=50 total_coils=9", "flat")]
    [InlineData("wire_width=4 wire_height=2", "flat")]
    [InlineData("wire_diameter=2 outer_diameter=25 free_length=50 total_coils=9", "round")]
    [InlineData("wire_diameter=2 outer_diameter=25 top_mean_diameter=14 free_length=50 total_coils=9", "cone")]
    public void The_section_and_the_shape_are_told_apart(string keys, string name)
    {
        const string Rows = """
            Part,wire_diameter,wire_width,wire_height,OD,top_mean_diameter,L0,Nt
            flat,,4,2,25,,50,9
            round,2,,,25,,50,9
            cone,2,,,25,14,50,9
            """;

        Assert.Equal([name], Find.Json(scratch.Write("a.csv", Rows), keys).Names());
    }
}
