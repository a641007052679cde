using System.ComponentModel;
using System.Diagnostics;
using System.IO.Pipes;
using System.Runtime.InteropServices;
using System.Text;

namespace SpringCad.Cli;

/// <summary>
/// Runs the viewer, which is a second program in the command's folder. Linking it into the command would more than
/// double the start-up time of every other command.
/// </summary>
internal static class ViewerProcess
{
    private const string Name = "springcad-viewer";

    /// <summary>Waits for the viewer, passes on what it prints, and returns its exit code.</summary>
    public static int Run(string folder, IEnumerable<string> arguments, Terminal terminal)
    {
        // The viewer ends when this pipe closes, so killing the command also closes the window.
        using var lifeline = new AnonymousPipeServerStream(PipeDirection.Out, HandleInheritability.Inheritable);
        using var viewer = Start(folder, [$"--lifeline={lifeline.GetClientHandleAsString()}", .. arguments]);
        lifeline.DisposeLocalCopyOfClientHandle();

        var errors = Task.Run(() => Copy(viewer.StandardError, terminal.Error));
        Copy(viewer.StandardOutput, terminal.Out);
        errors.GetAwaiter().GetResult();
        viewer.WaitForExit();
        return viewer.ExitCode;
    }

    private static Process Start(string folder, string[] arguments)
    {
        var start = StartInfo(folder, arguments);
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        start.StandardOutputEncoding = Encoding.UTF8;
        start.StandardErrorEncoding = Encoding.UTF8;
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            // Windows ends its reasons with a full stop, and other systems do not.
            var reason = Marshal.GetPInvokeErrorMessage(error.NativeErrorCode).TrimEnd('.');
            throw new IOException(
                $"cannot start {start.FileName}: {reason}.\n"
                    + "  Keep the files that were published with springcad beside it",
                error
            );
        }
    }

    /// <summary>A portable viewer runs on the same .NET as the command. A native viewer runs by itself.</summary>
    private static ProcessStartInfo StartInfo(string folder, string[] arguments)
    {
        var extension = OperatingSystem.IsWindows() ? ".exe" : "";
        var assembly = Path.Combine(folder, Name + ".dll");
        if (File.Exists(Path.Combine(folder, "System.Private.CoreLib.dll")))
        {
            // In an archive, the assemblies and the runtime are in lib, and the programs are in the folder above it.
            return new ProcessStartInfo(Path.GetFullPath(Path.Combine(folder, "..", Name + extension)), arguments);
        }

        // The runtime is in shared/Microsoft.NETCore.App/VERSION, under the folder that holds dotnet itself.
        var dotnet = Path.GetFullPath($"../../../dotnet{extension}", RuntimeEnvironment.GetRuntimeDirectory());
        return File.Exists(assembly) && File.Exists(dotnet)
            ? new ProcessStartInfo(dotnet, [assembly, .. arguments])
            : new ProcessStartInfo(Path.Combine(folder, Name + extension), arguments);
    }

    private static void Copy(StreamReader from, TextWriter to)
    {
        var buffer = new char[4096];
        var count = from.Read(buffer);
        while (count > 0)
        {
            to.Write(buffer, 0, count);
            count = from.Read(buffer);
        }
    }
}
