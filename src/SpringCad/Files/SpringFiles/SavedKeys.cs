using System.Text;
using SpringCad.Core.Text;
using SpringCad.Files.Output;
using SpringCad.Types.Sets;
using SpringCad.Vocabulary;

namespace SpringCad.Files.SpringFiles;

/// <summary>
/// Saves the keys of a spring or of a set as a new file, which opens as the same one wherever it is put.
/// </summary>
internal static class SavedKeys
{
    /// <exception cref="ArgumentException">The path is not that of a spring file.</exception>
    /// <exception cref="SpringInputException">The material has no file.</exception>
    public static void Write(KeyValues values, string name, string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var extension = Path.GetExtension(path).ToUpperInvariant();
        if (extension is not (".TOML" or ".JSON"))
        {
            throw new ArgumentException("A spring file's name must end in .toml or .json.", nameof(path));
        }

        // With no name, the spring would take that of its new file.
        var asJson = extension == ".JSON";
        var top = Typed(values.With((Keys.Units, values.Show.System), (Keys.Name, name)), path);
        var text = values.IsSet()
            ? SetFileWriter.Text(top, values.Springs.Select(spring => Typed(values.OwnKeys(spring), path)), asJson)
            : SpringFileWriter.Text(values.KeySet, top, asJson);

        using var files = new StagedFiles();
        files.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));
        files.Commit();
    }

    private static List<(Key Key, string Text)> Typed(KeyValues values, string path)
    {
        var entry = values.EntryOf(Keys.Material);
        if (entry?.OwnMaterial is { File: null } unsaved)
        {
            throw new SpringInputException(
                $"{Spelling.Clip(unsaved.Id)} has no file for a spring file to name; read it from a material file",
                Keys.Material.Name
            );
        }

        var file = entry is null ? null : entry.OwnMaterial?.File ?? MaterialLookup.FileOf(entry);
        return SpringFileWriter
            .Typed(values)
            .ConvertAll(pair =>
                pair.Key == Keys.Material && file is not null
                    ? (pair.Key, SpringFileWriter.RelativePath(file, path))
                    : pair
            );
    }
}
