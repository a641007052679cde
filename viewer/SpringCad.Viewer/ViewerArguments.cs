using System.Text;
using SpringCad.Core.Text;
using SpringCad.Files.Reading;
using SpringCad.Vocabulary;

namespace SpringCad.Viewer;

/// <summary>
/// The viewer's command line, which is <c>[--NAME=VALUE]... [--] [FILE]</c>. A desktop gives only a file, or nothing.
/// The flags come from `springcad view`, which has already parsed what the user typed, so one strict form is enough.
/// </summary>
internal sealed class ViewerArguments
{
    public string? File { get; private set; }

    /// <summary>The keys that override those of the file.</summary>
    public List<Entry> Keys { get; } = [];

    public Encoding? Encoding { get; private set; }

    /// <summary>The picture to write in place of opening a window.</summary>
    public string? Screenshot { get; private set; }

    /// <summary>Whether that picture is of the simulated spring. A window always simulates.</summary>
    public bool Simulates { get; private set; }

    public bool WantsJson { get; private set; }

    /// <summary>The handle of the pipe that <see cref="Viewer.Lifeline"/> watches.</summary>
    public string? Lifeline { get; private set; }

    /// <summary>Whether the viewer was started by itself with only a file, and not by the command.</summary>
    public bool IsFromDesktop => Lifeline is null && Keys.Count == 0 && !WantsJson;

    public static ViewerArguments Parse(IEnumerable<string> arguments)
    {
        var parsed = new ViewerArguments();
        var flagsHaveEnded = false;
        foreach (var argument in arguments)
        {
            if (flagsHaveEnded || !argument.StartsWith("--", StringComparison.Ordinal))
            {
                parsed.TakeFile(argument);
            }
            else if (argument == "--")
            {
                flagsHaveEnded = true;
            }
            else
            {
                parsed.TakeFlag(argument);
            }
        }

        return parsed;
    }

    private static SpringInputException Unexpected(string argument) =>
        new(
            $"unexpected \"{Spelling.Clip(argument)}\": the viewer takes one spring file. "
                + "For flags, see `springcad view --help`"
        );

    private void TakeFile(string path)
    {
        if (File is not null)
        {
            throw Unexpected(path);
        }

        File = path;
    }

    private void TakeFlag(string flag)
    {
        if (flag.Split('=', count: 2) is not [var name, var value])
        {
            throw Unexpected(flag);
        }

        switch (name)
        {
            case "--encoding":
                Encoding = TextEncodings.Named(value);
                break;
            case "--screenshot":
                Screenshot = value;
                break;
            case "--simulate":
                Simulates = value == "true";
                break;
            case "--json":
                WantsJson = value == "true";
                break;
            case "--lifeline":
                Lifeline = value;
                break;
            default:
                Keys.Add(new Entry(name, value));
                break;
        }
    }
}
