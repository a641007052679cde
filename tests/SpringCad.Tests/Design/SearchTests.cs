using System.Text.RegularExpressions;
using CsCheck;
using SpringCad.Core.Materials;
using SpringCad.Search;
using SpringCad.Tests.Support;
using SpringCad.Vocabulary;
using static SpringCad.Tests.Support.Seeded;

namespace SpringCad.Tests.Design;

public class SearchTests
{
    private const string Example = "min_force=20 max_force=80 stroke=15 ";

    [Fact]
    public void Brute_force_finds_nothing_over_3_percent_lighter_and_nothing_where_the_search_finds_nothing()
    {
        var requirements =
            from type in AnyOf("compression", "compression", "extension", "torsion")
            from duty in AnyOf(
                "",
                "material=SST",
                "material=en-sh",
                "life=static",
                "shot_peened=true",
                "operating_frequency=20"
            )
            from max in Logarithmic(2, 2000)
            from share in Between(0.1, 0.7)
            from size in Logarithmic(0.4, 4)
            from outer in Logarithmic(0.7, 6)
            from length in Logarithmic(2, 14)
            let scale = type == "torsion" ? Math.Cbrt(max) : Math.Sqrt(max)
            select new BruteForce(
                type,
                duty,
                share * max,
                max,
                type == "torsion" ? 30 * size : size * scale,
                outer * scale,
                length * size * scale
            );
        var solved = 0;

        requirements
            .Cases(240, seed: 21)
            .CheckAll(wanted =>
            {
                var designs = DesignsOrNone(wanted.Keys);
                designs.ForEach(design => AssertMeets(wanted, design.Analysis.Values));

                Assert.DoesNotContain(designs, design => design.Analysis.Status == Status.Fail);
                if (wanted.LeastMass() is { } least)
                {
                    Interlocked.Increment(ref solved);
                    Assert.Equal(Status.Pass, designs.FirstOrDefault()?.Analysis.Status);
                    Expect.AtLeast(0.97 * designs[0].Analysis.Values["mass"], least, "brute force's mass");
                }
            });

        Assert.InRange(solved, 60, 200);
    }

    [Fact]
    public void The_lightest_for_the_example_is_known() =>
        Expect.Figures(
            "wire_diameter=2 mean_diameter=13.5 active_coils=16",
            Make.Report(Example + "max_outer_diameter=22")
        );

    [Fact]
    public void A_lighter_spring_with_a_warning_is_listed_after_the_sound_ones()
    {
        var designs = Designs(Example + "spring_index=8");
        var report = designs.Single(design => design.Spring.Winding.Wire.Diameter == 2).Analysis;

        Expect.Near(16, report.Values["mean_diameter"], 1e-12);
        Expect.Within(10, report.Values["active_coils"], 0.25);
        Assert.Equal(Status.Warn, report.Check("fatigue-data").Status);
        Assert.Equal(designs.OrderBy(design => (design.Analysis.Status, design.Analysis.Values["mass"])), designs);
        Assert.Equal(designs.Count, designs.DistinctBy(design => design.Spring.Winding.Wire.Diameter).Count());
    }

    [Theory]
    [InlineData("compression")]
    [InlineData("extension")]
    public void Each_objective_is_best_at_its_own_figure(string type)
    {
        var best = Keys
            .Objective.Choices.Select(objective =>
                Make.Report($"{Example} type={type} max_outer_diameter=40 objective={objective}")
            )
            .ToList();

        Assert.Equal(best.Min(report => report.Values["mass"]), best[0].Values["mass"]);
        Assert.Equal(best.Min(report => report.Values["free_length"]), best[1].Values["free_length"]);
        Assert.Equal(2, best.IndexOf(best.MaxBy(report => report.Values["fatigue_data_factor"])!));
    }

    [Fact]
    public void Any_material_is_as_light_as_the_best_single_one()
    {
        var singles = MaterialCatalogue
            .DistinctMetals.Select(material =>
                DesignsOrNone($"{Example} temperature=200 material={material.Id}").FirstOrDefault()?.Analysis
            )
            .Where(report => report?.Status == Status.Pass);

        Expect.Near(
            singles.Min(report => report!.Values["mass"]),
            Make.Report(Example + "temperature=200 material=any").Values["mass"],
            0.01
        );
    }

