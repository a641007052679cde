using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Input;
using Avalonia.Platform;
using Avalonia.Platform.Storage;
using Avalonia.Threading;
using Avalonia.VisualTree;
using SkiaSharp;
using SpringCad.Tests.Support;
using SpringCad.Viewer.Choosing;
using SpringCad.Viewer.Editing;
using SpringCad.Viewer.Windows;
using SpringCad.Viewer.Windows.Questions;

namespace SpringCad.Tests.Viewer;

/// <summary>
/// The real window with no display, worked by mouse and keyboard. All but its 3D view is laid out and drawn.
/// </summary>
internal sealed class HeadlessWindow
{
    private static readonly Lazy<HeadlessUnitTestSession> Session = new(() =>
        HeadlessUnitTestSession.StartNew(typeof(HeadlessWindow), AvaloniaTestIsolationLevel.PerAssembly)
    );

    private static readonly SemaphoreSlim Keyboard = new(1);

    private HeadlessWindow(Document document, Settings settings, int width, int height)
    {
        Document = document;
        Window = new MainWindow(new Workbench(document, settings), window => new ChosenPaths(window, this))
        {
            Width = width,
            Height = height,
        };
        Window.Show();
        Settle();
    }

    public Document Document { get; }

    public MainWindow Window { get; }

    /// <summary>What the next file dialog answers.</summary>
    public string? Pick { get; set; }

    /// <summary>The folder that the file manager was last asked to show.</summary>
    public string? ShownFolder { get; private set; }

    public string AllText => string.Join('\n', Visible<TextBlock>().Select(text => text.Text));

    public static AppBuilder BuildAvaloniaApp() =>
        ViewerApp
            .Builder()
            .UseSkia()
            .UseHarfBuzz()
            .UseHeadless(new AvaloniaHeadlessPlatformOptions { UseHeadlessDrawing = false });

    public static async Task Use(
        string? path,
        string flags,
        Func<HeadlessWindow, Task> work,
        int width = 1280,
        int height = 720
    )
    {
        await Keyboard.WaitAsync();
        try
        {
            // Run apart, so that what follows a test never continues on the window's thread.
            await Task.Run(() => Session.Value.Dispatch(Work, CancellationToken.None).GetAwaiter().GetResult());
        }
        finally
        {
            Keyboard.Release();
        }

        async Task<bool> Work()
        {
            using var settings = new Scratch();
            var user = new HeadlessWindow(
                new Document(path, Make.Entries(flags)),
                new Settings(settings.Folder),
                width,
                height
            );
            try
            {
                await work(user);
                return true;
            }
            finally
            {
                user.Window.Stage.Simulation.Switch(isOn: false);
                user.Window.Hide();
            }
        }
    }

    public static void Settle()
    {
        Dispatcher.UIThread.RunJobs();
        AvaloniaHeadlessPlatform.ForceRenderTimerTick();
        Dispatcher.UIThread.RunJobs();
    }

    public static async Task Until(Func<bool> condition)
    {
        for (var waited = 0; !condition(); waited += 20)
        {
            Assert.True(waited < 60_000, "The window never got there.");
            await Task.Delay(20);
            Settle();
        }

        // The condition may have come true after the last layout.
        Settle();
    }

    /// <summary>Waits until the simulation has ended, and the picture has caught up with it.</summary>
    public async Task Simulated()
    {
        await Window.Stage.Simulation.Running;
        await Window.Stage.Sweeping;
        Settle();
    }

    public async Task Searched()
    {
        await (Window.Bench.Search?.Running ?? Task.CompletedTask);
        Settle();
    }

    public async Task Previewed()
    {
        await Visible<DrawingPreview>().Single().Drawn;
        Settle();
    }

    public SKBitmap Picture()
    {
        using var frame = Window.CaptureRenderedFrame()!;
        using var pixels = frame.Lock();
        var format = pixels.Format == PixelFormat.Bgra8888 ? SKColorType.Bgra8888 : SKColorType.Rgba8888;
        using var image = SKImage.FromPixelCopy(
            new SKImageInfo(pixels.Size.Width, pixels.Size.Height, format),
            pixels.Address,
            pixels.RowBytes
        );
        return SKBitmap.FromImage(image);
    }

    public string? Typed(string field) => ((TextBox)Find(field)).Text;

    public void Choose(string menu, string item)
    {
        Click(menu);
        Click(item);
    }

    public string TextOf(string name) =>
        string.Join('\n', Find(name).GetSelfAndVisualDescendants().OfType<TextBlock>().Select(text => text.Text));

    public IEnumerable<T> Visible<T>()
        where T : Control => Window.GetVisualDescendants().OfType<T>().Where(control => control.IsEffectivelyVisible);

    /// <summary>The last of that name, which is a dialog's where there is one.</summary>
    public Control Find(string name) => Visible<Control>().Last(control => control.Name == name);

    public Rect PlaceOf(Control control) => new(control.TranslatePoint(default, Window)!.Value, control.Bounds.Size);

    public void Click(string name)
    {
        Settle();
        Click(Find(name));
    }

    public void Click(Control control)
    {
        control.BringIntoView();
        Settle();
        Window.MouseDown(PlaceOf(control).Center, MouseButton.Left);
        Window.MouseUp(PlaceOf(control).Center, MouseButton.Left);
        Settle();
    }

    public void Type(string field, string text)
    {
        Click(field);
        Press(PhysicalKey.A, RawInputModifiers.Control);
        Type(text);
    }

    public void Type(string text)
    {
        Array.ForEach(text.ToCharArray(), letter => Window.KeyTextInput(letter.ToString()));
        Settle();
    }

    public void Press(PhysicalKey key, RawInputModifiers modifiers = RawInputModifiers.None)
    {
        Window.KeyPressQwerty(key, modifiers);
        Window.KeyReleaseQwerty(key, modifiers);
        Settle();
    }

    private sealed class ChosenPaths(TopLevel window, HeadlessWindow user) : Pickers(window)
    {
        public override Task<string?> Open(string title, string? near, FilePickerFileType kind) =>
            Task.FromResult(user.Pick);

        public override Task<string?> Save(string title, string name, string? near) => Task.FromResult(user.Pick);

        public override Task<bool> Show(string folder)
        {
            user.ShownFolder = folder;
            return Task.FromResult(true);
        }
    }
}
