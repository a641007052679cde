using System.CommandLine;
using System.CommandLine.Completions;
using SpringCad.Core.Text;
using SpringCad.Types;

namespace SpringCad.Cli.Commands;

/// <summary>Each script asks the command itself, so it never goes out of date.</summary>
internal sealed class CompletionCommand : DocumentedCommand
{
    /// <summary>A script passes this word, and then the line so far without the name of the program.</summary>
    public const string Request = "[complete]";

    private static readonly Dictionary<string, string> Scripts = new()
    {
        ["bash"] = """
            _springcad() {
              local line=${COMP_LINE:0:COMP_POINT} IFS=$'\n'
              line=${line#* }
              COMPREPLY=($(compgen -W "$("$1" "[complete]" "$line" 2>/dev/null)" -- "$2"))
            }
            complete -o default -F _springcad springcad

            """,
        ["zsh"] = """
            _springcad() {
              local line=${(j: :)words[2,CURRENT]}
              compadd -- ${(f)"$(${words[1]} "[complete]" "$line" 2>/dev/null)"} || _files
            }
            compdef _springcad springcad

            """,
        ["fish"] = """
            function __springcad
              set -l line (string replace -r '^\S+ +' '' -- (commandline -cp))
              springcad "[complete]" "$line" 2>/dev/null
            end
            complete -c springcad -a '(__springcad)'

            """,
    };

    private readonly Argument<string?> shell = new("SHELL")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = $"Print the script for this shell. Give {Words.Either(Scripts.Keys)}.",
    };

    public CompletionCommand(Terminal terminal)
        : base("completion", "Print a script that completes commands, flags and words.")
    {
        Examples =
        [
            "springcad completion bash >> ~/.bashrc",
            "springcad completion zsh >> ~/.zshrc",
            "springcad completion fish > ~/.config/fish/completions/springcad.fish",
        ];
        shell.CompletionSources.Add([.. Scripts.Keys]);
        Add(shell);
        SetAction(parsed => terminal.Out.Write(ScriptFor(parsed.GetValue(shell))));
    }

    /// <summary>Prints the completions of the last word. When there are none, the shell offers its files.</summary>
    public static void Answer(Command root, string typed, Terminal terminal)
    {
        var words = typed.Split(' ');
        var matches = Candidates(root, words).Where(word => word.StartsWith(words[^1], StringComparison.Ordinal));
        terminal.Out.Write(string.Concat(matches.Distinct().Select(word => word + "\n")));
    }

    private static IEnumerable<string> Candidates(Command root, string[] words)
    {
        var isFirstWord = words.Length == 1;
        var command = isFirstWord ? root : root.Subcommands.FirstOrDefault(known => known.Name == words[0]);
        if (command is null)
        {
            return [];
        }

        if (words[^1].StartsWith('-'))
        {
            return command.Options.Select(option => option.Name).Append("--help");
        }

        var previousWord = isFirstWord ? null : words[^2];
        var flag = command.Options.FirstOrDefault(option => option.Name == previousWord && TakesValue(option));
        return flag switch
        {
            KeyOption keyFlag => ValuesOfKey(keyFlag.Key.Name),
            not null => ValuesOf(flag),
            null => command.Arguments.SelectMany(ValuesOf).Concat(command.Subcommands.Select(known => known.Name)),
        };
    }

    private static bool TakesValue(Option option) =>
        option.Arity.MaximumNumberOfValues > 0 && option.ValueType != typeof(bool);

    private static IEnumerable<string> ValuesOf(Symbol symbol) =>
        symbol.GetCompletions(CompletionContext.Empty).Select(item => item.Label);

    /// <summary>The type of spring is not known yet, so the values for every type are offered.</summary>
    private static IEnumerable<string> ValuesOfKey(string name)
    {
        var keys = Families.AllGroups.SelectMany(group => group.Keys).Where(key => key.Name == name);
        return keys.SelectMany(key => key.Completions);
    }

    private static string ScriptFor(string? typed)
    {
        if (typed is null)
        {
            throw new SpringInputException($"say which shell: {Words.Either(Scripts.Keys)}");
        }

        if (!Scripts.TryGetValue(Spelling.Fold(typed), out var script))
        {
            var advice = Spelling.MustBe(typed, [.. Scripts.Keys]);
            throw new SpringInputException($"completion {Spelling.Clip(typed)}: {advice}");
        }

        return script;
    }
}
