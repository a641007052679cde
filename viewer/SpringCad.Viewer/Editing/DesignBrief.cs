using SpringCad.Files.Output;
using SpringCad.Files.Reading;
using SpringCad.Files.SpringFiles;
using SpringCad.Vocabulary;

namespace SpringCad.Viewer.Editing;

/// <summary>
/// The requirements of a document. They follow its spring until the user types some, or opens a file of them. They
/// are saved to a file of their own, because a spring file cannot hold them.
/// </summary>
internal sealed class DesignBrief(SpringForm spring)
{
    private Draft saved = Draft.Empty;

    /// <summary>The spring as it was when these requirements last agreed with it.</summary>
    private Draft agreed = Draft.Empty;
    private bool wereGiven;
    private bool isStarted;

    public DesignForm Form { get; } = new(Draft.Empty, spring.Units, path: null);

    /// <summary>The file that they were read from or saved to, if there is one.</summary>
    public KeyFile? File { get; private set; }

    public bool IsEdited => !Form.Draft.IsSameAs(saved);

    /// <summary>Whether they are the user's own, and not taken from the spring.</summary>
    public bool AreOwn => wereGiven || IsEdited;

    /// <summary>Whether the spring has been edited since, other than by loading a candidate.</summary>
    public bool IsBehind => isStarted && !Drafts.AreSameSpring(spring.Draft, agreed);

    /// <summary>Starts afresh for another document, from its requirements if it has any.</summary>
    public void Restart(Draft? given, KeyFile? file)
    {
        wereGiven = given is { IsSet: false };
        isStarted = wereGiven;
        File = wereGiven ? file : null;
        Begin(wereGiven ? given! : Draft.Empty);
    }

    /// <summary>Takes those of a file that has changed on disk, as one step to undo.</summary>
    public void Reload(Draft given, KeyFile? file)
    {
        (File, saved, agreed, wereGiven) = (file, given, spring.Draft, true);
        Form.Replace(given);
    }

    /// <summary>Takes the requirements from the spring if it has changed, unless they are the user's own.</summary>
    public void FollowSpring()
    {
        if (!AreOwn && (!isStarted || IsBehind))
        {
            isStarted = true;
            Begin(OfSpring());
        }
    }

    /// <summary>Takes the requirements from the spring whatever they were, as one step to undo.</summary>
    public void TakeFromSpring()
    {
        var taken = OfSpring();
        saved = wereGiven ? saved : taken;
        agreed = spring.Draft;
        Form.Path = spring.Path;
        Form.Replace(taken);
    }

    public void AgreeWithSpring() => agreed = spring.Draft;

    /// <param name="path">Where to save them.</param>
    /// <param name="sources">The files that must not be replaced.</param>
    public void Save(string path, IEnumerable<string> sources)
    {
        if (Form.Trouble != "")
        {
            throw new SpringInputException(Form.Trouble);
        }

        var draft = Drafts.Moved(Form.Draft, Form.Path, path);
        var text = EditedFile(path, draft) ?? FreshFile(path, draft);
        Outputs.Replace(path, text.Bytes(), sources);
        (File, saved, wereGiven) = (new KeyFile(path, text), draft, true);
        Form.Path = path;
        Form.Show(draft);
    }

    private static TextFile FreshFile(string path, Draft draft)
    {
        var keySet = draft.KeySet.With(KeyGroup.Of("Requirements", draft.KeySet.RequirementKeys));
        return new TextFile(SpringFileWriter.Text(keySet, draft.Given, KeyFile.IsJsonName(path)));
    }

    /// <summary>Their own file keeps its comments and its layout, if it then reads back the same.</summary>
    private TextFile? EditedFile(string path, Draft draft)
    {
        if (File is null || !OutputNames.AreSameFile(File.Path, path))
        {
            return null;
        }

        var text = SpringFileEditor.Apply(File, draft.KeySet, draft.Given, []);
        return Draft.Of(File.EntriesIn(text), draft.KeySet).IsSameAs(draft) ? File.Source with { Text = text } : null;
    }

    private Draft OfSpring() => Drafts.RequirementsOf(spring.Current.Analysis, Draft.Of(spring.Current.Spring.Input));

    private void Begin(Draft draft)
    {
        (saved, agreed) = (draft, spring.Draft);
        Form.Path = spring.Path;
        Form.Restart(draft, spring.Units);
    }
}
