using System.CommandLine;
using SpringCad.Cli.Pages;
using SpringCad.Files.Formats;
using SpringCad.Files.Output;
using SpringCad.Search;
using SpringCad.Types.Sets;
using SpringCad.Vocabulary;

namespace SpringCad.Cli.Commands;

internal sealed class CheckCommand : DocumentedCommand
{
    private readonly Terminal terminal;
    private readonly SpringArguments arguments;
    private readonly TableOptions tables;
    private readonly Option<string?> vary = new("--vary")
    {
        HelpName = "KEY=FROM:TO[:STEP]",
        Description = "Tabulate the spring over a range of one key.",
    };

    public CheckCommand(Terminal terminal)
        : base("check", "Verify a spring, and say what to change.")
    {
        Examples =
        [
            "springcad check my-spring.toml",
            "springcad check my-spring.toml --details",
            "springcad check my-spring.toml --max-force 70 --json",
            "springcad check my-spring.toml --vary active_coils=4:12",
            "springcad check catalogue.csv --column \"wire_diameter=Draht\" --summary results.csv",
            "springcad check --wire-diameter 2 --outer-diameter 18 --active-coils 8 --free-length 45 --max-force 80",
            "springcad check 0.5x5x50 --max-force 2",
            "springcad check --units inch --wire-diameter 0.08 --outer-diameter 3/4 --total-coils 10",
            "springcad check --type torsion --wire-diameter 1.2 --mean-diameter 10 --body-coils 5 --max-angle 60",
        ];
        this.terminal = terminal;
        arguments = new SpringArguments(this, TableOptions.FileHelp);
        Add(vary);
        tables = new TableOptions(this, arguments, terminal);
        arguments.SetAction(terminal, Run);
    }

    private int Run(ParseResult parsed)
    {
        if (parsed.GetValue(vary) is not { } range)
        {
            return tables.Run(parsed, build: null);
        }

        if (tables.AreGiven(parsed))
        {
            throw new SpringInputException(
                "--vary is for one spring, and takes no --summary, --column, --details or --simulate"
            );
        }

        return Tabulate(arguments.ReadKeys(parsed), range, arguments.WantsJson(parsed));
    }

    private int Tabulate(KeyValues values, string range, bool asJson)
    {
        if (values.IsSet())
        {
            throw new SpringInputException("--vary is for one spring, and this is a set");
        }

        var variation = Variation.Parse(range, values);
        var (present, rows) = VariedRow.Tabulate(values, variation);
        if (asJson)
        {
            foreach (var row in rows)
            {
                var line = JsonReport.Row(row.Analysis, row.Refusal, variation.Key.Name, row.Value, row.IsPresent);
                terminal.Out.Write(line);
            }
        }
        else
        {
            terminal.Show(DesignView.Variation(variation.Key, values.Show, rows));
        }

        // Rows that fail are what the table is for, so the exit code is that of the spring as it stands.
        return present is null ? ExitCode.Success : ExitCode.Of(present);
    }
}
