using System.Globalization;
using SpringCad.Tests.Support;

namespace SpringCad.Tests.Export;

/// <summary>What AutoCAD and netDxf need, and lenient readers do not miss.</summary>
public class DxfStructureTests
{
    private const string Awkward = " name=Öl{1}\\ notes=a\nb;50%%^";

    private static readonly List<DxfObject>[] Files =
    [
        .. new[] { Make.Reference + Awkward, Make.Extension + " hook_angle=90", Make.Torsion }.Select(keys =>
            DxfObject.Read(Make.Spring(keys).Bytes(ExportFormat.Dxf))
        ),
        DxfObject.Read(Make.Spring(Make.Reference).Bytes(ExportFormat.CenterlineDxf)),
    ];

    [Fact]
    public void The_sections_come_in_order() => Assert.All(Files, file =>
        {
            Assert.Equal(
                ["HEADER", "CLASSES", "TABLES", "BLOCKS", "ENTITIES", "OBJECTS"],
                file.Where(o => o.Type == "SECTION").Select(o => o[2])
            );
            Assert.Equal("EOF", file[^1].Type);
        });

    [Theory]
    [InlineData("metric", "4", "1")]
    [InlineData("inch", "1", "0")]
    public void The_header_states_the_version_units_and_code_page(string units, string insertion, string measurement)
    {
        var file = DxfObject.Read(
            Make.Spring($"wire_diameter=2mm mean_diameter=16mm active_coils=8 free_length=45mm units={units}")
                .Bytes(ExportFormat.Dxf)
        );

        Assert.Equal(
            ["AC1015", "ANSI_1252", insertion, measurement],
            [
                Variable(file, "$ACADVER"),
                Variable(file, "$DWGCODEPAGE"),
                Variable(file, "$INSUNITS"),
                Variable(file, "$MEASUREMENT"),
            ]
        );
    }

    [Fact]
    public void Handles_are_unique_and_under_the_seed() => Assert.All(Files, file =>
        {
            int[] handles =
            [
                .. Handled(file)
                    .Select(o => int.Parse(HandleOf(o), NumberStyles.HexNumber, CultureInfo.InvariantCulture)),
            ];

            Assert.Distinct(handles);
            Assert.True(
                handles.Max()
                    < int.Parse(Variable(file, "$HANDSEED"), NumberStyles.HexNumber, CultureInfo.InvariantCulture)
            );
        });

    [Fact]
    public void Everything_has_an_owner_and_markers_and_no_pointer_dangles() => Assert.All(Files, file =>
        {
            var handles = Handled(file).Select(HandleOf).Append("0").ToHashSet();

            Expect.Each(Handled(file), o =>
                Assert.True(o[330] != "0" || o.Type is "TABLE" || o == file.First(first => first.Type == "DICTIONARY"))
            );
            Expect.Each(Handled(file).SelectMany(o => o.Tags).Where(tag => tag.Code is 330 or 340 or 350 or 390), tag =>
                Assert.Contains(tag.Value, handles)
            );
            Expect.Each(Handled(file).Where(o => o.Type != "ACDBPLACEHOLDER"), o => Assert.NotEmpty(o.All(100)));
        });

    [Fact]
    public void The_tables_hold_what_is_used() => Assert.All(Files, file =>
        {
            Assert.Equal(
                ["VPORT", "LTYPE", "LAYER", "STYLE", "VIEW", "UCS", "APPID", "DIMSTYLE", "BLOCK_RECORD"],
                file.Where(o => o.Type == "TABLE").Select(o => o[2])
            );
            Assert.Superset(Used(6).Concat(["ByBlock", "ByLayer", "Continuous"]).ToHashSet(), Names("LTYPE"));
            Assert.Superset(Used(8).Append("0").ToHashSet(), Names("LAYER"));
            Assert.Superset(Used(7).ToHashSet(), Names("STYLE"));
            Assert.Equal(["ACAD"], Names("APPID"));
            Assert.Equal(Names("BLOCK"), Names("BLOCK_RECORD"));
            Assert.Superset(new HashSet<string>(["*Model_Space", "*Paper_Space"]), Names("BLOCK"));
            Expect.Each(file.Where(o => o.Type == "LAYER"), layer => Assert.Single(layer.All(390)));
            Assert.Contains("ACAD_GROUP", file.First(o => o.Type == "DICTIONARY").All(3));

            HashSet<string> Names(string type) => [.. file.Where(o => o.Type == type).Select(o => o[2])];

            IEnumerable<string> Used(int code) => file.Where(o => o.Section != "OBJECTS").SelectMany(o => o.All(code));
        });

