using System.Text.RegularExpressions;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Sets;

/// <summary>Where one spring of a set was written, so that its faults can name it.</summary>
/// <param name="Number">Its place in the set, from 1.</param>
/// <param name="Path">The file that holds it, if one does.</param>
/// <param name="Line">The line of its heading, or 0 if that is not known.</param>
internal sealed partial record SpringPlace(int Number, string? Path, int Line)
{
    public static string Label(int number) => $"spring {Display.Number(number)}";

    public static SpringPlace Of(KeyValues set, int index) => new(index + 1, set.Path, set.Springs[index].FirstLine);

    /// <summary>Does some work on the spring, and adds its number to any fault.</summary>
    public T Naming<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (SpringInputException fault) when (fault.Spring == 0)
        {
            var message = string.Join('\n', fault.Message.Split('\n').Select(Named));
            throw new SpringInputException(message, fault.Key) { Spring = Number };
        }
    }

    [GeneratedRegex("^, line [0-9]+: ")]
    private static partial Regex LineNumber();

    /// <summary>A fault that has no line of its own gets that of the spring's heading.</summary>
    private string Named(string fault)
    {
        // An indented line is advice on the line above it.
        if (fault.StartsWith(' '))
        {
            return fault;
        }

        var file = Spelling.Printable(Path ?? "");
        var rest = fault.StartsWith(file, StringComparison.Ordinal) ? fault[file.Length..] : fault;
        if (LineNumber().Match(rest) is { Success: true } line)
        {
            return $"{file}{line.Value}{Label(Number)}: {rest[line.Length..]}";
        }

        var heading = new Entry(SetKeys.Heading, "", Path, Line);
        return $"{heading.Place}{Label(Number)}: {(rest is [':', ' ', .. var reason] ? reason : fault)}";
    }
}
