using Avalonia;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Input;
using SpringCad.Core.Materials;
using SpringCad.Core.Text;
using SpringCad.Tests.Support;
using SpringCad.Types;
using SpringCad.Viewer.Scene;
using SpringCad.Vocabulary;
using static SpringCad.Tests.Viewer.HeadlessWindow;

namespace SpringCad.Tests.Viewer;

public sealed class WindowTests : IDisposable
{
    private const string Toml = "wire_diameter = 2\nmean_diameter = 16\nactive_coils = 8 # eight\nfree_length = 45\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public Task Typing_updates_the_rate_marks_a_bad_value_and_is_undone() =>
        Use(null, Make.Reference + " name=plunger", async user =>
        {
            user.Type("active_coils", "10");
            await user.Window.Stage.Sweeping;
            Expect.Says("3.872 N/mm", user.AllText);
            Assert.Equal(
                (10, "plunger * - SpringCad"),
                (user.Window.Stage.Frame.Model.Analysis.Values["active_coils"], user.Window.Title)
            );

            user.Type("free_length", "9");
            Expect.Says(
                "Showing the last valid spring|the free length, 9 mm, is under the solid length|3.872 N/mm",
                user.AllText
            );

            user.Press(PhysicalKey.Z, RawInputModifiers.Control);
            user.Press(PhysicalKey.Z, RawInputModifiers.Control);
            Assert.Equal(("8", "plunger - SpringCad"), (((TextBox)user.Find("active_coils")).Text, user.Window.Title));
        });

    [Fact]
    public Task The_results_give_what_to_change_then_the_answers_then_the_passes() =>
        Use(null, Make.Reference + " material=en-sh min_force=20 max_force=110 temperature=100", user =>
        {
            // At 100 °C steel keeps 1 - 0.25e-3 × 80 = 98 % of its modulus.
            string[] inOrder =
            [
                "FAIL\nFatigue",
                "Allowable force",
                "Predicted life",
                "Force as made\n20 ± ",
                "At 100 °C\n19.6 N to 107.8 N",
                "PASS\nStatic strength",
                "INFO\nFatigue by test data",
            ];
            Expect.Says(string.Join('|', inOrder), user.AllText);
            Assert.Equal(inOrder, inOrder.OrderBy(text => user.AllText.IndexOf(text, StringComparison.Ordinal)));
            return Task.CompletedTask;
        });

    [Fact]
    public Task A_rating_has_a_stop_of_its_own_on_the_slider() => Use(null, Make.Reference + " rated_force=90", user =>
        {
            user.Click("Rated");

            Expect.Near(90 / (79300.0 * 16 / (8 * 4096 * 8)), user.Window.Stage.Travel, 1e-9);
            Assert.DoesNotContain(user.Visible<Button>(), button => button.Name == "Max");
            return Task.CompletedTask;
        });

    [Fact]
    public Task Materials_are_listed_by_family_and_a_gauge_follows_the_one_picked() =>
        Use(null, "wire_diameter=14ga outer_diameter=18 active_coils=8 free_length=45 material=MW", user =>
        {
            var list = (ComboBox)user.Find("material");
            var headings = list.Items.OfType<ComboBoxItem>().ToList();
            Assert.Equal(
                MaterialCatalogue.Families.Select(family => family.Title),
                headings.Select(item => item.Content as string)
            );
            Assert.DoesNotContain(headings, heading => heading.IsEnabled);

            list.SelectedItem = "hard-drawn";
            Settle();
            Expect.Near(0.08 * 25.4, user.Document.Form.Current.Analysis.Values["wire_diameter"], 1e-9);
            return Task.CompletedTask;
        });

    [Fact]
    public Task Every_key_of_every_type_has_a_field() => Use(null, "", user =>
        {
            foreach (var keySet in Families.KeySets)
            {
                ((ComboBox)user.Find("type")).SelectedItem = Words.Word(keySet.Type);
                Settle();
                Assert.Empty(
                    keySet
                        .SpringKeys.Where(key => key != Keys.Units)
                        .Select(key => key.Name)
                        .Except(user.Visible<Control>().Select(c => c.Name))
                );
            }

            return Task.CompletedTask;
        });

    [Fact]
    public Task The_wheel_never_changes_a_choice() => Use(null, "", user =>
        {
            user.Find("material").Focus();
            user.Window.MouseWheel(user.PlaceOf(user.Find("material")).Center, new Avalonia.Vector(0, -1));
            Assert.False(user.Document.IsEdited);
            return Task.CompletedTask;
        });

    [Fact]
    public Task Keys_work_the_view_except_while_typing() =>
        Use(Repository.PathOf("samples/valve-spring.toml"), "", async user =>
        {
            var stage = user.Window.Stage;
            Array.ForEach([PhysicalKey.Digit2, PhysicalKey.P, PhysicalKey.W, PhysicalKey.S], key => user.Press(key));
            Assert.Equal(
                (Camera.Top, false, new Look(true, true, true)),
                (stage.Frame.Camera.Direction, stage.Frame.Camera.IsPerspective, stage.Frame.Look)
            );
            Expect.Says("80 N|27.34 mm|54 %", user.AllText);

            user.Press(PhysicalKey.Space);
            var start = stage.Travel;
            await Until(() => stage.Travel != start);
            user.Click("Solid");
            user.Click("name");
            user.Press(PhysicalKey.Digit1);
            Assert.Equal((24, Camera.Top), (stage.Travel, stage.Frame.Camera.Direction));
        });

