namespace SpringCad;

/// <summary>
/// The input does not describe a spring that can exist. The message names the key, the value and what would be valid.
/// </summary>
public sealed class SpringInputException : Exception
{
    internal SpringInputException(string message, string? key = null)
        : base(message) => Key = key;

    /// <summary>The key at fault, as a spring file spells it, where there is one.</summary>
    public string? Key { get; }

    /// <summary>The spring of a set that is at fault, from 1. It is 0 for any other fault.</summary>
    internal int Spring { get; init; }

    /// <summary>The KEY=HEADER whose header a table lacks. It is null for any other fault.</summary>
    internal string? Mapping { get; init; }
}
