using SpringCad.Viewer.Choosing;
using SpringCad.Viewer.Editing;
using SpringCad.Viewer.Windows.Questions;

namespace SpringCad.Viewer.Windows;

/// <summary>Starts on another spring, or opens a table. Nothing here drops an edit without asking.</summary>
internal sealed class StartActions(
    Workbench bench,
    FileActions files,
    Dialogs dialogs,
    Pickers pickers,
    StatusBar status
)
{
    public const string CannotOpen = "That file cannot be opened";

    /// <summary>This is raised when the requirements are empty, and wait to be typed.</summary>
    public event Action? AskedForRequirements;

    private Document Document => bench.Document;

    public async Task New(SpringType type)
    {
        if (await files.MayDropEdits())
        {
            Document.Start(Drafts.New(type, Document.Form.Units));
        }
    }

    public async Task FromMeasurements()
    {
        if (
            await files.MayDropEdits() && await MeasureDialog.Ask(dialogs, pickers, Document.Form.Units) is { } measured
        )
        {
            Document.Start(measured, isUsersWork: true);
        }
    }

    public async Task FromRequirements()
    {
        if (await files.MayDropEdits())
        {
            Document.StartFromRequirements();
            AskedForRequirements?.Invoke();
        }
    }

    public async Task Open(Sample sample)
    {
        if (await files.MayDropEdits())
        {
            Document.Open(sample);
            status.Say(sample.About);
        }
    }

    /// <summary>A table leaves the spring as it is, so the edits are asked about only when the file is known.</summary>
    public async Task Open(string? path = null)
    {
        path ??= await pickers.SpringOrTable(Document.Form.Path);
        if (path is null)
        {
            return;
        }

        if (!Path.Exists(path))
        {
            bench.Settings.RecentFiles.Remove(path);
            await dialogs.Ask(CannotOpen, $"{path} is not there. It may have been moved, renamed or deleted.", "OK");
            return;
        }

        var isTable = false;
        if (!await files.Attempt(CannotOpen, () => isTable = Listings.IsTable(path)))
        {
            return;
        }

        if (isTable)
        {
            await Browse(path);
        }
        else if (await files.MayDropEdits() && await files.Attempt(CannotOpen, () => Document.Open(path)))
        {
            NoteOpened(path);
        }
    }

    private async Task Browse(string path)
    {
        status.Say($"Reading {path}…");
        var encoding = Document.Encoding;
        if (
            await files.Attempt(CannotOpen, async () =>
                bench.Browse(await Task.Run(() => Listings.Rows(path, flags: [], encoding)))
            )
        )
        {
            NoteOpened(path);
        }
    }

    private void NoteOpened(string path)
    {
        bench.Settings.RecentFiles.Add(path);
        status.Say($"Opened {path}");
    }
}
