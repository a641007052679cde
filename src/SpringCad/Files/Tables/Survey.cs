using SpringCad.Core.Text;
using SpringCad.Files.Reading;

namespace SpringCad.Files.Tables;

/// <summary>What a first pass over all the rows finds, before any spring is made or any file written.</summary>
internal sealed class Survey
{
    private const int LongestComments = 2000;

    private readonly Content[] contents = new Content[Grid.MostColumns + 1];

    /// <summary>A column that surely gives a number has no sample.</summary>
    private readonly WordSample?[] samples = new WordSample?[Grid.MostColumns + 1];

    private readonly InputFile file;
    private readonly Layout layout;
    private readonly List<Column> numericColumns;
    private string? firstDoubtfulPoint;

    public Survey(InputFile file, Layout layout)
    {
        this.file = file;
        this.layout = layout;
        numericColumns = layout.Columns.FindAll(column => column.IsNumeric);
        var unsampled = numericColumns.Where(used => !DutyColumns.NeedsSample(used)).Select(used => used.Index);
        foreach (var index in Enumerable.Range(0, samples.Length).Except(unsampled))
        {
            samples[index] = new WordSample();
        }

        if (layout.Grid.MayBeTooLong() && SurelyHasTooManyRows())
        {
            throw file.Fault(Grid.TooManyRows);
        }

        foreach (var row in layout.Grid.Rows().Where(row => row.Number >= layout.FirstRow))
        {
            if (layout.HoldsSpring(row))
            {
                AddSpring(row);
            }
            else if (row.IsComment && Comments.Length < LongestComments)
            {
                Comments += $" {Spelling.Clip(row[0])}";
            }
        }
    }

    /// <summary>The number of rows that hold springs.</summary>
    public int Count { get; private set; }

    /// <summary>The number of springs whose rows a spreadsheet hides.</summary>
    public int HiddenCount { get; private set; }

    public int FirstHiddenRow { get; private set; }

    public string Comments { get; } = "";

    /// <summary>The first row in which one cell holds a whole row's separators. A stray quote causes that.</summary>
    public int? RunOnRow { get; private set; }

    /// <summary>
    /// It is true if some number, such as 0,25, can be read no other way, and none says the opposite. That settles what
    /// 1,250 means.
    /// </summary>
    public bool HasDecimalCommas => layout.Grid.IsText && DecimalMarks() == Content.DecimalComma;

    /// <summary>A number such as 1.250, if no other shows what the point means.</summary>
    public string? DoubtfulPoint => DecimalMarks() == Content.Nothing ? firstDoubtfulPoint : null;

    public bool HasInchMarks => contents.Any(content => content.HasFlag(Content.InchMarks));

    public IEnumerable<int> FilledColumns =>
        Enumerable.Range(0, contents.Length).Where(column => contents[column] != Content.Nothing);

    public WordSample WordsIn(int column) => samples[column] ?? new WordSample();

    public bool HoldsOnlyWords(int column) => contents[column] == Content.Words;

    public bool HoldsOnlyWholeNumbers(int column) => contents[column] == (Content.WholeNumbers | Content.Bare);

    public bool HoldsBareNumbers(int column) => contents[column].HasFlag(Content.Bare);

    public bool HoldsPairs(int column) => contents[column].HasFlag(Content.Pair);

    public bool HoldsDecimals(int column) => (contents[column] & Content.DecimalMarks) != Content.Nothing;

    /// <summary>
    /// This reads only the start of each row, because reading every cell of the largest file takes seconds.
    /// </summary>
    private bool SurelyHasTooManyRows()
    {
        const int CellsToRead = 2;
        HashSet<string> headers = [.. layout.Header.Cells, ""];
        return layout
            .Grid.Read(CellsToRead)
            .Where(start => layout.HoldsSpring(start) && !Array.TrueForAll(start.Cells, headers.Contains))
            .Skip(Grid.MostRows)
            .Any();
    }

    private void AddSpring(GridRow row)
    {
        Count++;
        if (Count > Grid.MostRows)
        {
            throw file.Fault(Grid.TooManyRows);
        }

        if (HeadingRows.IsHeading(layout, row))
        {
            throw new SpringInputException(
                Table.PlaceIn(file.Path, row.Number)
                    + "this is another header, and the rows below it would be read under the first; "
                    + "give each part a file of its own"
            );
        }

        if (row.IsHidden)
        {
            FirstHiddenRow = HiddenCount == 0 ? row.Number : FirstHiddenRow;
            HiddenCount++;
        }

        for (var column = 0; column < Math.Min(row.Cells.Length, contents.Length); column++)
        {
            var cell = row.Cells[column];
            contents[column] |= CellContent.Of(cell);
            samples[column]?.Add(cell);
            if (HoldsWholeRow(cell))
            {
                RunOnRow ??= row.Number;
            }
        }

        firstDoubtfulPoint ??= numericColumns
            .Where(column => contents[column.Index].HasFlag(Content.ThreeDecimals))
            .Select(column => row[column.Index])
            .FirstOrDefault(CellContent.HasDoubtfulPoint);
    }

    private bool HoldsWholeRow(string cell) =>
        layout.Grid.Separator is { } separator
        && cell.AsSpan().Count(separator) >= Math.Max(3, layout.Header.Cells.Length - 1);

    /// <summary>Returns the decimal marks that the table's numbers are certain to use.</summary>
    private Content DecimalMarks()
    {
        var marks = Content.Nothing;
        foreach (var column in FilledColumns.Where(HoldsMeasurements))
        {
            marks |= contents[column] & Content.DecimalMarks;
        }

        return marks;
    }

    private bool HoldsMeasurements(int index)
    {
        if (layout.Columns.Find(column => column.Index == index) is { } used)
        {
            return used.IsNumeric;
        }

        // Where commas separate the cells, 1,2 in an unused column may just as well be a list.
        return layout.Grid.Separator != ',' && !contents[index].HasFlag(Content.Words);
    }
}
