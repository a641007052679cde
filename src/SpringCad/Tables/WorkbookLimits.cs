using System.IO.Compression;
using SpringCad.Input;

namespace SpringCad.Tables;

/// <summary>Refuses a workbook that would take an XML parser much time or memory, from one quick look at its bytes.</summary>
internal sealed class WorkbookLimits(InputFile file)
{
    private const int DeepestNesting = 64, LongestTagOrText = 1 << 20, MostParts = 10_000;

    /// <summary>Its shared texts and its styles are held in memory, at several times their size.</summary>
    private const int MostHeldBytes = 24 << 20;

    private readonly byte[] buffer = new byte[2 * LongestTagOrText];
    private int depth, rows;
    private bool rowHasValue;

    public void Enforce()
    {
        // The sizes are as the file declares them, and .NET unpacks no more than that.
        using var zip = new ZipArchive(file.Bytes(), ZipArchiveMode.Read, leaveOpen: true);
        if (zip.Entries.Count > MostParts || zip.Entries.Sum(part => (double)(ulong)part.Length) > InputFile.MostTableBytes)
        {
            throw file.Fault("unpacked, the workbook is over the limit of 100 MB");
        }

        foreach (var part in zip.Entries.Where(
            part => Path.GetExtension(part.Name).ToLowerInvariant() is not (".png" or ".jpg" or ".jpeg" or ".emf" or ".gif")))
        {
            if (part.Length > MostHeldBytes && !part.FullName.Contains("worksheets/", StringComparison.OrdinalIgnoreCase))
            {
                throw file.Fault($"unpacked, its {Spelling.Clip(part.Name)} is over the limit of 24 MB; save the table as .csv");
            }

            using var xml = part.Open();
            Scan(xml);
        }
    }

    private void Scan(Stream xml)
    {
        (depth, rows) = (0, 0);
        var filled = xml.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        var isXml = buffer.AsSpan(0, filled).TrimStart("\uFEFF \r\n\t"u8).StartsWith((byte)'<');
        while (isXml && filled > 0)
        {
            var rest = buffer.AsSpan(0, filled);
            for (int end; (end = rest.IndexOf((byte)'>')) >= 0; rest = rest[(end + 1)..])
            {
                Count(rest[(rest[..end].LastIndexOf((byte)'<') is >= 0 and var start ? start : end)..end]);
            }

            if (rest.Length > LongestTagOrText)
            {
                throw file.Fault("the workbook holds a text of over 1 MB, which no cell can");
            }

            rest.CopyTo(buffer);
            var count = xml.ReadAtLeast(buffer.AsSpan(rest.Length), buffer.Length - rest.Length, throwOnEndOfStream: false);
            filled = count == 0 ? 0 : rest.Length + count;
        }
    }

    /// <param name="tag">From its opening bracket, and without its closing one.</param>
    private void Count(ReadOnlySpan<byte> tag)
    {
        if (tag is [_, (byte)'/', .. var closed])
        {
            var name = closed[(closed.IndexOf((byte)':') + 1)..];
            var endsRow = name.SequenceEqual("row"u8);
            (depth, rows) = (depth - 1, rows + (endsRow && rowHasValue ? 1 : 0));
            rowHasValue = !endsRow && (rowHasValue || name is [(byte)'v'] or [(byte)'t']);
        }
        else if (tag is [_, not ((byte)'?' or (byte)'!'), ..] and not [.., (byte)'/'])
        {
            depth++;
        }

        if (depth > DeepestNesting || rows > Grid.MostRows + Grid.HeadRows)
        {
            throw file.Fault(depth > DeepestNesting ? "the workbook is nested far deeper than any spreadsheet writes" : Grid.TooManyRows);
        }
    }
}
