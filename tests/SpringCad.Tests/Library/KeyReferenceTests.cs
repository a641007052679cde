using SpringCad.Core.Text;
using SpringCad.Tests.Support;
using SpringCad.Types;
using SpringCad.Vocabulary;

namespace SpringCad.Tests.Library;

public class KeyReferenceTests
{
    /// <summary>When the table of keys changes, copy docs/keys.received.md over docs/keys.md.</summary>
    [Fact]
    public void The_reference_page_is_the_table_of_keys()
    {
        const string Introduction =
            "# Keys\n\nEach key is also a flag: `wire_diameter` is `--wire-diameter`. "
            + "\"or\" marks an alternative to the key above it.\n"
            + "[Spring files](spring-files.md) has the rules for values and units.\n";
        const string Header = "| Key | Metric, inch | Meaning | Default | In a table, also |\n|---|---|---|---|---|\n";
        var sections = Families.AllGroups.Select(group =>
            $"\n## {group.Title}\n\n{Header}"
            + string.Concat(group.Rows.SelectMany(row => row.Select(key => Row(key, isAlternative: key != row[0]))))
        );
        var page = Introduction + string.Concat(sections);

        if (page != File.ReadAllText(Repository.PathOf("docs/keys.md")))
        {
            File.WriteAllText(Repository.PathOf("docs/keys.received.md"), page);
            Assert.Fail("docs/keys.md is out of date: see docs/keys.received.md");
        }
    }

    private static string Row(Key key, bool isAlternative)
    {
        var units = key is NumberKey number
            ? Enum.GetValues<UnitSystem>().Select(system => number.Quantity.In(system).Symbol).Distinct()
            : [];
        var choices = key.Choices.Count > 0 ? $" Give {Words.Either(key.Choices.Select(AsCode))}." : "";
        var name = isAlternative ? $"or `{key.Name}`" : $"`{key.Name}`";
        return $"| {name} | {string.Join(", ", units)} | {key.Help}{choices} | {key.Default} | {key.AlsoCalled} |\n";
    }

    /// <summary>A choice with a space in it is a description, not a word to type.</summary>
    private static string AsCode(string choice) =>
        choice.Contains(' ', StringComparison.Ordinal) ? choice : $"`{choice}`";
}
