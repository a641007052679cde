using SpringCad.Export;

namespace SpringCad.Output;

/// <summary>The gate between verifying a spring and writing its files.</summary>
/// <param name="Folder">Where they go.</param>
/// <param name="Formats">What to write.</param>
/// <param name="IsForced">Whether a spring that fails a check is written too.</param>
internal sealed record Build(string Folder, ExportFormat[] Formats, bool IsForced)
{
    public const string DefaultFolder = "out";

    public static readonly ExportFormat[] DefaultFormats = [ExportFormat.Stl, ExportFormat.Step, ExportFormat.Dxf, ExportFormat.Html];

    public bool Refuses(Report report) => report.Status == Status.Fail && !IsForced;

    public string[] PathsFor(string name) =>
        [.. Formats.Select(format => Path.Combine(Folder, OutputNames.Stem(name) + format.Extension()))];

    /// <returns>The files that were written: none, for a spring that is refused.</returns>
    public string[] Write(Spring spring, Report report)
    {
        if (Refuses(report))
        {
            return [];
        }

        var paths = PathsFor(spring.Name);
        Outputs.Write(spring.SourceFiles, [.. paths.Zip(spring.Prepare(report, Formats))]);
        return paths;
    }
}
