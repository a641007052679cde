using System.Text.Json;
using System.Text.Json.Serialization;
using SpringCad.Tests.Support;
using static SpringCad.Tests.Library.Specs;

namespace SpringCad.Tests.Library;

/// <summary>A spec loses nothing through System.Text.Json, by reflection or by generated code.</summary>
public partial class SpecJsonTests
{
    private static readonly JsonSerializerOptions[] Serializers =
    [
        JsonSerializerOptions.Default,
        JsonSerializerOptions.Web,
        Generated.Default.Options,
    ];

    [Theory]
    [InlineData(typeof(CompressionSpec), typeof(CompressionSpec))]
    [InlineData(typeof(CompressionSpec), typeof(SpringSpec))]
    [InlineData(typeof(ExtensionSpec), typeof(ExtensionSpec))]
    [InlineData(typeof(ExtensionSpec), typeof(AxialSpec))]
    [InlineData(typeof(TorsionSpec), typeof(TorsionSpec))]
    [InlineData(typeof(TorsionSpec), typeof(SpringSpec))]
    [InlineData(typeof(SetSpec), typeof(SetSpec))]
    [InlineData(typeof(MaterialSpec), typeof(MaterialSpec))]
    [InlineData(typeof(SimulationOptions), typeof(SimulationOptions))]
    public void Every_property_comes_back(Type type, Type declared) => Expect.Each(type.GetProperties(), property =>
        {
            var spec = Activator.CreateInstance(type)!;
            var value = ExampleOf(Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType);
            property.SetValue(spec, value);

            foreach (var options in Serializers)
            {
                var back = JsonSerializer.Deserialize(
                    JsonSerializer.Serialize(spec, declared, options),
                    declared,
                    options
                );

                Assert.IsType(type, back);
                Assert.Equivalent(value, property.GetValue(back), strict: true);
            }
        });

    [Fact]
    public void Every_kind_of_life_and_of_material_gives_the_same_report()
    {
        var fitted = Bronze;
        fitted.StrengthTable.Clear();
        (fitted.TensileStrength, fitted.StrengthExponent, fitted.Method) = (900, 0.1, DesignMethod.En);
        (Life, SpringMaterial)[] cases =
        [
            (Life.Infinite, SpringMaterial.Find("1.4310")!),
            (Life.Static, SpringMaterial.Create(Bronze)),
            (Life.Of(200_000), SpringMaterial.Create(fitted)),
            (Life.Of(1), SpringMaterial.Load(Repository.PathOf("samples/materials/example-wire.toml"))),
        ];

        Expect.Each(cases, pair =>
        {
            var spec = Reference;
            (spec.Life, spec.OwnMaterial) = pair;

            var back = JsonSerializer.Deserialize<CompressionSpec>(JsonSerializer.Serialize(spec))!;

            Assert.Equal(pair, (back.Life!.Value, back.OwnMaterial!));
            Assert.Equal(Spring.Create(spec).Verify().ToJson(), Spring.Create(back).Verify().ToJson());
        });
    }

    [Theory]
    [InlineData("\"static\"", 0)]
    [InlineData("\"Infinite\"", double.PositiveInfinity)]
    [InlineData("1e6", 1e6)]
    [InlineData("\"5000\"", 5000)]
    public void A_life_is_a_word_or_a_count(string json, double cycles) =>
        Assert.Equal(cycles, JsonSerializer.Deserialize<Life>(json).Cycles);

    [Theory]
    [InlineData("""{ "Life": {} }""")]
    [InlineData("""{ "Life": 0 }""")]
    [InlineData("""{ "Life": 2.5 }""")]
    [InlineData("""{ "Life": "long" }""")]
    [InlineData("""{ "OwnMaterial": "wire.toml" }""")]
    [InlineData("""{ "OwnMaterial": 5 }""")]
    [InlineData("""{ "OwnMaterial": { "name": "x" } }""")]
    public void What_cannot_be_read_throws(string json) =>
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<CompressionSpec>(json));

    private static object ExampleOf(Type type)
    {
        object[] examples =
        [
            Math.PI,
            7,
            true,
            "text",
            Life.Of(200_000),
            SpringMaterial.Create(Bronze),
            Bronze.StrengthTable,
            Reference,
            Nest.Springs,
        ];
        return type.IsEnum ? Enum.GetValues(type).Cast<object>().Last() : examples.Single(type.IsInstanceOfType);
    }

    [JsonSerializable(typeof(SpringSpec))]
    [JsonSerializable(typeof(AxialSpec))]
    [JsonSerializable(typeof(SetSpec))]
    [JsonSerializable(typeof(MaterialSpec))]
    [JsonSerializable(typeof(SimulationOptions))]
    private sealed partial class Generated : JsonSerializerContext;
}
