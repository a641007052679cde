using SpringCad.Checks;
using SpringCad.Core.Units;

namespace SpringCad.Cli.Pages;

/// <summary>A title, and the figures that may stand under it. The first that a report has is shown.</summary>
internal sealed record FigureColumn(string Title, params FigureKind[] Kinds);

/// <summary>Columns of figures across several reports. A column that none of them has is left out.</summary>
internal sealed class FigureTable
{
    private readonly List<(string Title, FigureKind Kind, string Unit)> columns = [];

    public FigureTable(IReadOnlyList<Analysis> analyses, IEnumerable<FigureColumn> wanted)
    {
        foreach (var column in wanted)
        {
            var figures = column.Kinds.SelectMany(kind => analyses.Select(analysis => analysis.Find(kind)));
            if (figures.OfType<Figure>().FirstOrDefault() is { } figure)
            {
                columns.Add((column.Title, figure.Kind, UnitOf(figure, analyses[0].Response.Show)));
            }
        }
    }

    public string Layout => new('r', columns.Count);

    public string[] Titles => [.. columns.Select(column => column.Title)];

    public string[] Units => [.. columns.Select(column => column.Unit)];

    public IEnumerable<string> Cells(Analysis? analysis) =>
        columns.Select(column =>
            analysis?[column.Kind] is { } value ? analysis.Response.Show.WithoutUnit(value, column.Kind.Quantity) : "-"
        );

    /// <summary>A count of coils has no unit, so it says which coils it counts.</summary>
    private static string UnitOf(Figure figure, Display show) =>
        figure.Kind.Name.Split('_') is [var which, "coils"] ? which : figure.Quantity.In(show.System).Symbol;
}
