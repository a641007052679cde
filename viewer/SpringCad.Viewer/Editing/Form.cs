using SpringCad.Input;
using SpringCad.Units;

namespace SpringCad.Viewer.Editing;

/// <summary>Fields that come from the table of keys, and what is wrong with each.</summary>
internal abstract class Form(Draft draft, UnitSystem units, string? path)
{
    public event Action? Changed;

    public Draft Draft { get; private set; } = draft;

    /// <summary>Of the fields and the results. The draft keeps its own.</summary>
    public UnitSystem Units { get; private set; } = units;

    /// <summary>Of the spring file, if there is one.</summary>
    public string? Path { get; set; } = path;

    /// <summary>The reasons, by the key at fault. Empty when the draft is valid.</summary>
    public IReadOnlyDictionary<Key, string> Faults { get; private set; } = new Dictionary<Key, string>();

    /// <summary>The first fault with its field's name, or nothing.</summary>
    public string Trouble =>
        Faults.Select(fault => $"{Words.Capitalised(fault.Key.Name.Replace('_', ' '))}: {fault.Value}").FirstOrDefault("");

    public abstract IReadOnlyList<KeyGroup> Groups { get; }

    protected Key? LastEdited { get; set; }

    public abstract void Edit(Key key, string text);

    /// <summary>What stands where a field is left empty.</summary>
    public virtual string Placeholder(Key key) => key.Default ?? "";

    /// <summary>The user has left a field, so the next edit is another step.</summary>
    public void EndEdit() => LastEdited = null;

    public void ShowIn(UnitSystem system) => Show(Draft, system);

    /// <summary>Makes a draft the form's, and works out all that follows from it.</summary>
    public void Show(Draft next, UnitSystem? system = null)
    {
        (Draft, Units) = (next, system ?? Units);
        var faults = next.Given.Select(pair => (pair.Key, Reason: Complaint(pair.Key, pair.Text))).Where(fault => fault.Reason is not null)
            .ToDictionary(fault => fault.Key, fault => fault.Reason!);
        try
        {
            if (faults.Count == 0)
            {
                Evaluate(next.Read(Path, Units));
            }
        }
        catch (SpringInputException fault)
        {
            Key[] fields = [.. Groups.SelectMany(group => group.Keys)];
            var key = Array.Find(fields, field => field.Name == fault.Key) ?? LastEdited ?? Keys.Type;
            faults[key] = Reason(fault, key);
        }

        Faults = faults;
        Changed?.Invoke();
    }

    /// <exception cref="SpringInputException">The keys do not go together.</exception>
    protected abstract void Evaluate(KeyValues values);

    /// <summary>Without the file, the key and the value, which the field shows.</summary>
    private string Reason(SpringInputException fault, Key key) =>
        new[] { $"{Path}: ", $"{new Entry(key.Name, Draft[key] ?? "").Quoted}: " }.Aggregate(
            fault.Message, (message, start) => message.StartsWith(start, StringComparison.Ordinal) ? message[start.Length..] : message);

    private string? Complaint(Key key, string text)
    {
        try
        {
            // A number is judged in the form's units, so that the range in the message is in them too.
            if (key is NumberKey number)
            {
                return number.Complaint(QuantityParser.Parse(text, number.Quantity, Draft.Units), new Display(Units));
            }

            key.Parse(text, Units);
            return null;
        }
        catch (FormatException error)
        {
            return error.Message.Replace(
                $"in {(key as NumberKey)?.Quantity.In(Draft.Units).Symbol} or", $"in {(key as NumberKey)?.Quantity.In(Units).Symbol} or",
                StringComparison.Ordinal);
        }
    }
}
