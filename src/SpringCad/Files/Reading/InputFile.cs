using System.Text;
using System.Text.RegularExpressions;
using SpringCad.Core.Text;

namespace SpringCad.Files.Reading;

/// <summary>A user's file, which is held open and can be read more than once.</summary>
internal sealed partial class InputFile : IDisposable
{
    public const int MostKeyBytes = 1 << 20;
    public const int MostTableBytes = 100 << 20;

    private const int HeadBytes = 4096;

    private readonly Stream stream;
    private readonly byte[] head;
    private readonly Encoding? statedEncoding;

    private InputFile(string path, Stream stream, Encoding? statedEncoding)
    {
        Path = path;
        this.stream = stream;
        this.statedEncoding = statedEncoding;
        head = new byte[Math.Min(HeadBytes, stream.Length)];
        Bytes().ReadExactly(head);
    }

    public string Path { get; }

    public long Length => stream.Length;

    /// <summary>
    /// An XLSX file is a zip archive. An .xls file, or a workbook with a password, is an OLE compound file.
    /// </summary>
    public bool IsWorkbook => head is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The extension decides if it can. A spreadsheet's .txt, or a pipe, is judged by how it starts.</summary>
    public bool IsTable =>
        System.IO.Path.GetExtension(Path).ToLowerInvariant() switch
        {
            ".toml" => false,
            ".json" => IsJsonArray,
            ".csv" or ".tsv" or ".tab" or ".xlsx" or ".xlsm" => true,
            _ => IsWorkbook || IsJsonArray || StartsWithRows(),
        };

    /// <summary>Under any other name than .json, a bracket may open a TOML heading or a header such as [mm].</summary>
    public bool IsJsonArray
    {
        get
        {
            var array = ArrayStart().Match(Start);
            var isJsonName = Path.EndsWith(".json", StringComparison.OrdinalIgnoreCase);
            return array.Success && (isJsonName || array.Groups["object"].Success);
        }
    }

    /// <summary>It is null if the file is in no form of Unicode, and the user stated no encoding.</summary>
    public Encoding? KnownEncoding
    {
        get
        {
            if (TextEncodings.Marked(head) is { } marked)
            {
                return marked;
            }

            return TextEncodings.IsUtf8(Bytes()) ? Encoding.UTF8 : statedEncoding;
        }
    }

    private string Start => (TextEncodings.Marked(head) ?? Encoding.Latin1).GetString(head);

    /// <param name="path">The path of a file or a pipe.</param>
    /// <param name="encoding">The encoding to use if the text is not Unicode.</param>
    public static InputFile Open(string path, Encoding? encoding = null)
    {
        try
        {
            // A spreadsheet program may have it open.
            var file = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete,
                bufferSize: 0
            );
            var hasLength = file.CanSeek && file.Length > 0;
            return new InputFile(path, hasLength ? file : Spooled(file), encoding);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new SpringInputException($"{Spelling.Printable(path)}: {WhyUnreadable(path, error)}");
        }
    }

    /// <summary>Gives a file that is held in memory. Its name stands for its path, and tells its format.</summary>
    public static InputFile OfBytes(string name, byte[] bytes) =>
        new(name, new MemoryStream(bytes, writable: false), statedEncoding: null);

    /// <summary>Rewinds the stream and returns it. The caller must not close it.</summary>
    public Stream Bytes()
    {
        stream.Position = 0;
        return stream;
    }

    public SpringInputException Fault(string reason) => new($"{Spelling.Printable(Path)}: {reason}");

    public void Dispose() => stream.Dispose();

    private static string WhyUnreadable(string path, Exception error) =>
        error switch
        {
            _ when Directory.Exists(path) => "this is a folder, not a file",
            // The shells of Windows pass a wildcard on, and Windows then calls the name invalid.
            IOException when System.IO.Path.GetFileName(path).AsSpan().ContainsAny('*', '?') =>
                "there is no such file. Wildcards are not expanded: name one file, or a table of many springs",
            FileNotFoundException or DirectoryNotFoundException or ArgumentException => "there is no such file",
            _ => $"cannot read it: {error.Message}",
        };

    /// <summary>
    /// A pipe has no length, so it is copied up to just past the limit: into memory if it is small, and otherwise into
    /// a temporary file.
    /// </summary>
    private static Stream Spooled(FileStream pipe)
    {
        using var source = pipe;
        var buffer = GC.AllocateUninitializedArray<byte>(MostKeyBytes);
        var count = source.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        if (count < buffer.Length)
        {
            return new MemoryStream(buffer, 0, count);
        }

        var spool = File.Create(System.IO.Path.GetTempFileName(), bufferSize: 0, FileOptions.DeleteOnClose);
        while (count > 0 && spool.Length <= MostTableBytes)
        {
            spool.Write(buffer, 0, count);
            count = source.Read(buffer);
        }

        return spool;
    }

    private bool StartsWithRows()
    {
        var start = Start;
        if (KeyLine().IsMatch(start))
        {
            return false;
        }

        return start.Split('\n', '\r').Any(line => !line.StartsWith('#') && line.AsSpan().ContainsAny(",;\t|"));
    }

    /// <summary>
    /// Matches the start of JSON or a TOML key, after any comments. Excel starts some tables with "sep=;", which is no
    /// key.
    /// </summary>
    [GeneratedRegex("""^(?>[\s\uFEFF]|#[^\r\n]*)*([{/\[]|(?!sep=)["']?[\w -]+["']?\s*=)""")]
    private static partial Regex KeyLine();

    /// <summary>Matches the start of a JSON array, after any comments.</summary>
    [GeneratedRegex(@"^(?>[\s\uFEFF]|//[^\r\n]*|/\*[\s\S]*?\*/)*\[\s*(?<object>\{)?")]
    private static partial Regex ArrayStart();
}
