using SpringCad.Core.Text;
using SpringCad.Tests.Support;
using SpringCad.Types;
using SpringCad.Types.Axial;
using SpringCad.Types.Compression;
using SpringCad.Viewer.Choosing;
using SpringCad.Viewer.Editing;
using SpringCad.Vocabulary;

namespace SpringCad.Tests.Viewer;

public class FormTests
{
    /// <summary>G d⁴ / (8 D³) for the reference spring.</summary>
    private const double RateOfOneCoil = 79300.0 * 16 / (8 * 4096);

    private readonly SpringForm form = new Document(null, Make.Entries(Make.Reference)).Form;

    private IReadOnlyDictionary<string, double> Values => form.Current.Analysis.Values;

    [Fact]
    public void An_edit_verifies_the_new_spring()
    {
        form.Edit(AxialKeys.ActiveCoils, "5");

        Expect.Near(RateOfOneCoil / 5, Values["rate"], 1e-12);
        Assert.Equal("7", form.Placeholder(CompressionKeys.TotalCoils));
    }

    [Fact]
    public void A_size_replaces_three_fields_and_an_edit_of_one_keeps_the_others()
    {
        form.Edit(AxialKeys.Size, "1x10x30");
        Assert.Null(form.Draft[Keys.MeanDiameter]);

        form.Edit(Keys.MeanDiameter, "12");

        Assert.Empty(form.Faults);
        Expect.Figures("wire_diameter=1 mean_diameter=12 free_length=30", form.Current.Analysis);
    }

    [Fact]
    public void A_size_opens_as_its_three_fields_and_a_pitch_then_counts_the_coils()
    {
        var sized = new Document(null, Make.Entries("size=2x22x52")).Form;
        Assert.Equal(Status.Warn, sized.Current.Analysis.Check("estimated-coils").Status);

        sized.Edit(CompressionKeys.Pitch, "6");

        Expect.Figures("active_coils=8 free_length=52", sized.Current.Analysis);
    }

    [Theory]
    [InlineData("active_coils", "many", "active_coils", "expected a finite number")]
    [InlineData("wire_diameter", "-1", "wire_diameter", "must be from 0.01 mm to 100 mm")]
    [InlineData("wire_diameter", "", "wire_diameter", "missing")]
    [InlineData("wire_diameter", "17", "mean_diameter", "no bore")]
    [InlineData("free_length", "12", "free_length", "under the solid length")]
    [InlineData("free_length", "", "free_length", "needs a length")]
    [InlineData("material", "cheese", "material", "unknown material")]
    [InlineData("pose", "max", "pose", "max_force")]
    public void A_bad_value_is_marked_at_its_field_and_the_last_good_spring_stays(
        string key,
        string text,
        string marked,
        string reason
    )
    {
        var before = form.Current;

        form.Edit(KeyNamed(key), text);

        var fault = Assert.Single(form.Faults);
        Assert.Equal(marked, fault.Key.Name);
        Expect.Says(reason, fault.Value);
        Assert.Same(before, form.Current);
        form.Undo();
        Assert.Empty(form.Faults);
    }

    [Fact]
    public void A_rating_is_neither_the_working_point_nor_a_requirement()
    {
        form.Edit(AxialKeys.RatedForce, "96.8");

        Assert.Equal(
            ("20", "25"),
            (form.Placeholder(AxialKeys.RatedDeflection), form.Placeholder(AxialKeys.RatedLength))
        );
        Assert.Equal(("", ""), (form.Placeholder(AxialKeys.MaxForce), form.Placeholder(AxialKeys.WorkingLength)));
        var requirements = Drafts.RequirementsOf(form.Current.Analysis, form.Draft);
        Assert.Null(requirements[AxialKeys.MaxForce]);
        Assert.Null(requirements[AxialKeys.RatedForce]);
    }

    [Fact]
    public void A_design_starts_from_the_loads_that_the_spring_gives_when_hot()
    {
        form.Edit(AxialKeys.MaxForce, "100");
        form.Edit(Keys.Temperature, "100");

        Assert.Equal("98", Drafts.RequirementsOf(form.Current.Analysis, form.Draft)[AxialKeys.MaxForce]);
    }

    [Fact]
    public void What_suits_only_wire_in_shear_does_not_go_to_a_torsion_spring_and_comes_back()
    {
        form.Edit(Keys.AllowableStress, "900");
        form.Edit(Keys.FatigueCriterion, "en-diagram");

        form.Edit(Keys.Type, "torsion");
        Assert.Empty(form.Faults);
        Assert.Equal((null, null), (form.Draft[Keys.AllowableStress], form.Draft[Keys.FatigueCriterion]));

        form.Edit(Keys.Type, "compression");
        Assert.Equal(("900", "en-diagram"), (form.Draft[Keys.AllowableStress], form.Draft[Keys.FatigueCriterion]));
    }

