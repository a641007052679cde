using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Layout;
using Avalonia.Threading;
using SpringCad.Search;
using SpringCad.Viewer.Editing;

namespace SpringCad.Viewer.Windows;

/// <summary>Shows the spring's form, or the design search, which starts from what the spring does.</summary>
internal sealed class SidePanel : DockPanel
{
    private readonly Document document;
    private readonly Pickers pickers;
    private readonly ToggleButton springTab;
    private readonly ToggleButton designTab;
    private readonly Grid tabs;
    private readonly Panel pages = new();
    private readonly ScrollViewer springPage;
    private (DesignForm Form, Draft Seed)? search;
    private Draft? requirementsSeen;
    private Form? lastChanged;
    private int springSeen;
    private bool isAdopting;

    public SidePanel(Document document, Pickers pickers)
    {
        this.document = document;
        this.pickers = pickers;
        springPage = new ScrollViewer { Content = new FormPanel(document.Form, () => pickers.Material(document.Form)) };
        springTab = Tab(
            "Spring",
            "Edit the spring. Grey figures follow from the rest: type over one to set it",
            toDesign: false
        );
        designTab = Tab("Design", "Find springs from the loads and the space", toDesign: true).Spaced(left: 4);
        tabs = Ui.Columns("*,*", springTab, designTab);
        var header = Ui.Strip(
            new Panel { Children = { tabs, new SetTabs(document.Form) } },
            Ui.RuleBelow,
            new Thickness(horizontal: 12, vertical: 6)
        );
        SetDock(header, Dock.Top);
        Children.AddRange([header, pages]);
        pages.Children.Add(springPage);
        TurnPage(toDesign: false);
        document.Form.Changed += FollowSpring;
        FollowSpring();
    }

    /// <summary>This is raised when either form changes, or when the other page is shown.</summary>
    public event Action? Changed;

    public DesignPanel? Design { get; private set; }

    /// <summary>Undo acts on the requirements while they are in sight and were changed last.</summary>
    public Form ToUndo => ActiveRequirements is { CanUndo: true } form ? form : document.Form;

    public Form ToRedo => ActiveRequirements is { CanRedo: true } form ? form : document.Form;

    private DesignForm? ActiveRequirements => springPage.IsVisible ? null : lastChanged as DesignForm;

    private ToggleButton Tab(string text, string tip, bool toDesign)
    {
        var tab = Ui.Toggle(text, tip, () => TurnPage(toDesign));
        tab.HorizontalAlignment = HorizontalAlignment.Stretch;
        return tab;
    }

    private void FollowSpring()
    {
        // The search here is for one spring, so a set has the tabs of its springs in place of these.
        var isSet = document.Form.Draft.IsSet;
        tabs.IsVisible = !isSet;
        if (document.Form.Selected != springSeen)
        {
            springSeen = document.Form.Selected;

            // A field whose text changes scrolls itself into view, so this waits until the fields have done that.
            Dispatcher.UIThread.Post(springPage.ScrollToHome, DispatcherPriority.Background);
        }

        if (document.Requirements != requirementsSeen || (isSet && !springPage.IsVisible))
        {
            requirementsSeen = document.Requirements;
            search = null;
            TurnPage(toDesign: requirementsSeen is not null && !isSet);
        }

        if (search?.Form is { } form && form.Units != document.Form.Units)
        {
            form.ShowIn(document.Form.Units);
        }

        if (!isAdopting)
        {
            Design?.Deselect();
        }

        NoteChange(document.Form);
    }

    private void NoteChange(Form form)
    {
        lastChanged = form;
        Changed?.Invoke();
    }

    private void TurnPage(bool toDesign)
    {
        if (toDesign && NeedsNewSearch())
        {
            StartSearch();
        }

        springTab.IsChecked = !toDesign;
        designTab.IsChecked = toDesign;
        springPage.IsVisible = !toDesign;
        Design?.IsVisible = toDesign;
        Changed?.Invoke();
    }

    /// <summary>Requirements that the user has typed are kept. Until then they follow the spring.</summary>
    private bool NeedsNewSearch()
    {
        if (search is not { } current)
        {
            return true;
        }

        var isUntouched = current.Form.Draft == current.Seed;
        return springPage.IsVisible && isUntouched;
    }

    private void StartSearch()
    {
        var (spring, analysis) = document.Form.Current;
        var seed = document.Requirements ?? Drafts.RequirementsOf(analysis, Draft.Of(spring.Input));
        var form = new DesignForm(seed, document.Form.Units, document.Form.Path);
        Design = new DesignPanel(form, Adopt, () => pickers.Material(form));
        search = (form, seed);
        form.Changed += () => NoteChange(form);
        pages.Children.RemoveRange(1, pages.Children.Count - 1);
        pages.Children.Add(Design);
    }

    private void Adopt(Designed design)
    {
        isAdopting = true;
        document.Form.Adopt(design);
        isAdopting = false;
    }
}
