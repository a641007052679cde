using SpringCad.Core.Materials;
using SpringCad.Core.Materials.Catalogue;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Vocabulary;
using static SpringCad.Files.SpringFiles.MaterialKeys;

namespace SpringCad.Files.SpringFiles;

/// <summary>Reads a user's own material: flat keys in TOML or JSON, like a spring file.</summary>
internal static class MaterialFile
{
    /// <summary>A modulus of fewer MPa than this was meant to be in GPa.</summary>
    private const double SoftestMetal = 5000;

    public static Material Read(string path, List<string> notes)
    {
        var file = KeyFile.Read(path);
        notes.AddRange(file.Source.Notes);
        return From(file.Entries, path);
    }

    /// <param name="entries">Its keys.</param>
    /// <param name="path">Their file, or null for a material that a program made.</param>
    public static Material From(IReadOnlyList<Entry> entries, string? path)
    {
        var units = KeyBinder.Peek(entries, Keys.Units) ?? UnitSystem.Metric;
        var listing = $"A material file takes {Words.Either(All.Select(key => key.Name))}";
        var values = new KeyValues(
            KeyBinder.Bind(entries, All, units, entry => KeyBinder.Unknown(entry, All, listing)),
            units,
            path
        );
        var strength = Strength(values);
        var family = values.Find(Class)
            ?? throw values.Locate(
                new SpringInputException($"class is missing; it must be {Words.Either(Class.Choices)}", Class.Name)
            );
        var isSteel = values.OrDefault(CarbonOrAlloySteel);
        var material = new Material
        {
            Id = values[Keys.Name] ?? Path.GetFileNameWithoutExtension(path) ?? throw values.Missing(Keys.Name),
            Description = values[Description] ?? "The user's own material",
            Source = values[Source] ?? Path.GetFileName(path) ?? "The user's own figures",
            File = path,
            IsOwn = true,
            Class = family,
            Strength = strength,
            Diameters = (
                values[MinDiameter] ?? Keys.WireDiameter.Min,
                values[MaxDiameter] ?? Math.Min(Keys.WireDiameter.Max, strength.Bands[^1].UpTo)
            ),
            ElasticModulus = Required(Keys.ElasticModulus),
            ShearModulus = Required(Keys.ShearModulus),
            Density = Required(Keys.Density),
            MaxTemperature = values[MaxTemperature],
            MinTemperature = values[MinTemperature] ?? (isSteel ? Temperatures.SteelMin : null),
            ModulusFall = isSteel ? Temperatures.SteelFall : Temperatures.UsualFall(family),
            IsCarbonOrAlloySteel = isSteel,
            IsStainless = family == MaterialClass.Austenitic,
            DefaultMethod = values.Find(Keys.Method) ?? DesignMethod.Us,
            RepeatedShear = RepeatedStrength.CoilShearOf(family),
        };
        RefuseSoftMetal(values, material);
        if (values[MinTemperature] > values[MaxTemperature])
        {
            throw values.Refuse(MinTemperature, "min_temperature must not be over max_temperature");
        }

        MaterialLookup.RequireModuliInOrder(values, material);
        return material.Diameters.Min <= material.Diameters.Max
            ? material
            : throw values.Refuse(
                values.Required(MinDiameter, MaxDiameter),
                "min_diameter must not be over max_diameter"
            );

        double Required(NumberKey key) => values[values.Required(key)]!.Value;
    }

    private static void RefuseSoftMetal(KeyValues values, Material material)
    {
        foreach (var modulus in new[] { Keys.ElasticModulus, Keys.ShearModulus })
        {
            if (values[modulus] < SoftestMetal && !material.IsPlastic)
            {
                var unit = Quantity.Stress.In(values.Show.System).Symbol;
                var advice = $"a bare number is in {unit}, so write the unit, as in \"{modulus.Example}\"";
                throw values.Refuse(modulus, $"no spring metal is that soft; {advice}");
            }
        }
    }

    private static PowerFit Strength(KeyValues values)
    {
        if (values[Table] is { } table)
        {
            return values.First(Keys.TensileStrength, Exponent) is { } other
                ? throw values.Refuse(other, "give this or strength_table, not both")
                : ReadTable(values, table);
        }

        // A is the strength of wire one unit thick, as handbooks give it in either system.
        var m = values[Exponent] ?? 0;
        var a = values[Keys.TensileStrength] ?? throw values.Missing(Keys.TensileStrength, Table);
        return new PowerFit(a * Math.Pow(Quantity.Length.In(values.Show.System).Size, m), m);
    }

    private static PowerFit ReadTable(KeyValues values, string table)
    {
        try
        {
            var texts = table.Split(
                [';', '\n'],
                StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
            );
            var rows = texts.Select(text => ReadRow(text, values.Show.System)).Order().ToList();
            return rows.Count > 0 ? PowerFit.Steps(rows) : throw new FormatException("it has no rows");
        }
        catch (FormatException error)
        {
            throw values.Refuse(Table, $"{error.Message}; write rows like \"1900@1; 1700@2\"");
        }
    }

    private static (double UpTo, double Strength) ReadRow(string text, UnitSystem units)
    {
        if (text.Split('@') is not [var strength, var upTo])
        {
            throw new FormatException($"\"{Spelling.Clip(text)}\" is not strength@diameter");
        }

        return ((double)Keys.WireDiameter.Parse(upTo, units), (double)Keys.TensileStrength.Parse(strength, units));
    }
}
