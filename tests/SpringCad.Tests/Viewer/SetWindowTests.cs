using SpringCad.Tests.Support;
using SpringCad.Types.Axial;
using SpringCad.Viewer.Editing;

namespace SpringCad.Tests.Viewer;

public sealed class SetWindowTests : IDisposable
{
    private const string Text = """
        # Both are 40 long.
        arrangement = "nested"
        free_length = 40
        max_force = 200

        # The big one.
        [[spring]]
        wire_diameter = 3   # as stocked
        mean_diameter = 24
        active_coils = 4

        [[spring]]
        wire_diameter = 2
        mean_diameter = 15
        active_coils = 6

        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public Task The_set_and_each_spring_are_edited_saved_and_exported() =>
        HeadlessWindow.Use(scratch.Write("a.toml", Text), "", async user =>
        {
            user.Type("max_force", "180");
            user.Type("temperature", "50");
            user.Click("spring 2");

            user.Type("mean_diameter", "21");

            Expect.Says("FAIL|fails on room between springs", user.TextOf("verdict"));
            user.Type("mean_diameter", "1");
            Expect.Says("Spring 2, mean diameter: that leaves no bore", user.AllText);
            user.Type("mean_diameter", "14");
            user.Type("free_length", "38");
            Assert.True(await user.Window.Files.Save());

            var expected = Text.Replace("= 200\n", "= 180\ntemperature = 50\n", StringComparison.Ordinal)
                .Replace("= 15", "= 14", StringComparison.Ordinal);
            Assert.Equal(expected + "free_length = 38\n", await File.ReadAllTextAsync(scratch.PathOf("a.toml")));

            user.Click("Export…");
            user.Type("folder", scratch.Folder);
            user.Click("Export");
            await HeadlessWindow.Until(() => scratch.Files.Contains("a.step"));
            await user.Window.Files.Exporting;
            Assert.Equal(
                ["a-1.dxf", "a-1.pdf", "a-1.stl", "a-2.dxf", "a-2.pdf", "a-2.stl", "a.html", "a.step", "a.toml"],
                scratch.Files
            );
        });

    [Theory]
    [InlineData("nested", 30)]
    [InlineData("series", 70)]
    public Task The_slider_loads_the_springs_together(string arrangement, double length) =>
        HeadlessWindow.Use(scratch.Write("a.toml", Text), $"arrangement={arrangement} max_deflection=10", async user =>
        {
            user.Click("Max");
            await user.Simulated();

            var vertices = user.Window.Stage.Frame.Model.Vertices;
            Expect.Within(length, vertices.Max(vertex => vertex.Position.Z), 0.01);
            Expect.Within(6.5, vertices.Min(vertex => float.Hypot(vertex.Position.X, vertex.Position.Y)), 0.02);
            Expect.Within(13.5, vertices.Max(vertex => float.Hypot(vertex.Position.X, vertex.Position.Y)), 0.02);
            Expect.Says($"{length} mm", user.TextOf("handbook readings"));
        });

    [Theory]
    [InlineData("a.toml")]
    [InlineData("b.json")]
    public void Springs_are_added_and_removed(string name)
    {
        var document = new Document(scratch.Write("a.toml", Text), Make.Entries("arrangement=series"));

        document.Form.AddSpring();
        document.Form.Edit(AxialKeys.ActiveCoils, "7");
        document.Save(scratch.PathOf(name));
        Assert.Equal([4, 6, 7], CoilsIn(name));

        document.Form.Select(1);
        document.Form.RemoveSpring();
        document.Save(scratch.PathOf(name));
        Assert.Equal([6, 7], CoilsIn(name));

        document.Form.Undo();
        Assert.Equal(3, document.Form.Current.Whole.Springs.Count);
    }

    [Fact]
    public void Requirements_open_as_a_designed_pair()
    {
        var document = new Document(
            path: null,
            Make.Entries("arrangement=nested max_force=400 stroke=20 max_outer_diameter=40")
        );

        document.Save(scratch.PathOf("pair.toml"));

        Expect.Near(20, SpringSet.Load(scratch.PathOf("pair.toml")).Verify().Values["rate"], 0.01);
    }

    private IEnumerable<double> CoilsIn(string name) =>
        SpringSet.Load(scratch.PathOf(name)).Verify().Springs.Select(spring => spring.Values["active_coils"]);
}
