using SpringCad.Core.Text;
using SpringCad.Files.Reading;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>Tells the user of each header that could not be read with certainty.</summary>
internal static class HeaderDoubts
{
    public static IEnumerable<string> Notes(Layout layout) =>
        layout
            .Columns.Where(column => column.Doubt is not null)
            .Select(column =>
                $"Column \"{Spelling.Clip(layout.NameOf(column.Index))}\" is read as {column.Key}: {column.Doubt}. "
                + "If that is wrong, rename it or add --column KEY=HEADER."
            );

    public static void RefuseUnreadable(InputFile file, Layout layout)
    {
        if (layout.Columns.Find(column => column.Fault is not null) is { } faulty)
        {
            throw file.Fault(
                $"column \"{Spelling.Clip(layout.NameOf(faulty.Index))}\" gives {faulty.Key}, but {faulty.Fault}"
            );
        }

        if (layout.Columns.Find(column => column.UnknownUnit is not null) is not { } column)
        {
            return;
        }

        var units =
            column.Key == Keys.Life.Name
                ? ["cycles", "thousand cycles", "million cycles"]
                : HeaderUnits.QuantitiesOf(column.Key).First().Units.Select(unit => unit.Symbol);
        throw file.Fault(
            $"column \"{Spelling.Clip(layout.NameOf(column.Index))}\" gives {column.Key}, but "
                + $"\"{Spelling.Clip(column.UnknownUnit!)}\" is not a unit of it. Head it with one of "
                + $"{Words.Either(units)}, or leave it out with --column none=HEADER"
        );
    }
}
