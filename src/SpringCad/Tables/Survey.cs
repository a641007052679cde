using System.Buffers;
using System.Text.RegularExpressions;
using SpringCad.Input;

namespace SpringCad.Tables;

/// <summary>What a first pass over all the rows finds, before any spring is made or any file written.</summary>
internal sealed partial class Survey
{
    private static readonly SearchValues<char> NumberMarks = SearchValues.Create("0123456789.,");

    private readonly Content[] contents;

    public Survey(InputFile file, Layout layout, IEnumerable<GridRow> rows)
    {
        contents = new Content[Grid.MostColumns + 1];
        foreach (var row in rows)
        {
            if (++Count > Grid.MostRows)
            {
                throw file.Fault(Grid.TooManyRows);
            }

            for (var column = 0; column < Math.Min(row.Cells.Length, contents.Length); column++)
            {
                contents[column] |= ContentOf(row.Cells[column]);
            }
        }

        // A workbook's numbers are stored with no mark at all, so only text can show one.
        var marks = contents.Where((content, i) => !content.HasFlag(Content.Words)
            && !layout.Columns.Exists(column => column.Index == i && !Cells.IsNumeric(column))).Aggregate((all, one) => all | one);
        HasDecimalCommas = layout.Grid.Sheet is null && marks.HasFlag(Content.DecimalComma) && !marks.HasFlag(Content.DecimalPoint);
    }

    [Flags]
    private enum Content
    {
        Nothing = 0,
        WholeNumbers = 1,
        OtherNumbers = 2,
        Words = 4,
        DecimalComma = 8,
        DecimalPoint = 16,
    }

    public int Count { get; }

    /// <summary>Some number, such as 0,25, can be read no other way, and none says the opposite. That settles 1,250.</summary>
    public bool HasDecimalCommas { get; }

    public IEnumerable<int> FilledColumns => Enumerable.Range(0, contents.Length).Where(column => contents[column] != Content.Nothing);

    public bool HoldsOnlyWords(int column) => contents[column] == Content.Words;

    public bool HoldsOnlyWholeNumbers(int column) => contents[column] == Content.WholeNumbers;

    public bool HoldsDecimals(int column) => (contents[column] & (Content.DecimalComma | Content.DecimalPoint)) != 0;

    private static Content ContentOf(string cell)
    {
        var text = cell.AsSpan();
        var digits = text[..(text.IndexOfAnyExcept(NumberMarks) is >= 0 and var end ? end : text.Length)];
        var mark = digits.LastIndexOfAny('.', ',');
        if (Cells.IsBlank(cell) || !digits.ContainsAnyInRange('0', '9'))
        {
            return Cells.IsBlank(cell) ? Content.Nothing : text[0] is '-' or '+' ? Content.OtherNumbers : Content.Words;
        }

        return mark < 0 ? digits.Length == text.Length ? Content.WholeNumbers : Content.OtherNumbers
            : mark == digits.Length - 1 || (mark == digits.Length - 4 && CouldBeThousands().IsMatch(digits)) ? Content.OtherNumbers
            : digits[mark] == ',' ? Content.DecimalComma
            : digits.Count('.') == 1 ? Content.DecimalPoint : Content.OtherNumbers;
    }

    [GeneratedRegex(@"^[1-9][0-9]{0,2}([.,])[0-9]{3}(\1[0-9]{3})*$")]
    private static partial Regex CouldBeThousands();
}
