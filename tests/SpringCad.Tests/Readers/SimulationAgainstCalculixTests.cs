using SpringCad.Core.Maths;
using SpringCad.Geometry.Paths;
using SpringCad.Tests.Support;
using Xunit.Abstractions;
using static System.FormattableString;

namespace SpringCad.Tests.Readers;

/// <summary>
/// Loads exported solids in CalculiX, with large deflection, and holds the simulation to what that gives. The springs
/// have few coils, which makes their ends matter most and keeps the models small.
/// </summary>
public class SimulationAgainstCalculixTests(ITestOutputHelper output)
{
    private const string Steel = "elastic_modulus=207000 shear_modulus=79300";

    [ReadersTheory]
    [InlineData("wire_diameter=2 free_length=11 max_deflection=2.4", "2", "0.45", 4)]
    [InlineData("wire_width=1.5 wire_height=3 free_length=17 max_deflection=1.8", "1.5x3", "0.4", 2)]
    public void A_pressed_spring_has_the_force_and_the_side_force_of_its_solid(
        string keys,
        string wire,
        string size,
        int steps
    ) => Expect.Each(Pressed(keys, wire, size, steps), step =>
        {
            Expect.Near(step.Force, step.Point.Load, 0.02, "force");
            Expect.Within(step.Side, step.Point.SideForce, 0.02 * step.Force, "side force");
        });

    /// <summary>It has no initial tension, which a solid that is free of stress cannot have.</summary>
    [ReadersFact]
    public void A_spring_that_is_pulled_by_its_hooks_has_the_force_of_its_solid()
    {
        const double Travel = 6;
        const int Steps = 3;
        var keys = $"{Steel} type=extension wire_diameter=1 mean_diameter=7 body_coils=2.5 ends=hook initial_tension=0";
        var spring = Make.Spring(Invariant($"{keys} max_deflection={Travel}"));
        PathFrame[] frames = [.. Make.Path(keys).Pieces.SelectMany(piece => Samples(piece, count: 720))];
        var (bottom, top) = (frames.MinBy(frame => frame.Centre.Z), frames.MaxBy(frame => frame.Centre.Z));

        // A pin bears on the inside of each crown, and the last tie keeps the spring from spinning on them.
        var (lowerPin, upperPin) = (bottom.Centre + 0.5 * Vec3.UnitZ, top.Centre - 0.5 * Vec3.UnitZ);
        Tie[] ties =
        [
            new(bottom.Centre, lowerPin, Vec3.UnitZ),
            new(top.Centre, upperPin, Vec3.UnitZ, Travel),
            .. Centred(bottom.Centre, lowerPin),
            .. Centred(top.Centre, upperPin),
            new(bottom.Centre, lowerPin + bottom.Tangent, Vec3.UnitZ.Cross(bottom.Tangent)),
        ];
        var reactions = TiedSolid.Move(spring, ties, Steps);
        var curve = spring.Simulate(new SimulationOptions { Steps = Steps }).Curve;

        Assert.Equal([Steps, Steps], [reactions.Length, curve.Count]);
        Expect.Each(curve.Zip(reactions), step =>
        {
            var force = -step.Second[0].Force.Z;
            Record(step.First, force, sideForce: 0);
            Expect.Near(force, step.First.Load, 0.03, "force");
        });
    }

