using System.Text;
using SpringCad.Drafting.Marks;
using SpringCad.Presentation.Drawings;
using SpringCad.Tests.Support;

namespace SpringCad.Tests.Readers;

/// <summary>
/// Prints drawings with LibreCAD, which draws each dimension and text anew, and checks PDFs with qpdf.
/// </summary>
public sealed class SheetReaderTests : IDisposable
{
    private const string Inch = "units=inch wire_diameter=0.08 outer_diameter=0.75 active_coils=6 free_length=2";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [ReadersTheory]
    [InlineData(Inch)]
    [InlineData(Make.Reference)]
    public void LibreCAD_writes_a_dimension_at_the_size_of_ours(string keys)
    {
        var label = Drawing.Of(Make.Report(keys)).Sheet.Marks.OfType<Dimension>().First().Label.Bounds;

        var ink = Print(Make.Spring(keys)).InkWithin(label with { Top = label.Top + 2, Bottom = label.Bottom + 1.2 });

        Assert.InRange(ink.Height / label.Height, 0.4, 1.3);
        Assert.InRange(ink.Width / label.Width, 0.6, 1.1);
    }

    [ReadersFact]
    public void LibreCAD_draws_the_angle_between_the_legs()
    {
        var marks = Drawing.Of(Make.Report(Make.Torsion)).Sheet.Marks;
        var arc = marks.OfType<Dimension>().Select(each => each.DimensionLine).OfType<CircularArc>().Single();

        var ink = Print(Make.Spring(Make.Torsion)).InkWithin(Box.Around([arc.At(arc.From + 20)]).Grown(2));

        Expect.AtLeast(2, Math.Max(ink.Width, ink.Height), "length of the arc there");
    }

    [ReadersFact]
    public void LibreCAD_keeps_long_notes_out_of_the_table()
    {
        var notes = string.Concat(Enumerable.Repeat("Pack each spring by itself, as they tangle. ", 8));
        var spec = new CompressionSpec { Size = "2x18x45", ActiveCoils = 8 };
        var plain = Print(Spring.Create(spec));
        spec.Notes = notes;

        var noted = Print(Spring.Create(spec));

        var (beside, box) = (new Box(279, 12, 408, 88), new Box(142, 12, 278, 88));
        Assert.Equal(plain.Dots(beside), noted.Dots(beside));
        Expect.AtLeast(1.5, noted.Dots(box).Count / (double)plain.Dots(box).Count, "ink in the notes");
    }

    [ReadersFact]
    public void Qpdf_finds_nothing_to_warn_of()
    {
        Make.Spring(Make.Extension).Save(scratch.PathOf("a.pdf"));

        Expect.Says("No syntax or stream encoding errors", Measure.Output("qpdf", "--check", scratch.PathOf("a.pdf")));
    }

    private Picture Print(Spring spring)
    {
        var (dxf, pdf) = (scratch.PathOf("a.dxf"), scratch.PathOf("a.pdf"));
        spring.Save(dxf);
        string[] environment = ["QT_QPA_PLATFORM=offscreen", $"HOME={scratch.Folder}"];
        Measure.Output("env", [.. environment, "librecad", "dxf2pdf", "-a", "-o", pdf, dxf]);
        Measure.Output("pdftoppm", "-gray", "-r", "150", "-singlefile", pdf, scratch.PathOf("a"));
        return new Picture(File.ReadAllBytes(scratch.PathOf("a.pgm")));
    }

    /// <summary>A grey picture of a page, whose width the sheet's frame fills.</summary>
    private sealed class Picture(byte[] pgm)
    {
        private const double FrameWidth = 400;

        private readonly int[] size =
        [
            .. Encoding.ASCII.GetString(pgm, 0, 20).Split(' ', '\n')[1..3].Select(word => (int)Make.Number(word)),
        ];

        public Box InkWithin(Box box) => Box.Around(Dots(box).DefaultIfEmpty());

        /// <summary>Lists the dark dots within a box, in mm on the sheet.</summary>
        public List<Point> Dots(Box box)
        {
            var (width, height) = (size[0], size[1]);
            var pixels = pgm[^(width * height)..];
            var dark = Enumerable.Range(0, pixels.Length).Where(i => pixels[i] < 160);
            var dots = dark.Select(i =>
                new Point(210, 148.5)
                + FrameWidth / width * new Point(i % width - width / 2.0, height / 2.0 - i / width)
            );
            return [.. dots.Where(dot => box.Overlaps(new Box(dot.X, dot.Y, dot.X, dot.Y)))];
        }
    }
}
