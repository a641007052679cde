using SpringCad.Checks;
using SpringCad.Core.Units;
using SpringCad.Presentation.Summaries;
using SpringCad.Search;
using SpringCad.Types;
using SpringCad.Types.Compression;
using SpringCad.Types.Torsion;
using SpringCad.Vocabulary;
using static SpringCad.Cli.Pages.Style;
using static SpringCad.Cli.Pages.Text;

namespace SpringCad.Cli.Pages;

/// <summary>Several springs side by side, for the terminal.</summary>
internal static class DesignView
{
    public static readonly FigureColumn[] CandidateColumns =
    [
        new("Wire", Figures.WireDiameter),
        new("Width", Figures.WireWidth),
        new("Height", Figures.WireHeight),
        new("Mean", Figures.MeanDiameter),
        new("Outer", CompressionFigures.LargestOuterDiameter, Figures.OuterDiameter),
        new("Coils", Figures.BodyCoils, Figures.ActiveCoils),
        new("Length", Figures.FreeLength, Figures.BodyLength),
        new("Rate", Figures.Rate),
        new("Mass", Figures.Mass),
    ];

    private static readonly FigureColumn[] VariationColumns =
    [
        new("Rate", Figures.Rate),
        new("Force", Figures.MaxForce, Figures.MinForce),
        new("Torque", TorsionFigures.MaxTorque, TorsionFigures.MinTorque),
        new("Travel", Figures.MaxDeflection, TorsionFigures.MaxAngle, Figures.MinDeflection, TorsionFigures.MinAngle),
        new("Stress", Figures.MaxStress, Figures.MinStress),
        new("Cycles", Figures.PredictedCycles),
    ];

    private static readonly FigureColumn[] UnloadedColumns =
    [
        new("Allowable", LoadFigures.Forces.Allowable, LoadFigures.Torques.Allowable),
        new("Solid force", CompressionFigures.SolidForce),
        new("Solid stress", CompressionFigures.SolidStress),
    ];

    public static IEnumerable<Block> Candidates(IReadOnlyList<Designed> designs, Objective objective)
    {
        var hasManyMaterials = designs.Select(MaterialOf).Distinct().Count() > 1;
        var material = hasManyMaterials ? "" : $" of {MaterialOf(designs[0])}";

        yield return new Text(
            $"{designs[0].Spring.Type} springs{material}: the best of each wire size. No warnings first, then the "
                + $"{Best(objective)}.",
            Heading
        );
        yield return Dimensions(designs, hasManyMaterials);
        yield return Verdicts(designs);
        var notes = new Grid("ll");
        foreach (var advice in designs[0].Advice.Concat(Presetting(designs)).Concat(OfSection(designs[0])))
        {
            notes.AddRow(new Text("Note", Heading), new Text(advice));
        }

        if (!notes.IsEmpty)
        {
            yield return notes;
        }
    }

    public static string Best(Objective objective) =>
        objective switch
        {
            Objective.Mass => "lightest",
            Objective.Length => "shortest",
            _ => "safest",
        };

    public static Block Variation(NumberKey key, Display show, IReadOnlyList<VariedRow> rows)
    {
        Analysis[] analyses = [.. rows.Select(row => row.Analysis).OfType<Analysis>()];
        var table = VariationTable(key, analyses);
        var isCycled = analyses.Any(analysis => analysis.DecidingFactor(CheckKind.FatigueFactor) is not null);
        var grid = new Grid($"lr{table.Layout}{(isCycled ? "r" : "")}ll")
            .AddRow(Cells(["", key.Name, .. table.Titles, isCycled ? "Least fatigue" : ""], Heading))
            .AddRow(Cells(["", key.Quantity.In(show.System).Symbol, .. table.Units]));
        foreach (var row in rows)
        {
            var (pointer, style) = row.IsPresent ? (">", Heading) : ("", null);
            List<string> figures = [pointer, show.WithoutUnit(row.Value, key.Quantity), .. table.Cells(row.Analysis)];
            if (isCycled)
            {
                figures.Add(LeastFactor(row.Analysis, CheckKind.FatigueFactor));
            }

            Text[] verdict = row.Analysis is { } analysis
                ? [CheckView.Badge(analysis.Status), new Text(Troubles(analysis))]
                : [new Text("ERROR"), new Text(row.Refusal!)];
            grid.AddRow([.. Cells(figures, style), .. verdict]);
        }

        var hasPresent = rows.Any(row => row.IsPresent);
        return hasPresent ? new Rows(grid, new Text(""), new Text("> is the spring as it stands.")) : grid;
    }

