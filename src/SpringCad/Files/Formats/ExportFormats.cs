using SpringCad.Core.Text;

namespace SpringCad.Files.Formats;

internal static class ExportFormats
{
    /// <summary>
    /// Each format's word for --format, and its extension. Where two share an extension, the first is the usual one.
    /// </summary>
    public static readonly (ExportFormat Format, string Word, string Extension)[] All =
    [
        (ExportFormat.Stl, "stl", ".stl"),
        (ExportFormat.StlAscii, "stl-ascii", ".stl"),
        (ExportFormat.Step, "step", ".step"),
        (ExportFormat.ThreeMf, "3mf", ".3mf"),
        (ExportFormat.Glb, "glb", ".glb"),
        (ExportFormat.Dxf, "dxf", ".dxf"),
        (ExportFormat.Svg, "svg", ".svg"),
        (ExportFormat.Pdf, "pdf", ".pdf"),
        (ExportFormat.Html, "html", ".html"),
        (ExportFormat.Json, "json", ".json"),
        (ExportFormat.CenterlineCsv, "centerline", ".centerline.csv"),
        (ExportFormat.CenterlineDxf, "centerline", ".centerline.dxf"),
    ];

    public static string Extension(this ExportFormat format) => All.First(row => row.Format == format).Extension;

    public static ExportFormat Of(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var spelled = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".stp" => ".step",
            ".htm" => ".html",
            ".csv" => ".centerline.csv",
            _ => path,
        };

        // The longest extension is tried first, so that ".centerline.dxf" is not taken for ".dxf".
        foreach (var row in All.OrderByDescending(row => row.Extension.Length))
        {
            if (spelled.EndsWith(row.Extension, StringComparison.OrdinalIgnoreCase))
            {
                return row.Format;
            }
        }

        var extensions = Words.Either(All.Select(row => row.Extension).Distinct());
        throw new ArgumentException($"Its extension names no format; use {extensions}.", nameof(path));
    }
}
