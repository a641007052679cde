using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Media;
using Avalonia.Threading;
using SpringCad.Core.Text;
using SpringCad.Files.Output;
using SpringCad.Viewer.Editing;
using SpringCad.Viewer.Rendering;
using SpringCad.Viewer.Scene;

namespace SpringCad.Viewer.Windows;

/// <summary>Has the form on the left, the spring in the middle, and its verification on the right.</summary>
internal sealed class MainWindow : Window
{
    private const string Hint =
        "Grey figures follow from the rest: type over one to set it. Up and Down step a number.";

    private readonly Document document;
    private readonly Viewport viewport;
    private readonly ResultsPanel results;
    private readonly ChartPanel charts;
    private readonly Grid body;
    private readonly Dialogs dialogs = new();
    private readonly TextBlock status = Ui.Text(ink: Ui.Muted, size: Ui.SmallFontSize);
    private readonly Shortcuts shortcuts = new();
    private bool mayClose;

    public MainWindow(Document document, Func<TopLevel, Pickers>? pickersFor = null)
    {
        this.document = document;
        var analysis = document.Form.Current.Analysis;
        var pickers = pickersFor?.Invoke(this) ?? new Pickers(this);
        Stage = new Stage(document.Form.Current.Whole);
        Side = new SidePanel(document, pickers);
        Files = new FileActions(document, dialogs, pickers, Say);
        viewport = new Viewport(Stage);
        results = new ResultsPanel(new SimulationResults(Stage.Simulation));
        charts = new ChartPanel(Stage, analysis);

        body = Ui.Columns("Auto,*,Auto", Ui.Strip(Side, Ui.RuleAtRight), ViewColumn(), ResultsColumn());
        var toolbar = new Toolbar(document.Form, Side, Files, shortcuts);
        var toolbarStrip = Ui.Strip(toolbar, Ui.RuleBelow, new Thickness(horizontal: 12, vertical: 6));
        var page = Ui.Rows("Auto,*,Auto", toolbarStrip, body, StatusBar());
        Content = new Panel { Children = { page, dialogs } };
        FontSize = Ui.FontSize;
        FitToScreen();

        AddHandler(KeyDownEvent, HandleShortcut, RoutingStrategies.Tunnel);
        SizeChanged += (_, change) => ShareOutRoom(change.NewSize);
        viewport.Gl.Failed += Abandon;
        document.Form.Changed += Refresh;
        Refresh();
    }

    public Stage Stage { get; }

    public SidePanel Side { get; }

    public FileActions Files { get; }

    /// <summary>The reason that the window closed itself, if it did.</summary>
    public GraphicsException? Failure { get; private set; }

    /// <summary>A bug must not cost the user their edits, so the window reports it and stays open.</summary>
    public void SurviveFaults(TextWriter log)
    {
        Dispatcher.UIThread.UnhandledException += Report;
        Closed += (_, _) => Dispatcher.UIThread.UnhandledException -= Report;

        void Report(object sender, DispatcherUnhandledExceptionEventArgs fault)
        {
            fault.Handled = true;
            Say($"Save your work: {Faults.Message(fault.Exception)}");
            log.Write(Faults.Text(fault.Exception));
        }
    }

    /// <summary>
    /// Gives up if nothing is drawn in time. When Avalonia cannot make an OpenGL context, it only logs the fact and
    /// leaves the view blank.
    /// </summary>
    public void RequireFirstFrame() =>
        DispatcherTimer.RunOnce(AbandonIfBlank, TimeSpan.FromSeconds(15), DispatcherPriority.Background);

    protected override void OnOpened(EventArgs e)
    {
        base.OnOpened(e);
        viewport.Focus();
        var watch = new DispatcherTimer(TimeSpan.FromSeconds(0.3), DispatcherPriority.Background, async (_, _) =>
            await Files.FollowDisk()
        );
        Closed += (_, _) => watch.Stop();
        Closed += (_, _) => Stage.Simulation.Switch(isOn: false);
        watch.Start();
        Stage.Simulation.Switch(isOn: true);
    }

    protected override async void OnClosing(WindowClosingEventArgs e)
    {
        base.OnClosing(e);
        e.Cancel = !mayClose && (document.IsEdited || !Files.Exporting.IsCompleted);
        if (e.Cancel && !dialogs.IsVisible && await Files.MayDropEdits())
        {
            await Files.Exporting;
            mayClose = true;
            Dispatcher.UIThread.Post(Close);
        }
    }

