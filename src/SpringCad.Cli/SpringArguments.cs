using System.CommandLine;
using SpringCad.Files.Output;
using SpringCad.Files.Reading;
using SpringCad.Files.SpringFiles;
using SpringCad.Types;
using SpringCad.Types.Axial;
using SpringCad.Types.Sets;
using SpringCad.Vocabulary;

namespace SpringCad.Cli;

/// <summary>Every command that reads a spring takes a file, a flag for each key, --json and --encoding.</summary>
internal sealed class SpringArguments
{
    private readonly Command command;
    private readonly Argument<string?> file;
    private readonly KeyOption[] flags;

    private readonly Option<bool> json = new("--json")
    {
        Description = "Print only JSON. Its figures are always in mm, N and MPa.",
    };

    private readonly Option<string?> encoding = new("--encoding")
    {
        HelpName = "NAME",
        Description = "Read a file that is not Unicode in this code page. [windows-1252]",
    };

    /// <summary>Adds the arguments to a command.</summary>
    public SpringArguments(Command command, string fileHelp)
    {
        this.command = command;
        file = new Argument<string?>("FILE") { Arity = ArgumentArity.ZeroOrOne, Description = fileHelp };
        var keys = Families
            .KeySets.SelectMany(keySet => keySet.AllKeys)
            .Concat(SetKeys.Group.Keys)
            .DistinctBy(key => key.Name);
        flags = [.. keys.Select(key => new KeyOption(key))];

        command.Add(file);
        command.Add(json);
        command.Add(encoding);
        foreach (var flag in flags)
        {
            command.Add(flag);
        }
    }

    public string? File(ParseResult parsed) => Size(parsed) is null ? parsed.GetValue(file) : null;

    /// <summary>Gives a shop's size that stands where the file does. A file of that name comes first.</summary>
    public Entry? Size(ParseResult parsed) =>
        parsed.GetValue(file) is { } text && !System.IO.File.Exists(text) && SizeKey.Resembles(text)
            ? new Entry(AxialKeys.Size.Name, text)
            : null;

    public bool WantsJson(ParseResult parsed) => parsed.GetValue(json);

    public string? EncodingName(ParseResult parsed) => parsed.GetValue(encoding);

    /// <summary>Sets what the command does, and its answer when no spring meets the requirements.</summary>
    public void SetAction(Terminal terminal, Func<ParseResult, int> action) =>
        command.SetAction(parsed =>
        {
            try
            {
                return action(parsed);
            }
            catch (NoDesignException answer)
            {
                Faults.WriteNoDesign(answer, WantsJson(parsed), terminal.Out, terminal.Error);
                return ExitCode.CheckFailed;
            }
        });

    /// <summary>Lists the keys that were given as flags.</summary>
    public Entry[] Flags(ParseResult parsed)
    {
        var given = flags.Where(flag => parsed.GetResult(flag) is not null);
        return [.. given.Select(flag => new Entry(flag.Name, parsed.GetValue(flag) ?? "true"))];
    }

    /// <summary>Opens the file, or returns null if none was given.</summary>
    public InputFile? Open(ParseResult parsed)
    {
        if (File(parsed) is not { } path)
        {
            return null;
        }

        var codePage = EncodingName(parsed) is { } name ? TextEncodings.Named(name) : null;
        return InputFile.Open(path, codePage);
    }

    public KeyValues ReadKeys(ParseResult parsed)
    {
        using var input = Open(parsed);
        return ReadKeys(parsed, input);
    }

    public KeyValues ReadKeys(ParseResult parsed, InputFile? input)
    {
        var given = Flags(parsed);
        if (Size(parsed) is { } size)
        {
            // Flags replace its lengths as they do a file's, but it is typed beside them, so it is in their units.
            return SpringReader.Merge([size, .. given.Where(flag => flag.Names(Keys.Units))], given, path: null, []);
        }

        if (input is null && given.Length == 0)
        {
            throw new SpringInputException(
                $"give a spring file or flags; `springcad {command.Name} --help` has examples"
            );
        }

        var keyFile = input is null ? null : KeyFile.Read(input);
        return SpringReader.Merge(keyFile, given);
    }
}
