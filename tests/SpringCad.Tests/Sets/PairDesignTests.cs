using System.Text.Json.Nodes;
using SpringCad.Tests.Support;

namespace SpringCad.Tests.Sets;

public sealed class PairDesignTests : IDisposable
{
    private const string Tight = "max_force=2000 stroke=30 hole_diameter=60 max_solid_length=60";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("min_force=100 max_force=400 stroke=12 hole_diameter=40 rod_diameter=10", 400, 25)]
    [InlineData("min_force=100 max_force=400 installed_length=60 working_length=45 max_outer_diameter=40", 400, 20)]
    [InlineData(Tight, 2000, 2000 / 30.0)]
    public void A_saved_pair_meets_its_requirements(string keys, double force, double rate)
    {
        var design = Run.Of([
            "design",
            .. Make.Flags($"arrangement=nested {keys}"),
            "--save",
            scratch.PathOf("pair.toml"),
            "--json",
        ]);
        var check = Run.Of("check", scratch.PathOf("pair.toml"), "--json");

        var values = check.Json["values"]!;
        Assert.Equal((0, 0), (design.Exit, check.Exit));
        Assert.True(JsonNode.DeepEquals(design.Json["candidates"]![0]!["values"], values));
        Expect.Near(force, (double)values["max_force"]!, 1e-9);
        Expect.Near(rate, (double)values["rate"]!, 0.01);
        Expect.Near(
            Make.Figures(keys).GetValueOrDefault("working_length", (double)values["working_length"]!),
            (double)values["working_length"]!,
            1e-4
        );
    }

    [Fact]
    public void Where_only_a_pair_fits_design_says_so()
    {
        var run = Run.Of(["design", .. Make.Flags(Tight)]);

        Assert.Equal(1, run.Exit);
        Expect.Says("No spring meets|set arrangement to nested", run.Out);
    }

    [Fact]
    public void Where_no_pair_fits_none_is_offered()
    {
        var keys = Make.Flags(Tight + " hole_diameter=20");

        Assert.DoesNotContain("nested", Run.Of(["design", .. keys]).Out, StringComparison.Ordinal);
        Expect.Says("No nested pair", Run.Of(["design", .. keys, "--arrangement", "nested"]).Out);
    }
}
