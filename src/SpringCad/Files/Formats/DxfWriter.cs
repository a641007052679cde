using System.Diagnostics;
using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Drafting.Marks;
using SpringCad.Geometry.Paths;
using SpringCad.Presentation.Drawings;

namespace SpringCad.Files.Formats;

/// <summary>Writes marks as DXF entities, into model space or into a block.</summary>
/// <param name="file">The file, which gives out handles and collects layers.</param>
/// <param name="into">The tags that the entities are added to.</param>
/// <param name="owner">The handle of the block record that owns them.</param>
internal sealed class DxfWriter(DxfFile file, DxfTags into, string owner)
{
    // A dimension's type is a sum of these.
    private const int RotatedLength = 0;
    private const int TwoLineAngle = 2;
    private const int ThreePointAngle = 5;
    private const int HasOwnBlock = 32;
    private const int HasPlacedText = 128;

    /// <summary>Writes a drawing. The spring is at true size, and the frame and the text are scaled to suit.</summary>
    public static void Write(Stream stream, Drawing drawing)
    {
        var paper = Quantity.Length.In(drawing.Units).FromCore(1 / drawing.Scale);
        var file = new DxfFile(drawing.Units, paper, drawing.Decimals);
        var writer = new DxfWriter(file, file.Entities, DxfFile.ModelSpace);
        foreach (var mark in drawing.Sheet.Marks)
        {
            writer.Add(mark.Placed(paper, default));
        }

        file.WriteTo(stream, new Box(0, 0, paper * drawing.Sheet.Width, paper * drawing.Sheet.Height));
    }

    /// <summary>Writes the centreline as one 3D polyline, in mm.</summary>
    public static void Write(Stream stream, List<CentrelinePoint> points)
    {
        var file = new DxfFile(UnitSystem.Metric, paper: 1, decimals: 2);
        var pen = Pen.Outline with { Layer = "CENTERLINE" };
        var polyline = file.NewHandle();
        file.Entity(file.Entities, "POLYLINE", DxfFile.ModelSpace, pen, polyline)
            .Subclass("AcDb3dPolyline")
            .Add(66, 1) // vertices follow
            .Add(10, default(Vec3))
            .Add(70, 8); // flags: a 3D polyline
        foreach (var point in points)
        {
            file.Entity(file.Entities, "VERTEX", polyline, pen)
                .Subclass("AcDbVertex")
                .Subclass("AcDb3dPolylineVertex")
                .Add(10, point.Position)
                .Add(70, 32); // flags: a vertex of a 3D polyline
        }

        file.Entity(file.Entities, "SEQEND", polyline, pen);
        var plan = Box.Around(points.Select(point => new Point(point.Position.X, point.Position.Y)));
        file.WriteTo(stream, plan.Grown(1));
    }

    /// <summary>
    /// Moves the further end of a length along its extension line, until it is level with the nearer. Some readers
    /// measure straight between the two, whatever the direction of the dimension.
    /// </summary>
    private static (Point From, Point To) LinedUp(Dimension dimension)
    {
        var across = Point.Towards(dimension.Degrees).Left;
        var (from, to) = (across.Dot(dimension.From - dimension.Through), across.Dot(dimension.To - dimension.Through));
        var nearer = Math.Abs(from) < Math.Abs(to) ? from : to;
        return (dimension.From + (nearer - from) * across, dimension.To + (nearer - to) * across);
    }

    /// <summary>LibreCAD draws only an angle between two lines, and that kind cannot reach 180°.</summary>
    private static int KindOf(Dimension dimension) =>
        dimension.DimensionLine switch
        {
            CircularArc arc => arc.To - arc.From < 179 ? TwoLineAngle : ThreePointAngle,
            _ => RotatedLength,
        };

    private void Add(Mark mark)
    {
        switch (mark)
        {
            case Polyline { Points: [var from, var to] }:
                Start("LINE", "AcDbLine", mark.Pen).AddInSpace(10, from).AddInSpace(11, to);
                break;
            case Polyline line:
                Start("LWPOLYLINE", "AcDbPolyline", line.Pen)
                    .Add(90, line.Points.Length)
                    .Add(70, line.IsClosed ? 1 : 0)
                    .AddVertices(line.Points);
                break;
            case CircularArc arc:
                AddArc(arc);
                break;
            case Dot dot:
                Start("CIRCLE", "AcDbCircle", dot.Pen).AddInSpace(10, dot.Centre).Add(40, dot.Radius);
                break;
            case Area { Points: [var a, var b, var c] }:
                // A SOLID has four corners, so a triangle repeats its last.
                Start("SOLID", "AcDbTrace", mark.Pen)
                    .AddInSpace(10, a)
                    .AddInSpace(11, b)
                    .AddInSpace(12, c)
                    .AddInSpace(13, c);
                break;
            case Hatch hatch:
                AddHatch(hatch);
                break;
            case Label label:
                var top = label.At + Lettering.CapHeight * label.Size * Point.Towards(label.Degrees).Left;
                AddText(label, top, wrapWidth: 0);
                break;
            case Paragraph paragraph:
                AddText(paragraph.WithoutWrapping(), paragraph.TopLeft, paragraph.Width);
                break;
            case Dimension dimension:
                AddDimension(dimension);
                break;
            default:
                throw new UnreachableException();
        }
    }

