using System.Buffers.Binary;
using System.Diagnostics;
using System.Globalization;
using Avalonia;
using SkiaSharp;
using SpringCad.Tests.Support;
using SpringCad.Viewer.Editing;

namespace SpringCad.Tests.Viewer;

/// <summary>An X server of our own, whose screen is a file, and the programs that run on it.</summary>
internal sealed class VirtualScreen : IDisposable
{
    /// <summary>The pointer waits in a corner of the window, where it lights up nothing and opens no tip.</summary>
    public static readonly Point RestingPlace = new(3, 3);

    private readonly Scratch scratch = new();
    private readonly List<Process> running = [];
    private readonly string display;
    private readonly PixelSize size;

    /// <summary>Where the window is on the screen. Places are given from there, in the window's own units.</summary>
    private PixelPoint origin;

    /// <summary>The usual screen has room for a window of 1280 by 720 under its title bar.</summary>
    public VirtualScreen(int width = 1280, int height = 752, int scale = 1, params string[] options)
    {
        (size, Scale) = (new PixelSize(width, height), scale);
        var server = Process.Start(
            new ProcessStartInfo(
                "Xvfb",
                [
                    "-displayfd",
                    "1",
                    "-screen",
                    "0",
                    $"{width}x{height}x24",
                    "-fbdir",
                    scratch.Folder,
                    "-nolisten",
                    "tcp",
                    "-noreset",
                    .. options,
                ]
            )
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        running.Add(server);
        display = ":" + server.StandardOutput.ReadLine();
    }

    public int Scale { get; }

    public Dictionary<string, string?> Environment =>
        new()
        {
            ["DISPLAY"] = display,
            ["AVALONIA_GLOBAL_SCALE_FACTOR"] = $"{Scale}",
            [Settings.FolderVariable] = scratch.PathOf("settings"),
        };

    public static T Until<T>(Func<T> look, Func<T, bool> isThere, string what)
    {
        var clock = Stopwatch.StartNew();
        for (var seen = look(); clock.Elapsed.TotalSeconds < 90; seen = look())
        {
            if (isThere(seen))
            {
                return seen;
            }

            Thread.Sleep(100);
        }

        throw new TimeoutException($"Never saw {what}.");
    }

    /// <summary>Starts the command, and waits for its window, which must be wholly on the screen.</summary>
    public void Start(string folder, params string[] arguments)
    {
        running.Add(Run.Start(Environment, folder, arguments));
        var geometry = Until(
            () => Xdotool("search --onlyvisible --name SpringCad getwindowgeometry --shell"),
            text => text != "",
            "the window"
        );
        var figures = geometry
            .Split('\n')
            .Select(line => line.Split('='))
            .ToDictionary(pair => pair[0], pair => int.Parse(pair[1], CultureInfo.InvariantCulture));
        origin = new PixelPoint(figures["X"], figures["Y"]);
        Assert.True(
            new PixelRect(size).Contains(new PixelRect(origin, new PixelSize(figures["WIDTH"], figures["HEIGHT"]))),
            geometry
        );
        Xdotool(MoveTo(RestingPlace));
    }

    public int ExitCode()
    {
        Until(() => running[^1].HasExited, hasExited => hasExited, "the command end");
        return running[^1].ExitCode;
    }

    public string Xdotool(string command)
    {
        using var tool = Process.Start(
            new ProcessStartInfo("xdotool", command.Split(' '))
            {
                RedirectStandardOutput = true,
                Environment = { ["DISPLAY"] = display },
            }
        )!;
        return tool.StandardOutput.ReadToEnd().Trim();
    }

    public string MoveTo(Point place) =>
        $"mousemove {origin.X + (int)(Scale * place.X)} {origin.Y + (int)(Scale * place.Y)}";

    public void Click(Rect place) => Xdotool($"{MoveTo(place.Center)} click 1 {MoveTo(RestingPlace)}");

    /// <summary>The green of each pixel of a place.</summary>
    public byte[] Pixels(Rect place)
    {
        var pixels = Dump();
        return
        [
            .. from y in Enumerable.Range(origin.Y + Scale * (int)place.Y, Scale * (int)place.Height)
            from x in Enumerable.Range(origin.X + Scale * (int)place.X, Scale * (int)place.Width)
            select pixels[4 * (size.Width * y + x) + 1],
        ];
    }

    public void Save(string path)
    {
        // The fourth byte of each pixel is unused, and would be read as clear.
        var opaque = Dump().Select((level, i) => i % 4 == 3 ? byte.MaxValue : level).ToArray();
        using var image = SKImage.FromPixelCopy(new SKImageInfo(size.Width, size.Height, SKColorType.Bgra8888), opaque);
        using var png = image.Encode();
        File.WriteAllBytes(path, png.ToArray());
    }

    public void Dispose()
    {
        foreach (var process in Enumerable.Reverse(running))
        {
            process.Kill();
            process.WaitForExit();
            process.Dispose();
        }

        scratch.Dispose();
    }

    /// <summary>The screen's file is in XWD format, where the pixels follow a header and a table of colours.</summary>
    private ArraySegment<byte> Dump()
    {
        var dump = File.ReadAllBytes(scratch.PathOf("Xvfb_screen0"));
        var start =
            BinaryPrimitives.ReadInt32BigEndian(dump) + 12 * BinaryPrimitives.ReadInt32BigEndian(dump.AsSpan(76));
        return new ArraySegment<byte>(dump, start, 4 * size.Width * size.Height);
    }
}
