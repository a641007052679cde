using SpringCad.Core.Maths;
using SpringCad.Drafting.Marks;

namespace SpringCad.Files.Formats;

/// <summary>Makes the TABLES section of a DXF file. Readers require every table, even those that are empty.</summary>
/// <param name="newHandle">Gives the file's next free handle.</param>
/// <param name="paper">One millimetre of paper, in the units of the file.</param>
/// <param name="style">The style of its dimensions.</param>
internal sealed class DxfTables(Func<string> newHandle, double paper, DxfDimensionStyle style)
{
    // These are fixed handles.
    private const string BlockTable = "1";
    private const string TextStyle = "11";

    private readonly DxfTags tags = new();

    public DxfTags Section(Box extents, Dictionary<string, Pen> layers, List<DxfBlock> blocks)
    {
        AddViewport(extents);
        AddLineTypes(layers);
        AddLayers(layers);
        AddTextStyle();
        AddEmptyTable("VIEW");
        AddEmptyTable("UCS");
        AddApplication();
        AddDimensionStyle();
        AddBlockRecords(blocks);
        return tags;
    }

    /// <summary>Gives the nearest of AutoCAD's first colours to that of a pen.</summary>
    private static int ColourIndex(Pen pen)
    {
        const int Red = 1;
        const int Blue = 5;
        const int BlackOrWhite = 7;
        const int LightGrey = 9;
        var red = pen.Colour >> 16;
        var blue = pen.Colour & 0xFF;
        return (red - blue) switch
        {
            > 60 => Red,
            < -60 => Blue,
            _ when red > 0xA0 => LightGrey,
            _ => BlackOrWhite,
        };
    }

    private void AddViewport(Box extents)
    {
        var table = StartTable("VPORT", count: 1);
        StartRecord(table, "AcDbViewportTableRecord", "*Active")
            .Add(10, new Point(0, 0)) // corners on the screen
            .Add(11, new Point(1, 1))
            .Add(12, extents.Centre) // centre of the view
            .Add(16, Vec3.UnitZ) // direction of the view
            .Add(17, default(Vec3)) // target
            .Add(40, 1.05 * extents.Height) // height
            .Add(41, extents.Width / extents.Height); // aspect ratio
        EndTable();
    }

    /// <summary>Adds the standard line types, and one for each dashed layer, which has that layer's name.</summary>
    private void AddLineTypes(Dictionary<string, Pen> layers)
    {
        var dashed = layers.Keys.Where(name => layers[name].Dashes.Length > 0);
        string[] names = ["ByBlock", "ByLayer", "Continuous", .. dashed];
        var table = StartTable("LTYPE", names.Length);
        foreach (var name in names)
        {
            var dashes = layers.GetValueOrDefault(name)?.Dashes ?? [];
            StartRecord(table, "AcDbLinetypeTableRecord", name)
                .Add(3, "") // description
                .Add(72, (int)'A') // alignment
                .Add(73, dashes.Length)
                .Add(40, paper * dashes.Sum()); // length of the pattern
            foreach (var (i, length) in dashes.Index())
            {
                // A gap has a negative length.
                tags.Add(49, (i % 2 == 0 ? paper : -paper) * length).Add(74, 0);
            }
        }

        EndTable();
    }

    private void AddLayers(Dictionary<string, Pen> layers)
    {
        string[] names = ["0", .. layers.Keys];
        var table = StartTable("LAYER", names.Length);
        foreach (var name in names)
        {
            var pen = layers.GetValueOrDefault(name, Pen.Thin);
            StartRecord(table, "AcDbLayerTableRecord", name)
                .Add(62, ColourIndex(pen))
                .Add(6, pen.Dashes.Length > 0 ? name : "Continuous") // line type
                .Add(370, (int)Math.Round(100 * pen.Width)) // line weight, in hundredths of a mm
                .Add(390, DxfObjects.PlotStyle);
        }

        EndTable();
    }

    private void AddTextStyle()
    {
        var table = StartTable("STYLE", count: 1);
        StartRecord(table, "AcDbTextStyleTableRecord", DxfFile.Style, TextStyle)
            .Add(40, 0.0) // fixed height: none
            .Add(41, 1.0) // width factor
            .Add(50, 0.0) // slant
            .Add(71, 0) // mirroring: none
            .Add(42, paper * 2.5) // last height used
            .Add(3, "arial.ttf")
            .Add(4, ""); // font for Asian scripts
        EndTable();
    }

    private void AddEmptyTable(string type)
    {
        StartTable(type, count: 0);
        EndTable();
    }

    private void AddApplication()
    {
        var table = StartTable("APPID", count: 1);
        StartRecord(table, "AcDbRegAppTableRecord", "ACAD");
        EndTable();
    }

    private void AddDimensionStyle()
    {
        var table = StartTable("DIMSTYLE", count: 1);
        tags.Subclass("AcDbDimStyleTable");
        StartRecord(table, "AcDbDimStyleTableRecord", DxfFile.Style);
        style.AddToRecord(tags);
        tags.Add(340, TextStyle); // DIMTXSTY
        EndTable();
    }

    private void AddBlockRecords(List<DxfBlock> blocks)
    {
        var table = StartTable("BLOCK_RECORD", blocks.Count, BlockTable);
        foreach (var block in blocks)
        {
            var layout = block.Record switch
            {
                DxfFile.ModelSpace => DxfObjects.ModelLayout,
                DxfFile.PaperSpace => DxfObjects.PaperLayout,
                _ => "0",
            };

            // Unlike the other records, a block's has no flags.
            tags.Start(table.Type, block.Record, table.Handle, "AcDbSymbolTableRecord", "AcDbBlockTableRecord")
                .Add(2, block.Name)
                .Add(340, layout);
        }

        EndTable();
    }

    private Table StartTable(string type, int count, string? handle = null)
    {
        var table = new Table(type, handle ?? newHandle());
        tags.Add(0, "TABLE").Add(2, type).Add(5, table.Handle).Add(330, "0").Subclass("AcDbSymbolTable").Add(70, count);
        return table;
    }

    private DxfTags StartRecord(Table table, string subclass, string name, string? handle = null) =>
        tags.Start(table.Type, handle ?? newHandle(), table.Handle, "AcDbSymbolTableRecord", subclass)
            .Add(2, name)
            .Add(70, 0); // flags

    private void EndTable() => tags.Add(0, "ENDTAB");

    private readonly record struct Table(string Type, string Handle);
}
