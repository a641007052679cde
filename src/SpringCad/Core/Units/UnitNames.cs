using System.Buffers;
using System.Collections.Concurrent;

namespace SpringCad.Core.Units;

/// <summary>Finds the unit that a user's spelling stands for. <see cref="Quantity"/> lists the spellings.</summary>
internal static class UnitNames
{
    private static readonly SearchValues<char> TimesSigns = SearchValues.Create("·⋅∙•*×");

    private static readonly char[] Joints = [.. " \t\r\n_/\\|,;:.-—·⋅∙•*×()[]{}⌀∅~≈"];

    /// <summary>A table may have a unit in every cell, so each quantity's spellings are indexed once.</summary>
    private static readonly ConcurrentDictionary<
        Quantity,
        ILookup<string, (string Spelling, Unit Unit)>
    > CompactSpellings = new();

    /// <summary>Each run of words in each header is tried as a unit, so their letters are indexed too.</summary>
    private static readonly ConcurrentDictionary<Quantity, ILookup<string, Unit>> UnitsByLetters = new();

    /// <summary>Finds a unit by its exact symbol, or else by any spelling, whatever its spaces and dots.</summary>
    public static Unit? Find(string typed, Quantity quantity)
    {
        if (quantity.Units.FirstOrDefault(unit => unit.Symbol == typed) is { } exact)
        {
            return exact;
        }

        return FindCompact(Compact(typed), quantity) ?? FindCompact(Compact(UnitWords.Abbreviate(typed)), quantity);
    }

    /// <summary>
    /// A header may have lost the marks between its units, as in rate_N_per_mm. The quantity is known, so the units
    /// alone are enough. A sign such as ° is a unit itself, so N·mm/° is never N/mm.
    /// </summary>
    public static Unit? FindInHeader(string text, Quantity quantity)
    {
        var plain = Typography.Plain(text);
        if (Find(plain, quantity) is { } unit)
        {
            return unit;
        }

        var spelt = UnitWords.Abbreviate(plain);
        var found = FindLetters(Letters(plain), quantity) ?? FindLetters(Letters(spelt), quantity);
        return found is null || Contradicts(spelt, found) ? null : found;
    }

    /// <summary>A product such as N·mm is not a quotient, and "Nmm/" has lost what it is divided by.</summary>
    private static bool Contradicts(string text, Unit unit) =>
        text.TrimEnd().EndsWith('/')
        || (unit.Symbol.Contains('/') && !text.Contains('/') && text.AsSpan().ContainsAny(TimesSigns));

    private static Unit? FindCompact(string compact, Quantity quantity) =>
        CompactSpellings
            .GetOrAdd(quantity, IndexSpellings)[compact]
            .Where(known => known.Spelling.Equals(compact, ComparisonFor(known.Spelling)))
            .Select(known => known.Unit)
            .FirstOrDefault();

    private static ILookup<string, (string Spelling, Unit Unit)> IndexSpellings(Quantity quantity) =>
        quantity
            .Units.SelectMany(
                unit => unit.Spellings.Prepend(unit.Symbol),
                (unit, spelling) => (Spelling: Compact(spelling), Unit: unit)
            )
            .ToLookup(known => known.Spelling, StringComparer.OrdinalIgnoreCase);

    private static Unit? FindLetters(string letters, Quantity quantity) =>
        letters == "" ? null : UnitsByLetters.GetOrAdd(quantity, IndexLetters)[letters].FirstOrDefault();

    private static ILookup<string, Unit> IndexLetters(Quantity quantity) =>
        quantity
            .Units.SelectMany(unit => unit.Spellings.Prepend(unit.Symbol), (unit, spelling) => (spelling, unit))
            .Where(known => !IsMillinewtons(known.spelling))
            .ToLookup(known => Letters(known.spelling), known => known.unit, StringComparer.Ordinal);

    /// <summary>Drops only the marks that join or frame units. Any other sign stays, and must be matched.</summary>
    private static string Letters(string unit)
    {
        var spelt = unit.Replace("°", " deg ", StringComparison.Ordinal)
            .Replace("''", " in ", StringComparison.Ordinal)
            .Replace("\"", " in ", StringComparison.Ordinal)
            .Replace("#", " lb ", StringComparison.Ordinal);
        var words = spelt.ToLowerInvariant().Split(Joints).Where(word => word != "per");
        return Compact(string.Concat(words));
    }

    /// <summary>Drops the marks that people put between the parts of a unit, and lowers its powers.</summary>
    private static string Compact(string unit)
    {
        var lowered = unit.Replace('²', '2').Replace('³', '3');
        return string.Concat(lowered.Where(c => c is not (' ' or '.' or '*' or '·' or '⋅' or '-' or '^')));
    }

    /// <summary>Case is ignored, except where it tells millinewtons from meganewtons.</summary>
    private static StringComparison ComparisonFor(string spelling) =>
        IsMillinewtons(spelling) ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

    private static bool IsMillinewtons(string spelling) => spelling.StartsWith("mN", StringComparison.Ordinal);
}
