using System.Text.RegularExpressions;
using SpringCad.Core.Text;
using SpringCad.Types.Axial;
using SpringCad.Types.Compression;
using SpringCad.Types.Sets;
using SpringCad.Vocabulary;

namespace SpringCad.Files.SpringFiles;

/// <summary>Writes a spring file that passes as it stands, with every other key as a comment.</summary>
internal static partial class StarterFile
{
    private const int CommentColumn = 34;

    private static KeyGroup[] RequirementGroups =>
        [
            KeyGroups.General,
            KeyGroup.Of("Working points", AxialKeys.MinForce, AxialKeys.MaxForce),
            KeyGroup.Of(
                "Requirements",
                [.. CompressionKeys.All.RequirementKeys, CompressionKeys.Ends, CompressionKeys.Seating, Keys.Hand]
            ),
            KeyGroups.Duty,
        ];

    public static string Spring(KeySet keySet, UnitSystem units) =>
        Text(
            "A SpringCad spring. Verify it with `springcad check FILE`, and export it with `springcad build FILE`.",
            keySet.Type,
            keySet.Groups,
            keySet.Starter,
            units
        );

    public static string Requirements(UnitSystem units) =>
        Text(
            "What a spring must do. List springs that do it with `springcad design FILE`, "
                + "and export the best with `springcad build FILE`.",
            SpringType.Compression,
            RequirementGroups,
            [
                new(AxialKeys.MinForce, Metric: "20", Inch: "5"),
                new(AxialKeys.MaxForce, Metric: "80", Inch: "18"),
                new(AxialKeys.Stroke, Metric: "15", Inch: "0.6"),
                new(Keys.MaxOuterDiameter, Metric: "22", Inch: "0.875"),
            ],
            units
        );

    public static string Set(UnitSystem units)
    {
        var top = Text(
            "A set of SpringCad springs. The loads and the space are the set's, and any other key here is a default.",
            SpringType.Compression,
            [KeyGroups.General, SetKeys.Group, AxialKeys.WorkingPoints, KeyGroups.Duty],
            [
                new(SetKeys.Arrangement, Metric: "nested", Inch: "nested"),
                new(AxialKeys.MinForce, Metric: "80", Inch: "18"),
                new(AxialKeys.MaxForce, Metric: "200", Inch: "45"),
            ],
            units
        );
        var (outer, inner) =
            units == UnitSystem.Inch
                ? (SpringOfSet("0.12", "1.08", "6", "1.95"), SpringOfSet("0.08", "0.72", "9.5", "1.95"))
                : (SpringOfSet("3", "27", "6", "49"), SpringOfSet("2", "18", "9.5", "49"));
        return $"{top}\n# --- Two to four springs, each with any key of `springcad new compression` but those of the "
            + $"whole set.\n# In series, the first is at the bottom.\n{outer}{inner}";

        static string SpringOfSet(string wire, string outer, string coils, string length) =>
            $"\n{SetFileWriter.Heading}\n{Setting(Keys.WireDiameter, wire)}\n{Setting(Keys.OuterDiameter, outer)}\n"
            + $"{Setting(AxialKeys.ActiveCoils, coils)}\n{Setting(CompressionKeys.FreeLength, length)}\n";
    }

    private static string Text(
        string title,
        SpringType type,
        IReadOnlyList<KeyGroup> groups,
        StarterValue[] starters,
        UnitSystem units
    )
    {
        var values = starters.ToDictionary(row => row.Key, row => units == UnitSystem.Inch ? row.Inch : row.Metric);
        values[Keys.Type] = type.Word();
        values[Keys.Units] = units.Word();
        values[Keys.Material] = Keys.Material.Example;

        List<string> lines =
        [
            $"# {title}",
            $"# Bare numbers are in {string.Join(", ", UnitSymbols(groups, units))}.",
            "# A value in quotes may carry its own unit, as in \"0.080 in\" or \"8 kgf\".",
        ];
        foreach (var group in groups)
        {
            lines.Add("");
            lines.Add($"# --- {group.Title}");
            foreach (var alternatives in group.Rows)
            {
                foreach (var key in alternatives)
                {
                    var setting = values.TryGetValue(key, out var value)
                        ? Setting(key, value)
                        : "# " + Setting(key, key.Example);
                    var help = key == alternatives[0] ? key.FullHelp : "or: " + key.FullHelp;
                    lines.AddRange(WithComment(setting, help));
                }
            }
        }

        return string.Join('\n', lines) + "\n";
    }

    private static IEnumerable<string> UnitSymbols(IReadOnlyList<KeyGroup> groups, UnitSystem units) =>
        groups
            .SelectMany(group => group.Keys)
            .OfType<NumberKey>()
            .Select(key => key.Quantity.In(units).Symbol)
            .Where(symbol => symbol != "")
            .Distinct();

    /// <summary>Wraps a comment in a column to the right of a setting.</summary>
    private static IEnumerable<string> WithComment(string setting, string comment)
    {
        foreach (Match line in CommentLine().Matches(comment))
        {
            var left = line.Index == 0 ? setting : "";
            yield return $"{left.PadRight(CommentColumn)} # {line.Value}";
        }
    }

    private static string Setting(Key key, string value) => $"{key.Name} = {SpringFileWriter.Literal(key, value)}";

    /// <summary>Matches as many whole words as fit in 74 characters.</summary>
    [GeneratedRegex(@"\S.{0,73}(?= |$)")]
    private static partial Regex CommentLine();
}
