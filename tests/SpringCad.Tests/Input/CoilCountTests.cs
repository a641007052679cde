using SpringCad.Tests.Support;
using SpringCad.Types.Axial;

namespace SpringCad.Tests.Input;

/// <summary>Springs that come with no coil count. The expected figures are worked by hand from the manual.</summary>
public sealed class CoilCountTests : IDisposable
{
    private const string Coil = "wire_diameter=2 mean_diameter=20";
    private const string Torsion = "type=torsion material=1.4310 wire_diameter=1 inner_diameter=8";
    private const string Extension = "type=extension wire_diameter=1 outer_diameter=10";
    private const string ByPitch = "wire_diameter = 2\nmean_diameter = 20\npitch = 6\nfree_length = 52\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(Coil + " pitch=6 free_length=50 ends=plain", "active_coils=8 pitch=6")]
    [InlineData(Coil + " pitch=6 free_length=54 ends=plain-ground", "active_coils=8 pitch=6")]
    [InlineData(Coil + " pitch=6 free_length=54 ends=squared", "active_coils=8 pitch=6")]
    [InlineData(Coil + " pitch=6 free_length=50 method=en", "active_coils=8 pitch=6")]
    [InlineData(Coil + " solid_length=20 free_length=50", "total_coils=10 solid_length=20")]
    [InlineData(Coil + " solid_length=22 ends=squared", "total_coils=10 solid_length=22")]
    [InlineData(Coil + " free_length=50 max_force=30 working_length=40", "rate=3")]
    [InlineData(Coil + " free_length=50 rated_force=30 rated_deflection=12", "rate=2.5")]
    [InlineData(Torsion + " body_length=12", "body_coils=11")]
    [InlineData(Torsion + " body_length=13 pitch=2", "body_coils=6")]
    [InlineData(Torsion + " body_coils=4 leg_position=0", "body_coils=4 rate=1.4014")]
    [InlineData(Torsion + " body_coils=4 leg_position=90", "body_coils=4.25")]
    [InlineData(Torsion + " body_coils=4.5 leg_position=180", "body_coils=4.5 rate=1.2457")]
    [InlineData(Extension + " ends=none free_length=30", "body_coils=29")]
    [InlineData(Extension + " hook_length=8 free_length=46", "body_coils=29")]
    public void Other_figures_give_the_coils(string keys, string figures)
    {
        var report = Make.Report(keys);

        Expect.Figures(figures, report);
        Assert.DoesNotContain(report.Checks, check => check.Id is "estimated-coils" or "stated-solid");
    }

    [Theory]
    [InlineData(Coil + " pitch=1.5 free_length=50", "pitch = 1.5|centre to centre")]
    [InlineData(Coil + " solid_length=3", "solid_length = 3|active_coils")]
    [InlineData(Coil + " free_length=50 top_mean_diameter=10", "active_coils, total_coils or rate is needed")]
    [InlineData(Extension + " free_length=46", "rate or hook_length is needed")]
    [InlineData(Torsion + " body_coils=4 body_length=9", "body_length = 9|makes it 5 mm")]
    [InlineData(Torsion + " body_coils=4.5 leg_angle=180", "as a leg_position")]
    [InlineData(Torsion + " body_coils=4 leg_angle=0 leg_position=0", "makes it 180°")]
    [InlineData("size=0.5x5", "wire x outer diameter x free length")]
    [InlineData("size=5x50x0.5", "the order is")]
    [InlineData("size=0.5x5x50 wire_diameter=0.6", "size = 0.5x5x50 makes it 0.5")]
    public void What_gives_no_coils_is_refused(string keys, string phrases) => Expect.Says(phrases, Make.Refusal(keys));

    [Theory]
    [InlineData(21, Status.Pass)]
    [InlineData(32, Status.Warn)]
    [InlineData(16, Status.Warn)]
    public void A_solid_length_beside_a_count_is_checked(int stated, Status status)
    {
        var report = Make.Report($"{Coil} total_coils=10 free_length=50 solid_length={stated}");

        Assert.Equal(status, report.Check("stated-solid").Status);
        Expect.Figures("solid_length=20", report);
    }

    [Theory]
    [InlineData("working_length=22", Status.Pass)]
    [InlineData("working_length=21.8", Status.Warn)]
    [InlineData("rated_length=21.8", Status.Pass)]
    public void A_spring_that_works_below_its_stated_solid_length_warns(string point, Status status) =>
        Assert.Equal(
            status,
            Make.Report($"{Coil} total_coils=10 free_length=32 solid_length=21.9 {point}").Check("stated-solid").Status
        );

    [Theory]
    [InlineData("0.5x5x50")]
    [InlineData("0,5 × 5 × 50 mm")]
    [InlineData("0.5*5*50mm")]
    [InlineData("0.5mm 5mm 5cm")]
    [InlineData("Ø0.05 X 0.5 X 5 cm")]
    public void A_shops_size_gets_typical_coils_and_warns(string size)
    {
        var run = Run.Of("check", size, "--json");

        var pitch = 0.245 * Math.Sqrt(3) * 4.5;
        Expect.Near(49 / pitch, (double)run.Json["values"]!["active_coils"]!, 1e-5);
        Expect.Says("estimated-coils|from 0.1855 to 0.355 N/mm|Count the coils", run.Out);
        Assert.Equal("warn", (string?)run.Json["status"]);
    }

