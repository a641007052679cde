using SpringCad.Tests.Support;
using static SpringCad.Tests.Library.Specs;

namespace SpringCad.Tests.Library;

/// <summary>What a configurator or an add-in needs, through the public members alone.</summary>
public sealed class ConfiguratorTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Every_listed_material_makes_a_spring_of_its_own_figures() =>
        Expect.Each(SpringMaterial.BuiltIn, material =>
        {
            var spec = Reference;
            spec.Material = material.Name;
            var spring = Spring.Create(spec);

            Assert.Same(material, SpringMaterial.Find(material.Name));
            Assert.Equal(material.Name, spring.Material.Name);
            Expect.Near(material.ShearModulus * 16 / (8 * 4096 * 8), spring.Verify().Results.Rate, 1e-12);
            Assert.Equal(material.TensileStrength(2), spring.Verify().Values["tensile_strength"]);
        });

    [Fact]
    public void Music_wire_has_the_strength_that_Shigley_fits()
    {
        Expect.Near(2211 / Math.Pow(2, 0.145), SpringMaterial.Find("ASTM A228")!.TensileStrength(2), 1e-9);
        Assert.Null(SpringMaterial.Find("cheese"));
        Assert.Throws<ArgumentOutOfRangeException>(() => SpringMaterial.BuiltIn[0].TensileStrength(-1));
    }

    [Fact]
    public void A_material_made_in_code_is_verified_and_designed_with()
    {
        var bronze = SpringMaterial.Create(Bronze);
        var spec = Reference;
        spec.OwnMaterial = bronze;

        var results = Spring.Create(spec).Verify().Results;
        var designed = Spring.Design(
            new CompressionSpec
            {
                OwnMaterial = bronze,
                MaxForce = 20,
                Rate = 2,
            }
        )[0];

        Expect.Near(41_000.0 * 16 / (8 * 4096 * 8), results.Rate, 1e-12);
        Expect.Near(0.35 * 800, results.AllowableStress!.Value, 1e-12);
        Assert.Equal(("our bronze", 41_000), (designed.Material.Name, designed.Material.ShearModulus));
    }

    [Fact]
    public void A_material_that_cannot_be_is_refused_by_its_key()
    {
        var spec = Bronze;
        spec.ShearModulus = 41;

        Assert.Equal("shear_modulus", Assert.Throws<SpringInputException>(() => SpringMaterial.Create(spec)).Key);
    }

    [Fact]
    public void Typed_results_are_the_values_of_each_type()
    {
        var torsion = Make.Spring(Make.Torsion + " max_torque=100").Verify();
        var cone = Make.Spring(Make.Reference + " top_mean_diameter=24").Verify();
        var set = SpringSet.Load(Repository.PathOf("samples/two-stage-stack.toml")).Verify();

        Assert.Equal((100, torsion.Values["max_angle"]), (torsion.Results.MaxLoad, torsion.Results.MaxTravel));
        Assert.Equal(torsion.Values["allowable_torque"], torsion.Results.AllowableLoad);
        Assert.Null(torsion.Results.SolidLength);
        Assert.Equal((26, 14), (cone.Results.OuterDiameter, cone.Results.InnerDiameter));
        Assert.Equal(
            (set.Values["rate"], set.Values["allowable_force"]),
            (set.Results.Rate, set.Results.AllowableLoad)
        );
    }

    [Fact]
    public void The_curve_of_a_cylinder_is_a_line_to_solid()
    {
        var (curve, rate) = (Spring.Create(Reference).Curve, 79_300.0 * 16 / (8 * 4096 * 8));

        Assert.Equal([new(0, 0), new(25, 25 * rate)], curve.Points);
        Expect.Near(10, curve.TravelAt(10 * rate), 1e-12);
        Assert.Throws<ArgumentOutOfRangeException>(() => curve.LoadAt(-1));
        Assert.Throws<ArgumentOutOfRangeException>(() => curve.TravelAt(double.PositiveInfinity));
        Assert.Throws<ArgumentOutOfRangeException>(() => curve.LoadAt(double.NaN));
    }

    [Fact]
    public void That_of_an_extension_spring_starts_with_its_tension() =>
        Assert.Equal([new(0, 0), new(0, 10)], Make.Spring(Make.Extension + " initial_tension=10").Curve.Points.Take(2));

    [Fact]
    public void The_points_of_a_cone_and_of_a_set_follow_their_curves()
    {
        SpringCurve[] curves =
        [
            Make.Spring("wire_diameter=2 mean_diameter=30 top_mean_diameter=12 active_coils=6 free_length=40").Curve,
            SpringSet.Load(Repository.PathOf("samples/two-stage-stack.toml")).Curve,
        ];

        Expect.Each(curves, curve =>
        {
            var (first, last) = (curve.Points[1], curve.Points[^1]);
            Assert.Equal(curve.SolidTravel, last.Travel);
            Expect.AtLeast(1.2 * first.Load / first.Travel, last.Load / last.Travel, "the mean rate");
            Expect.Each(curve.Points.Zip(curve.Points.Skip(1)), pair =>
                Expect.Within(
                    (pair.First.Travel + pair.Second.Travel) / 2,
                    curve.TravelAt((pair.First.Load + pair.Second.Load) / 2),
                    0.005 * last.Travel
                )
            );
        });
    }

    [Fact]
    public void The_centreline_lies_on_the_mean_diameter()
    {
        var spring = Spring.Create(Reference);
        var points = spring.ToCenterline();

        Expect.Each(points, point => Expect.Near(8, double.Hypot(point.X, point.Y), 1e-12));
        Expect.Near(10, points[^1].Turn, 1e-12);
        Expect.Near(spring.Verify().Values["wire_length"], points[^1].Distance, 1e-6);
    }

    [Fact]
    public void A_table_gives_each_row_its_spring_or_its_error()
    {
        var path = scratch.Write("t.csv", "Part,Draht,OD,Active coils,Colour\nA,2,18,8,red\nB,2,3,8,blue\n");

        var table = SpringTable.Load(path, ["wire_diameter=Draht"]);

        Assert.Equal([(2, "A"), (3, "B")], table.Rows.Select(row => (row.Number, row.Name)));
        Expect.Near(4.8401, table.Rows[0].Spring!.Verify().Results.Rate, 1e-4);
        Assert.Equal((null, null), (table.Rows[0].Error, table.Rows[1].Spring));
        Expect.Says("no bore", table.Rows[1].Error!);
        Assert.Contains(table.Notes, note => note.Contains("Colour", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("latch-spring-inch.toml", "a.toml")]
    [InlineData("own-material-spring.toml", "deep/a.json")]
    [InlineData("progressive-spring.toml", "a.json")]
    [InlineData("requirements.toml", "a.toml")]
    [InlineData("die-spring.toml", "a.toml")]
    public void A_saved_spring_file_opens_as_the_same_spring(string sample, string name)
    {
        var spring = Spring.Load(Repository.PathOf($"samples/{sample}"));

        spring.SaveSpringFile(scratch.PathOf(name));

        var opened = Spring.Load(scratch.PathOf(name));
        Assert.Equal(spring.Name, opened.Name);
        AssertAlike(spring.Verify(), opened.Verify());
    }

    [Theory]
    [InlineData("a.toml")]
    [InlineData("a.json")]
    public void So_does_a_saved_set(string name)
    {
        var spec = Nest;
        spec.Springs[1].OwnMaterial = SpringMaterial.Load(Repository.PathOf("samples/materials/example-wire.toml"));
        var set = SpringSet.Create(spec);

        set.SaveSpringFile(scratch.PathOf(name));

        AssertAlike(set.Verify(), SpringSet.Load(scratch.PathOf(name)).Verify());
    }

    [Fact]
    public void A_spring_file_that_could_not_be_opened_is_not_written()
    {
        var spec = Reference;
        Assert.Throws<ArgumentException>(() => Spring.Create(spec).SaveSpringFile(scratch.PathOf("a.txt")));
        spec.OwnMaterial = SpringMaterial.Create(Bronze);
        Assert.Throws<SpringInputException>(() => Spring.Create(spec).SaveSpringFile(scratch.PathOf("a.toml")));

        Assert.Empty(scratch.Files);
    }

    private static void AssertAlike(Report expected, Report actual)
    {
        Assert.Equal(expected.Values.Keys, actual.Values.Keys);
        Expect.Each(expected.Values, value => Expect.Near(value.Value, actual.Values[value.Key], 1e-9, value.Key));
    }
}
