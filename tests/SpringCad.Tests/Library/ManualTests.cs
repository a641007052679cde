using System.Text.RegularExpressions;
using SpringCad.Tests.Support;

namespace SpringCad.Tests.Library;

/// <summary>The pages of the manual agree with each other.</summary>
public sealed partial class ManualTests
{
    private static string[] Pages => Directory.GetFiles(Repository.PathOf("docs"), "*.md");

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading()
    {
        var links =
            from page in Pages.Concat([Repository.PathOf("README.md"), Repository.PathOf("CONTRIBUTING.md")])
            from link in LocalLink().Matches(File.ReadAllText(page))
            where !Leads(page, link.Groups["file"].Value, link.Groups["heading"].Value)
            select $"{Path.GetFileName(page)}: {link.Value}";

        Assert.Empty(links);
    }

    [Fact]
    public void The_readme_lists_every_page()
    {
        var readme = File.ReadAllText(Repository.PathOf("README.md"));

        Assert.All(Pages, page => Expect.Says($"(docs/{Path.GetFileName(page)})", readme));
    }

    [Fact]
    public void The_glossary_explains_the_checks_that_are_listed()
    {
        Assert.Equal(ChecksIn("docs/verification.md"), ChecksIn("docs/glossary.md"));
        Assert.Contains("solid-stress", ChecksIn("docs/glossary.md"));
    }

    private static bool Leads(string page, string file, string heading)
    {
        var target = file == "" ? page : Path.Combine(Path.GetDirectoryName(page)!, file);
        return Path.Exists(target) && (heading == "" || File.ReadLines(target).Any(line => AnchorOf(line) == heading));
    }

    private static string? AnchorOf(string line) =>
        line.StartsWith('#') ? Punctuation().Replace(line, "").Trim().Replace(' ', '-').ToLowerInvariant() : null;

    /// <summary>The ids in the first column of the tables under the page's heading "Checks".</summary>
    private static string[] ChecksIn(string page) =>
        [
            .. File.ReadLines(Repository.PathOf(page))
                .SkipWhile(line => line != "## Checks")
                .Skip(1)
                .TakeWhile(line => !line.StartsWith('#'))
                .Where(line => line.StartsWith("| `", StringComparison.Ordinal))
                .SelectMany(row => row.Split('|')[1].Split(','))
                .Select(id => id.Trim(' ', '`'))
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];

    [GeneratedRegex(@"\]\((?!https?:)(?<file>[^)#]*)(#(?<heading>[^)]+))?\)")]
    private static partial Regex LocalLink();

    [GeneratedRegex(@"[^\w\- ]")]
    private static partial Regex Punctuation();
}
