using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;
using SpringCad.Core.Text;

namespace SpringCad.Viewer.Windows;

/// <summary>Says what was last done, with a button for what may follow from it.</summary>
internal sealed class StatusBar : Decorator
{
    private const string Hint =
        "Grey figures follow from the rest: type over one to set it. Drag to orbit, and scroll to zoom.";

    private readonly TextBlock status = Ui.Text(ink: Ui.Muted, size: Ui.SmallFontSize);
    private readonly Decorator next = new();

    public StatusBar()
    {
        status.Name = "status";
        status.TextTrimming = TextTrimming.CharacterEllipsis;
        status.MaxLines = 2;
        var row = Ui.Columns("*,Auto", status, next);
        row.MinHeight = 22;
        Child = Ui.Strip(row, Ui.RuleAbove, new Thickness(horizontal: 12, vertical: 0));
    }

    /// <summary>With no text, it gives a hint.</summary>
    public void Say(string text)
    {
        status.Text = text == "" ? Hint : Spelling.Printable(text);
        status.Foreground = text == "" ? Ui.Muted : Ui.Ink;
        next.Child = null;
    }

    /// <summary>The button stays until something else is said.</summary>
    public void Offer(string label, Action act)
    {
        var button = Ui.Button(label, tip: "", act).Small().Spaced(left: 8);
        button.Classes.Add("accent");
        next.Child = button;
    }
}
