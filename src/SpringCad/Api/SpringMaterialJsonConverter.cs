using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using SpringCad.Files.SpringFiles;
using SpringCad.Vocabulary;

namespace SpringCad;

/// <summary>
/// Writes <see cref="SpringSpec.OwnMaterial"/> as the name of a built-in material, or as the keys of a material file.
/// It is public only so that a program's generated serializer can call it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SpringMaterialJsonConverter : JsonConverter<SpringMaterial>
{
    /// <inheritdoc/>
    public override SpringMaterial Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType == JsonTokenType.String)
        {
            return SpringMaterial.Find(reader.GetString()!)
                ?? throw new JsonException("OwnMaterial is not the name of a built-in material.");
        }

        using var keys = JsonDocument.ParseValue(ref reader);
        try
        {
            var entries = JsonEntries.Read(keys.RootElement.GetRawText(), nameof(SpringSpec.OwnMaterial));
            return new SpringMaterial(MaterialFile.From(entries, path: null));
        }
        catch (SpringInputException fault)
        {
            throw new JsonException(fault.Message, fault);
        }
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, SpringMaterial value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(value);
        if (!value.Material.IsOwn)
        {
            writer.WriteStringValue(value.Name);
            return;
        }

        writer.WriteStartObject();
        foreach (var entry in MaterialSpec.Of(value.Material).Entries)
        {
            writer.WritePropertyName(entry.Name);
            if (MaterialKeys.All.First(entry.Names) is NumberKey or SwitchKey)
            {
                writer.WriteRawValue(entry.Text);
            }
            else
            {
                writer.WriteStringValue(entry.Text);
            }
        }

        writer.WriteEndObject();
    }
}
