using System.Text;
using SpringCad.Core.Text;
using SpringCad.Files.Formats;
using SpringCad.Files.Output;
using SpringCad.Viewer.Choosing;
using SpringCad.Viewer.Editing;
using SpringCad.Viewer.Rendering;
using SpringCad.Viewer.Windows;

namespace SpringCad.Viewer;

/// <summary>The viewer is a program of its own. `springcad view` starts it, and a user can start it too.</summary>
internal static class Program
{
    /// <summary>On Windows, the file dialogs and the clipboard need a single-threaded apartment.</summary>
    [STAThread]
    private static int Main(string[] arguments)
    {
        if (!Desktop.HidesErrors)
        {
            return Run(arguments, Utf8Writer(Console.OpenStandardOutput()), Utf8Writer(Console.OpenStandardError()));
        }

        using var unseen = new StringWriter();
        var exitCode = Run(arguments, unseen, unseen);
        if (exitCode != ExitCode.Success && unseen.ToString() != "")
        {
            Desktop.ShowError(unseen.ToString());
        }

        return exitCode;
    }

    private static int Run(string[] arguments, TextWriter output, TextWriter error)
    {
        try
        {
            if (arguments is [])
            {
                Desktop.LeaveTheRootFolder();
            }

            return Run(ViewerArguments.Parse(arguments), output, error);
        }
        catch (Exception fault)
        {
            error.Write(Faults.Text(fault));
            return ExitCode.Of(fault);
        }
    }

    private static int Run(ViewerArguments arguments, TextWriter output, TextWriter error)
    {
        if (arguments.Lifeline is { } handle)
        {
            Lifeline.Watch(handle);
        }

        try
        {
            return arguments.Screenshot is { } picture
                ? TakeScreenshot(picture, arguments, output)
                : ShowWindow(arguments, output, error);
        }
        catch (NoDesignException answer)
        {
            Faults.WriteNoDesign(answer, arguments.WantsJson, output, error);
            return ExitCode.CheckFailed;
        }
    }

    private static int TakeScreenshot(string picture, ViewerArguments arguments, TextWriter output)
    {
        var document = new Document(arguments.File, arguments.Keys, arguments.Encoding, wantsLoads: true);
        var analysis = Launch.Picture(document, picture, arguments.Simulates);
        output.Write(
            arguments.WantsJson
                ? JsonReport.Text(analysis, [picture])
                : $"{Spelling.Printable(analysis.Verdict)}\nWrote {Spelling.Printable(picture)}\n"
        );
        return ExitCode.Of(analysis);
    }

    private static int ShowWindow(ViewerArguments arguments, TextWriter output, TextWriter error)
    {
        var settings = Settings.OfUser();
        Workbench bench;
        try
        {
            bench = Opening.Of(arguments, settings);
        }
        catch (Exception fault) when (fault is SpringInputException or NoDesignException && arguments.IsFromDesktop)
        {
            // Where errors go to a message box, the user would otherwise be told twice.
            var wasShown = TryShowRefusal(fault, settings, error);
            if (wasShown && Desktop.HidesErrors)
            {
                return ExitCode.Of(fault);
            }

            throw;
        }

        var lastShown = Launch.Window(bench, error, _ =>
        {
            if (arguments.File is { } path && Listings.IsPlainFile(path))
            {
                settings.RecentFiles.Add(path);
            }
        });
        if (arguments.WantsJson)
        {
            output.Write(JsonReport.Text(lastShown, null));
        }

        return ExitCode.Success;
    }

    /// <summary>A desktop shows no standard error, so a new spring opens with the reason over it.</summary>
    private static bool TryShowRefusal(Exception fault, Settings settings, TextWriter error)
    {
        try
        {
            var bench = new Workbench(new Document(path: null, flags: []), settings);
            Launch.Window(bench, error, window => window.Tell(StartActions.CannotOpen, fault.Message));
            return true;
        }
        catch (GraphicsException)
        {
            // With no window to be had, the fault in the file is still the one to report.
            return false;
        }
    }

    private static StreamWriter Utf8Writer(Stream stream) =>
        new(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)) { AutoFlush = true };
}
