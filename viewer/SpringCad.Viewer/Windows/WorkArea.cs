using Avalonia;
using Avalonia.Controls;
using SpringCad.Core.Units;
using SpringCad.Viewer.Choosing;
using SpringCad.Viewer.Editing;
using SpringCad.Viewer.Scene;
using SpringCad.Viewer.Windows.Lists;
using SpringCad.Viewer.Windows.Results;
using SpringCad.Viewer.Windows.Views;
using SpringCad.Viewer.Wording;

namespace SpringCad.Viewer.Windows;

/// <summary>
/// All that is beside the form: the view, the results or the comparison, and under them any list of springs. It leaves
/// out what a small window has no room for.
/// </summary>
internal sealed class WorkArea : Grid
{
    private readonly Workbench bench;
    private readonly Stage stage;
    private readonly Control list;
    private readonly ResultsPanel results;
    private readonly ChartPanel charts;
    private readonly ComparisonPanel comparison;
    private readonly Grid verification;
    private readonly Border rightColumn;
    private readonly Border loadBar;
    private readonly Border simulationBar;
    private readonly SimulationBar simulation;
    private (IReadOnlyList<Pin> Pins, UnitSystem Units)? compared;

    public WorkArea(Workbench bench, Stage stage, Shortcuts keys, Control list, OrderRow order)
    {
        this.bench = bench;
        this.stage = stage;
        this.list = list;
        View = new Viewport(stage);
        results = new ResultsPanel(new SimulationResults(stage.Simulation), order);
        charts = new ChartPanel(stage, Form.Current.Analysis);
        comparison = new ComparisonPanel(bench);
        simulation = new SimulationBar(stage, keys);

        var viewBar = Ui.Strip(new ViewBar(stage, keys), padding: new Thickness(8, 6, 8, 7));
        loadBar = Ui.Strip(new LoadBar(stage, keys), padding: new Thickness(10, 4));
        simulationBar = Ui.Strip(simulation, Ui.RuleAbove, new Thickness(10, 4));
        var chartStrip = Ui.Strip(charts, Ui.RuleAbove, padding: new Thickness(10, 6, 8, 4));
        verification = Ui.Rows("*,Auto", results, chartStrip);
        rightColumn = Ui.Strip(new Panel { Children = { verification, comparison } }, Ui.RuleAtLeft);
        chartStrip.Background = rightColumn.Background = Ui.Paper;

        var viewColumn = Ui.Rows("Auto,*,Auto,Auto", viewBar, View, loadBar, simulationBar);
        RowDefinitions = RowDefinitions.Parse("*,Auto");
        SetRow(list, 1);
        Children.AddRange([Ui.Columns("*,Auto", viewColumn, rightColumn), list]);

        Form.Changed += ShowSpring;
        bench.Changed += ShowComparison;
        bench.Changed += ShareOutRoom;
        ShowSpring();
        ShowComparison();
    }

    public Viewport View { get; }

    /// <summary>The size of the window, which decides what there is room for.</summary>
    public Size WindowSize
    {
        get;
        set
        {
            field = value;
            ShareOutRoom();
        }
    }

    private SpringForm Form => bench.Document.Form;

    /// <summary>Says over the view why the spring in it is not that of the form, or that of the file.</summary>
    public void ShowWarning()
    {
        var document = bench.Document;
        if (Form.Trouble != "")
        {
            View.Warn($"Showing the last valid spring. {Labels.Worded(Form.Trouble)}");
        }
        else if (document.IsMissing)
        {
            View.Warn($"{Path.GetFileName(Form.Path)} is no longer on disk. Save to keep this spring.");
        }
        else if (document.DiskFault is { } fault)
        {
            View.Warn($"Not reloaded, so this is not what is on disk. {fault.ReplaceLineEndings(" ")}");
        }
        else
        {
            View.Warn("");
        }
    }

    private void ShowSpring()
    {
        var current = Form.Current;
        ShowWarning();

        // The results are dimmed while they belong to an earlier, valid spring.
        results.Opacity = charts.Opacity = Form.Trouble == "" ? 1 : Ui.StaleOpacity;
        results.Show(current.Whole, Form.Selected == 0 ? current.Whole : current.Analysis);
        charts.Show(current.Analysis, current.Set);
        stage.Show(current.Whole);
    }

    private void ShowComparison()
    {
        comparison.IsVisible = bench.IsComparing;
        verification.IsVisible = !bench.IsComparing;
        (IReadOnlyList<Pin>, UnitSystem)? wanted = bench.IsComparing ? (bench.Pins.All, Form.Units) : null;
        if (wanted == compared)
        {
            return;
        }

        compared = wanted;
        if (bench.IsComparing)
        {
            var show = new Display(Form.Units);
            comparison.Show(show);
            stage.Compare(new Lineup([.. bench.Pins.All.Select(pin => (pin.Title, pin.Analysis))], show));
        }
        else
        {
            stage.Compare(null);
        }
    }

    private void ShareOutRoom()
    {
        list.Height = Math.Clamp(0.36 * WindowSize.Height, min: 170, max: 320);
        var height = WindowSize.Height - (bench.Listing is null ? 0 : list.Height);
        rightColumn.Width = WindowSize.Width < 1100 ? 336 : Math.Clamp(0.25 * WindowSize.Width, min: 380, max: 480);
        charts.FitTo(height);
        loadBar.IsVisible = !bench.IsComparing && height >= 400;
        simulationBar.IsVisible = loadBar.IsVisible && !Form.Draft.IsSet;
        simulation.HasRoomForReadings = height >= 560;
    }
}