    private DxfTags Start(string type, string subclass, Pen pen) =>
        file.Entity(into, type, owner, pen).Subclass(subclass);

    private void AddArc(CircularArc arc)
    {
        var isCircle = arc.To - arc.From >= 360;
        Start(isCircle ? "CIRCLE" : "ARC", "AcDbCircle", arc.Pen).AddInSpace(10, arc.Centre).Add(40, arc.Radius);
        if (!isCircle)
        {
            into.Subclass("AcDbArc").Add(50, (arc.From + 720) % 360).Add(51, (arc.To + 720) % 360);
        }
    }

    private void AddHatch(Hatch hatch)
    {
        var step = hatch.Spacing * Point.Towards(135);
        Start("HATCH", "AcDbHatch", hatch.Pen)
            .AddInSpace(10, default) // elevation
            .Add(210, Vec3.UnitZ) // normal
            .Add(2, "ANSI31") // name of the pattern, which rules at 45°
            .Add(70, 0) // solid fill: no
            .Add(71, 0) // associative: no
            .Add(91, 1) // number of boundaries
            .Add(92, 3) // kind of boundary: an outer polyline
            .Add(72, 0) // bulges: none
            .Add(73, 1) // closed: yes
            .Add(93, hatch.Boundary.Length)
            .AddVertices(hatch.Boundary)
            .Add(97, 0) // number of source objects
            .Add(75, 0) // style: odd parity
            .Add(76, 1) // kind of pattern: a standard one
            .Add(52, 0.0) // angle of the pattern
            .Add(41, hatch.Spacing / file.StandardHatchSpacing)
            .Add(77, 0) // crossed: no
            .Add(78, 1) // number of families of lines
            .Add(53, 45.0) // angle of the lines
            .Add(43, 0.0) // a point on one line
            .Add(44, 0.0)
            .Add(45, step.X) // step to the next line
            .Add(46, step.Y)
            .Add(79, 0) // number of dashes
            .Add(98, 0); // number of seed points
    }

    /// <summary>Attaches text by its top, which is the one edge that readers agree on.</summary>
    private void AddText(Label label, Point top, double wrapWidth) =>
        Start("MTEXT", "AcDbMText", label.Pen)
            .AddInSpace(10, top)
            .Add(40, Lettering.CapHeight * label.Size)
            .Add(41, wrapWidth)
            .Add(71, 1 + (int)label.Anchor) // attachment: top left, centre or right
            .Add(72, 1) // direction: left to right
            .AddText(label.Text)
            .Add(7, DxfFile.Style)
            .AddInSpace(11, Point.Towards(label.Degrees));

    private void AddDimension(Dimension dimension)
    {
        Start("DIMENSION", "AcDbDimension", dimension.Pen);
        var block = file.NewDimensionBlock();
        var blockWriter = new DxfWriter(file, block.Entities, block.Record);
        foreach (var part in dimension.Parts)
        {
            blockWriter.Add(part);
        }

        var kind = KindOf(dimension);
        into.Add(2, block.Name)
            .AddInSpace(10, kind == TwoLineAngle ? dimension.To : dimension.Through)
            .AddInSpace(11, dimension.Label.Bounds.Centre)
            .Add(70, kind + HasOwnBlock + HasPlacedText)
            .Add(71, 5) // attachment: the middle of the text
            .AddText(dimension.Template)
            .Add(3, DxfFile.Style);
        if (kind == TwoLineAngle)
        {
            into.Subclass("AcDb2LineAngularDimension")
                .AddInSpace(13, dimension.Vertex!.Value)
                .AddInSpace(14, dimension.From)
                .AddInSpace(15, dimension.Vertex.Value)
                .AddInSpace(16, dimension.Through);
        }
        else if (dimension.Vertex is { } vertex)
        {
            into.Subclass("AcDb3PointAngularDimension")
                .AddInSpace(13, dimension.From)
                .AddInSpace(14, dimension.To)
                .AddInSpace(15, vertex);
        }
        else
        {
            var (from, to) = LinedUp(dimension);
            into.Subclass("AcDbAlignedDimension")
                .AddInSpace(13, from)
                .AddInSpace(14, to)
                .Add(50, dimension.Degrees)
                .Subclass("AcDbRotatedDimension");
        }

        if (dimension.Factor != 1)
        {
            AddLengthFactor(dimension.Factor);
        }
    }

    /// <summary>Overrides DIMLFAC for one dimension, so that CAD works out its true length across a break.</summary>
    private void AddLengthFactor(double factor) =>
        into.Add(1001, "ACAD").Add(1000, "DSTYLE").Add(1002, "{").Add(1070, 144).Add(1040, factor).Add(1002, "}");
}
