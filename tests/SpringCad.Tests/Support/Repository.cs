namespace SpringCad.Tests.Support;

internal static class Repository
{
    private static readonly string Root = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "SpringCad.sln")) ? folder.FullName : FindRoot(folder.Parent!);
}
