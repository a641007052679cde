using Avalonia.Controls;
using SpringCad.Viewer.Choosing;
using SpringCad.Viewer.Windows.Forms;
using SpringCad.Viewer.Windows.Questions;

namespace SpringCad.Viewer.Windows.Lists;

/// <summary>Shows the requirements, and says when the spring has moved on from them.</summary>
internal sealed class DesignPage : StackPanel
{
    public DesignPage(Workbench bench, Pickers pickers, FileActions files)
    {
        var brief = bench.Document.Brief;
        Fields = new FormPanel(brief.Form, pickers);
        var follow = Ui.Button("Start from the spring", tip: "", brief.TakeFromSpring);
        var save = Ui.Button("Save requirements…", tip: "", async () => await files.SaveRequirements());
        var behind = Ui.Text(
            "The spring has been edited since these requirements.",
            Ui.InkOf(Status.Warn),
            Ui.SmallFontSize
        );
        Children.AddRange([behind.Spaced(top: 8), Ui.Row(follow.Small(), save.Small()).Spaced(top: 8), Fields]);
        bench.Changed += Refresh;
        Refresh();

        void Refresh() => behind.IsVisible = brief.IsBehind;
    }

    public FormPanel Fields { get; }
}
