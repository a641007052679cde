using SpringCad.Geometry.Meshes;
using SpringCad.Geometry.Paths;
using SpringCad.Geometry.Sections;
using SpringCad.Presentation.Summaries;
using SpringCad.Search;
using SpringCad.Tests.Support;
using SpringCad.Types;
using static System.FormattableString;

namespace SpringCad.Tests.Stress;

/// <summary>
/// The coefficients are from a separate solution of the ring sector's equation, and the straight bar's from
/// Saint-Venant's series. The rate is G b² h² / (ε n D³), and the stress is ψ F D / (b h)^1.5.
/// </summary>
public class RectangularWireTests
{
    private const string Square = "wire_width=4 wire_height=4 mean_diameter=24 active_coils=6 shear_modulus=78500";

    private static readonly double[] Indices = [3, 4, 5, 6, 8, 10, 12, 20];

    // csharpier-ignore
    public static TheoryData<double, double[], double[]> Coefficients => new()
    {
        { 1.0 / 4, [11.661, 11.471, 11.374, 11.319, 11.262, 11.236, 11.221, 11.200],
                   [5.004, 4.573, 4.342, 4.197, 4.023, 3.924, 3.859, 3.732] },
        { 1.0 / 3, [9.261, 9.137, 9.073, 9.036, 8.999, 8.981, 8.971, 8.956],
                   [4.560, 4.173, 3.964, 3.832, 3.674, 3.583, 3.524, 3.408] },
        { 1.0 / 2, [6.993, 6.947, 6.922, 6.906, 6.891, 6.883, 6.879, 6.872],
                   [4.072, 3.724, 3.534, 3.414, 3.271, 3.188, 3.134, 3.028] },
        { 2.0 / 3, [6.014, 6.022, 6.022, 6.022, 6.021, 6.020, 6.019, 6.019],
                   [3.805, 3.470, 3.287, 3.171, 3.033, 2.953, 2.900, 2.798] },
        { 1, [5.385, 5.476, 5.517, 5.539, 5.560, 5.570, 5.575, 5.583],
             [3.562, 3.227, 3.042, 2.926, 2.786, 2.705, 2.652, 2.550] },
        { 1.5, [5.559, 5.759, 5.852, 5.903, 5.953, 5.976, 5.989, 6.008],
               [3.532, 3.171, 2.972, 2.846, 2.694, 2.662, 2.659, 2.654] },
        { 2, [6.161, 6.467, 6.611, 6.689, 6.768, 6.804, 6.824, 6.853],
             [3.660, 3.268, 3.050, 2.945, 2.917, 2.903, 2.895, 2.883] },
        { 3, [7.745, 8.261, 8.506, 8.640, 8.774, 8.837, 8.871, 8.920],
             [4.053, 3.599, 3.507, 3.448, 3.377, 3.338, 3.313, 3.271] },
        { 4, [9.490, 10.216, 10.560, 10.750, 10.940, 11.029, 11.077, 11.148],
             [4.469, 4.152, 4.014, 3.922, 3.809, 3.743, 3.701, 3.623] },
    };

    [Theory]
    [MemberData(nameof(Coefficients))]
    public void The_rate_and_the_stress_have_the_exact_coefficients(double ratio, double[] ofRate, double[] ofStress)
    {
        foreach (var (i, index) in Indices.Index())
        {
            var (b, h, mean) = (2 * ratio, 2.0, 2 * ratio * index);
            var values = Make.Report(
                Invariant($"wire_width={b} wire_height={h} mean_diameter={mean} active_coils=5 max_force=10")
            ).Values;

            var rateAtOne = values["shear_modulus"] * b * b * h * h / (5 * Math.Pow(mean, 3));
            Expect.Near(ofRate[i], rateAtOne / values["rate"], 0.001, $"ε at {index}");
            Expect.Near(ofStress[i], values["max_stress"] * Math.Pow(b * h, 1.5) / (10 * mean), 0.003, $"ψ at {index}");
        }
    }

