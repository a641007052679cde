using SpringCad.Files.Tables;
using SpringCad.Search;
using SpringCad.Types;
using SpringCad.Types.Sets;

namespace SpringCad;

/// <summary>
/// One row of a table. It has a spring, a set or an error, and works that out when it is first asked.
/// </summary>
public sealed class SpringRow
{
    private readonly Lazy<Content> content;

    internal SpringRow(TableRow row)
    {
        (Number, Name) = (row.Number, row.Name);
        content = new Lazy<Content>(() => Read(row));
    }

    /// <summary>Its number, as a spreadsheet shows it.</summary>
    public int Number { get; }

    /// <summary>Its own name, or else the file's name and its place.</summary>
    public string Name { get; }

    /// <summary>Its spring. From a row of requirements, this is the best design.</summary>
    public Spring? Spring => content.Value.Spring;

    /// <summary>Its set, where several rows make one.</summary>
    public SpringSet? Set => content.Value.Set;

    /// <summary>Why it has neither.</summary>
    public string? Error => content.Value.Error;

    private static Content Read(TableRow row)
    {
        try
        {
            var resolved = Designer.ResolveAny(row.Read());
            return resolved is ResolvedSet set
                ? new Content(Set: new SpringSet(set))
                : new Content(new Spring((ResolvedSpring)resolved));
        }
        catch (Exception fault) when (fault is SpringInputException or NoDesignException)
        {
            return new Content(Error: fault.Message);
        }
    }

    private sealed record Content(Spring? Spring = null, SpringSet? Set = null, string? Error = null);
}
