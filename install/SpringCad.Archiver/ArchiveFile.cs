using System.Formats.Tar;
using System.IO.Compression;

namespace SpringCad.Archiver;

/// <summary>Writes a zip or a gzipped tar, whole or not at all.</summary>
internal static class ArchiveFile
{
    private const UnixFileMode Readable =
        UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupRead | UnixFileMode.OtherRead;

    private const UnixFileMode Executable =
        Readable | UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    public static void Write(string path, IEnumerable<Member> members)
    {
        Action<Stream, IEnumerable<Member>> write = Path.GetExtension(path) == ".zip" ? WriteZip : WriteTar;
        var temporary = path + ".tmp";
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        try
        {
            using (var file = File.Create(temporary))
            {
                write(file, members);
            }

            File.Move(temporary, path, overwrite: true);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    private static void WriteZip(Stream file, IEnumerable<Member> members)
    {
        using var zip = new ZipArchive(file, ZipArchiveMode.Create);
        foreach (var member in members)
        {
            using var content = member.Open();
            using var entry = zip.CreateEntry(member.Name).Open();
            content.CopyTo(entry);
        }
    }

    /// <summary>The modes are stated and not copied, so that they are right whichever system makes the file.</summary>
    private static void WriteTar(Stream file, IEnumerable<Member> members)
    {
        using var gzip = new GZipStream(file, CompressionLevel.Optimal);
        using var tar = new TarWriter(gzip);
        foreach (var member in members)
        {
            using var content = member.Open();
            var entry = new GnuTarEntry(TarEntryType.RegularFile, member.Name)
            {
                DataStream = content,
                Mode = member.IsProgram ? Executable : Readable,
            };
            tar.WriteEntry(entry);
        }
    }
}
