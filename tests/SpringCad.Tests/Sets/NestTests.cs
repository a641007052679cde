using SpringCad.Tests.Support;
using static SpringCad.Tests.Support.MakeSet;

namespace SpringCad.Tests.Sets;

public class NestTests
{
    private const string Bhandari = "shear_modulus=81370 stress_correction=wahl";

    private static readonly double OuterRate = Rate(3, 24, 4);
    private static readonly double InnerRate = Rate(2, 15, 6);

    /// <summary>These are examples 10.18 and 10.19 of Bhandari's Design of Machine Elements.</summary>
    [Theory]
    [InlineData(2000, "10 80 8 200", "8 64 12 200", 52.527, 1304.35, 695.65, 314.62, 262.18)]
    [InlineData(1000, "6 36 10 115", "5 30 8 100", 24.989, 706.02, 293.98, 375.31, 225.03)]
    public void The_textbook_nests_share_their_load_and_do_not_fit(
        int load,
        string outer,
        string inner,
        double travel,
        double outerForce,
        double innerForce,
        double outerStress,
        double innerStress
    )
    {
        var set = Nested($"{Bhandari} max_force={load}", KeysOf(outer), KeysOf(inner));

        Expect.Near(travel, set.Values["max_deflection"], 1e-4);
        Expect.Near(outerForce, set.Springs[0].Values["max_force"], 1e-4);
        Expect.Near(innerForce, set.Springs[1].Values["max_force"], 1e-4);
        Expect.Near(outerStress, set.Springs[0].Values["max_stress"], 1e-4);
        Expect.Near(innerStress, set.Springs[1].Values["max_stress"], 1e-4);
        Assert.Equal(Status.Fail, set.Check("nest-clearance").Status);

        static string KeysOf(string figures) =>
            string.Join(
                ' ',
                figures
                    .Split(' ')
                    .Zip(["wire_diameter", "mean_diameter", "active_coils", "free_length"], (figure, key) =>
                        $"{key}={figure}"
                    )
            );
    }

    [Theory]
    [InlineData("working_length=28")]
    [InlineData("max_deflection=12")]
    public void A_shorter_spring_makes_a_knee(string point)
    {
        var set = Nested($"shear_modulus=80000 min_deflection=3 {point}", Inner + " free_length=35", Outer);

        Expect.Near(OuterRate, set.Values["rate"], 1e-9);
        Expect.Near(OuterRate + InnerRate, set.Values["final_rate"], 1e-6);
        Expect.Near(5, set.Values["transition_deflection"], 1e-9);
        Expect.Near(12 * OuterRate + 7 * InnerRate, set.Values["max_force"], 1e-9);
        Expect.Near((144 * OuterRate + 49 * InnerRate) / 2, set.Values["energy"], 1e-9);
        Assert.Equal(0, set.Springs[0].Values["min_force"]);
        Expect.Says("spring 1 is loose", string.Concat(set.Notes));
    }

    [Fact]
    public void A_spring_that_is_never_reached_warns()
    {
        var set = Nested("max_deflection=4", Outer, Inner + " free_length=35");

        Assert.Equal(Status.Warn, set.Check("nest-reach").Status);
        Assert.Equal(0, set.Springs[1].Values["max_force"]);
    }

    [Fact]
    public void The_spring_with_the_longest_solid_length_stops_the_nest()
    {
        // With squared and ground ends, the inner spring is solid at 12 × 2 mm, and the outer at 6 × 3 mm.
        var set = Nested("shear_modulus=80000 max_deflection=17", Outer, Inner + " active_coils=10");

        Expect.Near(24, set.Values["solid_length"], 1e-9);
        Expect.Near(16 * (OuterRate + Rate(2, 15, 10)), set.Values["solid_force"], 1e-9);
        Assert.Equal((Status.Fail, Status.Fail), (set.Check("clash").Status, set.Status));
    }

