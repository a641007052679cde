using System.Text;
using SpringCad.Files.Output;
using SpringCad.Tests.Support;

namespace SpringCad.Tests.Cli;

/// <summary>Tests what is left when a file cannot be replaced. Only Windows refuses one because it is open.</summary>
public sealed class AllOrNoneTests : IDisposable
{
    private static readonly string Table = Repository.PathOf("samples/catalogue.csv");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("a")]
    [InlineData("c")]
    [InlineData("e")]
    public void A_rename_that_fails_takes_back_those_before_it(string blocked)
    {
        string[] names = ["a", "b", "c", "d", "e"];
        string[] old = [scratch.Write("b", "old"), scratch.Write("d", "old")];
        using (var files = new StagedFiles())
        {
            Array.ForEach(names, name => files.Write(scratch.PathOf(name), stream => stream.Write("new"u8)));
            Directory.CreateDirectory(scratch.PathOf(blocked));

            var fault = Assert.ThrowsAny<IOException>(files.Commit);

            Assert.StartsWith($"cannot write to {scratch.PathOf(blocked)}: ", fault.Message, StringComparison.Ordinal);
        }

        Assert.Equal(["b", "d"], scratch.Files);
        Assert.Equal(["old", "old"], old.Select(File.ReadAllText));
    }

    [Theory]
    [InlineData("a")]
    [InlineData("b")]
    public void A_new_file_that_vanishes_costs_no_old_one(string lost)
    {
        string[] old = [scratch.Write("a", "old"), scratch.Write("b", "old")];
        using (var files = new StagedFiles())
        {
            Array.ForEach(old, path => files.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(path))));
            var temporaries = Directory.GetFiles(scratch.Folder, "*.tmp");
            File.Delete(temporaries.Single(path => File.ReadAllText(path) == scratch.PathOf(lost)));

            Assert.ThrowsAny<IOException>(files.Commit);
        }

        Assert.Equal(["a", "b"], scratch.Files);
        Assert.Equal(["old", "old"], old.Select(File.ReadAllText));
    }

    [Theory]
    [InlineData("spring.stl", FileShare.Read)]
    [InlineData("spring.step", FileShare.ReadWrite)]
    [InlineData("spring.html", FileShare.ReadWrite | FileShare.Delete)]
    public void With_one_file_held_open_the_files_are_all_old_or_all_new(string held, FileShare sharing)
    {
        string[] names = ["spring.dxf", "spring.html", "spring.step", "spring.stl"];
        var paths = Array.ConvertAll(names, name => scratch.Write(name, "old"));

        Run run;
        using (File.Open(scratch.PathOf(held), FileMode.Open, FileAccess.Read, sharing))
        {
            run = Run.Of(["build", "-o", scratch.Folder, .. Make.Flags(Make.Reference)]);
        }

        var oldCount = paths.Count(path => File.ReadAllText(path) == "old");
        Assert.Equal(names, scratch.Files);
        if (OperatingSystem.IsWindows())
        {
            Assert.Equal((3, 4), (run.Exit, oldCount));
            Expect.Says($"cannot write to {scratch.PathOf(held)}: another program has it open", run.Error);
        }
        else
        {
            Assert.Equal((0, 0), (run.Exit, oldCount));
        }
    }

    [Fact]
    public void A_summary_that_cannot_be_written_is_found_before_the_first_row()
    {
        var summary = scratch.PathOf(new string('a', 300) + ".csv");

        var run = Run.Of("build", Table, "-o", scratch.Folder, "--summary", summary);

        Assert.Equal((3, ""), (run.Exit, run.Out));
        Expect.Says($"cannot write to {summary}: its name is too long", run.Error);
        Assert.Empty(scratch.Files);
    }
}
