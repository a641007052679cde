using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Presentation.Summaries;
using SpringCad.Search.Stock;
using SpringCad.Types.Compression;
using SpringCad.Types.Extension;
using SpringCad.Types.Torsion;
using static SpringCad.Cli.Pages.ReportBlocks;
using static SpringCad.Cli.Pages.Style;
using static SpringCad.Cli.Pages.Text;

namespace SpringCad.Cli.Pages;

/// <summary>What a search of stock found, for the terminal.</summary>
/// <param name="answer">What was found.</param>
/// <param name="listsAll">Whether every match is listed, and not only the first few.</param>
/// <param name="namesTables">Whether there are several tables, so that each spring must say which is its own.</param>
internal sealed class StockView(StockAnswer answer, bool listsAll, bool namesTables)
{
    private const int MatchesShown = 8;

    private static readonly FigureColumn[] Columns =
    [
        new("Wire", Figures.WireDiameter),
        new("Width", Figures.WireWidth),
        new("Height", Figures.WireHeight),
        new("Outer", Figures.OuterDiameter),
        new("Length", Figures.FreeLength, Figures.BodyLength),
        new("Coils", CompressionFigures.TotalCoils, Figures.BodyCoils),
        new("Rate", Figures.Rate),
        new("Solid", CompressionFigures.SolidLength),
        new("Tension", ExtensionFigures.InitialTension),
        new("Angle", TorsionFigures.LegAngle),
    ];

    private readonly StockRequest request = answer.Request;
    private readonly Display show = answer.Request.Show;

    private readonly StockCandidate[] shown =
        answer.Matches.Count > 0
            ? [.. answer.Matches.Take(listsAll ? int.MaxValue : MatchesShown)]
            : [.. answer.Nearest];

    private bool HasMatches => answer.Matches.Count > 0;

    /// <param name="savedTo">Where the first match was written, if that was asked for.</param>
    public IEnumerable<Block> Page(string? savedTo)
    {
        var nearest = !HasMatches && shown.Length > 0 ? " These come nearest." : "";
        yield return new Text(answer.Summary + nearest, Heading);
        if (shown.Length > 0)
        {
            yield return Dimensions();
            if (HasMatches)
            {
                yield return Verdicts();
            }

            yield return Comparisons();
        }

        yield return Labelled(Remarks(savedTo));
    }

    private static string Number(int index) => Display.Number(index + 1);

    private static string? Factor(StockCandidate match, CheckKind kind) =>
        match.Analysis.DecidingFactor(kind) is { } least ? Display.Number(Math.Round(least.Value, 2)) : null;

    private Grid Dimensions()
    {
        var table = new FigureTable([.. shown.Select(candidate => candidate.Analysis)], Columns);
        var grid = new Grid($"ll{table.Layout}l")
            .AddRow(Cells(["", "Part", .. table.Titles, "Material"], Heading))
            .AddRow(Cells(["", "", .. table.Units]));
        foreach (var (i, candidate) in shown.Index())
        {
            var winding = candidate.Resolved.Spring.Winding;
            var hand = winding.Hand == Hand.Left ? ", left hand" : "";
            string[] figures = [.. table.Cells(candidate.Analysis)];
            grid.AddRow(Cells([Number(i), Spelling.Clip(candidate.Name), .. figures, winding.Wire.Material.Id + hand]));
        }

        return grid;
    }

    private Grid Verdicts()
    {
        var columns = VerdictColumns().Where(column => shown.Any(match => column.Cell(match) is not null)).ToList();
        var grid = new Grid($"ll{new string('r', columns.Count)}l")
            .AddRow(Cells(["", "", .. columns.Select(column => column.Title), "Warns on"], Heading))
            .AddRow(Cells(["", "", .. columns.Select(column => column.Subtitle)]));
        foreach (var (i, match) in shown.Index())
        {
            var figures = columns.Select(column => column.Cell(match) ?? "-");
            var cells = Cells([.. figures, DesignView.Troubles(match.Analysis)]);
            grid.AddRow([new Text(Number(i)), CheckView.Badge(match.Analysis.Status), .. cells]);
        }

        return grid;
    }

    /// <summary>With no working points, the factors would be those at a rating, so it shows what each takes.</summary>
    private IEnumerable<VerdictColumn> VerdictColumns()
    {
        foreach (var (i, point) in request.Duty.Points.Index())
        {
            yield return ColumnOf(point, i);
        }

        if (request.Duty.Points.Any())
        {
            yield return new("Static", "factor", match => Factor(match, CheckKind.StaticFactor));
            yield return new("Fatigue", "factor", match => Factor(match, CheckKind.FatigueFactor));
        }
        else
        {
            yield return new("Takes", "static", match => Load(match.Analysis.Response.Allowable.Load));
        }

        yield return new("Rated", "", match => Load(match.Analysis.Response.Loads.Rating));
    }

