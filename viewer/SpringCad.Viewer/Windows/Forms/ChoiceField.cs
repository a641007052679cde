using Avalonia.Controls;
using Avalonia.Controls.Templates;
using Avalonia.Input;
using Avalonia.Layout;
using Avalonia.Media;
using SpringCad.Core.Materials;
using SpringCad.Types.Sets;
using SpringCad.Viewer.Editing;
using SpringCad.Viewer.Wording;
using SpringCad.Vocabulary;
using Key = SpringCad.Vocabulary.Key;

namespace SpringCad.Viewer.Windows.Forms;

/// <summary>A field whose value is picked from a list.</summary>
internal sealed class ChoiceField : Field
{
    private const string Automatic = "automatic";
    private const string FromFile = "from a file…";

    private readonly ComboBox box;

    public ChoiceField(Form form, Key key, Func<Task<string?>> pickMaterial, ComboBox box)
        : base(form, key, isAlternative: false, box)
    {
        this.box = box;
        box.HorizontalAlignment = HorizontalAlignment.Stretch;
        box.Background = Ui.Paper;
        box.MinWidth = 0;
        box.ItemTemplate = new FuncDataTemplate<string?>((word, _) => new TextBlock { Text = InList(word) });
        box.SelectionBoxItemTemplate = new FuncDataTemplate<string?>((word, _) => Ui.Text(InBox(word)).OnOneLine());
        box.SelectionChanged += async (_, _) =>
        {
            if (box.SelectedItem is FromFile)
            {
                if (await pickMaterial() is { } path)
                {
                    Edit(path);
                }

                Refresh();
            }
            else if (box.SelectedItem is string word)
            {
                Edit(word == Automatic ? "" : word);
            }
        };
    }

    /// <summary>The default of some keys depends on other keys, and is not one of the choices.</summary>
    private bool HasFixedDefault =>
        Key == Keys.Material || Key == SetKeys.Arrangement || (Key.Choices.Contains(Key.Default) && !IsHandInSet);

    private bool IsHandInSet => Key == Keys.Hand && Form.Draft.IsSet;

    protected override void ShowValue()
    {
        var fallback = HasFixedDefault ? Key.Default : null;
        var chosen = Word(Form.TextOf(Key) ?? fallback);
        var usual = UsualChoices();
        if (box.ItemsSource is not object[] listed || !listed.Contains(chosen) || !listed.Contains(usual[0]))
        {
            box.ItemsSource = usual.Append(chosen).Distinct().SelectMany(WithHeading).ToArray();
        }

        box.SelectedItem = chosen;
        box.BorderBrush = IsBad ? Ui.InkOf(Status.Fail) : Ui.Outline;
    }

    /// <summary>The list has room to describe a material in full.</summary>
    private string InList(string? word) => BuiltInMaterial(word)?.Description ?? InBox(word);

    private string InBox(string? word)
    {
        if (BuiltInMaterial(word) is { } material)
        {
            return Labels.Of(material);
        }

        var isFile = Key == Keys.Material && word is not ("any" or FromFile);
        return word is null || isFile ? Path.GetFileName(word ?? "") : Labels.OfChoice(word);
    }

    private Material? BuiltInMaterial(string? word) =>
        Key == Keys.Material ? MaterialCatalogue.All.FirstOrDefault(material => material.Id == word) : null;

    private IReadOnlyList<string> UsualChoices()
    {
        if (Key != Keys.Material)
        {
            return HasFixedDefault ? Key.Choices : [Automatic, .. Key.Choices];
        }

        string[] materials = [.. MaterialCatalogue.All.Select(material => material.Id), FromFile];
        return Form is DesignForm ? ["any", .. materials] : materials;
    }

    /// <summary>The first material of each family comes under a heading, which cannot be picked.</summary>
    private IEnumerable<object> WithHeading(string word)
    {
        var family = MaterialCatalogue.Families.FirstOrDefault(family =>
            Key == Keys.Material && family.Materials[0].Id == word
        );
        if (family is not null)
        {
            yield return new ComboBoxItem
            {
                Content = family.Title,
                IsEnabled = false,
                FontWeight = FontWeight.Bold,
            };
        }

        yield return word;
    }

    /// <summary>A synonym from a file shows as the word that it stands for.</summary>
    private string Word(string? text)
    {
        if (text is null)
        {
            return Automatic;
        }

        if (Key == Keys.Material)
        {
            return MaterialLookup.BuiltIn(text)?.Id ?? text;
        }

        return Key.Text(Key.Parse(text, Form.Units));
    }
}

/// <summary>A list that lets the wheel scroll the form. An ordinary one would change the spring in passing.</summary>
internal sealed class Picker : ComboBox
{
    protected override Type StyleKeyOverride => typeof(ComboBox);

    protected override void OnPointerWheelChanged(PointerWheelEventArgs e) => e.Handled = IsDropDownOpen;
}
