using System.Text.Json;
using Json.Schema;
using SpringCad.Files.SpringFiles;
using SpringCad.Tests.Support;
using SpringCad.Vocabulary;

namespace SpringCad.Tests.Cli;

public class EditorAndShellTests
{
    private static readonly JsonSchema Schema = JsonSchema.FromText(Run.Of("schema").Out);

    [Fact]
    public void Every_sample_and_starter_meets_the_schema()
    {
        var samples = Directory.GetFiles(Repository.PathOf("samples"), "*.toml").Select(File.ReadAllText);
        var starters = Keys
            .Type.Choices.Append("requirements")
            .Append("set")
            .Select(type =>
                System.Text.RegularExpressions.Regex.Replace(
                    Run.Of("new", type).Out,
                    @"(?m)^# (\w+ = (""[^""]+""|[\d.]+|true))",
                    "$1"
                )
            );

        Assert.All(samples.Concat(starters), toml => Assert.True(IsValid(AsJson(toml)), toml));
        Assert.True(IsValid(File.ReadAllText(Repository.PathOf("samples/plunger-spring-en.json"))));
    }

    [Theory]
    [InlineData("""{ "wire_diametre": 2 }""")]
    [InlineData("""{ "ends": "welded" }""")]
    [InlineData("""{ "arrangement": "nested", "spring": [{}, { "max_force": 2 }] }""")]
    [InlineData("""{ "wire_diameter": true }""")]
    public void The_schema_marks_a_mistake(string json) => Assert.False(IsValid(json));

    [Theory]
    [InlineData("c", "check completion")]
    [InlineData("build a.toml --wire-d", "--wire-diameter")]
    [InlineData("check --hand ", "right left")]
    [InlineData("check --ends s", "squared squared-ground side-loop")]
    [InlineData("view --material chrome", "chrome-vanadium chrome-silicon")]
    [InlineData("build --format st", "step stl stl-ascii")]
    [InlineData("new t", "torsion")]
    [InlineData("check --json ", "")]
    public void The_shell_is_offered_what_may_come_next(string typed, string words) =>
        Assert.Equal(words, Run.Of("[complete]", typed).Out.ReplaceLineEndings(" ").Trim());

    private static bool IsValid(string json) => Schema.Evaluate(JsonDocument.Parse(json).RootElement).IsValid;

    private static string AsJson(string toml)
    {
        var parts = TomlEntries.Read(toml, "").Where(entry => !entry.IsHeading).GroupBy(entry => entry.Spring).ToList();
        var springs = string.Join(',', parts.Skip(1).Select(part => $"{{{Properties(part)}}}"));
        return springs == "" ? $"{{{Properties(parts[0])}}}" : $"{{{Properties(parts[0])},\"spring\":[{springs}]}}";

        string Properties(IEnumerable<Entry> entries) =>
            string.Join(
                ',',
                entries.Select(entry =>
                    $"\"{entry.Name}\":"
                    + (toml[entry.ValueStart] is '"' or '\'' ? JsonSerializer.Serialize(entry.Text) : entry.Text)
                )
            );
    }
}
