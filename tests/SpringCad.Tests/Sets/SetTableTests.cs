using System.Text.Json.Nodes;
using SpringCad.Tests.Support;

namespace SpringCad.Tests.Sets;

public sealed class SetTableTests : IDisposable
{
    private const string Rows = """
        set,arrangement,name,wire_diameter,mean_diameter,active_coils,free_length,max_force
        A,nested,,3,24,4,40,200
        ,,A-1,2,16,8,45,60
        A,,,2,15,6,40,
        B,series,low,2,15,3,20,50
        B,series,high,2,15,3,20,50

        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Rows_that_share_a_set_check_as_its_file_does()
    {
        var lines = Run.Of("check", scratch.Write("t.csv", Rows), "--json").JsonLines;
        var file = scratch.Write(
            "A.toml",
            MakeSet.Toml("arrangement=nested max_force=200", MakeSet.Outer, MakeSet.Inner)
        );

        Assert.Equal(["A set", "A-1 compression", "B set"], lines.Select(line => $"{line["name"]} {line["type"]}"));
        Assert.True(JsonNode.DeepEquals(Run.Of("check", file, "--json").Json, lines[0]));
    }

    [Fact]
    public void Every_spring_has_files_and_a_summary_row_of_its_own()
    {
        var run = Run.Of(
            "build",
            scratch.Write("t.csv", Rows),
            "-o",
            scratch.Folder,
            "--format",
            "stl",
            "--summary",
            scratch.PathOf("s.csv")
        );

        Expect.Says("2 sets and 1 spring", run.Out);
        Assert.Equal(
            ["A-1-row3.stl", "A-1.stl", "A-2.stl", "B-high.stl", "B-low.stl", "s.csv", "t.csv"],
            scratch.Files
        );
        Assert.Equal(
            ["A", "A-1", "A-2", "A-1", "B", "low", "high"],
            File.ReadLines(scratch.PathOf("s.csv")).Skip(1).Select(line => line.Split(',')[1])
        );
    }

    [Fact]
    public void Rows_that_disagree_on_the_load_are_refused()
    {
        var run = Run.Of("check", scratch.Write("t.csv", Rows.Replace("6,40,", "6,40,70", StringComparison.Ordinal)));

        Assert.Equal(2, run.Exit);
        Expect.Says("row 2: its rows give both max_force = 200 and max_force = 70", run.Error);
    }

    [Theory]
    [InlineData("", "2 springs")]
    [InlineData("--arrangement nested", "1 set:")]
    public void A_table_has_sets_only_with_an_arrangement(string flags, string expected)
    {
        var table = scratch.Write(
            "t.csv",
            "Set,wire_diameter,mean_diameter,active_coils,free_length\n7,3,24,4,40\n7,2,15,6,40\n"
        );

        Expect.Says(expected, Run.Of(["check", table, .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).Out);
    }
}