    [Theory]
    [InlineData("", 43.744, 548.6)]
    [InlineData("wire_width=2 mean_diameter=20", 15.207, 1408.9)]
    [InlineData("wire_height=2 mean_diameter=20", 15.833, 1347.9)]
    [InlineData("wire_width=5.4 wire_height=2.7 mean_diameter=19", 63.843, 584.3)]
    [InlineData("wire_width=6 wire_height=2 mean_diameter=30", 8.204, 1265.6)]
    [InlineData("wire_width=6 wire_height=2 mean_diameter=30 material=en-vdsicr", 8.204, 1265.6)]
    public void Worked_springs_come_out(string keys, double rate, double stress)
    {
        var values = Make.Report($"{Square} max_force=500 {keys}").Values;

        Expect.Near(rate, values["rate"], 0.001, "rate");
        Expect.Near(stress, values["max_stress"], 0.003, "stress");
    }

    [Fact]
    public void The_square_wire_example_of_Khurmi_is_within_one_per_cent() =>
        Expect.Near(
            32.36,
            Make.Response("wire_width=18 wire_height=18 mean_diameter=108 active_coils=37 shear_modulus=80000").Rate,
            0.01
        );

    [Theory]
    [InlineData(1, 0.1406, 0.208)]
    [InlineData(2, 0.2287, 0.246)]
    [InlineData(5, 0.2913, 0.2915)]
    [InlineData(10, 0.3123, 0.3123)]
    public void A_straight_bar_has_the_torsion_of_Saint_Venant(double ratio, double ofStiffness, double ofStress)
    {
        Expect.Each<RectangularSection>([new(ratio, 1, 0), new(1, ratio, 0)], section =>
        {
            Expect.Near(ofStiffness * ratio, section.TorsionConstant(tightness: 0), 0.001, "torsion constant");
            Expect.Near(1 / (ofStress * ratio), section.TorsionStress(1), 0.003, "stress");
        });
    }

    /// <summary>These are Göhner's series for a ring of round wire.</summary>
    [Theory]
    [InlineData(4)]
    [InlineData(10)]
    public void A_fully_rounded_square_is_round_wire(double index)
    {
        var (rounded, round) = (new RectangularSection(2, 2, 1), new RoundSection(2));

        Expect.Near(round.Area, rounded.Area, 1e-12);
        Expect.Near(round.WidthInertia, rounded.WidthInertia, 1e-12);
        Expect.Near(round.TorsionStress(1), rounded.TorsionStress(1), 0.003);
        Expect.Near(
            1 + 3 / (16 * (index * index - 1)),
            rounded.RingRate(1, 2 * index) / round.RingRate(1, 2 * index),
            0.001
        );
        Expect.Near(
            1 + 1.25 / index + 0.875 / (index * index) + 1 / Math.Pow(index, 3),
            rounded.CurvatureFactor(index),
            0.004
        );
    }

    [Fact]
    public void Rounding_the_corners_only_ever_lowers_the_rate()
    {
        double[] radii = [0, 0.2, 0.5, 1, 1.5, 1.99, 2];
        var rates = Array.ConvertAll(radii, r => Make.Response(Invariant($"{Square} wire_corner_radius={r}")).Rate);

        Assert.Equal(rates.OrderDescending(), rates);
        Expect.Near(
            rates[0],
            Make.Response($"{Square} wire_corner_radius=0.04").Rate,
            1e-4,
            "a corner that is all but sharp"
        );
    }

    [Fact]
    public void A_torsion_spring_bends_as_a_curved_bar()
    {
        var values = Make.Report(
            "type=torsion wire_width=3 wire_height=2 mean_diameter=12 body_coils=5 leg_length=20 max_torque=1000"
        ).Values;

        var perRadian = values["elastic_modulus"] * 2 * 27 / (12 * Math.PI * 12 * values["active_coils"]);
        Expect.Near(double.DegreesToRadians(perRadian), values["rate"], 1e-9, "rate");
        Expect.Near(1.2 * 6 * 1000 / (2 * 9), values["max_stress"], 1e-9, "stress");
    }

    [Theory]
    [InlineData("", 8 * 4 * 6.5 / 6)]
    [InlineData("wire_corner_radius=1", 8 * 4 * (1 + 1.0 / 24))]
    [InlineData("wire_preshaped=true", 8 * 4)]
    [InlineData("material=pla shear_modulus=1200", 8 * 4)]
    public void The_solid_length_allows_for_the_inner_edge_of_coiled_wire(string keys, double solid)
    {
        Expect.Near(solid, Make.Report($"{Square} {keys}").Values["solid_length"], 1e-9);

        var counted = Square.Replace("active_coils=6", Invariant($"solid_length={solid}"), StringComparison.Ordinal);
        Expect.Near(6, Make.Model($"{counted} {keys}").ActiveCoils, 1e-9, "coils from that length");
    }

