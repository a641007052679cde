using System.Text;
using SpringCad.Core.Units;
using SpringCad.Files.Output;
using SpringCad.Files.Reading;
using SpringCad.Files.Tables;
using SpringCad.Search;
using SpringCad.Viewer.Wording;
using SpringCad.Vocabulary;

namespace SpringCad.Viewer.Choosing;

/// <summary>Lists designs, or the rows of a table. Both are slow beside typing.</summary>
internal static class Listings
{
    /// <summary>These words of a heading are true only until the list is sorted.</summary>
    public const string OwnOrder = "best first";

    public static Listing Designs(KeyValues requirements)
    {
        try
        {
            var designs = Designer.Design(requirements);
            Candidate[] rows = [.. designs.Select(CandidateOf)];
            var advice = string.Join(' ', designs[0].Advice);
            return new Listing(rows, $"Designs, {OwnOrder}. Click one to load it", advice);
        }
        catch (Exception error) when (error is NoDesignException or SpringInputException)
        {
            return Listing.Refusal("No spring fits", error.Message);
        }
    }

    /// <summary>Tells a file from a pipe, which can be read only once.</summary>
    public static bool IsPlainFile(string path) =>
        File.Exists(path) && new FileInfo(OutputNames.Resolve(path)) is { Exists: true, Length: > 0 };

    public static bool IsTable(string path)
    {
        if (!IsPlainFile(path))
        {
            return false;
        }

        using var file = InputFile.Open(path);
        return file.IsTable;
    }

    /// <exception cref="SpringInputException">The table cannot be read.</exception>
    public static Listing Rows(string path, IReadOnlyList<Entry> flags, Encoding? encoding)
    {
        using var file = InputFile.Open(path, encoding);
        var table = new Table(file, flags, []);
        var rows = table.Rows().AsParallel().AsOrdered().Select(CandidateOf).ToList();
        var heading = $"{Path.GetFileName(path)}, {Display.Grouped(rows.Count)} {(rows.Count == 1 ? "row" : "rows")}";
        return new Listing(
            rows,
            heading,
            string.Join(' ', table.Notes.Select(note => UnitAdvice.ForTable(note, path)))
        );
    }

    private static Candidate CandidateOf(Designed design, int index)
    {
        string[] remarks =
        [
            design.LimitedBy == "" ? "" : $"It is limited by {CheckWords.Title(design.LimitedBy)}.",
            design.Analysis.Response.NeedsPresetting ? "The maker must preset it." : "",
        ];
        var remark = string.Join(' ', remarks).Trim();
        return new Candidate($"Design {Display.Number(index + 1)}", design.Resolved, design.Analysis, remark)
        {
            Origin = Page.Design,
        };
    }

    /// <summary>As in `check`, a bad row does not stop the others.</summary>
    private static Candidate CandidateOf(TableRow row)
    {
        try
        {
            var spring = Designer.ResolveAny(row.Read());
            return new Candidate(row.Name, spring, spring.Analyse());
        }
        catch (Exception fault)
        {
            return new Candidate(row.Name, null, null, $"Row {Display.Number(row.Number)}: {Faults.Message(fault)}");
        }
    }
}
