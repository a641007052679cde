namespace SpringCad.Archiver;

/// <summary>Packs the published programs into an archive. The Archive target of install.proj runs it.</summary>
internal static class Program
{
    private static int Main(string[] arguments)
    {
        if (arguments is not [var checkout, var stage, var runtime, var version, var outputFolder])
        {
            Console.Error.WriteLine("error: expected CHECKOUT STAGE RUNTIME VERSION OUTPUT-FOLDER");
            return 2;
        }

        var layout = new Layout(checkout, stage, runtime, version);
        var path = Path.GetFullPath(Path.Combine(outputFolder, layout.FileName));
        try
        {
            ArchiveFile.Write(path, layout.Members());
            Console.WriteLine($"Wrote {path}");
            return 0;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            Console.Error.WriteLine($"error: cannot make {path}: {fault.Message}");
            return 1;
        }
    }
}
