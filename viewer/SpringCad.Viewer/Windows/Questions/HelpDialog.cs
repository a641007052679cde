using Avalonia.Controls;

namespace SpringCad.Viewer.Windows.Questions;

/// <summary>Says how to do the usual jobs, and lists the window's keys.</summary>
internal static class HelpDialog
{
    private static readonly (string Title, string Text)[] Topics =
    [
        (
            "Replace a broken spring",
            "Choose New, From measurements, and type four of them. Stock finds one to buy, and Export writes the "
                + "drawing and the models to have one made."
        ),
        (
            "Design a spring",
            "Choose New, From requirements, and give the loads, the stroke and the space. Click a design to load it. "
                + "Pin two or three with + to compare them."
        ),
        (
            "Fields",
            "A grey figure follows from the others: type over it to set it. A field takes any unit and any sum, such "
                + "as 3/4 in or 2*1.1. Up and Down step it, and Escape takes back what you typed."
        ),
        (
            "The view",
            "Drag to orbit, right-drag to pan, and scroll to zoom. Plain keys work when you are not in a field."
        ),
    ];

    public static Task Show(Dialogs dialogs, Shortcuts shortcuts)
    {
        var topics = Ui.Column(Topics.SelectMany(topic => new[] { Ui.Heading(topic.Title), Ui.Text(topic.Text) }));
        var keys = Ui.Column([Ui.Heading("Keys"), .. shortcuts.Listed.Select(Row)]);
        var body = Ui.Columns("*,*", topics, keys.Spaced(left: 24));
        return dialogs.Ask(new Question("Help", body, "Close") { Width = 820 });
    }

    private static Grid Row((string Keys, string Meaning) shortcut) =>
        Ui.Columns(
            "90,*",
            Ui.Text(shortcut.Keys, size: Ui.SmallFontSize, isBold: true),
            Ui.Text(shortcut.Meaning, size: Ui.SmallFontSize)
        );
}
