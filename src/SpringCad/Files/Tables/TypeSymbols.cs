using System.Text.RegularExpressions;
using SpringCad.Types.Axial;
using SpringCad.Types.Compression;
using SpringCad.Types.Extension;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>
/// Reads the symbols of EN 13906 whose meaning depends on the type. Lk is the body's length in an extension or a
/// torsion spring, but the buckling length of a compression spring. Lh is the length of a hook. Catalogues work both
/// out with the thickest wire that they allow, so each gives way to a surer figure in its row.
/// </summary>
internal sealed partial class TypeSymbols
{
    private static readonly string[] CoilCounts = [Keys.BodyCoils.Name, AxialKeys.ActiveCoils.Name];

    private static readonly string[] OtherCounts = [ExtensionKeys.BodyLength.Name, AxialKeys.Rate.Name];

    private readonly Column? body;
    private readonly Column? hook;

    /// <param name="layout">The table's layout.</param>
    /// <param name="unused">The columns of numbers that give no key, and that the user has not left out.</param>
    /// <param name="type">The type of every row, or null if the rows have their own.</param>
    public TypeSymbols(Layout layout, List<int> unused, SpringType? type)
    {
        body = type == SpringType.Compression ? null : Find(BodySymbol(), ExtensionKeys.BodyLength);
        hook = type is null or SpringType.Extension ? Find(HookSymbol(), ExtensionKeys.HookLength) : null;

        Column? Find(Regex symbol, Key key)
        {
            var headed = unused.Where(index => symbol.IsMatch(layout.Header[index]));
            var columns = headed
                .Where(index => !Headers.IsTolerance(layout.Header[index]))
                .Select(index => MappedHeaders.Read(index, key.Name, layout.Header[index]));
            return layout.Has(key) ? null : columns.FirstOrDefault(column => column.UnknownUnit is null);
        }
    }

    public IEnumerable<Column> Columns => new[] { body, hook }.OfType<Column>();

    /// <summary>Only an extension spring has both.</summary>
    public static bool ShowsHooks(string header, Layout layout) =>
        HookSymbol().IsMatch(header) && Array.Exists(layout.Header.Cells, BodySymbol().IsMatch);

    /// <summary>Drops these lengths from a row that is of another type, or that does not need them.</summary>
    public void RemoveSpare(List<Entry> entries, IReadOnlyList<Entry> flags, SpringType type)
    {
        if (body is not null && (type == SpringType.Compression || Array.Exists(CoilCounts, IsGiven)))
        {
            entries.RemoveAll(entry => entry.Name == body.Key);
        }

        if (hook is not null && (type != SpringType.Extension || IsHookKnown()))
        {
            entries.RemoveAll(entry => entry.Name == hook.Key);
        }

        bool IsHookKnown() => IsGiven(CompressionKeys.FreeLength.Name) && CoilCounts.Concat(OtherCounts).Any(IsGiven);

        bool IsGiven(string key) =>
            entries.Exists(entry => entry.Name == key) || flags.Any(flag => FlagOverrides.Replaces(flag, key));
    }

    [GeneratedRegex(@"(?<![\p{L}])L_?[Kk]0?(?![\p{L}0-9])")]
    private static partial Regex BodySymbol();

    [GeneratedRegex(@"(?<![\p{L}])L_?[Hh](?![\p{L}0-9])")]
    private static partial Regex HookSymbol();
}
