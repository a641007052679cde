using SpringCad.Vocabulary;

namespace SpringCad.Cli;

internal static class KeyUnits
{
    /// <summary>Lists a key's unit in each system, such as mm and in. It is empty for a key with no unit.</summary>
    public static string[] Symbols(Key key)
    {
        if (key is not NumberKey number || number.Quantity.In(UnitSystem.Metric).Symbol == "")
        {
            return [];
        }

        return [.. Enum.GetValues<UnitSystem>().Select(system => number.Quantity.In(system).Symbol).Distinct()];
    }
}
