using System.CommandLine;
using System.CommandLine.Invocation;
using SpringCad.Files.Output;
using SpringCad.Types;
using SpringCad.Vocabulary;

namespace SpringCad.Cli.Pages;

/// <summary>Prints the usage and the examples first, and then the keys under their headings.</summary>
internal sealed class HelpPage(Terminal terminal) : SynchronousCommandLineAction
{
    /// <summary>On a narrower screen, the help of a key goes under its flag, where it has more room.</summary>
    private const int MinWidthForColumns = 100;

    private const string AboutKeys =
        "Each flag is also a key in the file: --wire-diameter is wire_diameter. Flags override the file. "
        + "A value may carry its own unit, as in 0.080in or \"8 kgf\". Defaults are in brackets.";

    private static readonly HelpRow[] ExitCodes =
    [
        new("0", "The command succeeded. A check may have warned."),
        new("1", "A check failed, or no design or stock spring meets the requirements."),
        new("2", "The input is not valid."),
        new("3", "A file cannot be written, the viewer cannot draw, or SpringCad has a bug."),
    ];

    public override bool ClearsParseErrors => true;

    /// <summary>The parser's own HelpOption is not used, because it loads its translations at every start.</summary>
    public static Option<bool> Option(Terminal terminal) =>
        new("--help", "-h")
        {
            Description = "Print this help. Each command has its own.",
            Arity = ArgumentArity.Zero,
            Recursive = true,
            Action = new HelpPage(terminal),
        };

    public override int Invoke(ParseResult parseResult)
    {
        var command = (DocumentedCommand)parseResult.CommandResult.Command;
        terminal.Show(new Text(command.Description!));

        // These lines are never wrapped, because a wrapped command cannot be pasted.
        var examples = string.Concat(command.Examples.Select(line => $"  {line}\n"));
        terminal.Out.Write($"\nUsage\n  {Usage(command)}\n\nExamples\n{examples}\n");
        terminal.Show(Sections(command, terminal.Width));
        return ExitCode.Success;
    }

    private static bool TakesKeys(Command command) => command.Options.Any(option => option is KeyOption);

    private static string Usage(Command command)
    {
        if (command.Subcommands.Count > 0)
        {
            return "springcad COMMAND [--help]";
        }

        List<string> words = ["springcad", command.Name];
        words.AddRange(command.Arguments.Select(argument => $"[{argument.Name}]"));
        if (TakesKeys(command))
        {
            words.Add("[--KEY VALUE]...");
        }

        if (command.Options.Count > 0)
        {
            words.Add("[OPTIONS]");
        }

        return string.Join(' ', words);
    }

    private static IEnumerable<Block> Sections(Command command, int width)
    {
        if (command.Subcommands.Count > 0)
        {
            yield return Section(
                "Commands",
                command.Subcommands.Select(sub => new HelpRow(sub.Name, sub.Description!))
            );
        }

        HelpRow[] options = [.. OptionRows(command)];
        if (options.Length > 0)
        {
            yield return Section("Options", options);
        }

        if (TakesKeys(command))
        {
            yield return new Text(AboutKeys);

            // The keys line up from one group to the next.
            var nameWidth = Families.AllGroups.SelectMany(KeyRows).Max(row => row.Name.Length);
            foreach (var group in Families.AllGroups)
            {
                yield return width < MinWidthForColumns
                    ? StackedSection(group.Title, KeyRows(group))
                    : Section(group.Title, KeyRows(group), nameWidth);
            }
        }

        yield return Section("Exit codes", ExitCodes);
    }

    private static IEnumerable<HelpRow> OptionRows(Command command)
    {
        foreach (var argument in command.Arguments)
        {
            yield return new HelpRow(argument.Name, argument.Description!);
        }

        foreach (var option in command.Options.Where(option => option is not KeyOption))
        {
            var names = string.Join(", ", option.Aliases.Append(option.Name));
            yield return new HelpRow($"{names} {option.HelpName}".TrimEnd(), option.Description!);
        }
    }

    private static IEnumerable<HelpRow> KeyRows(KeyGroup group)
    {
        foreach (var alternatives in group.Rows)
        {
            foreach (var key in alternatives)
            {
                var lead = key == alternatives[0] ? "" : "  or ";
                yield return new HelpRow($"{lead}{key.Flag} {ValueName(key)}", key.FullHelp);
            }
        }
    }

    private static string ValueName(Key key)
    {
        var units = KeyUnits.Symbols(key);
        if (units.Length > 0)
        {
            return string.Join('|', units);
        }

        return key.Choices.Count > 0 ? "WORD" : key.Takes.ToUpperInvariant();
    }

    private static Rows Section(string title, IEnumerable<HelpRow> rows, int nameWidth = 0)
    {
        var grid = new Grid("ll");
        foreach (var row in rows)
        {
            grid.AddRow(Text.Cells(["  " + row.Name.PadRight(nameWidth), row.Help]));
        }

        return new Rows(new Text(title, Style.Heading), grid);
    }

    private static Rows StackedSection(string title, IEnumerable<HelpRow> rows)
    {
        const string Indent = "      ";
        List<Block> blocks = [new Text(title, Style.Heading)];
        foreach (var row in rows)
        {
            blocks.Add(new Text("  " + row.Name));
            blocks.Add(new Grid("ll").AddRow(Text.Cells([Indent, row.Help])));
        }

        return new Rows([.. blocks]);
    }

    private sealed record HelpRow(string Name, string Help);
}
