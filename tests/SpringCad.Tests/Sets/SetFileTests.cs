using SpringCad.Tests.Library;
using SpringCad.Tests.Support;
using static SpringCad.Tests.Support.MakeSet;

namespace SpringCad.Tests.Sets;

public sealed class SetFileTests : IDisposable
{
    private const string Nest = "arrangement=nested max_force=200";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Toml_and_json_give_one_report_with_the_springs_in_their_order()
    {
        const string Json = """
            { "arrangement": "nested", "max_force": 200, "free_length": 40, "spring": [
              { "wire_diameter": 2, "mean_diameter": 15, "active_coils": 6 },
              { "wire_diameter": 3, "mean_diameter": 24, "active_coils": 4 } ] }
            """;
        const string Inline = """
            arrangement = "nested"
            max_force = 200
            spring = [
              { wire_diameter = 2, mean_diameter = 15, active_coils = 6, free_length = 40 },
              { wire_diameter = 3, mean_diameter = 24, active_coils = 4, free_length = 40 },
            ]
            """;
        var run = Check(Toml(Nest, Inner, Outer), "--json");

        Assert.Equal(run.Out, Check(Inline, "--json").Out);
        Assert.Equal(run.Out, Run.Of("check", scratch.Write("a.json", Json), "--json").Out);
        Assert.Equal(("set", "nested"), ((string?)run.Json["type"], (string?)run.Json["arrangement"]));
        Assert.Equal(
            ["a-1 inner left", "a-2 outer right"],
            run.Json["springs"]!.AsArray().Select(spring => $"{spring!["name"]} {spring["position"]} {spring["hand"]}")
        );
    }

    [Fact]
    public void A_spring_replaces_a_default_and_a_flag_replaces_both()
    {
        var file = Toml(
            $"{Nest} size=3x27x40 total_coils=6 material=hard-drawn",
            "",
            "wire_diameter=2 mean_diameter=15 active_coils=6 material=music-wire"
        );

        var springs = Check(file, "--json", "--material", "stainless-302").Json["springs"]!.AsArray();

        Assert.Equal([24, 15], springs.Select(spring => (double)spring!["values"]!["mean_diameter"]!));
        Assert.Equal([4, 6], springs.Select(spring => (double)spring!["values"]!["active_coils"]!));
        Assert.All(springs, spring => Assert.Equal("stainless-302", (string?)spring!["material"]));
    }

    [Fact]
    public void The_units_of_the_file_are_those_of_its_springs()
    {
        var run = Check(Toml("arrangement=series units=inch", Inner, Inner), "--json", "--units", "metric");

        Expect.Near(80 * 25.4, (double)run.Json["values"]!["free_length"]!, 1e-9);
    }

    [Theory]
    [InlineData(Nest, Outer, "line 1: arrangement = nested: a set has 2 to 4 springs, and this has 1")]
    [InlineData(Nest, $"{Outer}|{Outer}|{Outer}|{Outer}|{Outer}", "and this has 5")]
    [InlineData("max_force=200", $"{Outer}|{Inner}", "arrangement is missing")]
    [InlineData(
        Nest,
        $"{Outer}|{Inner} max_force=20",
        "line 13: spring 2: max_force = 20: that belongs to the whole set"
    )]
    [InlineData(Nest, $"{Outer}|type=torsion", "line 9: spring 2: type = torsion: only compression")]
    [InlineData(Nest + " type=extension", $"{Outer}|{Inner}", "line 3: type = extension: only compression")]
    [InlineData(Nest, $"{Outer}|", "line 8: spring 2: wire_diameter is missing")]
    [InlineData(
        Nest,
        $"{Outer}|wire_diameter=2 mean_diameter=15 active_coils=6",
        "line 8: spring 2: one of free_length or pitch"
    )]
    [InlineData(Nest, $"{Outer} colour=red|{Inner}", "line 8: spring 1: unknown key \"colour\"")]
    [InlineData(Nest, $"{Outer} name=A|{Inner} name=a", "spring 2: name = a: spring 1 has that name too")]
    [InlineData(Nest + " stroke=5", $"{Outer}|{Inner}", "stroke = 5: that is for designing")]
    [InlineData(Nest + " pose=min", $"{Outer}|{Inner}", "give min_force")]
    public void A_fault_names_its_line_and_its_spring(string top, string springs, string expected)
    {
        var run = Check(Toml(top, springs.Split('|')));

        Assert.Equal(2, run.Exit);
        Expect.Says(expected, run.Error);
    }

