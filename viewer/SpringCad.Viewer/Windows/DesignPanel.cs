using Avalonia;
using Avalonia.Controls;
using Avalonia.Layout;
using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Search;
using SpringCad.Types.Compression;
using SpringCad.Viewer.Editing;

namespace SpringCad.Viewer.Windows;

/// <summary>Shows the requirements above the springs that meet them. Each edit searches again.</summary>
internal sealed class DesignPanel : Grid
{
    private readonly DesignForm form;
    private readonly TextBlock heading = Ui.Text(ink: Ui.Accent, isBold: true);
    private readonly TextBlock message = Ui.Text(size: Ui.SmallFontSize);
    private readonly ListBox candidates = new() { Name = "candidates", Background = Ui.Paper };
    private Draft? searched;
    private UnitSystem searchedIn;

    public DesignPanel(DesignForm form, Action<Designed> adopt, Func<Task<string?>> pickMaterial)
    {
        this.form = form;
        RowDefinitions = RowDefinitions.Parse("*,Auto");
        heading.Spaced(left: 12, top: 7, right: 8, bottom: 5);
        message.Spaced(left: 12, right: 8, bottom: 6);
        var list = new ScrollViewer { Content = Ui.Column(message, candidates) };
        var results = Ui.Strip(Ui.Rows("Auto,*", heading, list), Ui.RuleAbove);
        SetRow(results, 1);
        SizeChanged += (_, change) => results.Height = 0.44 * change.NewSize.Height;
        Children.AddRange([new ScrollViewer { Content = new FormPanel(form, pickMaterial) }, results]);
        candidates.SelectionChanged += (_, _) =>
        {
            if (candidates.SelectedItem is ListBoxItem { Tag: Designed design })
            {
                adopt(design);
            }
        };
        form.Changed += () =>
        {
            if (Searching.IsCompleted)
            {
                Searching = Search();
            }
        };
        form.Show(form.Draft);
    }

    /// <summary>This completes when the list matches the requirements as they stand.</summary>
    public Task Searching { get; private set; } = Task.CompletedTask;

    /// <summary>The spring in the window is no longer the one that was picked.</summary>
    public void Deselect() => candidates.SelectedIndex = -1;

    private static ListBoxItem Item(Designed design, int index)
    {
        var analysis = design.Analysis;
        var (show, wire) = (design.Spring.Winding.Display, design.Spring.Winding.Wire);
        var troubles = analysis.Status == Status.Pass ? "" : $"\n{Words.Capitalised(analysis.Outcome)}";
        var sizes =
            $"{Figure(CompressionFigures.LargestOuterDiameter, Figures.OuterDiameter)} wide, "
            + $"{Figure(Figures.FreeLength, Figures.BodyLength)} long, "
            + $"{Figure(Figures.BodyCoils, Figures.ActiveCoils)} coils";
        var preset = analysis.Response.NeedsPresetting ? ", preset" : "";
        var title = Ui.Text($"{Display.Number(index + 1)}.  {wire.SizeIn(show)} {wire.Material.Id}", isBold: true);
        var badge = Ui.Badge(analysis.Status).Spaced(left: 8);
        var firstLine = Ui.Columns("*,Auto,Auto", title, Ui.Text(Figure(Figures.Mass)), badge);
        var item = new ListBoxItem
        {
            Tag = design,
            Padding = new Thickness(left: 12, top: 4, right: 8, bottom: 5),
            HorizontalContentAlignment = HorizontalAlignment.Stretch,
            Content = Ui.Column(firstLine, Ui.Text(sizes + preset + troubles, size: Ui.SmallFontSize)),
        };
        return item.Tipped(design.LimitedBy == "" ? "" : $"Limited by {design.LimitedBy}");

        string Figure(params FigureKind[] kinds) =>
            analysis.Find(kinds) is { } figure ? show.Show(figure.Value, figure.Quantity) : "";
    }

    /// <summary>One search runs at a time. If the form changes meanwhile, another follows.</summary>
    private async Task Search()
    {
        while (searched != form.Draft || searchedIn != form.Units)
        {
            searched = form.Draft;
            searchedIn = form.Units;
            heading.Text = "Searching…";
            candidates.IsEnabled = false;
            var found = form.Requirements is { } requirements
                ? await Task.Run(() => Designs.For(requirements))
                : new Designs([], form.Trouble);
            Show(found);
        }
    }

    private void Show(Designs found)
    {
        if (found.Candidates.Count > 0)
        {
            heading.Text = "Best first. Click one to load it";
            message.Foreground = Ui.Muted;
        }
        else
        {
            heading.Text = form.Faults.Count > 0 ? "The requirements need mending" : "No spring fits";
            message.Foreground = Ui.InkOf(Status.Fail);
        }

        message.Text = Ui.Worded(found.Message);
        message.IsVisible = found.Message != "";
        candidates.ItemsSource = found.Candidates.Select(Item).ToList();
        candidates.IsEnabled = true;
    }
}
