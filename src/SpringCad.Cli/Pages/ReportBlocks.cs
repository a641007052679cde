using SpringCad.Checks;
using SpringCad.Core.Units;
using SpringCad.Presentation.Summaries;
using static SpringCad.Cli.Pages.Style;
using static SpringCad.Cli.Pages.Text;

namespace SpringCad.Cli.Pages;

/// <summary>The parts of a terminal's page that the reports of one spring and of a set share.</summary>
internal sealed class ReportBlocks(Verification analysis, int width)
{
    /// <summary>Under this width, the checks' messages go below their table.</summary>
    private const int WideEnough = 100;

    private const int MostFigureColumns = 3;

    private readonly Display show = analysis.Show;

    public static Grid Labelled(IEnumerable<Text[]> rows) =>
        rows.Aggregate(new Grid("ll"), (grid, row) => grid.AddRow(row));

    public static Text[] Remark(string label, string text) => [new Text(label, Heading), new Text(text)];

    public static Grid GridOf(string[][] rows)
    {
        var grid = new Grid("l" + new string('r', rows[0].Length - 1)).AddRow(Cells(rows[0], Heading));
        foreach (var row in rows[1..])
        {
            grid.AddRow(Cells(row));
        }

        return grid;
    }

    public Rows CheckTable() => new CheckView(analysis).Table(isWide: width >= WideEnough);

    public IEnumerable<Text[]> Remarks() =>
        [
            .. analysis.Basis.Select(basis => Remark("Basis", basis)),
            .. analysis.Notes.Select(note => Remark("Note", note)),
        ];

    public Text[] Order()
    {
        var order = Highlights.OrderOf(analysis);
        return Remark(order.Label, order.Text);
    }

    public Grid Verdict(Status? status = null)
    {
        var grid = new Grid("ll")
            .AddRow(CheckView.Badge(status ?? analysis.Status), new Text(analysis.Verdict, Heading))
            .AddRow(Cells(["", analysis.Description]));
        return analysis.Statements.Aggregate(grid, (rows, statement) => rows.AddRow(Cells(["", statement.Sentence])));
    }

    /// <summary>Sets figures in as many columns as fit.</summary>
    public Grid Dimensions(Figure[] figures)
    {
        var columns = MostFigureColumns;
        while (columns > 1 && InColumns(figures, columns).Width > width)
        {
            columns--;
        }

        return InColumns(figures, columns);
    }

    private Grid InColumns(Figure[] figures, int columns)
    {
        var rows = (figures.Length + columns - 1) / columns;
        var grid = new Grid(new string('l', 2 * columns));
        for (var row = 0; row < rows; row++)
        {
            var inRow = figures.Where((_, i) => i % rows == row);
            grid.AddRow(Cells(inRow.SelectMany(LabelAndValue)));
        }

        return grid;

        // The gap between two figures is wider than that between a label and its value.
        string[] LabelAndValue(Figure figure, int column) =>
            [column == 0 ? figure.Label : $"  {figure.Label}", show.Show(figure.Value, figure.Quantity)];
    }

    /// <summary>A row for each state, or a column each where the terminal is too narrow for that.</summary>
    public Grid States()
    {
        var table = analysis.States.Rows(show);
        var upright = GridOf(table);
        if (upright.Width <= width)
        {
            return upright;
        }

        return GridOf([.. table[0].Select((_, column) => Array.ConvertAll(table, row => row[column]))]);
    }
}
