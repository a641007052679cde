using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Presentation.Charts;
using SpringCad.Types.Sets;
using SpringCad.Viewer.Scene;
using SpringCad.Viewer.Wording;

namespace SpringCad.Viewer.Windows.Results;

/// <summary>Shows the load curves with the slider's point, and the fatigue diagram of each checked place.</summary>
internal sealed class ChartPanel : StackPanel
{
    private readonly Stage stage;
    private readonly SheetView load;
    private readonly SheetView fatigue;
    private readonly ToggleButton loadTab;
    private readonly StackPanel tabs = Ui.Row();
    private readonly TextBlock loadTitle = Ui.Text("Load curve", Ui.Accent, isBold: true);
    private Analysis analysis;
    private SetAnalysis? set;
    private bool isTall;
    private bool isShort;
    private bool isUnfolded;
    private double fittedTo;

    /// <summary>The place whose diagram is shown. On a short window, null shows the load curve instead.</summary>
    private int? place;

    public ChartPanel(Stage stage, Analysis analysis)
    {
        this.stage = stage;
        this.analysis = analysis;
        Spacing = 6;
        load = SheetView.OfChart(LoadCurve);
        fatigue = SheetView.OfChart(FatigueDiagram);
        loadTab = Ui.Toggle("Load curve", "Load against travel", () => Click(null));
        Children.AddRange([loadTitle, tabs, load, fatigue]);
        stage.Simulation.Changed += load.InvalidateVisual;
        var travel = stage.Travel;
        stage.Changed += () =>
        {
            if (travel != stage.Travel)
            {
                travel = stage.Travel;
                load.InvalidateVisual();
            }
        };
    }

    private bool IsFolded => isShort && !isUnfolded;

    /// <summary>Printed plastics have no fatigue data.</summary>
    private int DiagramCount => analysis.Spring.Winding.Wire.Material.IsPlastic ? 0 : analysis.Response.Places.Count;

    /// <param name="next">The spring, whose fatigue diagrams are shown.</param>
    /// <param name="inSet">The set that it is in, whose load curve is shown in place of its own.</param>
    public void Show(Analysis next, SetAnalysis? inSet)
    {
        (analysis, set) = (next, inSet);
        Choose(place);
    }

    /// <summary>A tall window has room for both charts at once. A short one shows a chart only when asked.</summary>
    public void FitTo(double windowHeight)
    {
        if (windowHeight == fittedTo)
        {
            return;
        }

        (fittedTo, isTall, isShort) = (windowHeight, windowHeight >= 900, windowHeight < 560);
        var height = isTall ? Math.Min(300, 0.235 * windowHeight) : Math.Max(isShort ? 150 : 190, 0.31 * windowHeight);
        load.Height = height;
        fatigue.Height = height;
        Children.Move(Children.IndexOf(tabs), isTall ? 2 : 1);
        Choose(place);
    }

    private void Click(int? wanted)
    {
        isUnfolded = IsFolded || wanted != place;
        Choose(wanted);
    }

    private void Choose(int? wanted)
    {
        place = PlaceToShow(wanted);
        loadTitle.IsVisible = isTall;
        loadTab.IsVisible = !isTall;
        load.IsVisible = !IsFolded && (isTall || place is null);
        fatigue.IsVisible = !IsFolded && place is not null;
        RefreshTabs();
        fatigue.Tipped(place is null ? "" : Labels.Worded(FatigueDiagram().Caption));
        load.InvalidateVisual();
        fatigue.InvalidateVisual();
    }

    private int? PlaceToShow(int? wanted)
    {
        if (DiagramCount == 0)
        {
            return null;
        }

        if (wanted is null)
        {
            return isTall ? 0 : null;
        }

        return wanted < DiagramCount ? wanted : 0;
    }

    private void RefreshTabs()
    {
        var places = Enumerable.Range(0, DiagramCount);
        var wantedNames = places.Select(TabName).Prepend(loadTab.Name);
        if (!tabs.Children.Select(tab => tab.Name).SequenceEqual(wantedNames))
        {
            tabs.Refill([loadTab, .. places.Select(FatigueTab)]);
        }

        // The load curve has the first tab, and the places follow it.
        var chosenTab = place is { } shown ? shown + 1 : 0;
        foreach (var (i, tab) in tabs.Children.Cast<ToggleButton>().Index())
        {
            tab.IsChecked = i == chosenTab && !IsFolded;
            tab.FontSize = Ui.SmallFontSize;
            tab.Padding = new Avalonia.Thickness(7, 3);
        }
    }

    private string TabName(int index) =>
        index == 0 ? "Fatigue" : Words.Capitalised(analysis.Response.Places[index].Name);

    private ToggleButton FatigueTab(int index) =>
        Ui.Toggle(TabName(index), $"Fatigue diagram: {analysis.Response.Places[index].Name}", () => Click(index));

    private Chart FatigueDiagram()
    {
        var shown = analysis.Response.Places[place ?? 0];
        var chart = FatigueChart.Of(analysis.Response, shown);
        if (set is not null)
        {
            var member = set.Set.Members.FirstOrDefault(each => each.Response == analysis.Response);
            return chart with { XTitle = $"{chart.XTitle} ({member?.Label})" };
        }

        return analysis.Response.Places.Count > 1 ? chart with { XTitle = $"{chart.XTitle} ({shown.Name})" } : chart;
    }

    private Chart LoadCurve()
    {
        if (set is not null)
        {
            var ofSet = new SetLoadChart(set);
            return ofSet.Draw() with { Cursor = ofSet.At(set.Set.Curve.LoadAt(stage.Travel)) };
        }

        var cursor = LoadChart.PointAt(analysis.Response, analysis.Response.LoadAt(stage.Travel));
        if (stage.Simulation.Result is not { } simulated)
        {
            return LoadChart.Of(analysis.Response) with { Cursor = cursor };
        }

        // The point is on the curve whose picture is shown.
        var charts = new SimulatedCharts(simulated.Simulation);
        var point = simulated.Curve.FiguresAt(stage.Travel);
        return charts.OverHandbook() with { Cursor = point is null ? cursor : charts.LoadPoint(point) };
    }
}
