using SpringCad.Tests.Support;
using static SpringCad.Status;
using static SpringCad.Tests.Verdicts.ByHand;

namespace SpringCad.Tests.Verdicts;

/// <summary>The loads at a temperature, and the range that each material serves in.</summary>
public class HeatAndColdTests
{
    private const string Loaded = Make.Reference + " min_force=10 max_force=30";

    [Theory]
    [InlineData(Loaded + " material=music-wire", 0.25e-3)]
    [InlineData(Loaded + " material=chrome-silicon", 0.25e-3)]
    [InlineData(Loaded + " material=en-sh", 0.25e-3)]
    [InlineData(Loaded + " material=en-1.4310", 0.40e-3)]
    [InlineData(Loaded + " material=stainless-17-7", 0.40e-3)]
    [InlineData(Loaded + " material=phosphor-bronze", 0.40e-3)]
    [InlineData(Loaded + " material=inconel-x750", 0.27e-3)]
    [InlineData(Loaded + " top_mean_diameter=10", 0.25e-3)]
    [InlineData(Make.Extension + " min_force=15 max_force=30", 0.25e-3)]
    [InlineData(Make.Torsion + " min_torque=60 max_torque=100", 0.25e-3)]
    public void The_hot_loads_fall_with_the_modulus_and_the_rest_stay(string keys, double fall)
    {
        var room = Make.Report(keys).Values;
        var load = room.ContainsKey("max_torque") ? "torque" : "force";

        Expect.Each([-30, 20, 100], temperature =>
        {
            var hot = Make.Report(keys.With("temperature", temperature)).Values;
            Expect.Each(room, pair => Assert.Equal(pair.Value, hot[pair.Key]));
            Expect.Each(["rate", "min_" + load, "max_" + load], name =>
                Expect.Near(room[name] * (1 - fall * (temperature - 20)), hot["hot_" + name], 1e-12, name)
            );
        });
    }

    [Fact]
    public void Stainless_steel_that_is_promised_300_N_gives_272_at_250_degrees()
    {
        var report = Make.Report(
            "material=en-1.4310 wire_diameter=3 mean_diameter=20 active_coils=8 max_force=300 temperature=250"
        );

        Expect.Near(272.4, report.Values["hot_max_force"], 1e-9);
        Assert.Equal(Warn, report.Check("hot-load").Status);
        Expect.Says("272.4 N|9.2 % less|300 N", report.Check("hot-load").Message);
    }

    [Theory]
    [InlineData(Loaded + " material=chrome-silicon", 20 + 0.05 / 0.25e-3)]
    [InlineData(Loaded + " material=en-1.4310", 20 + 0.05 / 0.40e-3)]
    [InlineData(Make.Reference + " material=inconel-x750", 20 + 0.05 / 0.27e-3)]
    public void It_warns_when_over_5_percent_is_lost(string keys, double limit) =>
        ChangesAt(limit, keys, "temperature", "hot-load", Pass, Warn);

    /// <summary>At −190 °C, stainless wire is 8.4 % stiffer, and so has that much more stress at one length.</summary>
    [Theory]
    [InlineData("max_force", "wire_diameter=2 mean_diameter=16 active_coils=8")]
    [InlineData("max_force", Make.Extension)]
    [InlineData("max_torque", Make.Torsion)]
    public void It_warns_where_the_stiffer_cold_spring_would_be_overstressed(string load, string coil)
    {
        var keys = $"{coil} material=en-1.4310 temperature=-190";
        var allowable = ValueOf(keys, load.Replace("max", "allowable", StringComparison.Ordinal));

        ChangesAt(allowable / 1.084, keys, load, "hot-load", Pass, Warn);
        Expect.Says(
            "same travel there, it fails",
            Make.Report(keys.With(load, allowable / 1.04)).Check("hot-load").Message
        );
    }

