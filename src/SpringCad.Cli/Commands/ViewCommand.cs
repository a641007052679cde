using System.CommandLine;
using SpringCad.Types.Axial;

namespace SpringCad.Cli.Commands;

/// <summary>Parses the command line, and leaves the rest to the viewer, which reads the spring for itself.</summary>
internal sealed class ViewCommand : DocumentedCommand
{
    private readonly SpringArguments arguments;
    private readonly OutputFileOption screenshot = new(
        "--screenshot",
        extension: ".png",
        "Write the 3D view as a picture, and open no window. This needs no display."
    );

    private readonly Option<bool> simulate = new("--simulate")
    {
        Description = "Give the screenshot the simulated shape and stress. The window simulates without being asked.",
    };

    public ViewCommand(Terminal terminal)
        : base("view", "Open a spring in a window, to edit, load, verify and export it.")
    {
        Examples =
        [
            "springcad view",
            "springcad view my-spring.toml --units inch",
            "springcad view my-spring.toml --pose max --screenshot my-spring.png",
        ];
        arguments = new SpringArguments(
            this,
            "Read this spring or set (TOML or JSON), or size such as 0.5x5x50. The default is a sample."
        );
        Add(screenshot);
        Add(simulate);
        SetAction(parsed => ViewerProcess.Run(AppContext.BaseDirectory, ViewerArguments(parsed), terminal));
    }

    /// <summary>The viewer takes each flag as --NAME=VALUE, and then the file.</summary>
    private List<string> ViewerArguments(ParseResult parsed)
    {
        List<string> words = [.. arguments.Flags(parsed).Select(flag => $"{flag.Name}={flag.Text}")];
        if (arguments.Size(parsed) is { } size)
        {
            words.Add($"{AxialKeys.Size.Flag}={size.Text}");
        }

        if (screenshot.Read(parsed) is { } picture)
        {
            words.Add($"--screenshot={picture}");
        }

        if (parsed.GetValue(simulate))
        {
            words.Add("--simulate=true");
        }

        if (arguments.EncodingName(parsed) is { } encoding)
        {
            words.Add($"--encoding={encoding}");
        }

        if (arguments.WantsJson(parsed))
        {
            words.Add("--json=true");
        }

        if (arguments.File(parsed) is { } file)
        {
            words.AddRange("--", file);
        }

        return words;
    }
}
