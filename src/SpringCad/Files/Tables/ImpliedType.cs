using System.Text.RegularExpressions;
using SpringCad.Core.Text;
using SpringCad.Types;
using SpringCad.Types.Compression;
using SpringCad.Types.Extension;
using SpringCad.Types.Torsion;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>
/// The type of spring that a table's columns show. A catalogue seldom has a column for its type, but only an extension
/// spring has hooks or an initial tension, and only a torsion spring has legs or a torque.
/// </summary>
/// <param name="Type">The type of every row.</param>
/// <param name="Header">The header of the first column that shows it.</param>
internal sealed partial record ImpliedType(SpringType Type, string Header)
{
    public string Note =>
        $"The rows are read as {Type.Word()} springs, because of the column \"{Spelling.Clip(Header)}\". "
        + $"If they are not, add {Keys.Type.Flag}.";

    /// <summary>Returns null if no column shows a type, or if two show different types.</summary>
    public static ImpliedType? Of(Layout layout, Survey survey, IEnumerable<int> leftOut)
    {
        List<ImpliedType> signs = [];
        foreach (var index in survey.FilledColumns.Except(leftOut))
        {
            var column = layout.Columns.Find(used => used.Index == index);
            var header = layout.Header[index];
            var shown = column is null ? TypeNamedBy(layout, index, survey) : TypeShownBy(column, header, survey);
            if (shown is { } type)
            {
                signs.Add(new ImpliedType(type, layout.NameOf(index)));
            }
        }

        var agree = signs.DistinctBy(sign => sign.Type).Count() == 1;
        return agree ? signs[0] : null;
    }

    /// <summary>A column such as "Torque at 90°" gives no key, but still shows what the springs are.</summary>
    private static SpringType? TypeNamedBy(Layout layout, int index, Survey survey)
    {
        if (survey.WordsIn(index).Cells.All(cell => Spelling.Fold(cell) is "0" or "no" or "none" or "false"))
        {
            return null;
        }

        var header = JoinedWords.Separated(layout.Header[index]);
        if (IsOfExtension(header) || TypeSymbols.ShowsHooks(header, layout))
        {
            return SpringType.Extension;
        }

        return TorsionHeader().IsMatch(header) ? SpringType.Torsion : null;
    }

    private static bool IsOfExtension(string header)
    {
        var words = HeaderWords.InEnglish(HeaderWords.Split(header));
        var isInitialTension = words.Contains("initial") && words.Contains("tension");
        return isInitialTension || words.Contains("hook") || ExtensionHeader().IsMatch(header);
    }

    private static SpringType? TypeShownBy(Column column, string header, Survey survey)
    {
        if (
            column.Key == CompressionKeys.Ends.Name
            || column.Key == CompressionKeys.BottomEnd.Name
            || column.Key == CompressionKeys.TopEnd.Name
        )
        {
            var cells = survey.WordsIn(column.Index);
            var hasHooks = HookWord().IsMatch(header) || cells.IsMostly(cells.Cells.Where(IsHook));
            return hasHooks ? SpringType.Extension : null;
        }

        if (column.Key == TorsionKeys.Rate.Name)
        {
            var isPerAngle = TorsionKeys.Rate.Quantity.Units.Any(unit => unit.Symbol == column.Unit);
            return isPerAngle ? SpringType.Torsion : null;
        }

        // "Length inside hooks" gives a key that a compression spring has too.
        if (column.IsNumeric && IsOfExtension(header))
        {
            return SpringType.Extension;
        }

        // Any spring has a body, whichever types take its length as a key.
        if (column.Key == ExtensionKeys.BodyLength.Name)
        {
            return null;
        }

        var owners = Families.KeySets.Where(keySet => keySet.AllKeys.Any(key => key.Name == column.Key)).ToList();
        return owners is [{ Type: not SpringType.Compression } owner] ? owner.Type : null;
    }

    /// <summary>Any type of spring may have "open" ends, and "none" may stand for an empty cell.</summary>
    private static bool IsHook(string cell) =>
        ExtensionKeys.Ends.Meaning(cell) is not (null or ExtensionEnds.None)
        && CompressionKeys.Ends.Meaning(cell) is null;

    [GeneratedRegex(@"hook|loop|(\b|_)(ö|oe)se|crochet|boucle|anneau", RegexOptions.IgnoreCase)]
    private static partial Regex HookWord();

    [GeneratedRegex(
        @"(\b|_)(hooks?|loops?|(ö|oe)sen\w*|max\w*\W*exten(sion|ded)|extended\W*len\w*)(\b|_)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex ExtensionHeader();

    [GeneratedRegex(@"(\b|_)(torque|legs?|drehmoment|schenkel\w*)(\b|_)", RegexOptions.IgnoreCase)]
    private static partial Regex TorsionHeader();
}
