using SpringCad.Files.SpringFiles;
using SpringCad.Vocabulary;

namespace SpringCad;

/// <summary>
/// Passes the properties of a spec through the reader of spring files, so that both have one set of rules.
/// </summary>
internal static class SpecEntries
{
    public static Entry Of(Key key, object value, UnitSystem? units) =>
        (key, value) switch
        {
            (_, SpringMaterial material) => Entry.Of(key, material.Name) with
            {
                OwnMaterial = material.Material.IsOwn ? material.Material : null,
            },
            (NumberKey number, _) when units == UnitSystem.Inch => WithUnit(number, value),
            _ => Entry.Of(key, value),
        };

    /// <summary>The units go in as a flag, which changes what is shown and not what the numbers mean.</summary>
    public static KeyValues Read(IReadOnlyList<Entry> entries)
    {
        var byIsFlag = entries.ToLookup(entry => entry.Spring == 0 && entry.Names(Keys.Units));
        return SpringReader.Merge([.. byIsFlag[false]], [.. byIsFlag[true]], path: null, []);
    }

    /// <summary>A message in inches quotes the entry, where a bare number would be taken for inches.</summary>
    private static Entry WithUnit(NumberKey key, object value)
    {
        var metric = key.Quantity.In(UnitSystem.Metric).Symbol;
        var isAlike = metric == key.Quantity.In(UnitSystem.Inch).Symbol;
        return Entry.Of(key, isAlike ? value : $"{key.Text(value)} {metric}");
    }
}
