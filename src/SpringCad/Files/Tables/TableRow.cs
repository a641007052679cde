using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>A row that holds a spring.</summary>
/// <param name="Number">The row's number as a spreadsheet shows it.</param>
/// <param name="Name">The spring's own name, or else the file's name and its place among the springs.</param>
/// <param name="Read">Gives the spring's keys, or throws to say why it cannot. It may be called on any thread.</param>
internal sealed record TableRow(int Number, string Name, Func<KeyValues> Read)
{
    /// <summary>Whether its name was given, and not made up.</summary>
    public bool HasOwnName { get; init; }

    /// <summary>The names of its springs, if it stands for a set.</summary>
    public string[] SpringNames { get; init; } = [];
}
