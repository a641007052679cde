using Avalonia;
using Avalonia.Controls;
using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Presentation.Summaries;
using SpringCad.Types.Compression;
using SpringCad.Types.Sets;
using SpringCad.Viewer.Wording;

namespace SpringCad.Viewer.Windows.Results;

/// <summary>Shows the verdict, the main figures and answers, and each check with its margin, worst first.</summary>
internal sealed class ResultsPanel : DockPanel
{
    /// <summary>Each headline is the first of its figures that the spring has.</summary>
    private static readonly FigureKind[][] Headlines =
    [
        [Figures.Rate],
        [
            Figures.MaxStress,
            Figures.MinStress,
            CompressionFigures.SolidStress,
            Figures.AllowableStress,
            Figures.MaxForce,
            CompressionFigures.SolidForce,
        ],
        [Figures.Mass],
    ];

    private readonly TextBlock status = Ui.Text(size: 17, isBold: true);
    private readonly TextBlock outcome = Ui.Text();
    private readonly Border verdict;
    private readonly OrderRow order;
    private readonly ContentControl headlines = new() { Name = "headlines", Margin = new Thickness(12, 7, 12, 9) };
    private readonly StackPanel details = Ui.Column().Spaced(left: 12, right: 8, bottom: 8);
    private readonly StackPanel troubles = Ui.Column();
    private readonly StackPanel answers = new()
    {
        Name = "answers",
        Spacing = 2,
        Margin = new Thickness(0, 2, 0, 8),
    };
    private readonly StackPanel passes = Ui.Column();
    private readonly Grid troubleTitles = CheckRow.Titles();
    private readonly Grid passTitles = CheckRow.Titles();
    private readonly TextBlock remarks = Ui.Text(ink: Ui.Muted, size: Ui.SmallFontSize).Spaced(top: 8);

    public ResultsPanel(Control simulated, OrderRow order)
    {
        this.order = order;
        verdict = new Border
        {
            Child = Ui.Columns("Auto,*", status, outcome.Spaced(left: 10)),
            Padding = new Thickness(12, 8),
            Name = "verdict",
        };
        details.Children.AddRange([
            troubleTitles,
            troubles,
            answers,
            order.Spaced(bottom: 8),
            passTitles,
            passes,
            simulated,
            remarks,
        ]);
        SetDock(verdict, Dock.Top);
        SetDock(headlines, Dock.Top);
        Children.AddRange([verdict, headlines, new ScrollViewer { Content = details }]);
    }

    /// <param name="whole">The spring or the set, whose verdict is always in sight.</param>
    /// <param name="analysis">That again, or the one spring of the set that is being edited.</param>
    public void Show(Verification whole, Verification analysis)
    {
        status.Text = whole.Status.Word().ToUpperInvariant();
        status.Foreground = Ui.InkOf(whole.Status);
        var inWords = CheckWords.Outcome(whole);
        outcome.Text = whole is SetAnalysis ? $"The set {inWords}" : Words.Capitalised(inWords);
        order.Show(analysis.OrderText);
        verdict.Background = Ui.WashOf(whole.Status);

        var figures = Headlines.Select(kinds => analysis.Find(kinds)!);
        headlines.Content = Ui.Columns("1.5*,1.4*,*", [.. figures.Select(figure => Headline(figure, analysis))]);

        // What to change comes before the answers, and the checks that pass come after them.
        var ofSet = whole == analysis ? [] : whole.Checks.Where(check => check.Id != FitCheck.Name);
        var checks = analysis.AllChecks.Concat(ofSet.Select(check => check.Of(SetAnalysis.Word)));
        var byPassing = checks.WorstFirst().ToLookup(check => check.Status == Status.Pass);
        ShowChecks(troubles, [.. byPassing[false]], analysis.Show);
        ShowChecks(passes, [.. byPassing[true].Intersect(analysis.Checks)], analysis.Show);
        troubleTitles.IsVisible = byPassing[false].Any();
        ShowAnswers(analysis is SetAnalysis set ? AnswersOf(set) : AnswersOf(new Highlights((Analysis)analysis)));

        var statements = analysis.Statements.Select(statement => statement.Sentence);
        string[] paragraphs = [.. analysis.Notes, .. statements, .. analysis.Basis];
        remarks.Text = Labels.Worded(string.Join("\n\n", paragraphs));
    }

    private static StackPanel Headline(Figure figure, Verification analysis)
    {
        var isOneOfSeveralStresses =
            figure.Quantity == Quantity.Stress && analysis is Analysis { Response.Places.Count: > 1 };
        var label = isOneOfSeveralStresses ? $"{figure.Label}, body" : figure.Label;
        var value = analysis.Show.Show(figure.Value, figure.Quantity);
        return Ui.Column(Ui.Text(label, Ui.Muted, size: 11), Ui.Text(value, size: 13, isBold: true));
    }

    /// <summary>The rows are kept and filled again, because this runs at every keystroke.</summary>
    private static void ShowChecks(StackPanel list, Finding[] checks, Display show)
    {
        while (list.Children.Count < checks.Length)
        {
            list.Children.Add(new CheckRow());
        }

        foreach (var (i, row) in list.Children.Cast<CheckRow>().Index())
        {
            row.Show(checks.ElementAtOrDefault(i), show);
        }
    }

    private static Highlight?[] AnswersOf(SetAnalysis set)
    {
        var summary = new SetSummary(set);
        return [.. summary.Springs, .. summary.Answers];
    }

    private static Highlight?[] AnswersOf(Highlights highlights) =>
        [
            highlights.Allowable,
            highlights.Rating,
            highlights.Life,
            highlights.LoadsAsMade,
            highlights.AtTemperature,
            highlights.Presetting,
            highlights.SizesAsMade,
        ];

    private void ShowAnswers(Highlight?[] all)
    {
        while (answers.Children.Count < all.Length)
        {
            answers.Children.Add(new AnswerRow());
        }

        foreach (var (i, row) in answers.Children.Cast<AnswerRow>().Index())
        {
            row.Show(all.ElementAtOrDefault(i));
        }
    }
}
