using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Layout;

namespace SpringCad.Viewer.Windows;

/// <summary>Buttons that drop a menu.</summary>
internal static class Menus
{
    /// <param name="text">The button's label.</param>
    /// <param name="items">Makes the menu each time that it opens, so that it is up to date.</param>
    public static DropDownButton Button(string text, Func<IEnumerable<Control>> items)
    {
        var button = new DropDownButton
        {
            Name = text,
            Content = text,
            MinHeight = 0,
            Padding = new Thickness(left: 10, top: 4, right: 6, bottom: 4),
            VerticalAlignment = VerticalAlignment.Center,
        };
        button.Click += (_, _) =>
            new MenuFlyout { ItemsSource = items().ToList(), Placement = PlacementMode.BottomEdgeAlignedLeft }.ShowAt(
                button
            );
        return button;
    }

    public static MenuItem Item(string text, Action act, KeyGesture? keys = null)
    {
        // A plain string would lose an underscore, which marks an access key.
        var item = new MenuItem
        {
            Name = text,
            Header = new TextBlock { Text = text },
            InputGesture = keys,
        };
        item.Click += (_, _) => act();
        return item;
    }
}
