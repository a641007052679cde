using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Files.Formats;
using SpringCad.Springs;
using SpringCad.Types;
using SpringCad.Types.Sets;

namespace SpringCad.Files.Output;

/// <summary>The gate between verifying a spring and writing its files.</summary>
/// <param name="Folder">The folder that the files go in.</param>
/// <param name="Formats">The formats to write.</param>
/// <param name="IsForced">Whether a spring that fails a check is written too.</param>
internal sealed record Build(string Folder, ExportFormat[] Formats, bool IsForced)
{
    public const string DefaultFolder = "out";

    public static readonly ExportFormat[] DefaultFormats =
    [
        ExportFormat.Stl,
        ExportFormat.Step,
        ExportFormat.Dxf,
        ExportFormat.Html,
    ];

    public bool Refuses(Verification analysis) => analysis.Status == Status.Fail && !IsForced;

    /// <summary>Says what the files cannot show as it was given.</summary>
    public string[] Warnings(Verification analysis)
    {
        if (!Formats.Contains(ExportFormat.Pdf) || Refuses(analysis))
        {
            return [];
        }

        var springs = (analysis is Analysis one ? [one] : analysis.Springs).Select(each => each.Spring);
        var missing = string.Concat(PdfWriter.CannotShow(string.Concat(springs.SelectMany(OwnWords))));
        return missing == ""
            ? []
            :
            [
                $"The PDF's font cannot show \"{Spelling.Clip(missing)}\", which will be boxes or in the wrong order. "
                    + "The SVG, the DXF and the HTML report keep that text.",
            ];

        static string?[] OwnWords(HelicalSpring spring)
        {
            var winding = spring.Winding;
            var (title, material) = (winding.Title, winding.Wire.Material);
            string?[] ofTitle = [winding.Name, title.PartNumber, title.Revision, title.DrawnBy, title.Date];
            return
            [
                .. ofTitle,
                winding.Finish,
                winding.Remarks,
                material.Id,
                material.Description,
                spring.InSet?.Description,
            ];
        }
    }

    public string[] PathsFor(string stem, Verification analysis) =>
        [
            .. Formats.SelectMany(
                format => OutputNames.Stems(stem, analysis, format),
                (format, own) => Path.Combine(Folder, own + format.Extension())
            ),
        ];

    /// <param name="spring">The spring or the set to export.</param>
    /// <param name="analysis">Its verification.</param>
    /// <param name="stem">The stem of the files' names, if it is not the spring's name.</param>
    /// <param name="sources">Files that must not be replaced, besides the spring's own.</param>
    /// <returns>The files that were written. There are none if the spring is refused.</returns>
    public string[] Write(Resolved spring, Verification analysis, string? stem = null, params string[] sources)
    {
        if (Refuses(analysis))
        {
            return [];
        }

        var paths = PathsFor(stem ?? OutputNames.Stem(spring.Name), analysis);
        var writers = analysis is SetAnalysis set
            ? SetExporter.Prepare(set, Formats)
            : Exporter.Prepare((ResolvedSpring)spring, (Analysis)analysis, Formats);
        Outputs.Write(spring.SourceFiles.Concat(sources), [.. paths.Zip(writers)]);
        return paths;
    }
}
