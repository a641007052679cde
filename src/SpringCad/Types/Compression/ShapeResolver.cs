using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Springs;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Compression;

/// <summary>Settles the keys that make a compression spring conical, barrel, hourglass or progressive.</summary>
internal static class ShapeResolver
{
    public static Zone[]? Zones(KeyValues values) => (Zone[]?)values.ValueOf(CompressionKeys.Zones);

    public static Taper TaperOf(KeyValues values, Winding winding)
    {
        var (top, middle) = (CompressionKeys.TopMeanDiameter, CompressionKeys.MiddleMeanDiameter);
        var wire = winding.Wire;
        var least = Math.Max(SectionResolver.LeastMeanDiameter(wire.Section), wire.Section.Width + winding.CoilGap);
        foreach (var key in new[] { top, middle })
        {
            if (values[key] is { } diameter && !diameter.IsAtLeast(least))
            {
                throw values.Refuse(
                    key,
                    $"that leaves too small a bore inside {wire.SizeIn(values.Show)} wire; it must be at least "
                        + values.Show.AtLeast(least, Quantity.Length)
                );
            }
        }

        values.Blame(top, on: values.First(top, middle) ?? SectionKeys.SizeIn(values)!);
        return new Taper(winding.MeanDiameter, values[top] ?? winding.MeanDiameter, values[middle]);
    }

    /// <summary>With equal diameters and one pitch, it stays the cylindrical spring that it is.</summary>
    public static CompressionSpring Shaped(KeyValues values, CompressionSpring spring, Taper taper)
    {
        var zones = Zones(values);
        var isProgressive = zones is not null && Array.Exists(zones, zone => zone.Pitch != zones[0].Pitch);
        if (taper.IsCylinder && !isProgressive)
        {
            return spring;
        }

        return new ShapedSpring(spring, taper, isProgressive ? zones : null);
    }

    /// <summary>Gives the least free length at which coils of one pitch clear where they are most in line.</summary>
    public static double LengthToClear(CompressionSpring spring)
    {
        if (spring is not ShapedSpring { Zones: null } shaped)
        {
            return 0;
        }

        var endHeight = shaped.SolidLength - shaped.Stack.SolidHeight;
        return endHeight + shaped.ActiveCoils * MostSolidPitch(shaped, 0, shaped.ActiveCoils);
    }

    public static void RequireClearZones(KeyValues values, CompressionSpring spring)
    {
        var from = 0.0;
        foreach (var (index, zone) in (Zones(values) ?? []).Index())
        {
            var to = from + zone.Coils;
            var least = spring is ShapedSpring shaped ? MostSolidPitch(shaped, from, to) : spring.Winding.CoilHeight;
            if (!zone.Pitch.IsAtLeast(least))
            {
                throw values.Refuse(
                    CompressionKeys.Zones,
                    $"the coils of zone {Display.Number(index + 1)} would overlap; its pitch must be at least "
                        + values.Show.AtLeast(least, Quantity.Length)
                );
            }

            from = to;
        }
    }

    /// <summary>The taper is least steep at an end of the stretch, or at the middle of the spring.</summary>
    private static double MostSolidPitch(ShapedSpring spring, double from, double to) =>
        new[] { from, Math.Clamp(spring.ActiveCoils / 2, from, to), to }.Max(spring.Stack.SolidPitchAt);
}
