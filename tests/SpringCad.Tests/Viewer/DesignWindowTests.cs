using Avalonia.Controls;
using SpringCad.Tests.Support;
using SpringCad.Types.Axial;
using SpringCad.Viewer.Editing;
using SpringCad.Vocabulary;
using static SpringCad.Tests.Viewer.HeadlessWindow;

namespace SpringCad.Tests.Viewer;

public sealed class DesignWindowTests : IDisposable
{
    private static readonly string Requirements = Repository.PathOf("samples/requirements.toml");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public Task A_click_on_a_candidate_loads_it() => Use(Requirements, "", async user =>
        {
            await user.Searched();

            user.Click("Row Design 2");

            var listed = user.Window.Bench.Designs.Found.Rows[1].Analysis!;
            Assert.Equal(listed.Values["mass"], user.Document.Form.Current.Analysis.Values["mass"], 9);
            user.Type("max_free_length", "45");
            user.Click("Undo");
            Assert.Equal(("", true), (user.Typed("max_free_length"), user.Document.IsEdited));
        });

    [Fact]
    public Task A_pin_shows_its_load_and_is_marked_while_its_list_no_longer_has_it() =>
        Use(scratch.Write("r.toml", "max_force = 80\nstroke = 15\n"), "", async user =>
        {
            var pins = user.Window.Bench.Pins;
            await user.Searched();
            user.Click("Pin Design 1");

            user.Type("max_force", "150");
            await user.Searched();
            user.Click("Pin Design 1");

            Assert.Equal(["A: earlier Design 1", "B: Design 1"], pins.All.Select(pin => pin.Title));
            Expect.Says("judged for its duty: A.|Highest load, N\n80\n150", user.TextOf("comparison"));
            user.Type("max_force", "80");
            await user.Searched();
            Assert.Equal(["A: Design 1", "B: earlier Design 1"], pins.All.Select(pin => pin.Title));
        });

    [Fact]
    public Task The_heading_names_the_order_and_the_advice_names_its_design() =>
        Use(scratch.Write("r.toml", "min_force = 10\nmax_force = 100\nstroke = 20\n"), "life=infinite", async user =>
        {
            await user.Searched();

            user.Click("Row Design 2");
            user.Click("Sort by mass");

            Expect.Says("Design 2 is loaded|Fatigue makes the best design|(tick Shot peened)", user.AllText);
            Expect.Says("Designs, by mass.", user.TextOf("list heading"));
            user.Click("Sort by mass");
            user.Click("Sort by mass");
            Expect.Says("Designs, best first.", user.TextOf("list heading"));
        });

    [Fact]
    public Task The_requirements_are_those_of_the_present_document() =>
        Use(null, Make.Reference + " min_force=20 max_force=60 rod_diameter=12 top_end=squared", user =>
        {
            user.Click("Design");
            Assert.Equal(("60", "12"), (user.Typed("max_force"), user.Typed("rod_diameter")));
            Assert.Equal("squared", ((ComboBox)user.Find("top_end")).SelectedItem);
            Assert.Contains(
                Keys.RodDiameter,
                user.Document.Brief.Form.Groups.Single(group => group.Title == "Space").Keys
            );

            user.Click("Spring");
            user.Type("max_force", "70");
            user.Click("Design");
            Assert.Equal("70", user.Typed("max_force"));

            // Once typed, they no longer follow the spring by themselves.
            user.Type("max_force", "75");
            user.Click("Spring");
            user.Type("max_force", "65");
            user.Click("Design");
            Expect.Says("The spring has been edited since", user.AllText);
            Assert.Equal("75", user.Typed("max_force"));
            user.Click("Start from the spring");
            Assert.Equal("65", user.Typed("max_force"));

            user.Type("max_force", "90");
            user.Choose("Samples", "Valve spring");
            user.Click("Discard");
            user.Click("Design");

            // The sample gives its 80 N at room temperature, and 1.75 % less at its 90 °C.
            Assert.Equal(("78.6", false), (user.Typed("max_force"), user.Document.HasUnsavedWork));
            return Task.CompletedTask;
        });

    [Fact]
    public Task The_keys_of_each_end_are_folded_away_and_reach_the_designs() => Use(Requirements, "", async user =>
        {
            Assert.DoesNotContain(user.Visible<Control>(), control => control.Name == "bottom_dead_coils");

            user.Click("Each end…");
            user.Type("bottom_dead_coils", "3");
            await user.Searched();

            var designs = user.Window.Bench.Designs.Found.Rows;
            Assert.Equal([3], designs.Select(design => design.Analysis!.Values["bottom_dead_coils"]).Distinct());
        });

    [Fact]
    public Task Results_that_no_longer_answer_the_form_are_marked_and_cannot_be_loaded() =>
        Use(Requirements, "", async user =>
        {
            await user.Searched();

            user.Type("stroke", "x");
            user.Click("Row Design 2");

            Expect.Says("Out of date", user.TextOf("list heading"));
            Assert.False(user.Document.IsEdited);
            user.Type("stroke", "12");
            await user.Searched();
            Expect.Says("Designs, best first", user.TextOf("list heading"));
            Expect.Near(5, user.Window.Bench.Designs.Found.Rows[0].Analysis!.Values["rate"], 0.01);
        });

    [Fact]
    public Task Requirements_count_as_unsaved_work_and_are_saved_to_a_file_of_their_own() => Use(null, "", async user =>
        {
            user.Choose("New", "From requirements");
            Expect.Says("Give the max force", user.AllText);
            user.Type("min_force", "10");
            Expect.Says("Give the max force", user.AllText);
            user.Type("max_force", "50");
            Assert.True(user.Document.Brief.Form.IsIncomplete);
            user.Type("stroke", "10");
            user.Type("max_outer_diameter", "20");
            Assert.Equal("spring * - SpringCad", user.Window.Title);

            user.Window.Close();
            user.Pick = scratch.PathOf("needs.toml");
            user.Click("Save");
            await Until(() => !user.Window.IsVisible);

            Expect.Says("max_force = 50|stroke = 10|max_outer_diameter = 20", await File.ReadAllTextAsync(user.Pick));
            Assert.Equal(0, Run.Of("design", user.Pick).Exit);
        });

    [Fact]
    public void Requirements_keep_their_comments_and_never_replace_a_spring()
    {
        const string Text = "# For the gate.\nmax_force = 80 # measured\nstroke = 15\n";
        var designed = new Document(scratch.Write("r.toml", Text), []);
        var spring = new Document(scratch.Write("s.toml", "size = \"2x18x45\"\nmax_force = 50\n"), []);
        designed.Brief.Form.Edit(AxialKeys.MaxForce, "90");
        spring.Brief.FollowSpring();

        designed.SaveRequirements(scratch.PathOf("r.toml"));

        Assert.Equal(Text.Replace("80", "90", StringComparison.Ordinal), File.ReadAllText(scratch.PathOf("r.toml")));
        Assert.Equal((false, false), (designed.HasUnsavedWork, designed.HasChangedOnDisk()));
        Assert.Throws<SpringInputException>(() => spring.SaveRequirements(scratch.PathOf("s.toml")));
    }

    [Fact]
    public void Rectangular_wire_is_designed_in_its_own_proportions()
    {
        var document = new Document(
            null,
            Make.Entries("wire_width=4 wire_height=2 outer_diameter=25 active_coils=6 free_length=50 max_force=200")
        );

        document.Brief.FollowSpring();

        Assert.Equal(2, document.Brief.Form.Requirements![SectionKeys.Ratio]);
    }
}
