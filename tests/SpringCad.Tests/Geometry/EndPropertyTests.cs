using CsCheck;
using SpringCad.Tests.Support;
using static System.FormattableString;

namespace SpringCad.Tests.Geometry;

/// <summary>Random springs with an end of their own at each end must be sound, and true to size.</summary>
public class EndPropertyTests
{
    internal static readonly Gen<(string Style, double DeadCoils)> End = Gen.OneOf(
        Gen.Select(Seeded.AnyOf("squared", "squared-ground"), Seeded.Logarithmic(0.75, 10).WithEnds(0.75, 1, 2, 10)),
        Gen.Select(Seeded.AnyOf("squared-ground"), Seeded.AnyOf(1.0)),
        Gen.Select(Seeded.AnyOf("plain", "plain-ground"), Seeded.Between(0, 0.75).WithEnds(0, 0.5, 0.75)),
        Gen.Select(Seeded.AnyOf("pigtail"), Seeded.Logarithmic(1, 3).WithEnds(1))
    );

    private static readonly Gen<string> Compression =
        from wire in Seeded.Logarithmic(0.2, 10)
        from index in Seeded.Between(3, 16)
        from coils in Seeded.Logarithmic(2, 10)
        from opening in Seeded.Between(0.05, 0.35)
        from bottom in End
        from top in End
        from shape in Seeded.AnyOf("", "", "", "tip", "tip", "cone", "barrel", "zones")
        from share in Seeded.Between(0, 1)
        from hand in Seeded.AnyOf("right", "left")
        select Invariant($"wire_diameter={wire} mean_diameter={index * wire} hand={hand} ")
            + Invariant($"bottom_end={bottom.Style} bottom_dead_coils={bottom.DeadCoils} ")
            + Invariant($"top_end={top.Style} top_dead_coils={top.DeadCoils} ")
            + Invariant($"pigtail_inner_diameter={wire * double.Lerp(1.2, 0.7 * (index - 1), share)} ")
            + Coils(shape, wire, index * wire, coils, wire * (1 + opening * index), share);

    private static readonly Gen<string> Extension =
        from wire in Seeded.Logarithmic(0.2, 10)
        from index in Seeded.Between(4, 16)
        from coils in Seeded.Logarithmic(2, 12)
        from styles in Seeded.AnyOf("loop", "hook", "crossover-loop", "side-loop").Array[2]
        from lengths in Seeded.Between(1, 3).Array[2]
        from hand in Seeded.AnyOf("right", "left")
        select Invariant($"type=extension wire_diameter={wire} mean_diameter={index * wire} body_coils={coils} ")
            + Invariant($"bottom_end={styles[0]} bottom_hook_length={lengths[0] * index * wire} hand={hand} ")
            + Invariant($"top_end={styles[1]} top_hook_length={lengths[1] * index * wire}");

    [Fact]
    public void Compression_springs_are_watertight_clear_and_true_to_size() =>
        Accepted(Compression, 400, seed: 1)
            .CheckAll(keys =>
            {
                var (report, mesh) = Sweeps.AssertSound(keys);
                var (values, tolerance) = (report.Values, report.Spring.Winding.Tolerance);
                Expect.Within(0, mesh.Bottom, tolerance, "bottom");
                Expect.Within(values["free_length"], mesh.Top, tolerance, "top");
                if (values.TryGetValue("pigtail_inner_diameter", out var bore))
                {
                    Expect.Within(bore, mesh.InnerDiameter, 2 * tolerance, "bore of the pigtail");
                }

                if (report.Spring.Taper.IsCylinder)
                {
                    Expect.Within(values["outer_diameter"], mesh.OuterDiameter, tolerance, "outer diameter");
                }
            });

    [Fact]
    public void Their_solids_are_closed_and_follow_the_true_tube() =>
        Accepted(Compression, 120, seed: 2).CheckAll(Sweeps.AssertSoundSolid);

    [Fact]
    public void Their_meshes_meet_their_tolerance() =>
        Accepted(Compression, 40, seed: 3).CheckAll(keys => Sweeps.AssertMeetsTolerance(keys, shareOfWire: 0.01));

    [Fact]
    public void They_stay_sound_when_pressed_solid() =>
        Accepted(Compression, 120, seed: 4).CheckAll(keys => Sweeps.AssertSound($"{keys} pose=solid"));

    [Fact]
    public void They_can_be_simulated() =>
        Accepted(Compression, 30, seed: 5)
            .Concat(Accepted(Extension, 10, seed: 6))
            .CheckAll(keys => Assert.True(Make.Spring(keys).Simulate(new SimulationOptions { Steps = 1 }).Converged));

    [Fact]
    public void Extension_springs_are_watertight_and_clear() =>
        Accepted(Extension, 100, seed: 7)
            .CheckAll(keys =>
            {
                Sweeps.AssertSound(keys);
                Sweeps.AssertSoundSolid(keys);
            });

    private static List<string> Accepted(Gen<string> springs, int count, ulong seed) =>
        springs.Cases(count, seed).Usable(0.7, keys => Make.RefusalOrNull(keys) is null);

    private static string Coils(string shape, double wire, double mean, double coils, double pitch, double share)
    {
        var uniform = Invariant($"active_coils={coils} pitch={pitch}");
        return shape switch
        {
            "tip" => Invariant($"{uniform} tip_gap={Math.Max(0, share - 0.3) * 0.05 * (pitch - wire)}"),
            "cone" => Invariant($"{uniform} top_mean_diameter={Math.Max(3 * wire, 0.6 * mean)}"),
            "barrel" => Invariant($"{uniform} middle_mean_diameter={(1.1 + share) * mean}"),
            "zones" => Invariant($"zones={coils / 2}@{(wire + pitch) / 2},{coils / 2}@{pitch}"),
            _ => uniform,
        };
    }
}
