using Avalonia.Controls;
using Avalonia.Media;
using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Presentation.Summaries;
using SpringCad.Viewer.Wording;

namespace SpringCad.Viewer.Windows.Results;

/// <summary>Shows one check. If it passes, its message is in a tip. If not, the message is under the row.</summary>
internal sealed class CheckRow : StackPanel
{
    private readonly TextBlock status = Ui.Text(size: 10.5, isBold: true);
    private readonly TextBlock title = Ui.Text(size: Ui.SmallFontSize);
    private readonly TextBlock value = Ui.Text(size: Ui.SmallFontSize);
    private readonly TextBlock limit = Ui.Text(size: Ui.SmallFontSize);
    private readonly TextBlock margin = Ui.Text(size: Ui.SmallFontSize, isBold: true);
    private readonly TextBlock advice = Ui.Text(ink: Ui.Muted, size: Ui.SmallFontSize)
        .Spaced(left: 38, top: 1, bottom: 5);

    public CheckRow()
    {
        // A panel needs a background before the pointer can find it and show its tip.
        Background = Brushes.Transparent;
        MinHeight = 16;
        Children.AddRange([InColumns(status, title, value, limit, margin), advice]);
    }

    public static Grid Titles()
    {
        string[] titles = ["", "Check", "Value", "Limit", "Margin"];
        return InColumns([.. titles.Select(title => Ui.Text(title, Ui.Muted, size: 11))]);
    }

    /// <summary>With no check, the row is hidden.</summary>
    public void Show(Finding? check, Display show)
    {
        IsVisible = check is not null;
        if (check is null)
        {
            return;
        }

        var figures = check.Comparison?.Cells(show) ?? ["", "", ""];
        var isHugeShare = figures[2].EndsWith('%') && figures[2].Length > "+9999 %".Length;
        var isAmple = check.Status == Status.Pass && isHugeShare;
        var isJudged = !check.IsOnlyReported();
        status.Text = isJudged ? check.Status.Word().ToUpperInvariant() : "INFO";
        title.Text = Words.Capitalised(CheckWords.Title(check));
        Grid.SetColumnSpan(title, check.Comparison is null ? 4 : 1);
        value.Text = figures[0];
        limit.Text = LimitOf(check, show);
        limit.Foreground = isJudged ? Ui.Ink : Ui.Muted;
        margin.Text = isAmple ? "ample" : figures[2];
        status.Foreground = isJudged ? Ui.InkOf(check.Status) : Ui.Muted;
        margin.Foreground = Ui.InkOf(check.Status);

        advice.Text = Labels.Worded(check.Message);
        advice.IsVisible = check.Status != Status.Pass || check.Comparison is null;
        this.Tipped(advice.IsVisible ? "" : advice.Text);
    }

    /// <summary>The value beside it has the unit, and there is no room to repeat that.</summary>
    private static string LimitOf(Finding check, Display show) =>
        check.Comparison switch
        {
            null => "",
            { HasLimit: false } => "none",
            { } figures => $"{(figures.IsCeiling ? '≤' : '≥')} {show.WithoutUnit(figures.Limit, figures.Quantity)}",
        };

    /// <summary>The first two cells are words, and the rest are figures.</summary>
    private static Grid InColumns(params TextBlock[] cells)
    {
        foreach (var (column, cell) in cells.Index())
        {
            cell.TextAlignment = column < 2 ? TextAlignment.Left : TextAlignment.Right;
        }

        return Ui.Columns("38,*,72,54,50", cells);
    }
}