    /// <summary>
    /// Its coils are open, so nothing touches. The moving stop is put at its last angle from the start, so only the
    /// last step is a state of the real spring.
    /// </summary>
    [ReadersTheory]
    [InlineData("tangential")]
    [InlineData("radial")]
    public void A_spring_that_is_wound_by_its_legs_has_the_torque_of_its_solid(string legs)
    {
        const double Degrees = 50;
        var keys =
            $"{Steel} type=torsion wire_diameter=1 mean_diameter=7 body_coils=2.25 pitch=1.6 leg_length=20 legs={legs}";
        var spring = Make.Spring(Invariant($"{keys} max_angle={Degrees}"));
        var path = Make.Path(keys);
        var (fixedStop, movingStop) = (AcrossLeg(path.Start), AcrossLeg(path.End));
        var turnedStop = movingStop.Rotated(Vec3.UnitZ, double.DegreesToRadians(Degrees));
        var narrowing = (6 - spring.Verify().Values["wound_inner_diameter"]) / 2;

        var (first, last) = (path.Start.Centre, path.End.Centre);
        Tie[] ties =
        [
            new(first, first, fixedStop),
            new(last, last, turnedStop, Move: (movingStop - turnedStop).Dot(last)),
            new(first, first, Vec3.UnitZ),
            .. Bearing(path.Coil.At(0).Centre, narrowing, degrees: 0),
            .. Bearing(path.Coil.At(1).Centre, narrowing, Degrees),
        ];
        var onStop = TiedSolid.Move(spring, ties, steps: 3)[^1][0];
        var point = spring.Simulate().Curve[^1];

        var torque = -onStop.Point.Cross(onStop.Force).Z;
        Record(point, torque, onStop.Force.Length);
        Expect.Within(Degrees, point.Travel, 1e-6, "angle");
        Expect.Near(torque, point.Load, 0.03, "torque");
        Expect.Near(onStop.Force.Length, point.SideForce, 0.03, "force on the stop");
    }

    private static IEnumerable<PathFrame> Samples(PathPiece piece, int count) =>
        Enumerable.Range(0, count + 1).Select(i => piece.At(i / (double)count));

    private static Vec3 AcrossLeg(PathFrame tip) => Vec3.UnitZ.Cross(tip.Tangent).Unit;

    private static Tie[] Centred(Vec3 section, Vec3 point, Vec3 move = default) =>
        [new(section, point, Vec3.UnitX, move.X), new(section, point, Vec3.UnitY, move.Y)];

    /// <summary>
    /// Lets an end of the body spin about the axis and slide along it, by two points on the axis that move with its
    /// wire. They go past the axis by as much as the coil narrows.
    /// </summary>
    private static Tie[] Bearing(Vec3 section, double narrowing, double degrees)
    {
        var inwards = -(section with { Z = 0 });
        var move = narrowing * inwards.Unit.Rotated(Vec3.UnitZ, double.DegreesToRadians(degrees));
        var (middle, apart) = (section + inwards, inwards.Length * Vec3.UnitZ);
        return [.. Centred(section, middle - apart, move), .. Centred(section, middle + apart, move)];
    }

    /// <summary>The wire and the size of its elements are given as tests/press takes them.</summary>
    private List<(SimulationPoint Point, double Force, double Side)> Pressed(
        string keys,
        string wire,
        string size,
        int steps
    )
    {
        using var scratch = new Scratch();
        var spring = Make.Spring($"{Steel} {keys} mean_diameter=10 active_coils=2");
        var values = spring.Verify().Values;
        spring.Save(scratch.PathOf("spring.step"));
        spring.Save(scratch.PathOf("spring.centerline.csv"), ExportFormat.CenterlineCsv);

        double[] figures = [207000, 79300, values["free_length"], values["max_deflection"], steps];
        string[] arguments =
        [
            scratch.PathOf("spring"),
            wire,
            .. figures.Select(figure => Invariant($"{figure}")),
            size,
        ];
        var rows = Measure
            .Output(Repository.PathOf("tests/press"), arguments)
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Select(words => (Travel: Make.Number(words[0]), Force: Make.Number(words[2]), Side: Make.Number(words[5])))
            .ToList();
        var curve = spring.Simulate(new SimulationOptions { Steps = steps, Bonded = true }).Curve;

        Assert.Equal(steps, curve.Count);
        List<(SimulationPoint, double, double)> pairs = [];
        foreach (var point in curve)
        {
            var (_, force, side) = Assert.Single(rows, row => Math.Abs(row.Travel - point.Travel) < 1e-3);
            Record(point, force, side);
            pairs.Add((point, force, side));
        }

        return pairs;
    }

    /// <summary>These are the figures of docs/validation.md.</summary>
    private void Record(SimulationPoint point, double load, double sideForce) =>
        output.WriteLine(
            Invariant($"At {point.Travel:G4}: CalculiX {load:G5}, simulated {point.Load:G5}, ")
                + Invariant($"handbook {point.HandbookLoad:G5}. Sideways: {sideForce:G4} and {point.SideForce:G4}.")
        );
}