    [Fact]
    public void Every_bad_field_is_marked_at_once()
    {
        form.Edit(AxialKeys.ActiveCoils, "x");
        form.Edit(AxialKeys.MaxForce, "5 mm");

        Assert.Equal(["active_coils", "max_force"], form.Faults.Keys.Select(key => key.Name).Order());
    }

    [Fact]
    public void An_alternative_takes_the_place_of_the_key_that_was_given()
    {
        form.Edit(Keys.OuterDiameter, "22");

        Assert.Equal((20, null), (Values["mean_diameter"], form.Draft[Keys.MeanDiameter]));
    }

    [Fact]
    public void A_force_and_its_length_are_edited_without_losing_each_other()
    {
        var both = new Document(
            null,
            Make.Entries("wire_diameter=2 mean_diameter=16 active_coils=8 max_force=50 working_length=30")
        ).Form;

        both.Edit(AxialKeys.MaxForce, "60");

        Expect.Near(30 + 60 / (RateOfOneCoil / 8), both.Current.Analysis.Values["free_length"], 1e-12);
    }

    [Fact]
    public void Inch_changes_what_is_shown_and_typed_but_never_the_spring()
    {
        var before = Values;

        form.ShowIn(UnitSystem.Inch);

        Assert.Equal(before, Values);
        Assert.Equal("0.0787402", form.Draft.Shown(Keys.WireDiameter, form.Units));
        form.Edit(CompressionKeys.FreeLength, "1 3/4");
        Expect.Near(44.45, Values["free_length"], 1e-12);
        Assert.Equal(
            ("1 3/4", "44.45"),
            (
                form.Draft.Shown(CompressionKeys.FreeLength, UnitSystem.Inch),
                form.Draft.Shown(CompressionKeys.FreeLength, UnitSystem.Metric)
            )
        );
    }

    [Fact]
    public void Typing_in_a_field_is_one_step_to_undo_and_redo()
    {
        form.Edit(CompressionKeys.FreeLength, "5");
        form.Edit(CompressionKeys.FreeLength, "50");
        form.EndEdit();
        form.Edit(CompressionKeys.FreeLength, "55");

        form.Undo();
        Assert.Equal(50, Values["free_length"]);
        form.Undo();
        Assert.Equal((45, false), (Values["free_length"], form.CanUndo));
        form.Redo();
        Assert.Equal(50, Values["free_length"]);
        form.Edit(Keys.Hand, "left");
        Assert.False(form.CanRedo);
    }

    [Fact]
    public void Another_type_starts_sound_in_the_same_material_and_the_first_comes_back_whole()
    {
        form.Edit(Keys.Material, "stainless-302");
        var before = Values;

        foreach (var type in Keys.Type.Choices.Reverse())
        {
            form.Edit(Keys.Type, type);
            Assert.Empty(form.Faults);
            Assert.Equal(
                (type, "stainless-302"),
                (form.Current.Analysis.Spring.Type.Word(), form.Current.Analysis.Spring.Winding.Wire.Material.Id)
            );
        }

        Assert.Equal(before, Values);
    }

    [Theory]
    [InlineData("type=compression")]
    [InlineData("type=extension")]
    [InlineData("type=torsion units=inch")]
    public void A_candidate_loads_as_the_spring_that_was_listed(string flags)
    {
        var spring = new Document(null, Make.Entries(flags + " name=mine"), wantsLoads: true).Form;
        var search = new DesignForm(Drafts.RequirementsOf(spring.Current.Analysis, spring.Draft), spring.Units, null);
        search.Edit(Keys.MaxOuterDiameter, "30 mm");
        var candidate = Listings.Designs(search.Requirements!).Rows[1];

        spring.Replace(spring.DraftFor((ResolvedSpring)candidate.Source!));

        Expect.Each(candidate.Analysis!.Values, figure =>
            Expect.Near(figure.Value, spring.Current.Analysis.Values[figure.Key], 1e-9, figure.Key)
        );
        Assert.Equal(("mine", true), (spring.Current.Spring.Name, spring.CanUndo));
    }

    [Fact]
    public void Requirements_that_nothing_meets_say_what_is_in_the_way() =>
        Expect.Says(
            "max_outer_diameter",
            Listings.Designs(Make.Values("max_force=900 stroke=15 max_outer_diameter=4")).Message
        );

    [Theory]
    [InlineData("active_coils", "8", 1, "8.25")]
    [InlineData("wire_diameter", "2", -1, "1.95")]
    [InlineData("free_length", "45.3", 1, "46")]
    [InlineData("wire_diameter", "100", 1, null)]
    public void An_arrow_key_steps_to_the_next_round_figure(string key, string from, int direction, string? to) =>
        Assert.Equal(to, Nudge.Of((NumberKey)KeyNamed(key), from, UnitSystem.Metric, direction));

    private Key KeyNamed(string name) => form.Draft.KeySet.AllKeys.First(key => key.Name == name);
}