    [Fact]
    public void A_size_is_in_the_units_of_the_flags_which_replace_its_lengths()
    {
        var run = Run.Of("check", "0.02x1/4x1", "--units=inch", "--free-length=2", "--total-coils=20", "--json");

        Expect.Near(6.35, (double)run.Json["values"]!["outer_diameter"]!, 1e-6);
        Expect.Near(50.8, (double)run.Json["values"]!["free_length"]!, 1e-6);
        Assert.DoesNotContain("estimated-coils", run.Out, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("0.5x5x50.toml")]
    [InlineData("box.csv")]
    [InlineData("2x springs")]
    public void The_name_of_a_file_is_no_size(string name) => Assert.False(SizeKey.Resembles(name));

    [Theory]
    [InlineData(ExportFormat.Svg, "THE COILS ARE AN ESTIMATE|25.66, estimated")]
    [InlineData(ExportFormat.Html, "estimated-coils|Active coils, estimated")]
    public void Exports_say_that_the_coils_are_estimated(ExportFormat format, string phrases) =>
        Expect.Says(phrases, System.Text.Encoding.UTF8.GetString(Make.Spring("size=0.5x5x50").Bytes(format)));

    [Theory]
    [InlineData("--free-length=64", 10, 64)]
    [InlineData("--pitch=4", 12, 52)]
    [InlineData("--active-coils=9", 9, 52)]
    [InlineData("--size=2x22x40", 6, 40)]
    public void A_flag_keeps_what_still_counts_the_coils(string flag, double coils, double length)
    {
        var values = Run.Of("check", scratch.Write("a.toml", ByPitch), flag, "--json").Json["values"]!;

        Expect.Near(coils, (double)values["active_coils"]!, 1e-6);
        Expect.Near(length, (double)values["free_length"]!, 1e-6);
    }

    [Theory]
    [InlineData(Coil + " pitch=6 free_length=52", "free_length=52:64:12", "active_coils", 10)]
    [InlineData(Coil + " pitch=6 free_length=52", "active_coils=8:12:4", "pitch", 4)]
    [InlineData(Extension + " ends=none free_length=30", "body_coils=29:39:10", "free_length", 40)]
    [InlineData(Torsion + " body_coils=4 leg_position=90", "body_length=6:8:2", "body_coils", 7)]
    public void These_keys_can_be_varied(string keys, string range, string figure, double last)
    {
        var rows = Run.Of(["check", .. Make.Flags(keys), "--vary", range, "--json"]).JsonLines;

        Expect.Near(last, (double)rows[^1]["values"]![figure]!, 1e-6);
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(90, false)]
    [InlineData(180, false)]
    public void A_leg_angle_that_may_be_a_position_gets_a_note(int angle, bool isNoted)
    {
        var run = Run.Of(["check", .. Make.Flags($"{Torsion} body_coils=4 leg_angle={angle}")]);

        Assert.Equal(isNoted, run.Out.Contains("leg_position", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("rate=0.4 free_length=50", "the hook angle and the hook length come from its rounding")]
    [InlineData("rate=0.4", "the hook angle comes from its rounding")]
    [InlineData("rate=0.4 free_length=50 hook_angle=90", "the hook length comes from its rounding")]
    public void A_rounded_rate_that_decides_the_hooks_gets_a_note(string keys, string note) =>
        Expect.Says(note, Run.Of(["check", .. Make.Flags($"{Extension} {keys}"), "--json"]).Out);

    [Fact]
    public void A_table_takes_the_usual_hooks_that_the_rate_allows()
    {
        // A rate of 0.4 allows 30.9 to 39.7 coils, and full loops of 8 mm leave room for 36.
        const string Rows = "type,wire,OD,free length,rate\nextension,1,10,53,0.4\nextension,1,10,53,0.40000\n";

        var run = Run.Of("check", scratch.Write("a.csv", Rows), "--json");

        Expect.Near(36, (double)run.JsonLines[0]["values"]!["body_coils"]!, 1e-6);
        Expect.Says("36 are taken", run.JsonLines[0].ToJsonString());
        Expect.Near(0.4, (double)run.JsonLines[1]["values"]!["rate"]!, 1e-6);
        Assert.DoesNotContain("rounding", run.JsonLines[1].ToJsonString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_flag_over_a_table_keeps_the_pitch_that_counts_the_coils()
    {
        var table = scratch.Write("a.csv", "wire,OD,pitch,free length\n2,22,6,52\n");

        var run = Run.Of("check", table, "--free-length=64", "--json");

        Expect.Near(10, (double)run.JsonLines[0]["values"]!["active_coils"]!, 1e-6);
    }

    [Theory]
    [InlineData("Part,Size,Price\nA,0.5x5x50,1.20\n", "estimated-coils")]
    [InlineData("wire,OD,free length,Colour\n0.5,5,50,red\n", "estimated-coils")]
    [InlineData("wire,OD,free length,Varv\n0.5,5,50,20\n", "Varv|--column total_coils=HEADER")]
    [InlineData("Size,wire,OD,free length,total coils\nM,1,10,30,10\n", "1 pass")]
    public void A_table_is_estimated_only_if_no_column_may_be_the_count(string text, string phrases)
    {
        var run = Run.Of("check", scratch.Write("a.csv", text));

        Expect.Says(phrases, run.Out + run.Error);
    }
}
