using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Layout;
using Avalonia.Media;
using SpringCad.Viewer.Editing;
using SpringCad.Viewer.Wording;
using SpringCad.Vocabulary;
using Key = SpringCad.Vocabulary.Key;

namespace SpringCad.Viewer.Windows.Forms;

/// <summary>A field whose value is typed.</summary>
internal sealed class TextField : Field
{
    private readonly TextBox box;
    private bool isTyping;

    public TextField(Form form, Key key, bool isAlternative, TextBox box)
        : base(form, key, isAlternative, box)
    {
        this.box = box;

        // The form has its own undo, which covers all the fields.
        box.IsUndoEnabled = false;
        box.MinWidth = 0;
        box.MaxHeight = 120;
        box.VerticalContentAlignment = VerticalAlignment.Center;
        box.AcceptsReturn = key == Keys.Notes;
        box.TextWrapping = key == Keys.Notes ? TextWrapping.Wrap : TextWrapping.NoWrap;
        box.PropertyChanged += (_, change) =>
        {
            if (change.Property == TextBox.TextProperty && !isTyping)
            {
                isTyping = true;
                Edit(box.Text ?? "");
                isTyping = false;
            }
        };
        if (!box.AcceptsReturn)
        {
            box.SelectingOnFocus();
        }

        box.LostFocus += (_, _) => Settle();
        box.AddHandler(KeyDownEvent, OnKey, Avalonia.Interactivity.RoutingStrategies.Tunnel);
    }

    protected override void ShowValue()
    {
        box.PlaceholderText = Placeholder();
        if (!isTyping)
        {
            box.Text = Form.Page.Shown(Key, Form.Units);
        }

        box.FontWeight = string.IsNullOrEmpty(box.Text) ? FontWeight.Normal : FontWeight.Medium;
        box.BorderBrush = IsBad ? Ui.InkOf(Status.Fail) : Ui.Outline;
        box.Background = IsBad ? Ui.WashOf(Status.Fail) : Ui.Paper;
        box.Resources["TextControlBorderBrushFocused"] = IsBad ? box.BorderBrush : Ui.Accent;
    }

    /// <summary>A default that is too long for the box is left to the tip.</summary>
    private string Placeholder()
    {
        var implied = Key == Keys.Name ? Form.Placeholder(Key) : Labels.Worded(Form.Placeholder(Key));
        var room = Key is NumberKey ? 13 : 22;
        if (implied.Length <= room)
        {
            return implied;
        }

        return Key == Keys.Name ? "" : "automatic";
    }

    private void Settle()
    {
        Form.EndEdit();
        Refresh();
    }

    private void OnKey(object? sender, KeyEventArgs press)
    {
        if (press.Key == Avalonia.Input.Key.Enter && !box.AcceptsReturn)
        {
            Settle();
            box.SelectAll();
        }
        else if (press.Key == Avalonia.Input.Key.Escape)
        {
            // With nothing to take back, the key goes on to close a dialog.
            press.Handled = Form.CancelEdit();
            Refresh();
            box.SelectAll();
        }
        else if (press.Key is Avalonia.Input.Key.Up or Avalonia.Input.Key.Down && Key is NumberKey number)
        {
            press.Handled = true;
            var typed = Arithmetic.Evaluated(Key, box.Text ?? "", Form.Units);
            var shown = string.IsNullOrWhiteSpace(typed) ? Form.Placeholder(Key) : typed;
            var direction = press.Key == Avalonia.Input.Key.Up ? 1 : -1;
            box.Text = Nudge.Of(number, shown, Form.Units, direction) ?? box.Text;
            box.SelectAll();
        }
    }
}
