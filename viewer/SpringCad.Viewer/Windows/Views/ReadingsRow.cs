using Avalonia.Controls;

namespace SpringCad.Viewer.Windows.Views;

/// <summary>Four figures side by side, each under its label. Two such rows line up.</summary>
internal sealed class ReadingsRow : Decorator
{
    private const int Count = 4;

    /// <summary>Under this width the text is smaller and shorter, so that it does not wrap.</summary>
    private const double FullWidth = 420;

    private readonly string source;
    private readonly (TextBlock Label, TextBlock Value)[] cells =
    [
        .. Enumerable.Range(0, Count).Select(_ => (Ui.Text(ink: Ui.Muted), Ui.Text(isBold: true))),
    ];
    private (string Label, string Text)[] shown = [];

    /// <param name="source">The word for where the figures come from, which leads the first label.</param>
    public ReadingsRow(string source)
    {
        this.source = source;
        Name = $"{source.ToLowerInvariant()} readings";
        Child = Ui.Columns("1.3*,*,1.4*,1.1*", [.. cells.Select(cell => Ui.Column(cell.Label, cell.Value))]);
        SizeChanged += (_, _) => Show(shown);
    }

    /// <summary>A cell that has no reading is left empty.</summary>
    public void Show((string Label, string Text)[] readings)
    {
        shown = readings;
        var isNarrow = Bounds.Width is > 0 and < FullWidth;
        foreach (var (i, cell) in cells.Index())
        {
            (cell.Label.Text, cell.Value.Text) = i < readings.Length ? readings[i] : ("", "");
            (cell.Label.FontSize, cell.Value.FontSize) = isNarrow ? (10, 12) : (11, 14);
        }

        var first = cells[0].Label;
        first.Text = isNarrow ? source : $"{source} {first.Text!.ToLowerInvariant()}";
    }
}
