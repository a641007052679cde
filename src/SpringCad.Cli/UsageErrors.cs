using System.CommandLine;
using System.CommandLine.Parsing;
using SpringCad.Cli.Pages;
using SpringCad.Core.Text;

namespace SpringCad.Cli;

/// <summary>
/// Explains a mistake in the command line. The parser takes a misspelt flag for the name of a file, so its own
/// messages would mislead.
/// </summary>
internal static class UsageErrors
{
    public static void ThrowIfAny(ParseResult parsed)
    {
        if (parsed.Action is not HelpPage && FirstMistake(parsed) is { } message)
        {
            throw new SpringInputException(message);
        }
    }

    private static string? FirstMistake(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var isRoot = command == parsed.RootCommandResult.Command;
        var help = isRoot ? "`springcad --help`" : $"`springcad {command.Name} --help`";
        var looseWords = LooseWords(parsed);
        if (isRoot && looseWords.Count > 0 && !looseWords[0].StartsWith('-'))
        {
            return UnknownCommand(looseWords[0], command, help);
        }

        if (looseWords.Find(LooksLikeFlag) is { } flag)
        {
            return UnknownFlag(flag, command, help);
        }

        if (parsed.UnmatchedTokens.Count > 0)
        {
            var extra = Spelling.Clip(parsed.UnmatchedTokens[0]);
            return $"unexpected \"{extra}\": give one file or name, and put quotes round a value with a space";
        }

        return parsed.Errors.Count > 0 ? Reworded(parsed.Errors[0], help) : null;
    }

    /// <summary>Lists the words that are neither a known flag nor the value of one.</summary>
    private static List<string> LooseWords(ParseResult parsed)
    {
        var arguments = parsed.CommandResult.Command.Arguments;
        var tokens = arguments.SelectMany(argument => parsed.GetResult(argument)?.Tokens ?? []);
        return [.. tokens.Select(token => token.Value), .. parsed.UnmatchedTokens];
    }

    private static bool LooksLikeFlag(string word) => word.Length > 1 && word[0] == '-' && !File.Exists(word);

    private static string UnknownCommand(string word, Command root, string help)
    {
        var suggestion = File.Exists(word)
            ? $"did you mean `springcad check {word}`? "
            : Spelling.Suggest(word, root.Subcommands.Select(known => known.Name));
        return $"unknown command \"{Spelling.Clip(word)}\": {suggestion}{help} lists the commands";
    }

    private static string UnknownFlag(string word, Command command, string help)
    {
        var name = word.Split('=')[0];
        var spellings = command.Options.SelectMany(Spellings).Where(spelling => MayBeMeant(spelling.Tried, name));

        // A flag that was cut short most likely is one of the command's own, and not one of its many keys.
        var own = command.Options.Where(option => option is not KeyOption).Select(option => option.Name);
        string[] completed = [.. own.Where(flag => name.Length > 3 && flag.StartsWith(name, StringComparison.Ordinal))];
        var suggestion = completed is [var only] ? $"did you mean \"{only}\"? " : Spelling.Suggest(name, spellings);
        return $"unknown flag {Spelling.Clip(name)}: {suggestion}{help} lists the flags";
    }

    /// <summary>A symbol such as sn is one slip from too many words, so it counts only if typed exactly.</summary>
    private static bool MayBeMeant(string spelling, string typed) =>
        spelling.Length > 2 || Spelling.Fold(spelling) == Spelling.Fold(typed);

    /// <summary>Pairs each name that a user might try with the flag to suggest for it.</summary>
    private static IEnumerable<(string Tried, string Flag)> Spellings(Option option)
    {
        var nicknames = option is KeyOption flag ? flag.Key.Nicknames : [];
        return nicknames.Prepend(option.Name).Select(name => (name, option.Name));
    }

    private static string Reworded(ParseError error, string help) =>
        error.SymbolResult switch
        {
            OptionResult { IdentifierTokenCount: > 1 } flag => $"{flag.Option.Name} is given more than once; keep one",
            OptionResult { Tokens.Count: 0 } flag => $"{flag.Option.Name} needs a value; see {help}",
            _ => $"{error.Message} See {help}",
        };
}
