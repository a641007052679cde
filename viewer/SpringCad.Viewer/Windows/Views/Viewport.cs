using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Layout;
using Avalonia.Media;
using SpringCad.Viewer.Scene;
using Point = SpringCad.Drafting.Marks.Point;

namespace SpringCad.Viewer.Windows.Views;

/// <summary>The 3D view with its overlay, and the pointer that moves its camera.</summary>
internal sealed class Viewport : Border
{
    private readonly Stage stage;
    private readonly TextBlock notice = Ui.Text(ink: Ui.InkOf(Status.Fail));
    private readonly Border banner;

    /// <summary>The last place of the pointer during a drag, or null when there is no drag.</summary>
    private Point? grip;

    public Viewport(Stage stage)
    {
        this.stage = stage;
        Gl = new GlView(stage);
        var overlay = new SheetView(scale: 1, Overlay.Halo, _ => Overlay.Of(stage.Frame));
        var modes = new ModeList(stage);
        banner = new Border
        {
            Child = notice,
            Background = Ui.WashOf(Status.Fail),
            Padding = new Thickness(10, 6),
            VerticalAlignment = VerticalAlignment.Bottom,
            IsVisible = false,
        };

        // An OpenGL control takes no clicks, so this border must have a background to take them.
        Background = Brushes.Transparent;
        ClipToBounds = true;
        Focusable = true;
        FocusAdorner = null;
        Child = new Panel { Children = { Gl, overlay, modes, banner } };
        SizeChanged += (_, change) => modes.FitTo(change.NewSize);
        SizeChanged += (_, change) =>
            stage.Resize(new Point(Math.Max(1, change.NewSize.Width), Math.Max(1, change.NewSize.Height)));
        var requested = stage.Frame;
        stage.Changed += () =>
        {
            if (!ReferenceEquals(requested, stage.Frame))
            {
                requested = stage.Frame;
                Gl.RequestNextFrameRendering();
                overlay.InvalidateVisual();
            }
        };
    }

    public GlView Gl { get; }

    /// <summary>Shows why the model is not that of the form. Empty text hides the banner.</summary>
    public void Warn(string text)
    {
        banner.IsVisible = text != "";
        notice.Text = text;
    }

    protected override void OnPointerPressed(PointerPressedEventArgs e)
    {
        Focus();
        grip = PlaceOf(e);
        if (e.ClickCount == 2)
        {
            stage.Fit();
        }
    }

    protected override void OnPointerMoved(PointerEventArgs e)
    {
        if (grip is not { } last)
        {
            return;
        }

        grip = PlaceOf(e);
        var drag = grip.Value - last;
        if (e.Properties.IsLeftButtonPressed && e.KeyModifiers == KeyModifiers.None)
        {
            stage.Orbit(drag);
        }
        else
        {
            stage.Pan(drag);
        }
    }

    protected override void OnPointerReleased(PointerReleasedEventArgs e) => grip = null;

    protected override void OnPointerCaptureLost(PointerCaptureLostEventArgs e) => grip = null;

    protected override void OnPointerWheelChanged(PointerWheelEventArgs e) =>
        stage.Zoom(Math.Pow(1.2, e.Delta.Y), PlaceOf(e));

    /// <summary>The stage's Y runs upwards, and Avalonia's runs downwards.</summary>
    private Point PlaceOf(PointerEventArgs e) => new(e.GetPosition(this).X, Bounds.Height - e.GetPosition(this).Y);
}
