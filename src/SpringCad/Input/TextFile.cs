using System.Text;
using System.Text.Unicode;

namespace SpringCad.Input;

/// <summary>A user's text file, whatever encoding and line ends their editor gave it.</summary>
/// <param name="Text">With a line feed at the end of each line.</param>
internal sealed record TextFile(string Text)
{
    private const int MostBytes = 1 << 20;

    /// <summary>What was assumed in reading it.</summary>
    public IReadOnlyList<string> Notes { get; private init; } = [];

    private Encoding Encoding { get; init; } = Encoding.UTF8;

    private string ByteOrderMark { get; init; } = "";

    private string LineEnd { get; init; } = "\n";

    public static TextFile Read(string path)
    {
        var bytes = ReadBytes(path);
        var unicode = UnicodeOf(bytes);
        var raw = (unicode ?? CodePagesEncodingProvider.Instance.GetEncoding(1252)!).GetString(bytes);
        if (raw.Contains('\0', StringComparison.Ordinal))
        {
            throw new SpringInputException($"{path}: this is not a text file; expected TOML or JSON");
        }

        var text = raw.TrimStart('\uFEFF').TrimEnd('\u001A').Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        return new TextFile(text.EndsWith('\n') ? text : text + "\n")
        {
            Encoding = unicode ?? Encoding.UTF8,
            ByteOrderMark = raw.StartsWith('\uFEFF') ? "\uFEFF" : "",
            LineEnd = raw.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n",
            Notes = unicode is not null ? []
                : [$"{Path.GetFileName(path)} is not UTF-8, and was read as Windows-1252. If its accents look wrong, save it as UTF-8."],
        };
    }

    /// <summary>As it was saved, but that a code page becomes UTF-8, which holds any name.</summary>
    public byte[] Bytes() => Encoding.GetBytes(ByteOrderMark + Text.Replace("\n", LineEnd, StringComparison.Ordinal));

    private static byte[] ReadBytes(string path)
    {
        try
        {
            // Read up to the limit rather than asking for the size, which a pipe does not have.
            using var file = File.OpenRead(path);
            var buffer = GC.AllocateUninitializedArray<byte>(MostBytes + 1);
            var length = file.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
            return length <= MostBytes ? buffer[..length] : throw new SpringInputException($"{path}: the file is over the limit of 1 MB");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var reason = Directory.Exists(path) ? "this is a folder, not a file"
                : error is FileNotFoundException or DirectoryNotFoundException or ArgumentException ? "there is no such file"
                : $"cannot read it: {error.Message}";
            throw new SpringInputException($"{Spelling.Printable(path)}: {reason}");
        }
    }

    /// <summary>A file starts with a byte-order mark or an ASCII character, so its first zero bytes show the width and the order.</summary>
    private static Encoding? UnicodeOf(byte[] bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : null,
    };
}