    [Theory]
    [InlineData(-0.01, Status.Fail)]
    [InlineData(0.01, Status.Pass)]
    public void The_clearance_must_hold_at_solid_with_both_tolerances(double spare, Status expected)
    {
        var (inner, outer) = (Make.Report(Inner + " mean_diameter=18").Values, Make.Report(Outer).Values);
        var bore = inner["solid_outer_diameter"] + inner["diameter_tolerance"] + outer["diameter_tolerance"] + spare;
        var wide = FormattableString.Invariant($"{Outer} mean_diameter={bore + 3}");

        Assert.Equal(outer["diameter_tolerance"], Make.Report(wide).Values["diameter_tolerance"]);
        Assert.Equal(expected, Nested("", Inner + " mean_diameter=18", wide).Check("nest-clearance").Status);
    }

    [Theory]
    [InlineData("mean_diameter=30 top_mean_diameter=20", "mean_diameter=20 top_mean_diameter=11", Status.Pass)]
    [InlineData("mean_diameter=30 top_mean_diameter=20", "mean_diameter=11 top_mean_diameter=20", Status.Fail)]
    [InlineData("top_end=pigtail", "", Status.Fail)]
    public void Shapes_are_compared_height_by_height(string outer, string inner, Status expected) =>
        Assert.Equal(expected, Nested("", $"{Outer} {outer}", $"{Inner} {inner}").Check("nest-clearance").Status);

    [Theory]
    [InlineData("", "", Hand.Right, Hand.Left, Status.Pass)]
    [InlineData("hand=left", "", Hand.Left, Hand.Right, Status.Pass)]
    [InlineData("", "hand=right", Hand.Left, Hand.Right, Status.Pass)]
    [InlineData("hand=left", "hand=left", Hand.Left, Hand.Left, Status.Warn)]
    public void Hands_are_chosen_to_differ(string outer, string inner, Hand ofOuter, Hand ofInner, Status expected)
    {
        var set = Nested("", $"{Inner} {inner}", $"{Outer} {outer}");

        Assert.Equal([ofInner, ofOuter], set.Springs.Select(spring => spring.Spring.Winding.Hand));
        Assert.Equal(expected, set.Check("nest-hand").Status);
        Assert.Equal(expected == Status.Pass, set.Notes.Any(note => note.Contains("chosen", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("rod_diameter=12 hole_diameter=29", Status.Pass)]
    [InlineData("rod_diameter=13.5 hole_diameter=29", Status.Fail)]
    [InlineData("rod_diameter=12 hole_diameter=26", Status.Fail)]
    public void The_rod_is_for_the_inner_spring_and_the_hole_for_the_outer(string space, Status expected)
    {
        var set = Nested(space, Inner, Outer);

        Assert.Equal(expected, set.Check("fit").Status);
        Assert.Null(set.Springs[0].Response.Duty.HoleDiameter);
        Assert.Null(set.Springs[1].Response.Duty.RodDiameter);
    }

    [Fact]
    public void A_progressive_spring_adds_its_own_curve()
    {
        const string Progressive = "wire_diameter=2 mean_diameter=15 zones=6@5";
        var set = Nested("max_deflection=14", Outer + " free_length=34", Progressive + " top_mean_diameter=10");

        var alone = Make.Report(Progressive + " top_mean_diameter=10 max_deflection=14").Values["max_force"];
        Expect.Near(alone, set.Springs[1].Values["max_force"], 1e-6);
        Expect.Near(
            alone + Make.Report(Outer + " max_deflection=14").Values["max_force"],
            set.Values["max_force"],
            1e-6
        );
    }

    [Fact]
    public void The_hot_force_is_the_sum_of_those_of_the_springs()
    {
        var set = Nested("temperature=110 max_force=200", Outer, Inner + " material=stainless-302");

        Expect.Near(set.Springs.Sum(spring => spring.Values["hot_max_force"]), set.Values["hot_max_force"], 1e-9);
    }
}
