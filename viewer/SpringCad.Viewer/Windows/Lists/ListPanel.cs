using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Layout;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Viewer.Choosing;
using SpringCad.Viewer.Wording;

namespace SpringCad.Viewer.Windows.Lists;

/// <summary>Shows the designs, the stock springs or the open table, and says when they are out of date.</summary>
internal sealed class ListPanel : Grid
{
    private const double LineHeight = 15;

    private readonly Workbench bench;
    private readonly Action<string> say;
    private readonly CandidateTable table;
    private readonly TextBlock heading = Ui.Text(isBold: true).OnOneLine();
    private readonly TextBlock message = Ui.Text(size: Ui.SmallFontSize).Spaced(left: 10, right: 8);
    private readonly ScrollViewer messageRoom;
    private readonly TextBox filter = new()
    {
        Name = "filter",
        PlaceholderText = "Find a name",
        Width = 110,
    };
    private readonly ToggleButton compare;
    private readonly Button close;
    private Choosing.Page pageSeen;

    public ListPanel(Workbench bench, FileActions files, Action<string> say)
    {
        this.bench = bench;
        this.say = say;
        heading.Name = "list heading";
        table = new CandidateTable(bench.Pins, Pin, async row => await Load(row, files));
        messageRoom = new ScrollViewer { Content = message }.Spaced(top: 3, bottom: 3);
        message.LineHeight = LineHeight;
        message.VerticalAlignment = VerticalAlignment.Top;
        var pinOwn = Ui.Button("Pin the spring", "Pin the spring in the form, to compare it with these", () =>
            Pin(bench.Own)
        );
        compare = Ui.Toggle("Compare", "Show the pinned springs together", () => bench.Compare(!bench.IsComparing));
        close = Ui.Button("Close", "Close the table", () => bench.Browse(null));
        table.Sorted += Refresh;
        filter.TextChanged += (_, _) => Refresh();

        var bar = Ui.Columns(
            "*,Auto",
            heading,
            Ui.Row(filter, pinOwn.Small(), compare.Small(), close.Small()).Spaced(left: 6)
        );
        RowDefinitions = RowDefinitions.Parse("Auto,*,Auto");
        SetRow(table, 1);
        Children.AddRange([
            Ui.Strip(bar, Ui.RuleAbove, new Thickness(left: 10, top: 4, right: 8, bottom: 2)),
            table,
            messageRoom,
        ]);
        Background = Ui.Panel;
        SizeChanged += (_, _) => Refresh();
        bench.Changed += Refresh;
        Refresh();
    }

    private async Task Load(Candidate row, FileActions files)
    {
        if (row.Source is null)
        {
            say(Labels.Worded(row.Remark));
        }
        else if (bench.Search is not null)
        {
            bench.Adopt(row);
        }
        else if (await files.MayDropEdits())
        {
            await files.Attempt("That row cannot be opened", () => bench.OpenRow(row));
        }

        table.Mark(bench.Loaded);
    }

    private void Pin(Candidate row)
    {
        if (bench.TogglePin(row) is { } refusal)
        {
            say(refusal);
        }
    }

    private void Refresh()
    {
        IsVisible = bench.Listing is not null;
        if (bench.Listing is not { } listing)
        {
            filter.Clear();
            return;
        }

        if (bench.Page != pageSeen)
        {
            pageSeen = bench.Page;
            table.ForgetOrder();
        }

        var isStale = bench.Search is { IsStale: true };
        filter.IsVisible = close.IsVisible = bench.Search is null;
        compare.IsEnabled = bench.Pins.All.Count > 0;
        compare.IsChecked = bench.IsComparing;
        table.IsVisible = listing.Rows.Count > 0;
        table.Opacity = isStale ? Ui.StaleOpacity : 1;
        table.IsEnabled = !isStale;
        table.Show(listing.Rows, new Display(bench.Document.Form.Units), filter.IsVisible ? filter.Text ?? "" : "");
        table.Mark(bench.Loaded);
        ShowHeading(listing, isStale);
        ShowMessage(listing, isStale);
    }

    private void ShowHeading(Listing listing, bool isStale)
    {
        var state = bench.Search?.Obstacle is null ? "Searching…" : "Waiting for the form";
        var isOld = isStale && listing.Rows.Count > 0;
        var waiting = isOld ? $"Out of date. {state}" : state;
        var order = table.Sorting is { } column ? $"by {Labels.InSentence(column.Title)}" : Listings.OwnOrder;
        var current = listing.Heading.Replace($", {Listings.OwnOrder}.", $", {order}.", StringComparison.Ordinal);
        heading.Text = isStale ? waiting : Labels.Worded(Spelling.Printable(current));
        heading.Tipped(heading.Text);
        var status = listing.IsRefusal && !isStale ? Ui.InkOf(Status.Fail) : Ui.Accent;
        heading.Foreground = isOld ? Ui.InkOf(Status.Warn) : status;
    }

    /// <summary>Under rows, it has a line or two. With no rows, it has all their room.</summary>
    private void ShowMessage(Listing listing, bool isStale)
    {
        var isOnStockPage = bench.Page == Choosing.Page.Stock && listing.Rows.Count > 0;
        var remark = listing.Rows.Contains(bench.Loaded)
            ? $"{bench.Loaded!.Name} is loaded. {bench.Loaded.Remark} "
            : "";
        var current = isStale || isOnStockPage ? "" : remark + listing.Message;
        var text = (bench.Search?.Obstacle ?? current).Trim();
        message.Text = text == "" ? "" : Words.Capitalised(Labels.Worded(text));
        message.Foreground = bench.Search?.Obstacle is not null || listing.IsRefusal ? Ui.Ink : Ui.Muted;
        messageRoom.IsVisible = text != "";
        var lines = Math.Max(1, Math.Floor(Bounds.Height / 90));
        messageRoom.MaxHeight = table.IsVisible ? lines * LineHeight : double.PositiveInfinity;
        SetRow(messageRoom, table.IsVisible ? 2 : 1);
    }
}
