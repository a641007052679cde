using SpringCad.Mechanics.Simulations;
using SpringCad.Tests.Support;

namespace SpringCad.Tests.Simulations;

/// <summary>Holds the simulation to figures from CalculiX, from papers and from closed forms.</summary>
public class KnownAnswerTests
{
    private const string Cone = "wire_diameter=2 mean_diameter=26 top_mean_diameter=14 active_coils=4 free_length=30";

    private static readonly SimulationSettings Bonded = new() { IsBonded = true };

    /// <summary>The figures are from tests/press, at twelve equal steps. Each curve takes it several minutes.</summary>
    [Theory]
    [InlineData(
        Make.Reference,
        24,
        "9.051 18.08 27.09 36.082 45.057 54.15 63.436 73.192 83.139 93.195 103.38 113.736",
        "0.077 0.157 0.236 0.316 0.397 0.264 0.163 0.76 1.183 1.41 1.36 0.944"
    )]
    [InlineData(
        Cone,
        18,
        "5.915 11.809 17.688 23.846 30.598 37.921 45.556 53.522 62.068 72.778 86.282 103.025",
        "0.309 0.637 0.947 1.226 1.047 0.904 1.617 2.588 3.199 3.193 5.474 5.397"
    )]
    public void A_bonded_spring_follows_its_pressed_solid(string keys, double travel, string forces, string sideForces)
    {
        var curve = Simulate.Wire(keys, Bonded with { Steps = 12, Travel = travel }).Curve;

        Assert.Equal(12, curve.Count);
        foreach (var (point, force, side) in curve.Zip(Numbers(forces), Numbers(sideForces)))
        {
            Expect.Near(force, point.Load, 0.02, $"force at {point.Travel}");
            Expect.Within(side, point.SideForce, 0.02 * force, $"side force at {point.Travel}");
        }
    }

    /// <summary>The forces are for 1 mm, from tests/stiffness with elements of 0.33 of the lesser side.</summary>
    [Theory]
    [InlineData("wire_width=1.5 wire_height=3", 10, 2, 17, 91.21, 5.36)]
    [InlineData("wire_width=1.5 wire_height=3", 10, 2.3, 18, 82.15, 12.60)]
    [InlineData("wire_width=2 wire_height=2", 10, 2, 12, 93.03, 2.91)]
    [InlineData("wire_width=3 wire_height=1.5", 10, 2, 9, 105.75, 0.39)]
    [InlineData("wire_width=3 wire_height=1.5", 12, 2.3, 10, 53.13, 10.46)]
    [InlineData("wire_width=1.5 wire_height=3", 10, 1.75, 16, 101.06, 8.33)]
    [InlineData("wire_width=3 wire_height=1.5 wire_corner_radius=0.6", 12, 2, 9, 54.66, 0.75)]
    [InlineData("wire_width=1 wire_height=3", 10, 2, 17, 31.15, 1.88)]
    [InlineData("wire_width=1.5 wire_height=3 wire_corner_radius=0.5", 10, 2, 17, 86.95, 5.87)]
    public void Bonded_rectangular_wire_starts_with_the_rate_and_the_side_force_of_its_solid(
        string wire,
        double diameter,
        double coils,
        double length,
        double force,
        double sideForce
    )
    {
        const double Travel = 0.02;
        var coil = FormattableString.Invariant($"mean_diameter={diameter} active_coils={coils} free_length={length}");

        var point = Simulate.Wire($"{wire} {coil}", Bonded with { Steps = 1, Travel = Travel }).Curve[0];

        Expect.Near(force, point.Load / Travel, 0.02, "force");
        Expect.Within(sideForce, point.SideForce / Travel, 0.02 * force, "side force");
    }

    /// <summary>The forces are from tests/press. Faces that bore only at their middles would give 2.5 % less.</summary>
    [Theory]
    [InlineData("wire_width=2 wire_height=2 mean_diameter=10 free_length=12", 2.8, 263.4)]
    [InlineData("wire_width=3 wire_height=1.5 mean_diameter=11 free_length=9", 2.2, 173.5)]
    public void Flat_faces_that_meet_at_their_edges_give_the_force_of_the_solid(
        string keys,
        double travel,
        double force
    )
    {
        var curve = Simulate.Wire($"{keys} active_coils=2", Bonded with { Steps = 4, Travel = travel }).Curve;

        Expect.Near(force, curve[^1].Load, 0.01);
    }

    /// <summary>The first is from CalculiX. The plain helices are Yildirim's, and Lee and Thompson's.</summary>
    [Theory]
    [InlineData(Make.Reference, 0.02, "320.8 327.3 327.9 368.7 640.0 669.6")]
    [InlineData(
        "ends=plain wire_diameter=1 mean_diameter=10 active_coils=7.6 free_length=37 "
            + "elastic_modulus=206000 shear_modulus=79231 density=7900",
        0.01,
        "393.5 395.9 462.8 525.5 864.0 876.8"
    )]
    [InlineData(
        "ends=plain wire_diameter=12 mean_diameter=130 active_coils=6 free_length=332 "
            + "elastic_modulus=209000 shear_modulus=81641 density=7800",
        0.01,
        "40.99 45.13 46.95 47.73 81.09 88.98"
    )]
    public void The_lowest_six_frequencies_are_the_known_ones(string keys, double share, string frequencies)
    {
        var modes = Simulate.Wire($"{keys} max_deflection=1", Bonded).Modes;

        Assert.Equal(6, modes.Count);
        Expect.Each(modes.Zip(Numbers(frequencies)), pair => Expect.Near(pair.Second, pair.First.Frequency, share));
    }

