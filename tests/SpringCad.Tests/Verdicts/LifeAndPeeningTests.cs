using System.Text.RegularExpressions;
using SpringCad.Tests.Support;
using static SpringCad.Status;
using static SpringCad.Tests.Verdicts.ByHand;

namespace SpringCad.Tests.Verdicts;

/// <summary>When a load counts as cycled, how long a spring will last, and where peening can help.</summary>
public class LifeAndPeeningTests
{
    private const string Broken = "it would break";

    [Theory]
    [InlineData(Make.Reference + " min_force=0 max_force=110", "fatigue")]
    [InlineData(Make.Reference + " min_force=0 max_force=140 free_length=60", "fatigue-data")]
    [InlineData(EnSpring + " min_force=0 max_force=110", "fatigue")]
    [InlineData(Make.Extension + " min_force=15 max_force=70", "hook-fatigue")]
    [InlineData(Make.Torsion + " min_torque=0 max_torque=150", "fatigue")]
    [InlineData(Make.Torsion + " legs=radial min_torque=0 max_torque=220", "leg-fatigue")]
    public void Up_to_ten_thousand_cycles_fatigue_is_reported_but_decides_nothing(string keys, string id)
    {
        var decided = Make.Report(keys + " life=10001").Check(id);

        Assert.Equal(Fail, decided.Status);
        Expect.Each(["10", "10000"], life =>
        {
            var reported = Make.Report($"{keys} life={life}").Check(id);
            Assert.Equal((Pass, decided.Value, null), (reported.Status, reported.Value, reported.Limit));
        });
    }

    [Fact]
    public void A_spring_that_must_last_ten_cycles_passes() =>
        Assert.Equal(Pass, Make.Report(Make.Reference + " min_force=0 max_force=100 life=10").Status);

    [Fact]
    public void An_operating_frequency_with_no_life_means_an_infinite_one()
    {
        const string Keys = EnSpring + " operating_frequency=5";

        ChangesAt(ForceFor(455), Keys, "max_force", "fatigue", Warn, Fail);
        Expect.Says("operating_frequency and no life", NotesOf(Keys + " max_force=50"));
        Assert.False(Make.Report(Keys + " max_force=100 life=static").Has("fatigue"));
    }

    [Fact]
    public void One_working_point_is_static_and_the_note_says_if_cycling_would_break_it()
    {
        var (under, over) = (EnSpring.With("max_force", ForceFor(454)), EnSpring.With("max_force", ForceFor(456)));

        Assert.Equal(Pass, Make.Report(over).Status);
        Expect.Says(Broken, NotesOf(over));
        Assert.DoesNotContain(Broken, NotesOf(under), StringComparison.Ordinal);
    }

    /// <summary>From zero, Zimmerli's line allows less than the repeated strength of 600 MPa at 10⁷ cycles.</summary>
    [Fact]
    public void That_note_goes_by_an_endless_life()
    {
        var ultimate = 0.67 * 2000;
        var most = 2 / ((1 - 379 / ultimate) / 241 + 1 / ultimate) / (Wahl * Shear(1));
        var keys = Make.Reference + " tensile_strength=2000";

        Expect.Says(Broken, NotesOf(keys.With("max_force", 1.001 * most)));
        Assert.DoesNotContain(Broken, NotesOf(keys.With("max_force", 0.999 * most)), StringComparison.Ordinal);
    }

    /// <summary>The stress from zero is 455 MPa at 10⁷ cycles, and a tenth of that more for each decade less.</summary>
    [Theory]
    [InlineData(454.9, null)]
    [InlineData(455.1, 9.9e6)]
    [InlineData(500.4, 1e6)]
    [InlineData(523.25, 3.1e5)]
    [InlineData(545.9, 1e5)]
    [InlineData(546.1, null)]
    public void Cycles_are_predicted_only_inside_the_data(double stress, double? cycles)
    {
        var values = Make.Report(Cycled("material=en-dh", 0, stress)).Values;

        Assert.Equal(cycles, values.TryGetValue("predicted_cycles", out var found) ? found : null);
    }

