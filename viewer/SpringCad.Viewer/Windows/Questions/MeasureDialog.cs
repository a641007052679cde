using Avalonia.Controls;
using SpringCad.Checks;
using SpringCad.Core.Units;
using SpringCad.Viewer.Editing;
using SpringCad.Viewer.Windows.Forms;
using SpringCad.Viewer.Wording;

namespace SpringCad.Viewer.Windows.Questions;

/// <summary>Asks for the measurements of a spring in the hand.</summary>
internal static class MeasureDialog
{
    /// <returns>The spring, or null if the user cancels.</returns>
    public static async Task<Draft?> Ask(Dialogs dialogs, Pickers pickers, UnitSystem units)
    {
        var form = new MeasuredForm(units);
        var fields = new FormPanel(form, pickers);
        var advice = Ui.Text(ink: Ui.Muted);
        var result = Ui.Text();
        result.Name = "measured";
        var body = Ui.Columns("330,*", fields, Ui.Column(advice.Spaced(bottom: 12), result).Spaced(left: 20, top: 3));
        var answer = await dialogs.Ask(
            new Question("New spring from measurements", body, "Create", "Cancel")
            {
                Width = 620,
                Watch = create =>
                {
                    form.Changed += () => Refresh(create);
                    form.Show(form.Draft);
                },
                Focus = fields.StartTyping,
            }
        );
        return answer == "Create" ? form.Draft : null;

        void Refresh(Button create)
        {
            create.IsEnabled = form.Measured is not null;
            advice.Text = form.Advice;
            result.Text = form.Measured is { } spring ? Summary(spring.Analysis) : Labels.Worded(form.Trouble);
            result.Foreground = form.Measured is null && !form.IsIncomplete ? Ui.InkOf(Status.Fail) : Ui.Ink;
        }
    }

    private static string Summary(Analysis analysis)
    {
        var (spring, show) = (analysis.Spring, analysis.Show);
        return $"Its rate is {show.Show(analysis.Response.Rate, spring.RateQuantity)}, from "
            + $"{Display.Number(spring.ActiveCoils)} active coils. It {CheckWords.Outcome(analysis)}.";
    }
}
