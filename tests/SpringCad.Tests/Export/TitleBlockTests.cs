using System.Text;
using SpringCad.Tests.Support;

namespace SpringCad.Tests.Export;

public sealed class TitleBlockTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void It_has_what_a_file_gives_as_that_is_written()
    {
        var file = scratch.Write(
            "a.toml",
            "size = \"2x18x45\"\nactive_coils = 8\npart_number = \"0042\"\nrevision = 1.10\n"
                + "drawn_by = \"R & D\"\ndate = 2026-03-01\n"
        );

        var svg = Encoding.UTF8.GetString(Spring.Load(file).Bytes(ExportFormat.Svg));

        Expect.Says(">0042<|>1.10<|>R &amp; D<|>2026-03-01<|>First angle<", svg);
    }

    [Fact]
    public void No_date_is_made_up() =>
        Assert.DoesNotMatch(
            @">[^<]*20\d\d-",
            Encoding.UTF8.GetString(Make.Spring(Make.Reference).Bytes(ExportFormat.Svg))
        );

    [Theory]
    [InlineData("name,part_number", "valve,P-7", "valve", 1)]
    [InlineData("Part number,name", "P-7,valve", "P-7", 2)]
    [InlineData("Part number", "P-7", "P-7", 1)]
    public void A_part_number_in_a_table_still_names_its_row(string headers, string cells, string name, int times)
    {
        var table = scratch.Write("t.csv", $"{headers},size,active_coils\n{cells},2x18x45,8\n");

        var run = Run.Of("build", table, "--format", "svg", "-o", scratch.Folder);

        Assert.Equal(0, run.Exit);
        var svg = File.ReadAllText(scratch.PathOf($"{name}.svg"));
        Assert.Equal(times, svg.Split(">P-7</text>").Length - 1);
    }

    [Theory]
    [InlineData("弹簧", "pdf", "弹簧")]
    [InlineData("Feder-שלום", "pdf", "שלום")]
    [InlineData("Пружина-Ø5-Größe", "pdf", null)]
    [InlineData("弹簧", "svg", null)]
    public void Text_that_the_font_of_a_PDF_cannot_show_gets_a_warning(string name, string format, string? missing)
    {
        var run = Run.Of([
            "build",
            .. Make.Flags(Make.Reference),
            "--name",
            name,
            "--format",
            format,
            "-o",
            scratch.Folder,
        ]);

        Assert.Equal(0, run.Exit);
        Assert.Equal(missing, run.Error == "" ? null : run.Error.Split('"')[1]);
    }

    [Fact]
    public void A_flag_that_is_cut_short_is_completed() =>
        Expect.Says("did you mean \"--output\"?", Run.Of("build", "--out", "parts").Error);
}
