using Avalonia.Controls;

namespace SpringCad.Viewer.Windows.Results;

/// <summary>Shows the line to order a spring by, with a button that copies it.</summary>
internal sealed class OrderRow : Decorator
{
    private readonly TextBlock text = Ui.Text(size: Ui.SmallFontSize);

    /// <param name="name">The name of its button.</param>
    /// <param name="copy">This puts a line on the clipboard.</param>
    public OrderRow(string name, Action<string> copy)
    {
        var button = Ui.Button("Copy", "Copy it, for a shop's search or a request for a quotation", () =>
            copy(text.Text!)
        );
        button.Name = name;
        var heading = Ui.Columns("*,Auto", Ui.Text("To order", Ui.Muted, Ui.SmallFontSize), button.Small());
        Child = Ui.Column(heading, text);
    }

    public void Show(string line) => text.Text = line;
}
