using SpringCad.Files.Reading;
using SpringCad.Files.Tables;
using SpringCad.Tests.Support;
using SpringCad.Vocabulary;

namespace SpringCad.Tests.Tables;

/// <summary>No part of a header's unit is dropped, whether it is a sign, a multiplier or a word.</summary>
public sealed class HeaderSignTests : IDisposable
{
    private const string Headings = "Wire (mm),OD (mm),Free length (mm),Total coils,Min load (N),Max load (N)";
    private const string Cells = "2,18,58,12,10,110";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("Federrate [Nmm/°]", "rate", "N·mm/deg")]
    [InlineData("Federrate Nmm/º", "rate", "N·mm/deg")]
    [InlineData("Rate (N·mm/°)", "rate", "N·mm/deg")]
    [InlineData("Rate (Nm/°)", "rate", "N·m/deg")]
    [InlineData("Rate (lb-in/°)", "rate", "lbf·in/deg")]
    [InlineData("rate_N_mm_°", "rate", "N·mm/deg")]
    [InlineData("Federrate [Nmm/U]", "rate", "N·mm/turn")]
    [InlineData("Rate (lb-in/turn)", "rate", "lbf·in/turn")]
    [InlineData("Rate (lbs/″)", "rate", "lbf/in")]
    [InlineData("Rate (N·mm⁻¹)", "rate", "N/mm")]
    [InlineData("Rate (lbs per 1/10 in)", "rate", "lbf/tenth-in")]
    [InlineData("Rate (lbs/0.1 in)", "rate", "lbf/tenth-in")]
    [InlineData("Rate #/.1\"", "rate", "lbf/tenth-in")]
    [InlineData("Load at 1/10 in deflection (lbs)", "rate", "lbf/tenth-in")]
    [InlineData("Temperature (℉)", "temperature", "°F")]
    [InlineData("Temp °F", "temperature", "°F")]
    [InlineData("Temp (℃)", "temperature", "°C")]
    [InlineData("Max load (㎏)", "max_force", "kgf")]
    [InlineData("OD (″)", "outer_diameter", "in")]
    [InlineData("Free length \"L0\"", "free_length", "")]
    [InlineData("Rm (N/mm²)", "tensile_strength", "MPa")]
    [InlineData("Operating frequency (min⁻¹)", "operating_frequency", "rpm")]
    [InlineData("Ends (top)", "top_end", "")]
    [InlineData("Hand (L/R)", "hand", "")]
    public void A_sign_is_part_of_the_unit(string header, string key, string unit) =>
        Assert.Equal(new Column(0, key, unit), Headers.Match(header, 0));

    [Theory]
    [InlineData("Rate (N·mm)")]
    [InlineData("Rate (Nmm/?)")]
    [InlineData("Rate (Nmm/)")]
    [InlineData("Rate [Nmm]/°")]
    [InlineData("Rate (lbs/.01 in)")]
    [InlineData("Max load (N/°)")]
    [InlineData("Max load N/°")]
    [InlineData("Max load (lbs/\")")]
    [InlineData("Wire (mm²)")]
    [InlineData("Free length (°)")]
    [InlineData("Free length (')")]
    [InlineData("Temperature (°)")]
    [InlineData("Total coils (°)")]
    [InlineData("Total coils (x10)")]
    [InlineData("Static safety (%)")]
    [InlineData("Set removed (mm)")]
    public void A_unit_that_is_not_the_keys_is_never_read_as_one_that_is(string header) =>
        Assert.True(Headers.Match(header, 0) is null or { UnknownUnit: not null });

    [Fact]
    public void A_rate_per_degree_makes_torsion_springs()
    {
        var report = Check("d (mm);De (mm);Federrate [Nmm/°]\n1,0;10;1,15").Json;

        Assert.Equal("torsion", (string)report["type"]!);
        Expect.Near(1.15, (double)report["values"]!["rate"]!, 1e-6);
    }

    [Theory]
    [InlineData("Life (million cycles)", "2", 2e6)]
    [InlineData("Life (x1000)", "500", 5e5)]
    [InlineData("Life (×1 000)", "500", 5e5)]
    [InlineData("Life (10^6)", "0.5", 5e5)]
    [InlineData("Life x 10⁵", "3", 3e5)]
    [InlineData("Life [Mio]", "2", 2e6)]
    [InlineData("Lebensdauer [Mio. Lastwechsel]", "2", 2e6)]
    [InlineData("Life (kcycles)", "200", 2e5)]
    [InlineData("Cycles in millions", "2", 2e6)]
    [InlineData("Life (million)", "300000 cycles", 3e5)]
    [InlineData("Life (cycles)", "500.000", 5e5)]
    [InlineData("Life (required)", "2 million", 2e6)]
    [InlineData("Life,Life unit", "2,Mio", 2e6)]
    [InlineData("Life,Unit", "2,million", 2e6)]
    public void A_life_is_scaled_by_its_header(string header, string cell, double cycles)
    {
        var text = $"{Headings},{header}\n{Cells},{cell}";

        Assert.Equal(Life.Of((long)cycles), LifeIn(text));
        Assert.Equal(Life.Of((long)cycles), LifeIn(text, $"life={header.Split(',')[0]}"));
    }

    [Fact]
    public void A_life_is_scaled_by_a_row_of_units() =>
        Assert.Equal(Life.Of(2_000_000), LifeIn("d,OD,n,Life\nmm,mm,,Mio\n2,18,10,2"));

    [Theory]
    [InlineData("Life (hours)", "2")]
    [InlineData("Life (years)", "2")]
    [InlineData("Life (h)", "2")]
    [InlineData("Life [min]", "2")]
    [InlineData("Life (10^-6)", "2")]
    [InlineData("Cycles (per day)", "2")]
    [InlineData("Life (x1000)", "1.500")]
    [InlineData("Life,Life unit", "2,hours")]
    [InlineData("Life,Unit", "2,years")]
    [InlineData("Life\nmm,mm,mm,,N,N,h", "2")]
    public void A_life_that_is_no_clear_number_of_cycles_is_refused(string header, string cell)
    {
        var text = $"{Headings},{header}\n{Cells},{cell}";

        Assert.Equal(2, Check(text).Exit);
        Assert.Equal(2, Check(text, "--column", $"life={header.Split(',', '\n')[0]}").Exit);
    }

    [Theory]
    [InlineData("life", "Hours of use")]
    [InlineData("static_safety", "Margin (%)")]
    [InlineData("active_coils", "Coils per inch")]
    [InlineData("active_coils", "Turns (x10)")]
    [InlineData("temperature", "Heat (°)")]
    public void A_mapped_column_in_another_unit_is_refused(string key, string header) =>
        Expect.Says(
            $"\"{header}\" gives {key}, but",
            Check($"{Headings},{header}\n{Cells},10", "--column", $"{key}={header}").Error
        );

    [Theory]
    [InlineData("Zones (in)", "3@0.25 5@0.5")]
    [InlineData("Zones (in)", "3@1/4; 5@12.7 mm")]
    [InlineData("Zones (cm)", "3@0.635 5@1.27")]
    public void The_pitches_of_zones_take_the_unit_of_their_header(string header, string cell) =>
        Assert.Equal(
            Check("d,OD,Zones\n2,18,3@6.35 5@12.7").Json["values"]!["free_length"]!.ToJsonString(),
            Check($"d,OD,{header}\n2,18,{cell}").Json["values"]!["free_length"]!.ToJsonString()
        );

    private Life? LifeIn(string text, params string[] mappings)
    {
        using var file = InputFile.Open(scratch.Write("a.csv", text));
        return new Table(file, [], mappings).Rows().Single().Read().Find(Keys.Life);
    }

    private Run Check(string text, params string[] flags) =>
        Run.Of(["check", scratch.Write("a.csv", text), "--json", .. flags]);
}
