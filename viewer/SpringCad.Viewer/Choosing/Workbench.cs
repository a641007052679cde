using SpringCad.Types;
using SpringCad.Viewer.Editing;
using SpringCad.Vocabulary;

namespace SpringCad.Viewer.Choosing;

internal enum Page
{
    Spring,
    Design,
    Stock,
}

/// <summary>
/// A document with what is being chosen for it: the page in sight, its list of springs, and the pins.
/// </summary>
internal sealed class Workbench
{
    private Form? lastChanged;
    private bool wantsComparison;
    private bool isOpeningRow;

    /// <summary>The candidate that was loaded last, and the draft that it became.</summary>
    private (Candidate Row, Draft Draft)? loaded;

    public Workbench(Document document, Settings settings)
    {
        Document = document;
        Settings = settings;
        Stock = new StockFinder(document, settings.StockTables);
        Stock.Search.Changed += FollowSearches;
        document.Started += Restart;
        document.Form.Changed += FollowSpring;
        Brief.Form.Changed += () => NoteChange(Brief.Form);
        Designs.Changed += FollowSearches;
        Pins.Changed += Announce;
        Restart();
    }

    public event Action? Changed;

    public Document Document { get; }

    public Settings Settings { get; }

    public Page Page { get; private set; }

    public BackgroundSearch Designs { get; } = new();

    public StockFinder Stock { get; }

    public Pins Pins { get; } = new();

    /// <summary>The rows of the table that is being browsed, if one is.</summary>
    public Listing? Table { get; private set; }

    /// <summary>The search that belongs to the page in sight, if it has one.</summary>
    public BackgroundSearch? Search =>
        Page switch
        {
            Page.Design => Designs,
            Page.Stock => Stock.Search,
            _ => null,
        };

    /// <summary>The list that belongs to the page in sight, if it has one.</summary>
    public Listing? Listing => Search?.Found ?? Table;

    /// <summary>The candidate that the spring is, until that is edited.</summary>
    public Candidate? Loaded =>
        loaded is { } last && Drafts.AreSameSpring(last.Draft, Document.Form.Draft) ? last.Row : null;

    /// <summary>The spring of the list that is loaded, or else its first.</summary>
    public Candidate? Featured =>
        Listing is { Rows: [var first, ..] rows } ? rows.FirstOrDefault(row => row == Loaded, first) : null;

    /// <summary>The spring in the form, to pin beside the others.</summary>
    public Candidate Own
    {
        get
        {
            var current = Document.Form.Current;
            return Loaded ?? new Candidate(current.Whole.Name, current.Source, current.Whole);
        }
    }

    /// <summary>The line to order by: on the stock page that of the match, and otherwise that of the spring.</summary>
    public string OrderText =>
        Page == Page.Stock && !Stock.Search.IsStale && Featured is { } match
            ? $"{match.Name}: {match.Analysis!.OrderText}"
            : Document.Form.Current.Whole.OrderText;

    public bool IsComparing => wantsComparison && Listing is not null && Pins.All.Count > 0;

    /// <summary>Undo acts on the requirements while they are in sight and were changed last.</summary>
    public Form ToUndo => ActiveRequirements is { CanUndo: true } form ? form : Document.Form;

    public Form ToRedo => ActiveRequirements is { CanRedo: true } form ? form : Document.Form;

    private DesignBrief Brief => Document.Brief;

    private DesignForm? ActiveRequirements => Page == Page.Design ? lastChanged as DesignForm : null;

    /// <summary>The searches are for one spring, so a set stays on its own page.</summary>
    public void Turn(Page page)
    {
        Page = Document.Form.Draft.IsSet ? Page.Spring : page;
        if (Page == Page.Design || (Page == Page.Stock && Stock.IsForRequirements))
        {
            Brief.FollowSpring();
        }

        SearchAgain();
        Announce();
    }

    /// <summary>Shows the rows of a table under the view. With none, it closes the table.</summary>
    public void Browse(Listing? table)
    {
        Table = table;
        Turn(Page.Spring);
    }

    /// <summary>Makes a design or a stock spring the document's, as one step to undo.</summary>
    public void Adopt(Candidate candidate)
    {
        var draft = Document.Form.DraftFor((ResolvedSpring)candidate.Source!);
        if (Page == Page.Stock)
        {
            Stock.Try(draft);
        }

        Document.Form.Replace(draft);
        if (Page == Page.Design || Stock.IsForRequirements)
        {
            Brief.AgreeWithSpring();
        }

        NoteLoaded(candidate);
    }

    /// <summary>Opens a row of the table as a new document. The table and the pins stay.</summary>
    public void OpenRow(Candidate row)
    {
        isOpeningRow = true;
        try
        {
            Document.Start(Drafts.Of(row.Source!, path: null).Without([Keys.Name]), row.Name);
        }
        finally
        {
            isOpeningRow = false;
        }

        NoteLoaded(row);
    }

    /// <summary>Pins or unpins a spring. The second pin starts the comparison.</summary>
    /// <returns>Why it cannot be pinned, or null if it is done.</returns>
    public string? TogglePin(Candidate candidate)
    {
        var before = Pins.All.Count;
        var refusal = Pins.Toggle(candidate);
        var count = Pins.All.Count;
        FollowSearches();
        Compare((count > before && count > 1) || (wantsComparison && count > 0));
        return refusal;
    }

    public void Compare(bool isOn)
    {
        wantsComparison = isOn;
        Announce();
    }

    private void FollowSearches()
    {
        Pins.Follow(Page.Design, Designs.Found);
        Pins.Follow(Page.Stock, Stock.Search.Found);
        Announce();
    }

    private void NoteLoaded(Candidate candidate)
    {
        loaded = (candidate, Document.Form.Draft);
        Announce();
    }

    /// <summary>Nothing of the last document's search is kept.</summary>
    private void Restart()
    {
        loaded = null;
        Designs.Clear();
        Stock.Restart();
        if (!isOpeningRow)
        {
            (Table, wantsComparison) = (null, false);
            Pins.Clear();
        }

        Turn(Brief.AreOwn && !isOpeningRow ? Page.Design : Page.Spring);
    }

    private void FollowSpring()
    {
        if (Brief.Form.Units != Document.Form.Units)
        {
            Brief.Form.ShowIn(Document.Form.Units);
        }

        Page = Document.Form.Draft.IsSet ? Page.Spring : Page;
        NoteChange(Document.Form);
    }

    private void NoteChange(Form form)
    {
        lastChanged = form;
        SearchAgain();
        Announce();
    }

    private void SearchAgain()
    {
        Stock.FollowSpring();
        if (Page == Page.Stock)
        {
            Stock.SearchAgain();
        }
        else if (Page == Page.Design)
        {
            DesignAgain();
        }
    }

    private void DesignAgain()
    {
        if (Brief.Form.Requirements is { } requirements)
        {
            Designs.Start((Brief.Form.Draft, Brief.Form.Units), () => Listings.Designs(requirements));
        }
        else
        {
            Designs.Halt(Brief.Form.Trouble);
        }
    }

    private void Announce() => Changed?.Invoke();
}
