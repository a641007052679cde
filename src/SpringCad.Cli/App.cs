using System.CommandLine;
using SpringCad.Cli.Commands;
using SpringCad.Cli.Pages;
using SpringCad.Files.Output;
using SpringCad.Types;
using SpringCad.Vocabulary;

namespace SpringCad.Cli;

/// <summary>Runs a command line, and turns whatever goes wrong into a message and an exit code.</summary>
internal static class App
{
    private static readonly (string Name, Func<Terminal, Command> Create)[] Commands =
    [
        ("check", terminal => new CheckCommand(terminal)),
        ("design", terminal => new DesignCommand(terminal)),
        ("find", terminal => new FindCommand(terminal)),
        ("simulate", terminal => new SimulateCommand(terminal)),
        ("build", terminal => new BuildCommand(terminal)),
        ("view", terminal => new ViewCommand(terminal)),
        ("materials", terminal => new MaterialsCommand(terminal)),
        ("new", terminal => new NewCommand(terminal)),
        ("schema", terminal => new SchemaCommand(terminal)),
        ("completion", terminal => new CompletionCommand(terminal)),
    ];

    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            var root = RootCommand(arguments.FirstOrDefault(), terminal);
            if (arguments is [CompletionCommand.Request, var typed])
            {
                CompletionCommand.Answer(root, typed, terminal);
                return ExitCode.Success;
            }

            var parsed = Parse(root, arguments);
            UsageErrors.ThrowIfAny(parsed);
            var invocation = new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            };
            return parsed.Invoke(invocation);
        }
        catch (Exception fault)
        {
            terminal.Error.Write(Faults.Text(fault));
            return ExitCode.Of(fault);
        }
    }

    private static DocumentedCommand RootCommand(string? firstArgument, Terminal terminal)
    {
        var root = new DocumentedCommand(
            "springcad",
            "SpringCad designs and verifies helical springs, and exports them as meshes, STEP solids and drawings."
        )
        {
            Examples =
            [
                "springcad new compression > my-spring.toml",
                "springcad check my-spring.toml",
                "springcad build my-spring.toml -o parts",
                "springcad view my-spring.toml",
            ],
        };

        // A command has a hundred flags, so when one is named the others are not made.
        var named = Array.FindAll(Commands, command => command.Name == firstArgument);
        var isNamed = named.Length > 0;
        foreach (var command in isNamed ? named : Commands)
        {
            root.Add(command.Create(terminal));
        }

        root.Add(HelpPage.Option(terminal));
        if (!isNamed)
        {
            root.Add(new VersionOption { Description = "Print the version." });
        }

        return root;
    }

    private static ParseResult Parse(Command root, string[] arguments)
    {
        string[] words = arguments.Length == 0 ? ["--help"] : [.. arguments];

        // A switch that stands alone must not take the file after it as its value.
        for (var i = 0; i + 1 < words.Length; i++)
        {
            if (Path.HasExtension(words[i + 1]) && IsSwitch(words[i]))
            {
                words[i] += "=true";
            }
        }

        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
        return root.Parse(words, configuration);
    }

    private static bool IsSwitch(string word) =>
        Families.KeySets.SelectMany(keySet => keySet.AllKeys).Any(key => key is SwitchKey && key.Flag == word);
}
