using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using SpringCad.Core.Units;
using SpringCad.Types.Sets;
using SpringCad.Viewer.Editing;

namespace SpringCad.Viewer.Windows.Forms;

/// <summary>
/// Chooses between the set's own page of the form and that of each spring, and adds or removes a spring.
/// </summary>
internal sealed class SetTabs : DockPanel
{
    private readonly SpringForm form;
    private readonly ToggleButton[] tabs;
    private readonly Button add;
    private readonly Button remove;

    public SetTabs(SpringForm form)
    {
        this.form = form;
        tabs = [.. Enumerable.Range(0, SetKeys.MostSprings + 1).Select(Tab)];
        add = Ui.Button("Add", "Add a copy of this spring, or of the last", form.AddSpring);
        remove = Ui.Button("Remove", "Take this spring out of the set", form.RemoveSpring);
        foreach (var button in tabs.Append(add).Append(remove))
        {
            button.Padding = new Avalonia.Thickness(horizontal: 8, vertical: 4);
        }

        Children.Add(Ui.Columns("*,Auto", Ui.Row(tabs), Ui.Row(add, remove)));
        form.Changed += Refresh;
        Refresh();
    }

    private ToggleButton Tab(int page)
    {
        var tab =
            page == 0
                ? Ui.Toggle("Set", "The loads and the space of the set, and the defaults for its springs", () =>
                    form.Select(page)
                )
                : Ui.Toggle(Display.Number(page), $"The keys and the checks of {SpringPlace.Label(page)}", () =>
                    form.Select(page)
                );
        tab.Name = page == 0 ? "set" : SpringPlace.Label(page);
        return tab;
    }

    private void Refresh()
    {
        var count = form.Draft.Springs.Count;
        IsVisible = form.Draft.IsSet;
        foreach (var (page, tab) in tabs.Index())
        {
            tab.IsVisible = page <= count;
            tab.IsChecked = page == form.Selected;
        }

        add.IsEnabled = count < SetKeys.MostSprings;
        remove.IsEnabled = form.Selected > 0 && count > SetKeys.FewestSprings;
    }
}
