namespace SpringCad.Viewer.Editing;

/// <summary>What the viewer remembers between runs.</summary>
internal sealed class Settings(string folder)
{
    public const string FolderVariable = "SPRINGCAD_SETTINGS";

    public PathList RecentFiles { get; } = new(Path.Combine(folder, "recent-files.txt"), most: 10);

    public PathList StockTables { get; } = new(Path.Combine(folder, "stock-tables.txt"), most: 1000);

    public static Settings OfUser()
    {
        if (Environment.GetEnvironmentVariable(FolderVariable) is { Length: > 0 } chosen)
        {
            return new Settings(chosen);
        }

        var usual = Environment.GetFolderPath(
            Environment.SpecialFolder.ApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
        return new Settings(Path.Combine(usual, "springcad"));
    }
}
