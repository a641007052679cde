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
    private readonly Lazy<object> content;

    internal SpringRow(TableRow row)
    {
        (Number, Name) = (row.Number, row.Name);
        content = new Lazy<object>(() => Read(row));
    }

    /// <summary>Its number, as a spreadsheet shows it.</summary>
    public int Number { get; }

    /// <summary>Its own name, or else the file's name and its place.</summary>
    public string Name { get; }

    /// <summary>Its spring. From a row of requirements, this is the best design.</summary>
    public Spring? Spring => content.Value as Spring;

    /// <summary>Its set, where several rows make one.</summary>
    public SpringSet? Set => content.Value as SpringSet;

    /// <summary>Why it has neither.</summary>
    public string? Error => content.Value as string;

    private static object Read(TableRow row)
    {
        try
        {
            var resolved = Designer.ResolveAny(row.Read());
            return resolved is ResolvedSet set ? new SpringSet(set) : new Spring((ResolvedSpring)resolved);
        }
        catch (Exception fault) when (fault is SpringInputException or NoDesignException)
        {
            return fault.Message;
        }
    }
}
