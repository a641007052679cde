using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using SpringCad.Checks;
using SpringCad.Checks.Workings;
using SpringCad.Drafting.Marks;
using SpringCad.Files.Formats;
using SpringCad.Presentation.Charts;
using SpringCad.Tests.Support;
using SpringCad.Types;

namespace SpringCad.Tests.Export;

public class ReportPageTests
{
    /// <summary>The EN diagram for 2 mm DH wire runs from 455 MPa to a cap of 992, at a lower stress of 730.</summary>
    private const string ByDiagram = Make.Reference + " material=en-dh min_force=20 max_force=80";

    private static readonly string[] WorkedFigures =
    [
        "allowable_force",
        "allowable_torque",
        "allowable_stress",
        "fatigue_factor",
        "fatigue_data_factor",
        "fatigue_diagram_factor",
        "predicted_cycles",
        "hot_rate",
        "hot_min_force",
        "hot_max_force",
        "hot_min_torque",
        "hot_max_torque",
        "diameter_tolerance",
        "min_force_tolerance",
        "max_force_tolerance",
        "min_torque_tolerance",
        "max_torque_tolerance",
        "thickest_solid_length",
        "rate_at_tips",
    ];

    [Fact]
    public void Every_line_of_the_calculation_comes_out_to_its_result() =>
        Duties
            .Reports(1500, seed: 31)
            .CheckAll(item =>
                Expect.Each(Steps(item.Analysis).Where(step => step.Method is null), step =>
                    AssertComesOut(step.Title, step.Numbers, step.Result)
                )
            );

    [Fact]
    public void So_does_every_line_for_rectangular_wire()
    {
        string[] wires = ["wire_width=4 wire_height=2", "wire_width=2 wire_height=9 wire_corner_radius=0.6"];
        string[] springs =
        [
            "active_coils=9 free_length=190 min_force=50 max_force=200",
            "active_coils=6 free_length=120 min_force=50 max_force=200 top_mean_diameter=14",
            "type=extension ends=none body_coils=9 min_force=100 max_force=200",
            "type=torsion body_coils=5 min_torque=100 max_torque=900",
        ];
        string[] duties = ["", "set_removed=true temperature=100C", "material=en-vdsicr", "material=pla"];
        var cases =
            from wire in wires
            from spring in springs
            from duty in duties
            select $"mean_diameter=20 {wire} {spring} {duty}";

        cases.CheckAll(keys =>
        {
            var report = Make.Report(keys);
            AssertFiguresAreWorked(report);
            Expect.Each(Steps(report).Where(step => step.Method is null), step =>
                AssertComesOut(step.Title, step.Numbers, step.Result)
            );
        });
    }

    [Fact]
    public void Each_figure_of_the_verdict_is_the_result_of_a_line()
    {
        var reports = Duties.Reports(700, seed: 33).ToList();

        Assert.Empty(WorkedFigures.Except(reports.SelectMany(item => item.Analysis.Values.Keys)));
        reports.CheckAll(item => AssertFiguresAreWorked(item.Analysis));
    }

    [Fact]
    public void Labels_stay_on_their_charts_and_off_each_other() =>
        Duties.Reports(600, seed: 32).CheckAll(item => Expect.Each(Charts(item.Analysis), AssertTidy));

    [Fact]
    public void The_en_diagram_has_its_lines_where_the_figures_put_them()
    {
        var response = Make.Response(ByDiagram);

        var chart = FatigueChart.Of(response, response.Body);

        // The margin is 1.2, and each newton gives 8 × 16 / (π 2³) × 34/29 = 5.971 MPa.
        Assert.Equal("0,0 0,379 574,827 827,827", Line(chart, "Factor of 1.2 or more"));
        Assert.Equal("0,455 730,992 992,992", Line(chart, "Limit"));
        Assert.Equal("119,119 119,478", Line(chart, "Working cycle"));
    }

