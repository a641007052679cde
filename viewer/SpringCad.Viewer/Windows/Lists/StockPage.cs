using Avalonia.Controls;
using SpringCad.Core.Text;
using SpringCad.Viewer.Choosing;
using SpringCad.Viewer.Windows.Forms;
using SpringCad.Viewer.Windows.Questions;
using SpringCad.Viewer.Windows.Results;
using SpringCad.Viewer.Wording;
using SpringCad.Vocabulary;

namespace SpringCad.Viewer.Windows.Lists;

/// <summary>Says what is searched for and where, and how the best match or the loaded one differs from that.</summary>
internal sealed class StockPage : StackPanel
{
    private readonly Workbench bench;
    private readonly RadioButton forSpring;
    private readonly RadioButton forRequirements;
    private readonly TextBlock title = Ui.Heading("");
    private readonly TextBlock remark = Ui.Text(size: Ui.SmallFontSize);
    private readonly TextBlock cautions = Ui.Text();
    private readonly Border cautionBox;
    private readonly OrderRow order;
    private readonly StackPanel match;
    private readonly StackPanel tables = Ui.Column();
    private readonly TextBlock notesTitle = Ui.Heading("Notes");
    private readonly TextBlock notes = Ui.Text(ink: Ui.Muted, size: Ui.SmallFontSize);
    private string[]? listed;

    public StockPage(Workbench bench, Pickers pickers, OrderRow order)
    {
        this.bench = bench;
        this.order = order;
        Spacing = 2;
        forSpring = Choice("A replacement for this spring", isForRequirements: false);
        forRequirements = Choice("A spring for the requirements", isForRequirements: true);
        cautions.Name = "cautions";
        cautionBox = Ui.Caution(cautions);
        match = Ui.Column(title, cautionBox, remark, order.Spaced(top: 4));
        match.Name = "match";
        var add = Ui.Button("Add a table…", "A supplier's list in CSV, TSV, XLSX or JSON", async () =>
        {
            if (await pickers.Table() is { } path)
            {
                Change(() => Stock.Tables.Add(path));
            }
        });
        var inches = new CheckBox { Name = "inches", Content = UnitAdvice.InchesBox };
        inches.IsCheckedChanged += (_, _) => Change(() => Stock.AreTablesInInches = inches.IsChecked == true);
        Children.AddRange([
            Ui.Heading("Look for"),
            forSpring,
            forRequirements,
            match,
            Ui.Heading("Your suppliers' tables"),
            tables,
            add.Small().Spaced(top: 3),
            inches,
            new FormPanel(bench.Document.Form, pickers, StockKeys.Group),
            notesTitle,
            notes,
        ]);
        bench.Changed += Refresh;
        Refresh();
    }

    private StockFinder Stock => bench.Stock;

    private RadioButton Choice(string text, bool isForRequirements)
    {
        var choice = new RadioButton { Name = text, Content = text };
        choice.Click += (_, _) => Change(() => Stock.IsForRequirements = isForRequirements);
        return choice;
    }

    private void Change(Action change)
    {
        change();
        bench.Turn(bench.Page);
    }

    private void Refresh()
    {
        if (bench.Page != Choosing.Page.Stock)
        {
            return;
        }

        forSpring.IsChecked = !Stock.IsForRequirements;
        forRequirements.IsChecked = Stock.IsForRequirements;
        ShowMatch(bench.Featured);
        ShowTables([.. Stock.Tables.Paths]);
        var found = Stock.Search.Found;
        notes.Text = found.Rows.Count == 0 ? "" : Labels.Worded(found.Message);
        notesTitle.IsVisible = notes.Text != "";
    }

    private void ShowMatch(Candidate? featured)
    {
        match.IsVisible = featured is not null;
        match.Opacity = Stock.Search.IsStale ? Ui.StaleOpacity : 1;
        match.IsEnabled = !Stock.Search.IsStale;
        if (featured is null)
        {
            return;
        }

        var standing = featured == Stock.Search.Found.Rows[0] ? "Best match" : "Match";
        title.Text = $"{(featured.IsRuledOut ? "No match" : standing)}: {Spelling.Clip(featured.Name)}";
        title.Foreground = featured.IsRuledOut ? Ui.InkOf(Status.Fail) : Ui.Accent;
        cautions.Text = Labels.Worded(string.Join('\n', featured.Cautions));
        cautionBox.IsVisible = featured.Cautions.Count > 0;
        remark.Text = Labels.Worded(featured.Remark);
        order.Show(bench.OrderText);
    }

    private void ShowTables(string[] paths)
    {
        if (listed is not null && listed.SequenceEqual(paths))
        {
            return;
        }

        listed = paths;
        const string None = "None yet, so a sample is searched. Its parts are invented, and nobody sells them.";
        tables.Refill(
            paths.Length == 0 ? [Ui.Text(None, Ui.InkOf(Status.Warn), Ui.SmallFontSize)] : paths.Select(TableRow)
        );
    }

    private Control TableRow(string path)
    {
        var remove = Ui.Button("Remove", "Stop searching it. The file stays", () =>
            Change(() => Stock.Tables.Remove(path))
        );
        return Ui.Columns("*,Auto", Ui.Text(Path.GetFileName(path)).OnOneLine().Tipped(path), remove.Small());
    }
}
