using Avalonia.Controls;
using SpringCad.Checks.Simulated;
using SpringCad.Presentation.Summaries;
using SpringCad.Viewer.Scene;
using SpringCad.Viewer.Wording;

namespace SpringCad.Viewer.Windows.Results;

/// <summary>Sums up the simulation of the slider's whole range, and says how the spring was held.</summary>
internal sealed class SimulationResults : StackPanel
{
    private SimulatedSpring? shown;

    public SimulationResults(BackgroundSimulation background)
    {
        Spacing = 2;
        background.Changed += () =>
        {
            if (background.Result != shown)
            {
                shown = background.Result;
                this.Refill(shown is null ? [] : Rows(shown));
            }
        };
    }

    private static IEnumerable<Control> Rows(SimulatedSpring simulated)
    {
        yield return Ui.Heading("Simulated over the slider's range");
        foreach (var (label, text) in SimulationSummary.WithoutModes(simulated.Analysis))
        {
            var row = new AnswerRow();
            row.Show(new Highlight(label, text));
            yield return row;
        }

        string[] remarks = [SimulatedFigures.Basis(simulated.Simulation), .. simulated.Simulation.Rig.Notes];
        yield return Ui.Text(Labels.Worded(string.Join("\n\n", remarks)), Ui.Muted, Ui.SmallFontSize).Spaced(top: 6);

        // The handbook's remarks follow, and must not be read as the simulation's.
        yield return Ui.Heading("Notes on the checks");
    }
}
