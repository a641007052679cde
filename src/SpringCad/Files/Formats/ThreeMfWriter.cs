using System.Globalization;
using System.IO.Compression;
using System.Numerics;
using System.Text;
using System.Text.Unicode;
using SpringCad.Checks;
using SpringCad.Geometry.Meshes;

namespace SpringCad.Files.Formats;

/// <summary>
/// Writes meshes as the objects of a 3MF package. It is in millimetres, which is all that slicers read. The objects are
/// moved together into the positive octant, so that they stand on the bed.
/// </summary>
internal static class ThreeMfWriter
{
    private const string ModelRelationship = "http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel";
    private const string CoreNamespace = "http://schemas.microsoft.com/3dmanufacturing/core/2015/02";
    private const int LongestLine = 160;

    private const string ContentTypes = """
        <?xml version="1.0" encoding="UTF-8"?>
        <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
        <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
        <Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
        </Types>
        """;

    private const string Relationships = $"""
        <?xml version="1.0" encoding="UTF-8"?>
        <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
        <Relationship Target="/3D/3dmodel.model" Id="rel0" Type="{ModelRelationship}"/>
        </Relationships>
        """;

    public static void Write(Stream stream, MeshBody[] bodies, Verification analysis)
    {
        using var package = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        Part("[Content_Types].xml", part => part.Write(Encoding.UTF8.GetBytes(ContentTypes)));
        Part("_rels/.rels", part => part.Write(Encoding.UTF8.GetBytes(Relationships)));
        Part("3D/3dmodel.model", part =>
        {
            Write(part, Opening(analysis));
            var low = LowestCorner(bodies);
            foreach (var (index, body) in bodies.Index())
            {
                Write(part, $"<object id=\"{index + 1}\" type=\"model\" name=\"{body.Name}\"><mesh>\n");
                WriteVertices(part, body.Mesh, low);
                WriteTriangles(part, body.Mesh);
                part.Write("</mesh></object>"u8);
            }

            var items = bodies.Select((_, index) => Markup.Of($"<item objectid=\"{index + 1}\"/>"));
            Write(part, $"</resources>\n<build>{items}</build></model>\n");
        });

        void Part(string name, Action<Stream> write)
        {
            // The date is the earliest that a zip can hold, so that the same input gives the same bytes.
            var entry = package.CreateEntry(name, CompressionLevel.Fastest);
            entry.LastWriteTime = new DateTime(1980, 1, 1, 0, 0, 0, DateTimeKind.Unspecified);
            using var part = new BufferedStream(entry.Open(), 65_536);
            write(part);
        }
    }

    private static void Write(Stream part, Markup markup) => part.Write(Encoding.UTF8.GetBytes(markup.ToString()));

    private static Markup Opening(Verification analysis)
    {
        (string Name, string? Text)[] metadata =
        [
            ("Title", analysis.Name),
            ("Application", "SpringCad"),
            ("Description", analysis.Remarks ?? analysis.Description),
            .. analysis.Parameters.Select(parameter => ("springcad:" + parameter.Name, (string?)parameter.Text)),
        ];
        var elements = metadata.Select(item => Markup.Of($"<metadata name=\"{item.Name}\">{item.Text}</metadata>\n"));
        return $"""
            <?xml version="1.0" encoding="UTF-8"?>
            <model unit="millimeter" xml:lang="en" xmlns="{CoreNamespace}" xmlns:springcad="urn:springcad">
            {elements}<resources>
            """;
    }

    private static Vector3 LowestCorner(MeshBody[] bodies) =>
        bodies.SelectMany(body => body.Mesh.Vertices).Aggregate(Vector3.PositiveInfinity, Vector3.Min);

    private static void WriteVertices(Stream part, TriangleMesh mesh, Vector3 low)
    {
        // The mesh is shifted in double precision, so that no two vertices come together.
        Span<byte> line = stackalloc byte[LongestLine];
        part.Write("<vertices>\n"u8);
        foreach (var vertex in mesh.Vertices)
        {
            var x = (double)vertex.X - low.X;
            var y = (double)vertex.Y - low.Y;
            var z = (double)vertex.Z - low.Z;
            Utf8.TryWrite(
                line,
                CultureInfo.InvariantCulture,
                $"<vertex x=\"{(decimal)x:F7}\" y=\"{(decimal)y:F7}\" z=\"{(decimal)z:F7}\"/>\n",
                out var length
            );
            part.Write(line[..length]);
        }

        part.Write("</vertices>\n"u8);
    }

    private static void WriteTriangles(Stream part, TriangleMesh mesh)
    {
        Span<byte> line = stackalloc byte[LongestLine];
        part.Write("<triangles>\n"u8);
        for (var corners = mesh.Indices.AsSpan(); !corners.IsEmpty; corners = corners[3..])
        {
            Utf8.TryWrite(
                line,
                CultureInfo.InvariantCulture,
                $"<triangle v1=\"{corners[0]}\" v2=\"{corners[1]}\" v3=\"{corners[2]}\"/>\n",
                out var length
            );
            part.Write(line[..length]);
        }

        part.Write("</triangles>\n"u8);
    }
}
