using SpringCad.Tests.Support;

namespace SpringCad.Tests.Stock;

public sealed class StockWordingTests : IDisposable
{
    private const string Headings = "Part,Wire,OD,Length,Total coils";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("2,18,45,10", "rod_diameter=10 hole_diameter=17", "It fails fit. Binds in the hole")]
    [InlineData("2,18,45,10", "rod_diameter=15 hole_diameter=20", "It fails fit. Binds on the rod")]
    [InlineData("2,18,45,10", "rod_diameter=15 hole_diameter=17", "Binds on the rod|Binds in the hole")]
    [InlineData("2,7,45,15", "", "It fails index: it is 2.5, and under 3")]
    [InlineData("2,18,45,10", "temperature=300", "It fails temperature. music-wire serves up to")]
    [InlineData("2,18,45,10", "operating_frequency=100", "It fails surge. Resonates at")]
    [InlineData("2,18,22,10", "", "It fails clash. Goes solid")]
    [InlineData("1,8,150,60", "", "It fails buckling. Buckles in use")]
    public void A_miss_gives_the_part_of_its_check_that_fails(string cells, string keys, string reason)
    {
        var table = scratch.Write("a.csv", $"{Headings}\nA,{cells}");

        var misses = Find.Json(table, $"max_force=30 {keys}".Trim()).Named("A", "nearest")["misses"]!.AsArray();

        var said = string.Join(' ', misses.Select(miss => (string)miss!["message"]!));
        Expect.Says(reason, said);
        Assert.DoesNotContain("Clears", said, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("no", false)]
    [InlineData("yes", true)]
    public void An_order_says_preset_only_where_the_table_does(string cell, bool isListed)
    {
        var table = scratch.Write("a.csv", $"{Headings},Material,Set removed\nA,2,18,58,10,en-sh,{cell}");

        var match = Find.Json(table, "max_force=50").Named("A");

        Assert.Equal(isListed, ((string)match["order_text"]!).Contains("preset", StringComparison.Ordinal));
        Assert.Equal(!isListed, match.Joined("notes").Contains("ask the supplier", StringComparison.Ordinal));
    }
}
