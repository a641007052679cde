using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Controls.Templates;
using Avalonia.Layout;
using Avalonia.Media;
using Avalonia.Styling;
using Avalonia.VisualTree;
using SpringCad.Core.Units;
using SpringCad.Viewer.Choosing;
using SpringCad.Viewer.Wording;

namespace SpringCad.Viewer.Windows.Lists;

/// <summary>
/// Lists springs under titles that sort them. Only the rows in sight are made, so a table may have many thousands.
/// </summary>
internal sealed class CandidateTable : Decorator
{
    private const double PinWidth = 28;
    private const double ScrollBarWidth = 16;
    private const double ReasonWidth = 400;

    /// <summary>Titles of figures stand at the right, so this room at their left keeps neighbours apart.</summary>
    private const double TitleGap = 9;

    private readonly Pins pins;
    private readonly Action<Candidate> togglePin;
    private readonly Decorator titles = new();
    private readonly Grid sheet;
    private readonly ListBox list = new() { Name = "candidates", Background = Ui.Paper };
    private IReadOnlyList<Candidate> rows = [];
    private Display show;
    private string filter = "";
    private List<CandidateColumn> columns = [];
    private double[] widths = [];
    private (string Title, string Unit, bool IsDescending)? order;
    private Candidate? marked;
    private bool isRefreshing;

    public CandidateTable(Pins pins, Action<Candidate> togglePin, Action<Candidate> load)
    {
        this.pins = pins;
        this.togglePin = togglePin;
        list.ItemTemplate = new FuncDataTemplate<Candidate?>((row, _) => row is null ? null : Row(row));
        list.Styles.Add(
            new Style(selector => selector.OfType<ListBoxItem>())
            {
                Setters = { new Setter(ListBoxItem.PaddingProperty, default(Thickness)) },
            }
        );
        list.Resources["SystemControlHighlightListAccentLowBrush"] = Ui.Chosen;
        list.Resources["SystemControlHighlightListAccentMediumBrush"] = Ui.Chosen;
        ScrollViewer.SetVerticalScrollBarVisibility(list, ScrollBarVisibility.Visible);
        ScrollViewer.SetAllowAutoHide(list, false);
        list.SelectionChanged += (_, _) =>
        {
            if (!isRefreshing && list.SelectedItem is Candidate row)
            {
                load(row);
            }
        };
        sheet = Ui.Rows("Auto,*", Ui.Strip(titles.Spaced(right: ScrollBarWidth), Ui.RuleBelow), list);
        Child = new ScrollViewer
        {
            Content = sheet,
            HorizontalScrollBarVisibility = ScrollBarVisibility.Auto,
            VerticalScrollBarVisibility = ScrollBarVisibility.Disabled,
        };
        SizeChanged += (_, _) => FitWidth();
    }

    public event Action? Sorted;

    /// <summary>The column that the rows are sorted by, or null if they are in the list's own order.</summary>
    public CandidateColumn? Sorting => columns.Find(IsSortedBy);

    /// <summary>Shows the rows whose names hold some text, in the order that the user last chose.</summary>
    public void Show(IReadOnlyList<Candidate> all, Display display, string nameHolds)
    {
        var isSameTable = all == rows && display == show;
        if (isSameTable && nameHolds == filter)
        {
            return;
        }

        (rows, show, filter) = (all, display, nameHolds);
        if (!isSameTable)
        {
            var figures = CandidateColumn.For(rows, show);
            columns = [CandidateColumn.Name, CandidateColumn.Verdict, .. figures];

            // Where no row could be read there are no figures, so the reasons need a column of their own.
            widths = figures.Count == 0 ? [.. columns.Select(WidthOf), ReasonWidth] : [.. columns.Select(WidthOf)];
            FitWidth();
        }

        Fill();
    }

    /// <summary>Highlights the row that is loaded, and ticks those that are pinned.</summary>
    public void Mark(Candidate? loaded)
    {
        marked = loaded;
        isRefreshing = true;
        list.SelectedItem = loaded;
        isRefreshing = false;
        foreach (var box in list.GetVisualDescendants().OfType<ToggleButton>())
        {
            ShowPin(box);
        }
    }

    public void ForgetOrder() => order = null;

    private static IBrush InkOfVerdict(Candidate row) =>
        Ui.InkOf(row.IsRuledOut ? Status.Fail : row.Analysis?.Status ?? Status.Fail);

    /// <summary>The widths are estimated from the longest text, because most rows are never laid out.</summary>
    private double WidthOf(CandidateColumn column)
    {
        const int MostCharacters = 22;
        var perCharacter = column.IsFigure ? 6.4 : 6.8;
        var longestCell = rows.Select(row => column.Text(row).Length).DefaultIfEmpty().Max();

        // Part numbers and verdicts are in capitals, which are wider.
        var room = column == CandidateColumn.Name || column == CandidateColumn.Verdict ? 2 : 0;
        var longestWord = column.Title.Split(' ').Append(column.Unit).Max(word => word.Length);
        var titleWidth = 5.6 * longestWord + (column.IsFigure ? TitleGap - 2 : 0);
        return 6 + Math.Max(perCharacter * Math.Min(longestCell + room, MostCharacters), titleWidth);
    }

