using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Layout;
using Avalonia.Media;
using SpringCad.Input;
using SpringCad.Materials;
using SpringCad.Units;
using SpringCad.Viewer.Editing;
using Key = SpringCad.Input.Key;

namespace SpringCad.Viewer.Windows;

/// <summary>One key's label, editor and unit, and under them the reason when its value is bad.</summary>
internal abstract class Field : StackPanel
{
    private readonly TextBlock unit = Ui.Text(ink: Ui.Muted, size: 11).Spaced(5);
    private readonly TextBlock fault = Ui.Text(ink: Ui.InkOf(Status.Fail), size: 11.5).Spaced(0, 2, 0, 4);
    private bool isRefreshing;

    protected Field(Form form, Key key, bool isAlternative, Control editor)
    {
        (Form, Key, editor.Name) = (form, key, key.Name);
        var words = key.Name.Replace('_', ' ');
        var label = isAlternative ? Ui.Text($"or {words}", Ui.Muted).Spaced(8) : Ui.Text(Words.Capitalised(words));
        var row = Ui.Columns("134,*,Auto", label, editor, unit).Tipped(key.FullHelp);
        (row.MinHeight, unit.MinWidth) = (24, key is NumberKey ? 34 : 0);
        unit.IsVisible = key is NumberKey;
        AutomationProperties.SetName(editor, words);
        Children.AddRange([row, fault]);
    }

    protected Form Form { get; }

    protected Key Key { get; }

    protected bool IsBad => Form.Faults.ContainsKey(Key);

    public static Field For(Form form, Key key, bool isAlternative, Func<Task<string?>> pickMaterial) =>
        key is SwitchKey ? new SwitchField(form, key, new CheckBox { MinHeight = 0, Height = 24 })
            : key == Keys.Material || (key.Choices.Count > 0 && key != Keys.Life) ? new ChoiceField(form, key, pickMaterial, new ComboBox())
            : new TextField(form, key, isAlternative, new TextBox());

    public void Refresh()
    {
        isRefreshing = true;
        unit.Text = (Key as NumberKey)?.Quantity.In(Form.Units).Symbol;
        (fault.IsVisible, fault.Text) = (IsBad, IsBad ? Words.Capitalised(Form.Faults[Key]) : "");
        ShowValue();
        isRefreshing = false;
    }

    protected abstract void ShowValue();

    /// <summary>Only what the user does is an edit.</summary>
    protected void Edit(string text)
    {
        if (!isRefreshing)
        {
            Form.Edit(Key, text);
        }
    }
}

internal sealed class TextField : Field
{
    private readonly TextBox box;
    private bool isTyping;

    public TextField(Form form, Key key, bool isAlternative, TextBox box)
        : base(form, key, isAlternative, box)
    {
        (this.box, box.IsUndoEnabled, box.MinWidth, box.VerticalContentAlignment) = (box, false, 0, VerticalAlignment.Center);
        (box.AcceptsReturn, box.MaxHeight) = (key == Keys.Notes, 120);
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
        box.LostFocus += (_, _) => Settle();
        box.AddHandler(KeyDownEvent, OnKey, Avalonia.Interactivity.RoutingStrategies.Tunnel);
    }

    protected override void ShowValue()
    {
        // A long default is in the tip, where it has room.
        var implied = Form.Placeholder(Key);
        box.PlaceholderText = implied.Length <= (Key is NumberKey ? 13 : 22) ? implied : Key == Keys.Name ? "" : "automatic";
        box.Text = isTyping ? box.Text : Form.Draft.Shown(Key, Form.Units);
        box.FontWeight = string.IsNullOrEmpty(box.Text) ? FontWeight.Normal : FontWeight.Medium;
        (box.BorderBrush, box.Background) = IsBad ? (Ui.InkOf(Status.Fail), Ui.WashOf(Status.Fail)) : (Ui.Outline, Ui.Paper);
        box.Resources["TextControlBorderBrushFocused"] = IsBad ? box.BorderBrush : Ui.Accent;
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
        else if (press.Key is Avalonia.Input.Key.Up or Avalonia.Input.Key.Down && Key is NumberKey number)
        {
            press.Handled = true;
            var shown = string.IsNullOrWhiteSpace(box.Text) ? Form.Placeholder(Key) : box.Text;
            box.Text = Nudge.Of(number, shown, Form.Units, press.Key == Avalonia.Input.Key.Up ? 1 : -1) ?? box.Text;
            box.SelectAll();
        }
    }
}

internal sealed class SwitchField : Field
{
    private readonly CheckBox box;

    public SwitchField(Form form, Key key, CheckBox box)
        : base(form, key, isAlternative: false, box)
    {
        this.box = box;
        box.IsCheckedChanged += (_, _) => Edit(box.IsChecked == true ? "true" : "false");
    }

    protected override void ShowValue() => box.IsChecked = Form.Draft[Key] is { } text && (bool)Key.Parse(text, Form.Units);
}

internal sealed class ChoiceField : Field
{
    private const string Automatic = "automatic", FromFile = "from a file…";

    private readonly ComboBox box;

    public ChoiceField(Form form, Key key, Func<Task<string?>> pickMaterial, ComboBox box)
        : base(form, key, isAlternative: false, box)
    {
        (this.box, box.HorizontalAlignment, box.Background, box.MinWidth) = (box, HorizontalAlignment.Stretch, Ui.Paper, 0);
        box.SelectionChanged += async (_, _) =>
        {
            if (box.SelectedItem is FromFile)
            {
                Edit(await pickMaterial() ?? Form.Draft[key] ?? "");
                Refresh();
            }
            else if (box.SelectedItem is string word)
            {
                Edit(word == Automatic ? "" : word);
            }
        };
    }

    protected override void ShowValue()
    {
        var chosen = Word(Form.Draft[Key] ?? (Key == Keys.Material || Key.Choices.Contains(Key.Default) ? Key.Default : null));
        IEnumerable<string> usual = Key == Keys.Material
            ? [.. Form is DesignForm ? ["any"] : Array.Empty<string>(), .. MaterialCatalogue.All.Select(material => material.Id), FromFile]
            : Key.Choices.Contains(Key.Default) ? Key.Choices : [Automatic, .. Key.Choices];
        string[] items = [.. usual.Append(chosen).Distinct()];
        if (box.ItemsSource is not string[] listed || !listed.Contains(chosen))
        {
            box.ItemsSource = items;
        }

        box.SelectedItem = chosen;
    }

    /// <summary>A synonym from a file shows as the word that it stands for.</summary>
    private string Word(string? text) =>
        text is null ? Automatic : Key == Keys.Material ? MaterialLookup.BuiltIn(text)?.Id ?? text : Key.Text(Key.Parse(text, Form.Units));
}
