using System.Diagnostics;
using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;
using PdfSharp.Pdf.IO;
using SpringCad.Drafting.Marks;

namespace SpringCad.Files.Formats;

/// <summary>
/// Writes a sheet as a vector PDF. The font is embedded, so the text can be selected and no font need be installed.
/// </summary>
internal static partial class PdfWriter
{
    private const double PointsPerMm = 72 / 25.4;

    // These are the code points from Hebrew to Arabic.
    private const int FirstRightToLeft = 0x590;
    private const int LastRightToLeft = 0x8FF;

    /// <summary>PDFsharp's font caches are shared, and not safe between threads.</summary>
    private static readonly Lock Gate = new();

    private static readonly Lazy<XGlyphTypeface> Typeface = new(() =>
    {
        using var resource = typeof(PdfWriter).Assembly.GetManifestResourceStream("sans.ttf")!;
        var bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return new XGlyphTypeface(XFontSource.GetOrCreateFrom(bytes));
    });

    public static void Write(Stream stream, Sheet sheet)
    {
        using var buffer = new MemoryStream();

        // PDFsharp writes its date in the thread's own calendar.
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            lock (Gate)
            {
                Save(sheet, buffer);
            }
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }

        stream.Write(WithFixedIdentifiers(buffer.ToArray()));
    }

    /// <summary>
    /// Lists the characters that the font lacks, and those of scripts that must run from right to left.
    /// </summary>
    public static Rune[] CannotShow(string text)
    {
        Rune[] beyondAscii = [.. InFont(text).EnumerateRunes().Where(rune => !rune.IsAscii).Distinct()];
        if (beyondAscii is [])
        {
            return [];
        }

        lock (Gate)
        {
            var font = new XFont(Typeface.Value, 1);
            return Array.FindAll(beyondAscii, rune =>
                rune.Value is >= FirstRightToLeft and <= LastRightToLeft
                || GlyphHelper.GlyphIndexFromCodePoint(rune.Value, font) == 0
            );
        }
    }

    /// <summary>
    /// Overwrites the identifiers that PDFsharp makes up, so that the same input gives the same bytes. Their lengths
    /// are kept, because a PDF finds its objects by their offsets.
    /// </summary>
    private static byte[] WithFixedIdentifiers(byte[] pdf)
    {
        var text = RandomIdentifier().Replace(Encoding.Latin1.GetString(pdf), Fixed);
        return Encoding.Latin1.GetBytes(text);

        static string Fixed(Match match) =>
            match.Groups["subset"].Success ? "SPRING" : HexDigit().Replace(match.Value, "0");
    }

    /// <summary>The font has no tab and no diameter sign.</summary>
    private static string InFont(string text) => text.Replace('\t', ' ').Replace('⌀', 'Ø');

    private static void Save(Sheet sheet, Stream stream)
    {
        using var document = new PdfDocument();
        document.Info.Title = sheet.Title;
        document.Info.Creator = "SpringCad";
        document.Info.CreationDate = DateTime.UnixEpoch;
        var page = document.AddPage();
        page.Width = XUnit.FromMillimeter(sheet.Width);
        page.Height = XUnit.FromMillimeter(sheet.Height);
        using (var graphics = XGraphics.FromPdfPage(page))
        {
            var simpleMarks = sheet.Marks.SelectMany(mark => mark is CompoundMark compound ? compound.Parts : [mark]);
            foreach (var mark in simpleMarks)
            {
                Draw(graphics, mark, sheet.Height);
            }
        }

        document.Options.NoCompression = true;
        document.Options.CompressContentStreams = false;
        using var plain = new MemoryStream();
        document.Save(plain);
        SaveCompressed(plain, stream);
    }

    /// <summary>PDFsharp's own compression leaves out zlib's checksum, which strict readers ask for.</summary>
    private static void SaveCompressed(MemoryStream plain, Stream stream)
    {
        using var document = PdfReader.Open(plain, PdfDocumentOpenMode.Modify);
        document.Info.ModificationDate = DateTime.UnixEpoch;

        // Saving writes the metadata anew.
        var catalog = document.Internals.Catalog;
        document.Internals.RemoveObject(catalog.Elements.GetDictionary("/Metadata")!);
        catalog.Elements.Remove("/Metadata");
        foreach (var part in document.Internals.GetAllObjects().OfType<PdfDictionary>())
        {
            if (part.Stream is not null)
            {
                using var packed = new MemoryStream();
                using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
                {
                    zlib.Write(part.Stream.UnfilteredValue);
                }

                part.Stream.Value = packed.ToArray();
                part.Elements.SetName("/Filter", "/FlateDecode");
            }
        }

        document.Save(stream);
    }

    private static void Draw(XGraphics graphics, Mark mark, double height)
    {
        var colour = XColor.FromArgb(unchecked((int)0xFF000000) | mark.Pen.Colour);
        var brush = new XSolidBrush(colour);
        var pen = new XPen(colour, PointsPerMm * mark.Pen.Width)
        {
            LineCap = XLineCap.Round,
            LineJoin = XLineJoin.Round,
        };
        if (mark.Pen.Dashes.Length > 0)
        {
            pen.DashPattern = [.. mark.Pen.Dashes.Select(length => length / mark.Pen.Width)];
        }

        switch (mark)
        {
            case Polyline { IsClosed: true } line:
                graphics.DrawPolygon(pen, Array.ConvertAll(line.Points, OnPage));
                break;
            case Polyline line:
                graphics.DrawLines(pen, Array.ConvertAll(line.Points, OnPage));
                break;
            case Area area:
                graphics.DrawPolygon(brush, Array.ConvertAll(area.Points, OnPage), XFillMode.Winding);
                break;
            case CircularArc arc:
                graphics.DrawArc(pen, Square(arc.Centre, arc.Radius), -arc.To, arc.To - arc.From);
                break;
            case Dot dot:
                graphics.DrawEllipse(brush, Square(dot.Centre, dot.Radius));
                break;
            case Label label:
                var state = graphics.Save();
                graphics.RotateAtTransform(-label.Degrees, OnPage(label.Start));
                var font = new XFont(Typeface.Value, PointsPerMm * label.Size);
                graphics.DrawString(InFont(label.Text), font, brush, OnPage(label.Start));
                graphics.Restore(state);
                break;
            default:
                throw new UnreachableException();
        }

        XPoint OnPage(Point point) => new(PointsPerMm * point.X, PointsPerMm * (height - point.Y));

        XRect Square(Point centre, double radius) =>
            new(OnPage(centre + new Point(-radius, radius)), OnPage(centre + new Point(radius, -radius)));
    }

    /// <summary>Matches a UUID in the metadata, the file's pair of IDs, or the tag of a font's subset.</summary>
    [GeneratedRegex(
        @"(?<=uuid:)[0-9a-f-]{36}"
            + @"|(?<=/ID ?\[)<[0-9A-F]{32}> ?<[0-9A-F]{32}>"
            + @"|(?<=/(BaseFont|FontName) ?/)(?<subset>[A-Z]{6})(?=\+)"
    )]
    private static partial Regex RandomIdentifier();

    [GeneratedRegex("[0-9A-Fa-f]")]
    private static partial Regex HexDigit();
}