    private Grid ViewColumn()
    {
        var viewBar = Ui.Strip(new ViewBar(Stage, shortcuts), padding: new Thickness(8, 6, 8, 7));
        var loadBar = Ui.Strip(new LoadBar(Stage, shortcuts), padding: new Thickness(10, 4));
        var simulationBar = Ui.Strip(new SimulationBar(Stage, shortcuts), Ui.RuleAbove, new Thickness(10, 4));
        simulationBar.IsVisible = !document.Form.Draft.IsSet;
        document.Form.Changed += () => simulationBar.IsVisible = !document.Form.Draft.IsSet;
        return Ui.Rows("Auto,*,Auto,Auto", viewBar, viewport, loadBar, simulationBar);
    }

    private Border ResultsColumn()
    {
        var chartStrip = Ui.Strip(charts, Ui.RuleAbove, padding: new Thickness(10, 6, 8, 4));
        chartStrip.Background = Ui.Paper;
        var column = Ui.Strip(Ui.Rows("*,Auto", results, chartStrip), Ui.RuleAtLeft);
        column.Background = Ui.Paper;
        return column;
    }

    private Border StatusBar()
    {
        status.Name = "status";
        status.TextTrimming = TextTrimming.CharacterEllipsis;
        status.MaxLines = 2;
        return Ui.Strip(status, Ui.RuleAbove, new Thickness(horizontal: 12, vertical: 3));
    }

    private void HandleShortcut(object? sender, KeyEventArgs press)
    {
        if (!dialogs.IsVisible)
        {
            shortcuts.Handle(press);
        }
    }

    private void AbandonIfBlank()
    {
        if (viewport.Gl.Drawn is null && WindowState != WindowState.Minimized && !document.IsEdited)
        {
            Abandon(GraphicsException.NoOpenGl("the display gave no context to draw with"));
        }
    }

    private void Say(string text) => status.Text = text == "" ? Hint : Spelling.Printable(text);

    private void Abandon(GraphicsException failure)
    {
        Failure ??= failure;
        Dispatcher.UIThread.Post(Close);
    }

    /// <summary>The window takes all of a small screen, and most of a large one.</summary>
    private void FitToScreen()
    {
        var screen = Screens.Primary;
        if (screen is null && Screens.All.Count > 0)
        {
            screen = Screens.All[0];
        }

        var room = screen is null ? new Size(1280, 720) : screen.WorkingArea.Size.ToSize(screen.Scaling);
        Width = Math.Min(room.Width, Math.Clamp(0.9 * room.Width, min: 1280, max: 1920));
        Height = Math.Min(room.Height, Math.Clamp(0.9 * room.Height, min: 720, max: 1080));
        MinWidth = 1000;
        MinHeight = 600;
        WindowStartupLocation = WindowStartupLocation.CenterScreen;
        ShareOutRoom(new Size(Width, Height));
    }

    private void ShareOutRoom(Size size)
    {
        var formColumn = body.Children[0];
        var resultsColumn = body.Children[2];
        formColumn.Width = Math.Clamp(0.2 * size.Width, min: 322, max: 370);
        resultsColumn.Width = Math.Clamp(0.25 * size.Width, min: 380, max: 480);
        charts.FitTo(size.Height);
    }

    private void Refresh()
    {
        var current = document.Form.Current;
        var editedMark = document.IsEdited ? " *" : "";
        Title = $"{Spelling.Clip(current.Whole.Name)}{editedMark} - SpringCad";
        viewport.Warn(Warning());
        Say("");

        // The results are dimmed while they belong to an earlier, valid spring.
        var opacity = document.Form.Trouble == "" ? 1 : 0.45;
        results.Opacity = opacity;
        charts.Opacity = opacity;
        results.Show(current.Whole, document.Form.Selected == 0 ? current.Whole : current.Analysis);
        charts.Show(current.Analysis, current.Set);
        Stage.Show(current.Whole);
    }

    private string Warning()
    {
        if (document.Form.Trouble != "")
        {
            return $"Showing the last valid spring. {Ui.Worded(document.Form.Trouble)}";
        }

        if (document.DiskFault is { } fault)
        {
            return $"Not reloaded, so this is not what is on disk. {fault.ReplaceLineEndings(" ")}";
        }

        return "";
    }
}
