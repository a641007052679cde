using System.Text.Json.Nodes;
using Microsoft.VisualBasic.FileIO;
using SpringCad.Tests.Support;

namespace SpringCad.Tests.Simulations;

/// <summary>The names, the files, the exit codes and the refusals of <c>simulate</c> and <c>--simulate</c>.</summary>
public class SimulateCommandTests
{
    private const string Loaded = Make.Reference + " max_deflection=12";

    [Fact]
    public void The_JSON_has_its_promised_names()
    {
        var run = Simulate(Loaded, "--json", "--bonded", "--steps", "6");

        Assert.Equal((0, ""), (run.Exit, run.Error));
        var (json, last) = (run.Json, run.Json["curve"]!.AsArray()[^1]!);
        Assert.Equal((1, "compression"), ((int)json["schema"]!, (string?)json["type"]));
        Assert.Equal([6, 6], (int[])[json["frequencies"]!.AsArray().Count, json["curve"]!.AsArray().Count]);
        Assert.Equal("deflection force handbook_force side_force eccentricity max_stress active_coils", Names(last));
        Expect.Says("initial_rate|max_force|max_side_force|max_stress", Names(json["values"]!));
        Assert.Null(json["values"]!["buckling_deflection"]);

        // The force is that of CalculiX, and the handbook's is G d⁴ / (8 D³ n) times the travel.
        Assert.Equal(12, (double)last["deflection"]!);
        Expect.Near(54.15, (double)json["values"]!["max_force"]!, 0.02);
        Expect.Near(12 * 79300.0 * 16 / (8 * 4096 * 8), (double)last["handbook_force"]!, 1e-4);
    }

    [Fact]
    public void A_torsion_spring_has_angles_and_torques()
    {
        var last = Simulate($"{Make.Torsion} max_angle=40", "--json").Json["curve"]!.AsArray()[^1]!;

        Assert.StartsWith("angle torque handbook_torque", Names(last), StringComparison.Ordinal);
        Assert.Equal(40, (double)last["angle"]!);
    }

    [Fact]
    public void The_saved_curve_is_that_of_the_JSON_whatever_the_units()
    {
        using var scratch = new Scratch();
        var path = scratch.PathOf("curve.csv");
        const string InInches =
            "units=inch wire_diameter=0.08 mean_diameter=0.6 active_coils=8 free_length=1.75 max_deflection=0.5";

        var curve = Simulate(InInches, "--json", "--steps", "3", "--save", path).Json["curve"]!.AsArray();

        var lines = File.ReadAllLines(path);
        Assert.Equal(Names(curve[0]!), lines[0].Replace(',', ' '));
        Assert.Equal(
            curve.Select(point => point!.AsObject().Select(figure => (double)figure.Value!)),
            lines.Skip(1).Select(line => line.Split(',').Select(Make.Number))
        );
        Assert.StartsWith("12.7,", lines[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void A_spring_that_buckles_says_so_and_shows_nothing_past_it()
    {
        const string Slender = "wire_diameter=1 mean_diameter=8 active_coils=20 free_length=70 max_deflection=40";

        var (run, page) = (Simulate(Slender, "--json"), Simulate(Slender).Out);

        var buckling = (double)run.Json["values"]!["buckling_deflection"]!;
        Assert.Equal((1, "buckled"), (run.Exit, (string?)run.Json["ending"]));
        Expect.Each(run.Json["curve"]!.AsArray(), point =>
            Expect.AtMost(buckling, (double)point!["deflection"]!, "deflection")
        );
        Expect.Says("buckles at", page);
    }

    [Theory]
    [InlineData(Loaded, "--steps 0", "--steps 0|from 1 to 1000")]
    [InlineData(Loaded, "--steps many", "--steps many|whole number")]
    [InlineData(Loaded, "--save curve.txt", ".csv")]
    [InlineData(Make.Extension, "--bonded", "only a compression spring")]
    [InlineData(Make.Extension + " body_coils=450", "", "too long to simulate|the limit is 400")]
    [InlineData("wire_diameter=2 mean_diameter=16 active_coils=8", "", "free_length")]
    public void What_cannot_be_simulated_is_refused(string keys, string options, string words)
    {
        var run = Simulate(keys, options.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal((2, ""), (run.Exit, run.Out));
        Expect.Says(words, run.Error);
    }

    [Fact]
    public void Check_simulates_only_when_it_is_asked_to()
    {
        var plain = Run.Of(["check", "--json", .. Make.Flags(Loaded)]).Json;
        var simulated = Run.Of(["check", "--json", "--simulate", .. Make.Flags(Loaded)]).Json;

        Assert.Equal([.. Ids(plain), "simulated-load", "simulated-stress", "simulated-buckling"], Ids(simulated));
        Assert.Equal((double)plain["values"]!["rate"]!, (double)simulated["values"]!["rate"]!);

        static string[] Ids(JsonNode report) => [.. report["checks"]!.AsArray().Select(check => (string)check!["id"]!)];
    }

    [Fact]
    public void A_table_is_simulated_row_by_row()
    {
        using var scratch = new Scratch();
        var path = scratch.PathOf("springs.csv");
        File.WriteAllText(path, "wire_diameter,mean_diameter,active_coils,free_length\n2,16,8,45\n1,8,500,900\n");

        var rows = Run.Of("check", path, "--simulate", "--json", "--summary", scratch.PathOf("results.csv")).JsonLines;

        using var summary = new TextFieldParser(scratch.PathOf("results.csv")) { Delimiters = [","] };
        var column = Array.IndexOf(summary.ReadFields()!, "simulated_max_force");
        var summarised = Make.Number(summary.ReadFields()![column]);
        Expect.Near((double)rows[0]["values"]!["simulated_max_force"]!, summarised, 1e-9);
        Expect.Says("too long to simulate", rows[1].ToJsonString());
        Expect.Says("check --simulate", Run.Of("simulate", path).Error);
    }

    [Fact]
    public void The_library_gives_what_the_command_prints()
    {
        var report = Make.Spring(Loaded).Simulate(new SimulationOptions { Steps = 6, Bonded = true });

        Assert.True(report.Converged);
        Assert.Equal(Simulate(Loaded, "--json", "--bonded", "--steps", "6").Out, report.ToJson());
        Assert.Equal([2, 4, 6, 8, 10, 12], report.Curve.Select(point => Math.Round(point.Travel, 9)));
        Assert.Equal(report.Curve[^1].Load, report.Values["max_force"]);
    }

    [Fact]
    public void The_library_can_be_cancelled()
    {
        var spring = Make.Spring($"{Make.Torsion} body_coils=300 rod_diameter=7.5");
        using var source = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));

        Assert.ThrowsAny<OperationCanceledException>(() => spring.Simulate(cancellationToken: source.Token));
    }

    private static Run Simulate(string keys, params string[] options) =>
        Run.Of(["simulate", .. Make.Flags(keys), .. options]);

    private static string Names(JsonNode node) => string.Join(' ', node.AsObject().Select(pair => pair.Key));
}
