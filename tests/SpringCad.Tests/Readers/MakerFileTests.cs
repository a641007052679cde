using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using SpringCad.Tests.Support;

namespace SpringCad.Tests.Readers;

public sealed class MakerFileTests : IDisposable
{
    private const string Text = "Öl 'a' \"b\" {c} \\P \\U+0041 50%%d ^J; <d>&amp; Пружина 弹簧 🔩\nsecond ±5° line";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [ReadersTheory]
    [InlineData(Make.Reference, "45 2 14 18")]
    [InlineData(Make.Extension + " hook_angle=90 ends=hook hook_gap=4", "14 24.375 52.375 4 90 1.5 10.5 13.5")]
    [InlineData(Make.Torsion + " leg2_length=15 hand=left", "7.5 15 25 90 1.2 8.8 11.2")]
    [InlineData("wire_diameter=1 mean_diameter=8 active_coils=40 free_length=120", "120 1 9")]
    [InlineData("units=inch wire_diameter=0.08 outer_diameter=0.75 active_coils=6 free_length=2", "2 0.08 0.59 0.75")]
    public void Ezdxf_measures_the_spring_s_real_sizes_and_a_slicer_reads_its_3mf(string keys, string sizes)
    {
        var spring = Make.Spring(keys);
        string[] files = [Saved(spring, "a.dxf"), Saved(spring, "a.3mf"), Saved(spring, "a.centerline.dxf")];

        var facts = Measure.Faultless(deep: false, files);

        var measured = facts[0]["dimensions"]!.AsArray().Select(size => Math.Round((double)size!, 5));
        Assert.Equal(sizes.Split(' ').Select(Make.Number), measured);
        Assert.Equal(
            ["0.000000", "0.000000", "0.000000", "1"],
            [Fact("min_x"), Fact("min_y"), Fact("min_z"), Fact("number_of_parts")]
        );
        Expect.Near(new MeshFacts(spring.ToMesh()).Volume, Make.Number(Fact("volume")), 1e-4, "volume");

        string Fact(string name) => (string)facts[1][name]!;
    }

    /// <summary>Each is measured straight between its two points, and times its own length factor.</summary>
    [ReadersTheory]
    [InlineData("wire_diameter=1 mean_diameter=8 active_coils=250 free_length=750", "750 1 7 9")]
    [InlineData(Make.Extension + " hook_angle=0", "14 24 52 1.5 10.5 13.5")]
    public void Lengths_measure_true_across_a_break_and_between_their_points(string keys, string sizes)
    {
        const string Script = """
            import ezdxf, sys
            for d in ezdxf.readfile(sys.argv[1]).modelspace().query("DIMENSION"):
                print(round(d.dxf.defpoint2.distance(d.dxf.defpoint3) * d.override().get("dimlfac"), 4))
            """;

        var measured = Measure.Output("/usr/bin/python3", "-c", Script, Saved(Make.Spring(keys), "a.dxf"));

        Assert.Equal(sizes.Split(' ').Select(Make.Number), measured.Trim().Split('\n').Select(Make.Number));
    }

    [ReadersTheory]
    [InlineData("printed-spring", 40)]
    [InlineData("printed-square-spring", 44)]
    public void PrusaSlicer_slices_the_printed_samples(string sample, double height)
    {
        var model = Saved(Spring.Load(Repository.PathOf($"samples/{sample}.toml")), "printed.3mf");

        Measure.Output(
            "prusa-slicer",
            "--export-gcode",
            "--support-material",
            "--output",
            scratch.PathOf("printed.gcode"),
            model
        );

        var heights = File.ReadLines(scratch.PathOf("printed.gcode"))
            .Where(line => line.StartsWith(";Z:", StringComparison.Ordinal));
        Expect.Within(height, Make.Number(heights.Last()[3..]), 0.3, "the last layer");
    }

    [ReadersTheory]
    [InlineData(Make.Reference, 0.045)]
    [InlineData(Make.Extension, 0.0535)]
    [InlineData(Make.Torsion + " legs=axial material=pla", 0.0343)]
    public void Khronos_s_validator_passes_the_glb_which_stands_up_in_metres(string keys, double top)
    {
        var file = Saved(Make.Spring(keys), "a.glb");
        const string Script =
            "require('gltf-validator').validateBytes(new Uint8Array(fs.readFileSync(process.argv[1]))).then(r => "
            + "console.log(JSON.stringify(r.issues)))";

        var issues = JsonNode.Parse(Measure.Output("node", "-e", Script, file))!;

        Assert.Equal((0, 0), ((int)issues["numErrors"]!, (int)issues["numWarnings"]!));
        var bytes = File.ReadAllBytes(file);
        var json = JsonNode.Parse(bytes.AsSpan(20, BitConverter.ToInt32(bytes, 12)))!;
        var highestY = (double)json["accessors"]![0]!["max"]![1]!;
        Expect.Near(top, highestY, 0.005, "top");
    }

