using CsCheck;
using SpringCad.Core.Maths;
using SpringCad.Geometry.Meshes;
using SpringCad.Geometry.Paths;
using SpringCad.Tests.Support;
using static System.FormattableString;

namespace SpringCad.Tests.Geometry;

/// <summary>Random springs of rectangular wire, of every type, shape and end, must be sound and true to size.</summary>
public class RectangularPropertyTests
{
    private static readonly Gen<Coil> Coils =
        from lesser in Seeded.Logarithmic(0.3, 8)
        from ratio in Seeded.Logarithmic(0.2, 5).WithEnds(0.2, 1, 5)
        from corner in Gen.OneOf(Seeded.AnyOf(0.0), Seeded.Between(0.01, 0.499).WithEnds(0.01, 0.5, 0.5))
        from index in Seeded.Logarithmic(3, 16).WithEnds(3, 16)
        from hand in Seeded.AnyOf("right", "left")
        let width = lesser * Math.Max(1, ratio)
        select new Coil(width, width / ratio, corner * lesser, index * width, hand);

    private static readonly Gen<string> Compression =
        from coil in Coils
        from coils in Seeded.Logarithmic(2, 8)
        from opening in Seeded.Between(0.03, 0.3)
        from bottom in EndPropertyTests.End
        from top in EndPropertyTests.End
        from shape in Seeded.AnyOf("", "", "", "tip", "cone", "flat cone", "barrel", "zones")
        from share in Seeded.Between(0, 1)
        select Invariant($"{coil} bottom_end={bottom.Style} bottom_dead_coils={bottom.DeadCoils} ")
            + Invariant($"top_end={top.Style} top_dead_coils={top.DeadCoils} ")
            + Invariant($"pigtail_inner_diameter={double.Lerp(0.6, 0.9, share) * (coil.Mean - coil.Width)} ")
            + Shape(shape, coil, coils, pitch: 1.4 * coil.Height + opening * coil.Mean, share);

    private static readonly Gen<string> Others =
        from coil in Coils
        from coils in Seeded.Logarithmic(1, 8)
        from leg in Seeded.Logarithmic(0.2, 3)
        from kind in Gen.Int[0, 2]
        select Invariant($"{coil} body_coils={coils} ")
            + kind switch
            {
                0 => "type=extension ends=none",
                1 => Invariant($"type=torsion leg_length={leg * coil.Mean}"),
                _ => Invariant($"type=torsion leg_length={leg * coil.Mean} pitch={2 * coil.Height}"),
            };

    [Fact]
    public void Compression_springs_are_watertight_clear_and_true_to_size() =>
        Accepted(Compression, 400, seed: 1)
            .CheckAll(keys =>
            {
                var mesh = AssertSound(keys);
                var report = Make.Report(keys);
                var (values, tolerance) = (report.Values, report.Spring.Winding.Tolerance);

                Expect.Within(0, mesh.Bottom, tolerance, "bottom");
                Expect.Within(values["free_length"], mesh.Top, tolerance, "top");
                if (report.Spring.Taper.IsCylinder)
                {
                    var bore = values.GetValueOrDefault("pigtail_inner_diameter", values["inner_diameter"]);
                    Expect.Within(values["outer_diameter"], mesh.OuterDiameter, tolerance, "outer diameter");
                    Expect.Within(bore, mesh.InnerDiameter, tolerance, "inner diameter");
                }
            });

    [Fact]
    public void Torsion_springs_and_extension_bodies_are_sound_and_have_the_volume_of_their_wire() =>
        Accepted(Others, 120, seed: 2)
            .CheckAll(keys =>
            {
                var (mesh, path) = (AssertSound(keys), Make.Path(keys));

                Expect.Near(path.Section.Area * path.Length, mesh.Volume, 0.01, "volume by Pappus");
            });

    [Fact]
    public void Their_solids_are_closed_and_follow_the_true_wire() =>
        Accepted(Compression, 100, seed: 3).Concat(Accepted(Others, 30, seed: 4)).CheckAll(Sweeps.AssertSoundSolid);

    [Fact]
    public void Their_meshes_meet_their_tolerance_and_stay_out_of_the_next_coil() =>
        Accepted(Compression, 50, seed: 5).Concat(Accepted(Others, 15, seed: 6)).CheckAll(AssertFollowsTheWire);

    [Fact]
    public void They_stay_sound_when_pressed_solid() =>
        Accepted(Compression, 100, seed: 7).CheckAll(keys => AssertSound($"{keys} pose=solid"));

