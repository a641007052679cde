using Avalonia.Controls;
using Avalonia.Layout;
using Avalonia.Threading;
using Avalonia.VisualTree;
using SpringCad.Viewer.Editing;
using SpringCad.Viewer.Windows.Questions;
using SpringCad.Vocabulary;

namespace SpringCad.Viewer.Windows.Forms;

/// <summary>
/// Shows a form's fields under their headings. Each field is made only once, so that it keeps the keyboard when the
/// type of spring changes.
/// </summary>
internal sealed class FormPanel : StackPanel
{
    private readonly Form form;
    private readonly Pickers pickers;
    private readonly KeyGroup? only;
    private readonly Dictionary<object, Control> made = [];
    private readonly HashSet<string> unfolded = [];

    /// <param name="form">The form.</param>
    /// <param name="pickers">These ask for a material's file.</param>
    /// <param name="only">The one group to show, if not all are wanted.</param>
    public FormPanel(Form form, Pickers pickers, KeyGroup? only = null)
    {
        this.form = form;
        this.pickers = pickers;
        this.only = only;
        Spacing = 2;
        form.Changed += () => Refresh();

        // The first frame does not wait for the fields that are out of sight.
        Refresh(groups: 4);
        Loaded += (_, _) => Dispatcher.UIThread.Post(() => Refresh(), DispatcherPriority.ApplicationIdle);
    }

    /// <summary>Gives the keyboard to the first field that is typed in, once it has been laid out.</summary>
    public void StartTyping() =>
        Dispatcher.UIThread.Post(
            () => Children.OfType<TextField>().FirstOrDefault()?.FindDescendantOfType<TextBox>()?.Focus(),
            DispatcherPriority.Loaded
        );

    private void Refresh(int groups = int.MaxValue)
    {
        Control[] wanted = [.. (only is null ? form.Groups : [only]).Take(groups).SelectMany(Controls)];
        var kept = Children.Zip(wanted).TakeWhile(pair => pair.First == pair.Second).Count();
        Children.RemoveRange(kept, Children.Count - kept);
        Children.AddRange(wanted[kept..]);
        foreach (var field in wanted.OfType<Field>())
        {
            field.Refresh();
        }
    }

    private IEnumerable<Control> Controls(KeyGroup group)
    {
        // A title such as "Shape, compression" loses the type, because the form shows only one.
        var title = group.Title.Split(',')[0];
        if (form.IsFolded(group) && group.Keys.Any(key => form.Page.Has(key) || form.Faults.ContainsKey(key)))
        {
            unfolded.Add(title);
        }

        if (form.IsFolded(group) && !unfolded.Contains(title))
        {
            yield return Once((title, "folded"), () => Unfolder(title));
            yield break;
        }

        if (title != "")
        {
            yield return Once(group.Title, () => Ui.Heading(title));
        }

        foreach (var row in group.Rows)
        {
            // The units are chosen in the toolbar.
            foreach (var key in row.Where(key => key != Keys.Units))
            {
                var isAlternative = key != row[0];
                yield return Once((key, isAlternative), () =>
                    Field.For(form, key, isAlternative, () => pickers.Material(form))
                );
            }
        }
    }

    private Button Unfolder(string title)
    {
        var button = Ui.Button($"{title}…", tip: "", () =>
        {
            unfolded.Add(title);
            Refresh();
        });
        button.HorizontalAlignment = HorizontalAlignment.Left;
        return button.Small().Spaced(top: 4);
    }

    private Control Once(object identity, Func<Control> make)
    {
        if (!made.TryGetValue(identity, out var control))
        {
            control = make();
            made[identity] = control;
        }

        return control;
    }
}