    /// <summary>It has the position at a load, or the load at a position where only that is known.</summary>
    private VerdictColumn ColumnOf(WantedPoint point, int index)
    {
        var travel = point.Keys.Travel.Quantity;
        if (point.Load is { } load)
        {
            return new(Words.Capitalised(travel.Name), $"at {Load(load)}", match =>
                show.Show(match.Settings[index].Position, travel)
            );
        }

        var where = point.Length is { } length
            ? $"at {show.Length(length)}"
            : $"after {show.Show(point.Travel!.Value, travel)}";
        return new(Words.Capitalised(point.Keys.Load.Quantity.Name), where, match => Load(match.Settings[index].Load));
    }

    private string? Load(double? load) => load is { } known ? show.Show(known, request.Rules.Max.Load.Quantity) : null;

    private Grid Comparisons()
    {
        var grid = new Grid("lll");
        foreach (var (i, candidate) in shown.Index())
        {
            List<(Text Label, Text Line)> lines = [];
            if (!candidate.IsMatch)
            {
                lines.Add((new Text("Why not", Bad), new Text(candidate.WhyNot)));
            }
            else if (candidate.DifferenceTexts.Count > 0)
            {
                lines.Add((new Text("Differs", Heading), Series(candidate.DifferenceTexts)));
            }
            else
            {
                lines.Add((new Text("Same", Good), new Text("It is as you asked.")));
            }

            if (candidate is { IsMatch: true, Cautions.Count: > 0 })
            {
                lines.Add((new Text("Beware", Doubtful), new Text(string.Join(' ', candidate.Cautions))));
            }

            if (namesTables)
            {
                var place = $"{Path.GetFileName(candidate.Row.Table)}, row {Display.Number(candidate.Row.Number)}";
                lines.Add((new Text("From", Heading), new Text(place)));
            }

            foreach (var (index, (label, line)) in lines.Index())
            {
                grid.AddRow(new Text(index == 0 ? Number(i) : ""), label, line);
            }
        }

        return grid;
    }

    private IEnumerable<Text[]> Remarks(string? savedTo)
    {
        foreach (var twin in HasMatches ? answer.Nearest : [])
        {
            yield return Remark(
                "Note",
                $"{twin.Name} has the old spring's dimensions, but is ruled out. {twin.WhyNot}"
            );
        }

        foreach (var note in request.Notes)
        {
            yield return Remark("Note", note);
        }

        foreach (var note in NotesOfSprings())
        {
            yield return Remark("Note", note);
        }

        if (answer.Unread.Count > 0)
        {
            var rows = answer.Unread.Count == 1 ? "1 row" : $"{Display.Grouped(answer.Unread.Count)} rows";
            yield return Remark("Note", $"{rows} could not be read, and so could not be searched.");
        }

        if (!HasMatches)
        {
            var unsaved = savedTo is null ? "" : "Nothing was saved. ";
            yield return Remark(
                "More",
                $"{unsaved}To widen the search, give --rate-tolerance or --size-tolerance. To have a spring made, use "
                    + "`springcad design`."
            );
            yield break;
        }

        yield return Remark("Order", $"{shown[0].Name}: {shown[0].Analysis.OrderText}");
        if (shown.Length < answer.Matches.Count)
        {
            yield return Remark("More", $"For all {Display.Grouped(answer.Matches.Count)} matches, add --all.");
        }

        yield return savedTo is null
            ? Remark("More", "To keep the first, and check or build it, add --save FILE.toml.")
            : Remark("Wrote", savedTo);
    }

    /// <summary>What was assumed of a match is part of its verdict. Each kind of note is given once.</summary>
    private IEnumerable<string> NotesOfSprings() =>
        from match in shown.Index()
        where match.Item.IsMatch
        from note in match.Item.Assumptions
        group (Number: Number(match.Index), Text: note) by RowNotes.KindOf(note) into alike
        let first = alike.First()
        let same = alike.Where(note => note.Text == first.Text).Select(note => note.Number).ToList()
        let others = alike.Select(note => note.Number).Except(same).ToList()
        let which = same.Count == shown.Length ? "" : $"No. {string.Join(", ", same)}: "
        select which + first.Text + (others.Count == 0 ? "" : $" Likewise no. {string.Join(", ", others)}.");

    /// <summary>A column of the verdicts. It is left out if no match has a cell in it.</summary>
    private sealed record VerdictColumn(string Title, string Subtitle, Func<StockCandidate, string?> Cell);
}
