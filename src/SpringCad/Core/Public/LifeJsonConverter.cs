using System.ComponentModel;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace SpringCad;

/// <summary>
/// Writes a <see cref="Life"/> as "static", "infinite" or a number. It is public only so that a program's generated
/// serializer can call it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LifeJsonConverter : JsonConverter<Life>
{
    /// <inheritdoc/>
    public override Life Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        reader.TokenType switch
        {
            JsonTokenType.Number when reader.TryGetDouble(out var cycles) => Counted(cycles),
            JsonTokenType.String => Parse(reader.GetString()!),
            _ => throw Fault(),
        };

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Life value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        if (value == Life.Static || value == Life.Infinite)
        {
            writer.WriteStringValue(value.ToString());
        }
        else
        {
            writer.WriteNumberValue((long)value.Cycles);
        }
    }

    private static Life Parse(string text) =>
        text.ToLowerInvariant() switch
        {
            "static" => Life.Static,
            "infinite" => Life.Infinite,
            _ when long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count) => Counted(
                count
            ),
            _ => throw Fault(),
        };

    private static Life Counted(double cycles) =>
        cycles is >= 1 and <= long.MaxValue && double.IsInteger(cycles) ? Life.Of((long)cycles) : throw Fault();

    private static JsonException Fault() =>
        new("A life must be \"static\", \"infinite\" or a whole number of cycles above zero.");
}
