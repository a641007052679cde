using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using SpringCad.Viewer.Scene;
using SpringCad.Viewer.Wording;

namespace SpringCad.Viewer.Windows.Views;

/// <summary>Holds the simulated readings at the slider, the switches of the simulation, and its status.</summary>
internal sealed class SimulationBar : StackPanel
{
    /// <summary>There is room for two lines of status, so that the view keeps its size as the status changes.</summary>
    private const double StatusHeight = 30;

    private readonly Stage stage;
    private readonly ReadingsRow readings = new("Simulated");
    private readonly TextBlock status = Ui.Text(size: Ui.SmallFontSize);
    private readonly ToggleButton simulate;
    private readonly ToggleButton contacts;

    public SimulationBar(Stage stage, Shortcuts keys)
    {
        this.stage = stage;
        Spacing = 4;
        status.Name = "simulation status";
        simulate = keys.Toggle("Simulate", "M", "Simulate. Off is the handbook's picture", () =>
            stage.Simulation.Switch(!stage.Simulation.IsOn)
        );
        contacts = keys.Toggle("Contacts", "C", "Show the simulated contacts and the line of the load", () =>
            stage.Set(stage.Frame.Look with { HasContacts = !stage.Frame.Look.HasContacts })
        );
        var statusRoom = new Decorator { Child = status, MinHeight = StatusHeight };
        var controls = Ui.Columns("Auto,*", Ui.Row(simulate.Small(), contacts.Small()).Spaced(right: 8), statusRoom);
        Children.AddRange([readings, controls]);
        stage.Changed += Refresh;
        Refresh();
    }

    public bool HasRoomForReadings
    {
        get => readings.IsVisible;
        set => readings.IsVisible = value;
    }

    private void Refresh()
    {
        var simulated = stage.Simulation.Result;
        readings.Show(simulated?.Curve.FiguresAt(stage.Travel) is { } point ? simulated.Readings(point) : [("", "–")]);
        simulate.IsChecked = stage.Simulation.IsOn;
        contacts.IsChecked = stage.Frame.Look.HasContacts;
        contacts.IsEnabled = stage.Simulation.IsOn;

        var (text, isWarning) = SimulationStatus.Of(stage);
        status.Text = Labels.Worded(text);
        status.Foreground = isWarning ? Ui.InkOf(Status.Warn) : Ui.Muted;
    }
}
