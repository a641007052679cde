using SpringCad.Core.Materials;
using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Geometry.Sections;
using SpringCad.Springs;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Shared;

/// <summary>Settles the keys that every type of spring has.</summary>
internal static class WindingResolver
{
    /// <summary>CAD programs take surfaces that are fewer wire diameters apart than this to be touching.</summary>
    private const double NarrowestGap = 1e-4;

    public static Winding Resolve(KeyValues values, bool hasTwoPoints)
    {
        var section = SectionResolver.Required(values);
        var pattern = Pattern(values, ListedMaterial(values), hasTwoPoints, section);
        var winding = pattern with { MeanDiameter = MeanDiameter(values, pattern.Wire) };
        if (!section.IsRound)
        {
            values.NoteUnused("rectangular wire takes the exact theory of a curved bar", Keys.StressCorrection);
        }

        RequireSuitableGap(values, winding);
        if (winding.Duty.StatedAllowable > winding.Wire.TensileStrength)
        {
            var strength = values.Show.AtMost(winding.Wire.TensileStrength, Quantity.Stress);
            throw values.Refuse(Keys.AllowableStress, $"it cannot be over the wire's tensile strength of {strength}");
        }

        return winding;
    }

    /// <summary>
    /// Settles all but the coil's diameter. With no section, that too is left for a design to choose.
    /// </summary>
    public static Winding Pattern(KeyValues values, Material listed, bool hasTwoPoints, WireSection? section)
    {
        var wire = ResolveWire(values, listed, section ?? new RoundSection(1));
        var duty = DutyResolver.Resolve(values, wire.Material, hasTwoPoints);
        return new Winding(NameOf(values), values.Show, wire, MeanDiameter: 0, values.OrDefault(Keys.Hand), duty)
        {
            StatedTolerance = values[Keys.Tolerance],
            StatedGap = values[Keys.CoilGap],
            Pose = values.OrDefault(Keys.Pose),
            Grade = values.OrDefault(Keys.ToleranceGrade),
            Title = new TitleBlock(
                values[TitleKeys.PartNumber],
                values[TitleKeys.Revision],
                values[TitleKeys.DrawnBy],
                values[TitleKeys.Date]
            ),
            Finish = values[Keys.Finish],
            Remarks = values[Keys.Notes],
        };
    }

    public static string NameOf(KeyValues values)
    {
        var stem = Path.GetFileNameWithoutExtension(values.Path);
        return values[Keys.Name] ?? (string.IsNullOrWhiteSpace(stem) ? "spring" : stem);
    }

    public static Material ListedMaterial(KeyValues values) =>
        values.EntryOf(Keys.Material) is { } entry
            ? MaterialLookup.Find(entry, values.Notes, values.ReadMaterialFile)
            : MaterialCatalogue.MusicWire;

    private static void RequireSuitableGap(KeyValues values, Winding winding)
    {
        var (show, least) = (values.Show, NarrowestGap * winding.Wire.Thickness);
        if (!winding.CoilGap.IsAtLeast(least) || !winding.InnerDiameter.IsAtLeast(winding.CoilGap))
        {
            var fault =
                $"a coil_gap of {show.Length(winding.CoilGap)} does not suit this spring; it must be from "
                + $"{show.AtLeast(least, Quantity.Length)} to {show.AtMost(winding.InnerDiameter, Quantity.Length)}";
            throw values.Locate(new SpringInputException(fault, Keys.CoilGap.Name));
        }
    }

    private static Wire ResolveWire(KeyValues values, Material listed, WireSection section)
    {
        var material = listed with
        {
            ShearModulus = Override(Keys.ShearModulus, listed.ShearModulus) ?? listed.ShearModulus,
            ElasticModulus = Override(Keys.ElasticModulus, listed.ElasticModulus) ?? listed.ElasticModulus,
            Density = Override(Keys.Density, listed.Density) ?? listed.Density,
        };
        MaterialLookup.RequireModuliInOrder(values, material);
        var strength = Override(Keys.TensileStrength, listed.Strength.At(section.EquivalentDiameter));
        return new Wire(material, section, strength)
        {
            Listed = listed,
            IsPreshaped = values.OrDefault(SectionKeys.Preshaped),
        };

        double? Override(NumberKey key, double own)
        {
            if (values[key] is { } given && (given > 2 * own || given < own / 2))
            {
                values.Notes.Add(
                    $"{key.Name} is {values.Show.Show(given, key.Quantity)}, far from the "
                        + $"{values.Show.Show(own, key.Quantity)} of {listed.Id}. Check its unit."
                );
            }

            return values[key];
        }
    }

    /// <summary>Catalogues of die springs give the hole and the rod, and no diameter of the coil.</summary>
    private static double? MidwayBetweenGuides(KeyValues values, Wire wire)
    {
        var midway = (values[Keys.HoleDiameter] + values[Keys.RodDiameter]) / 2;
        var isStated = values.First(Keys.MeanDiameter, Keys.OuterDiameter, Keys.InnerDiameter) is not null;
        if (isStated || wire.Section.IsRound || !(midway >= SectionResolver.LeastMeanDiameter(wire.Section)))
        {
            return null;
        }

        values.Notes.Add("No diameter of the coil is given, so it is taken midway between the rod and the hole.");
        values.Blame(Keys.MeanDiameter, on: Keys.HoleDiameter);
        return midway;
    }

    private static double MeanDiameter(KeyValues values, Wire wire)
    {
        if (MidwayBetweenGuides(values, wire) is { } midway)
        {
            return midway;
        }

        var (key, width) = (
            values.Required(Keys.MeanDiameter, Keys.OuterDiameter, Keys.InnerDiameter),
            wire.Section.Width
        );
        var overMean = Keys.WiresOverMean(key) * width;
        var mean = values[key]!.Value - overMean;
        var least = SectionResolver.LeastMeanDiameter(wire.Section);
        if (!mean.IsAtLeast(least))
        {
            var bore = mean > width ? "too small a bore" : "no bore";
            throw values.Refuse(
                key,
                $"that leaves {bore} inside {wire.SizeIn(values.Show)} wire; it must be at least "
                    + values.Show.AtLeast(least + overMean, Quantity.Length)
            );
        }

        values.Blame(Keys.MeanDiameter, on: key);
        values.RequireAgreement(Keys.OuterDiameter, mean + width, key);
        values.RequireAgreement(Keys.InnerDiameter, mean - width, key);
        return mean;
    }
}
