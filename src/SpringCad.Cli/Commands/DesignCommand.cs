using System.CommandLine;
using System.Text;
using SpringCad.Checks;
using SpringCad.Cli.Pages;
using SpringCad.Core.Text;
using SpringCad.Files.Formats;
using SpringCad.Files.Output;
using SpringCad.Files.SpringFiles;
using SpringCad.Search;
using SpringCad.Types;
using SpringCad.Types.Sets;
using SpringCad.Vocabulary;

namespace SpringCad.Cli.Commands;

internal sealed class DesignCommand : DocumentedCommand
{
    private readonly Terminal terminal;
    private readonly SpringArguments arguments;
    private readonly OutputFileOption save = new(
        "--save",
        extension: ".toml",
        "Write the best design as a spring file."
    );

    public DesignCommand(Terminal terminal)
        : base("design", "Find springs that carry your loads and fit your space.")
    {
        Examples =
        [
            "springcad design --min-force 20 --max-force 80 --stroke 15 --max-outer-diameter 22",
            "springcad design my-requirements.toml --material any --save my-spring.toml",
            "springcad design --arrangement nested --max-force 2000 --stroke 30 --max-outer-diameter 60",
            "springcad design --type torsion --min-torque 40 --max-torque 120 --stroke 45 --rod-diameter 6",
        ];
        this.terminal = terminal;
        arguments = new SpringArguments(this, "Read the requirements from this file, in TOML or JSON.");
        Add(save);
        arguments.SetAction(terminal, Run);
    }

    private static Found Springs(KeyValues values, Objective objective)
    {
        var designs = Designer.Design(values);
        var best = designs[0];
        var materialFile = best.Spring.Winding.Wire.Material.File;
        return new Found(
            best.Resolved,
            path => $"# {best.Origin}\n\n{SpringFileWriter.Text(best.Values, materialFile, path)}",
            designs.Select(design => ((Verification)design.Analysis, design.LimitedBy)),
            DesignView.Candidates(designs, objective)
        );
    }

    private static Found Pairs(KeyValues values, Objective objective)
    {
        var pairs = PairDesigner.Design(values);
        return new Found(
            pairs[0].Set,
            path => $"# {pairs[0].Origin}\n\n{SetFileWriter.Text(pairs[0].Set, path)}",
            pairs.Select(pair => ((Verification)pair.Analysis, "")),
            PairView.Candidates(pairs, objective)
        );
    }

    private int Run(ParseResult parsed)
    {
        var path = save.Read(parsed);
        var values = arguments.ReadKeys(parsed);
        var objective = values.OrDefault(Keys.Objective);
        var found = values.IsSet() ? Pairs(values, objective) : Springs(values, objective);
        if (path is not null)
        {
            var bytes = Encoding.UTF8.GetBytes(found.FileAt(path));
            Outputs.Write(found.Best.SourceFiles, [(path, stream => stream.Write(bytes))]);
        }

        if (arguments.WantsJson(parsed))
        {
            terminal.Out.Write(JsonReport.Candidates(found.Candidates));
            return ExitCode.Success;
        }

        terminal.Show(found.Page);
        terminal.Out.Write(
            path is null
                ? "\nTo keep the first, add --save FILE.toml.\n"
                : $"\nWrote the first to {Spelling.Printable(path)}\n"
        );
        return ExitCode.Success;
    }

    /// <summary>What a search found, whether that is springs or pairs.</summary>
    /// <param name="Best">The first design.</param>
    /// <param name="FileAt">Gives the text of its file, for the path that it will have.</param>
    /// <param name="Candidates">Every design, for the JSON.</param>
    /// <param name="Page">Every design, for the terminal.</param>
    private sealed record Found(
        Resolved Best,
        Func<string, string> FileAt,
        IEnumerable<(Verification Analysis, string LimitedBy)> Candidates,
        IEnumerable<Block> Page
    );
}
