using SpringCad.Core.Units;
using SpringCad.Types;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>
/// The keys of every type of spring. A table's headers are read before the types of its rows are known.
/// </summary>
internal static class TableKeys
{
    private static readonly ILookup<string, Key> KeysByName = Families
        .KeySets.SelectMany(keySet => keySet.AllKeys)
        // A catalogue's "Rate tolerance" is the maker's, and is no part of a search.
        .Except(StockKeys.Group.Keys)
        .ToLookup(key => key.Name);

    public static IEnumerable<Key> All => KeysByName.SelectMany(keys => keys);

    /// <summary>One name may stand for several keys: a rate is a force per length, or a torque per angle.</summary>
    public static IEnumerable<Key> Named(string name) => KeysByName[name];

    /// <summary>Lists what the keys of this name measure. A key that takes words measures nothing.</summary>
    public static IEnumerable<Quantity> QuantitiesOf(string name) =>
        KeysByName[name].OfType<NumberKey>().Select(key => key.Quantity);
}
