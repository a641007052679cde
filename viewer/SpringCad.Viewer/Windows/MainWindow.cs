using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Input.Platform;
using Avalonia.Interactivity;
using Avalonia.Threading;
using SpringCad.Core.Text;
using SpringCad.Files.Output;
using SpringCad.Viewer.Choosing;
using SpringCad.Viewer.Editing;
using SpringCad.Viewer.Rendering;
using SpringCad.Viewer.Scene;
using SpringCad.Viewer.Windows.Forms;
using SpringCad.Viewer.Windows.Lists;
using SpringCad.Viewer.Windows.Questions;
using SpringCad.Viewer.Windows.Results;
using Page = SpringCad.Viewer.Choosing.Page;

namespace SpringCad.Viewer.Windows;

/// <summary>Has the form on the left, the spring in the middle, and its verification on the right.</summary>
internal sealed class MainWindow : Window
{
    /// <summary>The system's title bar is outside the window's height, and is about this tall.</summary>
    public const double TitleBarHeight = 32;

    private readonly Pickers pickers;
    private readonly SidePanel side;
    private readonly WorkArea area;
    private readonly Dialogs dialogs = new();
    private readonly StatusBar status = new();
    private readonly Shortcuts shortcuts = new();
    private bool mayClose;

    public MainWindow(Workbench bench, Func<TopLevel, Pickers>? pickersFor = null)
    {
        Bench = bench;
        pickers = pickersFor?.Invoke(this) ?? new Pickers(this);
        Stage = new Stage(Document.Form.Current.Whole);
        Files = new FileActions(Document, bench.Settings.RecentFiles, dialogs, pickers, status);
        var starts = new StartActions(bench, Files, dialogs, pickers, status);
        var toolbar = new Toolbar(bench, starts, Files, shortcuts, async () =>
            await HelpDialog.Show(dialogs, shortcuts)
        );
        side = new SidePanel(bench, shortcuts, MakePage);
        area = new WorkArea(
            bench,
            Stage,
            shortcuts,
            new ListPanel(bench, Files, status.Say),
            new OrderRow("Copy", Copy)
        );
        shortcuts.Add("Ctrl+Shift+C", "Copy the order text", () => Copy(bench.OrderText));
        shortcuts.Add("Ctrl+Q", "Quit", Close);

        var toolbarStrip = Ui.Strip(toolbar, Ui.RuleBelow, new Thickness(horizontal: 12, vertical: 6));
        var body = Ui.Columns("Auto,*", Ui.Strip(side, Ui.RuleAtRight), area);
        Content = new Panel { Children = { Ui.Rows("Auto,*,Auto", toolbarStrip, body, status), dialogs } };
        FontSize = Ui.FontSize;
        FitToScreen();

        AddHandler(KeyDownEvent, HandleShortcut, RoutingStrategies.Tunnel);
        SizeChanged += (_, change) => ShareOutRoom(change.NewSize);
        area.View.Gl.Failed += Abandon;
        dialogs.Answered += () => area.View.Focus();
        starts.AskedForRequirements += () => ((DesignPage)side.Shown).Fields.StartTyping();
        Document.Started += Stage.Reset;
        Document.Form.Changed += () => status.Say("");
        bench.Changed += ShowTitle;
        status.Say("");
        ShowTitle();
    }

    public Workbench Bench { get; }

    public Stage Stage { get; }

    public FileActions Files { get; }

    /// <summary>The reason that the window closed itself, if it did.</summary>
    public GraphicsException? Failure { get; private set; }

    private Document Document => Bench.Document;

    /// <summary>A bug must not cost the user their edits, so the window reports it and stays open.</summary>
    public void SurviveFaults(TextWriter log)
    {
        Dispatcher.UIThread.UnhandledException += Report;
        Closed += (_, _) => Dispatcher.UIThread.UnhandledException -= Report;

        void Report(object sender, DispatcherUnhandledExceptionEventArgs fault)
        {
            fault.Handled = true;
            status.Say($"Save your work: {Faults.Message(fault.Exception)}");
            log.Write(Faults.Text(fault.Exception));
        }
    }

    /// <summary>
    /// Gives up if nothing is drawn in time. When Avalonia cannot make an OpenGL context, it only logs the fact and
    /// leaves the view blank.
    /// </summary>
    public void RequireFirstFrame() =>
        DispatcherTimer.RunOnce(AbandonIfBlank, TimeSpan.FromSeconds(15), DispatcherPriority.Background);

    public Task Tell(string title, string text) => dialogs.Ask(title, text, "OK");

    protected override void OnOpened(EventArgs e)
    {
        base.OnOpened(e);
        area.View.Focus();
        var watch = new DispatcherTimer(TimeSpan.FromSeconds(0.3), DispatcherPriority.Background, async (_, _) =>
        {
            area.ShowWarning();
            ShowTitle();
            await Files.FollowDisk();
        });
        Closed += (_, _) => watch.Stop();
        Closed += (_, _) => Stage.Simulation.Switch(isOn: false);
        watch.Start();
        Stage.Simulation.Switch(isOn: true);
    }

    /// <summary>
    /// Quit comes here too, because the application's lifetime closes each window and heeds a refusal.
    /// </summary>
    protected override async void OnClosing(WindowClosingEventArgs e)
    {
        base.OnClosing(e);
        e.Cancel = !mayClose && (Document.HasUnsavedWork || !Files.Exporting.IsCompleted);
        if (e.Cancel && !dialogs.IsVisible && await Files.MayDropEdits())
        {
            await Files.Exporting;
            mayClose = true;
            Dispatcher.UIThread.Post(Close);
        }
    }

    private Control MakePage(Page page) =>
        page switch
        {
            Page.Design => new DesignPage(Bench, pickers, Files),
            Page.Stock => new StockPage(Bench, pickers, new OrderRow("Copy the match", Copy)),
            _ => new FormPanel(Document.Form, pickers),
        };

    private async void Copy(string text)
    {
        await Clipboard!.SetTextAsync(text);
        status.Say($"Copied: {text}");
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
        if (area.View.Gl.Drawn is null && WindowState != WindowState.Minimized && !Document.HasUnsavedWork)
        {
            Abandon(GraphicsException.NoOpenGl("the display gave no context to draw with"));
        }
    }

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
        Height = Math.Min(room.Height - TitleBarHeight, Math.Clamp(0.9 * room.Height, min: 720, max: 1080));
        MinWidth = Math.Min(Width, 940);
        MinHeight = Math.Min(Height, 440);
        WindowStartupLocation = WindowStartupLocation.CenterScreen;
        ShareOutRoom(new Size(Width, Height));
    }

    private void ShareOutRoom(Size size)
    {
        side.Width = size.Width < 1100 ? 300 : Math.Clamp(0.2 * size.Width, min: 330, max: 370);
        area.WindowSize = size;
    }

    private void ShowTitle() =>
        Title = $"{Spelling.Clip(Document.Form.Current.Whole.Name)}{(Document.HasUnsavedWork ? " *" : "")} - SpringCad";
}
