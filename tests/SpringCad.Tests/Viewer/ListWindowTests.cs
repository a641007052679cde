using Avalonia.Controls;
using Avalonia.Input.Platform;
using SpringCad.Core.Units;
using SpringCad.Tests.Support;
using SpringCad.Viewer;
using SpringCad.Viewer.Choosing;
using SpringCad.Viewer.Editing;
using SpringCad.Viewer.Scene;
using SpringCad.Viewer.Wording;
using static SpringCad.Tests.Viewer.HeadlessWindow;

namespace SpringCad.Tests.Viewer;

public sealed class ListWindowTests : IDisposable
{
    private const string Table = """
        name,wire_diameter,outer_diameter,total_coils,free_length
        P10,2,18,10,45
        P2,1,10,10,30
        P3,-1,10,10,30
        P4,3,30,8,90
        P5,1.5,15,9,40

        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public Task A_table_is_browsed_sorted_and_searched_by_name() => Use(null, "", async user =>
        {
            await Browse(user);
            Assert.Equal(["P10", "P2", "P3", "P4", "P5"], Names(user));
            Expect.Says("ERROR|Row 4|must be from", user.TextOf("Row P3"));

            user.Click("Sort by solid length");
            Assert.Equal(["P2", "P5", "P10", "P4", "P3"], Names(user));
            user.Click("Sort by solid length");
            Assert.Equal(["P4", "P10", "P5", "P2", "P3"], Names(user));
            user.Click("Sort by spring");
            Assert.Equal(["P2", "P3", "P4", "P5", "P10"], Names(user));

            user.Type("filter", "p5");
            user.Click("Row P5");
            Assert.Equal(["P5"], Names(user));
            Assert.Equal(("P5 - SpringCad", "1.5"), (user.Window.Title, user.Typed("wire_diameter")));

            user.Type("free_length", "41");
            user.Click("Row P5");
            user.Click("Cancel");
            Assert.Equal("41", user.Typed("free_length"));
        });

    [Fact]
    public Task A_table_with_no_sound_row_has_room_for_its_reasons_and_says_how_to_give_its_units() =>
        Use(null, "", async user =>
        {
            await Browse(user, "name,O.D. (in.),Wire Dia.,Free Lgth,Rate (lbs/in)\nC-1,0.360,.040,1.50,11.2\n");

            var cells = ((Grid)user.Find("Row C-1")).Children.OfType<TextBlock>().ToList();
            Assert.Equal("ERROR", cells[1].Text);
            Expect.AtLeast(cells[1].Bounds.Right, cells[2].Bounds.Left, "the reason's left");
            Expect.Says("run `springcad view parts.csv --units inch`", user.AllText);

            user.Click("Stock");
            user.Click("Add a table…");
            await user.Searched();
            Assert.DoesNotContain("--units", user.AllText, StringComparison.Ordinal);
        });

    [Fact]
    public Task The_cautions_of_a_match_stand_apart_from_its_differences() =>
        Use(null, "size=1x10x40 total_coils=10", async user =>
        {
            user.Click("Stock");
            user.Pick = scratch.Write("own.csv", "name,size,total_coils,material\nP1,1x10x40,9,stainless-302\n");
            user.Click("Add a table…");
            await user.Searched();

            var caution = user.Window.Bench.Featured!.Cautions[0];
            Expect.Says(Labels.Worded(caution), user.TextOf("cautions"));
            Assert.DoesNotContain(caution, user.Window.Bench.Featured.Remark, StringComparison.Ordinal);
        });

    [Fact]
    public void A_row_opens_as_the_spring_that_was_listed_though_its_rate_is_rounded()
    {
        var path = scratch.Write(
            "a.csv",
            "type,wire_diameter,outer_diameter,rate,free_length\nextension,1,10,0.4,50\n"
        );

        var bench = Opening.Of(ViewerArguments.Parse([path]), new Settings(scratch.Folder));

        Expect.Each(bench.Table!.Rows[0].Analysis!.Values, figure =>
            Expect.Near(figure.Value, bench.Document.Form.Current.Analysis.Values[figure.Key], 1e-9, figure.Key)
        );
    }

    [Fact]
    public Task Up_to_three_springs_are_compared_at_one_scale() => Use(null, "", async user =>
        {
            var stage = user.Window.Stage;
            await Browse(user);
            Array.ForEach(["Pin P10", "Pin P2", "Pin P4", "Pin P5"], user.Click);
            Expect.Says("Unpin one first", user.TextOf("status"));
            Assert.Equal("spring - SpringCad", user.Window.Title);
            await stage.Sweeping;

            // Each third of the row holds one spring, which is as tall on the screen as it is long.
            var camera = stage.Frame.Camera with { Direction = Camera.Front };
            var step = 0.6 * 90;
            var heights = stage
                .Frame.Model.Vertices.Select(vertex => vertex.Position)
                .GroupBy(
                    place => Math.Round(place.X / step),
                    place => camera.OnScreen(new(place.X, place.Y, place.Z)).Y
                )
                .Select(spring => Math.Round((spring.Max() - spring.Min()) * camera.Scale, 2));
            Assert.Equal([45, 30, 90], heights);

            var curves = user.Window.Bench.Pins.Curves(new Display(UnitSystem.Inch)).Series;
            Assert.Equal(["A: P10", "B: P2", "C: P4"], curves.Select(curve => curve.Name));
            var solid = curves[0].Points[^1];
            Expect.Near(25 / 25.4, solid.X, 1e-9);
            Expect.Near(25 * 79300.0 * 16 / (8 * 4096 * 8) / 4.4482216152605, solid.Y, 1e-9);

            user.Click("Unpin B");
            user.Click("Pin P5");
            Assert.Equal("B: P5", user.Window.Bench.Pins.All[1].Title);
            user.Choose("New", "Compression spring");
            await stage.Sweeping;
            Assert.Equal(
                (null, true, 0),
                (stage.Frame.Model.Lineup, stage.Frame.Camera.IsPerspective, user.Window.Bench.Pins.All.Count)
            );
        });

    [Fact]
    public void A_torque_is_not_compared_with_a_force()
    {
        var pins = new Pins();

        Assert.Null(pins.Toggle(new Candidate("a", null, Make.Report(Make.Reference))));
        Expect.Says("no scale in common", pins.Toggle(new Candidate("b", null, Make.Report(Make.Torsion)))!);
    }

    [Fact]
    public Task Stock_gives_what_find_gives_and_loading_a_match_does_not_change_the_search() =>
        Use(null, "size=1x10x40 total_coils=10 max_force=12", async user =>
        {
            var sample = Repository.PathOf("samples/stock.csv");
            var find = Run.Of("find", "1x10x40", "--total-coils", "10", "--max-force", "12", "--in", sample, "--json");
            string[] expected = [.. find.Json["candidates"]!.AsArray().Select(match => (string)match!["name"]!)];

            user.Click("Stock");
            await user.Searched();
            Assert.Equal(expected, Names(user));
            Expect.Says("nobody sells them", user.AllText);

            user.Click($"Row {expected[1]}");
            await user.Searched();
            Assert.Equal(expected, Names(user));
            user.Click("Copy the match");
            var loaded = user.Document.Form.Current.Analysis;
            Assert.Equal($"{expected[1]}: {loaded.OrderText}", await user.Window.Clipboard!.TryGetTextAsync());

            user.Type("rate_tolerance", "0");
            await user.Searched();
            Assert.Equal(["DEMO-C10"], Names(user));
        });

    [Fact]
    public Task The_users_own_tables_replace_the_sample_and_say_why_nothing_fits() =>
        Use(null, "size=1x10x60 total_coils=10", async user =>
        {
            user.Click("Stock");
            user.Pick = scratch.Write("own.csv", Table);
            user.Click("Add a table…");
            await user.Searched();

            Expect.Says("No match in 4 compression springs", user.TextOf("list heading"));
            Expect.Says("No match: P2|Its free length is 30 mm", user.TextOf("match"));
            Expect.Says("NO FIT|Not searched|row 4", user.AllText);

            File.Delete(user.Pick);
            user.Click("Stock");
            await user.Searched();
            Expect.Says("own.csv: there is no such file", user.AllText);
            user.Click("Remove");
            Assert.Empty(user.Window.Bench.Settings.StockTables.Paths);
        });

    private static IEnumerable<string> Names(HeadlessWindow user) =>
        ((ListBox)user.Find("candidates")).Items.Cast<Candidate>().Select(row => row.Name);

    private async Task Browse(HeadlessWindow user, string table = Table)
    {
        user.Pick = scratch.Write("parts.csv", table);
        user.Click("Open…");
        await Until(() => user.Window.Bench.Table is not null);
    }
}
