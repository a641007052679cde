using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Search;
using SpringCad.Types.Sets;
using static SpringCad.Cli.Pages.Style;
using static SpringCad.Cli.Pages.Text;

namespace SpringCad.Cli.Pages;

/// <summary>Designed pairs for the terminal, with a row for each spring and one for the pair.</summary>
internal static class PairView
{
    public static IEnumerable<Block> Candidates(IReadOnlyList<DesignedPair> pairs, Objective objective)
    {
        yield return new Text(
            $"Nested pairs of compression springs. No warnings first, then the {DesignView.Best(objective)}.",
            Heading
        );

        var table = new FigureTable([.. pairs.SelectMany(pair => pair.Analysis.Springs)], DesignView.CandidateColumns);
        var grid = new Grid($"ll{table.Layout}l")
            .AddRow(Cells(["", "", .. table.Titles, ""], Heading))
            .AddRow(Cells(["", "", .. table.Units, ""]));
        foreach (var (index, pair) in pairs.Index())
        {
            foreach (var member in pair.Set.Members)
            {
                var number = member.Index == 0 ? Display.Number(index + 1) : "";
                var cells = table.Cells(pair.Analysis.Springs[member.Index]);
                var wire = $"{member.Winding.Wire.Material.Id}, {member.Winding.Hand.Word()} hand";
                grid.AddRow(Cells([number, pair.Set.PositionOf(member), .. cells, wire]));
            }
        }

        yield return grid;
        yield return Verdicts(pairs);

        var preset = pairs.Index().Where(pair => pair.Item.Set.Members.Any(member => member.Response.NeedsPresetting));
        var numbers = string.Join(", ", preset.Select(pair => Display.Number(pair.Index + 1)));
        string[] notes =
        [
            .. pairs[0].Advice,
            .. numbers == "" ? [] : new[] { $"The maker must preset springs of no. {numbers}." },
        ];
        if (notes.Length > 0)
        {
            yield return ReportBlocks.Labelled(notes.Select(note => ReportBlocks.Remark("Note", note)));
        }
    }

    private static Grid Verdicts(IReadOnlyList<DesignedPair> pairs)
    {
        var grid = new Grid("llrrrl").AddRow(Cells(["", "", "Rate", "Mass", "Clearance", "Warns on"], Heading));
        foreach (var (index, analysis) in pairs.Select(pair => pair.Analysis).Index())
        {
            FigureKind[] kinds = [Figures.Rate, Figures.Mass, SetFigures.Clearance];
            var figures = kinds.Select(kind => analysis.Show.Show(analysis[kind]!.Value, kind.Quantity));
            grid.AddRow([
                new Text(Display.Number(index + 1)),
                CheckView.Badge(analysis.Status),
                .. Cells([.. figures, DesignView.Troubles(analysis)]),
            ]);
        }

        return grid;
    }
}
