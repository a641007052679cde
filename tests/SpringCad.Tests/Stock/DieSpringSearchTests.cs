using SpringCad.Tests.Support;

namespace SpringCad.Tests.Stock;

/// <summary>Catalogues of die springs give a hole and a rod in place of the coil's diameter.</summary>
public sealed class DieSpringSearchTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    /// <summary>260 lbf/in is 45.533 N/mm, and midway between 1 in and 1/2 in is 19.05 mm.</summary>
    [Theory]
    [InlineData("Hole Dia. (in),Rod Dia. (in),Rate (lbs/in)", "1,1/2,260")]
    [InlineData("Hole (in),Rod (in),Rate (lbs per 1/10 in)", "1,1/2,26")]
    [InlineData("Hülsendurchmesser,Dorndurchmesser,Rate (lbs/0.1 in)", "25.4,12.7,26")]
    [InlineData("DH,Dd,R", "25.4,12.7,45.533")]
    public void The_rows_own_hole_and_rod_give_its_diameter(string headers, string cells)
    {
        var table = scratch.Write(
            "die.csv",
            $"Part,Length (in),Thickness x Width (in),{headers}\nA,2,.100 x .215,{cells}"
        );

        var match = Find.Json(table, "rate=45 max_force=200 rod_diameter=10 hole_diameter=27").Named("A");

        Expect.Near(19.05, match.Value("mean_diameter"), 1e-9);
        Expect.Near(45.533, match.Value("rate"), 1e-4);
        Expect.Says("midway", match.Joined("notes"));
    }

    [Fact]
    public void Two_sides_under_a_plain_header_get_both_orders()
    {
        var table = scratch.Write("die.csv", "OD,Length,Wire Size (in),Rate\n25,50,.100 x .215,45");

        Expect.Says("\"Width x thickness\"|\"Thickness x width\"|along the axis", Run.Of("check", table).Error);
    }
}
