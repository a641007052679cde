using System.Text;
using SpringCad.Files.Output;
using SpringCad.Files.Reading;
using SpringCad.Files.SpringFiles;
using SpringCad.Vocabulary;

namespace SpringCad.Viewer.Editing;

/// <summary>The form's spring, and the file that it came from.</summary>
internal sealed class Document
{
    private readonly Encoding? encoding;
    private Reading reading;
    private Draft saved;
    private string lastStamp;

    /// <param name="path">The spring file. Without one, the flags give the spring or adjust a sample.</param>
    /// <param name="flags">Keys that override the file, until it is saved with them.</param>
    /// <param name="encoding">The code page of files that are not Unicode.</param>
    /// <exception cref="SpringInputException">There is no spring to show.</exception>
    /// <exception cref="NoDesignException">The file holds requirements that no spring meets.</exception>
    public Document(string? path, IReadOnlyList<Entry> flags, Encoding? encoding = null)
    {
        this.encoding = encoding;
        reading = Reading.Of(path, flags, encoding);
        saved = reading.Draft;
        Form = new SpringForm(reading.Draft, reading.Units, path);
        lastStamp = DiskStamp();
    }

    public SpringForm Form { get; }

    /// <summary>The requirements that the spring was designed from, or null if a spring was given.</summary>
    public Draft? Requirements => reading.Requirements;

    /// <summary>This is null until a place is chosen. A design never replaces its file of requirements.</summary>
    public string? SavePath => Requirements is null ? Form.Path : null;

    /// <summary>Why the file on disk could not be reloaded. Saving would write over the changes in it.</summary>
    public string? DiskFault { get; private set; }

    public bool IsEdited => !Form.Draft.IsSameAs(saved);

    /// <summary>Tells whether the file, or its material's file, has been written since the last call.</summary>
    public bool HasChangedOnDisk()
    {
        var before = lastStamp;
        lastStamp = DiskStamp();
        return before != lastStamp && File.Exists(Form.Path);
    }

    /// <summary>A fault leaves everything as it was.</summary>
    public void Open(string path)
    {
        reading = Reading.Of(path, [], encoding);
        saved = reading.Draft;
        Form.Path = path;
        DiskFault = null;
        Form.Restart(saved, reading.Units);
        lastStamp = DiskStamp();
    }

    /// <summary>Reads the file again, as a step that can be undone. A fault leaves the spring as it was.</summary>
    public void Reload()
    {
        try
        {
            var fresh = Reading.Of(Form.Path, reading.Flags, encoding);

            // The user's choice of units stays, unless the file has changed its own.
            var units = fresh.Units == reading.Units ? Form.Units : fresh.Units;
            reading = fresh;
            saved = fresh.Draft;
            DiskFault = null;
            Form.Replace(fresh.Draft, units);
        }
        catch (Exception error) when (error is SpringInputException or NoDesignException)
        {
            DiskFault = error.Message;
            Form.Show(Form.Draft);
        }

        lastStamp = DiskStamp();
    }

    /// <summary>Only a valid spring is saved, so that every saved file opens.</summary>
    public void Save(string path)
    {
        if (Form.Trouble != "")
        {
            throw new SpringInputException(Form.Trouble);
        }

        var (text, draft) = TextToSave(path, DraftToSave(path));

        // The text is read back first. If it would not open as this same spring, it is not written.
        var written = new KeyFile(path, text);
        if (!Draft.Of(written.Entries, draft.KeySet).IsSameAs(draft))
        {
            throw new IOException(
                $"cannot keep the layout of {Path.GetFileName(Form.Path)}; save it under another extension"
            );
        }

        var sources = Form.Current.Source.SourceFiles;
        Outputs.Replace(path, text.Bytes(), sources.Where(source => Requirements is not null || source != Form.Path));

        reading = new Reading(written, Flags: [], draft, draft.Units, Requirements: null);
        saved = draft;
        Form.Path = path;
        DiskFault = null;
        Form.Show(draft);
        lastStamp = DiskStamp();
    }

    private static string StampOf(string path)
    {
        var file = new FileInfo(OutputNames.Resolve(path));
        return file.Exists ? FormattableString.Invariant($"{file.LastWriteTimeUtc.Ticks}:{file.Length}") : "missing";
    }

    /// <summary>The path of a material file starts from the spring's file, so it changes when that moves.</summary>
    private Draft DraftToSave(string path)
    {
        var staysInPlace = Form.Path is not null && OutputNames.AreSameFile(Form.Path, path);
        return staysInPlace ? Form.Draft : Moved(Form.Draft).WithSprings(Form.Draft.Springs.Select(Moved));

        Draft Moved(Draft keys) =>
            keys[Keys.Material] is { } name
            && MaterialLookup.FileOf(new Entry(Keys.Material.Name, name, Form.Path)) is { } file
                ? keys.With(Keys.Material, SpringFileWriter.RelativePath(file, path), Form.Units)
                : keys;
    }

    /// <summary>Edits the text of the old file where it can, and otherwise writes a new one.</summary>
    private (TextFile Text, Draft Draft) TextToSave(string path, Draft draft)
    {
        var isJson = KeyFile.IsJsonName(path);
        if (Requirements is null && LatestFile() is { } old)
        {
            var keepsFormat = old.IsJson == isJson || !Path.HasExtension(path) || path == Form.Path;
            if (keepsFormat && SpringFileEditor.CanHold(old, draft.Springs.Count))
            {
                var edited = SpringFileEditor.Apply(old, draft.KeySet, draft.Given, draft.GivenToSprings);
                return (old.Source with { Text = edited }, draft);
            }
        }

        // A new file is in the units that its user was working in.
        var converted = draft.Units == Form.Units ? draft : Draft.Of(draft.Read(path, Form.Units));
        var text = converted.IsSet
            ? SetFileWriter.Text(converted.Given, converted.GivenToSprings, isJson)
            : SpringFileWriter.Text(converted.KeySet, converted.Given, isJson);
        return (new TextFile(text), converted);
    }

    /// <summary>The file is read again, so that comments which were added on disk are kept too.</summary>
    private KeyFile? LatestFile()
    {
        try
        {
            return reading.File is null ? null : KeyFile.Read(reading.File.Path, encoding);
        }
        catch (SpringInputException)
        {
            return reading.File;
        }
    }

    /// <summary>Gives a text that changes whenever one of the spring's files is written.</summary>
    private string DiskStamp() => string.Join(' ', Form.Current.Source.SourceFiles.Select(StampOf));
}
