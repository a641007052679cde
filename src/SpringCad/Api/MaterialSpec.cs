using SpringCad.Core.Materials;
using SpringCad.Files.SpringFiles;
using SpringCad.Vocabulary;

namespace SpringCad;

/// <summary>The keys of a material file as properties, in mm, MPa, kg/m³ and °C.</summary>
public sealed class MaterialSpec
{
    /// <summary>What reports call it.</summary>
    public required string Name { get; set; }

    /// <summary>Sets its static allowables.</summary>
    public required MaterialClass Class { get; set; }

    /// <summary>E, at room temperature.</summary>
    public required double ElasticModulus { get; set; }

    /// <summary>G, at room temperature.</summary>
    public required double ShearModulus { get; set; }

    /// <summary>In kg/m³.</summary>
    public required double Density { get; set; }

    /// <summary>The strength of every size, or with an exponent, of wire 1 mm thick.</summary>
    public double? TensileStrength { get; set; }

    /// <summary>This is m, where the strength falls as 1/d^m.</summary>
    public double? StrengthExponent { get; set; }

    /// <summary>In place of those two: each strength, by the thickest wire that it holds for.</summary>
    /// <exception cref="ArgumentNullException">It is set to null.</exception>
    public IDictionary<double, double> StrengthTable
    {
        get;
        set => field = value ?? throw new ArgumentNullException(nameof(value));
    } = new Dictionary<double, double>();

    /// <summary>The thinnest wire that the strength is known for.</summary>
    public double? MinDiameter { get; set; }

    /// <summary>The thickest wire that the strength is known for.</summary>
    public double? MaxDiameter { get; set; }

    /// <summary>The lowest in service.</summary>
    public double? MinTemperature { get; set; }

    /// <summary>The highest in service.</summary>
    public double? MaxTemperature { get; set; }

    /// <summary>Lets Zimmerli's fatigue data apply.</summary>
    public bool CarbonOrAlloySteel { get; set; }

    /// <summary>The method that its springs are judged by, unless they give their own.</summary>
    public DesignMethod? Method { get; set; }

    /// <summary>What it is, for the drawing.</summary>
    public string? Description { get; set; }

    /// <summary>Where its figures come from.</summary>
    public string? Source { get; set; }

    internal IReadOnlyList<Entry> Entries
    {
        get
        {
            var table = StrengthTable.Select(row => FormattableString.Invariant($"{row.Value}@{row.Key}"));
            (Key Key, object? Value)[] given =
            [
                (Keys.Name, Name),
                (MaterialKeys.Class, Class),
                (Keys.ElasticModulus, ElasticModulus),
                (Keys.ShearModulus, ShearModulus),
                (Keys.Density, Density),
                (Keys.TensileStrength, TensileStrength),
                (MaterialKeys.Exponent, StrengthExponent),
                (MaterialKeys.Table, StrengthTable.Count > 0 ? string.Join(';', table) : null),
                (MaterialKeys.MinDiameter, MinDiameter),
                (MaterialKeys.MaxDiameter, MaxDiameter),
                (MaterialKeys.MinTemperature, MinTemperature),
                (MaterialKeys.MaxTemperature, MaxTemperature),
                (MaterialKeys.CarbonOrAlloySteel, CarbonOrAlloySteel),
                (Keys.Method, Method),
                (MaterialKeys.Description, Description),
                (MaterialKeys.Source, Source),
            ];
            return [.. given.Where(pair => pair.Value is not null).Select(pair => Entry.Of(pair.Key, pair.Value!))];
        }
    }

    /// <summary>Gives the figures that make a user's own material again.</summary>
    internal static MaterialSpec Of(Material own)
    {
        var spec = new MaterialSpec
        {
            Name = own.Id,
            Class = own.Class,
            ElasticModulus = own.ElasticModulus,
            ShearModulus = own.ShearModulus,
            Density = own.Density,
            MinDiameter = own.Diameters.Min,
            MaxDiameter = own.Diameters.Max,
            MinTemperature = own.MinTemperature,
            MaxTemperature = own.MaxTemperature,
            CarbonOrAlloySteel = own.IsCarbonOrAlloySteel,
            Method = own.DefaultMethod,
            Description = own.Description,
            Source = own.Source,
        };
        foreach (var (upTo, strength, exponent) in ((PowerFit)own.Strength).Bands)
        {
            if (double.IsFinite(upTo))
            {
                spec.StrengthTable.TryAdd(upTo, strength);
            }
            else
            {
                (spec.TensileStrength, spec.StrengthExponent) = (strength, exponent);
            }
        }

        return spec;
    }
}