    [Fact]
    public void Tall_wire_on_a_small_coil_stacks_higher_because_it_leans()
    {
        var report = Make.Report("wire_width=1 wire_height=5 mean_diameter=3 active_coils=4 wire_preshaped=true");

        Expect.Near(6 * 5 / Math.Cos(Math.Asin(5 / (3 * Math.PI))), report.Values["solid_length"], 1e-9);
    }

    [Fact]
    public void Strength_is_taken_at_the_diameter_of_equal_area_and_the_report_says_so()
    {
        var report = Make.Report(Square);
        var round = Make.Report(Invariant($"wire_diameter={8 / Math.Sqrt(Math.PI)} mean_diameter=24 active_coils=6"));

        Expect.Near(round.Values["tensile_strength"], report.Values["tensile_strength"], 1e-12);
        Assert.Contains(report.Notes, note => note.Contains("equal area, 4.514 mm", StringComparison.Ordinal));
        Assert.DoesNotContain("wire_diameter", report.Values.Keys);
        Assert.Equal((28, 20), (report.Values["outer_diameter"], report.Values["inner_diameter"]));
    }

    /// <summary>The simulation knows nothing of Haringx's column, so it checks what the section does to that.</summary>
    [Theory]
    [InlineData("wire_width=3 wire_height=1")]
    [InlineData("wire_width=1 wire_height=2")]
    public void Its_section_moves_the_buckling_point_as_it_does_in_the_simulation(string wire)
    {
        const string Coils = "mean_diameter=16 active_coils=22 free_length=130 seating=fixed-fixed";
        var round = Simulate.Wire($"wire_diameter=1.6 {Coils}", new() { IsBonded = true });
        var rectangular = Simulate.Wire($"{wire} {Coils}", new() { IsBonded = true });

        var simulated = (rectangular.BucklingTravel / round.BucklingTravel)!.Value;
        var handbook = (rectangular.Handbook.BucklingTravel / round.Handbook.BucklingTravel)!.Value;
        Expect.AtLeast(0.2, Math.Abs(simulated - 1), "change from round wire");
        Expect.Within(simulated, handbook, 0.1, "buckling deflection over that of round wire");
    }

    [Theory]
    [InlineData("wire_width=3 wire_height=1.5", true)]
    [InlineData("wire_width=1.5 wire_height=3", false)]
    public void Only_the_side_force_of_wide_wire_is_called_a_guide(string wire, bool isCalled)
    {
        var flags = Make.Flags($"{wire} mean_diameter=12 active_coils=2 free_length=17 max_deflection=1");

        var report = Run.Of(["simulate", .. flags, "--json"]).Out;

        Assert.Equal(isCalled, report.Contains("its side force is only a guide", StringComparison.Ordinal));
    }

    [Fact]
    public void Its_load_as_made_is_said_to_have_no_standard_tolerance()
    {
        var report = Make.Report($"{Square} free_length=60 max_force=100");

        Assert.Equal("100 N, with no standard tolerance", new Highlights(report).LoadsAsMade?.Text);
    }

    /// <summary>In the middle of a long spring, the rod carries just what a close-coiled ring does.</summary>
    [Theory]
    [InlineData("wire_width=4 wire_height=2")]
    [InlineData("wire_width=2 wire_height=3 wire_corner_radius=0.5")]
    public void The_simulated_wire_has_the_stress_of_the_exact_theory(string wire)
    {
        var simulation = Simulate.Wire($"{wire} mean_diameter=20 active_coils=8.5 pitch=5 max_deflection=4");
        var last = simulation.Curve[^1];

        var overAxis = 1 + last.Eccentricity / 10;
        var ratio = simulation.CoilStress(last) / simulation.Handbook.Body.Corrected(last.Load);
        Assert.InRange(ratio, 0.99, 1.02 * overAxis);
    }

    [Theory]
    [InlineData(Square + " free_length=60 max_deflection=15")]
    [InlineData("type=torsion wire_width=3 wire_height=2 mean_diameter=20 body_coils=4 max_angle=30")]
    public void Its_simulated_shape_is_a_sound_model(string keys)
    {
        var resolved = Make.Spring($"{keys} pose=max").Resolved;
        var path = SimulatedPose.PathOf(resolved.Analyse(new()).Simulation!);
        var mesh = Mesher.Sweep(resolved.PlanMesh(path));

        new MeshFacts(mesh.Vertices, mesh.Indices).AssertSound();
        Sweeps.AssertSoundSolid(path, resolved.Spring.Winding.CoilGap);
    }