    [Fact]
    public Task A_failing_spring_is_exported_only_when_forced() =>
        Use(null, Make.Reference + " max_force=119", async user =>
        {
            user.Click("Export…");
            user.Type("folder", scratch.Folder);
            user.Click("Export");
            Expect.Says("It fails on static strength", user.AllText);
            Assert.Empty(scratch.Files);

            user.Click("force");
            user.Click("Export");
            await Until(() => user.AllText.Contains("Wrote", StringComparison.Ordinal));
            Assert.Equal(["spring.dxf", "spring.html", "spring.pdf", "spring.step", "spring.stl"], scratch.Files);
        });

    [Fact]
    public Task A_change_on_disk_reloads_unless_the_user_keeps_their_edits() =>
        Use(scratch.Write("a.toml", Toml), "", async user =>
        {
            double Coils() => user.Document.Form.Current.Analysis.Values["active_coils"];
            scratch.Write("a.toml", "wire_diameter = \n");
            await Until(() => user.AllText.Contains("Not reloaded", StringComparison.Ordinal));
            user.Click("Save");
            Expect.Says("Save over the changes in a.toml?", user.AllText);
            user.Click("Cancel");
            Assert.Equal("wire_diameter = \n", File.ReadAllText(scratch.PathOf("a.toml")));
            scratch.Write("a.toml", Toml.Replace("= 8", "= 6.5", StringComparison.Ordinal));
            await Until(() => Coils() == 6.5);

            user.Type("active_coils", "7");
            scratch.Write("a.toml", Toml);
            await Until(() => user.AllText.Contains("has changed on disk", StringComparison.Ordinal));
            user.Click("Keep my edits");
            Assert.Equal((7, true), (Coils(), user.Document.IsEdited));
        });

    [Fact]
    public Task Opening_and_closing_ask_before_edits_are_lost() => Use(scratch.Write("a.toml", Toml), "", async user =>
        {
            user.Type("active_coils", "7");
            user.Pick = Repository.PathOf("samples/hinge-spring.toml");
            user.Click("Open…");
            user.Click("Cancel");
            user.Window.Close();
            Settle();
            Assert.Equal((true, "a * - SpringCad"), (user.Window.IsVisible, user.Window.Title));

            user.Click("Save");
            await Until(() => !user.Window.IsVisible);
            Expect.Says("active_coils = 7 # eight", File.ReadAllText(scratch.PathOf("a.toml")));
        });

    [Fact]
    public Task A_bad_file_is_explained_and_a_good_one_opens() => Use(null, "", async user =>
        {
            user.Pick = scratch.Write("bad.toml", "wire_diametre = 2");
            user.Click("Open…");
            Expect.Says("cannot be opened|did you mean", user.AllText);
            user.Click("OK");

            user.Pick = Repository.PathOf("samples/hinge-spring.toml");
            user.Click("Open…");
            await user.Window.Stage.Sweeping;
            Assert.Equal(("hinge-spring - SpringCad", false), (user.Window.Title, user.Document.Form.CanUndo));
        });

    [Theory]
    [InlineData("units=inch", 1280, 720)]
    [InlineData(Make.Extension + " min_force=15 max_force=75", 1280, 720)]
    [InlineData(Make.Torsion + " legs=radial min_torque=40 max_torque=900", 1280, 720)]
    [InlineData(Make.Extension + " min_force=15 max_force=40 rated_force=60 temperature=100", 1280, 720)]
    [InlineData("type=torsion units=inch", 1920, 1080)]
    [InlineData(Make.Reference + " min_force=20 max_force=80 rated_force=100", 960, 468)]
    [InlineData("type=extension material=pla", 960, 468)]
    public Task No_text_or_button_is_cut_off(string flags, int width, int height) =>
        Use(
            null,
            flags,
            async user =>
            {
                await user.Simulated();
                string[] buttons = ["Spring", "Design", "Stock", "Export…"];
                foreach (var button in buttons)
                {
                    user.Click(button);
                    await user.Searched();
                    AssertNothingIsCutOff(user);
                }

                Assert.True(new Rect(0, 0, width, height).Contains(user.PlaceOf(user.Find("dialog"))));
            },
            width,
            height
        );

    private static void AssertNothingIsCutOff(HeadlessWindow user)
    {
        Expect.Each(user.Visible<TextBlock>(), text =>
            Assert.True(text.TextLayout.Width <= text.Bounds.Width + 1, text.Text)
        );
        Expect.Each(user.Visible<Button>().Where(button => button.Content is string), button =>
            Assert.True(
                user.PlaceOf(button).Right <= user.PlaceOf((Control)button.Parent!).Right + 1
                    && user.PlaceOf(button).Right <= user.Window.Width,
                button.Name
            )
        );
    }
}
