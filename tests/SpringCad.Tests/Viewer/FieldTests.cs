using Avalonia.Controls;
using Avalonia.Input;
using SpringCad.Tests.Support;
using SpringCad.Types.Axial;
using SpringCad.Viewer.Editing;
using SpringCad.Viewer.Windows;
using SpringCad.Viewer.Windows.Forms;
using SpringCad.Vocabulary;
using static SpringCad.Tests.Viewer.HeadlessWindow;

namespace SpringCad.Tests.Viewer;

public class FieldTests
{
    private readonly SpringForm form = new Document(null, Make.Entries(Make.Reference)).Form;

    [Theory]
    [InlineData("2*1.1", 2.2)]
    [InlineData("1+2*3", 7)]
    [InlineData("(1+2)*3", 9)]
    [InlineData("20-4-6", 10)]
    [InlineData("40/4/5", 2)]
    [InlineData("10 - -2", 12)]
    [InlineData("2,5*2", 5)]
    [InlineData("1e1+1e-1", 10.1)]
    [InlineData("1 in + 2", 27.4)]
    [InlineData("(1in - 3.4 mm)/2", 11)]
    [InlineData("2*3/4\"", 38.1)]
    [InlineData("1 1/2 in - 8.1", 30)]
    [InlineData("3/4", 0.75)]
    [InlineData("1-3/4 in", 44.45)]
    [InlineData("18 - 1/2", 17.5)]
    [InlineData("20-4/2", 18)]
    public void A_field_works_out_a_sum(string typed, double millimetres)
    {
        form.Edit(Keys.HoleDiameter, typed);

        Expect.Near(millimetres, form.Draft.Read(null, UnitSystem.Metric)[Keys.HoleDiameter]!.Value, 1e-12);
    }

    [Fact]
    public Task The_form_stays_put_when_a_field_out_of_sight_loses_the_keyboard() => Use(null, "", user =>
        {
            user.Type("wire_diameter", "2.1");
            user.Press(PhysicalKey.Enter);
            var finish = user.Find("finish");
            finish.BringIntoView();
            Settle();
            var place = user.PlaceOf(finish);

            user.Click(finish);
            Assert.Equal(place, user.PlaceOf(finish));
            user.Type("zinc");

            Assert.Equal((place, "zinc"), (user.PlaceOf(finish), user.Typed("finish")));
            return Task.CompletedTask;
        });

    [Fact]
    public Task Selected_text_is_on_a_light_ground() => Use(null, "", user =>
        {
            Assert.Same(Ui.Selection, ((TextBox)user.Find("wire_diameter")).SelectionBrush);
            return Task.CompletedTask;
        });

    [Fact]
    public void A_sum_is_in_the_units_that_are_shown_and_knows_compound_units()
    {
        form.ShowIn(UnitSystem.Inch);

        form.Edit(Keys.WireDiameter, "0.02*2 + 1 mm");
        form.Edit(AxialKeys.Rate, "2 N/mm*3");

        Expect.Figures("wire_diameter=2.016 rate=6", form.Current.Analysis);
    }

    [Theory]
    [InlineData("hole_diameter", "2*", "not finished")]
    [InlineData("hole_diameter", "(2+3", "not closed")]
    [InlineData("hole_diameter", "2+3)", "before \")\"")]
    [InlineData("hole_diameter", "2*3/0", "no finite result")]
    [InlineData("hole_diameter", "2 mm*3 mm", "has no unit")]
    [InlineData("hole_diameter", "20+3 N", "not a unit of length")]
    [InlineData("hole_diameter", "2-3", "above zero")]
    [InlineData("temperature", "20 + 10 F", "without units")]
    public void A_bad_sum_is_explained(string key, string typed, string reason)
    {
        form.Edit(form.Draft.KeySet.AllKeys.First(each => each.Name == key), typed);

        Expect.Says(reason, form.Trouble);
    }

    [Fact]
    public Task A_click_or_Tab_selects_the_text_and_Enter_shows_the_result_of_a_sum() =>
        Use(null, Make.Reference, user =>
        {
            user.Click("wire_diameter");
            user.Type("2*1.1");
            Assert.Equal("2*1.1", user.Typed("wire_diameter"));
            user.Press(PhysicalKey.Enter);
            Assert.Equal("2.2", user.Typed("wire_diameter"));

            user.Press(PhysicalKey.Tab);
            user.Type("20");

            Expect.Figures("wire_diameter=2.2 mean_diameter=20", user.Document.Form.Current.Analysis);
            return Task.CompletedTask;
        });

    [Fact]
    public Task Escape_takes_back_the_typing_and_the_key_that_it_displaced() => Use(null, Make.Reference, user =>
        {
            user.Type("free_length", "50");
            user.Press(PhysicalKey.Z, RawInputModifiers.Control);
            user.Type("outer_diameter", "25");
            Assert.Equal("", user.Typed("mean_diameter"));

            user.Press(PhysicalKey.Escape);

            Assert.Equal(("16", ""), (user.Typed("mean_diameter"), user.Typed("outer_diameter")));
            Assert.Equal(
                (false, false, true),
                (user.Document.IsEdited, user.Document.Form.CanUndo, user.Document.Form.CanRedo)
            );
            return Task.CompletedTask;
        });

    [Fact]
    public Task A_fault_and_its_tip_neither_move_nor_cover_a_field() => Use(null, Make.Reference, user =>
        {
            var before = user.Visible<TextBox>().Select(user.PlaceOf).ToList();

            user.Type("wire_diameter", "x");
            var field = user.Visible<Field>()
                .First(each =>
                    ToolTip.GetTip(each) is string tip && tip.StartsWith("Expected", StringComparison.Ordinal)
                );
            ToolTip.SetIsOpen(field, true);
            Settle();

            Assert.Equal(before, user.Visible<TextBox>().Select(user.PlaceOf));
            var tip = user.PlaceOf(user.Visible<ToolTip>().Single());
            Assert.DoesNotContain(before, tip.Intersects);
            return Task.CompletedTask;
        });

    [Fact]
    public Task The_slider_stays_on_its_working_point_through_edits_and_resets_on_Open() =>
        Use(null, Make.Reference + " min_force=5 max_force=60", user =>
        {
            var stage = user.Window.Stage;
            user.Click("Max");

            // On the way to 50 the maximum is the minimum, and on the way to 70 there is no maximum.
            user.Type("max_force", "50");
            Expect.Near(50, user.Document.Form.Current.Analysis.Response.LoadAt(stage.Travel), 1e-9);
            user.Press(PhysicalKey.A, RawInputModifiers.Control);
            user.Press(PhysicalKey.Delete);
            user.Type("70");
            Expect.Near(70, user.Document.Form.Current.Analysis.Response.LoadAt(stage.Travel), 1e-9);

            user.Pick = Repository.PathOf("samples/valve-spring.toml");
            user.Click("Open…");
            user.Click("Discard");
            Assert.Equal(0, stage.Travel);
            return Task.CompletedTask;
        });
}