    [Fact]
    public void Each_dimension_has_its_own_block_which_agrees_with_it() => Assert.All(Files[..3], AssertDimensions);

    [Fact]
    public void The_file_is_ascii_with_points_in_its_numbers_and_no_overlong_value()
    {
        var file = DxfObject.Read(
            Make.Spring($"{Make.Reference} notes={new string('é', 300)}").Bytes(ExportFormat.Dxf)
        );
        var tags = file.Concat(Files[0]).SelectMany(o => o.Tags).ToList();

        Assert.DoesNotContain(tags, tag => tag.Value.Length > 255 || tag.Value.Any(c => c is < ' ' or > '~'));
        Expect.Each(tags.Where(tag => tag.Code is >= 10 and < 60), tag =>
            Assert.Matches(@"^-?\d+(\.\d+)?(E-\d+)?$", tag.Value)
        );
        Assert.Contains((1, @"\U+00D6l\{1\}\\"), tags);
        Assert.Contains((1, @"a\Pb;50%{}%^ "), tags);
    }

    private static void AssertDimensions(List<DxfObject> file)
    {
        DxfObject[] dimensions = [.. file.Where(o => o.Type == "DIMENSION")];
        Assert.Distinct(dimensions.Select(dimension => dimension[2]));
        Expect.Each(dimensions, dimension => AssertAgreesWithItsBlock(file, dimension));
    }

    private static void AssertAgreesWithItsBlock(List<DxfObject> file, DxfObject dimension)
    {
        // In group 70, the low three bits give the kind, and 32 says that no other dimension uses the block.
        var flags = int.Parse(dimension[70], CultureInfo.InvariantCulture);
        var isLinear = (flags & 7) == 0;
        var angular = (flags & 7) == 2 ? "AcDb2LineAngularDimension" : "AcDb3PointAngularDimension";
        var subclasses = isLinear ? "AcDbAlignedDimension AcDbRotatedDimension" : angular;
        var block = file.Single(o => o.Type == "BLOCK_RECORD" && o[2] == dimension[2]);
        var parts = file.FindAll(o => o.Section == "BLOCKS" && o.All(330).Contains(HandleOf(block)));

        Assert.Equal(32, flags & 32);
        Assert.Equal(subclasses, string.Join(' ', dimension.All(100)[2..]));
        Assert.Equal(2, parts.Count(part => part.Type == "SOLID"));
        if (isLinear)
        {
            var figure = Math.Round(MeasuredLength(dimension) + 1e-6, 2).ToString(CultureInfo.InvariantCulture);
            var text = dimension[1].Replace("<>", figure, StringComparison.Ordinal);
            Assert.Equal(text, parts.Single(part => part.Type == "MTEXT")[1]);
        }
    }

    /// <summary>The distance between a dimension's two points, along its direction.</summary>
    private static double MeasuredLength(DxfObject dimension)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(Number(dimension, 50)));
        var x = Number(dimension, 14) - Number(dimension, 13);
        var y = Number(dimension, 24) - Number(dimension, 23);
        return Math.Abs(x * cos + y * sin);
    }

    private static double Number(DxfObject o, int code) => double.Parse(o[code], CultureInfo.InvariantCulture);

    private static string Variable(List<DxfObject> file, string name) =>
        file[0].Tags[file[0].Tags.IndexOf((9, name)) + 1].Value;

    private static IEnumerable<DxfObject> Handled(List<DxfObject> file) =>
        file.Where(o => o.Type is not ("SECTION" or "ENDSEC" or "ENDTAB" or "EOF"));

    private static string HandleOf(DxfObject o) => o[o.Type == "DIMSTYLE" ? 105 : 5];
}
