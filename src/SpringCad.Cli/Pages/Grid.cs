using System.Text;

namespace SpringCad.Cli.Pages;

/// <summary>Columns two spaces apart. Only the last wraps, so a figure is never broken.</summary>
/// <param name="layout">An 'l' for each column set left, and an 'r' for each set right.</param>
internal sealed class Grid(string layout) : Block
{
    private const int Gap = 2;

    /// <summary>With less room than this, a last cell that does not fit goes below its row.</summary>
    private const int LeastRoom = 16;

    private readonly List<Text[]> rows = [];

    public bool IsEmpty => rows is [];

    /// <summary>With nothing wrapped.</summary>
    public int Width => ColumnWidths().Sum() + Gap * (layout.Length - 1);

    public Grid AddRow(params Text[] cells)
    {
        rows.Add([.. cells, .. Enumerable.Repeat(new Text(""), layout.Length - cells.Length)]);
        return this;
    }

    public override void WriteTo(StringBuilder page, int width, bool hasColour)
    {
        var widths = ColumnWidths();
        var start = widths[..^1].Sum() + Gap * (layout.Length - 1);
        foreach (var row in rows)
        {
            var wraps = layout[^1] == 'l' && start + row[^1].Width > width;
            for (var column = 0; column < row.Length - (wraps ? 1 : 0); column++)
            {
                var spare = widths[column] - row[column].Width;
                var before = layout[column] == 'r' ? spare : 0;
                page.Append(' ', before).Append(row[column].Line(hasColour)).Append(' ', spare - before + Gap);
            }

            if (wraps && row[^1].Width > 0)
            {
                var indent = width - start < LeastRoom ? Gap : start;
                foreach (var (i, line) in row[^1].Lines(width - indent, hasColour).Index())
                {
                    (i == 0 && indent == start ? page : EndLine(page).Append(' ', indent)).Append(line);
                }
            }

            EndLine(page);
        }
    }

    private static StringBuilder EndLine(StringBuilder page)
    {
        while (page is [.., ' '])
        {
            page.Length--;
        }

        return page.Append('\n');
    }

    private int[] ColumnWidths()
    {
        var widths = new int[layout.Length];
        foreach (var row in rows)
        {
            for (var column = 0; column < row.Length; column++)
            {
                widths[column] = Math.Max(widths[column], row[column].Width);
            }
        }

        return widths;
    }
}
