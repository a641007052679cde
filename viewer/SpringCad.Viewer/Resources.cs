namespace SpringCad.Viewer;

internal static class Resources
{
    public static string[] Names => typeof(Resources).Assembly.GetManifestResourceNames();

    public static string Text(string name)
    {
        using var reader = new StreamReader(typeof(Resources).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
