using SpringCad.Tests.Support;
using static SpringCad.Tests.Library.Specs;

namespace SpringCad.Tests.Library;

/// <summary>A program's mistake gives an exception that names it.</summary>
public sealed class MisuseTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_null_is_refused_as_an_argument()
    {
        var (spring, set, table) = (
            Spring.Create(Reference),
            SpringSet.Create(Nest),
            Repository.PathOf("samples/stock.csv")
        );
        Action[] mistakes =
        [
            () => spring.Save(null!),
            () => spring.Save(null!, ExportFormat.Stl),
            () => spring.SaveSpringFile(null!),
            () => spring.Write(null!, ExportFormat.Stl),
            () => spring.Simulate(new() { Steps = 1 }).Save(null!),
            () => set.Save(null!),
            () => set.SaveSpringFile(null!),
            () => set.Write(null!, ExportFormat.Step),
            () => StockList.Load(null!),
            () => StockList.Load([null!]),
            () => StockList.Load([table], [null!]),
            () => SpringTable.Load(table, [null!]),
            () => Nest.Shared = null!,
            () => Nest.Springs = null!,
            () => Bronze.StrengthTable = null!,
            () => SpringSet.Create(new SetSpec { Springs = { Reference, null! } }),
        ];

        Expect.Each(mistakes, mistake => Assert.NotNull(Assert.ThrowsAny<ArgumentException>(mistake).ParamName));
    }

    [Fact]
    public void An_empty_spec_blames_the_key_that_its_message_names()
    {
        var fault = Assert.Throws<SpringInputException>(() => Spring.Create(new CompressionSpec()));

        Expect.Says("wire_diameter is missing", fault.Message);
        Assert.Equal("wire_diameter", fault.Key);
    }

    [Fact]
    public void A_report_is_not_taken_for_a_spring_file()
    {
        Spring.Create(Reference).Save(scratch.PathOf("spring.json"));
        SpringSet.Create(Nest).Save(scratch.PathOf("set.json"));

        Expect.Each(scratch.Files, file =>
            Expect.Says(
                "this is a report",
                Assert.Throws<SpringInputException>(() => Spring.Load(scratch.PathOf(file))).Message
            )
        );
    }

    [Fact]
    public void A_wildcard_is_said_not_to_be_expanded() =>
        Expect.Says(
            "Wildcards are not expanded",
            Assert.Throws<SpringInputException>(() => Spring.Load(scratch.PathOf("*.toml"))).Message
        );

    [Fact]
    public void A_set_of_one_gets_advice_that_holds_in_code()
    {
        var spec = Nest;
        spec.Springs.RemoveAt(1);

        Expect.Says(
            "give each spring ([[spring]] in a file)",
            Assert.Throws<SpringInputException>(() => SpringSet.Create(spec)).Message
        );
    }
}
