using System.Text.Json.Nodes;
using SpringCad.Tests.Support;
using static SpringCad.Tests.Library.Specs;

namespace SpringCad.Tests.Library;

/// <summary>The way back from a spring to a spec, and the units of a spring that is made in code.</summary>
public sealed class ToSpecTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Every_sample_gives_the_same_report_again() =>
        Expect.Each(
            Directory
                .GetFiles(Repository.PathOf("samples"))
                .Where(path => Path.GetExtension(path) is ".toml" or ".json"),
            path =>
            {
                if (File.ReadAllText(path).Contains("[[spring]]", StringComparison.Ordinal))
                {
                    var set = SpringSet.Load(path);
                    Assert.Equal(set.Verify().ToJson(), SpringSet.Create(set.ToSpec()).Verify().ToJson());
                    return;
                }

                var spring = Spring.Load(path);
                var (before, after) = (spring.Verify(), Spring.Create(spring.ToSpec()).Verify());
                Assert.Equal(WithoutNotes(before), WithoutNotes(after));
                if (spring.Name != "requirements")
                {
                    Assert.Equal(before.Notes, after.Notes);
                }
            }
        );

    [Fact]
    public void So_does_every_row_of_a_table_and_every_match_from_stock()
    {
        var rounded = scratch.Write(
            "t.csv",
            "type,wire_diameter,outer_diameter,free_length,rate\nextension,1,10,50,0.4\n"
        );
        string[] tables = [Repository.PathOf("samples/catalogue.csv"), Repository.PathOf("samples/stock.csv"), rounded];
        var rows = tables.SelectMany(path => SpringTable.Load(path).Rows).Select(row => row.Spring).OfType<Spring>();
        var matches = StockList.Load([tables[1]]).Find(new CompressionSpec { MaxForce = 20 }).Matches;

        Expect.Each(rows.Concat(matches.Select(match => match.Spring)), spring =>
        {
            var (before, after) = (spring.Verify(), Spring.Create(spring.ToSpec()).Verify());
            Assert.Equal((before.Status, before.OrderText), (after.Status, after.OrderText));
            Expect.Each(before.Values, value => Expect.Near(value.Value, after.Values[value.Key], 1e-12, value.Key));
        });
    }

    [Fact]
    public void So_does_a_designed_pair_and_a_set_whose_materials_share_a_name()
    {
        var (nest, stiffer) = (Nest, Bronze);
        stiffer.ShearModulus = 45_000;
        (nest.Shared.OwnMaterial, nest.Springs[1].OwnMaterial) = (
            SpringMaterial.Create(Bronze),
            SpringMaterial.Create(stiffer)
        );
        var pair = new SetSpec
        {
            Shared =
            {
                MaxForce = 2000,
                Stroke = 30,
                HoleDiameter = 60,
                MaxSolidLength = 60,
            },
        };

        Expect.Each([SpringSet.Create(nest), SpringSet.Create(pair)], set =>
            Assert.Equal(
                set.Verify().Springs.Select(WithoutNotes),
                SpringSet.Create(set.ToSpec()).Verify().Springs.Select(WithoutNotes)
            )
        );
    }

    [Fact]
    public void Changing_the_spec_makes_another_spring_and_leaves_the_first()
    {
        var spring = Spring.Create(Reference);
        var spec = (CompressionSpec)spring.ToSpec();

        spec.ActiveCoils = 4;

        Expect.Near(2 * spring.Verify().Results.Rate, Spring.Create(spec).Verify().Results.Rate, 1e-12);
        Assert.Equal(8, ((CompressionSpec)spring.ToSpec()).ActiveCoils);
    }

    [Fact]
    public void Inches_change_what_is_shown_and_not_what_the_numbers_mean()
    {
        var (metric, inch) = (
            ReferenceWith(spec => Heat(spec, null)),
            ReferenceWith(spec => Heat(spec, UnitSystem.Inch))
        );
        var nest = Nest;
        nest.Shared.Units = UnitSystem.Inch;
        var fault = Assert.Throws<SpringInputException>(() =>
            ReferenceWith(spec => (spec.Units, spec.MeanDiameter) = (UnitSystem.Inch, 1))
        );

        Assert.Equal((UnitSystem.Metric, UnitSystem.Inch), (metric.Units, inch.Units));
        Assert.Equal(metric.Verify().Results.Rate, inch.Verify().Results.Rate);
        Assert.Equal(metric.Verify().Results.Mass, inch.Verify().Results.Mass);
        Expect.Says("0.0787", inch.Verify().OrderText);
        Expect.Says("mean_diameter = 1 mm| in wire", fault.Message);
        Expect.Each(SpringSet.Create(nest).Springs, spring => Assert.Equal(UnitSystem.Inch, spring.Units));
        Assert.Equal(SpringSet.Create(Nest).Verify().Results.Rate, SpringSet.Create(nest).Verify().Results.Rate);

        static void Heat(CompressionSpec spec, UnitSystem? units) =>
            (spec.Units, spec.Temperature, spec.Density) = (units, 80, 7800);
    }

    [Fact]
    public void A_spring_says_its_type() =>
        Assert.Equal(
            Enum.GetValues<SpringType>(),
            new[] { Make.Reference, Make.Extension, Make.Torsion }.Select(keys => Make.Spring(keys).Type)
        );

    private static string WithoutNotes(Report report)
    {
        var json = JsonNode.Parse(report.ToJson())!.AsObject();
        json.Remove("notes");
        return json.ToJsonString();
    }
}
