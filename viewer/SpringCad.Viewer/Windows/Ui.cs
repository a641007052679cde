using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using Avalonia.Input;
using Avalonia.Layout;
using Avalonia.Media;
using Avalonia.Media.Immutable;

namespace SpringCad.Viewer.Windows;

/// <summary>The window's colours, and short ways to make its controls in the usual style.</summary>
internal static class Ui
{
    public const double FontSize = 12.5;
    public const double SmallFontSize = 11.5;

    /// <summary>Results that no longer answer the form are dimmed to this.</summary>
    public const double StaleOpacity = 0.45;

    public static readonly ImmutableSolidColorBrush Accent = new(0xFF1A5FB4);
    public static readonly ImmutableSolidColorBrush Ink = new(0xFF1C2128);
    public static readonly ImmutableSolidColorBrush Muted = new(0xFF57606A);
    public static readonly ImmutableSolidColorBrush Implied = new(0xFF7D8794);
    public static readonly ImmutableSolidColorBrush Outline = new(0xFFC3CAD3);
    public static readonly ImmutableSolidColorBrush Rule = new(0xFFDDE2E8);
    public static readonly ImmutableSolidColorBrush Face = new(0xFFE6EAEF);
    public static readonly ImmutableSolidColorBrush Chosen = new(0xFFCFE1F7);
    public static readonly ImmutableSolidColorBrush Selection = new(0xFFB3D4FC);
    public static readonly ImmutableSolidColorBrush Panel = new(0xFFF6F8FA);
    public static readonly ImmutableSolidColorBrush Paper = new(0xFFFFFFFF);

    public static readonly Thickness RuleAtLeft = new(left: 1, top: 0, right: 0, bottom: 0);
    public static readonly Thickness RuleAbove = new(left: 0, top: 1, right: 0, bottom: 0);
    public static readonly Thickness RuleAtRight = new(left: 0, top: 0, right: 1, bottom: 0);
    public static readonly Thickness RuleBelow = new(left: 0, top: 0, right: 0, bottom: 1);

    // These are the colours of text and of its background, for a pass, a warning and a failure.
    private static readonly ImmutableSolidColorBrush[] Inks = [new(0xFF17703A), new(0xFF8A5A00), new(0xFFB3261E)];
    private static readonly ImmutableSolidColorBrush[] Washes = [new(0xFFDDF3E3), new(0xFFFDF0CC), new(0xFFFBE0DD)];

    public static IBrush InkOf(Status status) => Inks[(int)status];

    public static IBrush WashOf(Status status) => Washes[(int)status];

    public static TextBlock Text(string text = "", IBrush? ink = null, double size = FontSize, bool isBold = false) =>
        new()
        {
            Text = text,
            Foreground = ink ?? Ink,
            FontSize = size,
            FontWeight = isBold ? FontWeight.SemiBold : FontWeight.Normal,
            TextWrapping = TextWrapping.Wrap,
            VerticalAlignment = VerticalAlignment.Center,
        };

    public static TextBlock Heading(string text) => Text(text, Accent, isBold: true).Spaced(top: 9, bottom: 3);

    public static Button Button(string text, string tip, Action act) => Styled(new Button(), text, tip, act);

    public static ToggleButton Toggle(string text, string tip, Action act) =>
        Styled(new ToggleButton(), text, tip, act);

    public static StackPanel Row(params IEnumerable<Control> controls) =>
        new StackPanel { Orientation = Orientation.Horizontal, Spacing = 4 }.Containing(controls);

    public static StackPanel Column(params IEnumerable<Control> controls) =>
        new StackPanel { Spacing = 2 }.Containing(controls);

    /// <summary>Puts one control in each column. The widths are written as for a grid: "Auto,*,40".</summary>
    public static Grid Columns(string widths, params Control[] controls) =>
        new Grid { ColumnDefinitions = ColumnDefinitions.Parse(widths) }.Containing(controls, Grid.SetColumn);

