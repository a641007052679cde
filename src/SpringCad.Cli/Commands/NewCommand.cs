using System.CommandLine;
using SpringCad.Core.Text;
using SpringCad.Files.SpringFiles;
using SpringCad.Types;
using SpringCad.Types.Sets;
using SpringCad.Vocabulary;

namespace SpringCad.Cli.Commands;

internal sealed class NewCommand : DocumentedCommand
{
    private const string Requirements = "requirements";

    private static readonly string[] Choices = [.. Keys.Type.Choices, SetAnalysis.Word, Requirements];

    private readonly UnitsOption units = new("Write the file in these units.");

    private readonly Argument<string?> type = new("TYPE")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = $"Start this kind of file. Give {Words.Either(Choices)}.",
    };

    public NewCommand(Terminal terminal)
        : base("new", "Print a starter file, with a comment on each key.")
    {
        Examples =
        [
            "springcad new compression > my-spring.toml",
            "springcad new torsion --units inch > my-inch-spring.toml",
            "springcad new set > my-set.toml",
            "springcad new requirements > my-requirements.toml",
        ];
        type.CompletionSources.Add(Choices);
        Add(type);
        Add(units);
        SetAction(parsed => terminal.Out.Write(StarterText(parsed)));
    }

    private string StarterText(ParseResult parsed)
    {
        if (parsed.GetValue(type) is not { } typed)
        {
            throw new SpringInputException($"say which type to start: {Words.Either(Choices)}");
        }

        var word = Spelling.Fold(typed);
        if (word == SetAnalysis.Word)
        {
            return StarterFile.Set(units.Read(parsed));
        }

        if (word == Requirements)
        {
            return StarterFile.Requirements(units.Read(parsed));
        }

        if (Families.KeySets.FirstOrDefault(each => each.Type.Word() == word) is not { } keySet)
        {
            throw new SpringInputException($"new {Spelling.Clip(typed)}: {Spelling.MustBe(typed, Choices)}");
        }

        return StarterFile.Spring(keySet, units.Read(parsed));
    }
}
