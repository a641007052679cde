using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.Layout;
using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Drafting.Marks;
using SpringCad.Files.Formats;
using SpringCad.Files.Output;
using SpringCad.Presentation.Drawings;
using SpringCad.Types.Sets;
using SpringCad.Viewer.Wording;
using Point = Avalonia.Point;

namespace SpringCad.Viewer.Windows.Questions;

/// <summary>
/// Shows the drawing that would be exported. A click enlarges it there, and a set has one for each spring.
/// </summary>
internal sealed class DrawingPreview : StackPanel
{
    private const double PreviewWidth = 420;
    private const double PreviewHeight = 297;

    /// <summary>The notes can be read at this many pixels to the mm.</summary>
    private const double Enlarged = 4;

    private readonly Verification analysis;
    private readonly ScrollViewer room = new()
    {
        Name = "preview",
        Width = PreviewWidth,
        Height = PreviewHeight,
    };
    private readonly StackPanel tabs = Ui.Row();
    private int wanted;

    public DrawingPreview(Verification analysis)
    {
        this.analysis = analysis;
        Spacing = 4;
        tabs.Refill(
            analysis.Springs.Select(
                (_, i) =>
                    Ui.Toggle(Words.Capitalised(SpringPlace.Label(i + 1)), tip: "", async () => await Draw(i)).Small()
            )
        );
        var frame = new Border
        {
            Child = room,
            BorderBrush = Ui.Outline,
            BorderThickness = new Thickness(1),
        };
        var caption = Ui.Text("Click the drawing to enlarge it.", Ui.Muted, Ui.SmallFontSize);
        Children.AddRange([frame, Ui.Columns("*,Auto", caption, tabs)]);
        Drawn = Draw(0);
    }

    /// <summary>This is done when the first drawing is shown.</summary>
    public Task Drawn { get; }

    public Sheet? Sheet { get; private set; }

    private async Task Draw(int index)
    {
        wanted = index;
        foreach (var (i, tab) in tabs.Children.Cast<ToggleButton>().Index())
        {
            tab.IsChecked = i == index;
        }

        var spring = analysis is SetAnalysis set ? SetExporter.Alone(set, index) : (Analysis)analysis;
        Tell("Drawing…");
        try
        {
            var drawing = await Task.Run(() => Drawing.Of(spring));
            if (index == wanted)
            {
                Sheet = drawing.Sheet;
                Show(drawing.Sheet, PreviewWidth / drawing.Sheet.Width);
            }
        }
        catch (Exception fault)
        {
            Tell($"It cannot be drawn: {Labels.Worded(Faults.Message(fault))}");
        }
    }

    private void Tell(string text)
    {
        var words = Ui.Text(text, Ui.Muted);
        words.HorizontalAlignment = HorizontalAlignment.Center;
        room.HorizontalScrollBarVisibility = ScrollBarVisibility.Disabled;
        room.Content = words;
    }

    private void Show(Sheet sheet, double scale)
    {
        var isEnlarged = scale == Enlarged;
        var paper = new Border
        {
            Child = new SheetView(scale, halo: 0xFFFFFF, _ => sheet.Marks),
            Width = scale * sheet.Width,
            Height = scale * sheet.Height,
            Background = Ui.Paper,
            Cursor = new Cursor(StandardCursorType.Hand),
        };
        paper.PointerReleased += (_, click) =>
        {
            var place = click.GetPosition(paper) * (Enlarged / scale);
            Show(sheet, isEnlarged ? PreviewWidth / sheet.Width : Enlarged);
            room.UpdateLayout();
            room.Offset = place - new Point(PreviewWidth / 2, PreviewHeight / 2);
        };
        var bars = isEnlarged ? ScrollBarVisibility.Auto : ScrollBarVisibility.Disabled;
        (room.HorizontalScrollBarVisibility, room.VerticalScrollBarVisibility) = (bars, bars);
        room.Content = paper;
    }
}