    [Theory]
    [InlineData("min_force=20 max_force=80 installed_length=60 working_length=45", "working_length=45", 4)]
    [InlineData(
        "min_force=20 max_force=80 installed_length=80 working_length=95 type=extension",
        "installed_length=80",
        4
    )]
    [InlineData(Example + "type=extension min_deflection=1", "initial_tension=16", 4)]
    [InlineData(Example + "rate=10", "wire_diameter=2", 4)]
    [InlineData("max_force=80 max_deflection=20 free_length=60", "free_length=60", 4)]
    [InlineData("min_force=20 rate=4 stroke=15", "max_force=80", 4)]
    [InlineData("max_force=80 rate=4 stroke=15", "min_force=20", 4)]
    [InlineData(Example + "outer_diameter=19.3", "outer_diameter=19.3", 4)]
    [InlineData(Example + "wire_diameter=2.1", "wire_diameter=2.1", 4)]
    [InlineData(
        Example + "type=extension hook_angle=90 initial_tension=18 ends=crossover",
        "hook_angle=90 initial_tension=18",
        4
    )]
    [InlineData(
        "type=torsion min_torque=40 max_torque=120 stroke=40 leg_angle=90 leg_length=20",
        "leg_angle=90 leg1_length=20",
        2
    )]
    [InlineData("units=inch min_force=5 max_force=18 stroke=0.5", "max_force=80.068", 4.5533)]
    public void Requirements_can_be_given_in_other_ways(string keys, string figures, double rate)
    {
        var report = Make.Report(keys);

        Expect.Figures(figures, report);
        Expect.Near(rate, report.Values["rate"], 0.01);
    }

    [Fact]
    public void An_inch_design_has_standard_wire_and_round_sizes()
    {
        var values = Make.Report("units=inch min_force=5 max_force=18 stroke=0.5").Values;

        Assert.Contains(values["wire_diameter"], WireSizes.Of(MaterialCatalogue.MusicWire, UnitSystem.Inch));
        Expect.Within(0, Math.IEEERemainder(values["mean_diameter"], 0.0254), 1e-9, "from a whole thousandth");
        Expect.Within(0, Math.IEEERemainder(values["free_length"], 0.0254), 1e-9, "from a whole thousandth");
    }

    [Fact]
    public void When_every_spring_warns_it_says_what_would_give_one_that_does_not()
    {
        var advice = Assert.Single(Designs(Example + "max_free_length=35")[0].Advice);

        Assert.Equal(
            Status.Pass,
            Make.Report($"{Example}max_free_length={Regex.Match(advice, @"least ([\d.]+)").Groups[1]}").Status
        );
    }

    [Fact]
    public void A_stroke_from_free_allows_for_the_initial_tension() =>
        Expect.Near(30, Make.Report("type=extension max_force=50 stroke=30").Values["max_deflection"], 0.0101);

    [Theory]
    [InlineData("max_outer_diameter=6", @"an outer diameter of at least ([\d.]+)", "max_outer_diameter", 0.99)]
    [InlineData("max_free_length=20", @"a free length of at least ([\d.]+)", "max_free_length", 0.99)]
    [InlineData("max_solid_length=5", @"a solid length of at least ([\d.]+)", "max_solid_length", 0.99)]
    [InlineData(
        "min_inner_diameter=40 max_solid_length=11",
        @"an inner diameter of at most ([\d.]+)",
        "min_inner_diameter",
        1.01
    )]
    [InlineData("operating_frequency=200", @"operating_frequency of at most ([\d.]+)", "operating_frequency", 1.01)]
    [InlineData("hole_diameter=5", @"hole_diameter over ([\d.]+)", "hole_diameter", 0.99)]
    [InlineData("rod_diameter=15 hole_diameter=16", @"hole_diameter over ([\d.]+)", "hole_diameter", 0.99)]
    [InlineData("rod_diameter=15 hole_diameter=16", @"rod_diameter under ([\d.]+)", "rod_diameter", 1.01)]
    [InlineData("temperature=200", @"temperature of at most ([\d.]+)", "temperature", 1.01)]
    [InlineData("type=extension max_free_length=30", @"a free length of at least ([\d.]+)", "max_free_length", 0.99)]
    public void When_nothing_fits_it_says_how_far_to_move(string keys, string advice, string key, double shortOfIt)
    {
        var message = Assert.Throws<NoDesignException>(() => Designs(Example + keys)).Message;
        var needed = Make.Number(Regex.Match(message, advice).Groups[1].Value);

        Assert.NotEmpty(Designs(FormattableString.Invariant($"{Example}{keys} {key}={needed}")));
        Assert.Empty(DesignsOrNone(FormattableString.Invariant($"{Example}{keys} {key}={needed * shortOfIt}")));
    }

