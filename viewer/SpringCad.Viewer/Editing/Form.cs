using SpringCad.Core.Text;
using SpringCad.Types.Sets;
using SpringCad.Vocabulary;

namespace SpringCad.Viewer.Editing;

/// <summary>Holds the draft that is being edited, the fault in each of its fields, and the steps to undo.</summary>
internal abstract class Form(Draft draft, UnitSystem units, string? path)
{
    private readonly Stack<Draft> past = [];
    private readonly Stack<Draft> future = [];
    private readonly Dictionary<SpringType, Draft> lastOfType = [];
    private Key? lastEdited;

    /// <summary>The steps to redo that the edit in progress has displaced.</summary>
    private Draft[] displaced = [];

    /// <summary>The page that the faults are on.</summary>
    private int faultyPage;

    public event Action? Changed;

    public Draft Draft { get; private set; } = draft;

    /// <summary>The spring of a set whose keys are shown, from 1. At 0, they are the draft's own.</summary>
    public int Selected { get; private set; }

    public Draft Page => Draft.Page(Selected);

    /// <summary>The units of the fields and the results. The draft keeps its own.</summary>
    public UnitSystem Units { get; private set; } = units;

    /// <summary>The path of the spring file, if there is one.</summary>
    public string? Path { get; set; } = path;

    /// <summary>The reason for each key that is at fault. It is empty when the draft is valid.</summary>
    public IReadOnlyDictionary<Key, string> Faults { get; private set; } = new Dictionary<Key, string>();

    /// <summary>The first fault after its field's name, or an empty string.</summary>
    public string Trouble =>
        Faults
            .Select(fault => IsIncomplete ? fault.Value : $"{FaultyPlace}{fault.Key.Name}: {fault.Value}")
            .Select(Words.Capitalised)
            .FirstOrDefault("");

    public bool CanUndo => past.Count > 0;

    public bool CanRedo => future.Count > 0;

    public abstract IReadOnlyList<KeyGroup> Groups { get; }

    /// <summary>Whether the only fault is a field that is still to be filled in.</summary>
    public bool IsIncomplete =>
        !MarksEmptyFields && Faults.Count > 0 && !Faults.Keys.Any(key => key != Keys.Type && Page.Has(key));

    /// <summary>A form that starts empty does not mark a field as bad for being so.</summary>
    protected virtual bool MarksEmptyFields => true;

    private string FaultyPlace => faultyPage == 0 ? "" : $"{SpringPlace.Label(faultyPage)}, ";

    /// <summary>The life has a list of words, but it is typed because it also takes a number.</summary>
    public static bool IsPickedFromList(Key key) => key.Choices.Count > 0 && key != Keys.Life;

    /// <summary>Gives what is wrong with a field of the page that is shown, if anything is.</summary>
    public string? FaultIn(Key key) => faultyPage == Selected && !IsIncomplete ? Faults.GetValueOrDefault(key) : null;

    /// <summary>Gives the text of a key on this page. A spring of a set may take it from the set.</summary>
    public string? TextOf(Key key) => Page[key] ?? (SetKeys.IsInherited(key) ? Draft[key] : null);

    public void Select(int page)
    {
        EndEdit();
        Selected = page;
        Show(Draft);
    }

    /// <summary>Tells whether a group is seldom needed, so that it is folded away while it is empty.</summary>
    public virtual bool IsFolded(KeyGroup group) => false;

    /// <summary>Gives the value that applies when a field is left empty.</summary>
    public virtual string Placeholder(Key key) => key.Default ?? "";

    /// <summary>Typing in one field is one step to undo. Going back to a type restores what it had.</summary>
    public void Edit(Key key, string text)
    {
        lastOfType[Draft.KeySet.Type] = Draft;
        var next =
            key == Keys.Type
                ? DraftOfType((SpringType)key.Parse(text, Units))
                : Draft.WithPage(Selected, Page.With(key, Arithmetic.Evaluated(key, text, Units), Units));
        if (next.IsSameAs(Draft))
        {
            return;
        }

        if (key != lastEdited)
        {
            RememberForUndo();
        }

        lastEdited = IsPickedFromList(key) ? null : key;
        Show(next);
    }

    /// <summary>The user has left a field, so the next edit is another step.</summary>
    public void EndEdit() => lastEdited = null;