    private static IEnumerable<string> OfSection(Designed design)
    {
        var wire = design.Spring.Winding.Wire;
        if (!wire.Section.IsRound && !wire.Material.IsPlastic)
        {
            yield return "Strength data are for round wire of the same area. Rectangular wire is often weaker.";
        }

        if (design.Spring.LengthGainedInCoiling > 0)
        {
            yield return "Coiling thickens the wire, so each body is longer than is listed. A limit allows for that.";
        }
    }

    private static Grid Dimensions(IReadOnlyList<Designed> designs, bool namesMaterials)
    {
        var table = new FigureTable([.. designs.Select(design => design.Analysis)], CandidateColumns);
        var grid = new Grid($"l{table.Layout}l")
            .AddRow(Cells(["", .. table.Titles, ""], Heading))
            .AddRow(Cells(["", .. table.Units, ""]));
        foreach (var (i, design) in designs.Index())
        {
            var material = namesMaterials ? MaterialOf(design) : "";
            grid.AddRow(Cells([Display.Number(i + 1), .. table.Cells(design.Analysis), material]));
        }

        return grid;
    }

    private static Grid Verdicts(IReadOnlyList<Designed> designs)
    {
        var grid = new Grid("llrrll");
        grid.AddRow(Cells(["", "", "Least static", "Least fatigue", "Limited by", "Warns on"], Heading));
        foreach (var (i, design) in designs.Index())
        {
            var analysis = design.Analysis;
            string[] cells =
            [
                LeastFactor(analysis, CheckKind.StaticFactor),
                LeastFactor(analysis, CheckKind.FatigueFactor),
                design.LimitedBy == "" ? "-" : design.LimitedBy,
                Troubles(analysis),
            ];
            grid.AddRow([new Text(Display.Number(i + 1)), CheckView.Badge(analysis.Status), .. Cells(cells)]);
        }

        return grid;
    }

    /// <summary>A varied requirement changes the whole design. With no loads, it shows what a spring takes.</summary>
    private static FigureTable VariationTable(NumberKey key, Analysis[] analyses)
    {
        var isRequirement = Families.KeySets.Any(keySet => keySet.RequirementKeys.Contains(key));
        var table = new FigureTable(analyses, isRequirement ? CandidateColumns : VariationColumns);
        return table.Titles.Length > 1 ? table : new FigureTable(analyses, [.. VariationColumns, .. UnloadedColumns]);
    }

    private static string MaterialOf(Designed design) => design.Spring.Winding.Wire.Material.Id;

    public static string Troubles(Verification analysis)
    {
        var troubles = analysis.WorstFirst().Where(check => check.Status != Status.Pass);
        return string.Join(", ", troubles.Select(check => check.Id));
    }

    /// <summary>Gives the factor of one kind that decides, with its margin.</summary>
    private static string LeastFactor(Analysis? analysis, CheckKind kind) =>
        analysis?.DecidingFactor(kind) is { } least
            ? $"{Display.Number(Math.Round(least.Value, 2))} ({least.Margin(analysis.Response.Show)})"
            : "-";

    /// <summary>Says which of the designs the maker must preset, if any.</summary>
    private static IEnumerable<string> Presetting(IReadOnlyList<Designed> designs)
    {
        var preset = designs.Index().Where(design => design.Item.Analysis.Response.NeedsPresetting).ToList();
        if (preset.Count > 0)
        {
            var numbers = string.Join(", ", preset.Select(design => Display.Number(design.Index + 1)));
            var which = preset.Count == designs.Count ? "each of these" : $"no. {numbers}";
            yield return $"The maker must preset {which}.";
        }
    }
}
