using Avalonia.Controls;
using Avalonia.Platform.Storage;
using SpringCad.Files.Output;
using SpringCad.Files.SpringFiles;
using SpringCad.Viewer.Editing;

namespace SpringCad.Viewer.Windows.Questions;

/// <summary>The system's dialogs for choosing a file. Each gives null when it is cancelled.</summary>
internal class Pickers(TopLevel window)
{
    private static readonly FilePickerFileType[] KeyFiles =
    [
        new("TOML or JSON") { Patterns = ["*.toml", "*.json", "*.TOML", "*.JSON"] },
    ];

    private static readonly FilePickerFileType Tables = new("Tables")
    {
        Patterns = ["*.csv", "*.tsv", "*.txt", "*.xlsx", "*.xlsm", "*.json", "*.CSV", "*.XLSX"],
    };

    private static readonly FilePickerFileType SpringsAndTables = new("Springs and tables")
    {
        Patterns = [.. KeyFiles[0].Patterns!, .. Tables.Patterns!],
    };

    public Task<string?> SpringOrTable(string? near) => Open("Open a spring or a table", near, SpringsAndTables);

    public Task<string?> Table() => Open("Add a supplier's table", near: null, Tables);

    /// <summary>Shows a folder in the system's file manager.</summary>
    /// <returns>False if nothing would open it.</returns>
    public virtual Task<bool> Show(string folder) =>
        window.Launcher.LaunchDirectoryInfoAsync(new DirectoryInfo(folder));

    public virtual async Task<string?> Open(string title, string? near, FilePickerFileType kind)
    {
        var options = new FilePickerOpenOptions
        {
            Title = title,
            FileTypeFilter = [kind, FilePickerFileTypes.All],
            SuggestedStartLocation = await FolderOf(near),
        };
        var files = await window.StorageProvider.OpenFilePickerAsync(options);
        return files.Count > 0 ? files[0].TryGetLocalPath() : null;
    }

    public virtual async Task<string?> Save(string title, string name, string? near)
    {
        var extension = near is not null && KeyFile.IsJsonName(near) ? ".json" : ".toml";
        var options = new FilePickerSaveOptions
        {
            Title = title,
            SuggestedFileName = OutputNames.Stem(name) + extension,
            DefaultExtension = "toml",
            FileTypeChoices = KeyFiles,
            ShowOverwritePrompt = true,
            SuggestedStartLocation = await FolderOf(near),
        };
        var file = await window.StorageProvider.SaveFilePickerAsync(options);
        return file?.TryGetLocalPath();
    }

    public async Task<string?> Folder()
    {
        var options = new FolderPickerOpenOptions
        {
            Title = "Export to",
            SuggestedStartLocation = await FolderOf(null),
        };
        var folders = await window.StorageProvider.OpenFolderPickerAsync(options);
        return folders.Count > 0 ? folders[0].TryGetLocalPath() : null;
    }

    /// <summary>The path starts from the spring's file, so that the two files can be moved together.</summary>
    public async Task<string?> Material(Form form)
    {
        var path = await Open("Choose a material file", form.Path, KeyFiles[0]);
        if (path is null || form.Path is null)
        {
            return path;
        }

        return SpringFileWriter.RelativePath(path, form.Path);
    }

    private Task<IStorageFolder?> FolderOf(string? file)
    {
        var folder = file is null ? Path.GetFullPath(".") : Path.GetDirectoryName(Path.GetFullPath(file))!;
        return window.StorageProvider.TryGetFolderFromPathAsync(folder);
    }
}