    [Fact]
    public void An_initial_tension_that_overstresses_the_wire_is_named_and_no_load_is_said_to_rise()
    {
        const string Keys = "type=extension min_force=70 max_force=80 stroke=15 initial_tension=69 wire_diameter=0.5";

        var message = Assert.Throws<NoDesignException>(() => Designs(Keys)).Message;

        Expect.AtMost(
            69,
            Make.Number(Regex.Match(message, @"initial_tension of at most ([\d.]+)").Groups[1].Value),
            "tension"
        );
        Expect.Each(Regex.Matches(message, @"cut to (\d+) %"), cut =>
            Expect.AtMost(99, Make.Number(cut.Groups[1].Value), "share")
        );
    }

    [Theory]
    [InlineData(
        Example + "max_outer_diameter=5 max_free_length=5",
        "an outer diameter of at least|a free length of at least"
    )]
    [InlineData(Example + "spring_index=30", "spring_index of about")]
    [InlineData("min_force=1e4 max_force=4e4 stroke=100", "the loads and the stroke cut to")]
    [InlineData("max_force=1e8 stroke=0.001", "No standard wire gives that rate")]
    public void Other_obstacles_are_named(string keys, string phrases) =>
        Expect.Says(phrases, Assert.Throws<NoDesignException>(() => Designs(keys)).Message);

    [Theory]
    [InlineData("max_force=80", "one of stroke or rate is needed")]
    [InlineData("stroke=15", "max_force is missing")]
    [InlineData("hand=left", "wire_diameter is missing|max_force")]
    [InlineData("min_force=80 max_force=20 stroke=15", "swap")]
    [InlineData("min_force=80 max_force=80 stroke=15", "the load must rise")]
    [InlineData("min_force=20 max_force=80 installed_length=30 working_length=45", "wrong order")]
    [InlineData(Example + "installed_length=50 working_length=40", "working_length = 40|a travel of 10 mm|15 mm")]
    [InlineData(Example + "free_length=60 installed_length=45", "installed_length = 45|5 mm")]
    [InlineData(Example + "min_deflection=10", "min_deflection = 10")]
    [InlineData(Example + "type=extension max_deflection=30", "max_deflection = 30")]
    [InlineData(Example + "rod_diameter=20 hole_diameter=12", "narrower than hole_diameter = 12")]
    [InlineData(Example + "active_coils=8", "wire_diameter is missing")]
    [InlineData(Make.Reference + " stroke=15", "stroke = 15|for designing")]
    [InlineData(Make.Reference + " material=any", "material = any|for designing")]
    [InlineData(Example + "material=any shear_modulus=80000", "one material")]
    [InlineData(Example + "type=extension max_solid_length=20", "needs type = compression")]
    public void Bad_requirements_are_refused(string keys, string phrases) => Expect.Says(phrases, Make.Refusal(keys));

    [Fact]
    public void The_library_designs_too() =>
        Expect.Figures(
            "wire_diameter=2.2 active_coils=8.75",
            Spring
                .Design(
                    new CompressionSpec
                    {
                        MinForce = 20,
                        MaxForce = 80,
                        Stroke = 15,
                        MaxOuterDiameter = 22,
                    }
                )[1]
                .Analyse()
        );

    private static void AssertMeets(BruteForce wanted, IReadOnlyDictionary<string, double> values)
    {
        var length = values[wanted.Type == "torsion" ? "body_length" : "free_length"];
        var coils = values[wanted.Type == "compression" ? "active_coils" : "body_coils"];
        Expect.Near(wanted.Rate, values["rate"], 0.01, "rate");
        Expect.AtMost(wanted.MaxOuter * (1 + 1e-9), values["outer_diameter"], "outer diameter");
        Expect.AtMost(wanted.MaxLength * (1 + 1e-9), length, "length");
        Assert.Equal(0, coils % 0.25);
    }

    private static List<Designed> Designs(string keys) => Designer.Design(Make.Values(keys));

    private static List<Designed> DesignsOrNone(string keys)
    {
        try
        {
            return Designs(keys);
        }
        catch (NoDesignException)
        {
            return [];
        }
    }
}
