using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Media;
using SpringCad.Core.Text;
using SpringCad.Viewer.Editing;
using SpringCad.Viewer.Wording;
using SpringCad.Vocabulary;
using Key = SpringCad.Vocabulary.Key;

namespace SpringCad.Viewer.Windows.Forms;

/// <summary>
/// One key's label, editor and unit. It never changes its height, and its tip opens beside it, so that neither a fault
/// nor a tip moves or covers the next field.
/// </summary>
internal abstract class Field : Decorator
{
    private readonly TextBlock unit = Ui.Text(ink: Ui.Muted, size: 11).Spaced(left: 5);
    private readonly TextBlock label;
    private readonly IBrush? usualInk;
    private readonly string help;
    private bool isRefreshing;

    protected Field(Form form, Key key, bool isAlternative, Control editor)
    {
        Form = form;
        Key = key;
        editor.Name = key.Name;
        help = Labels.Help(key);
        var words = Labels.Of(key);
        label = isAlternative ? Ui.Text($"or {words}", Ui.Muted).Spaced(left: 8) : Ui.Text(Words.Capitalised(words));
        usualInk = label.Foreground;
        var row = Ui.Columns("134,*,Auto", label, editor, unit);
        row.MinHeight = 24;
        row.Background = Brushes.Transparent;
        unit.MinWidth = 34;
        unit.IsVisible = key is NumberKey;
        AutomationProperties.SetName(editor, words);
        Child = row;

        // A caret asks to be seen whenever it moves, even when a refresh or the loss of the keyboard moves it.
        AddHandler(RequestBringIntoViewEvent, (_, request) =>
            request.Handled = request.TargetObject != editor && !editor.IsKeyboardFocusWithin
        );
    }

    protected Form Form { get; }

    protected Key Key { get; }

    protected bool IsBad => Form.FaultIn(Key) is not null;

    public static Field For(Form form, Key key, bool isAlternative, Func<Task<string?>> pickMaterial)
    {
        if (key is SwitchKey)
        {
            return new SwitchField(form, key, new CheckBox { MinHeight = 0, Height = 24 });
        }

        if (key == Keys.Material || Form.IsPickedFromList(key))
        {
            return new ChoiceField(form, key, pickMaterial, new Picker());
        }

        return new TextField(form, key, isAlternative, new TextBox());
    }

    public void Refresh()
    {
        isRefreshing = true;
        unit.Text = (Key as NumberKey)?.Quantity.In(Form.Units).Symbol;
        label.Foreground = IsBad ? Ui.InkOf(Status.Fail) : usualInk;
        this.TippedBeside(
            Form.FaultIn(Key) is { } fault ? $"{Labels.Worded(Words.Capitalised(fault))}\n\n{help}" : help
        );
        ShowValue();
        isRefreshing = false;
    }

    protected abstract void ShowValue();

    /// <summary>A refresh also changes the editor, but only what the user does is an edit.</summary>
    protected void Edit(string text)
    {
        if (!isRefreshing)
        {
            Form.Edit(Key, text);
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

    protected override void ShowValue() =>
        box.IsChecked = Form.TextOf(Key) is { } text && (bool)Key.Parse(text, Form.Units);
}
