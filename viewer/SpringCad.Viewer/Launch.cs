using System.Runtime.ExceptionServices;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.ApplicationLifetimes;
using SpringCad.Checks;
using SpringCad.Files.Output;
using SpringCad.Mechanics.Simulations;
using SpringCad.Viewer.Choosing;
using SpringCad.Viewer.Editing;
using SpringCad.Viewer.Rendering;
using SpringCad.Viewer.Scene;
using SpringCad.Viewer.Windows;

namespace SpringCad.Viewer;

/// <summary>Shows a spring in a picture or in a window. Each returns the analysis of the last spring shown.</summary>
internal static class Launch
{
    public static Verification Picture(Document document, string picture, bool simulates)
    {
        var current = document.Form.Current;
        if (simulates && current.Set is not null)
        {
            throw new SpringInputException(
                "a set is pictured in the handbook's shape; for its simulation, use `springcad simulate`"
            );
        }

        var analysis = simulates
            ? current.Spring.Analyse(new SimulationSettings { KeepsShapes = true })
            : current.Whole;
        var simulated = simulates ? SimulatedToPose((Analysis)analysis) : null;
        var png = ExplainingMissingLibraries(() => Screenshot.Png(analysis, simulated));
        Outputs.Write(current.Source.SourceFiles, [(picture, stream => stream.Write(png))]);
        return analysis;
    }

    /// <summary>Returns when the window closes. Bugs that it survives are written to the log.</summary>
    /// <param name="bench">What it starts with.</param>
    /// <param name="log">The standard error.</param>
    /// <param name="opened">What to do when it is on the screen.</param>
    public static Verification Window(Workbench bench, TextWriter log, Action<MainWindow> opened)
    {
        if (OperatingSystem.IsLinux() && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("DISPLAY")))
        {
            throw GraphicsException.NoDisplay("DISPLAY is not set");
        }

        var window = ExplainingMissingLibraries(() =>
        {
            ConnectToDisplay();
            return new MainWindow(bench);
        });
        window.SurviveFaults(log);
        window.RequireFirstFrame();
        window.Opened += (_, _) => opened(window);

        // The lifetime answers the system's Quit, such as Cmd+Q on macOS, by closing the window.
        var lifetime = (ClassicDesktopStyleApplicationLifetime)Application.Current!.ApplicationLifetime!;
        lifetime.ShutdownMode = ShutdownMode.OnMainWindowClose;
        lifetime.MainWindow = window;
        lifetime.Start([]);
        if (window.Failure is { } failure)
        {
            ExceptionDispatchInfo.Throw(failure);
        }

        return bench.Document.Form.Current.Whole;
    }

    /// <summary>The verdict's simulation stops at the working point, so a pose past that needs another.</summary>
    private static SimulatedSpring SimulatedToPose(Analysis analysis) =>
        analysis.Response.PoseTravel > analysis.Simulation!.Rig.EndTravel
            ? SimulatedSpring.OverRange(analysis)
            : new SimulatedSpring(analysis);

    /// <summary>Every mode here has OpenGL. Avalonia's fallback to software would leave the 3D view blank.</summary>
    private static void ConnectToDisplay()
    {
        var linux = new X11PlatformOptions
        {
            RenderingMode = [X11RenderingMode.Glx, X11RenderingMode.Egl],
            GlxRendererBlacklist = [],
            OverlayPopups = true,
        };
        var windows = new Win32PlatformOptions
        {
            RenderingMode = [Win32RenderingMode.AngleEgl, Win32RenderingMode.Wgl],
        };
        var macOS = new AvaloniaNativePlatformOptions { RenderingMode = [AvaloniaNativeRenderingMode.OpenGl] };
        try
        {
            ViewerApp
                .Builder()
                .UsePlatformDetect()
                .With(linux)
                .With(windows)
                .With(macOS)
                .SetupWithClassicDesktopLifetime([]);
        }
        catch (Exception error) when (error.Message.Contains("XOpenDisplay", StringComparison.Ordinal))
        {
            var display = Environment.GetEnvironmentVariable("DISPLAY");
            throw GraphicsException.NoDisplay($"nothing answers at DISPLAY={display}");
        }
        catch (InvalidOperationException error) when (error.Message.Contains("RenderingMode", StringComparison.Ordinal))
        {
            throw GraphicsException.NoOpenGl("this display has none", error);
        }
    }

    private static T ExplainingMissingLibraries<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (error.GetBaseException() is DllNotFoundException or EntryPointNotFoundException)
        {
            throw GraphicsException.NoLibrary(error);
        }
    }
}
