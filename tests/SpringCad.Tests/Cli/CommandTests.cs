using System.Text.RegularExpressions;
using SpringCad.Core.Materials;
using SpringCad.Files.SpringFiles;
using SpringCad.Tests.Support;
using SpringCad.Types;
using SpringCad.Vocabulary;

namespace SpringCad.Tests.Cli;

public sealed class CommandTests : IDisposable
{
    private static readonly string Valve = Repository.PathOf("samples/valve-spring.toml");

    private readonly Scratch scratch = new();

    public static TheoryData<string> Types => [.. Keys.Type.Choices];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("", 0, "pass")]
    [InlineData("free_length=60", 0, "warn")]
    [InlineData("max_force=118", 1, "fail")]
    public void Check_exits_by_its_verdict(string keys, int exit, string status)
    {
        var run = Run.Of(["check", "--json", .. Make.Flags($"{Make.Reference} {keys}")]);

        Assert.Equal((exit, status, ""), (run.Exit, (string?)run.Json["status"], run.Error));
    }

    [Theory]
    [InlineData("chek", "unknown command \"chek\"|did you mean \"check\"?")]
    [InlineData("check", "give a spring file or flags")]
    [InlineData("check --wire-diamter 2", "unknown flag --wire-diamter|did you mean \"--wire-diameter\"?")]
    [InlineData("check a.toml --jsn", "did you mean \"--json\"?")]
    [InlineData("check a.toml b.toml", "unexpected \"b.toml\"")]
    [InlineData("check --wire-diameter", "--wire-diameter needs a value")]
    [InlineData("check --rate 1 --rate 2", "--rate is given more than once")]
    [InlineData("check --od 2", "did you mean \"--outer-diameter\"?")]
    [InlineData("check --json --wire-diameter -2", "--wire-diameter = -2")]
    [InlineData("build a.toml --format stpe", "did you mean \"step\"?")]
    [InlineData("build a.toml --format stl,stl-ascii", "same file")]
    [InlineData("build --wire-diameter 2 --mean-diameter 16 --active-coils 8", "give free_length")]
    [InlineData("materials chrome-vanadum", "did you mean \"chrome-vanadium\"?")]
    [InlineData("new", "compression")]
    [InlineData("new compresion", "did you mean \"compression\"?")]
    public void Bad_input_exits_2_with_a_message_and_no_output(string line, string phrases)
    {
        var run = Run.Of(line.Split(' '));

        Assert.Equal((2, ""), (run.Exit, run.Out));
        Expect.Says(phrases, run.Error);
    }

    [Fact]
    public void A_flag_replaces_the_file_s_alternatives_to_it()
    {
        var run = Run.Of(
            "check",
            Valve,
            "--json",
            "--mean-diameter=20",
            "--total-coils",
            "9",
            "--max-deflection",
            "20"
        );
        var values = run.Json["values"]!;

        Expect.Says("--total-coils replaces the file's active_coils = 10", run.Out);
        Assert.Equal(
            (22.0, 7.0, 20.0),
            ((double)values["outer_diameter"]!, (double)values["active_coils"]!, (double)values["max_deflection"]!)
        );
    }

    [Fact]
    public void The_units_flag_changes_flags_and_the_display_but_not_the_file()
    {
        var values = Run.Of("check", Valve, "--json", "--units", "inch", "--free-length", "2").Json["values"]!;

        Assert.Equal((2.0, 50.8), ((double)values["wire_diameter"]!, (double)values["free_length"]!));
        Expect.Says("0.07874 in|its bare numbers are metric", Run.Of("check", Valve, "--units", "inch").Out);
    }

    [Fact]
    public void A_switch_takes_a_value_or_stands_alone()
    {
        Assert.Equal("warn", (string?)Run.Of("check", Valve, "--shot-peened", "false", "--json").Json["status"]);
        Assert.Equal(
            1.0625,
            (double)Run.Of("check", "--set-removed", Valve, "--json").Json["values"]!["stress_factor"]!
        );
    }

    [Theory]
    [MemberData(nameof(Types))]
    public void A_starter_file_passes_and_each_of_its_comments_is_a_valid_key(string type)
    {
        foreach (var units in Keys.Units.Choices)
        {
            var text = Run.Of("new", type, "--units", units).Out;
            var json = Run.Of("check", scratch.Write("new.toml", text), "--json").Json;
            Assert.Equal((type, "pass"), ((string?)json["type"], (string?)json["status"]));

            var keySet = Families.KeySets.Single(keySet => Keys.Type.Text(keySet.Type) == type);
            var everyKey = TomlEntries.Read(
                Regex.Replace(text, @"^# (\w+ = )", "$1", RegexOptions.Multiline),
                "new.toml"
            );
            Assert.Equal(
                keySet.SpringKeys,
                KeyBinder.Bind(everyKey, keySet.AllKeys, UnitSystem.Metric, entry => entry.Name).Keys
            );
        }
    }

    [Fact]
    public void Materials_are_found_by_any_name()
    {
        Assert.Equal(46, Run.Of("materials", "--json").Json["materials"]!.AsArray().Count);
        foreach (var material in MaterialCatalogue.All)
        {
            Assert.All(material.Aliases.Append(material.Id.ToUpperInvariant()), name =>
                Assert.Equal(material.Id, (string?)Run.Of("materials", name, "--json").Json["materials"]![0]!["id"])
            );
        }
    }

    [Theory]
    [InlineData("check")]
    [InlineData("build")]
    [InlineData("design")]
    public void Help_has_examples_and_every_key(string command)
    {
        var run = Run.Of(command, "--help");

        Assert.Equal(0, run.Exit);
        Expect.Says($"Examples|springcad {command} my-", run.Out);
        Assert.All(Families.KeySets.SelectMany(keySet => keySet.AllKeys), key => Expect.Says(key.Flag + " ", run.Out));
    }

    [Theory]
    [InlineData(60)]
    [InlineData(80)]
    [InlineData(100)]
    public void The_report_fits_the_terminal_and_keeps_its_advice(int width)
    {
        var run = Run.On(
            terminal => terminal with { Width = width },
            "check",
            Valve,
            "--max-force",
            "130",
            "--units",
            "metric"
        );

        Assert.All(run.Out.Split('\n'), line => Expect.AtMost(width, line.Length, line));
        Expect.Says("To pass, keep the load within 114.7 N|Allowable force", Regex.Replace(run.Out, @"\s+", " "));
    }

    [Fact]
    public void A_name_is_never_markup_or_a_control_code()
    {
        var run = Run.Of("check", Valve, "--name", "[red]a[/]\u001b[2J");

        Expect.Says("[red]a[/] [2J", run.Out);
        Assert.DoesNotContain('\u001b', run.Out);
    }
}