    public static Grid Rows(string heights, params Control[] controls) =>
        new Grid { RowDefinitions = RowDefinitions.Parse(heights) }.Containing(controls, Grid.SetRow);

    /// <summary>A strip of the window, ruled off along some of its sides.</summary>
    public static Border Strip(Control child, Thickness rules = default, Thickness padding = default) =>
        new()
        {
            Child = child,
            Background = Panel,
            BorderBrush = Rule,
            BorderThickness = rules,
            Padding = padding,
        };

    /// <summary>Sets text in amber, on amber, so that it is not missed.</summary>
    public static Border Caution(TextBlock text)
    {
        (text.Foreground, text.FontSize, text.FontWeight) = (InkOf(Status.Warn), SmallFontSize, FontWeight.SemiBold);
        return new Border
        {
            Child = text,
            Background = WashOf(Status.Warn),
            CornerRadius = new CornerRadius(4),
            Padding = new Thickness(horizontal: 6, vertical: 3),
        };
    }

    public static T Spaced<T>(this T control, double left = 0, double top = 0, double right = 0, double bottom = 0)
        where T : Control
    {
        control.Margin = new Thickness(left, top, right, bottom);
        return control;
    }

    public static T Tipped<T>(this T control, string tip)
        where T : Control
    {
        ToolTip.SetTip(control, tip == "" ? null : tip);
        return control;
    }

    /// <summary>This tip opens to the right of the control, so that it never covers what is under that.</summary>
    public static T TippedBeside<T>(this T control, string tip)
        where T : Control
    {
        ToolTip.SetPlacement(control, PlacementMode.RightEdgeAlignedTop);
        ToolTip.SetHorizontalOffset(control, 8);
        ToolTip.SetVerticalOffset(control, 0);
        return control.Tipped(tip);
    }

    public static T Small<T>(this T button)
        where T : Button
    {
        button.FontSize = SmallFontSize;
        button.Padding = new Thickness(horizontal: 7, vertical: 2);
        return button;
    }

    public static TextBlock OnOneLine(this TextBlock text)
    {
        text.TextWrapping = TextWrapping.NoWrap;
        text.TextTrimming = TextTrimming.CharacterEllipsis;
        return text;
    }

    /// <summary>
    /// Typing then replaces the text. A drag still selects a part, and a second click places the caret.
    /// </summary>
    public static TextBox SelectingOnFocus(this TextBox box)
    {
        var isFirstClick = false;
        box.GotFocus += (_, focus) =>
        {
            isFirstClick = focus.NavigationMethod == NavigationMethod.Pointer;
            box.SelectAll();
        };
        box.AddHandler(InputElement.PointerReleasedEvent, SelectAfterClick, handledEventsToo: true);
        return box;

        // The press that brings the focus goes on to place the caret, so the text is selected again on release.
        void SelectAfterClick(object? sender, PointerReleasedEventArgs release)
        {
            if (isFirstClick && box.SelectionStart == box.SelectionEnd)
            {
                box.SelectAll();
            }

            isFirstClick = false;
        }
    }

    public static T AtRight<T>(this T control)
        where T : Control
    {
        control.HorizontalAlignment = HorizontalAlignment.Right;
        return control;
    }

    public static void Refill(this Panel panel, IEnumerable<Control> controls)
    {
        panel.Children.Clear();
        panel.Children.AddRange(controls);
    }

    private static T Containing<T>(this T panel, IEnumerable<Control> controls, Action<Control, int>? place = null)
        where T : Panel
    {
        foreach (var (index, control) in controls.Index())
        {
            place?.Invoke(control, index);
            panel.Children.Add(control);
        }

        return panel;
    }

    private static T Styled<T>(T button, string text, string tip, Action act)
        where T : Button
    {
        button.Content = text;
        button.Name = text;
        button.VerticalAlignment = VerticalAlignment.Center;
        button.HorizontalContentAlignment = HorizontalAlignment.Center;
        button.Click += (_, _) => act();
        return button.Tipped(tip);
    }
}