    [ReadersFact]
    public void The_pdf_has_selectable_text_in_its_own_font_and_no_picture()
    {
        var file = Saved(Make.Spring(Make.Torsion + " name=Пружина-Öl"), "a.pdf");

        Expect.Says("Пружина-Öl|Ø11.2 ±0.24|Music wire", Measure.Output("pdftotext", "-enc", "UTF-8", file, "-"));
        Assert.Matches(@"^[^\n]*\n[^\n]*\n(\S+Liberation.* yes yes .*\n)+$", Measure.Output("pdffonts", file));
        Assert.Equal(2, Measure.Output("pdfimages", "-list", file).Count(c => c == '\n'));
    }

    [ReadersFact]
    public void A_user_s_text_comes_back_from_dxf_and_step()
    {
        var spring = Named();
        var facts = Measure.Faultless(
            deep: false,
            Saved(spring, "a.dxf"),
            Saved(spring, "a.step"),
            Saved(spring, "a.3mf")
        );

        // ezdxf leaves code points for its caller. An escaped backslash is set aside first, as a CAD program would.
        var raw = DxfObject
            .Read(File.ReadAllBytes(scratch.PathOf("a.dxf")))
            .Where(o => o.Type == "MTEXT")
            .Select(o => string.Concat([.. o.All(3), o[1]]));
        Assert.Equal(2, raw.Count(text => DecodeMText(text) == Text));
        Assert.Equal(2, facts[0]["text"]!.AsArray().Count(text => CodePoints((string)text!) == CodePoints(Text)));

        var product = Regex.Match(
            File.ReadAllText(scratch.PathOf("a.step")),
            @"PRODUCT\('((?:[^']|'')*)','(?:[^']|'')*','((?:[^']|'')*)'"
        );
        Assert.Equal([Text, Text], [DecodeStep(product.Groups[1].Value), DecodeStep(product.Groups[2].Value)]);
    }

    [Fact]
    public void A_user_s_text_comes_back_from_3mf_and_svg()
    {
        using var package = new ZipArchive(new MemoryStream(Named().Bytes(ExportFormat.ThreeMf)));
        var metadata = XElement
            .Load(package.GetEntry("3D/3dmodel.model")!.Open())
            .Elements()
            .Where(element => element.Name.LocalName == "metadata")
            .ToDictionary(element => (string)element.Attribute("name")!, element => element.Value);
        var svg = XElement.Load(new MemoryStream(Named().Bytes(ExportFormat.Svg)));

        Assert.Equal(
            [Text, Text, "2"],
            [metadata["Title"], metadata["Description"], metadata["springcad:wire_diameter"]]
        );
        Assert.Equal(
            3,
            svg.Descendants().Count(element => element.Name.LocalName is "title" or "desc" && element.Value == Text)
        );
    }

    private static Spring Named() =>
        Spring.Create(
            new CompressionSpec
            {
                Name = Text,
                Notes = Text,
                WireDiameter = 2,
                MeanDiameter = 16,
                ActiveCoils = 2,
                FreeLength = 15,
            }
        );

    private static string CodePoints(string text) =>
        Regex.Replace(text, @"\\U\+(....)", match => ((char)Convert.ToInt32(match.Groups[1].Value, 16)).ToString());

    private static string DecodeMText(string text) =>
        Regex.Replace(text, @"\\U\+....|\\.|\^ |%%.|[{}]", match => match.Value switch
            {
                @"\P" => "\n",
                "%%d" => "°",
                "%%p" => "±",
                "^ " => "^",
                "{" or "}" => "",
                ['\\', var literal] => literal.ToString(),
                var other => CodePoints(other),
            });

    private static string DecodeStep(string text) =>
        Regex.Replace(text, @"''|\\\\|\\X[24]\\(\w+)\\X0\\", match =>
            match.Groups[1].Success
                ? char.ConvertFromUtf32(Convert.ToInt32(match.Groups[1].Value, 16))
                : match.Value[..1]
        );

    private string Saved(Spring spring, string name)
    {
        spring.Save(scratch.PathOf(name));
        return scratch.PathOf(name);
    }
}
