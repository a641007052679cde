using System.Numerics;
using System.Text;
using CsCheck;
using SpringCad.Files.Formats;
using SpringCad.Geometry.Meshes;
using SpringCad.Tests.Support;
using SpringCad.Types.Sets;

namespace SpringCad.Tests.Sets;

public class SetPropertyTests
{
    private static readonly Gen<string> Forms = Seeded.AnyOf(
        "",
        "",
        "ends=plain",
        "ends=squared",
        "ends=plain-ground",
        "bottom_dead_coils=3",
        "material=stainless-302",
        "method=en",
        "taper"
    );

    private static readonly Gen<string[]> Springs =
        from count in Gen.Int[2, 4]
        from wire in Seeded.Logarithmic(0.5, 5)
        from sizes in Gen.Select(Seeded.Between(3, 7), Seeded.Between(1.6, 2.6), Forms).Array[count]
        from turn in Gen.Int[0, 3]
        let keys = sizes.Select((size, place) => KeysOf(wire * Math.Pow(0.6, place), size)).ToArray()
        select keys.Skip(turn % count).Concat(keys.Take(turn % count)).ToArray();

    private static readonly List<Case> Cases = Gen.Select(
            Seeded.AnyOf("nested", "series"),
            Springs,
            Seeded.Between(0.02, 0.98),
            (arrangement, springs, share) => new Case(arrangement, springs, share)
        )
        .Cases(80, seed: 17);

    [Fact]
    public void The_springs_balance_the_load_and_fit_the_travel() =>
        Cases.CheckAll(each =>
        {
            var set = each.Analyse();
            var (force, travel) = (set.Values["max_force"], set.Values["max_deflection"]);
            var springs = set.Springs.Select(spring => spring.Values).ToList();
            if (set.Set.IsNested)
            {
                Expect.Near(force, springs.Sum(spring => spring["max_force"]), 1e-6, "sum of the forces");
                Expect.Each(springs, spring =>
                    Expect.Near(
                        Math.Min(spring["free_length"], set.Values["working_length"]),
                        spring["working_length"],
                        1e-6,
                        "length"
                    )
                );
            }
            else
            {
                Expect.Near(travel, springs.Sum(spring => spring["max_deflection"]), 1e-6, "sum of the travels");
                Expect.Each(springs, spring =>
                    Expect.Near(Math.Min(force, spring["solid_force"]), spring["max_force"], 1e-6, "force")
                );
            }

            var curve = set.Set.Curve;
            var area = Enumerable.Range(0, 100).Sum(i => curve.LoadAt((i + 0.5) / 100 * travel)) * travel / 100;
            Expect.Near(area, set.Values["energy"], 0.002, "energy");
        });

    [Fact]
    public void No_two_models_touch_and_every_report_can_be_written() =>
        Cases
            .Take(30)
            .CheckAll(each =>
            {
                var set = each.Analyse();
                var placed = SetPose.At(set.Set, set.Set.PoseTravel);
                Vector3[][] bodies =
                [
                    .. placed.Select(spring =>
                        Mesher
                            .Sweep(new MeshPlan(spring.Path.Lifted(spring.Lift), spring.Path.Section.Width / 20))
                            .Vertices
                    ),
                ];
                if (!set.Set.IsNested)
                {
                    Assert.All(bodies.Zip(bodies.Skip(1)), pair =>
                        Assert.True(pair.First.Max(at => at.Z) < pair.Second.Min(at => at.Z))
                    );
                }
                else if (set.Check("nest-clearance").Status == Status.Pass)
                {
                    var rings = bodies
                        .Select(body => Array.ConvertAll(body, at => float.Hypot(at.X, at.Y)))
                        .OrderBy(radii => radii.Max())
                        .ToList();
                    Assert.All(rings.Zip(rings.Skip(1)), pair => Assert.True(pair.First.Max() < pair.Second.Min()));
                }

                using var page = new MemoryStream();
                SetExporter.Prepare(set, [ExportFormat.Html])[0](page);
                Assert.DoesNotContain("NaN", Encoding.UTF8.GetString(page.ToArray()), StringComparison.Ordinal);
            });

    private static string KeysOf(double wire, (double Coils, double Pitch, string Form) size)
    {
        var (coils, pitch, form) = size;
        var shape = form == "taper" ? FormattableString.Invariant($"top_mean_diameter={7 * wire}") : form;
        return FormattableString.Invariant(
            $"wire_diameter={wire} mean_diameter={8 * wire} active_coils={coils} pitch={pitch * wire} {shape}"
        );
    }

    private sealed record Case(string Arrangement, string[] Springs, double Share)
    {
        public SetAnalysis Analyse()
        {
            var top = $"arrangement={Arrangement}";
            var force = Share * SetResolver.Resolve(MakeSet.Values(top, Springs)).Curve.SolidLoad;
            return SetResolver
                .Resolve(
                    MakeSet.Values(
                        FormattableString.Invariant($"{top} min_force={force / 3} max_force={force} pose=max"),
                        Springs
                    )
                )
                .Analyse();
        }

        public override string ToString() => $"{Arrangement} at {Share}: {string.Join(" | ", Springs)}";
    }
}
