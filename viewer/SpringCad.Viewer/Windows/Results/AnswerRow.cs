using Avalonia.Controls;
using Avalonia.Layout;
using SpringCad.Presentation.Summaries;
using SpringCad.Viewer.Wording;

namespace SpringCad.Viewer.Windows.Results;

/// <summary>Shows one short answer, such as the load that the spring can take, beside its label.</summary>
internal sealed class AnswerRow : Decorator
{
    private readonly TextBlock label = Ui.Text(ink: Ui.Muted, size: Ui.SmallFontSize);
    private readonly TextBlock text = Ui.Text(size: Ui.SmallFontSize);

    public AnswerRow()
    {
        label.VerticalAlignment = VerticalAlignment.Top;
        Child = Ui.Columns("104,*", label, text);
    }

    /// <summary>With no answer, the row is hidden.</summary>
    public void Show(Highlight? answer)
    {
        IsVisible = answer is not null;
        label.Text = answer?.Label;
        text.Text = answer is null ? null : Labels.Worded(answer.Text);
    }
}
