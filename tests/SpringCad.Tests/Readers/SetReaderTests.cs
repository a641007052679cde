using SpringCad.Tests.Support;

namespace SpringCad.Tests.Readers;

public sealed class SetReaderTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [ReadersTheory]
    [InlineData("arrangement=nested", 0, 20)]
    [InlineData("arrangement=series spacer_thickness=2", 22, 42)]
    [InlineData("arrangement=series", 20.006, 40.006)]
    public void The_assembly_has_a_valid_named_solid_for_each_spring(string top, double bottom, double height)
    {
        const string Short = "active_coils=2 free_length=20";
        var file = scratch.Write(
            "a.toml",
            MakeSet.Toml(top, $"{MakeSet.Outer} {Short} name=big", $"{MakeSet.Inner} {Short}")
        );
        Assert.Equal(0, Run.Of("build", file, "-o", scratch.Folder, "--format", "step,stl,3mf").Exit);

        var facts = Measure.Faultless(
            deep: false,
            scratch.PathOf("a.step"),
            scratch.PathOf("a-2.stl"),
            scratch.PathOf("a.3mf")
        );

        var bodies = facts[0]["bodies"]!.AsArray();
        Assert.Equal(["big", "a-2"], bodies.Select(body => (string?)body!["name"]));
        Expect.Within(bottom, (double)bodies[1]!["bottom"]!, 1e-4);
        Expect.Within(height, (double)bodies[1]!["top"]!, 1e-4);
        Expect.Within(bottom, (double)facts[1]["min"]![2]!, 1e-4);
        Expect.Near((double)bodies[1]!["volume"]!, (double)facts[1]["volume"]!, 0.02);
    }
}
