using System.Reflection;
using SpringCad.Core.Text;
using SpringCad.Tests.Support;
using SpringCad.Types;
using SpringCad.Types.Axial;
using SpringCad.Types.Compression;
using SpringCad.Vocabulary;

namespace SpringCad.Tests.Library;

public sealed class LibraryTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_readme_s_example_runs()
    {
        var folder = scratch.Folder;

        // README begins
        var spec = new CompressionSpec
        {
            WireDiameter = 2,
            MeanDiameter = 16,
            ActiveCoils = 8,
            MaxForce = 80,
        };
        var spring = Spring.Create(spec);
        var report = spring.Verify(); // report.Status is Pass, and report.Results.Rate is 4.84 N/mm
        spring.Save(Path.Combine(folder, "spring.stl"));
        spring.Save(Path.Combine(folder, "spring.step"));
        // README ends

        Assert.Equal(Status.Pass, report.Status);
        Expect.Figures("rate=4.8401", report.Analysis);
        Assert.Equal(["spring.step", "spring.stl"], scratch.Files);
        const string Indent = "        ";
        var example = File.ReadLines(Repository.PathOf("tests/SpringCad.Tests/Library/LibraryTests.cs"))
            .Select(line => line.StartsWith(Indent, StringComparison.Ordinal) ? line[Indent.Length..] : line)
            .SkipWhile(line => line != "// README begins")
            .Skip(1)
            .TakeWhile(line => line != "// README ends");
        Expect.Says($"```csharp\n{string.Join('\n', example)}\n```", File.ReadAllText(Repository.PathOf("README.md")));
    }

    [Fact]
    public void A_spec_has_a_property_for_every_key_of_its_type()
    {
        foreach (var keySet in Families.KeySets)
        {
            var spec = (SpringSpec)
                Activator.CreateInstance(typeof(Spring).Assembly.GetType($"SpringCad.{keySet.Type}Spec")!)!;
            foreach (var key in keySet.AllKeys.Except([Keys.Type]))
            {
                var property = spec.GetType()
                    .GetProperty(
                        Spelling.Fold(key.Name),
                        BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase
                    )!;
                var value = key.Parse(key.Example == "" ? "7.5" : key.Example, UnitSystem.Metric);
                var held = key is ZonesKey or SizeKey ? key.Example : value;

                property.SetValue(spec, held);

                Assert.Equal(held, property.GetValue(spec));
                Assert.Equal(
                    value,
                    key.Parse(spec.Entries.Single(entry => entry.Name == key.Name).Text, UnitSystem.Metric)
                );
            }
        }
    }

    [Fact]
    public void Every_number_of_a_spec_in_inches_reads_back_as_it_was() =>
        Expect.Each(Families.KeySets.SelectMany(keySet => keySet.AllKeys).OfType<NumberKey>(), key =>
        {
            var value = key.Parse(key.Example == "" ? "7.5" : key.Example, UnitSystem.Metric);

            Assert.Equal(value, key.Parse(SpecEntries.Of(key, value, UnitSystem.Inch).Text, UnitSystem.Metric));
        });

    [Fact]
    public void An_impossible_spring_throws_with_its_key()
    {
        var spec = new CompressionSpec
        {
            WireDiameter = double.NaN,
            MeanDiameter = 16,
            ActiveCoils = 8,
        };

        Assert.Equal("wire_diameter", Assert.Throws<SpringInputException>(() => Spring.Create(spec)).Key);
    }

    [Fact]
    public void The_same_input_gives_the_same_bytes() => Assert.All(Enum.GetValues<ExportFormat>(), format =>
        {
            var first = Make.Spring(Make.Reference).Bytes(format);
            var second = Make.Spring(Make.Reference).Bytes(format);

            Assert.NotEmpty(first);
            Assert.Equal(first, second);
        });

    [Fact]
    public void An_unknown_extension_is_refused()
    {
        Assert.Throws<ArgumentException>(() => Make.Spring(Make.Reference).Save(scratch.PathOf("spring.obj")));
        Assert.Empty(scratch.Files);
    }
}
