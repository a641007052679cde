using SpringCad.Core.Materials;
using SpringCad.Types;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Search;

/// <summary>Settles the keys of a set of requirements.</summary>
internal static class RequirementsResolver
{
    /// <summary>Keys are requirements if they have no wire, or have a key that only a design takes.</summary>
    public static bool AreRequirements(KeyValues values) =>
        SectionKeys.SizeIn(values) is null || FirstRequirement(values) is not null;

    public static Requirements Resolve(KeyValues values)
    {
        RefuseCoilCount(values);
        RequireRodInsideHole(values);

        var materials = Materials(values);
        var section = SectionResolver.Given(values);
        var pattern = WindingResolver.Pattern(values, materials[0], hasTwoPoints: false, section);
        var sizing = Families.Of(values.KeySet.Type).Sizing(values, pattern);
        var hasTwoPoints = sizing.Loads.Min is not null;
        var limited = sizing.Measurements.Where(measurement => values[measurement.Key] is not null);
        return new Requirements
        {
            Materials =
            [
                .. materials.Select(material => WindingResolver.Pattern(values, material, hasTwoPoints, section)),
            ],
            OtherMaterials =
                materials.Length > 1 || Override(values) is not null || materials[0].IsPlastic ? [] : Metals(values),
            // A copy of the keys takes the notes that this makes.
            PatternFor = material => WindingResolver.Pattern(values.Without([]), material, hasTwoPoints, section),
            Sizing = sizing,
            Limits = [.. limited.Select(measurement => new SpaceLimit(measurement, values[measurement.Key]!.Value))],
            Objective = values.OrDefault(Keys.Objective),
            Section = section,
            Shape = values[SectionKeys.Ratio] is { } ratio
                ? new WireShape(ratio, values.OrDefault(SectionKeys.CornerRadius))
                : null,
            Diameter = Diameter(values),
        };
    }

    public static void RequireRodInsideHole(KeyValues values)
    {
        if (values[Keys.RodDiameter] >= values[Keys.HoleDiameter])
        {
            var hole = values.EntryOf(Keys.HoleDiameter)!.Quoted;
            throw values.Refuse(Keys.RodDiameter, $"it must be narrower than {hole}");
        }
    }

    private static Key? FirstRequirement(KeyValues values)
    {
        var key = values.KeySet.RequirementKeys.FirstOrDefault(values.All.ContainsKey);
        return key ?? (MaterialLookup.IsAny(values[Keys.Material]) ? Keys.Material : null);
    }

    private static void RefuseCoilCount(KeyValues values)
    {
        if (Array.Find(values.KeySet.CoilCounts, values.All.ContainsKey) is not { } count)
        {
            return;
        }

        if (SectionKeys.SizeIn(values) is null)
        {
            var missing = SectionResolver.IsRectangular(values) ? SectionKeys.Width : Keys.WireDiameter;
            var advice = $"give it, or leave out {count.Name} to have the spring designed";
            throw values.Refuse(count, $"{missing.Name} is missing; {advice}");
        }

        if (FirstRequirement(values) is { } requirement)
        {
            throw values.Refuse(
                requirement,
                $"that is for designing a spring, and this one has its wire and {count.Name}; remove one or the other"
            );
        }

        throw values.Refuse(count, "a design chooses this; remove it, or verify the spring with `springcad check`");
    }

    private static Material[] Materials(KeyValues values)
    {
        if (!MaterialLookup.IsAny(values[Keys.Material]))
        {
            return [WindingResolver.ListedMaterial(values)];
        }

        if (Override(values) is { } figure)
        {
            throw values.Refuse(figure, "that belongs to one material; name it in place of any");
        }

        return Metals(values);
    }

    private static NumberKey? Override(KeyValues values) =>
        values.First(Keys.ShearModulus, Keys.ElasticModulus, Keys.TensileStrength, Keys.Density);

    /// <summary>Gives the built-in metals that the chosen fatigue criterion can judge.</summary>
    private static Material[] Metals(KeyValues values)
    {
        var needsDiagram = values.Find(Keys.FatigueCriterion) == FatigueCriterion.EnDiagram;
        return [.. MaterialCatalogue.DistinctMetals.Where(metal => !needsDiagram || metal.Diagram is not null)];
    }

    private static FixedDiameter? Diameter(KeyValues values)
    {
        NumberKey[] keys = [Keys.SpringIndex, Keys.MeanDiameter, Keys.OuterDiameter, Keys.InnerDiameter];
        var given = Array.FindAll(keys, values.All.ContainsKey);
        if (given is [var first, var second, ..])
        {
            throw values.Refuse(
                second,
                $"with {first.Name}, that fixes the wire; give one of them, and wire_diameter if you want to"
            );
        }

        if (given is not [var key])
        {
            return null;
        }

        var value = values[key]!.Value;
        return key == Keys.SpringIndex
            ? new FixedDiameter(key, Wires: value, Offset: 0)
            : new FixedDiameter(key, Wires: -Keys.WiresOverMean(key), Offset: value);
    }
}