    /// <summary>The shares are those of an independent rod. Haringx's column gives 0.274, 0.121 and 0.051.</summary>
    [Theory]
    [InlineData(70, 0.279)]
    [InlineData(100, 0.122)]
    [InlineData(150, 0.051)]
    public void A_clamped_helix_buckles_at_the_known_share_of_its_length(int length, double share)
    {
        var simulation = Simulate.Wire(
            $"ends=plain wire_diameter=1 mean_diameter=10 active_coils=15 free_length={length + 1} "
                + "elastic_modulus=206000 shear_modulus=79231",
            Bonded
        );

        Assert.Equal(Ending.Buckled, simulation.Ending);
        Expect.Near(share * length, simulation.BucklingTravel!.Value, 0.03);
        Expect.AtMost(simulation.BucklingTravel.Value, simulation.Curve[^1].Travel, "last travel that is shown");
    }

    /// <summary>Greenhill's clamped shaft buckles at 2.86 π B / L, and B / L is 2 / (2 + ν) of the rate.</summary>
    [Fact]
    public void A_long_open_torsion_body_buckles_at_Greenhills_angle()
    {
        var simulation = Simulate.Wire(
            $"{Make.Torsion} body_coils=60 pitch=1.8 elastic_modulus=206000 shear_modulus=79231"
        );

        Expect.Near(2.86 * 180 * 2 / 2.3, simulation.BucklingTravel!.Value, 0.03);
    }

    /// <summary>The ends hardly matter here, so the rate is G d⁴ / (8 D³ n), and the stress is Wahl's.</summary>
    [Fact]
    public void A_long_body_has_the_rate_and_the_stress_of_the_formulas()
    {
        var point = Simulate
            .Wire(
                "type=extension ends=none wire_diameter=1 mean_diameter=8 body_coils=40 initial_tension=0 "
                    + "shear_modulus=80000 max_force=5"
            )
            .Curve[^1];

        var wahl = 31.0 / 28 + 0.615 / 8;
        Expect.Near(80000.0 / (8 * 512 * 40), point.Load / point.Travel, 0.01, "rate");
        Expect.Near(wahl * 8 * point.Load * 8 / Math.PI, point.InCoils.VonMises / Math.Sqrt(3), 0.03, "stress");
        Expect.Near(40, point.ActiveCoils, 0.01, "active coils");
    }

    /// <summary>Past its knee, the line of the load goes back to the initial tension at no travel.</summary>
    [Fact]
    public void Initial_tension_lifts_the_whole_curve()
    {
        const string Keys = "type=extension wire_diameter=1 mean_diameter=8 body_coils=40 max_force=16";
        var curve = Simulate.Wire($"{Keys} initial_tension=8").Curve;

        var (middle, last) = (curve[9], curve[^1]);
        var rate = (last.Load - middle.Load) / (last.Travel - middle.Travel);
        Expect.Near(8, last.Load - rate * last.Travel, 0.03, "initial tension");
    }

    /// <summary>The bore falls from 9 mm to the rod's 8.6 mm at 10 × (10 / 9.6 − 1) turns, or 150°.</summary>
    [Fact]
    public void A_torsion_spring_locks_soon_after_it_has_wound_down_on_its_rod()
    {
        const string Keys = "type=torsion wire_diameter=1 mean_diameter=10 body_coils=10 leg_length=15 max_angle=260";

        var onRod = Simulate.Wire($"{Keys} rod_diameter=8.6");

        Assert.Equal(Ending.Solid, onRod.Ending);
        Assert.InRange(onRod.Reached, 150, 230);
        Assert.Equal(Ending.Finished, Simulate.Wire($"{Keys} rod_diameter=8").Ending);
    }

    /// <summary>The body alone gives E d⁴ / (64 D n) a radian. Its legs and its play can only soften it.</summary>
    [Fact]
    public void Axial_legs_wind_a_loose_body_up()
    {
        var simulation = Simulate.Wire(
            "type=torsion legs=axial wire_diameter=1 mean_diameter=10 body_coils=5 leg_length=5 max_angle=40 "
                + "rod_diameter=7.5 elastic_modulus=200000"
        );

        var ofBody = 200000.0 / (64 * 10 * 5) * double.DegreesToRadians(40);
        Assert.InRange(simulation.Curve[^1].Load, ofBody / 2, ofBody);
    }

    [Theory]
    [InlineData(Make.Reference + " max_deflection=22")]
    [InlineData(Cone + " max_deflection=16")]
    [InlineData(Make.Reference + " ends=squared max_deflection=18")]
    [InlineData(Make.Reference + " ends=plain-ground max_deflection=18")]
    [InlineData(Make.Extension)]
    [InlineData(Make.Torsion)]
    [InlineData(Make.Torsion + " rod_diameter=7.5")]
    public void Halving_the_elements_moves_the_load_by_under_half_a_percent(string keys)
    {
        var usual = Simulate.Wire(keys, new SimulationSettings { Steps = 4 });
        var fine = Simulate.Wire(keys, new SimulationSettings { Steps = 4, Refinement = 2 });

        Assert.Equal(2 * usual.Rig.Rod.Elements.Length, fine.Rig.Rod.Elements.Length);
        Assert.Equal([4, 4], (int[])[usual.Curve.Count, fine.Curve.Count]);
        Expect.Each(fine.Curve.Zip(usual.Curve), pair => Expect.Near(pair.First.Load, pair.Second.Load, 0.005));
    }

    private static IEnumerable<double> Numbers(string text) => text.Split(' ').Select(Make.Number);
}
