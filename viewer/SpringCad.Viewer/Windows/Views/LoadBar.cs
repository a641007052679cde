using System.Diagnostics;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Threading;
using SpringCad.Core.Text;
using SpringCad.Viewer.Scene;

namespace SpringCad.Viewer.Windows.Views;

/// <summary>Holds the slider that loads the spring, a button for each working point, and the readings there.</summary>
internal sealed class LoadBar : StackPanel
{
    private const double SecondsPerCycle = 3;

    /// <summary>Under this width the buttons would crowd out the slider, so they go below it.</summary>
    private const double WidthForOneRow = 420;

    private readonly Stage stage;
    private readonly Slider slider = new()
    {
        Name = "travel",
        Maximum = 1,
        SmallChange = 0.02,
        LargeChange = 0.1,
        TickPlacement = TickPlacement.BottomRight,
    };
    private readonly StackPanel stops = Ui.Row();
    private readonly ReadingsRow readings = new("Handbook");
    private readonly DispatcherTimer player = new(DispatcherPriority.Background)
    {
        Interval = TimeSpan.FromSeconds(1 / 60.0),
    };
    private readonly Button play;
    private long started;
    private LoadRange? listed;

    public LoadBar(Stage stage, Shortcuts keys)
    {
        this.stage = stage;
        Spacing = 2;
        play = keys.Button("Play", "Space", "Run the spring through its travel", () => SetPlaying(!player.IsEnabled));
        play.Width = 58;
        AutomationProperties.SetName(slider, "travel");
        var controls = Ui.Columns("Auto,*,Auto", play, slider.Spaced(left: 10, right: 10), stops);
        controls.RowDefinitions = RowDefinitions.Parse("Auto,Auto");
        SizeChanged += (_, change) => PlaceStops(isBelow: change.NewSize.Width < WidthForOneRow);
        Children.AddRange([controls, readings]);
        slider.ValueChanged += (_, change) =>
        {
            if (change.NewValue != Share)
            {
                Go(change.NewValue * stage.Range.End);
            }
        };
        player.Tick += (_, _) => Animate();
        DetachedFromVisualTree += (_, _) => player.Stop();
        stage.WasReset += () => SetPlaying(false);
        stage.Changed += Refresh;
        Refresh();
    }

    /// <summary>The travel as a share of its whole range.</summary>
    private double Share => stage.Range.End > 0 ? stage.Travel / stage.Range.End : 0;

    private void PlaceStops(bool isBelow)
    {
        Grid.SetRow(stops, isBelow ? 1 : 0);
        Grid.SetColumn(stops, isBelow ? 0 : 2);
        Grid.SetColumnSpan(stops, isBelow ? 3 : 1);
    }

    private void Go(double travel)
    {
        SetPlaying(false);
        stage.MoveTo(travel);
    }

    /// <summary>Moves the spring in simple harmonic motion between the two ends of its range.</summary>
    private void Animate()
    {
        var phase = Math.Tau * Stopwatch.GetElapsedTime(started).TotalSeconds / SecondsPerCycle;
        stage.MoveTo(stage.Range.End * (1 - Math.Cos(phase)) / 2);
    }

    private void SetPlaying(bool isOn)
    {
        // The start is put back in time, so that the motion goes on from where the slider stands.
        var phase = Math.Acos(1 - 2 * Share);
        started = Stopwatch.GetTimestamp() - (long)(Stopwatch.Frequency * SecondsPerCycle * phase / Math.Tau);
        player.IsEnabled = isOn;
        play.Content = isOn ? "Pause" : "Play";
        if (isOn)
        {
            stage.Play(null);
        }
    }

    /// <summary>The buttons are narrow, so that five of them leave room for the slider.</summary>
    private Button StopButton(Stop stop)
    {
        var button = Ui.Button(Words.Capitalised(stop.Name), stop.Meaning, () =>
        {
            SetPlaying(false);
            stage.MoveTo(stop);
        });
        button.Padding = new Avalonia.Thickness(horizontal: 6, vertical: 4);
        return button;
    }

    private void Refresh()
    {
        var range = stage.Range;
        if (range != listed)
        {
            listed = range;
            stops.Refill(range.Stops.Select(StopButton));
            slider.Ticks = [.. range.Stops.Select(stop => range.End > 0 ? stop.Travel / range.End : 0)];
            slider.IsEnabled = range.End > 0;
        }

        slider.Value = Share;
        readings.Show(range.Readings(stage.Travel));
        if (stage.Mode is not null && player.IsEnabled)
        {
            SetPlaying(false);
        }
    }
}
