using SpringCad.Files.Formats;
using SpringCad.Geometry.Solids;
using SpringCad.Tests.Geometry;
using SpringCad.Tests.Support;
using SpringCad.Types.Compression;

namespace SpringCad.Tests.Readers;

public class CompressionReaderTests
{
    /// <summary>A deep measurement takes most of a second for each coil, and the ends are what differ.</summary>
    private const string Short = Make.Reference + " active_coils=3 free_length=20";

    public static TheoryData<string> Springs =>
        [
            Make.Reference,
            .. from ends in StockSprings.CompressionEnds
            from hand in StockSprings.Hands
            select $"{Short} ends={ends} hand={hand}",
            "wire_diameter=1 mean_diameter=8 active_coils=43 free_length=130",
            "wire_diameter=2 mean_diameter=16 active_coils=3.001 free_length=24 hand=left",
            "wire_diameter=0.1 mean_diameter=1.2 active_coils=5.5 free_length=3",
            "wire_diameter=12 mean_diameter=36 active_coils=1.75 pitch=12.3",
            "wire_diameter=0.1 mean_diameter=2.3 active_coils=1.75 pitch=1.84 ends=squared",
            "wire_diameter=20 mean_diameter=160 active_coils=3 free_length=200",
            "wire_diameter=0.2 mean_diameter=1.6 active_coils=3 free_length=2",
        ];

    [ReadersTheory]
    [MemberData(nameof(Springs))]
    public void Other_programs_read_one_sound_solid_of_the_right_size(string keys) => AssertReadsTrue(keys, deep: true);

    [ReadersTheory]
    [InlineData("wire_width=4 wire_height=4 mean_diameter=24 active_coils=2 free_length=24")]
    [InlineData(
        "wire_width=5.4 wire_height=2.7 wire_corner_radius=0.8 mean_diameter=19 active_coils=2 pitch=6 hand=left"
    )]
    [InlineData("wire_width=4 wire_height=2 wire_corner_radius=1 mean_diameter=20 active_coils=2 pitch=6")]
    [InlineData("wire_width=1 wire_height=5 mean_diameter=6 active_coils=2 pitch=9 ends=plain-ground hand=left")]
    [InlineData("wire_width=2 wire_height=2 mean_diameter=20 active_coils=3 pitch=5 ends=pigtail")]
    [InlineData(
        "wire_diameter=2 mean_diameter=20 active_coils=3 pitch=5 top_end=pigtail bottom_dead_coils=2 tip_gap=0"
    )]
    public void So_they_do_for_rectangular_wire_and_unlike_ends(string keys) => AssertReadsTrue(keys, deep: true);

    [ReadersFact]
    public void The_legs_of_rectangular_wire_are_planes_and_cylinders()
    {
        const string Keys =
            "type=torsion wire_width=3 wire_height=2 wire_corner_radius=0.5 mean_diameter=12 body_coils=2.3";
        var (_, solid) = Measure.Both(Make.Spring(Keys));

        Assert.Equal((10, 8), ((int)solid["surfaces"]!["Plane"]!, (int)solid["surfaces"]!["Cylinder"]!));
        Expect.Near(
            (6 - (4 - Math.PI) * 0.25) * Make.Path(Keys).Length,
            (double)solid["volume"]!,
            1e-3,
            "volume by Pappus"
        );
    }

    [ReadersFact]
    public void So_they_do_for_a_sample_of_stock_springs() =>
        StockSprings
            .Compression.Cases(10, seed: 5)
            .CheckAll(keys => AssertReadsTrue(keys, deep: Make.Model(keys).ActiveCoils < 10));

    [ReadersFact]
    public void Ascii_stl_holds_the_same_mesh_as_binary()
    {
        using var scratch = new Scratch();
        var spring = Make.Spring(Make.Reference + " name=vertex tolerance=0.05");
        spring.Save(scratch.PathOf("ascii.stl"), ExportFormat.StlAscii);
        spring.Save(scratch.PathOf("binary.stl"));

        var facts = Measure.Faultless(deep: false, scratch.PathOf("ascii.stl"), scratch.PathOf("binary.stl"));

        Assert.Equal((int)facts[1]["triangles"]!, (int)facts[0]["triangles"]!);
        Expect.Near((double)facts[1]["volume"]!, (double)facts[0]["volume"]!, 1e-6);
    }

    [ReadersTheory]
    [InlineData(Hand.Right)]
    [InlineData(Hand.Left)]
    public void Lines_and_arcs_are_read_as_cylinders_and_tori(Hand hand)
    {
        using var scratch = new Scratch();
        var path = AnyPathTests.ConeWithLegs(hand);
        using (var file = File.Create(scratch.PathOf("path.step")))
        {
            StepWriter.Write(file, SolidSweeper.Sweep(path, coilGap: 0.01), "path");
        }

        var facts = Measure.Faultless(deep: true, scratch.PathOf("path.step"))[0];

        Assert.Equal((4, 4), ((int)facts["surfaces"]!["Cylinder"]!, (int)facts["surfaces"]!["Toroid"]!));
        Expect.Near(Math.PI * 0.64 * path.Length, (double)facts["volume"]!, 1e-3, "volume by Pappus");
    }

    private static void AssertReadsTrue(string keys, bool deep)
    {
        var spring = Make.Spring(keys);
        var report = spring.Analyse();
        var winding = report.Spring.Winding;
        var (mesh, solid) = Measure.Both(spring, deep);
        foreach (var facts in new[] { mesh, solid })
        {
            Expect.Within(0, (double)facts["min"]![2]!, winding.Tolerance, "bottom");
            Expect.Within(report.Values["free_length"], (double)facts["max"]![2]!, winding.Tolerance, "top");
            Expect.Within(
                winding.OuterDiameter,
                (double)facts["middle_outer_diameter"]!,
                winding.Tolerance,
                "outer diameter"
            );
            Assert.Equal(winding.Hand == Hand.Left ? "left" : "right", (string)facts["hand"]!);
            if (report.Spring is CompressionSpring { Bottom.Style: CompressionEnds.SquaredGround, Top.IsGround: true })
            {
                Expect.Within(270, (double)facts["bottom_flat"]!["degrees"]!, 5, "bottom flat");
                Expect.Within(270, (double)facts["top_flat"]!["degrees"]!, 5, "top flat");
            }
        }
    }
}
