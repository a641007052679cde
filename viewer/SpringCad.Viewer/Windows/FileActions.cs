using SpringCad.Core.Text;
using SpringCad.Viewer.Editing;

namespace SpringCad.Viewer.Windows;

/// <summary>Opens, saves, exports and reloads. Nothing here drops an edit without asking.</summary>
/// <param name="document">The spring and its file.</param>
/// <param name="dialogs">These ask questions and report faults.</param>
/// <param name="pickers">These ask for paths.</param>
/// <param name="say">This puts a line in the status bar.</param>
internal sealed class FileActions(Document document, Dialogs dialogs, Pickers pickers, Action<string> say)
{
    private readonly ExportDialog export = new(dialogs, pickers.Folder);

    /// <summary>The window stays open until this completes, so that no file is left half written.</summary>
    public Task Exporting { get; private set; } = Task.CompletedTask;

    private SpringForm Form => document.Form;

    public async Task Open(string? path = null)
    {
        if (!await MayDropEdits())
        {
            return;
        }

        path ??= await pickers.Open("Open a spring", Form.Path);
        if (path is null)
        {
            return;
        }

        await Attempt("That file cannot be opened", () =>
        {
            document.Open(path);
            return Task.FromResult($"Opened {path}");
        });
    }

    /// <returns>True if the spring was saved.</returns>
    public async Task<bool> Save(bool asksWhere = false)
    {
        if (!await RequireValid("saved"))
        {
            return false;
        }

        var path = asksWhere ? null : document.SavePath;
        path ??= await pickers.Save(Form.Current.Whole.Name, Form.Path);
        if (path is null || !await MayOverwrite(path))
        {
            return false;
        }

        return await Attempt("The spring was not saved", () => Task.FromResult(SaveTo(path)));
    }

    public async Task Export()
    {
        if (!await RequireValid("exported"))
        {
            return;
        }

        var (spring, analysis) = (Form.Current.Source, Form.Current.Whole);
        if (await export.Ask(analysis) is not { } build)
        {
            return;
        }

        await Exporting;
        say("Exporting…");
        Exporting = Attempt("Nothing was exported", async () =>
        {
            var files = await Task.Run(() => build.Write(spring, analysis));
            return $"Wrote {string.Join(", ", files.Select(Path.GetFileName))} to {build.Folder}";
        });
        await Exporting;
    }

    public async Task<bool> MayDropEdits()
    {
        if (!document.IsEdited)
        {
            return true;
        }

        var text = $"{Spelling.Clip(Form.Current.Whole.Name)} has edits that are not saved.";
        var answer = await dialogs.Ask("Save your changes?", text, "Save", "Discard", "Cancel");
        return answer switch
        {
            "Save" => await Save(),
            "Discard" => true,
            _ => false,
        };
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
        if (document.IsEdited && !await MayReload(name))
        {
            return;
        }

        document.Reload();
        say(document.DiskFault is null ? $"Reloaded {name}" : "");
    }

    /// <returns>The line for the status bar.</returns>
    private string SaveTo(string path)
    {
        document.Save(path);
        var analysis = Form.Current.Whole;
        return analysis.Status == Status.Fail
            ? $"Saved {path}. It {analysis.Outcome}, so it is not exported unless forced"
            : $"Saved {path}";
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

    /// <summary>Tells the user why, if the form is not valid.</summary>
    private async Task<bool> RequireValid(string participle)
    {
        if (Form.Trouble != "")
        {
            await dialogs.Ask($"The spring cannot be {participle} yet", Ui.Worded(Form.Trouble), "OK");
        }

        return Form.Trouble == "";
    }

    /// <summary>Puts the result of the work in the status bar, or its failure in a dialog.</summary>
    private async Task<bool> Attempt(string failure, Func<Task<string>> work)
    {
        try
        {
            say(await work());
            return true;
        }
        catch (Exception error)
            when (error is SpringInputException or NoDesignException or IOException or UnauthorizedAccessException)
        {
            say(failure);
            await dialogs.Ask(failure, error.Message, "OK");
            return false;
        }
    }
}
