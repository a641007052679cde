using System.Text;
using SpringCad.Files.Output;

namespace SpringCad.Viewer.Editing;

/// <summary>
/// Paths that are remembered between runs, one on each line of a file, with the latest first. They are only a
/// convenience, so where that file cannot be read or written they last until the window closes.
/// </summary>
internal sealed class PathList(string file, int most)
{
    private string[] known = [];
    private bool isStored = true;

    /// <summary>The file is read each time, because another window may have changed it.</summary>
    public IReadOnlyList<string> Paths
    {
        get
        {
            if (isStored && File.Exists(file))
            {
                UseFile(() => known = [.. File.ReadLines(file).Where(IsPath).Distinct().Take(most)]);
            }

            return known;
        }
    }

    public void Add(string path) => Store([Path.GetFullPath(path), .. Others(path).Take(most - 1)]);

    public void Remove(string path) => Store([.. Others(path)]);

    private static bool IsPath(string line) =>
        Path.IsPathRooted(line) && !line.Contains('\0', StringComparison.Ordinal);

    private IEnumerable<string> Others(string path) => Paths.Where(other => other != Path.GetFullPath(path));

    private void Store(string[] paths)
    {
        known = paths;
        var text = string.Concat(paths.Select(path => path + "\n"));
        UseFile(() => Outputs.Replace(file, Encoding.UTF8.GetBytes(text), sources: []));
    }

    private void UseFile(Action work)
    {
        try
        {
            work();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            isStored = false;
        }
    }
}