    [Fact]
    public void They_can_be_drawn() =>
        Accepted(Compression, 20, seed: 8)
            .Concat(Accepted(Others, 10, seed: 9))
            .CheckAll(keys =>
            {
                var (views, spring) = (Make.Views(keys), Make.Model(keys));
                var section = views.Section(hatchSpacing: 1).Marks.SelectMany(mark => mark.Extremes);
                var widest = section.Max(point => Math.Abs(point.Y));

                Assert.NotEmpty(views.Side);
                Assert.NotEmpty(views.End());
                Expect.AtLeast(0.99 * (spring.FreeBore / 2 + spring.Winding.Wire.Section.Width), widest, "radius");
            });

    /// <summary>A cone is left out, as with no friction its coils may snap inside each other.</summary>
    [Fact]
    public void They_can_be_simulated() =>
        Accepted(Compression, 24, seed: 10)
            .Usable(0.5, keys => !keys.Contains("top_mean", StringComparison.Ordinal))
            .Concat(Accepted(Others, 9, seed: 11))
            .CheckAll(keys => Assert.True(Make.Spring(keys).Simulate(new SimulationOptions { Steps = 1 }).Converged));

    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    public void Their_faces_are_shaded_flat_right_up_to_their_edges(double corner)
    {
        var keys = Invariant($"wire_width=4 wire_height=3 wire_corner_radius={corner} mean_diameter=24 ");
        var mesh = ShadedMesh.Of(Mesher.Sweep(Make.Spring(keys + "active_coils=3 free_length=30").Resolved.PlanMesh()));

        Expect.Each(mesh.Indices.Chunk(3), corners =>
        {
            var (a, b, c) = (mesh.Positions[corners[0]], mesh.Positions[corners[1]], mesh.Positions[corners[2]]);
            var normal = System.Numerics.Vector3.Normalize(System.Numerics.Vector3.Cross(b - a, c - a));
            var least = corners.Min(corner => System.Numerics.Vector3.Dot(mesh.Normals[corner], normal));
            Expect.AtLeast(double.CosPi((corner == 0 ? 6 : 20) / 180.0), least, "cosine between the normals");
        });
    }

    private static List<string> Accepted(Gen<string> springs, int count, ulong seed) =>
        springs.Cases(count, seed).Usable(0.7, keys => Make.RefusalOrNull(keys) is null);

    private static MeshFacts AssertSound(string keys)
    {
        var response = Make.Response(keys);
        var coilGap = response.Winding.CoilGap;
        Expect.AtLeast(0.98 * coilGap, SelfClearance.Of(response.PosedPath, coilGap), "clearance");
        var mesh = Make.Mesh(keys);
        mesh.AssertSound();
        return mesh;
    }

    private static void AssertFollowsTheWire(string keys)
    {
        var spring = Make.Spring(keys);
        var (path, tolerance) = (Make.Path(keys), Make.Model(keys).Winding.Tolerance);
        var (mesh, tube) = (new MeshFacts(spring.ToMesh()), new UprightTube(path));
        var planar = Mesher.Sweep(spring.Resolved.PlanMesh()).PlanarTriangles.ToHashSet();
        var stride = 1 + 2 * (mesh.TriangleCount / 1500);
        for (var i = 0; i < mesh.TriangleCount; i += stride)
        {
            var (a, b, c) = mesh.Triangle(i);
            foreach (var middle in planar.Contains(i) ? [] : (Vec3[])[(a + b) / 2, (b + c) / 2, (c + a) / 2])
            {
                Expect.AtMost(tolerance, tube.OffTube(middle), "distance from the true surface");
                Expect.AtLeast(0, tube.ToNeighbour(middle), "distance from the next coil");
            }
        }
    }

    private static string Shape(string shape, Coil coil, double coils, double pitch, double share)
    {
        var uniform = Invariant($"active_coils={coils} pitch={pitch}");
        return shape switch
        {
            "tip" => Invariant($"{uniform} tip_gap={Math.Max(0, share - 0.3) * 0.05 * (pitch - coil.Height)}"),
            "cone" => Invariant($"{uniform} top_mean_diameter={(1.1 + share) * coil.Mean}"),
            "flat cone" => Invariant($"{uniform} top_mean_diameter={coil.Mean + (1.8 + share) * coils * coil.Width}"),
            "barrel" => Invariant($"{uniform} middle_mean_diameter={(1.1 + share) * coil.Mean}"),
            "zones" => Invariant($"zones={coils / 2}@{(1.4 * coil.Height + pitch) / 2},{coils / 2}@{pitch}"),
            _ => uniform,
        };
    }

    private sealed record Coil(double Width, double Height, double Corner, double Mean, string Hand)
    {
        public override string ToString() =>
            Invariant($"wire_width={Width} wire_height={Height} wire_corner_radius={Corner} ")
            + Invariant($"mean_diameter={Mean} hand={Hand}");
    }
}
