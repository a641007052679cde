using System.Text.Json.Nodes;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Input;
using SpringCad.Tests.Readers;
using SpringCad.Tests.Support;
using SpringCad.Viewer.Windows;

namespace SpringCad.Tests.Viewer;

/// <summary>
/// Two whole jobs, from an empty window to files and a stock match, by mouse and keyboard under Xvfb.
/// </summary>
public sealed class JobTests : IDisposable
{
    private static readonly string[] UsualFiles =
    [
        "spring.dxf",
        "spring.html",
        "spring.pdf",
        "spring.step",
        "spring.stl",
    ];

    private readonly Scratch rehearsed = new();
    private readonly Scratch real = new();

    public void Dispose()
    {
        rehearsed.Dispose();
        real.Dispose();
    }

    [ReadersTheory]
    [InlineData(1280, 752, 1)]
    [InlineData(1920, 1080, 2)]
    public async Task Four_measurements_and_five_clicks_give_the_files_and_a_stock_match(
        int width,
        int height,
        int scale
    )
    {
        var job = await Rehearse(width, height, scale, async act =>
        {
            act.Click("New");
            act.Click("From measurements…");
            act.Type("1.01", "10.05", "39.8", "10");
            act.Press("dialog", PhysicalKey.Enter);
            Assert.NotEqual(Status.Fail, act.User.Document.Form.Current.Analysis.Status);

            await Export(act);
            act.Click("Stock");
            await act.User.Searched();

            Expect.Says("Best match: DEMO-C10", act.User.TextOf("match"));
            act.See("match");
            act.See("candidates");
        });

        Perform(job, "calipers", width, height, scale);

        Assert.Equal(5, job.Clicks);
        Assert.Equal(UsualFiles.Select(name => $"out/{name}"), real.Files);
        var mesh = Measure.Faultless(deep: false, real.PathOf("out/spring.stl"))[0];
        Expect.Near(39.8, (double)mesh["max"]![2]!, 1e-6, "length");
        Expect.Within(10.05 / 2, (double)mesh["max"]![0]!, 0.01);
    }

    [ReadersTheory]
    [InlineData(1280, 752, 1)]
    [InlineData(1920, 1080, 2)]
    public async Task An_engineer_compares_two_designs_exports_one_and_finds_stock(int width, int height, int scale)
    {
        var chosenWire = 0.0;
        var job = await Rehearse(width, height, scale, async act =>
        {
            act.Click("New");
            act.Click("From requirements");

            // The stroke is one key and comes last, so there is no earlier list to mistake for the right one.
            act.Type("20", "60", "8");
            await act.User.Searched();
            act.See("candidates");
            act.Click("Pin Design 1");
            act.Click("Pin Design 3");
            await act.User.Window.Stage.Sweeping;
            Expect.Says("Solid length, mm|Stress, MPa|Static factor|Fatigue factor", act.User.TextOf("comparison"));
            act.See("comparison");

            act.Click("Row Design 3");
            chosenWire = act.User.Window.Bench.Designs.Found.Rows[2].Analysis!.Values["wire_diameter"];
            await Export(act, "JSON report");

            act.Click("Compare");
            act.Click("Stock");
            await act.User.Searched();
            Expect.Says("Best match: DEMO-C|It gives 60 N at", act.User.TextOf("match"));
            act.See("match");
            act.Click("Copy the match");
            act.See("status");

            act.Press("status", PhysicalKey.Q, RawInputModifiers.Control);
            Expect.Says("spring and its requirements are not saved", act.User.TextOf("dialog"));
            act.Click("Discard");
        });

        Perform(job, "engineer", width, height, scale, screen => Assert.Equal(0, screen.ExitCode()));

        var values = JsonNode.Parse(await File.ReadAllTextAsync(real.PathOf("out/spring.json")))!["values"]!;
        Assert.Equal(
            (chosenWire, 20, 60),
            ((double)values["wire_diameter"]!, (double)values["min_force"]!, (double)values["max_force"]!)
        );
        Expect.Near((60 - 20) / 8.0, (double)values["rate"]!, 0.01);
        Assert.Equal(UsualFiles.Length + 1, real.Files.Length);
    }

    private static async Task<Rehearsal> Rehearse(int width, int height, int scale, Func<Rehearsal, Task> work)
    {
        Rehearsal? job = null;
        await HeadlessWindow.Use(
            path: null,
            flags: "",
            user =>
            {
                user.Window.SetRenderScaling(scale);
                HeadlessWindow.Settle();
                job = new Rehearsal(user);
                return work(job);
            },
            width / scale,
            height / scale - (int)MainWindow.TitleBarHeight
        );
        return job!;
    }

    private async Task Export(Rehearsal act, params string[] moreFormats)
    {
        act.Click("Export…");

        // The real window starts in a folder of its own, and exports there unasked.
        ((TextBox)act.User.Find("folder")).Text = rehearsed.Folder;
        await act.User.Previewed();
        act.See("preview");
        Array.ForEach(moreFormats, act.Click);
        act.Click("Export");
        await act.User.Window.Files.Exporting;
        act.See("Open the folder");
    }

    private void Perform(
        Rehearsal job,
        string name,
        int width,
        int height,
        int scale,
        Action<VirtualScreen>? after = null
    )
    {
        using var screen = new VirtualScreen(width, height, scale);
        screen.Start(real.Folder, "view");
        job.Perform(screen, name);
        after?.Invoke(screen);
    }
}
