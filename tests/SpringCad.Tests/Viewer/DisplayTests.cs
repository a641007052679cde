using System.Text.Json.Nodes;
using Avalonia;
using SkiaSharp;
using SpringCad.Tests.Readers;
using SpringCad.Tests.Support;
using SpringCad.Viewer.Rendering;
using SpringCad.Viewer.Scene;
using SpringCad.Viewer.Windows.Views;
using static SpringCad.Tests.Viewer.VirtualScreen;

namespace SpringCad.Tests.Viewer;

/// <summary>The command itself, drawing with Mesa.</summary>
public sealed class DisplayTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [ReadersFact]
    public async Task In_the_real_window_typing_changes_the_spring_a_drag_orbits_and_an_export_is_sound()
    {
        // The same window without a display says where its controls are.
        Dictionary<string, Rect> places = [];
        await HeadlessWindow.Use(null, Make.Reference, user =>
        {
            places["view"] = user.PlaceOf(user.Visible<Viewport>().Single());
            Array.ForEach(["active_coils", "headlines"], name => places[name] = user.PlaceOf(user.Find(name)));
            user.Click("Export…");
            Array.ForEach(["JSON report", "Export"], name => places[name] = user.PlaceOf(user.Find(name)));
            return Task.CompletedTask;
        });
        Rect view = places["view"],
            rate = places["headlines"].WithWidth(120);
        using var screen = new VirtualScreen();

        screen.Start(scratch.Folder, ["view", .. Make.Flags(Make.Reference)]);
        var first = Until(
            () => screen.Pixels(view),
            pixels => Share(pixels, green => green > 110) is > 0.02 and < 0.3,
            "the spring"
        );
        var rateBefore = screen.Pixels(rate);
        Assert.Equal("spring - SpringCad", screen.Xdotool("search --name SpringCad getwindowname"));

        screen.Click(places["active_coils"]);
        screen.Xdotool("key ctrl+a 5");
        var second = Until(() => screen.Pixels(view), pixels => Difference(first, pixels) > 0.03, "another spring");
        Until(() => screen.Pixels(rate), pixels => Difference(rateBefore, pixels) > 0.01, "another rate");

        screen.Xdotool(
            $"{screen.MoveTo(view.TopLeft + new Vector(60, 60))} mousedown 1 "
                + "mousemove_relative 60 50 mousemove_relative 60 50 mouseup 1"
        );
        var third = Until(() => screen.Pixels(view), pixels => Difference(second, pixels) > 0.03, "another side of it");

        screen.Xdotool("key ctrl+e");
        Until(() => screen.Pixels(view), pixels => Difference(third, pixels) > 0.3, "the dialog");
        screen.Click(places["JSON report"]);
        screen.Click(places["Export"]);
        Until(
            () => scratch.Files,
            files => files.Count(file => file.StartsWith("out/spring.", StringComparison.Ordinal)) == 6,
            "the files"
        );

        var facts = Measure.Faultless(
            deep: false,
            scratch.PathOf("out/spring.stl"),
            scratch.PathOf("out/spring.step"),
            scratch.PathOf("out/spring.dxf")
        );
        Expect.Near(45, (double)facts[0]["max"]![2]!, 1e-6, "length");
        Expect.Near(
            79300.0 * 16 / (8 * 4096 * 5),
            (double)JsonNode.Parse(File.ReadAllText(scratch.PathOf("out/spring.json")))!["values"]!["rate"]!,
            1e-9
        );
    }

    [ReadersTheory]
    [InlineData(Make.Reference)]
    [InlineData(Make.Extension)]
    [InlineData(Make.Torsion)]
    public void A_screenshot_shows_smooth_metal_where_the_wire_is_and_nowhere_else(string keys)
    {
        var run = Run.Of(["view", .. Make.Flags(keys), "--screenshot", scratch.PathOf("a.png")]);
        using var picture = SKBitmap.Decode(scratch.PathOf("a.png"));
        var frame = Screenshot.FrameOf(Make.Report(keys));
        var wire = frame
            .Model.Path.Pieces.SelectMany(piece => Enumerable.Range(0, 2000).Select(i => piece.At(i / 2000.0).Centre))
            .Select(frame.Camera.OnScreen)
            .ToList();
        SKColor At(Drafting.Marks.Point point) => picture.GetPixel((int)point.X, Screenshot.Height - 1 - (int)point.Y);

        Assert.Equal((0, Screenshot.Width, Screenshot.Height), (run.Exit, picture.Width, picture.Height));
        Expect.AtLeast(0.85, Share(wire.Select(At), colour => colour.Green > 80), "share of the wire that is bright");
        Expect.AtLeast(60, wire.Select(point => At(point).Green).Distinct().Count(), "shades");
        var reach = 1.5 * frame.Model.Path.Section.BoundingRadius / frame.Camera.Scale;
        var clear = Enumerable
            .Range(0, 1900)
            .Select(i => new Drafting.Marks.Point(i * 37 % Screenshot.Width, i / 2.0))
            .Where(point => wire.TrueForAll(on => (on - point).Length > reach));
        Expect.AtLeast(0.95, Share(clear.Select(At), colour => colour.Green < 95), "share of the rest that is dark");
    }

    [ReadersFact]
    public void Stress_wireframe_and_dimensions_each_change_the_picture_as_they_should()
    {
        var frame = Screenshot.FrameOf(Make.Report(Make.Reference + " free_length=70 max_force=200 pose=max"));
        SKColor[] Pixels(Look look)
        {
            using var picture = SKBitmap.Decode(Screenshot.Png(frame with { Look = look }));
            return picture.Pixels;
        }

        static bool IsOverstressed(SKColor colour) => colour is { Red: > 120, Blue: > 120, Green: < 80 };
        var plain = Pixels(new Look(HasDimensions: false));

        Assert.Equal(0, Share(plain, IsOverstressed));
        Expect.AtLeast(0.01, Share(Pixels(frame.Look), IsOverstressed), "share that is over the allowable");
        Assert.InRange(Share(plain.Zip(Pixels(new Look())), pair => pair.First != pair.Second), 5e-4, 0.02);
        Assert.InRange(Share(plain.Zip(Pixels(new Look(true, false))), pair => pair.First != pair.Second), 0.05, 0.5);
    }

    [ReadersFact]
    public void A_screenshot_is_simulated_only_when_that_is_asked_for()
    {
        string[] view = ["view", .. Make.Flags(Make.Reference + " max_force=60 pose=max"), "--json", "--screenshot"];

        var plain = Run.Of([.. view, scratch.PathOf("plain.png")]);
        var simulated = Run.Of([.. view, scratch.PathOf("simulated.png"), "--simulate"]);

        Assert.Equal((0, 0), (plain.Exit, simulated.Exit));
        Assert.Null(plain.Json["values"]!["simulated_max_force"]);
        Assert.InRange((double)simulated.Json["values"]!["simulated_max_force"]!, 54, 60);
        Assert.Equal(0, PixelsOfLoadLine("plain.png"));
        Expect.AtLeast(300, PixelsOfLoadLine("simulated.png"), "pixels of the line of the load");

        int PixelsOfLoadLine(string name)
        {
            using var picture = SKBitmap.Decode(scratch.PathOf(name));
            return picture.Pixels.Count(colour =>
                colour is { Red: > 235, Green: > 160 and < 185, Blue: > 62 and < 76 }
            );
        }
    }

    [ReadersFact]
    public void With_no_display_or_no_OpenGL_it_says_what_to_do()
    {
        using var screen = new VirtualScreen(options: ["-extension", "GLX"]);
        Dictionary<string, string?> noDriver = new(screen.Environment)
        {
            ["__EGL_VENDOR_LIBRARY_DIRS"] = scratch.Folder,
        };

        Run blind = Run.Apart(new() { ["DISPLAY"] = null }, "view"),
            plain = Run.Apart(noDriver, "view");
        var picture = Run.Apart(noDriver, "view", "--screenshot", scratch.PathOf("a.png"));

        Assert.Equal([3, 3, 3], [blind.Exit, plain.Exit, picture.Exit]);
        Expect.Says("no display|--screenshot", blind.Error);
        Expect.Says("needs OpenGL|libgl1-mesa-dri", plain.Error);
        Expect.Says("needs OpenGL", picture.Error);
        Assert.Empty(scratch.Files);
    }

    [Theory]
    [InlineData("--wire-diameter|-2", "wire-diameter = -2")]
    [InlineData("--screenshot|a.jpg", "must end in .png")]
    [InlineData("missing.toml", "no such file")]
    public void Bad_input_is_refused_before_any_display_is_needed(string arguments, string message)
    {
        var run = Run.Of(["view", .. arguments.Split('|')]);

        Assert.Equal(2, run.Exit);
        Expect.Says(message, run.Error);
    }

    private static double Share<T>(IEnumerable<T> items, Func<T, bool> counts) =>
        items.Average(item => counts(item) ? 1.0 : 0);

    private static double Difference(byte[] a, byte[] b) =>
        Share(a.Zip(b), pair => Math.Abs(pair.First - pair.Second) > 30);
}
