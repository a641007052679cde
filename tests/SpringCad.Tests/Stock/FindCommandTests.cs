using SpringCad.Tests.Support;

namespace SpringCad.Tests.Stock;

public sealed class FindCommandTests : IDisposable
{
    private const string Size = "size=1x10x40";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("min_force=20 max_force=80 stroke=15 max_outer_diameter=22 rod_diameter=12")]
    [InlineData("units=inch size=0.04x0.38x1.5 working_length=1.2")]
    [InlineData("type=extension max_force=20 rate=0.6")]
    [InlineData("type=torsion min_torque=60 max_torque=120 stroke=30 hand=left")]
    public void The_saved_spring_checks_the_same_and_builds(string keys)
    {
        var saved = scratch.PathOf("best.toml");

        var best = Find.Json(Find.Sample, keys, "--save", saved)["candidates"]![0]!;

        var built = Run.Of("build", saved, "--format", "step", "-o", scratch.Folder, "--json");
        Assert.Equal((0, (string)best["status"]!), (built.Exit, (string)built.Json["status"]!));
        Assert.Contains($"{best["name"]}.step", scratch.Files);
        Expect.Each(best["values"]!.AsObject(), figure =>
            Expect.Near((double)figure.Value!, built.Json.Value(figure.Key), 1e-8, figure.Key)
        );
    }

    [Fact]
    public void A_saved_extension_spring_keeps_the_coils_that_its_rounded_rate_gave_in_the_table()
    {
        var table = scratch.Write("a.csv", "Part,d,OD,rate,L0,F0\nE,1,10,0.6,40,3");
        var saved = scratch.PathOf("best.toml");

        Find.In(table, "type=extension " + Size, "--save", saved);

        var coils = Run.Of("check", table, "--json").Json.Value("body_coils");
        Assert.Equal((23, 23), (coils, Run.Of("check", saved, "--json").Json.Value("body_coils")));
    }

    [Fact]
    public void Inch_and_metric_tables_mix_and_a_column_applies_where_its_header_is()
    {
        var metric = scratch.Write("metric.csv", "Part,Strand,OD,L0,Nt\nM,1,10,40,10");
        var inch = scratch.Write("inch.csv", "Part,Wire (in),OD (in),Length (in),Total coils\nI,0.041,3/8,1.5,12");

        var answer = Find.Json(metric, Size, "--in", inch, "--in", metric, "--column", "wire_diameter=Strand");

        Assert.Equal(["M", "I"], answer.Names());
        Assert.Equal(inch, (string)answer.Named("I")["table"]!);
        Expect.Near(38.1, answer.Named("I").Value("free_length"), 1e-9);
    }

    [Fact]
    public void A_match_is_named_by_its_part_number_where_it_has_a_name_too()
    {
        var table = scratch.Write("a.csv", "Name,Part number,d,OD,L0,Nt\nSmall spring,A-1,1,10,40,10");

        Assert.Equal(["A-1"], Find.Json(table, Size).Names());
    }

    [Fact]
    public void What_was_assumed_of_a_match_is_on_the_page()
    {
        var table = scratch.Write("a.csv", "Part,d,OD,L0,Nt\nA,1,10,40,10");

        Expect.Says("Its table has no material|fatigue is not checked", Find.In(table, Size + " max_force=10").Out);
    }

    [Fact]
    public void Only_every_row_says_what_a_tables_bare_numbers_mean()
    {
        var table = scratch.Write("a.csv", "Part,d,OD,L0,Nt\nI,0.041,0.375,1.5,12");
        const string Keys = "units=inch size=0.04x0.38x1.5";

        Assert.Empty(Find.Json(table, Keys).Names());
        Assert.Equal(["I"], Find.Json(table, Keys, "--every-row", "units=inch").Names());
    }

    [Fact]
    public void Rows_that_cannot_be_read_are_counted_and_named()
    {
        var bad = string.Concat(Enumerable.Range(1, 6).Select(i => $"bad{i},x,10,40,10\n"));
        var table = scratch.Write("a.csv", $"Part,d,OD,L0,Nt\ngood,1,10,40,10\nendless,1,10,,10\n{bad}");

        var (run, all) = (Find.In(table, Size), Find.In(table, Size, "--all", "--json"));

        Assert.Equal((0, 0), (run.Exit, all.Exit));
        Expect.Says("7 rows could not be read", run.Out);
        Expect.Says("a.csv, row 3: endless: free_length is missing|row 4: bad1: wire_diameter = x|2 more", run.Error);
        Expect.Says("row 9: bad6", all.Error);
        Assert.Equal([3, 4, 5, 6, 7, 8, 9], all.Json["unread"]!.AsArray().Select(row => (int)row!["row"]!));
    }

    [Fact]
    public void A_row_whose_wire_cannot_be_laid_out_is_never_a_match()
    {
        var table = scratch.Write("a.csv", "Part,d,OD,L0,Nt,grind_angle\ngood,1,10,40,10,270\nbad,1,10,40,10,359");

        var answer = Find.Json(table, Size);

        Assert.Equal(["good"], answer.Names());
        Expect.Says("grind the tip", (string)answer.Named("bad", "unread")["message"]!);
    }

    [Fact]
    public void The_terminal_lists_the_first_few_and_the_json_every_match()
    {
        const string Keys = "max_outer_diameter=50";

        var (run, all) = (Find.In(Find.Sample, Keys), Find.In(Find.Sample, Keys, "--all"));

        var rows = File.ReadLines(Find.Sample).Count(line => line.Contains("Compression", StringComparison.Ordinal));
        Assert.Equal(rows, Find.Json(Find.Sample, Keys).Names().Length);
        Expect.Says($"For all {rows} matches, add --all", run.Out);
        Expect.Says(string.Join('|', Find.Json(Find.Sample, Keys).Names()), all.Out);
    }

    [Theory]
    [InlineData("wire_diameter=1 outer_diameter=10 free_length=40 total_coils=10", "DEMO-C10: Compression spring")]
    [InlineData("min_force=20 max_force=80 stroke=15", "at 20 N|at 80 N|Differs")]
    [InlineData("type=torsion min_torque=60 max_torque=120 stroke=30", "Angle|at 120 N·mm|left hand")]
    [InlineData("type=extension max_force=500 rate=3", "Why not|must carry 500 N")]
    public void The_page_fits_the_terminal(string keys, string phrases)
    {
        string[] arguments = ["find", .. Make.Flags(keys), "--in", Find.Sample];

        var page = Run.On(terminal => terminal with { Width = 80 }, arguments).Out;

        Expect.Says(phrases, page);
        Expect.AtMost(80, page.Split('\n').Max(line => line.Length), $"columns of\n{page}");
    }

    [Theory]
    [InlineData("1x10x40", "--in stock.csv")]
    [InlineData("1x10x40 --in missing.csv", "missing.csv: there is no such file")]
    [InlineData("1x10x40 --in VALVE", "this is not a table")]
    [InlineData("TABLE", "put --in before it")]
    [InlineData("--units inch --in TABLE", "nothing to look for")]
    [InlineData("1x10x40 --in TABLE --column wire_diameter=Draht", "\"Draht\", which is not a header")]
    [InlineData("1x10x40 --in TABLE --every-row inch", "write KEY=VALUE")]
    [InlineData("1x10x40 --in TABLE --rate-tolerance 150", "--rate-tolerance = 150|from 0 % to 100 %")]
    [InlineData("1x10x40 --in TABLE --material musik", "did you mean \"music-wire\"")]
    [InlineData("1x10x40 --in TABLE --total-coils 10 --stroke 5", "stroke = 5|already give the rate")]
    [InlineData("--in TABLE --stroke 5", "max_force is missing")]
    [InlineData("--in TABLE --min-force 9 --max-force 5", "swap the two points")]
    [InlineData("--in TABLE --installed-length 20 --working-length 30", "wrong order")]
    [InlineData("--in TABLE --rod-diameter 9 --hole-diameter 5", "must be narrower")]
    [InlineData("--in TABLE --arrangement nested --max-force 5", "not for a set")]
    [InlineData("1x10x40 --in BROKEN", "no row describes a spring|row 2|wire_diameter = x")]
    public void Bad_input_exits_2_and_names_the_cause(string line, string phrases)
    {
        var words = line.Split(' ')
            .Select(word =>
                word switch
                {
                    "TABLE" => Find.Sample,
                    "VALVE" => Repository.PathOf("samples/valve-spring.toml"),
                    "BROKEN" => scratch.Write("broken.csv", "Part,d,OD,L0,Nt\nbad,x,10,40,10"),
                    _ => word,
                }
            );

        var run = Run.Of(["find", .. words, "--json"]);

        Assert.Equal((2, ""), (run.Exit, run.Out));
        Expect.Says(phrases, run.Error);
    }

    [Fact]
    public void It_never_saves_over_the_spring_that_it_was_given()
    {
        const string Old = "size = \"1x10x40\"\n";
        var file = scratch.Write("old.toml", Old);

        var run = Run.Of("find", file, "--in", Find.Sample, "--save", file);

        Assert.Equal((2, Old), (run.Exit, File.ReadAllText(file)));
    }

    [Fact]
    public void A_table_of_another_type_says_which()
    {
        var run = Find.In(scratch.Write("a.csv", "Part,d,OD,body coils,L0,F0\nE,1,10,23,40,3"), Size);

        Assert.Equal(1, run.Exit);
        Expect.Says("no compression springs|the type: extension", run.Out);
    }

    [Fact]
    public void Other_commands_accept_the_keys_and_a_makers_tolerance_is_no_column()
    {
        var table = scratch.Write("a.csv", "Part,d,OD,L0,Nt,Rate tolerance\nA,1,10,40,10,0.2 N/mm");

        Assert.Equal(0, Run.Of(["check", .. Make.Flags(Make.Reference + " rate_tolerance=5")]).Exit);
        Assert.Equal(0, Run.Of("check", table).Exit);
    }

    [Fact]
    public void The_library_gives_what_the_command_does_and_can_be_cancelled()
    {
        var stock = StockList.Load([Find.Sample]);
        var wanted = new CompressionSpec
        {
            MinForce = 20,
            MaxForce = 80,
            Stroke = 15,
            RateTolerance = 0.05,
        };

        var result = stock.Find(wanted);

        var run = Find.In(Find.Sample, "min_force=20 max_force=80 stroke=15 rate_tolerance=5", "--json");
        Assert.Equal(run.Out, result.ToJson());
        Assert.Equal(run.Json.Names(), result.Matches.Select(match => match.Spring.Name));
        Expect.Each(result.Matches, match => Expect.Near(4, match.Report.Values["rate"], 0.05));
        Assert.Throws<OperationCanceledException>(() => stock.Find(wanted, new CancellationToken(canceled: true)));
    }
}
