using Avalonia.Controls;
using Avalonia.Media;
using Avalonia.Media.Immutable;
using SpringCad.Core.Units;
using SpringCad.Viewer.Choosing;

namespace SpringCad.Viewer.Windows.Lists;

/// <summary>Shows the load curves of the pinned springs on one chart, and their figures side by side.</summary>
internal sealed class ComparisonPanel : Decorator
{
    private readonly Workbench bench;
    private readonly StackPanel content = Ui.Column().Spaced(left: 10, top: 4, right: 8, bottom: 8);
    private SheetView? chart;

    public ComparisonPanel(Workbench bench)
    {
        this.bench = bench;
        Name = "comparison";
        Child = new ScrollViewer { Content = content };
        SizeChanged += (_, _) => FitChart();
    }

    public void Show(Display show)
    {
        var pins = bench.Pins.All;
        var curves = bench.Pins.Curves(show);
        chart = SheetView.OfChart(() => curves);
        FitChart();

        Candidate[] springs = [.. pins.Select(pin => pin.Candidate)];
        CandidateColumn[] rows =
        [
            CandidateColumn.Verdict,
            CandidateColumn.HighestLoad(pins[0].Analysis.Spring.LoadQuantity, show),
            .. CandidateColumn.For(springs, show),
        ];
        content.Refill([EarlierNotice(pins), chart, InColumns(Ui.Text(), pins.Select(Heading)), .. rows.Select(Row)]);

        Grid Row(CandidateColumn figure)
        {
            var title = figure.Unit == "" ? figure.Title : $"{figure.Title}, {figure.Unit}";
            var cells = springs.Select(spring => Ui.Text(figure.Text(spring), size: Ui.SmallFontSize).AtRight());
            return InColumns(Ui.Text(title, Ui.Muted, Ui.SmallFontSize), cells);
        }
    }

    private static Border EarlierNotice(IEnumerable<Pin> pins)
    {
        var letters = string.Join(", ", pins.Where(pin => pin.IsFromEarlierSearch).Select(pin => pin.Letter));
        var notice = Ui.Caution(Ui.Text($"From an earlier search, and judged for its duty: {letters}."));
        notice.IsVisible = letters != "";
        return notice;
    }

    private static Grid InColumns(Control title, IEnumerable<Control> cells)
    {
        Control[] all = [title, .. cells];
        return Ui.Columns("118" + string.Concat(all.Skip(1).Select(_ => ",*")), all);
    }

    private void FitChart() => chart?.Height = Math.Clamp(0.5 * Bounds.Height, 180, 300);

    private Control Heading(Pin pin)
    {
        var unpin = Ui.Button($"{pin.Letter}  ×", $"Unpin {pin.Candidate.Name}", () => bench.TogglePin(pin.Candidate));
        unpin.Name = $"Unpin {pin.Letter}";
        unpin.Foreground = new ImmutableSolidColorBrush(0xFF000000 | (uint)pin.Pen.Colour);
        unpin.FontWeight = FontWeight.SemiBold;
        return unpin.Small().AtRight();
    }
}