    [Theory]
    [InlineData(ByDiagram, "EN")]
    [InlineData(ByDiagram + " fatigue_criterion=goodman", "Goodman EN")]
    [InlineData(ByDiagram + " material=music-wire", "Goodman EN")]
    [InlineData(ByDiagram + " material=music-wire life=static", "Goodman")]
    [InlineData(ByDiagram + " material=phosphor-bronze", "Goodman")]
    [InlineData(Make.Extension + " material=en-dh min_force=20 max_force=40", "EN Goodman Goodman")]
    public void Each_place_has_the_chart_that_decides_and_then_any_that_is_checked_too(string keys, string kinds) =>
        Assert.Equal(
            kinds.Split(' '),
            FatigueChart.All(Make.Response(keys)).Select(chart => chart.Title.Split(' ')[0])
        );

    [Fact]
    public void The_load_chart_has_the_tolerances_the_hot_curve_and_the_rating()
    {
        var chart = LoadChart.Of(Make.Response(Make.Reference + " max_force=80 rated_force=100 temperature=220"));

        // It goes solid at 121 N, and keeps 95 % of that. The tolerance is 7.86 N, at 80 / 4.84 mm.
        Assert.EndsWith(" 25,115", Line(chart, "At 220 °C"), StringComparison.Ordinal);
        Assert.Contains(" 17,72 17,88 ", Line(chart, "Tolerance"), StringComparison.Ordinal);
        Assert.Contains(chart.Markers, marker => marker.Text == "Rated 100 N");
    }

    [Fact]
    public void The_load_chart_has_the_line_at_the_leg_tips()
    {
        var chart = LoadChart.Of(Make.Response(Make.Torsion + " material=en-sh"));

        var atTips = chart.Series.Single(series => series.Name == "At the leg tips").Points[^1];
        Expect.Near(5.25 / (5.25 + 50 / (30 * Math.PI)), atTips.Y / chart.Series[0].Points[^1].Y, 1e-9);
    }

    [Fact]
    public void A_spring_that_can_take_no_load_still_has_a_tidy_chart()
    {
        var response = Make.Response(Make.Extension + " initial_tension=200");

        Assert.Equal(0, response.AllowedLoad);
        Assert.Contains("can take no load", LoadChart.Of(response).Caption, StringComparison.Ordinal);
        AssertTidy(LoadChart.Of(response));
    }

    [Fact]
    public void The_page_puts_the_worst_first_and_a_reported_value_is_no_pass()
    {
        var page = Encoding.UTF8.GetString(Make.Spring(ByDiagram + " max_force=110").Bytes(ExportFormat.Html));

        var headings = Regex.Matches(page, "<h2>(.*?)</h2>").Select(match => match.Groups[1].Value);
        var rows = Regex.Matches(page.Split("<h2>Checks")[1], @">(\w+)</span></td><th>(.*?)</th>");
        Assert.Equal(["What to change", "In brief", "Checks"], headings.Take(3));
        Assert.Equal(["FAIL", "WARN", "PASS", "INFO"], rows.Select(row => row.Groups[1].Value).Distinct());
        Assert.Equal(["fatigue", "fatigue-data"], [rows[0].Groups[2].Value, rows[^1].Groups[2].Value]);
    }

    [Fact]
    public void The_verdict_counts_only_the_checks_that_have_passed_something()
    {
        var page = Encoding.UTF8.GetString(Make.Spring(ByDiagram + " max_force=60").Bytes(ExportFormat.Html));

        var passes = Regex.Count(page, ">PASS</span></td>");
        Assert.Contains(">INFO<", page, StringComparison.Ordinal);
        Assert.Contains(FormattableString.Invariant($"passes all {passes} checks"), page, StringComparison.Ordinal);
    }

    [Fact]
    public void The_goodman_diagram_has_its_lines_where_the_figures_put_them()
    {
        var report = Make.Report(Make.Reference + " min_force=20 max_force=80");
        var chart = GoodmanChart.Of(report.Response, report.Response.Places[0]);

        // 0.30 and 0.67 of 1999.6 MPa; Zimmerli's 241 / (1 − 379 / 1339.7); and 45 %.
        Assert.Equal(
            [
                "Safe region 0 0 692 0",
                "Failure line (Goodman) 0 600 1340 0",
                "Test data 0 336 1340 0",
                "Yield line 0 900 900 0",
                "Load line 0 0 573 344",
            ],
            chart.Series.Select(s =>
                FormattableString.Invariant(
                    $"{s.Name} {s.Points[0].X:0} {s.Points[0].Y:0} {s.Points[^1].X:0} {s.Points[^1].Y:0}"
                )
            )
        );
        Expect.AtMost(0.01, (chart.Markers.Single().At - new Point(301.51, 180.90)).Length, "operating point");
    }

