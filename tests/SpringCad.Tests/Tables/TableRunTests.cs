using SpringCad.Tests.Support;

namespace SpringCad.Tests.Tables;

public sealed class TableRunTests : IDisposable
{
    private const string Header = "name,d,D,n,L0,max_force\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Rows_come_in_order_with_their_own_rates_and_a_bad_one_stops_nothing()
    {
        var rows = Enumerable
            .Range(3, 300)
            .Select(coils => coils == 50 ? "bad,x,16,8,45," : $",2,16,{coils},{5 * coils + 5},");

        var run = Run.Of(
            "check",
            scratch.Write("a.csv", Header + string.Join('\n', rows)),
            "--json",
            "--shear-modulus",
            "80000"
        );

        Assert.Equal((2, 300), (run.Exit, run.JsonLines.Length));
        Expect.Each(run.JsonLines.Index().Where(row => row.Index != 47), row =>
        {
            Assert.Equal($"a-{row.Index + 1}", (string)row.Item["name"]!);
            Expect.Near(80000.0 * 16 / (8 * 4096 * (row.Index + 3)), (double)row.Item["values"]!["rate"]!, 1e-9);
        });
        Assert.Equal(("error", 49), ((string)run.JsonLines[47]["status"]!, (int)run.JsonLines[47]["row"]!));
        Expect.Says("a.csv, row 49: wire_diameter = x|300 springs:|1 error", run.Error);
    }

    [Theory]
    [InlineData(false, 1, 1)]
    [InlineData(true, 0, 2)]
    public void A_failing_row_is_built_only_when_forced(bool force, int exit, int files)
    {
        var table = scratch.Write("a.csv", Header + "good,2,16,8,45,50\nweak,2,16,8,45,119");

        var run = Run.Of([
            "build",
            table,
            "-o",
            scratch.PathOf("out"),
            "--format",
            "step",
            .. force ? ["--force"] : Array.Empty<string>(),
        ]);

        Assert.Equal((exit, files), (run.Exit, scratch.Files.Length - 1));
        Expect.Says("FAIL   weak|fails static|2 springs: 1 pass, 0 warn, 1 fail, 0 error", run.Out);
    }

    [Fact]
    public void Every_row_gets_its_own_files_inside_the_folder()
    {
        string[] names = ["a", "A", "a", "../../b", "/b", "a.centerline", "a-row3"];
        var table = scratch.Write(
            "t.csv",
            Header + string.Concat(names.Select((name, i) => $"{name},2,16,{i + 3},30,\n"))
        );

        var run = Run.Of("build", table, "-o", scratch.PathOf("out"), "--format", "dxf,centerline", "--json");

        string[] listed =
        [
            .. run.JsonLines.SelectMany(report =>
                report["files"]!.AsArray().Select(file => Path.GetFileName((string)file!))
            ),
        ];
        Assert.Equal(3 * names.Length, listed.Distinct(StringComparer.OrdinalIgnoreCase).Count());
        Assert.Equal(listed.Select(file => "out/" + file).Append("t.csv").Order(StringComparer.Ordinal), scratch.Files);
    }

    [Fact]
    public void Neither_a_row_nor_the_summary_replaces_the_table()
    {
        const string Text = Header + "t,2,16,8,45,";
        var table = scratch.Write("t.centerline.csv", Text);
        var other = scratch.Write("u.csv", Text);

        Expect.Says(
            "would replace the input",
            Run.Of("build", table, "-o", scratch.Folder, "--format", "centerline").Error
        );
        Expect.Says("would replace the input", Run.Of("check", other, "--summary", other).Error);
        Assert.Equal([Text, Text], scratch.Files.Select(file => File.ReadAllText(scratch.PathOf(file))));
    }

    [Fact]
    public void The_summary_has_a_row_a_spring_and_keeps_formulas_as_text()
    {
        var table = scratch.Write(
            "a.csv",
            Header + "\"=HYPERLINK(\"\"x\"\",1)\",2,16,8,45,50\n@b,2,16,-8,45,\n-1+2,2,16,8,45,119"
        );

        Run.Of("check", table, "--summary", scratch.PathOf("s.csv"));

        var lines = File.ReadAllLines(scratch.PathOf("s.csv"));
        Assert.StartsWith(
            "2,\"'=HYPERLINK(\"\"x\"\",1)\",compression,music-wire,pass,,,2,16,18,14,8,8,10,,45,20,,4.84008789062,",
            lines[1],
            StringComparison.Ordinal
        );
        Assert.StartsWith("3,'@b,,,error,", lines[2], StringComparison.Ordinal);
        Assert.StartsWith("4,'-1+2,compression,music-wire,fail,static,clash,", lines[3], StringComparison.Ordinal);
        Assert.Equal(4, lines.Length);
    }

    [Fact]
    public void A_folder_that_cannot_be_written_stops_the_run_and_spoils_nothing()
    {
        var table = scratch.Write("a.csv", Header + string.Concat(Enumerable.Repeat(",2,16,8,45,\n", 200)));
        var summary = scratch.Write("s.csv", "earlier");

        var run = Run.Of("build", table, "-o", scratch.Write("out", "a file"), "--summary", summary);

        var errors = run
            .Error.Split('\n')
            .Count(line => line != "" && !line.StartsWith("note:", StringComparison.Ordinal));
        Assert.Equal((3, "earlier", 1), (run.Exit, File.ReadAllText(summary), errors));
        Assert.Equal(["a.csv", "out", "s.csv"], scratch.Files);
    }

    [UnixFact("signal that one process can send to another, and no sh")]
    public void An_interrupted_build_leaves_only_whole_files()
    {
        var table = scratch.Write("a.csv", Header + string.Concat(Enumerable.Repeat(",2,16,8,45,\n", 5000)));
        using var build = Run.Start(
            [],
            scratch.Folder,
            ["build", table, "--format", "stl", "--tolerance", "0.05", "--summary", "s.csv"]
        );
        build.StandardOutput.ReadLine();

        Readers.Measure.Output("sh", "-c", $"kill -TERM {build.Id}");
        build.StandardOutput.ReadToEnd();
        build.WaitForExit();

        var written = scratch.Files.Except(["a.csv"]).ToList();
        Assert.InRange(written.Count, 1, 4999);
        Expect.Each(written, file => Assert.EndsWith(".stl", file, StringComparison.Ordinal));
        Assert.Single(written.Select(file => new FileInfo(scratch.PathOf(file)).Length).Distinct());
    }

    [Fact]
    public void A_terminal_gets_a_progress_bar_that_is_rubbed_out()
    {
        var table = Repository.PathOf("samples/catalogue.csv");

        var shown = Run.On(terminal => terminal with { ShowsProgress = true, IsScreen = true }, "check", table);
        var piped = Run.Of("check", table);

        Expect.Says("█|░| 5/5\r", shown.Error);
        Assert.Equal((0, piped.Out), (shown.Exit, shown.Out));
        Assert.DoesNotContain('\r', piped.Error);
    }

    [Theory]
    [InlineData("design")]
    [InlineData("view", "--screenshot", "a.png")]
    public void A_command_for_one_spring_says_that_it_was_given_a_table(params string[] command) =>
        Expect.Says("this is a table", Run.Of([.. command, Repository.PathOf("samples/catalogue.csv")]).Error);
}
