using System.Collections.Concurrent;
using SpringCad.Core.Jobs;

namespace SpringCad.Files.Output;

/// <summary>
/// Writes files whole or not at all. Each goes to a temporary name beside its destination, and all are renamed once all
/// are complete. Disposing removes whatever was not committed.
/// </summary>
internal sealed class StagedFiles : IDisposable
{
    /// <summary>
    /// Opening and renaming share this lock, and an interruption takes it alone. So no file is opened, and no set is
    /// half renamed, while the process is being interrupted.
    /// </summary>
    private static readonly ReaderWriterLockSlim Gate = new();
    private static readonly ConcurrentDictionary<string, bool> Unfinished = new();
    private static bool isAbandoned;

    private readonly ConcurrentQueue<(string Temporary, string Path)> staged = [];

    /// <summary>
    /// Removes every unfinished file in the process, and lets no other begin. A signal's handler calls it.
    /// </summary>
    public static void AbandonAll()
    {
        Gate.EnterWriteLock();
        try
        {
            isAbandoned = true;
            Unfinished.Keys.ToList().ForEach(File.Delete);
        }
        finally
        {
            Gate.ExitWriteLock();
        }
    }

    public void Write(string path, Action<Stream> write)
    {
        using var stream = Open(path);
        try
        {
            write(stream);
        }
        catch (ArgumentOutOfRangeException error) when (error.ParamName == "value")
        {
            // This is how .NET reports the error EFBIG.
            throw new IOException("the file is too large for this disk or its quota", error);
        }
    }

    /// <summary>Writes several files in parallel. The first fault is thrown once all have stopped.</summary>
    public void WriteAll(IReadOnlyList<(string Path, Action<Stream> Write)> files) =>
        ParallelJobs.Run(files.Count, i => Write(files[i].Path, files[i].Write));

    public void Commit() =>
        Uninterrupted(() =>
        {
            Replacement.Commit([.. staged]);
            foreach (var (temporary, _) in staged)
            {
                Unfinished.TryRemove(temporary, out _);
            }

            return staged.Count;
        });

    public void Dispose()
    {
        foreach (var (temporary, _) in staged.Where(file => Unfinished.ContainsKey(file.Temporary)))
        {
            Destination.Patiently(() => File.Delete(temporary));
            Unfinished.TryRemove(temporary, out _);
        }
    }

    private static T Uninterrupted<T>(Func<T> work)
    {
        Gate.EnterReadLock();
        try
        {
            return isAbandoned ? throw new IOException("writing was interrupted") : work();
        }
        finally
        {
            Gate.ExitReadLock();
        }
    }

    /// <summary>The destination is checked first, so a long job does not end with a file that has no place.</summary>
    private FileStream Open(string path)
    {
        if (Directory.Exists(path))
        {
            throw new IOException($"{path} is a folder");
        }

        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        var temporary = Replacement.TemporaryNameIn(folder, "tmp");
        return Uninterrupted(() =>
        {
            Directory.CreateDirectory(folder);
            Destination.RequireFree(path);
            var stream = new FileStream(
                temporary,
                FileMode.CreateNew,
                FileAccess.Write,
                FileShare.Delete,
                bufferSize: 0
            );
            staged.Enqueue((temporary, path));
            Unfinished[temporary] = true;
            return stream;
        });
    }
}
