using System.Diagnostics;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Layout;
using Avalonia.Threading;
using SpringCad.Mechanics.Rods;
using SpringCad.Mechanics.Simulations;
using SpringCad.Presentation.Summaries;
using SpringCad.Viewer.Scene;

namespace SpringCad.Viewer.Windows.Views;

/// <summary>Lists the simulated modes in a corner of the view. A click plays one, and another stops it.</summary>
internal sealed class ModeList : StackPanel
{
    private const double SecondsPerCycle = 1.2;

    private readonly Stage stage;
    private readonly DispatcherTimer player = new(DispatcherPriority.Background)
    {
        Interval = TimeSpan.FromSeconds(1 / 60.0),
    };
    private readonly StackPanel list = Ui.Column();
    private readonly ToggleButton heading;
    private SimulatedSpring? listed;
    private bool hasRoom = true;
    private long started;

    public ModeList(Stage stage)
    {
        this.stage = stage;
        Spacing = 5;
        Margin = new Thickness(8);
        HorizontalAlignment = HorizontalAlignment.Right;
        VerticalAlignment = VerticalAlignment.Top;
        IsVisible = false;
        heading = OnDark(
            Ui.Toggle("Modes", "List the natural frequencies, to play one", () => Unfold(!list.IsVisible))
        );
        Children.AddRange([heading, list]);
        Unfold(isOpen: true);
        player.Tick += (_, _) =>
            stage.Swing(Math.Sin(Math.Tau * Stopwatch.GetElapsedTime(started).TotalSeconds / SecondsPerCycle));
        DetachedFromVisualTree += (_, _) => player.Stop();
        stage.Changed += Refresh;
    }

    /// <summary>The list is folded away in a view that is too small to have it beside the spring.</summary>
    public void FitTo(Size view)
    {
        var hadRoom = hasRoom;
        hasRoom = view is { Width: >= 480, Height: >= 300 };
        if (hasRoom != hadRoom)
        {
            Unfold(hasRoom);
        }
    }

    /// <summary>The theme's buttons turn translucent under the pointer, which would hide their text here.</summary>
    private static T OnDark<T>(T button)
        where T : Button
    {
        button.FontSize = 11;
        button.Padding = new Thickness(horizontal: 6, vertical: 2);
        button.HorizontalAlignment = HorizontalAlignment.Stretch;
        button.Resources["ToggleButtonBackgroundPointerOver"] = Ui.Paper;
        button.Resources["ToggleButtonBackgroundPressed"] = Ui.Outline;
        return button;
    }

    private void Unfold(bool isOpen)
    {
        list.IsVisible = isOpen;
        heading.IsChecked = isOpen;
    }

    private void Refresh()
    {
        if (stage.Simulation.Result != listed)
        {
            listed = stage.Simulation.Result;
            list.Refill(listed is null ? [] : Rows(listed.Simulation));
        }

        IsVisible = listed is not null && stage.Frame.Model.Lineup is null;
        player.IsEnabled = stage.Mode is not null;
        foreach (var button in list.Children.OfType<ToggleButton>())
        {
            button.IsChecked = ReferenceEquals(button.Tag, stage.Mode);
        }
    }

    private IEnumerable<Control> Rows(Simulation simulation) =>
        simulation.Modes.Count == 0
            ? [Ui.Text("Did not converge", Ui.Paper, size: 11)]
            : simulation.Modes.Select(mode => ModeButton(SimulationSummary.Mode(simulation, mode), mode));

    private ToggleButton ModeButton(string text, RodMode mode)
    {
        var button = Ui.Toggle(text, "Play or stop this vibration of the free spring, with its ends held", () =>
        {
            started = Stopwatch.GetTimestamp();
            stage.Play(ReferenceEquals(stage.Mode, mode) ? null : mode);
        });
        button.Tag = mode;
        return OnDark(button);
    }
}