    /// <summary>At 215 °C it is 4.875 % softer, so a weight that is short of solid when cold closes it.</summary>
    [Fact]
    public void It_warns_where_a_weight_would_press_the_hot_spring_solid()
    {
        const string Keys =
            "material=chrome-silicon wire_diameter=2 mean_diameter=16 active_coils=8 free_length=41.48 "
            + "min_force=95 temperature=215";
        var solid = ValueOf(Keys, "solid_force");

        ChangesAt(solid * (1 - 0.04875), Keys, "max_force", "hot-load", Pass, Warn);
        Expect.Says("as a weight does not|fails clash", Make.Report($"{Keys} max_force=100").Check("hot-load").Message);
    }

    [Fact]
    public void A_cold_design_keeps_its_margin_at_its_temperature()
    {
        var report = Make.Report("material=en-1.4310 temperature=-190 max_force=300 rate=10");

        Assert.Equal(Pass, report.Status);
        Expect.AtLeast(1.084, report.Values["static_factor"], "factor at room temperature");
    }

    [Theory]
    [InlineData("music-wire", -40)]
    [InlineData("en-sh", -40)]
    [InlineData("en-dh", -40)]
    [InlineData("en-fdsicr", -60)]
    [InlineData("chrome-silicon", -60)]
    public void Steel_fails_in_the_cold(string material, double limit) =>
        ChangesAt(limit, $"{Loaded} material={material}", "temperature", "temperature", Fail, Pass);

    [Theory]
    [InlineData("temperature=-196")]
    [InlineData("temperature=-50")]
    [InlineData("temperature=-50 material=en-dh")]
    [InlineData("temperature=200")]
    public void The_advised_material_serves_there(string keys)
    {
        Assert.Equal(Fail, Make.Report($"{Loaded} {keys}").Status);
        Expect.AdviceWorks($"{Loaded} {keys}", "temperature", "use ([^,]+),", "material");
    }

    [Fact]
    public void Inch_units_are_in_Fahrenheit()
    {
        const string Keys = "units=inch wire_diameter=0.08 mean_diameter=0.64 active_coils=8 max_force=10";

        ChangesAt(-76, Keys + " material=chrome-silicon", "temperature", "temperature", Fail, Pass);
        Expect.Near(44.482216 * (1 - 0.25e-3 * 80), ValueOf(Keys + " temperature=212", "hot_max_force"), 1e-6);
    }

    [Theory]
    [InlineData(-30, false)]
    [InlineData(40, false)]
    [InlineData(115, true)]
    public void Near_its_limit_it_says_that_it_will_relax(double temperature, bool isSaid) =>
        Assert.Equal(
            isSaid,
            NotesOf(Loaded.With("temperature", temperature)).Contains("relax", StringComparison.Ordinal)
        );

    [Fact]
    public void A_plastic_has_no_hot_loads_and_is_not_trusted_in_the_cold()
    {
        var report = Make.Report(Make.Reference + " material=pla max_force=1 temperature=-30");

        Assert.Equal(Warn, report.Check("temperature").Status);
        Assert.False(report.Has("hot-load") || report.Values.ContainsKey("hot_rate"));
    }

    [Theory]
    [InlineData("min_temperature = -100", -100, Fail, Pass)]
    [InlineData("min_temperature = 10\nmax_temperature = 80", 10, Fail, Pass)]
    [InlineData("min_temperature = -100\nmax_temperature = -10", -10, Pass, Fail)]
    [InlineData("units = 'inch'\nmin_temperature = -148", -100, Fail, Pass)]
    [InlineData("carbon_or_alloy_steel = true", -40, Fail, Pass)]
    [InlineData("", -40, Warn, Pass)]
    public void The_limits_of_a_material_file_hold(string lines, double limit, Status under, Status over)
    {
        using var scratch = new Scratch();
        scratch.Write(
            "wire.toml",
            "class = 'cold-drawn'\nelastic_modulus = '207 GPa'\nshear_modulus = '79.3 GPa'\n"
                + $"density = '7860 kg/m3'\ntensile_strength = '2000 MPa'\n{lines}"
        );

        Assert.Equal((under, over), (StatusAt(limit - 0.01), StatusAt(limit + 0.01)));

        Status StatusAt(double temperature)
        {
            var keys = (Loaded + " material='wire.toml'").With("temperature", temperature);
            var spring = Spring.Load(scratch.Write("spring.toml", keys.Replace(' ', '\n')));
            return spring.Analyse().Check("temperature").Status;
        }
    }
}
