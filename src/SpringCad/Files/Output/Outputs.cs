using System.Runtime.InteropServices;

namespace SpringCad.Files.Output;

/// <summary>
/// Writes a user's files whole or not at all, even on Ctrl-C, and never over a file that a spring was read from.
/// </summary>
internal static class Outputs
{
    /// <summary>
    /// These are held for the life of the process, because a registration ends when it is garbage-collected.
    /// </summary>
    private static readonly Lazy<PosixSignalRegistration[]> Signals = new(() =>
        [AbandonOn(PosixSignal.SIGINT), AbandonOn(PosixSignal.SIGTERM), AbandonOn(PosixSignal.SIGHUP)]
    );

    /// <summary>
    /// Saves a file as an editor does: through any link, with its permissions kept, and not if it is read-only.
    /// </summary>
    public static void Replace(string path, byte[] bytes, IEnumerable<string> sources)
    {
        var file = new FileInfo(OutputNames.Resolve(path));
        if (file is { Exists: true, IsReadOnly: true })
        {
            throw new CannotWriteException(path, "it is read-only");
        }

        Write(sources, [(file.FullName, WriteWithSamePermissions)]);

        void WriteWithSamePermissions(Stream stream)
        {
            if (file.Exists && !OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(((FileStream)stream).SafeFileHandle, file.UnixFileMode);
            }

            stream.Write(bytes);
        }
    }

    /// <summary>Writes all the files, or none of them.</summary>
    public static void Write(IEnumerable<string> sources, IReadOnlyList<(string Path, Action<Stream> Write)> outputs)
    {
        foreach (var (path, _) in outputs)
        {
            if (File.Exists(path) && sources.Any(source => OutputNames.AreSameFile(path, source)))
            {
                throw new SpringInputException($"{path} would replace the input; write to another name or folder");
            }
        }

        // The first write registers the signal handlers.
        _ = Signals.Value;
        using var files = new StagedFiles();
        try
        {
            files.WriteAll(outputs);
            files.Commit();
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException && error is not CannotWriteException)
        {
            var folder = Path.GetDirectoryName(outputs[0].Path) is { Length: > 0 } given ? given : ".";
            var reason = File.Exists(folder) ? "it is a file, not a folder" : CannotWriteException.ReasonOf(error);
            throw new CannotWriteException(folder, reason, error);
        }
    }

    private static PosixSignalRegistration AbandonOn(PosixSignal signal) =>
        PosixSignalRegistration.Create(signal, _ => StagedFiles.AbandonAll());
}
