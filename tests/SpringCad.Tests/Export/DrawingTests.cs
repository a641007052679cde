using SpringCad.Checks;
using SpringCad.Core.Maths;
using SpringCad.Drafting.Marks;
using SpringCad.Drafting.Views;
using SpringCad.Geometry.Paths;
using SpringCad.Presentation.Drawings;
using SpringCad.Tests.Support;

namespace SpringCad.Tests.Export;

public class DrawingTests
{
    [Fact]
    public void Nothing_leaves_the_frame_and_no_text_overlaps_other_text_or_the_wire() =>
        Duties.Reports(300, seed: 41).CheckAll(item => AssertTidy(item.Analysis));

    [Theory]
    [InlineData("wire_diameter=0.01 mean_diameter=0.08 active_coils=2000 free_length=50")]
    [InlineData("wire_diameter=100 mean_diameter=120 active_coils=0.1 free_length=400 ends=plain")]
    [InlineData("wire_diameter=1 mean_diameter=500 active_coils=0.5 free_length=3 ends=plain-ground")]
    [InlineData(Make.Extension + " hook_length=3000 ends=hook")]
    [InlineData(Make.Extension + " body_coils=1 ends=none")]
    [InlineData(Make.Torsion + " leg1_length=5000 leg2_length=0.2 leg_angle=1")]
    public void So_it_is_for_extreme_springs(string keys) => AssertTidy(Make.Report(keys));

    [Fact]
    public void So_it_is_for_the_longest_texts()
    {
        var name = new string('W', 4000);
        var finish = new string('弹', 4000);
        var notes = string.Concat(Enumerable.Repeat("a\n", 2000));
        const string Loaded = Make.Extension + " min_force=20 max_force=900 temperature=20";

        AssertTidy(Make.Report($"{Loaded} name={name} finish={finish} notes={notes}"));
    }

    [Theory]
    [InlineData(Make.Reference + " free_length=90 rated_force=90 min_force=1 max_force=80 coil_gap=0.1")]
    [InlineData(
        "wire_diameter=2 mean_diameter=30 middle_mean_diameter=26 top_mean_diameter=14 coil_gap=0.1 min_force=1 "
            + "max_force=80 rated_force=90 zones=2@4.111;2@5.111;2@6.111;2@7.111;2@8.111;2@9.111;2@9.511;2@9.911"
    )]
    [InlineData(Make.Torsion + " legs=radial pitch=2 coil_gap=0.1 min_torque=1 max_torque=9 rated_torque=99")]
    public void So_it_is_for_the_fullest_tables(string keys)
    {
        var text = string.Join('\n', Enumerable.Repeat("passivated", 8));
        const string Duty = "material=en-dh set_removed=true temperature=75 life=2e6 rod_diameter=8 hole_diameter=33";

        AssertTidy(Make.Report($"{keys} {Duty} finish={text} notes={text}"));
    }

    /// <summary>By casting a ray at the triangles, which shares nothing with the drawing's own method.</summary>
    [Theory]
    [InlineData("wire_diameter=2 mean_diameter=10 active_coils=2.3 free_length=14")]
    [InlineData(Make.Extension + " body_coils=3 hook_angle=50")]
    [InlineData(Make.Torsion + " body_coils=2 legs=radial leg_length=6 hand=left")]
    public void The_wire_hides_what_its_mesh_hides(string keys)
    {
        var path = Make.Path(keys);
        var triangles = new MeshFacts(Make.Spring(keys + " tolerance=0.02").ToMesh()).Triangles.ToArray();
        var view = Projection.Side(20);
        var occluder = Occluder.Of(
            path,
            PathSpans.Of(path),
            view,
            path.Grinding.Top is { } top ? [new(-Vec3.UnitZ, 0), new(Vec3.UnitZ, top)] : []
        );
        var random = new Random(1);
        var points = Enumerable
            .Range(0, 1500)
            .Select(_ => path.Pieces[random.Next(path.Pieces.Count)].At(random.NextDouble()))
            .Select(section =>
                section.Centre + 1.1 * path.Section.BoundingRadius * section.Outward(Math.Tau * random.NextDouble())
            )
            .Where(p => p.Z > 0 && !(p.Z > path.Grinding.Top))
            .ToList();

        var hidden = points.ConvertAll(point => Array.Exists(triangles, t => Covers(t, point)));

        Assert.InRange(hidden.Count(isHidden => isHidden), 0.2 * points.Count, 0.8 * points.Count);
        Expect.AtMost(
            0.015 * points.Count,
            points.Where((point, i) => occluder.Shows(point) == hidden[i]).Count(),
            "disagreements, at the edges"
        );

        bool Covers((Vec3 A, Vec3 B, Vec3 C) t, Vec3 point)
        {
            var a = (t.B - point).Cross(t.C - point).Dot(view.Towards);
            var b = (t.C - point).Cross(t.A - point).Dot(view.Towards);
            var c = (t.A - point).Cross(t.B - point).Dot(view.Towards);
            return a > 0
                && b > 0
                && c > 0
                && ((a * t.A + b * t.B + c * t.C) / (a + b + c) - point).Dot(view.Towards) > 0;
        }
    }

