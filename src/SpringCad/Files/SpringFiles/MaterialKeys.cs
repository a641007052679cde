using SpringCad.Core.Units;
using SpringCad.Vocabulary;

namespace SpringCad.Files.SpringFiles;

/// <summary>The keys of a material file.</summary>
internal static class MaterialKeys
{
    public static readonly TextKey Description = new("description", "What it is");
    public static readonly TextKey Source = new("source", "Where the figures come from");
    public static readonly ChoiceKey<MaterialClass> Class = new("class", "Sets the static allowables");
    public static readonly SwitchKey CarbonOrAlloySteel = new(
        "carbon_or_alloy_steel",
        "Lets Zimmerli's fatigue data apply"
    );
    public static readonly NumberKey Exponent = new("strength_exponent", Quantity.Number, "m in A / d^m")
    {
        Min = 0,
        Max = 1,
    };
    public static readonly TextKey Table = new("strength_table", "Strengths, each for wire up to a diameter");
    public static readonly NumberKey MinDiameter = new(
        "min_diameter",
        Quantity.Length,
        "The thinnest wire that the strength is known for"
    );
    public static readonly NumberKey MaxDiameter = new("max_diameter", Quantity.Length, "The thickest");
    public static readonly NumberKey MaxTemperature = new("max_temperature", Quantity.Temperature, "In service")
    {
        Min = -273.15,
        Max = 2000,
    };

    public static readonly NumberKey MinTemperature = new(
        "min_temperature",
        Quantity.Temperature,
        "The lowest in service"
    )
    {
        Min = -273.15,
        Max = 20,
    };

    public static readonly Key[] All =
    [
        Keys.Name,
        Keys.Units,
        Keys.Method,
        Description,
        Source,
        Class,
        CarbonOrAlloySteel,
        Keys.ElasticModulus,
        Keys.ShearModulus,
        Keys.Density,
        Keys.TensileStrength,
        Exponent,
        Table,
        MinDiameter,
        MaxDiameter,
        MaxTemperature,
        MinTemperature,
    ];
}
