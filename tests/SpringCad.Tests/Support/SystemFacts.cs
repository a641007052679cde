namespace SpringCad.Tests.Support;

/// <summary>Marks a test of something that Windows does not have.</summary>
internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute(string lack) => Skip = OperatingSystem.IsWindows() ? $"Windows has no {lack}" : null;
}

/// <summary>Marks a test that makes a symbolic link, which Windows allows only to some accounts.</summary>
internal sealed class LinkFactAttribute : FactAttribute
{
    public LinkFactAttribute() =>
        Skip = CanMakeLinks() ? null : "This account cannot make symbolic links. On Windows, turn on Developer Mode";

    private static bool CanMakeLinks()
    {
        using var scratch = new Scratch();
        try
        {
            File.CreateSymbolicLink(scratch.PathOf("link"), scratch.Write("file", ""));
            return File.Exists(scratch.PathOf("link"));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
