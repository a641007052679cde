using SpringCad.Tests.Support;
using static SpringCad.Tests.Library.Specs;

namespace SpringCad.Tests.Library;

/// <summary>What a program shows of a spring or a set agrees with its report and its files.</summary>
public sealed class ResultTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_factors_are_those_of_the_weakest_place()
    {
        var report = Make.Spring(Make.Extension + " bend_radius=1.5 min_force=30 max_force=62").Verify();
        var factors = report.Checks.ToDictionary(check => check.Id, check => check.Value);

        Assert.Equal(new[] { factors["hook-bending"], factors["hook-torsion"] }.Min(), report.Results.StaticFactor);
        Assert.Equal(factors["hook-fatigue"], report.Results.FatigueFactor);
        Assert.True(report.Results.StaticFactor < report.Values["static_factor"]);
        Assert.True(report.Results.FatigueFactor < report.Values["fatigue_factor"]);
    }

    [Fact]
    public void Those_of_a_set_are_of_its_weakest_spring()
    {
        var report = SpringSet.Create(Nest).Verify();

        Assert.Equal(report.Springs.Min(spring => spring.Values["static_factor"]), report.Results.StaticFactor);
        Assert.Null(report.Results.FatigueFactor);
    }

    [Fact]
    public void The_curve_reaches_the_working_point_of_an_overloaded_spring_or_set()
    {
        Spring[] springs =
        [
            ReferenceWith(spec => (spec.FreeLength, spec.MaxForce) = (30, 500)),
            ReferenceWith(spec => (spec.TopMeanDiameter, spec.MaxForce) = (10, 5000)),
            Make.Spring("wire_diameter=2 mean_diameter=16 zones=3@4;5@7 max_force=5000"),
        ];
        var sets = Enum.GetValues<Arrangement>()
            .Select(arrangement =>
            {
                var spec = Nest;
                (spec.Arrangement, spec.Shared.MaxForce) = (arrangement, 5000);
                return SpringSet.Create(spec);
            });
        var all = springs
            .Select(spring => (spring.Curve, spring.Verify().Results))
            .Concat(sets.Select(set => (set.Curve, set.Verify().Results)));

        Expect.Each(all, pair =>
        {
            var (load, travel) = (pair.Results.MaxLoad!.Value, pair.Results.MaxTravel!.Value);
            Assert.True(travel > pair.Curve.SolidTravel);
            Expect.Near(load, pair.Curve.LoadAt(travel), 1e-6);
            Expect.Near(travel, pair.Curve.TravelAt(load), 1e-6);
        });
    }

    [Fact]
    public void Springs_in_series_are_offset_by_the_lengths_and_the_spacers_below_them()
    {
        var spec = Nest;
        (spec.Arrangement, spec.SpacerThickness, spec.Shared.Pose) = (Arrangement.Series, 2, Pose.Max);
        var stack = SpringSet.Create(spec);

        Assert.Equal([0, 42], stack.Offsets);
        Expect.Near(40, stack.Springs[0].ToMesh().Vertices.ToArray().Max(vertex => vertex.Z), 1e-6);
        Assert.Equal([0, 0], SpringSet.Create(Nest).Offsets);
    }

    [Fact]
    public void A_set_writes_to_a_stream_what_it_saves()
    {
        var set = SpringSet.Create(Nest);
        using var stream = new MemoryStream();

        set.Write(stream, ExportFormat.Step);

        Assert.Equal(File.ReadAllBytes(set.Save(scratch.PathOf("set.step")).Single()), stream.ToArray());
        Assert.Throws<ArgumentException>(() => set.Write(stream, ExportFormat.Stl));
    }

    [Fact]
    public void Each_says_what_it_is()
    {
        var spring = ReferenceWith(spec => (spec.Name, spec.MaxForce) = ("latch", 500));

        Expect.Says("latch: Compression spring", spring.ToString());
        Expect.Says("latch fails static", spring.Verify().ToString());
        Expect.Says("Fail static: |MPa", spring.Verify().Checks.Single(check => check.Id == "static").ToString());
        Expect.Says("Set of 2", SpringSet.Create(Nest).ToString());
    }
}