    [Fact]
    public void The_prediction_is_for_the_hooks_if_they_break_first()
    {
        // The loop takes 51 % at 10⁵ cycles and 47 % at 10⁶, so 49 % is half a decade.
        var keys = Make.Extension + " material=en-dh tensile_strength=1500 initial_tension=0 min_force=0";

        Assert.Equal(3.1e5, ValueOf(keys.With("max_force", 0.49 * 1500 / HookBending), "predicted_cycles"));
    }

    [Theory]
    [InlineData(Make.Extension, Warn)]
    [InlineData(Make.Torsion, Warn)]
    [InlineData(Make.Torsion + " pitch=2", Pass)]
    [InlineData(Make.Reference, Pass)]
    public void Peening_warns_where_it_is_claimed_for_closed_coils(string keys, Status expected)
    {
        Assert.Equal(expected, StatusOf(keys + " shot_peened=true", "peening"));
        Assert.False(Make.Report(keys).Has("peening"));
    }

    [Theory]
    [InlineData(Make.Reference + " min_force=0 max_force=100", true)]
    [InlineData(Make.Torsion + " min_torque=0 max_torque=120 pitch=2", true)]
    [InlineData(Make.Torsion + " min_torque=0 max_torque=120", false)]
    [InlineData(Make.Extension + " initial_tension=10 min_force=10 max_force=62", false)]
    public void Peening_is_suggested_only_for_open_coils(string keys, bool isSuggested)
    {
        var check = Make.Report(keys).Check("fatigue");

        Assert.Equal((Fail, Pass), (check.Status, StatusOf(keys + " shot_peened=true", "fatigue")));
        Assert.Equal(isSuggested, check.Message.Contains("shot-peen", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("stainless-302", "1e5", 0.50)]
    [InlineData("stainless-302", "1e6", 0.45)]
    [InlineData("en-1.4310", "infinite", 0.40)]
    [InlineData("phosphor-bronze", "infinite", 0.40)]
    [InlineData("music-wire", "infinite", 0.45)]
    public void Hooks_of_stainless_and_non_ferrous_wire_take_less(string material, string life, double share)
    {
        var keys = $"{Make.Extension} material={material} life={life} tensile_strength=1500 min_force=0 max_force=30";

        Expect.Near(share * 1500 / (30 * HookBending), ValueOf(keys, "hook_fatigue_factor"), 1e-9);
    }

    [Theory]
    [InlineData("hard-drawn")]
    [InlineData("stainless-302")]
    public void Loads_that_are_both_too_high_are_lowered_to_a_pair_that_passes(string material)
    {
        var keys = $"{Make.Reference} free_length=60 material={material} shot_peened=true set_removed=true";

        var message = Make.Report($"{keys} min_force=150 max_force=175").Check("fatigue").Message;

        var pair = Regex.Match(message, "lower the loads to ([0-9.]+) N and ([0-9.]+) N").Groups;
        var (min, max) = (Make.Number(pair[1].Value), Make.Number(pair[2].Value));
        Expect.Near(150.0 / 175, min / max, 0.005);
        Assert.Equal(Pass, StatusOf(keys.With("min_force", min).With("max_force", max), "fatigue"));
    }

    /// <summary>The diagram of hot-coiled bar ends at two million cycles.</summary>
    [Fact]
    public void No_life_is_predicted_past_the_end_of_the_data()
    {
        const string Keys =
            "material=en-51crv4 wire_diameter=25 mean_diameter=150 active_coils=6 min_force=5000 shot_peened=true";

        Assert.False(Make.Report($"{Keys} max_force=18800").Values.ContainsKey("predicted_cycles"));
        Assert.InRange(ValueOf($"{Keys} max_force=21000", "predicted_cycles"), 1e5, 2e6);
    }

    [Fact]
    public void A_spring_that_outlasts_the_data_but_fails_an_endless_life_is_said_to()
    {
        var flags = Make.Flags($"{Make.Reference} min_force=10 max_force=100 fatigue_safety=1");

        Expect.Says("over 10,000,000 cycles, but not for ever|it will break", Run.Of(["check", .. flags]).Out);
    }
}