    [Fact]
    public void A_spring_that_fails_fails_the_set_and_nothing_is_written()
    {
        var file = scratch.Write("a.toml", Toml(Nest, Outer, Inner + " allowable_stress=100"));

        var run = Run.Of("build", file, "-o", scratch.Folder);

        Assert.Equal(1, run.Exit);
        Expect.Says("fails static (spring 2)|Nothing was written", run.Out);
        Assert.Equal(["a.toml"], scratch.Files);
    }

    [Fact]
    public void The_drawing_of_each_spring_says_that_a_forced_set_fails()
    {
        var file = scratch.Write("a.toml", Toml(Nest, Outer, Inner + " mean_diameter=20"));

        Run.Of("build", file, "-o", scratch.Folder, "--format", "svg", "--force");

        Expect.Says("nest-clearance", File.ReadAllText(scratch.PathOf("a-1.svg")));
    }

    [Fact]
    public void No_file_is_written_if_one_spring_cannot_be_meshed()
    {
        var run = Run.Of(
            "build",
            scratch.Write("a.toml", Toml(Nest, Outer, Inner + " tolerance=1e-7")),
            "-o",
            scratch.Folder
        );

        Expect.Says("line 13: spring 2: a tolerance of", run.Error);
        Assert.Equal(["a.toml"], scratch.Files);
    }

    [Theory]
    [InlineData("metric")]
    [InlineData("inch")]
    public void The_starter_passes(string units) =>
        Assert.Equal("pass", (string?)Check(Run.Of("new", "set", "--units", units).Out, "--json").Json["status"]);

    [Fact]
    public void The_simulated_force_of_a_nest_is_the_sum_of_its_springs()
    {
        var json = Run.Of("simulate", scratch.Write("a.toml", Toml(Nest, Outer, Inner)), "--steps", "4", "--json").Json;

        var sum = json["springs"]!.AsArray().Sum(spring => (double)spring!["values"]!["max_force"]!);
        Expect.Near(sum, (double)json["values"]!["max_force"]!, 1e-4);
        Expect.Near(200, (double)json["curve"]![3]!["handbook_force"]!, 1e-5);
    }

    [Fact]
    public void Like_springs_in_series_are_simulated_as_one_at_half_the_travel()
    {
        var stack = Run.Of(
            "simulate",
            scratch.Write("a.toml", Toml("arrangement=series max_deflection=20", Inner, Inner)),
            "--steps",
            "4",
            "--json"
        );
        var one = Run.Of(["simulate", .. Make.Flags(Inner + " max_deflection=10"), "--steps", "4", "--json"]);

        Expect.Near((double)one.Json["values"]!["max_force"]!, (double)stack.Json["values"]!["max_force"]!, 1e-4);
    }

    [Fact]
    public void The_library_makes_verifies_and_saves_a_set()
    {
        var spec = Specs.Nest;
        spec.Shared = new()
        {
            FreeLength = 40,
            MaxDeflection = 10,
            ShearModulus = 80_000,
        };
        spec.Springs[1].Name = "inner";
        var set = SpringSet.Create(spec);

        var report = set.Verify();
        set.Save(scratch.PathOf("a.stp"));
        set.Save(scratch.PathOf("a.stl"));

        Expect.Near(10 * (Rate(3, 24, 4) + Rate(2, 15, 6)), report.Values["max_force"], 1e-9);
        Expect.Near(10 * Rate(2, 15, 6), report.Springs[1].Values["max_force"], 1e-9);
        Assert.Equal(["a-1.stl", "a-inner.stl", "a.stp"], scratch.Files);
        Expect.Says(
            "SpringSet.Load",
            Assert
                .Throws<SpringInputException>(() => Spring.Load(Repository.PathOf("samples/two-stage-stack.toml")))
                .Message
        );
    }

    private Run Check(string toml, params string[] flags) => Run.Of(["check", scratch.Write("a.toml", toml), .. flags]);
}
