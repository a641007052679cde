using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using SpringCad.Viewer.Scene;

namespace SpringCad.Viewer.Windows.Views;

/// <summary>The standard views and the view's switches. Where it is narrow, the switches are in a menu.</summary>
internal sealed class ViewBar : Decorator
{
    private const double WidthForSwitches = 535;

    public ViewBar(Stage stage, Shortcuts keys)
    {
        var views = Ui.Row(
            keys.Button("Fit", "F", "Show the whole spring", stage.Fit),
            keys.Button("Front", "1", "From the front", () => stage.LookFrom(Camera.Front)),
            keys.Button("Top", "2", "Along the axis", () => stage.LookFrom(Camera.Top)),
            keys.Button("Iso", "3", "Isometric", () => stage.LookFrom(Camera.Isometric))
        );
        Switch[] switches =
        [
            new(
                "Perspective",
                "P",
                "Perspective. Off is orthographic",
                () => stage.Frame.Camera.IsPerspective,
                stage.SetPerspective
            ),
            new(
                "Wireframe",
                "W",
                "Show the mesh",
                () => stage.Frame.Look.IsWireframe,
                on => stage.Set(stage.Frame.Look with { IsWireframe = on })
            ),
            new(
                "Dimensions",
                "D",
                "Show the main dimensions",
                () => stage.Frame.Look.HasDimensions,
                on => stage.Set(stage.Frame.Look with { HasDimensions = on })
            ),
            new(
                "Stress",
                "S",
                "Colour the wire by its stress against the allowable",
                () => stage.Frame.Look.HasStress,
                on => stage.Set(stage.Frame.Look with { HasStress = on })
            ),
        ];
        var toggles = Ui.Row(switches.Select(Toggle));
        var menu = Menus.Button("Show", () => switches.Select(Item));
        Child = Ui.Row(views.Spaced(right: 8), toggles, menu);
        menu.IsVisible = false;
        SizeChanged += (_, change) =>
        {
            toggles.IsVisible = change.NewSize.Width >= WidthForSwitches;
            menu.IsVisible = !toggles.IsVisible;
        };

        ToggleButton Toggle(Switch each)
        {
            var toggle = keys.Toggle(each.Text, each.Key, each.Tip, each.Flip);
            toggle.IsChecked = each.IsOn();
            stage.Changed += () => toggle.IsChecked = each.IsOn();
            return toggle;
        }

        MenuItem Item(Switch each)
        {
            var item = Menus.Item(each.Text, each.Flip, keys.GestureOf(each.Key));
            (item.ToggleType, item.IsChecked) = (MenuItemToggleType.CheckBox, each.IsOn());
            return item;
        }
    }

    private sealed record Switch(string Text, string Key, string Tip, Func<bool> IsOn, Action<bool> Set)
    {
        public void Flip() => Set(!IsOn());
    }
}
