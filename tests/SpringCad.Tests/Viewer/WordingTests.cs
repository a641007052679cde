using System.Text.RegularExpressions;
using Avalonia.Controls;
using SpringCad.Core.Materials;
using SpringCad.Tests.Support;
using SpringCad.Types;
using SpringCad.Types.Torsion;
using SpringCad.Viewer.Editing;
using SpringCad.Viewer.Rendering;
using SpringCad.Viewer.Scene;
using SpringCad.Viewer.Wording;
using Label = SpringCad.Drafting.Marks.Label;

namespace SpringCad.Tests.Viewer;

public partial class WordingTests
{
    [Theory]
    [InlineData("Try chrome-silicon or en-fdsicr.", "Try chrome-silicon or EN 10270-2 FDSiCr.")]
    [InlineData("en-1.4310 serves up to 250 °C.", "EN 10270-3 1.4310 serves up to 250 °C.")]
    [InlineData("music-wire needs shot_peened.", "Music wire needs shot peened.")]
    [InlineData("With peening (shot_peened = true) it is", "With peening (tick Shot peened) it is")]
    [InlineData("Peen it, and give shot_peened = true.", "Peen it, and tick Shot peened.")]
    [InlineData("1.3, or 1 by en", "1.3, or 1 by the EN method")]
    [InlineData("unknown \"en-fdsicr\" in my_wire.toml, a_b/en-sh", "unknown \"en-fdsicr\" in my_wire.toml, a_b/en-sh")]
    public void A_message_has_words_for_its_ids(string message, string worded) =>
        Assert.Equal(worded, Labels.Worded(message));

    [Fact]
    public void Materials_can_be_told_apart_and_no_tip_has_an_id()
    {
        Assert.Distinct(MaterialCatalogue.All.Select(Labels.Of));
        Expect.Each(Families.KeySets.SelectMany(keys => keys.AllKeys), key =>
            Assert.DoesNotMatch(Id(), Labels.Help(key))
        );
    }

    [Fact]
    public Task No_page_of_any_sample_shows_an_id() =>
        HeadlessWindow.Use(
            null,
            Make.Reference + " material=en-fdsicr min_force=20 max_force=119 temperature=300",
            async user =>
            {
                user.Window.Stage.Simulation.Switch(isOn: false);
                string[] pages = ["Design", "Stock", "Spring"];
                foreach (var page in pages)
                {
                    user.Click(page);
                    await user.Searched();
                    AssertNoId();
                }

                foreach (var sample in Sample.All)
                {
                    user.Document.Open(sample);
                    HeadlessWindow.Settle();
                    AssertNoId();
                }

                void AssertNoId()
                {
                    var tips = user.Visible<Control>().Select(ToolTip.GetTip).OfType<string>();
                    Assert.Equal("", string.Join(' ', Id().Matches(user.AllText + string.Join('\n', tips))));
                }
            }
        );

    [Theory]
    [InlineData("leg_angle=90", 0, 90)]
    [InlineData("leg_angle=90 hand=left", 0, 90)]
    [InlineData("leg_angle=270 legs=radial", 0, 270)]
    [InlineData("leg_angle=360 legs=axial hand=left", 0, 360)]
    [InlineData("leg_angle=20", 0, 20)]
    [InlineData("leg_angle=120", 30, 90)]
    [InlineData("leg_angle=10 hand=left", 30, 340)]
    public void The_leg_angle_is_dimensioned_between_the_legs(string keys, double travel, double degrees)
    {
        var analysis = Make.Report(
            $"type=torsion wire_diameter=1.2 mean_diameter=10 body_coils=5 leg_length=25 {keys}"
        );
        var frame = Screenshot.FrameOf(analysis) with { Model = SpringModel.Of(analysis, travel) };

        var arc = new LegAngleArc((TorsionSpring)analysis.Spring, frame.Model.Path, travel);

        Assert.Contains(Overlay.Of(frame), mark => mark is Label label && label.Text == $"leg angle {degrees}°");
        var directions = arc.Points.Select(point => (point - arc.Vertex).Unit).ToList();
        var swept = directions.Zip(directions.Skip(1), (a, b) => Math.Asin(a.Cross(b).Length)).Sum();

        // The bending of the legs counts in the travel, and the arc follows the legs where they are drawn.
        Expect.Within(degrees, double.RadiansToDegrees(swept), 0.5 + 0.1 * travel);
    }

    [GeneratedRegex(
        @"[a-z0-9]_[a-z]|\b(en|jis|gb)-[a-z0-9]|(by|=|ethod) (en|us)\b|music-wire|"
            + "stainless-3|fatigue-d|fails (static|clash)|solid-stress|hot-load|fixed-fixed|d-ground"
    )]
    private static partial Regex Id();
}