    [Theory]
    [InlineData(Make.Reference + " max_force=80", 25, 121.002)]
    [InlineData(
        Make.Reference + " max_force=80 units=inch wire_diameter=2mm mean_diameter=16mm free_length=45mm",
        25 / 25.4,
        27.2024
    )]
    // This curve ends where the hook's torsion reaches its allowable.
    [InlineData(Make.Extension + " initial_tension=10", (73.681 - 10) / 1.93604, 73.681)]
    [InlineData(Make.Torsion, 259.46 / 1.9098, 259.46)]
    public void The_load_curve_ends_at_solid_or_at_the_allowable(string keys, double travel, double load)
    {
        var end = LoadChart.Of(Make.Report(keys).Response).Series[0].Points[^1];

        Expect.Near(travel, end.X, 1e-4);
        Expect.Near(load, end.Y, 1e-4);
    }

    [Fact]
    public void A_user_s_text_stays_text_and_nothing_is_fetched()
    {
        const string Hostile = "</title><script>alert(\"a&b\")</script>";
        var spec = new CompressionSpec
        {
            Name = Hostile,
            Notes = Hostile,
            WireDiameter = 2,
            MeanDiameter = 16,
            ActiveCoils = 8,
        };

        var page = Encoding.UTF8.GetString(Spring.Create(spec).Bytes(ExportFormat.Html));

        Assert.Equal(
            4,
            Regex.Count(page, Regex.Escape("&lt;/title&gt;&lt;script&gt;alert(&quot;a&amp;b&quot;)&lt;/script&gt;"))
        );
        Assert.DoesNotMatch(@"<script|<link|<img|src=|href=|url\(|@import", page);
    }

    private static List<Step> Steps(Analysis report) => Families.Of(report).Working(report).Steps;

    private static string Line(Chart chart, string name)
    {
        var points = chart.Series.Single(series => series.Name == name).Points;
        return string.Join(' ', points.Select(point => FormattableString.Invariant($"{point.X:0},{point.Y:0}")));
    }

    private static void AssertFiguresAreWorked(Analysis report)
    {
        var steps = Steps(report);
        foreach (var figure in report.Figures.Where(figure => WorkedFigures.Contains(figure.Name)))
        {
            var value = figure.Quantity.In(report.Response.Show.System).FromCore(figure.Value);
            Assert.True(steps.Exists(step => step.Result == value), $"{figure.Name} has no line");
        }
    }

    private static void AssertComesOut(string title, string numbers, double result)
    {
        // Six-digit figures lose more where two are subtracted, so there is an allowance on their sum too.
        var allowance = 1e-4 * Math.Abs(result);
        if (numbers.Contains(" - ", StringComparison.Ordinal))
        {
            allowance += 1e-5 * Math.Abs(Arithmetic.Evaluate(numbers.Replace(" - ", " + ", StringComparison.Ordinal)));
        }

        Expect.Within(result, Arithmetic.Evaluate(numbers), allowance, $"{title} = {numbers}");
    }

    internal static void AssertTidy(Chart chart)
    {
        var sheet = ChartLayout.Sheet(chart, 90, chart.IsGauge ? 28 : 76);
        var page = new Box(0, 0, sheet.Width, sheet.Height);
        Label[] labels = [.. sheet.Marks.OfType<Label>()];
        var overlaps =
            from a in labels
            from b in labels
            where !ReferenceEquals(a, b) && a.Bounds.Overlaps(b.Bounds)
            select $"{a.Text} / {b.Text}";

        Assert.Equal("svg", XElement.Parse(SvgWriter.Element(sheet).ToString()).Name.LocalName);
        Expect.Each(labels, label => Assert.True(page.Contains(label.Bounds), $"{label.Text} is cut off"));
        Assert.Empty(overlaps);
        Assert.All(sheet.Marks.OfType<Dot>(), dot => Assert.True(page.Contains(Box.Around(dot.Centre))));
    }

    private static Chart[] Charts(Analysis report) =>
        [
            LoadChart.Of(report.Response),
            CoilCharts.Rate(report.Response),
            CoilCharts.Index(report.Spring),
            .. FatigueChart.All(report.Response),
        ];
}
