using SpringCad.Types.Axial;
using SpringCad.Types.Compression;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Files.Tables;

/// <summary>
/// Sets aside a pitch that a maker worked out in another way. Some divide the whole free length by the total coils,
/// and some by the active coils, after taking off anything up to three wires for the ends.
/// </summary>
internal static class MakersPitch
{
    private const double MostWiresInEnds = 3;

    /// <summary>Gives the keys without their pitch if only the method differs, and otherwise as they are.</summary>
    public static KeyValues SetAside(KeyValues values)
    {
        if (values[CompressionKeys.Pitch] is not { } pitch || values[CompressionKeys.FreeLength] is not { } length)
        {
            return values;
        }

        var isCounted = values.First(AxialKeys.ActiveCoils, CompressionKeys.TotalCoils, AxialKeys.Rate) is not null;
        if (!isCounted || SectionKeys.SizeIn(values) is null || MaterialLookup.IsAny(values[Keys.Material]))
        {
            return values;
        }

        // Resolving adds notes, which the copy takes.
        var spring = CountedCoils(values.Without([]));
        var wire = spring.Winding.Wire.Section.Height;
        var least = Math.Min(
            (length - wire) / spring.TotalCoils,
            (length - MostWiresInEnds * wire) / spring.ActiveCoils
        );
        var own = spring.PitchAt(length);
        if (IsWithin(pitch, own, own) || !IsWithin(pitch, least, length / spring.ActiveCoils))
        {
            return values;
        }

        var kept = values.Without([CompressionKeys.Pitch]);
        kept.Notes.Add(
            $"pitch is not used: the coils and the free length make it {values.Show.Length(own)}, and makers work it "
                + "out in several ways. Check whether the coils are total or active."
        );
        return kept;
    }

    private static bool IsWithin(double pitch, double least, double most) =>
        pitch >= (1 - KeyValues.Agreement) * least && pitch <= (1 + KeyValues.Agreement) * most;

    private static CompressionSpring CountedCoils(KeyValues values)
    {
        var winding = WindingResolver.Resolve(values, hasTwoPoints: false);
        var taper = ShapeResolver.TaperOf(values, winding);
        var ends = EndResolver.Resolve(values, winding, taper);
        var count = new CompressionCoils(values, winding, taper, ends.Allowance(winding.Duty.Method)).Find();
        return new CompressionSpring(winding, count.Active, ends.Bottom, ends.Top);
    }
}