    [Fact]
    public void The_gap_between_closed_coils_is_measured_at_their_inner_edge()
    {
        var section = new RectangularSection(4, 2, 0);
        var path = new Helix(Radius: 8, Pitch: 2.5).Between(new WireEnd(0), new WireEnd(0), 3, 0, section);

        var alongAxis = 2.5 - 2 * double.Hypot(1, 2.5 / (Math.Tau * 8));
        Expect.Near(alongAxis, SelfClearance.Of(path, widestGap: 1), 0.003);
        Expect.Near(2.5, section.PitchForGap(8, alongAxis / double.Hypot(1, 2.5 / (Math.Tau * 6))), 1e-9);
    }

    [Fact]
    public void A_die_spring_lies_midway_between_its_rod_and_its_hole() =>
        Assert.Equal(
            18.75,
            Make.Model("wire_width=5.4 wire_height=2.7 hole_diameter=25 rod_diameter=12.5 rate=35").Winding.MeanDiameter
        );

    [Fact]
    public void A_designed_body_fits_its_length_once_coiling_has_thickened_it()
    {
        const string Needs = "type=torsion wire_ratio=0.5 max_torque=500 stroke=90 rod_diameter=10 max_free_length=15";

        Expect.Each(Designer.Design(Make.Values(Needs)), design =>
        {
            var values = design.Analysis.Values;
            Expect.AtMost(15, values["body_length"] * (1 + 0.5 / values["spring_index"]), "length as coiled");
        });
    }

    [Theory]
    [InlineData("wire_diameter=5.4x2.7", "give wire_width (along the radius)")]
    [InlineData("ends=double-closed", "bottom_dead_coils = 2")]
    [InlineData("wire_diameter=3", "for rectangular wire, and wire_diameter")]
    [InlineData("wire_corner_radius=2.1", "or 2 mm for a full round")]
    [InlineData("wire_corner_radius=0.001", "use 0, or from 0.04 mm")]
    [InlineData("wire_height=0.3", "at most 10 times")]
    [InlineData("mean_diameter=7", "at least 8 mm")]
    [InlineData("wire_height=40 mean_diameter=12", "at least 21.23 mm")]
    [InlineData("top_mean_diameter=7", "at least 8 mm")]
    [InlineData("type=extension", "give ends = none")]
    [InlineData("type=extension ends=hook", "hooks cannot be bent from rectangular wire")]
    public void What_cannot_be_made_is_refused_with_the_reason(string keys, string reason) =>
        Assert.Contains(reason, Make.Refusal($"{Square} {keys}"), StringComparison.Ordinal);

    [Theory]
    [InlineData("wire_width=4 mean_diameter=24 active_coils=6", "wire_height is missing")]
    [InlineData("wire_width=4 wire_height=4 mean_diameter=24 free_length=60", "active_coils")]
    [InlineData(
        "type=torsion wire_width=2 wire_height=2 mean_diameter=16 body_coils=4 legs=radial",
        "legs = tangential"
    )]
    public void So_is_what_is_missing_or_bent(string keys, string reason) =>
        Assert.Contains(reason, Make.Refusal(keys), StringComparison.Ordinal);

    [Theory]
    [InlineData("wire_ratio=2", 2)]
    [InlineData("wire_ratio=0.5 wire_corner_radius=0.4 material=any", 0.5)]
    [InlineData("wire_ratio=1 top_mean_diameter=20", 1)]
    [InlineData("wire_width=5 wire_height=2.5", 2)]
    [InlineData("wire_ratio=1.5 type=extension ends=none", 1.5)]
    public void A_design_has_the_ratio_of_sides_and_meets_its_loads(string keys, double ratio)
    {
        var report = Make.Report($"min_force=100 max_force=300 stroke=15 life=static {keys}");

        Assert.NotEqual(Status.Fail, report.Status);
        Expect.Near(ratio, report.Values["wire_width"] / report.Values["wire_height"], 1e-9, "ratio");
        Expect.Near(200 / 15.0, report.Values["rate"], 0.01, "rate");
    }
}
