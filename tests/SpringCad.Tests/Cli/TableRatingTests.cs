using System.Globalization;
using SpringCad.Tests.Support;

namespace SpringCad.Tests.Cli;

/// <summary>A catalogue's ratings in a table, and the columns that the summary has for them.</summary>
public sealed class TableRatingTests : IDisposable
{
    /// <summary>G d⁴ / (8 D³ n) for the compression spring of these tables.</summary>
    private const double Rate = 79300.0 * 16 / (8 * 4096 * 8);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("Fn (N)", "118", 118)]
    [InlineData("Rated load", "118", 118)]
    [InlineData("Sugg. Max. Load (lbs.)", "26", 26 * 4.4482216)]
    [InlineData("Sugg. Max. Defl. (in)", "0.95", 0.95 * 25.4 * Rate)]
    [InlineData("sn [mm]", "24", 24 * Rate)]
    [InlineData("Ln", "21", 24 * Rate)]
    public void A_rating_is_not_judged_as_a_working_load(string header, string cell, double force)
    {
        var run = Check($"d,D,n,L0,{header}\n2,16,8,45,{cell}", "--json");

        Assert.Equal((0, "pass"), (run.Exit, (string)run.Json["status"]!));
        Expect.Near(force, (double)run.Json["values"]!["rated_force"]!, 1e-6);
    }

    [Fact]
    public void A_plain_max_load_is_the_working_load_even_beside_a_rating()
    {
        var run = Check("d,D,n,L0,Max load,Fn\n2,16,8,45,118,120", "--json");

        var values = run.Json["values"]!;
        Assert.Equal((1, 118, 120), (run.Exit, (double)values["max_force"]!, (double)values["rated_force"]!));
    }

    [Theory]
    [InlineData("Mn (Nmm)", "800", 800)]
    [InlineData("Rated load", "800", 800)]
    [InlineData("Rated load", "0.8 N*m", 800)]
    [InlineData("Rated load (N·mm)", "800", 800)]
    [InlineData("Sugg. Max. Load (in-lbs)", "7", 7 * 4.4482216 * 25.4)]
    public void A_torsion_spring_s_rated_load_is_a_torque(string header, string cell, double torque)
    {
        var run = Check($"type,d,D,body_coils,{header}\ntorsion,2,16,6,{cell}", "--json");

        Expect.Near(torque, (double)run.Json["values"]!["rated_torque"]!, 1e-6);
    }

    [Theory]
    [InlineData("Sugg. Max. Defl.")]
    [InlineData("Sugg. Max. Defl. (deg)")]
    public void A_torsion_spring_s_rated_deflection_is_an_angle(string header)
    {
        var values = Check($"type,d,D,body_coils,{header}\ntorsion,2,16,6,90", "--json").Json["values"]!;

        Expect.Near(90 * (double)values["rate"]!, (double)values["rated_torque"]!, 1e-9);
    }

    [Theory]
    [InlineData("Fn")]
    [InlineData("Rated load (N)")]
    public void A_force_on_a_leg_is_never_read_as_a_torque(string header)
    {
        var run = Check($"d,D,body_coils,{header}\n2,16,6,40", "--type", "torsion", "--json");

        Assert.Null(run.Json["values"]!["rated_torque"]);
        Expect.Says("is not used: a torsion spring is rated by", run.Json["notes"]!.ToJsonString());
    }

    [Fact]
    public void The_summary_has_the_new_figures_after_the_message()
    {
        var path = scratch.PathOf("summary.csv");

        var run = Check("d,D,n,L0,Fn,temperature,set_removed\n2,16,8,45,100,60,yes", "--summary", path);

        var lines = File.ReadAllLines(path);
        var rows = Array.ConvertAll(lines, line => line.Split(',', count: lines[0].Split(',').Length));
        var cells = rows[0].Zip(rows[1]).ToDictionary();
        Assert.Equal(["mass", "files", "message", "allowable_force"], rows[0][35..39]);
        Assert.Equal((rows[0].Length, "100", "yes"), (rows[1].Length, cells["rated_force"], cells["presetting"]));
        Assert.Matches("^\"Compression spring 2 x 18 x 45 mm [^\"]*, preset\"$", cells["order_text"]);
        Expect.Near(25 * Rate, double.Parse(cells["allowable_force"], CultureInfo.InvariantCulture), 1e-9);
        Expect.Near(99, double.Parse(cells["hot_max_force"], CultureInfo.InvariantCulture), 1e-9);
        Expect.Says("takes 121 N", run.Out);
    }

    [Fact]
    public void A_table_refuses_details()
    {
        var run = Check("d,D,n,L0\n2,16,8,45", "--details");

        Assert.Equal(2, run.Exit);
        Expect.Says("--details is for one spring", run.Error);
    }

    private Run Check(string table, params string[] flags) =>
        Run.Of(["check", scratch.Write("a.csv", table), .. flags]);
}
