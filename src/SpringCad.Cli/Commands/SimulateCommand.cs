using System.CommandLine;
using System.Globalization;
using System.Text;
using SpringCad.Checks;
using SpringCad.Cli.Pages;
using SpringCad.Core.Text;
using SpringCad.Files.Formats;
using SpringCad.Files.Output;
using SpringCad.Mechanics.Simulations;
using SpringCad.Search;
using SpringCad.Types.Sets;

namespace SpringCad.Cli.Commands;

internal sealed class SimulateCommand : DocumentedCommand
{
    private readonly Terminal terminal;
    private readonly SpringArguments arguments;

    private readonly Option<string?> steps = new("--steps")
    {
        HelpName = "N",
        Description = $"Give the curve this many points, at equal steps of travel. [{SimulationSettings.DefaultSteps}]",
    };

    private readonly Option<bool> bonded = new("--bonded")
    {
        Description = "Fix a compression spring's ends to its seats, so that they cannot lift off.",
    };

    private readonly OutputFileOption save = new("--save", ".csv", "Write the curve to this file, in mm, N and MPa.");

    public SimulateCommand(Terminal terminal)
        : base("simulate", "Bend the real wire against its seats and its own coils, and compare it with the handbook.")
    {
        Examples =
        [
            "springcad simulate my-spring.toml",
            "springcad simulate my-spring.toml --steps 50 --save curve.csv",
            "springcad simulate --wire-diameter 2 --mean-diameter 16 --active-coils 8 --free-length 45 --bonded --json",
        ];
        this.terminal = terminal;
        arguments = new SpringArguments(this, "Read this spring or set (TOML or JSON), or size such as 0.5x5x50.");
        Add(steps);
        Add(bonded);
        Add(save);
        arguments.SetAction(terminal, Run);
    }

    private int Run(ParseResult parsed)
    {
        var settings = new SimulationSettings { Steps = ReadSteps(parsed), IsBonded = parsed.GetValue(bonded) };
        var path = save.Read(parsed);
        using var file = arguments.Open(parsed);
        if (file is { IsTable: true })
        {
            throw new SpringInputException("simulate takes one spring; for a table, use `springcad check --simulate`");
        }

        var spring = Designer.ResolveAny(arguments.ReadKeys(parsed, file));
        var analysis = spring.Analyse(settings);
        if (path is not null)
        {
            Outputs.Replace(path, Encoding.UTF8.GetBytes(SimulationReportText.Csv(analysis)), spring.SourceFiles);
        }

        if (arguments.WantsJson(parsed))
        {
            terminal.Out.Write(SimulationReportText.Json(analysis));
        }
        else
        {
            var written = path is null ? "" : $"\nWrote {Spelling.Printable(path)}\n";
            var page = analysis is SetAnalysis set
                ? new SetView(set, terminal).SimulationPage()
                : SimulationView.Page((Analysis)analysis, terminal);
            terminal.Out.Write(page + written);
        }

        return analysis.SimulationStatus == Status.Fail ? ExitCode.CheckFailed : ExitCode.Success;
    }

    private int ReadSteps(ParseResult parsed)
    {
        if (parsed.GetValue(steps) is not { } text)
        {
            return SimulationSettings.DefaultSteps;
        }

        return
            int.TryParse(text, CultureInfo.InvariantCulture, out var count)
            && count is >= 1 and <= SimulationSettings.MostSteps
            ? count
            : throw new SpringInputException(
                $"--steps {Spelling.Clip(text)}: give a whole number from 1 to {SimulationSettings.MostSteps}"
            );
    }
}
