using System.Globalization;
using System.Text.Json.Nodes;
using SpringCad.Files.Tables;
using SpringCad.Search.Stock;
using SpringCad.Tests.Support;

namespace SpringCad.Tests.Stock;

/// <summary>Searches of Gutekunst's catalogues, against a check of every row.</summary>
public class CatalogueSearchTests
{
    /// <summary>The extension catalogue calls a figure of its own "Lf", and the free length "L0".</summary>
    private const string WithoutLf = "none=Lf";

    [CatalogueFact]
    public void Compression_matches_are_those_that_a_check_of_every_row_gives()
    {
        var path = CatalogueFactAttribute.Compression!;

        AssertSameAsChecking(path, "min_force=20 max_force=80", stroke: 15, mostOuter: 22);
        AssertSameAsChecking(path, "min_force=5 max_force=20 life=static hole_diameter=12 temperature=150", 10, 14);
    }

    [CatalogueFact]
    public void Extension_matches_are_those_that_a_check_of_every_row_gives() =>
        AssertSameAsChecking(
            CatalogueFactAttribute.Extension,
            "type=extension min_force=15 max_force=40",
            stroke: 30,
            mostOuter: 16,
            "--column",
            WithoutLf
        );

    /// <summary>Each corner of the errors is tried, and the material and the ends are not given.</summary>
    [CatalogueFact]
    public void A_compression_spring_is_found_from_dimensions_that_are_each_1_percent_off() =>
        AssertFoundAgain(StockTables.Read([CatalogueFactAttribute.Compression!]), "compression", "total_coils");

    [CatalogueFact]
    public void An_extension_spring_is_found_from_dimensions_that_are_each_1_percent_off()
    {
        var tables = StockTables.Read([CatalogueFactAttribute.Extension], new StockReading { Columns = [WithoutLf] });

        AssertFoundAgain(tables, "extension", "body_coils");
    }

    private static void AssertSameAsChecking(
        string path,
        string duty,
        double stroke,
        double mostOuter,
        params string[] more
    )
    {
        var reports = Run.Of(["check", path, .. Make.Flags(duty), .. more, "--json"]).JsonLines;
        var expected = reports.Where(Suits).Select(Verdict).Order().ToList();

        var keys = FormattableString.Invariant($"{duty} stroke={stroke} max_outer_diameter={mostOuter}");
        var found = Find.Json(path, keys, more)["candidates"]!.AsArray();

        Expect.AtLeast(10, expected.Count, "matches");
        Assert.Equal(expected, found.Select(match => Verdict(match!)).Order());

        bool Suits(JsonNode report)
        {
            if ((string)report["status"]! is not ("pass" or "warn"))
            {
                return false;
            }

            var wanted = (report.Value("max_force") - report.Value("min_force")) / stroke;
            return Math.Abs(report.Value("rate") / wanted - 1) <= 0.1
                && report.Value("outer_diameter") <= mostOuter
                && report.Value("rated_force") >= report.Value("max_force");
        }

        static string Verdict(JsonNode report) => $"{report["name"]} {report["status"]} {report["values"]}";
    }

    /// <summary>It takes one row for each corner of the errors, from all through the table.</summary>
    private static void AssertFoundAgain(StockTables tables, string type, string coils)
    {
        const int Corners = 16;
        const int OwnRows = 4280;

        string[] measured = ["wire_diameter", "outer_diameter", "free_length", coils];
        var step = OwnRows / Corners;
        var sample = tables.Rows.Take(OwnRows).Where((_, i) => i % step == step / 2);
        var read = tables.Rows.Take(type == "extension" ? OwnRows : int.MaxValue).Select(ReadOnce).ToList();

        Expect.Each(sample.Index(), each =>
        {
            var own = new Spring(each.Item.Read()).Analyse();
            var keys = measured.Select(
                (name, i) =>
                {
                    var error = ((each.Index >> i) & 1) == 0 ? 1.01 : 0.99;
                    return string.Create(CultureInfo.InvariantCulture, $"{name}={error * own.Values[name]}");
                }
            );

            var matches = StockSearch.Find(Make.Values($"type={type} {string.Join(' ', keys)}"), read).Matches;

            Assert.Contains(each.Item.Name, matches.TakeWhile(match => match.IsTwin).Select(match => match.Name));
        });

        static StockRow ReadOnce(StockRow row)
        {
            var keys = row.Read();
            return row with { Read = () => keys };
        }
    }
}
