using System.Text.Json;
using SpringCad.Core.Text;
using SpringCad.Files.Formats;
using SpringCad.Types;
using SpringCad.Types.Axial;
using SpringCad.Types.Compression;
using SpringCad.Types.Sets;
using SpringCad.Vocabulary;

namespace SpringCad.Cli.Commands;

/// <summary>Prints the keys as a JSON Schema. It is in draft 7, which editors read for JSON and TOML.</summary>
internal sealed class SchemaCommand : DocumentedCommand
{
    public SchemaCommand(Terminal terminal)
        : base("schema", "Print a JSON Schema, so that an editor completes the keys.")
    {
        Examples = ["springcad schema > spring.schema.json"];
        SetAction(_ => terminal.Out.Write(JsonReport.Text(Write)));
    }

    private static void Write(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("$schema", "http://json-schema.org/draft-07/schema#");
        json.WriteString("title", "SpringCad spring file");
        json.WriteString("type", "object");
        json.WriteBoolean("additionalProperties", false);
        json.WriteStartObject("properties");
        json.WriteStartObject("$schema");
        json.WriteString("type", "string");
        json.WriteEndObject();

        WriteKeys(json, Families.AllGroups.SelectMany(group => group.Keys));
        WriteSprings(json);

        json.WriteEndObject();
        json.WriteEndObject();
    }

    private static void WriteKeys(Utf8JsonWriter json, IEnumerable<Key> allKeys)
    {
        // Two types of spring can each have a key of the same name, such as ends.
        foreach (var keys in allKeys.Distinct().GroupBy(key => key.Name))
        {
            json.WriteStartObject(keys.Key);
            json.WriteString("description", string.Join("\n", keys.Select(HelpWithUnits)));
            WriteValues(json, [.. keys]);
            json.WriteEndObject();
        }
    }

    private static void WriteSprings(Utf8JsonWriter json)
    {
        json.WriteStartObject(SetKeys.Heading);
        json.WriteString("description", "The springs of a set. In series, the first is at the bottom.");
        json.WriteString("type", "array");
        json.WriteNumber("minItems", SetKeys.FewestSprings);
        json.WriteNumber("maxItems", SetKeys.MostSprings);
        json.WriteStartObject("items");
        json.WriteString("type", "object");
        json.WriteBoolean("additionalProperties", false);
        json.WriteStartObject("properties");
        WriteKeys(json, SetKeys.All.SpringKeys.Except(SetKeys.OfWholeSet));
        json.WriteEndObject();
        json.WriteEndObject();
        json.WriteEndObject();
    }

    private static string HelpWithUnits(Key key)
    {
        var symbols = KeyUnits.Symbols(key);
        if (symbols.Length == 0)
        {
            return key.FullHelp;
        }

        return $"{key.FullHelp} A number is in {Words.Either(symbols)}, and text may carry its own unit.";
    }

    private static void WriteValues(Utf8JsonWriter json, Key[] keys)
    {
        switch (keys[0])
        {
            case SwitchKey:
                json.WriteString("type", "boolean");
                break;
            case GradeKey:
                json.WritePropertyName("enum");
                json.WriteRawValue($"[{string.Join(", ", keys[0].Choices)}]");
                break;
            case NumberKey or LifeKey or ShareKey or TextKey or ZonesKey or SizeKey:
                json.WriteStrings(
                    "type",
                    keys[0] is NumberKey or LifeKey or ShareKey ? ["number", "string"] : ["string"]
                );
                if (keys[0].Completions is { Length: > 0 } examples)
                {
                    json.WriteStrings("examples", examples);
                }

                break;
            default:
                json.WriteStrings("enum", keys.SelectMany(key => key.Choices.Concat(key.Synonyms)).Distinct());
                break;
        }
    }
}
