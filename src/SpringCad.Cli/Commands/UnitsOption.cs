using System.CommandLine;
using SpringCad.Core.Text;
using SpringCad.Vocabulary;

namespace SpringCad.Cli.Commands;

/// <summary>The --units flag of the commands that read no spring.</summary>
internal sealed class UnitsOption : Option<string?>
{
    public UnitsOption(string purpose)
        : base(Keys.Units.Flag)
    {
        HelpName = "WORD";
        CompletionSources.Add(Keys.Units.Completions);
        Description = $"{purpose} Give {Words.Either(Keys.Units.Choices)}. [{Keys.Units.Default}]";
    }

    public UnitSystem Read(ParseResult parsed)
    {
        var entry = new Entry(Name, parsed.GetValue(this) ?? Keys.Units.Default!);
        return KeyBinder.Peek([entry], Keys.Units)!.Value;
    }
}
