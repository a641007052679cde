using System.Runtime.InteropServices;
using SpringCad.Export;

namespace SpringCad.Output;

internal static class Outputs
{
    /// <summary>Saves a file as an editor does: through any link, with its permissions kept, and not if it is read-only.</summary>
    public static void Replace(string path, byte[] bytes, IEnumerable<string> sources)
    {
        var file = new FileInfo(OutputNames.Resolve(path));
        if (file is { Exists: true, IsReadOnly: true })
        {
            throw new IOException($"cannot write to {path}: it is read-only");
        }

        Write(sources, [(file.FullName, stream =>
        {
            if (file.Exists && !OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(((FileStream)stream).SafeFileHandle, file.UnixFileMode);
            }

            stream.Write(bytes);
        })]);
    }

    /// <summary>Writes all the files or none, even on Ctrl-C, and never over a file that the spring was read from.</summary>
    public static void Write(IEnumerable<string> sources, IReadOnlyList<(string Path, Action<Stream> Write)> outputs)
    {
        if (outputs.FirstOrDefault(output => sources.Any(source => OutputNames.AreSameFile(output.Path, source)))
            .Path is { } clash)
        {
            throw new SpringInputException($"{clash} would replace the input; write to another name or folder");
        }

        using var files = new StagedFiles();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => files.Dispose());
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => files.Dispose());
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, _ => files.Dispose());
        try
        {
            files.WriteAll(outputs);
            files.Commit();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var folder = Path.GetDirectoryName(outputs[0].Path) is { Length: > 0 } given ? given : ".";
            var reason = error is UnauthorizedAccessException ? "permission denied"
                : File.Exists(folder) ? "it is a file, not a folder"
                : error.Message.Split(" : '")[0];
            throw new IOException($"cannot write to {folder}: {reason}", error);
        }
    }
}
