using System.Text.RegularExpressions;
using SpringCad.Tests.Readers;
using SpringCad.Tests.Support;

namespace SpringCad.Tests.Cli;

/// <summary>The tutorial's commands, run in order as a reader would, print every line that it shows.</summary>
public sealed partial class TutorialTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Each_command_prints_what_the_tutorial_shows()
    {
        Follow(Steps().Where(step => !step.NeedsGraphics));

        Assert.Equal(
            ["new.toml", "order/valve.html", "order/valve.pdf", "order/valve.step", "samples/stock.csv", "valve.toml"],
            scratch.Files
        );
    }

    [ReadersFact]
    public void Its_pictures_are_drawn()
    {
        Follow(Steps().Where(step => step.NeedsGraphics || step.Arguments[0] == "design"));

        Assert.Equal(["old.png", "samples/stock.csv", "valve.png", "valve.toml"], scratch.Files);
    }

    private static IEnumerable<Step> Steps()
    {
        var page = File.ReadAllText(Repository.PathOf("docs/tutorial.md")).ReplaceLineEndings("\n");
        var steps = CommandAndOutput().Matches(page);
        Assert.Equal(Regex.Count(page, "```sh"), steps.Count);
        return steps.Select(step => new Step(step.Groups["command"].Value.Split(' '), step.Groups["shown"].Value));
    }

    private void Follow(IEnumerable<Step> steps)
    {
        Directory.CreateDirectory(scratch.PathOf("samples"));
        File.Copy(Repository.PathOf("samples/stock.csv"), scratch.PathOf("samples/stock.csv"));
        foreach (var step in steps)
        {
            var run = Run.In(scratch.Folder, step.Arguments);
            var printed = run.Out.Replace('\\', '/').ReplaceLineEndings("\n").Split('\n');

            Assert.Equal("", run.Error);
            Assert.Equal(step.Shown.StartsWith("FAIL", StringComparison.Ordinal) ? 1 : 0, run.Exit);
            Assert.All(step.Shown.Split('\n', StringSplitOptions.RemoveEmptyEntries), line =>
                Assert.True(printed.Contains(line), $"\"{line}\" is not in:\n{run.Out}")
            );
        }
    }

    [GeneratedRegex("```sh\nspringcad (?<command>[^\n]+)\n```(\n\n```text\n(?<shown>[^`]+)```)?")]
    private static partial Regex CommandAndOutput();

    private sealed record Step(string[] Arguments, string Shown)
    {
        public bool NeedsGraphics => Arguments[0] == "view";
    }
}
