using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Layout;
using Avalonia.Threading;
using SpringCad.Core.Units;
using SpringCad.Viewer.Choosing;
using SpringCad.Viewer.Windows.Forms;
using Page = SpringCad.Viewer.Choosing.Page;

namespace SpringCad.Viewer.Windows;

/// <summary>Shows one of three pages: the spring's form, its requirements, or the search of stock.</summary>
internal sealed class SidePanel : DockPanel
{
    private readonly Workbench bench;
    private readonly Func<Page, Control> makePage;
    private readonly Dictionary<Page, ToggleButton> tabs;
    private readonly Dictionary<Page, Control> pages = [];
    private readonly Grid tabRow;
    private readonly Panel room = new();
    private int springSeen;

    /// <param name="bench">What is shown.</param>
    /// <param name="keys">The window's keys.</param>
    /// <param name="makePage">Makes a page, when it is first shown.</param>
    public SidePanel(Workbench bench, Shortcuts keys, Func<Page, Control> makePage)
    {
        this.bench = bench;
        this.makePage = makePage;
        tabs = new()
        {
            [Page.Spring] = Tab(keys, Page.Spring, "Edit the spring"),
            [Page.Design] = Tab(keys, Page.Design, "Design springs from the loads and the space").Spaced(left: 4),
            [Page.Stock] = Tab(keys, Page.Stock, "Find a spring to buy").Spaced(left: 4),
        };
        tabRow = Ui.Columns("*,*,*", [.. tabs.Values]);
        var header = Ui.Strip(
            new Panel { Children = { tabRow, new SetTabs(bench.Document.Form) } },
            Ui.RuleBelow,
            new Thickness(horizontal: 12, vertical: 6)
        );
        SetDock(header, Dock.Top);
        Children.AddRange([header, room]);
        bench.Changed += Refresh;
        bench.Document.Started += ScrollToTop;
        Refresh();
    }

    public Control Shown => pages[bench.Page];

    private ToggleButton Tab(Shortcuts keys, Page page, string tip)
    {
        var tab = keys.Toggle(page.ToString(), $"Ctrl+{Display.Number((int)page + 1)}", tip, () => bench.Turn(page));
        tab.HorizontalAlignment = HorizontalAlignment.Stretch;
        ToolTip.SetPlacement(tab, PlacementMode.Top);
        ToolTip.SetVerticalOffset(tab, -2);
        return tab;
    }

    private void Refresh()
    {
        // The searches are for one spring, so a set has the tabs of its springs in place of these.
        var form = bench.Document.Form;
        tabRow.IsVisible = !form.Draft.IsSet;
        if (form.Selected != springSeen)
        {
            springSeen = form.Selected;
            ScrollToTop();
        }

        if (!pages.ContainsKey(bench.Page))
        {
            pages[bench.Page] = makePage(bench.Page).Spaced(left: 12, right: 8, bottom: 12);
            room.Children.Add(new ScrollViewer { Content = Shown });
        }

        foreach (var (page, tab) in tabs)
        {
            tab.IsChecked = page == bench.Page;
        }

        foreach (var scroller in room.Children.Cast<ScrollViewer>())
        {
            scroller.IsVisible = scroller.Content == Shown;
        }
    }

    /// <summary>
    /// The field with the keyboard scrolls into view when its text changes, so this waits until it has.
    /// </summary>
    private void ScrollToTop()
    {
        foreach (var scroller in room.Children.Cast<ScrollViewer>())
        {
            Dispatcher.UIThread.Post(scroller.ScrollToHome, DispatcherPriority.Background);
        }
    }
}
