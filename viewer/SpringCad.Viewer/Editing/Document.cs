using System.Text;
using SpringCad.Files.Output;
using SpringCad.Files.Reading;
using SpringCad.Files.SpringFiles;
using SpringCad.Search;
using SpringCad.Vocabulary;

namespace SpringCad.Viewer.Editing;

/// <summary>The form's spring, and the file that it came from.</summary>
internal sealed class Document
{
    private Reading reading;
    private Draft saved;
    private string lastStamp;
    private bool wasOnDisk;

    /// <param name="path">The spring file. Without one, the flags give the spring or adjust a new one.</param>
    /// <param name="flags">Keys that override the file, until it is saved with them.</param>
    /// <param name="encoding">The code page of files that are not Unicode.</param>
    /// <param name="wantsLoads">Whether the flags adjust a sample that has loads, in place of a new spring.</param>
    /// <exception cref="SpringInputException">There is no spring to show.</exception>
    /// <exception cref="NoDesignException">The file holds requirements that no spring meets.</exception>
    public Document(string? path, IReadOnlyList<Entry> flags, Encoding? encoding = null, bool wantsLoads = false)
    {
        Encoding = encoding;
        reading = path is null
            ? Reading.Of(Drafts.StartFor(flags, wantsLoads), flags)
            : Reading.OfFile(path, flags, encoding);
        saved = reading.Draft;
        Form = new SpringForm(reading.Draft, reading.Units, path);
        Brief = new DesignBrief(Form);
        Brief.Restart(reading.Requirements, reading.File);
        lastStamp = DiskStamp();
        wasOnDisk = File.Exists(path);
    }

    /// <summary>This is raised when another spring has taken the place of the last, by New or Open.</summary>
    public event Action? Started;

    public SpringForm Form { get; }

    public DesignBrief Brief { get; }

    public Encoding? Encoding { get; }

    /// <summary>This is null until a place is chosen. A design never replaces its file of requirements.</summary>
    public string? SavePath => HoldsRequirements ? null : Form.Path;

    /// <summary>Why the file on disk could not be reloaded. Saving would write over the changes in it.</summary>
    public string? DiskFault { get; private set; }

    public bool IsEdited => !Form.Draft.IsSameAs(saved);

    /// <summary>Whether the file has been moved or deleted since it was opened or saved.</summary>
    public bool IsMissing => wasOnDisk && !File.Exists(Form.Path);

    public bool NeedsSaving => IsEdited || IsMissing;

    public bool HasUnsavedWork => NeedsSaving || Brief.IsEdited;

    /// <summary>Whether the file has requirements, from which the spring was designed.</summary>
    private bool HoldsRequirements => reading.Requirements is not null;

    /// <summary>Gives a text that changes whenever a file is written.</summary>
    public static string StampOf(string path)
    {
        var file = new FileInfo(OutputNames.Resolve(path));
        return file.Exists ? FormattableString.Invariant($"{file.LastWriteTimeUtc.Ticks}:{file.Length}") : "missing";
    }

    /// <summary>Tells whether the file, or its material's file, has been written since the last call.</summary>
    public bool HasChangedOnDisk()
    {
        var before = lastStamp;
        lastStamp = DiskStamp();
        return before != lastStamp && File.Exists(Form.Path);
    }

    /// <summary>A fault leaves everything as it was.</summary>
    public void Open(string path) => Begin(Reading.OfFile(path, [], Encoding), name: null);

    public void Open(Sample sample) => Begin(Reading.Of(sample.Entries, []), sample.Name);

    /// <summary>Starts on a spring that has no file. A fault leaves everything as it was.</summary>
    /// <param name="draft">The spring.</param>
    /// <param name="name">What it is called until it has a file or a name of its own.</param>
    /// <param name="isUsersWork">Whether the user typed it, so that it is not dropped without asking.</param>
    public void Start(Draft draft, string? name = null, bool isUsersWork = false)
    {
        Verified.Of(Designer.ResolveAny(draft.Read(path: null, Form.Units)));
        Begin(new Reading(File: null, Flags: [], draft, Form.Units, Requirements: null), name, isUsersWork);
    }

    /// <summary>Starts on a new spring, with empty requirements to design it from.</summary>
    public void StartFromRequirements()
    {
        var (type, units) = (SpringType.Compression, Form.Units);
        Begin(
            new Reading(File: null, Flags: [], Drafts.New(type, units), units, Drafts.Blank(type, units)),
            name: null
        );
    }

    /// <summary>Reads the file again, as a step that can be undone. A fault leaves the spring as it was.</summary>
    public void Reload()
    {
        try
        {
            var fresh = Reading.OfFile(Form.Path!, reading.Flags, Encoding);

            // The user's choice of units stays, unless the file has changed its own.
            var units = fresh.Units == reading.Units ? Form.Units : fresh.Units;
            reading = fresh;
            saved = fresh.Draft;
            DiskFault = null;
            Form.Replace(fresh.Draft, units);
            if (fresh.Requirements is { IsSet: false } requirements)
            {
                Brief.Reload(requirements, fresh.File);
            }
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

        var (text, draft) = TextToSave(path, Drafts.Moved(Form.Draft, Form.Path, path));

        // The text is read back first. If it would not open as this same spring, it is not written.
        var written = new KeyFile(path, text);
        if (!Draft.Of(written.Entries, draft.KeySet).IsSameAs(draft))
        {
            throw new IOException(
                $"cannot keep the layout of {Path.GetFileName(Form.Path)}; save it under another extension"
            );
        }

        var sources = Form.Current.Source.SourceFiles;
        Outputs.Replace(path, text.Bytes(), sources.Where(source => HoldsRequirements || source != Form.Path));

        reading = new Reading(written, Flags: [], draft, draft.Units, Requirements: null);
        saved = draft;
        Form.Path = path;
        (DiskFault, wasOnDisk) = (null, true);
        Form.Show(draft);
        lastStamp = DiskStamp();
    }

    /// <summary>They may replace the file of requirements that was opened, but never a spring's file.</summary>
    public void SaveRequirements(string path)
    {
        var sources = Form.Current.Source.SourceFiles;
        Brief.Save(path, sources.Where(source => !HoldsRequirements || source != Form.Path));
        lastStamp = DiskStamp();
    }

    private void Begin(Reading next, string? name, bool isUsersWork = false)
    {
        reading = next;
        saved = isUsersWork ? Draft.Empty : next.Draft;
        (Form.Path, Form.StandInName) = (next.File?.Path, name);
        (DiskFault, wasOnDisk) = (null, File.Exists(Form.Path));
        Form.Restart(next.Draft, next.Units);
        Brief.Restart(next.Requirements, next.File);
        lastStamp = DiskStamp();
        Started?.Invoke();
    }

    /// <summary>Edits the text of the old file where it can, and otherwise writes a new one.</summary>
    private (TextFile Text, Draft Draft) TextToSave(string path, Draft draft)
    {
        var isJson = KeyFile.IsJsonName(path);
        if (!HoldsRequirements && LatestFile() is { } old)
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
            return reading.File is null ? null : KeyFile.Read(reading.File.Path, Encoding);
        }
        catch (SpringInputException)
        {
            return reading.File;
        }
    }

    private string DiskStamp() => string.Join(' ', Form.Current.Source.SourceFiles.Select(StampOf));
}