    private void FitWidth() => sheet.Width = Math.Max(Bounds.Width, PinWidth + widths.Sum() + ScrollBarWidth + 4);

    private void Fill()
    {
        var shown = rows.Where(row => row.Name.Contains(filter, StringComparison.OrdinalIgnoreCase));
        if (Sorting is { } sorting)
        {
            shown = sorting.Sorted(shown, order!.Value.IsDescending);
        }

        var pinTitle = Ui.Text("Pin", Ui.Muted, size: 10.5).Spaced(left: 6, top: 2);
        pinTitle.VerticalAlignment = VerticalAlignment.Top;
        titles.Child = InColumns([pinTitle, .. columns.Select(Title)]);
        isRefreshing = true;
        list.ItemsSource = shown.ToList();
        isRefreshing = false;
        Mark(marked);
    }

    private bool IsSortedBy(CandidateColumn column) => (order?.Title, order?.Unit) == (column.Title, column.Unit);

    /// <summary>Clicks sort upwards, then downwards, and then go back to the list's own order.</summary>
    private void Sort(CandidateColumn column)
    {
        if (!IsSortedBy(column))
        {
            order = (column.Title, column.Unit, IsDescending: false);
        }
        else
        {
            order = order!.Value.IsDescending ? null : order.Value with { IsDescending = true };
        }

        Fill();
        Sorted?.Invoke();
    }

    private Button Title(CandidateColumn column)
    {
        var arrow = order is { IsDescending: true } ? "↓" : "↑";
        var ink = IsSortedBy(column) ? Ui.Accent : Ui.Ink;
        var title = Ui.Text(column.Title, ink, size: 10.5);
        var unit = Ui.Text(
            IsSortedBy(column) ? $"{arrow}{column.Unit}" : column.Unit,
            IsSortedBy(column) ? ink : Ui.Muted,
            size: 10.5
        );
        title.VerticalAlignment = VerticalAlignment.Top;
        title.TextAlignment = unit.TextAlignment = column.IsFigure ? TextAlignment.Right : TextAlignment.Left;

        var button = Ui.Button($"Sort by {column.Title.ToLowerInvariant()}", tip: "", () => Sort(column));
        AutomationProperties.SetName(button, button.Name);
        button.Content = Ui.Rows("*,Auto", title, unit);
        button.Background = Brushes.Transparent;
        button.BorderThickness = default;
        button.Padding = new Thickness(left: column.IsFigure ? TitleGap : 2, top: 2, right: 2, bottom: 2);
        button.HorizontalAlignment = button.HorizontalContentAlignment = HorizontalAlignment.Stretch;
        button.VerticalAlignment = button.VerticalContentAlignment = VerticalAlignment.Stretch;
        return button;
    }

    private Grid Row(Candidate row)
    {
        var pin = Ui.Toggle($"Pin {row.Name}", "Pin it, to compare", () => togglePin(row));
        AutomationProperties.SetName(pin, pin.Name);
        (pin.Tag, pin.Width, pin.Height, pin.Padding, pin.FontSize) = (row, 20, 18, default, 11);
        pin.VerticalContentAlignment = VerticalAlignment.Center;
        pin.IsVisible = row.Analysis is not null;
        ShowPin(pin);

        var grid = InColumns([pin.Spaced(left: 4), .. columns.Select(column => Cell(row, column))]);
        grid.Name = $"Row {row.Name}";
        grid.Height = 22;
        grid.Background = Brushes.Transparent;
        if (row.Analysis is null)
        {
            // The reason takes the place of the figures.
            var reason = Ui.Text(Labels.Worded(row.Remark), Ui.Muted, Ui.SmallFontSize).OnOneLine();
            Grid.SetColumn(reason, 3);
            Grid.SetColumnSpan(reason, Math.Max(1, columns.Count - 2));
            grid.Children.Add(reason);
        }

        return grid;
    }

    private static TextBlock Cell(Candidate row, CandidateColumn column)
    {
        var isVerdict = column == CandidateColumn.Verdict;
        var cell = isVerdict
            ? Ui.Text(column.Text(row), InkOfVerdict(row), size: 10.5, isBold: true).Tipped(Labels.Worded(row.Summary))
            : Ui.Text(column.Text(row), size: Ui.SmallFontSize)
                .Tipped(column.Text(row).Length > 18 ? column.Text(row) : "");
        cell.TextAlignment = column.IsFigure ? TextAlignment.Right : TextAlignment.Left;
        return cell.OnOneLine().Spaced(left: 2, right: 2);
    }

    private void ShowPin(ToggleButton button)
    {
        if (button.Tag is Candidate row)
        {
            var pin = pins.Of(row);
            button.IsChecked = pin is not null;
            button.Content = pin?.Letter ?? "+";
        }
    }

    private Grid InColumns(Control[] cells)
    {
        var grid = Ui.Columns("Auto", cells);
        grid.ColumnDefinitions =
        [
            new ColumnDefinition(PinWidth, GridUnitType.Pixel),
            .. widths.Select(width => new ColumnDefinition(width, GridUnitType.Star)),
        ];
        return grid.Spaced(right: 4);
    }
}
