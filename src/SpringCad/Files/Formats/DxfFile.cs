using System.Globalization;
using SpringCad.Core.Units;
using SpringCad.Drafting.Marks;

namespace SpringCad.Files.Formats;

/// <summary>A named group of entities. Its record is the handle that owns them.</summary>
internal sealed record DxfBlock(string Name, string Record)
{
    public DxfTags Entities { get; } = new();
}

/// <summary>
/// A DXF file of release 2000. It wraps some entities in every table, block and dictionary that AutoCAD and netDxf
/// require.
/// </summary>
/// <param name="units">The units of its coordinates.</param>
/// <param name="paper">One millimetre of paper, in those units.</param>
/// <param name="decimals">The decimals of the lengths in dimensions.</param>
internal sealed class DxfFile(UnitSystem units, double paper, int decimals)
{
    /// <summary>The name of the one text style, and of the one dimension style.</summary>
    public const string Style = "Standard";

    // These are fixed handles. The handles that are given out start above all the fixed ones.
    public const string ModelSpace = "1F";
    public const string PaperSpace = "1E";

    private const string DimensionBlockPrefix = "*D";

    private readonly Dictionary<string, Pen> layers = [];
    private readonly List<DxfBlock> blocks = [new("*Model_Space", ModelSpace), new("*Paper_Space", PaperSpace)];
    private int lastHandle = 0x30;

    public DxfTags Entities { get; } = new();

    /// <summary>The standard hatch has its rules an eighth of an inch apart.</summary>
    public double StandardHatchSpacing => 3.175 * Millimetre;

    private double Millimetre => Quantity.Length.In(units).FromCore(1);

    /// <summary>Paper over true size.</summary>
    private double Scale => Millimetre / paper;

    private DxfDimensionStyle DimensionStyle => new(Millimetre, Scale, decimals);

    public string NewHandle()
    {
        lastHandle++;
        return lastHandle.ToString("X", CultureInfo.InvariantCulture);
    }

    /// <summary>Starts an entity on its pen's layer, which gives it its colour, weight and line type.</summary>
    public DxfTags Entity(DxfTags into, string type, string owner, Pen pen, string? handle = null)
    {
        layers.TryAdd(pen.Layer, pen);
        into.Start(type, handle ?? NewHandle(), owner, "AcDbEntity").Layer(pen.Layer);

        // Some readers miss a layer's dashes, so the entity names the line type too.
        return pen.Dashes.Length > 0 ? into.Add(6, pen.Layer) : into;
    }

    /// <summary>Adds the anonymous block that holds a dimension's drawn parts.</summary>
    public DxfBlock NewDimensionBlock()
    {
        var name = FormattableString.Invariant($"{DimensionBlockPrefix}{blocks.Count - 1}");
        var block = new DxfBlock(name, NewHandle());
        blocks.Add(block);
        return block;
    }

    public void WriteTo(Stream stream, Box extents)
    {
        // The header is made last, because it states the next free handle.
        var tables = new DxfTables(NewHandle, paper, DimensionStyle).Section(extents, layers, blocks);
        var definitions = BlockDefinitions();
        var objects = DxfObjects.Section(groupsHandle: NewHandle(), extents);
        var header = Header(extents);
        WriteSection(stream, "HEADER", header);
        WriteSection(stream, "CLASSES", new DxfTags());
        WriteSection(stream, "TABLES", tables);
        WriteSection(stream, "BLOCKS", definitions);
        WriteSection(stream, "ENTITIES", Entities);
        WriteSection(stream, "OBJECTS", objects);
        new DxfTags().Add(0, "EOF").WriteTo(stream);
    }

    private static void WriteSection(Stream stream, string name, DxfTags tags)
    {
        new DxfTags().Add(0, "SECTION").Add(2, name).WriteTo(stream);
        tags.Add(0, "ENDSEC").WriteTo(stream);
    }

    private DxfTags Header(Box extents)
    {
        var isInch = units == UnitSystem.Inch;
        var tags = new DxfTags();
        tags.Variable("$ACADVER").Add(1, "AC1015");
        tags.Variable("$DWGCODEPAGE").Add(3, "ANSI_1252");
        tags.Variable("$EXTMIN").AddInSpace(10, extents.BottomLeft);
        tags.Variable("$EXTMAX").AddInSpace(10, extents.TopRight);
        tags.Variable("$LTSCALE").Add(40, 1.0);
        tags.Variable("$DIMSTYLE").Add(2, Style);
        DimensionStyle.AddToHeader(tags);
        tags.Variable("$PINSBASE").AddInSpace(10, default);
        tags.Variable("$PLIMMIN").Add(10, default(Point));
        tags.Variable("$PLIMMAX").Add(10, Scale * new Point(extents.Width, extents.Height));
        tags.Variable("$PSVPSCALE").Add(40, Scale);
        tags.Variable("$LWDISPLAY").Add(290, 1);
        tags.Variable("$INSUNITS").Add(70, isInch ? 1 : 4);
        tags.Variable("$MEASUREMENT").Add(70, isInch ? 0 : 1);
        tags.Variable("$HANDSEED").Add(5, NewHandle());
        return tags;
    }

    private DxfTags BlockDefinitions()
    {
        var tags = new DxfTags();
        foreach (var block in blocks)
        {
            var isAnonymous = block.Name.StartsWith(DimensionBlockPrefix, StringComparison.Ordinal);
            tags.Start("BLOCK", NewHandle(), block.Record, "AcDbEntity")
                .Layer("0")
                .Subclass("AcDbBlockBegin")
                .Add(2, block.Name)
                .Add(70, isAnonymous ? 1 : 0)
                .AddInSpace(10, default) // base point
                .Add(3, block.Name)
                .Add(1, ""); // path of an external file
            tags.Add(block.Entities);
            tags.Start("ENDBLK", NewHandle(), block.Record, "AcDbEntity").Layer("0").Subclass("AcDbBlockEnd");
        }

        return tags;
    }
}
