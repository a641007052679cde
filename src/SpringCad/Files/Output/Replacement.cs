namespace SpringCad.Files.Output;

/// <summary>
/// Puts several new files in place of the old ones. If one cannot be, those before it are taken back.
/// </summary>
internal static class Replacement
{
    public static string TemporaryNameIn(string folder, string extension) =>
        Path.Combine(folder, $".springcad-{Path.GetRandomFileName()}.{extension}");

    public static void Commit(IReadOnlyList<(string Temporary, string Path)> files)
    {
        var done = new Stack<Swap>();
        foreach (var (temporary, path) in files)
        {
            var swap = new Swap(path, Spare: TemporaryNameIn(Path.GetDirectoryName(temporary)!, "old"));
            var isLast = done.Count == files.Count - 1;
            try
            {
                // A program may have opened the old file while the new one was being written.
                Destination.RequireFree(path);
                if (isLast)
                {
                    // Nothing can fail after the last file, so its old one need not be kept.
                    Destination.Patiently(() => File.Move(temporary, path, overwrite: true));
                }
                else
                {
                    Destination.Take(path, temporary, swap.Spare);
                }

                done.Push(swap);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                var reason = error is CannotWriteException known ? known.Reason : CannotWriteException.ReasonOf(error);
                if (File.Exists(swap.Spare))
                {
                    // This one failed halfway, with its old file already set aside.
                    done.Push(swap);
                }

                var leftChanged = string.Concat(done.Select(Undo));
                throw new CannotWriteException(path, reason + leftChanged, error);
            }
        }

        foreach (var swap in done)
        {
            Discard(swap.Spare);
        }
    }

    /// <returns>Nothing, or a line for the user if the path cannot be put back as it was.</returns>
    private static string Undo(Swap swap)
    {
        var hasOldFile = File.Exists(swap.Spare);
        try
        {
            if (hasOldFile)
            {
                Destination.Patiently(() => File.Move(swap.Spare, swap.Path, overwrite: true));

                // A rename does nothing if both names are still links to the old file.
                Discard(swap.Spare);
            }
            else
            {
                Destination.Patiently(() => File.Delete(swap.Path));
            }

            return "";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return hasOldFile
                ? $"\n  The old {swap.Path} could not be put back. It is kept as {swap.Spare}"
                : $"\n  The new {swap.Path} could not be removed";
        }
    }

    private static void Discard(string spare)
    {
        try
        {
            Destination.Patiently(() => File.Delete(spare));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The user's own files are right, so a stray copy of an old one is no reason to fail.
        }
    }

    private sealed record Swap(string Path, string Spare);
}
