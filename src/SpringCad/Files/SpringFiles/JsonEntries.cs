using System.Text;
using System.Text.Json;
using SpringCad.Core.Text;
using SpringCad.Types.Sets;
using SpringCad.Vocabulary;

namespace SpringCad.Files.SpringFiles;

/// <summary>
/// Reads the keys of a JSON file, with the place of each in the text. The JSON reader counts UTF-8 bytes, so this
/// counts lines and characters alongside it.
/// </summary>
internal sealed class JsonEntries
{
    private static readonly JsonReaderOptions Options = new()
    {
        CommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
    };

    private readonly byte[] bytes;
    private readonly string path;
    private readonly List<Entry> entries = [];
    private int springs;

    // These give the place of the latest key.
    private int line = 1;
    private int keyByte;
    private int keyCharacter;

    private JsonEntries(string text, string path)
    {
        bytes = Encoding.UTF8.GetBytes(text);
        this.path = path;
    }

    public static List<Entry> Read(string text, string path)
    {
        var reader = new JsonEntries(text, path);
        try
        {
            return reader.ReadObject();
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            var line = error is JsonException { LineNumber: { } index } ? (int)index + 1 : reader.line;
            var source = Spelling.Clip(text.Split('\n')[line - 1].Trim());
            var reason = Spelling.Printable(error.Message.Split(" LineNumber:")[0]);
            throw new SpringInputException($"{Entry.PlaceIn(path, line)}this is not valid JSON: {source}\n  {reason}");
        }
    }

    private List<Entry> ReadObject()
    {
        var json = new Utf8JsonReader(bytes, Options);
        if (!json.Read() || json.TokenType != JsonTokenType.StartObject)
        {
            throw new SpringInputException(
                $"{path}: expected one JSON object of keys, such as {{ \"wire_diameter\": 2 }}"
            );
        }

        ReadProperties(ref json, spring: 0);

        // This throws if anything follows the object.
        json.Read();
        return entries;
    }

    private void ReadProperties(ref Utf8JsonReader json, int spring)
    {
        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            MoveToKey((int)json.TokenStartIndex);
            var name = json.GetString()!;
            json.Read();
            if (spring == 0 && json.TokenType == JsonTokenType.StartArray && Spelling.Fold(name) == SetKeys.Heading)
            {
                ReadSprings(ref json);
            }
            else if (ReadValue(ref json, name) is { } entry)
            {
                entries.Add(entry with { Spring = spring });
            }
        }
    }

    private void ReadSprings(ref Utf8JsonReader json)
    {
        while (json.Read() && json.TokenType != JsonTokenType.EndArray)
        {
            MoveToKey((int)json.TokenStartIndex);
            if (json.TokenType != JsonTokenType.StartObject)
            {
                throw new SpringInputException(
                    $"{Entry.PlaceIn(path, line)}each spring of a set is an object of keys, such as "
                        + "{ \"wire_diameter\": 2 }"
                );
            }

            springs++;
            entries.Add(new Entry(SetKeys.Heading, "", path, line) { Spring = springs, IsHeading = true });
            ReadProperties(ref json, springs);
        }
    }

    private Entry? ReadValue(ref Utf8JsonReader json, string name)
    {
        if (json.TokenType is JsonTokenType.StartArray or JsonTokenType.StartObject)
        {
            // Every report starts with this field, and no spring file has it.
            if (entries is [{ Name: "schema" }, ..])
            {
                throw new SpringInputException(
                    $"{path}: this is a report, and not a spring file; open the file that it was made from"
                );
            }

            throw new SpringInputException(
                $"{Entry.PlaceIn(path, line)}{Spelling.Clip(name)} takes one value, not a list or an object"
            );
        }

        // Editors add $schema, and programs write null for what they leave out.
        if (name == "$schema" || json.TokenType == JsonTokenType.Null)
        {
            return null;
        }

        var value =
            json.TokenType == JsonTokenType.String ? json.GetString()! : Encoding.UTF8.GetString(json.ValueSpan);
        return new Entry(name, value, path, line)
        {
            Start = keyCharacter,
            ValueStart = CharacterAt((int)json.TokenStartIndex),
            End = CharacterAt((int)json.BytesConsumed),
        };
    }

    private void MoveToKey(int byteIndex)
    {
        line += bytes.AsSpan(keyByte..byteIndex).Count((byte)'\n');
        keyCharacter = CharacterAt(byteIndex);
        keyByte = byteIndex;
    }

    private int CharacterAt(int byteIndex) =>
        keyCharacter + Encoding.UTF8.GetCharCount(bytes.AsSpan(keyByte..byteIndex));
}
