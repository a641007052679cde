using SpringCad.Files.Tables;
using SpringCad.Tests.Support;

namespace SpringCad.Tests.Tables;

/// <summary>What a header's words and unit mean.</summary>
public sealed class HeaderTests : IDisposable
{
    private const string Headings = "Wire (mm),OD (mm),Free length (mm),Total coils";
    private const string Cells = "1,10,30,10";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("d [mm] Drahtdurchmesser", "wire_diameter", "mm")]
    [InlineData("Drahtstärke d in mm", "wire_diameter", "mm")]
    [InlineData("(in) Wire Dia. d", "wire_diameter", "in")]
    [InlineData("Diamètre du fil (mm)", "wire_diameter", "mm")]
    [InlineData("Ø d", "wire_diameter", "")]
    [InlineData("Äußerer Windungsdurchmesser De [cm]", "outer_diameter", "cm")]
    [InlineData("Aeusserer Windungsdurchmesser", "outer_diameter", "")]
    [InlineData("Outside Dia. (O.D.), in.", "outer_diameter", "in")]
    [InlineData("Ø ext. en mm", "outer_diameter", "mm")]
    [InlineData("L0[mm] Laenge der unbelasteten Feder", "free_length", "mm")]
    [InlineData("Free length in cm", "free_length", "cm")]
    [InlineData("Length L1 (in)", "installed_length", "in")]
    [InlineData("Rate / lbs per in", "rate", "lbf/in")]
    [InlineData("Rate ±10% (N/mm)", "rate", "N/mm")]
    [InlineData("Raideur (daN/mm)", "rate", "daN/mm")]
    [InlineData("Sugg. Max. Defl. (in)", "rated_deflection", "in")]
    [InlineData("Max. load Fn (N)", "rated_force", "N")]
    [InlineData("Max load (g)", "max_force", "gf")]
    [InlineData("Max load (in-lbs)", "max_torque", "lbf·in")]
    [InlineData("Order Num", "name", "")]
    [InlineData("Init. Ten. (lb)", "initial_tension", "lbf")]
    [InlineData("if", "active_coils", "")]
    [InlineData("n_active", "active_coils", "")]
    [InlineData("Anzahl der federnden Windungen", "active_coils", "")]
    [InlineData("Gesamtwindungszahl", "total_coils", "")]
    [InlineData("Nb de spires utiles", "active_coils", "")]
    [InlineData("Solid Height (in)", "solid_length", "in")]
    [InlineData("Lc [mm] Blocklänge", "solid_length", "mm")]
    [InlineData("Schenkelstellung [°]", "leg_position", "°")]
    [InlineData("F0[N] Vorspannkraft", "initial_tension", "N")]
    public void A_header_names_its_key_and_unit(string header, string key, string unit) =>
        Assert.Equal(new Column(0, key, unit), Headers.Match(header, 0));

    [Theory]
    [InlineData("OD tol (mm)")]
    [InlineData("OD Tolerance")]
    [InlineData("Detol[mm] Aussendurchmesser")]
    [InlineData("L0 [mm] (+-)")]
    [InlineData("L0 [mm] zulässige Abweichung")]
    [InlineData("Tolérance longueur libre")]
    [InlineData("Rate ±")]
    [InlineData("Rate (%)")]
    [InlineData("OD (max)")]
    [InlineData("Free length max (mm)")]
    [InlineData("De [mm] max")]
    [InlineData("D [mm] kleinster Dorndurchmesser")]
    [InlineData("Hook ID (mm)")]
    [InlineData("Lk [mm] Länge")]
    [InlineData("Wire length (mm)")]
    [InlineData("G (g)")]
    [InlineData("Index")]
    public void A_tolerance_or_another_thing_is_not_taken_for_a_dimension(string header) =>
        Assert.Null(Headers.Match(header, 0));

    [Theory]
    [InlineData("d,OD,Coils\n1,10,10", "\"Coils\" is read as total_coils|total or active")]
    [InlineData("d,D (mm) Outer diameter,n\n1,10,8", "is read as outer_diameter|D is usually mean_diameter")]
    [InlineData("d (mm) Diametro filo,OD,n\n1,10,8", "is read as wire_diameter|only its symbol d")]
    [InlineData("d,Outer diameter A (mm),n\n1,10,8", "is read as outer_diameter|symbol A is not known")]
    [InlineData("d,OD,OD,n\nmm,mm,± mm,\n1,10,0.3,8", "not used: \"OD\"")]
    [InlineData("d,OD,Coils,Total coils\n1,10,8,10", "not used: \"Coils\"")]
    public void A_header_that_leaves_a_doubt_is_read_aloud(string text, string note)
    {
        var run = Check(text);

        Expect.Says(note, run.Error);
        Assert.Equal((9, 8), (Value(run, "mean_diameter"), Value(run, "active_coils")));
    }

    [Theory]
    [InlineData("Load (lbs) at full travel", 44.4822)]
    [InlineData("lbs at full travel", 44.4822)]
    [InlineData("Load in kg when shut", 98.0665)]
    [InlineData("Load at 1.5 in [daN] (static)", 100)]
    [InlineData("Load (static)", 10)]
    public void A_mapped_column_has_the_unit_that_is_anywhere_in_its_header(string header, double newtons)
    {
        var run = Check($"{Headings},{header}\n{Cells},10", "--column", $"max_force={header}");

        Expect.Near(newtons, Value(run, "max_force"), 1e-4);
    }

    [Theory]
    [InlineData("Max load (stone)", false)]
    [InlineData("Max load / poods", false)]
    [InlineData("Max load (mm)", false)]
    [InlineData("Max load (t)", false)]
    [InlineData("Max load in tons", false)]
    [InlineData("Load (poods) when shut", true)]
    [InlineData("Load in tons", true)]
    [InlineData("Load kN/m", true)]
    [InlineData("Load (N x 10)", true)]
    public void What_looks_like_a_unit_but_is_not_one_of_the_key_is_refused(string header, bool isMapped)
    {
        string[] mapping = isMapped ? ["--column", $"max_force={header}"] : [];

        var run = Check($"{Headings},{header}\n{Cells},10", mapping);

        Assert.Equal(2, run.Exit);
        Expect.Says($"\"{header}\" gives max_force|is not a unit of it", run.Error);
    }

    [Fact]
    public void Numbers_under_a_wire_gauge_are_gauges()
    {
        var run = Check("Wire gauge,OD,n,Material\n12,20,8,oil-tempered");

        Expect.Says("taken as gauges", run.Error);
        Expect.Near(0.1055 * 25.4, Value(run, "wire_diameter"), 1e-6);
    }

    [Fact]
    public void An_unknown_unit_in_a_row_of_units_is_refused() =>
        Expect.Says("\"ells\" is not a unit", Check("d,OD,n\nmm,ells,\n1,10,8").Error);

    [Theory]
    [InlineData("2.4,11", 10.6757)]
    [InlineData("0.5,2", 2.2241)]
    [InlineData("0.03,0.1", 0.1334)]
    [InlineData("2,10.5", 10.5)]
    public void Twin_columns_agree_as_far_as_their_digits_go_and_the_finer_is_used(string loads, double newtons)
    {
        var run = Check($"{Headings},Max load (lbf),Max load (N)\n{Cells},{loads}");

        Expect.Near(newtons, Value(run, "max_force"), 1e-3);
    }

    [Theory]
    [InlineData("1.0,3.5")]
    [InlineData("2.4,12")]
    public void Twin_columns_that_rounding_does_not_explain_are_refused(string loads) =>
        Expect.Says("make them agree", Check($"{Headings},Max load (lbf),Max load (N)\n{Cells},{loads}").Error);

    private static double Value(Run run, string name) => (double)run.Json["values"]![name]!;

    private Run Check(string text, params string[] flags) =>
        Run.Of(["check", scratch.Write("a.csv", text), "--json", .. flags]);
}
