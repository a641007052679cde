using SpringCad.Tests.Support;

namespace SpringCad.Tests.Stock;

/// <summary>
/// Searches by requirements. In music wire, 2 mm on a 16 mm mean diameter gives G d⁴/(8 D³) = 38.72 N/mm a coil.
/// </summary>
public sealed class DutySearchTests : IDisposable
{
    private const double OneCoil = 79300 * 16 / (8.0 * 4096);
    private const string Duty = "min_force=20 max_force=60 stroke=10";

    private const string Compression = """
        Part,Material,d,OD,n,L0,Fn
        soft,music wire,2,18,11,60,
        long,music wire,2,18,10,70,
        fits,music wire,2,18,9,50,
        stiff,music wire,2,18,8,50,
        short,music wire,2,18,10,36,
        derated,music wire,2,18,10,50,55
        steel,stainless 302,2,18,8.5,48,
        """;

    private readonly Scratch scratch = new();

    private string Table => scratch.Write("stock.csv", Compression);

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("max_force=30", "stated-solid")]
    [InlineData("working_length=22", "stated-solid")]
    [InlineData("max_force=10 max_solid_length=20", "max_solid_length")]
    public void The_solid_length_that_a_table_states_is_believed_over_that_of_the_coils(string duty, string miss)
    {
        // The coils of both are solid at 14.4 mm, and 30 N takes them to 25.6 mm.
        var table = scratch.Write("a.csv", "Part,d,OD,L0,Nt,Solid length\nshort,1.2,12,44,12,15\nlong,1.2,12,44,12,30");
        var longAlone = scratch.Write("b.csv", "Part,d,OD,L0,Nt,Solid length\nlong,1.2,12,44,12,30");

        Assert.Equal(["short"], Find.Json(table, duty).Names());
        Assert.Equal([miss], Find.Json(longAlone, duty).Named("long", "nearest").MissIds());
    }

    [Theory]
    [InlineData("min_force=20 max_force=80 stroke=15", "must last for ever", " life=100000")]
    [InlineData("max_force=35 installed_length=35 working_length=19", "No min_force is given", " min_force=8")]
    public void What_is_assumed_of_the_duty_is_noted_until_it_is_given(string duty, string note, string given)
    {
        Expect.Says(note, Find.Json(Find.Sample, duty).Joined("notes"));
        Assert.DoesNotContain(note, Find.Json(Find.Sample, duty + given).Joined("notes"));
    }

    [Fact]
    public void A_match_has_the_rate_and_carries_the_loads_at_the_lengths_that_it_shows()
    {
        var answer = Find.Json(Table, Duty + " life=static");

        Assert.Equal(["fits", "long", "steel"], answer.Names().Order());
        var fits = answer.Named("fits");
        Expect.Near(50 - 20 * 9 / OneCoil, fits.Value("installed_length"), 1e-9);
        Expect.Near(50 - 60 * 9 / OneCoil, fits.Value("working_length"), 1e-9);
        var rate = fits["differences"]![0]!;
        Assert.Equal(("rate", 4, 4), ((string)rate["name"]!, (double)rate["wanted"]!, (int)fits["row"]!));
        Expect.Near(OneCoil / 9, (double)rate["value"]!, 1e-9);
    }

    [Theory]
    [InlineData("rate_tolerance=13", "fits long soft steel")]
    [InlineData("rate_tolerance=5%", "long steel")]
    [InlineData("rate_tolerance=0.05", "long steel")]
    [InlineData("max_free_length=50", "fits steel")]
    [InlineData("max_solid_length=21", "steel")]
    [InlineData("free_length=66", "long")]
    [InlineData("material=en-1.4310", "steel")]
    [InlineData("material=en-sh", "fits long")]
    [InlineData("material=any", "fits long steel")]
    [InlineData("temperature=200", "steel")]
    public void Each_requirement_narrows_or_widens_the_matches(string keys, string names) =>
        Assert.Equal(names.Split(' '), Find.Json(Table, $"{Duty} life=static {keys}").Names().Order());

    [Theory]
    [InlineData("mass", "fits")]
    [InlineData("length", "fits")]
    [InlineData("fatigue", "long")]
    public void The_objective_ranks_those_that_warn_alike(string objective, string first)
    {
        var table = scratch.Write("a.csv", "Part,d,OD,n,L0\nlong,2.1,18.9,10,52\nfits,2,18,9,50");

        var answer = Find.Json(table, $"{Duty} life=static objective={objective}");

        Assert.Equal((2, first), (answer.Names().Length, answer.Names()[0]));
    }

    [Fact]
    public void A_spring_that_is_the_size_of_its_space_matches_last_and_with_a_caution()
    {
        var table = scratch.Write("a.csv", "Part,d,OD,n,L0\ntight,2,18,9,50\nclear,2,17,12,55");

        var answer = Find.Json(table, Duty + " life=static max_outer_diameter=18");

        Assert.Equal(["clear", "tight"], answer.Names());
        Expect.Says("its outer diameter can be 18.3 mm", answer.Named("tight").Joined("cautions"));
    }

    [Fact]
    public void With_no_match_it_exits_1_and_gives_the_nearest_and_why_not()
    {
        var table = scratch.Write("a.csv", Compression.Replace("fits,music wire,2,18,9,50,\n", ""));
        var saved = scratch.PathOf("best.toml");

        var run = Find.In(table, Duty + " max_free_length=60 material=music-wire", "--json", "--save", saved);

        Assert.Equal((1, "fail", false), (run.Exit, (string)run.Json["status"]!, File.Exists(saved)));
        Assert.Empty(run.Json.Names());

        // The logarithms of their misses are 0.02, 0.09, 0.10, 0.15 and 0.7.
        Assert.Equal(["soft", "derated", "stiff", "long"], run.Json.Names("nearest")[..4]);
        Assert.Equal(["rate"], run.Json.Named("soft", "nearest").MissIds());
        Assert.Equal(["rated_force"], run.Json.Named("derated", "nearest").MissIds());
        Assert.Equal(["max_free_length"], run.Json.Named("long", "nearest").MissIds());
        Expect.Says(
            "No match in 6|Its rate is 3.52 N/mm, where 3.6 to 4.4 N/mm would do|rated for 55 N, and must carry 60 N",
            Find.In(table, Duty + " max_free_length=60 material=music-wire").Out
        );
    }

    [Fact]
    public void A_failed_check_rules_a_spring_out()
    {
        var table = scratch.Write("a.csv", "Part,d,OD,n,L0\nshort,2,18,10,36");

        var nearest = Find.Json(table, Duty).Named("short", "nearest");

        Assert.Equal(["clash"], nearest.MissIds());
        Expect.Says("Goes solid at 46.46 N", (string)nearest["misses"]![0]!["message"]!);
    }

    [Fact]
    public void Given_lengths_it_must_give_the_loads_there_and_stand_those_that_it_gives()
    {
        // At 35 mm they give 58.1, 135.5 and 64.5 N. The last is rated for the 60 N, but not for that.
        const string Rows = "Part,d,OD,n,L0,Fn\nright,2,18,10,50,\nlong,2,18,10,70,\nover,2,18,9,50,62";
        const string Loads = "min_force=20 installed_length=45 max_force=60 working_length=35 life=static";
        var table = scratch.Write("a.csv", Rows);

        Assert.Equal(["right"], Find.Json(table, Loads).Names());

        var byStroke = Find.Json(table, Duty + " life=static");
        Expect.Says("stroke it carries 63.02 N, which is over its rating", byStroke.Named("over").Joined("cautions"));
    }

    [Fact]
    public void The_keys_never_change_a_row()
    {
        var table = scratch.Write(
            "a.csv",
            "Part,Material,d,OD,n,L0,Ends,temperature,rod_diameter\nplain,1.4310,2,18,9,50,open,500,17"
        );
        const string Keys = "units=inch rate=22 max_force=10 material=stainless-302 shot_peened=true shear_modulus=9e6";

        var answer = Find.Json(table, Keys);

        var row = answer.Named("plain");
        Assert.Equal(
            ("en-1.4310", 2, 9),
            ((string)row["material"]!, row.Value("wire_diameter"), row.Value("total_coils"))
        );
        Assert.Equal(70000, row.Value("shear_modulus"));
        Assert.DoesNotContain("peened", (string)row["order_text"]!, StringComparison.Ordinal);
        Expect.Says("not put on it: shot_peened, shear_modulus", answer.Joined("notes"));
    }

    [Fact]
    public void A_rows_own_loads_still_give_its_coils_and_become_its_rating()
    {
        var table = scratch.Write("a.csv", "Part,d,OD,L0,Max load,max_deflection\nlisted,2,18,50,80,20");

        var row = Find.Json(table, "max_force=60 rate=4").Named("listed");

        Expect.Near(OneCoil / 4, row.Value("active_coils"), 1e-9);
        Assert.Equal((80, 60, 15), (row.Value("rated_force"), row.Value("max_force"), row.Value("max_deflection")));
        Assert.Equal(["rated_force"], Find.Json(table, "max_force=90 rate=4").Named("listed", "nearest").MissIds());
    }

    [Fact]
    public void An_extension_springs_own_tension_sets_its_lengths_and_its_stroke_from_free()
    {
        const string Rows = "Part,d,OD,body coils,L0,F0\nloose,2,18,20,75,10\ntight,2,18,20,75,25\nshut,2,18,20,75,60";
        const double Rate = OneCoil / 20;
        var table = scratch.Write("a.csv", Rows);

        // Over 20 mm from free, 50 N needs 2 N/mm after 10 N of tension, and 1.25 N/mm after 25 N.
        var fromFree = Find.Json(table, "type=extension max_force=50 stroke=20");
        var atRate = Find.Json(table, "type=extension max_force=50 rate=2");

        Assert.Equal(["loose"], fromFree.Names());
        Assert.Equal(["loose", "tight"], atRate.Names().Order());
        Expect.Near(75 + 25 / Rate, atRate.Named("tight").Value("working_length"), 1e-9);
    }

    [Fact]
    public void A_torsion_spring_needs_its_hand_its_angle_and_legs_that_are_long_enough()
    {
        const string Rows = """
            Part,d,OD,body coils,leg length,hand
            right,1.2,11.2,5.25,25,R
            left,1.2,11.2,5.25,25,L
            straight,1.2,11.2,5,25,R
            stubby,1.2,11.2,5.25,15,R
            long,1.2,11.2,5.25,40,R
            """;
        const string Keys = "type=torsion min_torque=40 max_torque=120 stroke=42 hand=right leg_angle=90 leg_length=25";

        var answer = Find.Json(scratch.Write("a.csv", Rows), Keys + " life=static");

        Assert.Equal(["long", "right"], answer.Names().Order());
        var right = answer.Named("right");
        Expect.Near(120 / right.Value("rate"), right.Value("max_angle"), 1e-9);
    }

    [Fact]
    public void A_load_radius_does_not_change_the_coils_that_a_rows_rate_gave()
    {
        var table = scratch.Write(
            "a.csv",
            "Part,Material,d,OD,rate,leg length\na,en-sh,1.2,11.2,2,25\nb,en-sh,1.2,11.2,2,9"
        );
        const string Keys = "type=torsion max_torque=100 rate=2";

        var (asListed, loaded) = (Find.Json(table, Keys), Find.Json(table, Keys + " load_radius=20"));

        Assert.Equal(["a"], loaded.Names());
        Assert.Empty(loaded["unread"]!.AsArray());
        var coils = asListed.Named("a").Value("body_coils");
        Expect.Near(coils, loaded.Named("a").Value("body_coils"), 1e-9);
        Expect.Near(2 * coils / (coils + 40 / (3 * Math.PI * 10)), loaded.Named("a").Value("rate"), 1e-9);
    }
}
