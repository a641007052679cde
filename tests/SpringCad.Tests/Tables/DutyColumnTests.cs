using SpringCad.Tests.Stock;
using SpringCad.Tests.Support;

namespace SpringCad.Tests.Tables;

/// <summary>A load, a duty or a material that a table may give is used, or else the user is told.</summary>
public sealed class DutyColumnTests : IDisposable
{
    private const string Unread = "It is judged without";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("Working load (N)", "500", "static")]
    [InlineData("Betriebskraft [N]", "500", "static")]
    [InlineData("Load (N)", "500", "static")]
    [InlineData("Force", "500", "static")]
    [InlineData("Max load (N),Cycles", "100,100000000", "fatigue")]
    [InlineData("Temp (°C)", "300", "temperature")]
    [InlineData("Operating temperature", "300", "temperature")]
    [InlineData("Hole (mm)", "17", "fit")]
    [InlineData("Hülsendurchmesser Dh [mm]", "17", "fit")]
    [InlineData("Rod", "15", "fit")]
    [InlineData("Dorndurchmesser", "15", "fit")]
    public void A_duty_under_a_usual_header_is_judged(string headers, string cells, string check)
    {
        var checks = Check(headers, cells).Json["checks"]!.AsArray();

        Assert.Equal("fail", (string)checks.Single(each => (string)each!["id"]! == check)!["status"]!);
    }

    [Theory]
    [InlineData("Load when shut (N)", "500")]
    [InlineData("Load at 25% (lbs)", "500")]
    [InlineData("F3", "500")]
    [InlineData("Peak (N)", "500")]
    [InlineData("Load", "Heavy")]
    [InlineData("Load (N),L1 (mm)", "20,40")]
    [InlineData("Load (N),Max load (N)", "500,50")]
    [InlineData("Working load (N),Max load (N)", "30,50")]
    [InlineData("Max temp (°C)", "300")]
    [InlineData("Operating temperature", "-40 to 300")]
    [InlineData("Cycles per day", "1000")]
    [InlineData("Life in hours", "1000")]
    [InlineData("Deflection (mm)", "30")]
    [InlineData("Bore", "17")]
    [InlineData("Dh (mm)", "17")]
    public void One_that_stays_unread_is_named_in_the_report(string headers, string cells)
    {
        var header = headers.Split(',')[0];

        Expect.Says($"{Unread} \"{header}\"", Check(headers, cells).Json.Joined("notes"));
        Assert.DoesNotContain(
            Unread,
            Check(headers, cells, "--column", $"none={header}").Out,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("Load tol. (N)", "5")]
    [InlineData("Weight (lbs)", "5")]
    [InlineData("Load at solid (N)", "120")]
    [InlineData("Charge", "4711")]
    [InlineData("Price,Load when shut", "5,")]
    public void Other_columns_and_empty_cells_get_no_such_note(string headers, string cells)
    {
        var run = Check(headers, cells);

        Assert.Equal(0, run.Exit);
        Assert.DoesNotContain(Unread, run.Out, StringComparison.Ordinal);
    }

    [Fact]
    public void A_plain_load_of_a_torsion_spring_is_not_taken_for_a_torque() =>
        Expect.Says(
            $"{Unread} \"Load (N)\"",
            Check("Load (N)", "5", "--type", "torsion", "--column", "none=Free length").Json.Joined("notes")
        );

    [Fact]
    public void A_table_with_no_material_says_what_it_is_read_as()
    {
        Expect.Says("No column gives the material|music wire|--material", Check("Max load", "50").Error);
        Assert.DoesNotContain(
            "music",
            Check("Max load", "50", "--material", "hard-drawn").Error,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Only_a_row_that_says_no_to_stainless_is_said_to_be_music_wire()
    {
        var yes = Check("Stainless?", "yes");

        Assert.DoesNotContain("music", yes.Error + yes.Out, StringComparison.OrdinalIgnoreCase);
        Expect.Says("taken as music-wire", Check("Stainless?", "no").Json.Joined("notes"));
    }

    private Run Check(string headers, string cells, params string[] flags)
    {
        var text = $"Wire (mm),OD (mm),Free length (mm),Total coils,{headers}\n2,18,45,10,{cells}";
        return Run.Of(["check", scratch.Write("a.csv", text), "--json", .. flags]);
    }
}