    [Theory]
    [InlineData("right", 1)]
    [InlineData("left", -1)]
    public void The_section_shows_the_far_strands_leaning_by_the_hand(string hand, int lean)
    {
        var (marks, cuts) = Make.Views($"{Make.Reference} ends=plain hand={hand}").Section(0.4);
        var strands = marks
            .OfType<Polyline>()
            .Where(line => !line.IsClosed && Box.Around(line.Points).Height > 12)
            .ToList();

        Assert.Equal(16, cuts.Length);
        Assert.Equal(16, marks.OfType<Hatch>().Count());
        Assert.InRange(strands.Count, 14, 16);
        foreach (var strand in strands)
        {
            var run = strand.Points[^1] - strand.Points[0];
            Assert.Equal(lean, Math.Sign(run.X * run.Y));
        }
    }

    [Fact]
    public void A_tip_seen_edge_on_is_a_line_as_wide_as_the_wire()
    {
        var views = Make.Views(Make.Extension);
        var tip = views.SideProjection.Of(views.Path.Pieces[0].At(0).Centre);

        var across = Assert.Single(views.Side.OfType<Polyline>(), line =>
            line.Points.All(point => (point - tip).Length < 0.751)
        );

        Expect.Near(1.5, across.Points.Max(a => across.Points.Max(b => (a - b).Length)), 0.01);
    }

    [Fact]
    public void A_long_spring_is_broken_and_keeps_its_true_length_as_text()
    {
        var drawing = Draw(Make.Report("wire_diameter=1 mean_diameter=8 active_coils=75 free_length=250"));
        var length = drawing.Sheet.Marks.OfType<Dimension>().Single(dimension => dimension.Degrees == 0);

        Assert.StartsWith("250 ±", length.Template, StringComparison.Ordinal);
        Assert.InRange((length.To - length.From).Length / drawing.Scale, 45, 55);
    }

    /// <summary>
    /// The first two are rows of Gutekunst's catalogue, which is at grade 2. The others are the formulas of
    /// docs/drawing.md, worked by hand.
    /// </summary>
    [Theory]
    [InlineData(
        "wire_diameter=0.2 mean_diameter=2.5 active_coils=5.5 free_length=8.2 material=en-sh",
        1.144,
        0.12,
        0.53,
        0.15
    )]
    [InlineData(
        "wire_diameter=0.2 mean_diameter=2.5 active_coils=8.5 free_length=12.7 material=en-sh",
        1.194,
        0.11,
        0.75,
        0.15
    )]
    [InlineData(Make.Reference, 80, 7.863, 1.3766, 0.3)]
    [InlineData(Make.Reference + " tolerance_grade=1", 80, 4.954, 0.8673, 0.15)]
    [InlineData(Make.Reference + " tolerance_grade=3", 80, 12.58, 2.2026, 0.6)]
    [InlineData(Make.Extension, 30, 3, 1.1, 0.3)]
    public void Tolerances_are_the_standard_s(
        string keys,
        double load,
        double ofLoad,
        double ofLength,
        double ofDiameter
    )
    {
        var tolerances = Make.Response(keys).Tolerances;

        Expect.Near(ofLoad, tolerances.Load(load)!.Value, 0.03, "load");
        Expect.Near(ofLength, tolerances.FreeLength!.Value, 0.03, "free length");
        Assert.Equal(ofDiameter, tolerances.Diameter);
    }

    [Fact]
    public void Torsion_tolerances_follow_their_own_standard_and_none_is_made_up_outside_one()
    {
        var torsion = Make.Response(Make.Torsion).Tolerances;

        Expect.Near(0.24237, torsion.Diameter!.Value, 1e-4);
        Expect.Near(53.12, torsion.Load(100)!.Value, 1e-3);
        Expect.Near(26.29, torsion.EndAngle!.Value, 1e-3);
        Assert.Null(Make.Response(Make.Reference + " mean_diameter=6").Tolerances.FreeLength);
    }

    private static Drawing Draw(Analysis report) => Drawing.Of(report);

    private static void AssertTidy(Analysis report)
    {
        var marks = Draw(report).Sheet.Marks;
        var labels = marks
            .SelectMany(mark => mark is CompoundMark compound ? compound.Parts : [mark])
            .OfType<Label>()
            .Select(l => (l.Text, l.Bounds, l.Degrees))
            .ToList();
        var lines = marks
            .Where(mark => mark.Pen == Pen.Outline || mark.Pen == Pen.Rule)
            .Select(mark => mark.Extremes.ToArray())
            .ToList();

        Assert.NotEmpty(labels);
        Assert.NotEmpty(lines);
        Assert.True(
            new Box(10, 10, 410, 287).Contains(Box.Around(marks.SelectMany(mark => mark.Extremes))),
            "something leaves the frame"
        );
        for (var i = 0; i < labels.Count; i++)
        {
            var (text, bounds, _) = labels[i];
            Assert.False(
                labels.Skip(i + 1).Take(200).Any(other => other.Bounds.Overlaps(bounds)),
                $"\"{text}\" overlaps other text"
            );
            Assert.False(
                lines.Exists(line => line.Zip(line.Skip(1)).Any(s => bounds.Clip(s.First, s.Second) is not null)),
                $"\"{text}\" is crossed by a line"
            );
        }
    }
}
