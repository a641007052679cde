using SpringCad.Drafting.Marks;
using SpringCad.Tests.Support;
using SpringCad.Viewer.Windows.Questions;
using static SpringCad.Tests.Viewer.HeadlessWindow;

namespace SpringCad.Tests.Viewer;

public sealed class ExportWindowTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public Task The_files_are_named_first_and_none_is_replaced_without_asking() =>
        Use(null, Make.Reference, async user =>
        {
            var old = scratch.Write("spring.stl", "the last job");
            user.Click("Export…");
            user.Type("folder", scratch.Folder);
            Assert.Equal("spring.stl, spring.dxf, spring.html, spring.step, spring.pdf", user.TextOf("files"));
            user.Click("Export");
            Expect.Says("Replace this file?|already has spring.stl.", user.TextOf("dialog"));

            user.Click("Choose another name");
            user.Type("a/b");
            Expect.Says("a_b.stl", user.TextOf("files"));
            user.Click("Export");
            await user.Window.Files.Exporting;
            Assert.Equal(("the last job", 6), (await File.ReadAllTextAsync(old), scratch.Files.Length));
            user.Click("Open the folder");
            Assert.Equal(scratch.Folder, user.ShownFolder);

            user.Click("Export…");
            user.Click("Export");
            user.Click("Replace");
            await user.Window.Files.Exporting;
            Assert.Equal(10, scratch.Files.Length);
            Expect.AtLeast(10_000, new FileInfo(old).Length, "bytes");
        });

    [Fact]
    public Task The_drawing_is_previewed_and_text_that_a_PDF_cannot_show_is_warned_of() =>
        Use(null, Make.Reference + " part_number=P-17 notes=ばね", async user =>
        {
            user.Click("Export…");
            await user.Previewed();

            var marks = user.Visible<DrawingPreview>().Single().Sheet!.Marks;
            var parts = marks.SelectMany(mark => mark is CompoundMark compound ? compound.Parts : [mark]);
            Expect.Says("P-17", string.Join(' ', parts.OfType<Label>().Select(label => label.Text)));
            using var picture = user.Picture();
            var place = user.PlaceOf(user.Find("preview"));
            var inked = Enumerable
                .Range(0, 297)
                .Count(y => picture.GetPixel((int)place.X + 100, (int)place.Y + y).Green < 200);
            Assert.InRange(inked, 10, 150);

            Expect.Says("font|ばね", user.TextOf("dialog"));
            user.Click("PDF drawing");
            Assert.DoesNotContain("font", user.TextOf("dialog"), StringComparison.Ordinal);
        });
}