    /// <summary>Takes back what is being typed in a field, and leaves no step to undo or redo.</summary>
    /// <returns>False if nothing was being typed.</returns>
    public bool CancelEdit()
    {
        if (lastEdited is null)
        {
            return false;
        }

        EndEdit();
        foreach (var step in Enumerable.Reverse(displaced))
        {
            future.Push(step);
        }

        Show(past.Pop());
        return true;
    }

    /// <summary>Puts another draft in the form, as one step to undo.</summary>
    public void Replace(Draft next, UnitSystem? system = null)
    {
        EndEdit();
        if (!next.IsSameAs(Draft))
        {
            RememberForUndo();
        }

        Show(next, system);
    }

    /// <summary>Starts on another file's draft, and forgets all steps to undo.</summary>
    public void Restart(Draft next, UnitSystem system)
    {
        past.Clear();
        future.Clear();
        lastOfType.Clear();
        Selected = 0;
        EndEdit();
        Show(next, system);
    }

    public void Undo() => Step(past, future);

    public void Redo() => Step(future, past);

    public void ShowIn(UnitSystem system) => Show(Draft, system);

    /// <summary>Makes a draft the form's, and works out all that follows from it.</summary>
    public void Show(Draft next, UnitSystem? system = null)
    {
        Draft = next;
        Units = system ?? Units;
        Selected = Math.Min(Selected, next.Springs.Count);
        var pages = Enumerable.Range(0, next.Springs.Count + 1).Prepend(Selected);
        faultyPage = pages.FirstOrDefault(page => Complaints(next.Page(page)).Count > 0);
        var faults = Complaints(next.Page(faultyPage));
        try
        {
            if (faults.Count == 0)
            {
                Evaluate(next.Read(Path, Units));
            }
        }
        catch (SpringInputException fault)
        {
            faultyPage = fault.Spring;
            var key = FieldToBlame(fault);
            faults[key] = Reason(fault, key);
        }

        Faults = faults;
        Changed?.Invoke();
    }

    /// <exception cref="SpringInputException">The keys do not go together.</exception>
    protected abstract void Evaluate(KeyValues values);

    protected abstract Draft Starter(SpringType type);

    private static string WithoutPrefix(string text, string prefix) =>
        text.StartsWith(prefix, StringComparison.Ordinal) ? text[prefix.Length..] : text;

    private Dictionary<Key, string> Complaints(Draft page)
    {
        Dictionary<Key, string> faults = [];
        foreach (var (key, _) in page.Given)
        {
            if (page.Complaint(key, Units) is { } reason)
            {
                faults[key] = reason;
            }
        }

        return faults;
    }

    private Draft DraftOfType(SpringType type) =>
        lastOfType.TryGetValue(type, out var earlier) ? Drafts.CarriedOver(earlier, Draft) : Starter(type);

    private void RememberForUndo()
    {
        past.Push(Draft);
        displaced = [.. future];
        future.Clear();
    }

    private void Step(Stack<Draft> from, Stack<Draft> to)
    {
        if (from.TryPop(out var next))
        {
            to.Push(Draft);
            EndEdit();
            Show(next);
        }
    }

    /// <summary>A fault that names no field is shown under the one that was just edited.</summary>
    private Key FieldToBlame(SpringInputException fault)
    {
        var keys = Draft.IsSet ? SetKeys.All.SpringKeys : Groups.SelectMany(group => group.Keys);
        var named = keys.FirstOrDefault(key => key.Name == fault.Key);
        if (named is not null)
        {
            return named;
        }

        return lastEdited ?? (Draft.IsSet ? Keys.Name : Keys.Type);
    }

    /// <summary>Takes the file, the key and the value off a message, because the field shows them.</summary>
    private string Reason(SpringInputException fault, Key key)
    {
        var entry = new Entry(key.Name, Draft.Page(faultyPage)[key] ?? Draft[key] ?? "");
        var withoutFile = WithoutPrefix(fault.Message, $"{Path}: ");
        var withoutSpring = WithoutPrefix(withoutFile, $"{SpringPlace.Label(faultyPage)}: ");
        return WithoutPrefix(withoutSpring, $"{entry.Quoted}: ");
    }
}
