using SpringCad.Core.Text;

namespace SpringCad.Vocabulary;

/// <summary>One word of the vocabulary: a key in a file, and a flag on the command line.</summary>
internal abstract class Key(string name, string help)
{
    public string Name => name;

    public string Flag => "--" + name.Replace('_', '-');

    public string Help => help;

    /// <summary>What stands when it is left out, in words.</summary>
    public virtual string? Default { get; init; }

    /// <summary>A valid value, which the starter file shows.</summary>
    public virtual string Example { get; init; } = "";

    /// <summary>
    /// What catalogues call it, with commas between. A table's header may be one of these.
    /// Elsewhere they lead to a suggestion.
    /// </summary>
    public string AlsoCalled { get; init; } = "";

    public string[] Nicknames => AlsoCalled.Split(", ", StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Its name with case and spacing taken out, so that any spelling of it compares equal.</summary>
    public string Folded { get; } = Spelling.Fold(name);

    /// <summary>The sort of value that it takes.</summary>
    public virtual string Takes => "word";

    /// <summary>The words that it takes, where it takes words.</summary>
    public virtual IReadOnlyList<string> Choices => [];

    /// <summary>Other words that stand for its choices.</summary>
    public virtual IEnumerable<string> Synonyms => [];

    /// <summary>What a shell or an editor offers.</summary>
    public virtual string[] Completions => [.. Choices.Where(word => !word.Contains(' ', StringComparison.Ordinal))];

    /// <summary>The help, the choices, and the default in brackets.</summary>
    public string FullHelp
    {
        get
        {
            var choices = Choices.Count > 0 ? $" Give {Words.Either(Choices)}." : "";
            var fallback = Default is null ? "" : $" [{Default}]";
            return help + choices + fallback;
        }
    }

    /// <exception cref="FormatException">The message says what would be valid.</exception>
    public abstract object Parse(string text, UnitSystem units);

    /// <summary>Gives the choice or the built-in material that a text names, or null if it names none.</summary>
    public virtual object? Meaning(string text) => null;

    /// <summary>Gives a value as it would be typed in a file of some units.</summary>
    public virtual string Typed(object value, UnitSystem units) => Text(value);

    /// <summary>Gives the text that <see cref="Parse"/> reads back as this value, in metric.</summary>
    public virtual string Text(object value) =>
        Convert.ToString(value, System.Globalization.CultureInfo.InvariantCulture)!;
}

internal abstract class Key<T>(string name, string help) : Key(name, help)
    where T : struct
{
    /// <summary>The default, where it does not depend on other keys.</summary>
    public T? Fallback { get; init; }

    public override string? Default
    {
        get => field ?? (Fallback is { } value ? Text(value) : null);
        init;
    }

    public override string Example
    {
        get => field ?? (Fallback is { } value ? Text(value) : "");
        init;
    }
}
