using SpringCad.Core.Text;
using SpringCad.Files.Output;
using SpringCad.Viewer.Editing;
using SpringCad.Viewer.Windows.Questions;
using SpringCad.Viewer.Wording;

namespace SpringCad.Viewer.Windows;

/// <summary>Saves, exports and reloads. Nothing here drops an edit or replaces a file without asking.</summary>
internal sealed class FileActions(
    Document document,
    PathList recent,
    Dialogs dialogs,
    Pickers pickers,
    StatusBar status
)
{
    /// <summary>The first export includes the PDF, because that is what goes to a maker.</summary>
    private Build lastExport = new(
        Path.GetFullPath(Build.DefaultFolder),
        [.. Build.DefaultFormats, ExportFormat.Pdf],
        IsForced: false
    );

    /// <summary>The window stays open until this completes, so that no file is left half written.</summary>
    public Task Exporting { get; private set; } = Task.CompletedTask;

    private SpringForm Form => document.Form;

    /// <returns>True if the spring was saved.</returns>
    public async Task<bool> Save(bool asksWhere = false)
    {
        if (!await RequireValid(Form, "The spring cannot be saved yet"))
        {
            return false;
        }

        var path = asksWhere ? null : document.SavePath;
        path ??= await pickers.Save("Save the spring", Form.Current.Whole.Name, Form.Path);
        if (
            path is null
            || !await MayOverwrite(path)
            || !await Attempt("The spring was not saved", () => document.Save(path))
        )
        {
            return false;
        }

        var analysis = Form.Current.Whole;
        var failure =
            analysis.Status == Status.Fail
                ? $" It {CheckWords.Outcome(analysis)}, so it is not exported unless forced."
                : "";
        var requirements = document.Brief.IsEdited ? " The requirements are saved apart, on the Design page." : "";
        recent.Add(path);
        status.Say($"Saved {path}.{failure}{requirements}");
        return true;
    }

    /// <returns>True if the requirements were saved.</returns>
    public async Task<bool> SaveRequirements()
    {
        var brief = document.Brief;
        if (!await RequireValid(brief.Form, "The requirements cannot be saved yet"))
        {
            return false;
        }

        var name = Path.GetFileNameWithoutExtension(brief.File?.Path) ?? $"{Form.Current.Whole.Name}-requirements";
        var path = await pickers.Save("Save the requirements", name, brief.File?.Path ?? Form.Path);
        if (path is null || !await Attempt("The requirements were not saved", () => document.SaveRequirements(path)))
        {
            return false;
        }

        recent.Add(path);
        status.Say($"Saved {path}.");
        return true;
    }

    public async Task Export()
    {
        if (!await RequireValid(Form, "The spring cannot be exported yet"))
        {
            return;
        }

        // The files of the last export must be on disk before this one can tell what it would replace.
        await Exporting;
        var (spring, analysis) = (Form.Current.Source, Form.Current.Whole);
        var dialog = new ExportDialog(analysis, lastExport, pickers);
        if (!await dialog.Ask(dialogs))
        {
            return;
        }

        var (build, stem) = (dialog.Build, dialog.Stem);
        lastExport = build;
        status.Say("Exporting…");
        Exporting = Attempt("Nothing was exported", async () =>
        {
            var files = await Task.Run(() => build.Write(spring, analysis, stem));
            status.Say($"Wrote {string.Join(", ", files.Select(Path.GetFileName))} to {build.Folder}");
            status.Offer("Open the folder", async () => await ShowFolder(build.Folder));
        });
        await Exporting;
    }

    public async Task<bool> MayDropEdits()
    {
        if (!document.HasUnsavedWork)
        {
            return true;
        }

        var name = Spelling.Clip(Form.Current.Whole.Name);
        var text = (document.NeedsSaving, document.Brief.IsEdited) switch
        {
            (true, true) => $"{name} and its requirements are not saved. Each has a file of its own.",
            (false, true) => "The requirements on the Design page have edits that are not saved.",
            _ when document.IsMissing => $"The file of {name} is no longer on disk.",
            _ => $"{name} has edits that are not saved.",
        };
        var answer = await dialogs.Ask("Save your changes?", text, "Save", "Discard", "Cancel");
        return answer == "Discard" || (answer == "Save" && await SaveAll());
    }

    /// <summary>
    /// The window calls this a few times a second. A file that is caught half written is only reported, and is read
    /// again when it is whole.
    /// </summary>
    public async Task FollowDisk()
    {
        if (dialogs.IsVisible || !document.HasChangedOnDisk())
        {
            return;
        }

        var name = Path.GetFileName(Form.Path);
        var wouldLoseEdits = document.IsEdited || (document.SavePath is null && document.Brief.IsEdited);
        if (wouldLoseEdits && !await MayReload(name))
        {
            return;
        }

        document.Reload();
        status.Say(document.DiskFault is null ? $"Reloaded {name}" : "");
    }

    /// <summary>Does some work, and puts its failure in a dialog.</summary>
    /// <returns>True if it did not fail.</returns>
    public Task<bool> Attempt(string failure, Action work) => Attempt(failure, () =>
        {
            work();
            return Task.CompletedTask;
        });

    public async Task<bool> Attempt(string failure, Func<Task> work)
    {
        try
        {
            await work();
            return true;
        }
        catch (Exception error)
            when (error is SpringInputException or NoDesignException or IOException or UnauthorizedAccessException)
        {
            status.Say(failure);
            await dialogs.Ask(failure, error.Message, "OK");
            return false;
        }
    }

    private async Task<bool> SaveAll()
    {
        var isSpringSafe = !document.NeedsSaving || await Save();
        return isSpringSafe && (!document.Brief.IsEdited || await SaveRequirements());
    }

    private async Task ShowFolder(string folder)
    {
        if (!await pickers.Show(folder))
        {
            status.Say($"No file manager would open {Path.GetFullPath(folder)}");
        }
    }

    private async Task<bool> MayReload(string? name)
    {
        var answer = await dialogs.Ask(
            $"{name} has changed on disk",
            "Reloading replaces your unsaved edits, though Undo brings them back.",
            "Reload",
            "Keep my edits"
        );
        return answer == "Reload";
    }

    private async Task<bool> MayOverwrite(string path)
    {
        if (document.DiskFault is not { } fault || path != Form.Path)
        {
            return true;
        }

        var answer = await dialogs.Ask(
            $"Save over the changes in {Path.GetFileName(path)}?",
            $"It was changed on disk, and could not be reloaded. Saving discards those changes.\n\n{fault}",
            "Save",
            "Cancel"
        );
        return answer == "Save";
    }

    /// <summary>Tells the user why, if a form is not valid.</summary>
    private async Task<bool> RequireValid(Form form, string refusal)
    {
        if (form.Trouble != "")
        {
            await dialogs.Ask(refusal, Labels.Worded(form.Trouble), "OK");
        }

        return form.Trouble == "";
    }
}
