using SpringCad.Files.Tables;

namespace SpringCad.Viewer.Wording;

/// <summary>A table's notes advise a flag for its units. These say what to do from the window instead.</summary>
internal static class UnitAdvice
{
    public const string InchesBox = "Numbers with no unit are in inches";

    public static string ForStock(string note) => Reworded(note, $"tick \"{InchesBox}\"", $"untick \"{InchesBox}\"");

    public static string ForTable(string note, string path)
    {
        var name = Path.GetFileName(path);
        var argument = name.Contains(' ', StringComparison.Ordinal) ? $"\"{name}\"" : name;
        return Reworded(note, $"run `springcad view {argument} --units inch`", "open it again from this window");
    }

    private static string Reworded(string note, string forInches, string forMetric) =>
        note.Replace(ColumnNotes.AskForInches, forInches, StringComparison.Ordinal)
            .Replace(ColumnNotes.AskForMetric, forMetric, StringComparison.Ordinal);
}
