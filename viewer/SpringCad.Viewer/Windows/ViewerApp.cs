using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Media;
using Avalonia.Styling;
using Avalonia.Themes.Fluent;

namespace SpringCad.Viewer.Windows;

/// <summary>The theme is light, as the charts are, and dense enough for a form on a small screen.</summary>
internal sealed class ViewerApp : Application
{
    /// <summary>The app brings its own font, so the layout is the same everywhere, even with no fonts.</summary>
    public static AppBuilder Builder() =>
        AppBuilder
            .Configure<ViewerApp>()
            .WithInterFont()
            .With(new FontManagerOptions { DefaultFamilyName = "avares://Avalonia.Fonts.Inter/Assets#Inter" });

    public override void Initialize()
    {
        Name = "SpringCad";
        RequestedThemeVariant = ThemeVariant.Light;
        var fluent = new FluentTheme { DensityStyle = DensityStyle.Compact };
        fluent.Palettes[ThemeVariant.Light] = new ColorPaletteResources { Accent = Ui.Accent.Color };
        Styles.Add(fluent);
        Resources["ControlContentThemeFontSize"] = Ui.FontSize;
        Resources["ControlCornerRadius"] = new CornerRadius(4);
        Resources["TextControlBorderBrush"] = Ui.Outline;
        Resources["ComboBoxBorderBrush"] = Ui.Outline;
        Resources["TextControlThemePadding"] = new Thickness(7, 3, 5, 3);
        Resources["TextControlPlaceholderOpacity"] = 1.0;
        Resources["TextControlPlaceholderForeground"] = Ui.Implied;
        Resources["TextControlPlaceholderForegroundPointerOver"] = Ui.Implied;
        Resources["TextControlSelectionHighlightColor"] = Ui.Selection;
        Resources["ComboBoxPadding"] = new Thickness(7, 2, 0, 3);
        Resources["ButtonBackground"] = Ui.Face;
        Resources["ToggleButtonBackground"] = Ui.Face;
        Resources["ButtonBackgroundDisabled"] = Ui.Panel;
        Resources["ToggleButtonBackgroundDisabled"] = Ui.Panel;
        Resources["SliderPreContentMargin"] = new GridLength(8);
        Resources["SliderPostContentMargin"] = new GridLength(8);
        Styles.Add(
            new Style(selector => selector.Is<Button>())
            {
                Setters = { new Setter(TemplatedControl.PaddingProperty, new Thickness(10, 4)) },
            }
        );
        Styles.Add(
            new Style(selector => selector.OfType<ScrollViewer>())
            {
                Setters = { new Setter(ScrollViewer.AllowAutoHideProperty, false) },
            }
        );
    }
}
