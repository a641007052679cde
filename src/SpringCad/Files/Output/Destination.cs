namespace SpringCad.Files.Output;

/// <summary>Finds out whether a new file can take a path, and moves it there.</summary>
internal static class Destination
{
    /// <summary>This is Windows's ERROR_SHARING_VIOLATION, as an HRESULT.</summary>
    private const int SharingViolation = unchecked((int)0x80070020);

    /// <summary>NTFS, ext4 and APFS all stop at this many characters, or sooner.</summary>
    private const int LongestName = 255;

    private const int MostTries = 10;

    private static readonly TimeSpan PauseBetweenTries = TimeSpan.FromMilliseconds(50);

    public static bool IsHeldOpen(Exception error) => error.HResult == SharingViolation;

    /// <summary>Throws if it is already plain that a rename to the path would fail. Its folder must exist.</summary>
    public static void RequireFree(string path)
    {
        if (Path.GetFileName(path).Length > LongestName)
        {
            throw new CannotWriteException(path, "its name is too long");
        }

        try
        {
            // This also throws for a name that the system refuses, such as one with a question mark on Windows.
            var attributes = File.GetAttributes(path);
            if (OperatingSystem.IsWindows())
            {
                RequireFreeOnWindows(path, attributes);
            }
        }
        catch (FileNotFoundException)
        {
            // The file is new, so nothing is in its way.
        }
        catch (Exception error)
            when (error is UnauthorizedAccessException or (IOException and not CannotWriteException))
        {
            throw new CannotWriteException(path, CannotWriteException.ReasonOf(error), error);
        }
    }

    /// <summary>
    /// Moves a file to a path. If there is an old file there, it is kept under the name of the spare.
    /// </summary>
    public static void Take(string path, string newFile, string spare)
    {
        if (!File.Exists(path))
        {
            Patiently(() => File.Move(newFile, path, overwrite: true));
        }
        else if (OperatingSystem.IsWindows())
        {
            // Here File.Replace would copy the old file's attributes and rights, which a network drive may refuse.
            Patiently(() => File.Move(path, spare));
            Patiently(() => File.Move(newFile, path));
        }
        else
        {
            // This links the old file and then renames the new, so there is no moment when the path has no file.
            File.Replace(newFile, path, spare);
        }
    }

    /// <summary>A virus scanner or a search index on Windows holds each new file for a moment.</summary>
    public static void Patiently(Action work)
    {
        for (var tries = 1; ; tries++)
        {
            try
            {
                work();
                return;
            }
            catch (IOException error) when (IsHeldOpen(error) && tries < MostTries)
            {
                Thread.Sleep(PauseBetweenTries);
            }
        }
    }

    /// <summary>Other systems replace a file that is open or read-only, but Windows does not.</summary>
    private static void RequireFreeOnWindows(string path, FileAttributes attributes)
    {
        if (attributes.HasFlag(FileAttributes.ReadOnly))
        {
            throw new CannotWriteException(path, "it is read-only");
        }

        // Asking for sole use fails if anyone has the file open, however they agreed to share it.
        Patiently(() => File.OpenHandle(path, FileMode.Open, FileAccess.Read, FileShare.None).Dispose());
    }
}
