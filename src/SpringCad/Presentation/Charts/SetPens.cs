using SpringCad.Drafting.Marks;

namespace SpringCad.Presentation.Charts;

/// <summary>Each spring of a set keeps one colour in the load chart and the section, and has its own dashes.</summary>
internal static class SetPens
{
    private static readonly Pen[] Lines =
    [
        new("SPRING1", Colour: 0xC45500, Width: 0.35, Dashes: [2.4, 1.2]),
        new("SPRING2", Colour: 0x00796B, Width: 0.35, Dashes: [1.1, 0.8]),
        new("SPRING3", Colour: 0x7B3FA0, Width: 0.35, Dashes: [4, 1, 1, 1]),
        new("SPRING4", Colour: 0x5D4037, Width: 0.35, Dashes: [0.4, 0.8]),
    ];

    public static Pen Line(int spring) => Lines[spring];

    public static Pen Fill(int spring) => Lines[spring] with { Width = 0, Dashes = [] };
}
