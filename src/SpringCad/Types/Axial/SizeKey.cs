using System.Text.RegularExpressions;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Axial;

/// <summary>
/// A shop's wire × outer diameter × free length, such as "0.5x5x50". It is only a short way to write those three keys,
/// and is replaced by them as it is read.
/// </summary>
internal sealed partial class SizeKey(string name, string help) : Key(name, help)
{
    private const int LongestText = 200;

    public override string Takes => "text";

    /// <summary>Tells a size from the name of a file. It need not be a valid size.</summary>
    public static bool Resembles(string text)
    {
        var parts = Split(text);
        return parts.Length > 1 && Array.TrueForAll(parts, NumberAndUnit().IsMatch);
    }

    /// <summary>Gives the text of each length. A unit that only the last one has belongs to them all.</summary>
    public static string[] Parts(string text)
    {
        var parts = Split(text);
        var unit = NumberAndUnit().Match(parts[^1]).Groups["unit"].Value;
        var isShared = unit != "" && parts.SkipLast(1).All(part => QuantityParser.IsBareNumber(part));
        return isShared ? [.. parts.SkipLast(1).Select(part => $"{part} {unit}"), parts[^1]] : parts;
    }

    /// <exception cref="FormatException">There are not three.</exception>
    public string[] Lengths(string text) =>
        Parts(text) is { Length: 3 } lengths
            ? lengths
            : throw new FormatException($"write wire x outer diameter x free length, as in \"{Example}\"");

    public override object Parse(string text, UnitSystem units)
    {
        var lengths = Lengths(text);
        var wire = ParseLength(Keys.WireDiameter, "wire", lengths[0], units);
        var outer = ParseLength(Keys.OuterDiameter, "outer diameter", lengths[1], units);
        var length = ParseLength(Keys.MaxFreeLength, "free length", lengths[2], units);
        if (outer <= 2 * wire || length <= wire)
        {
            throw new FormatException("no spring has that size; the order is wire x outer diameter x free length");
        }

        return new[] { wire, outer, length };
    }

    public override string Text(object value) => Typed(value, UnitSystem.Metric);

    public override string Typed(object value, UnitSystem units)
    {
        var lengths = ((double[])value).Select(length => Keys.OuterDiameter.Typed(length, units));
        return $"{string.Join('x', lengths)} {Quantity.Length.In(units).Symbol}";
    }

    /// <summary>Replaces a size among some keys by its three lengths, which those keys must not contradict.</summary>
    public void Expand(Dictionary<Key, Given> given, KeySet keySet)
    {
        if (!given.Remove(this, out var size))
        {
            return;
        }

        var texts = Lengths(size.Entry.Text);
        foreach (var (index, key) in keySet.SizeParts.Index())
        {
            var length = ((double[])size.Value)[index];
            var entry = size.Entry with { Name = key.Name, Text = texts[index] };
            if (!given.TryGetValue(key, out var own))
            {
                given[key] = new Given(length, entry);
            }
            else if (Math.Abs((double)own.Value - length) > KeyValues.Agreement * length)
            {
                throw new SpringInputException(
                    $"{own.Entry.Place}{own.Entry.Quoted}: {size.Entry.Quoted} makes it {entry.Text}; give only one",
                    key.Name
                );
            }
        }
    }

    private static string[] Split(string text)
    {
        var plain = text.Length > LongestText ? "" : Typography.Plain(text).Trim();
        var parts = Times().IsMatch(plain) ? Times().Split(plain) : SpaceBeforeNumber().Split(plain);
        return Array.ConvertAll(parts, part => part.Trim().TrimStart('Ø', 'ø', '⌀', ' '));
    }

    private static double ParseLength(NumberKey key, string noun, string text, UnitSystem units)
    {
        try
        {
            return (double)key.Parse(text, units);
        }
        catch (FormatException error)
        {
            throw new FormatException($"the {noun}, \"{Spelling.Clip(text)}\": {error.Message}", error);
        }
    }

    [GeneratedRegex("[xX×*]")]
    private static partial Regex Times();

    [GeneratedRegex(@"\s+(?=[Øø⌀]?[.,]?[0-9])")]
    private static partial Regex SpaceBeforeNumber();

    /// <summary>Matches a number and its unit. The unit cannot follow a point, as a file's extension does.</summary>
    [GeneratedRegex("""^[.,]?[0-9]([0-9.,/ -]*[0-9])? *(?<unit>([\p{L}"]+\.?)?)$""")]
    private static partial Regex NumberAndUnit();
}
