using System.Text.RegularExpressions;
using SpringCad.Core.Text;
using SpringCad.Types.Sets;
using SpringCad.Vocabulary;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace SpringCad.Files.SpringFiles;

/// <summary>Reads the keys of a TOML file, with the place of each in the text.</summary>
internal static partial class TomlEntries
{
    /// <summary>
    /// This limits the characters that the parser cannot skip, because it takes some hundreds of bytes for each.
    /// </summary>
    private const int MostOutsideComments = 100_000;

    public static List<Entry> Read(string text, string path)
    {
        // Text pasted from a web page has no-break spaces round its keys, which TOML does not take for spaces.
        text = PastedSpaces().Replace(text, match => match.Value.Replace('\u00A0', ' '));
        RequireSmall(text, path);

        var document = Parse(LooseToml.StandIn(text), text, path);
        List<Entry> entries = [];
        var springs = 0;
        foreach (var pair in document.KeyValues)
        {
            if (IsSpring(pair.Key!, text) && pair.Value is ArraySyntax list)
            {
                foreach (var item in list.Items)
                {
                    var table = item.Value as InlineTableSyntax ?? throw NotASpring(item, path);
                    AddSpring(table, table.Items.Select(inner => inner.KeyValue!));
                }
            }
            else
            {
                entries.Add(ToEntry(pair.Key!, pair.Value!, text, path));
            }
        }

        foreach (var table in document.Tables)
        {
            RequireSpringHeading(table, text, path);
            AddSpring(table, table.Items);
        }

        return entries;

        void AddSpring(SyntaxNode start, IEnumerable<KeyValueSyntax> pairs)
        {
            var number = ++springs;
            var heading = new Entry(SetKeys.Heading, "", path, start.Span.Start.Line + 1);
            entries.Add(
                heading with
                {
                    Spring = number,
                    IsHeading = true,
                    Start = start.Span.Offset,
                    End = start.Span.Offset,
                }
            );
            entries.AddRange(
                pairs.Select(pair => ToEntry(pair.Key!, pair.Value!, text, path) with { Spring = number })
            );
        }
    }

    private static bool IsSpring(KeySyntax name, string text) => Spelling.Fold(SourceOf(name, text)) == SetKeys.Heading;

    private static SpringInputException NotASpring(SyntaxNode item, string path) =>
        new($"{Entry.PlaceIn(path, item.Span.Start.Line + 1)}give each spring of a set under a [[spring]] heading");

    private static void RequireSpringHeading(TableSyntaxBase table, string text, string path)
    {
        if (table is TableArraySyntax && IsSpring(table.Name!, text))
        {
            return;
        }

        var name = Spelling.Clip(SourceOf(table.Name!, text));
        var heading = table is TableArraySyntax ? $"[[{name}]]" : $"[{name}]";
        throw new SpringInputException(
            $"{Entry.PlaceIn(path, table.Span.Start.Line + 1)}keys are flat: remove the heading {heading}\n"
                + "  Only the springs of a set have a heading, and it is [[spring]]"
        );
    }

    private static void RequireSmall(string text, string path)
    {
        if (text.Length <= MostOutsideComments)
        {
            return;
        }

        var size = 0;
        foreach (var (index, line) in text.Split('\n').Index())
        {
            size += line.Split('#', 2)[0].Trim().Length;
            if (size > MostOutsideComments)
            {
                throw new SpringInputException(
                    Entry.PlaceIn(path, index + 1)
                        + "this is not a spring file: it holds far more than all the keys could"
                );
            }
        }
    }

    /// <summary>The parser saw a stand-in, so what the user wrote is cut from the real text.</summary>
    private static string SourceOf(SyntaxNode node, string text) =>
        text.Substring(node.Span.Offset, node.Span.Length).Trim();

    private static Entry ToEntry(KeySyntax key, ValueSyntax value, string text, string path)
    {
        var entry = new Entry(SourceOf(key, text).Trim('"', '\''), "", path, key.Span.Start.Line + 1);
        var written = SourceOf(value, text);
        if (value is ArraySyntax or InlineTableSyntax)
        {
            throw new SpringInputException(
                $"{entry.Place}{Spelling.Clip(entry.Name)} takes one value, not a list or a table"
            );
        }

        return entry with
        {
            Start = key.Span.Offset,
            ValueStart = value.Span.Offset,
            End = value.Span.Offset + written.Length,
            Text =
                value is StringValueSyntax quoted && written[0] is '"' or '\''
                    ? quoted.Value ?? ""
                    : BareValue(written),
        };
    }

    /// <summary>Matches a line as far as its first quote or comment.</summary>
    [GeneratedRegex("^[^\"'#\n]+", RegexOptions.Multiline)]
    private static partial Regex PastedSpaces();

    private static string BareValue(string value)
    {
        // A word processor curls quotes.
        if (value is ['“' or '‘', .. var curled, '”' or '’'])
        {
            return curled;
        }

        // TOML allows underscores between digits.
        var isNumber = value.All(c => char.IsAsciiDigit(c) || "_.eE+-".Contains(c, StringComparison.Ordinal));
        return isNumber ? value.Replace("_", "", StringComparison.Ordinal) : value;
    }

    private static DocumentSyntax Parse(string standIn, string text, string path)
    {
        try
        {
            // Validation is off, because repeated keys are found later, in any spelling.
            var document = SyntaxParser.Parse(standIn, path, validate: false);
            var error = document.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error);
            return error is null ? document : throw Explain(text, path, error.Span.Start.Line, error.Message);
        }
        catch (TomlException error)
        {
            throw Explain(text, path, error.Span?.Start.Line ?? 0, error.Message);
        }
    }

    private static SpringInputException Explain(string text, string path, int lineIndex, string reason)
    {
        var line = text.Split('\n').ElementAtOrDefault(lineIndex)?.Trim() ?? "";
        var hint = line.Split('#')[0].Split('=', 2, StringSplitOptions.TrimEntries) switch
        {
            [var key, ""] => $"Give {Spelling.Clip(key)} a value, or remove the line",
            [var key, ['"', .. var inner, '"']] => $"An inch mark or a backslash needs single quotes round it: "
                + $"{Spelling.Clip(key)} = '{Spelling.Clip(inner)}'",
            _ => $"Each line is key = value, with text in quotes ({Spelling.Clip(reason)})",
        };
        return new SpringInputException(
            $"{Entry.PlaceIn(path, lineIndex + 1)}this is not valid TOML: {Spelling.Clip(line)}\n  {hint}"
        );
    }
}
