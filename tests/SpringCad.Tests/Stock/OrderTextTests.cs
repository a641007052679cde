using SpringCad.Tests.Support;

namespace SpringCad.Tests.Stock;

public class OrderTextTests
{
    private const string Coil = "wire_diameter=2 mean_diameter=16 ";

    [Fact]
    public void It_is_in_the_units_of_the_report() =>
        // G d⁴/(8 D³ n) is 11.5e6 × 0.08⁴ / (8 × 0.64³ × 8) = 28.08 lbf/in.
        Assert.Equal(
            "Compression spring 0.08 x 0.72 x 2 in (wire x OD x free length), 10 total coils, closed and ground ends, "
                + "rate 28.08 lbf/in, left hand, Music wire, ASTM A228",
            Make.Report("units=inch size=0.08x0.72x2 total_coils=10 hand=left").OrderText
        );

    [Theory]
    [InlineData(Coil + "active_coils=8", "spring 2 x 18 mm (wire x OD), 10 total coils")]
    [InlineData("size=0.5x5x50", "free length), closed and ground ends, right hand")]
    [InlineData(Make.Reference + " ends=plain", "8 total coils, open unground ends")]
    [InlineData(Make.Reference + " top_end=squared top_dead_coils=2", "top end closed unground|1 bottom and 2 top")]
    [InlineData(Make.Reference + " ends=pigtail pigtail_inner_diameter=6", "pigtail ends, pigtail ID 6 mm")]
    [InlineData(Make.Reference + " tip_gap=0.2 grind_angle=250", "tip gap 0.2 mm, ground over 250°")]
    [InlineData(Make.Reference + " top_mean_diameter=10", "Conical compression|bottom OD|top OD 12 mm|initial rate")]
    [InlineData(Make.Reference + " middle_mean_diameter=20", "Barrel|middle OD 22 mm, top OD 18 mm")]
    [InlineData(Coil + "zones=3@4,5@7", "Progressive compression|3 at 4 mm then 5 at 7 mm pitch")]
    [InlineData(
        Make.Reference + " shot_peened=true set_removed=true tolerance_grade=1 finish=zinc",
        "ASTM A228, shot-peened, preset, tolerance grade 1, finish zinc"
    )]
    [InlineData(
        "wire_width=4 wire_height=2 wire_corner_radius=0.5 outer_diameter=25 free_length=50 total_coils=9",
        "4 x 2 x 25 x 50 mm (wire radial x wire axial x OD x free length)|rectangular wire, corner radius 0.5 mm"
    )]
    [InlineData(
        Make.Extension + " hook_angle=90 initial_tension=9",
        "1.5 x 13.5 x 52.38 mm (wire x OD x length inside hooks), 15.25 body coils, machine loops at 90°|tension 9 N"
    )]
    [InlineData(
        Make.Extension + " top_end=hook top_hook_length=20 hook_gap=3",
        "bottom machine loop and top open hook|bottom hook length 14 mm, top hook length 20 mm, hook opening 3 mm"
    )]
    [InlineData(Make.Extension + " ends=none", "x 24 mm (wire x OD x free length), 15 body coils, no hooks")]
    [InlineData(
        Make.Torsion + " leg2_length=15 hand=left",
        "x 7.5 mm (wire x OD x body length), 5.25 body coils, close-wound|legs of 25 mm and 15 mm|legs 90°|left hand"
    )]
    [InlineData(Make.Torsion + " legs=radial pitch=2", "pitch 2 mm, radial legs of 25 mm")]
    public void It_names_what_a_maker_must_know(string keys, string phrases) =>
        Expect.Says(phrases, Make.Report(keys).OrderText);

    [Fact]
    public void A_set_orders_each_spring_with_its_own_hand_on_one_line()
    {
        var text = SpringSet.Load(Repository.PathOf("samples/nested-valve-springs.toml")).Verify().OrderText;

        Assert.Matches("^Set of 2 compression springs, nested. Outer: .*right hand.* Inner: .*left hand[^\n]*$", text);
    }

    [Fact]
    public void A_finish_of_several_lines_stays_on_one()
    {
        var spec = new CompressionSpec { Size = "2x18x45", Finish = "Zinc,\r\n  clear" };

        Assert.EndsWith("finish Zinc, clear", Spring.Create(spec).Verify().OrderText, StringComparison.Ordinal);
    }
}
