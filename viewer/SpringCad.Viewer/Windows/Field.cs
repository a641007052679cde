using Avalonia.Automation;
using Avalonia.Controls;
using SpringCad.Core.Text;
using SpringCad.Viewer.Editing;
using SpringCad.Vocabulary;
using Key = SpringCad.Vocabulary.Key;

namespace SpringCad.Viewer.Windows;

/// <summary>One key's label, editor and unit, and under them the reason when its value is bad.</summary>
internal abstract class Field : StackPanel
{
    private readonly TextBlock unit = Ui.Text(ink: Ui.Muted, size: 11).Spaced(left: 5);
    private readonly TextBlock fault = Ui.Text(ink: Ui.InkOf(Status.Fail), size: Ui.SmallFontSize)
        .Spaced(top: 2, bottom: 4);
    private bool isRefreshing;

    protected Field(Form form, Key key, bool isAlternative, Control editor)
    {
        Form = form;
        Key = key;
        editor.Name = key.Name;
        var words = key.Name.Replace('_', ' ');
        var label = isAlternative
            ? Ui.Text($"or {words}", Ui.Muted).Spaced(left: 8)
            : Ui.Text(Words.Capitalised(words));
        var tip = key == Keys.Material ? "A built-in wire, or your own from a file" : Ui.Worded(key.FullHelp);
        var row = Ui.Columns("134,*,Auto", label, editor, unit).Tipped(tip);
        row.MinHeight = 24;
        unit.MinWidth = 34;
        unit.IsVisible = key is NumberKey;
        AutomationProperties.SetName(editor, words);
        Children.AddRange([row, fault]);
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
        fault.IsVisible = IsBad;
        fault.Text = IsBad ? Ui.Worded(Words.Capitalised(Form.FaultIn(Key)!)) : "";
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
