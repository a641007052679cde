using SpringCad.Files.Output;
using SpringCad.Tests.Support;

namespace SpringCad.Tests.Cli;

public sealed class BuildTests : IDisposable
{
    private readonly Scratch scratch = new();

    public static TheoryData<string> Samples =>
        [
            .. Directory
                .GetFiles(Repository.PathOf("samples"))
                .Where(file => Path.GetExtension(file) != ".csv")
                .Select(file => Path.GetFileName(file)),
        ];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Samples))]
    public void Every_sample_passes_and_builds(string sample)
    {
        var run = Run.Of("build", Repository.PathOf("samples/" + sample), "-o", scratch.Folder, "--json");

        var stem = Path.GetFileNameWithoutExtension(sample);
        Assert.Equal(
            (
                0,
                stem is "printed-spring" or "battery-spring" or "fork-spring" or "die-spring" or "printed-square-spring"
                    ? "warn"
                    : "pass"
            ),
            (run.Exit, (string?)run.Json["status"])
        );
        var parts = run.Json["springs"]?.AsArray().Select(spring => $"{stem}-{spring!["name"]}") ?? [stem];
        string[] expected =
        [
            .. parts.SelectMany(part => new[] { part + ".dxf", part + ".stl" }),
            stem + ".html",
            stem + ".step",
        ];
        Assert.Equal(expected.Order(StringComparer.Ordinal), scratch.Files);
        Assert.Equal(
            scratch.Files.Select(scratch.PathOf),
            run.Json["files"]!.AsArray().Select(file => (string?)file).Order(StringComparer.Ordinal)
        );
    }

    [Fact]
    public void A_failing_spring_is_written_only_when_forced()
    {
        var refused = Build("max_force=118");
        Assert.Equal(1, refused.Exit);
        Assert.Empty(Directory.GetFileSystemEntries(scratch.Folder));
        Expect.Says("FAIL|--force", refused.Out);

        var forced = Build("max_force=118", "--force", "--json", "--format", "all");
        Assert.Equal((0, "fail"), (forced.Exit, (string?)forced.Json["status"]));
        Expect.Says("FAIL|Forced", File.ReadAllText(scratch.PathOf("out/spring.dxf")));
        Expect.Says("not fit for its duty|forced", File.ReadAllText(scratch.PathOf("out/spring.html")));
        Assert.Equal(
            "3mf centerline.csv centerline.dxf dxf glb html json pdf step stl svg"
                .Split(' ')
                .Select(end => "out/spring." + end),
            scratch.Files
        );
    }

    [Theory]
    [InlineData("../../up", "_.._up")]
    [InlineData("a\\b:c", "a_b_c")]
    [InlineData("..", "spring")]
    [InlineData("nul", "_nul")]
    [InlineData("Feder-ü-1.5", "Feder-ü-1.5")]
    public void A_name_stays_inside_the_folder(string name, string stem)
    {
        Assert.Equal(name, (string?)Build("name=" + name, "--format", "step", "--json").Json["name"]);
        Assert.Equal([$"out/{stem}.step"], scratch.Files);
    }

    [LinkFact]
    public void An_output_never_replaces_the_input()
    {
        var original = File.ReadAllText(Repository.PathOf("samples/plunger-spring-en.json"));
        var input = scratch.Write("a.json", original);
        Directory.CreateSymbolicLink(scratch.PathOf("link"), scratch.Folder);

        Assert.Equal(2, Run.Of("build", input, "-o", scratch.PathOf("link"), "--format", "json").Exit);
        Assert.Equal(original, File.ReadAllText(input));
    }

    [Fact]
    public void When_one_file_cannot_be_written_none_is_and_the_old_ones_stay()
    {
        Directory.CreateDirectory(scratch.PathOf("out/spring.step"));
        var old = scratch.Write("out/spring.stl", "old");

        var run = Build("");

        Assert.Equal(3, run.Exit);
        Expect.Says("cannot write|spring.step is a folder", run.Error);
        Assert.Equal(["out/spring.stl"], scratch.Files);
        Assert.Equal("old", File.ReadAllText(old));
    }

    [Fact]
    public void A_mesh_that_is_refused_leaves_no_other_file()
    {
        Assert.Equal(2, Build("tolerance=0.00002", "--format", "step,stl").Exit);
        Assert.Empty(Directory.GetFileSystemEntries(scratch.Folder));
    }

    [Fact]
    public void A_disk_that_fills_leaves_nothing_new_and_spoils_nothing_old()
    {
        var old = scratch.Write("first", "old");

        var fault = Assert.ThrowsAny<IOException>(() =>
            Outputs.Write(
                [],
                [
                    (old, stream => stream.WriteByte(1)),
                    (scratch.PathOf("second"), _ => throw new IOException("No space left on device")),
                ]
            )
        );

        Expect.Says("cannot write|No space left", fault.Message);
        Assert.Equal(("first", "old"), (Assert.Single(scratch.Files), File.ReadAllText(old)));
    }

    private Run Build(string keys, params string[] options) =>
        Run.Of(["build", "-o", scratch.PathOf("out"), .. options, .. Make.Flags($"{Make.Reference} {keys}")]);
}
