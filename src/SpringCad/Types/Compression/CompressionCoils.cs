using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Types.Axial;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Compression;

/// <summary>A number of active coils, and the key that it comes from.</summary>
internal sealed record CoilCount(double Active, Key Source, bool IsEstimate = false);

/// <summary>Finds the active coils of a compression spring, from the surest thing that its keys say of them.</summary>
internal sealed class CompressionCoils(KeyValues values, Winding winding, Taper taper, EndAllowance ends)
{
    private double WireHeight => winding.CoilHeight;

    public CoilCount Find()
    {
        Func<CoilCount?>[] ways =
        [
            Stated,
            FromTwoPoints,
            FromPitch,
            () => FromOnePoint(AxialKeys.MaxForce, AxialKeys.MaxDeflection, AxialKeys.WorkingLength),
            () => FromOnePoint(AxialKeys.MinForce, AxialKeys.MinDeflection, AxialKeys.InstalledLength),
            FromSolidLength,
            () => FromOnePoint(AxialKeys.RatedForce, AxialKeys.RatedDeflection, AxialKeys.RatedLength),
            Estimated,
        ];
        foreach (var way in ways)
        {
            if (way() is { } count)
            {
                return count;
            }
        }

        throw values.Missing(AxialKeys.ActiveCoils, CompressionKeys.TotalCoils, AxialKeys.Rate);
    }

    private CoilCount? Stated()
    {
        if (ShapeResolver.Zones(values) is { } zones)
        {
            return new CoilCount(zones.Sum(zone => zone.Coils), CompressionKeys.Zones);
        }

        if (values[AxialKeys.ActiveCoils] is { } active)
        {
            return new CoilCount(active, AxialKeys.ActiveCoils);
        }

        if (values[CompressionKeys.TotalCoils] is { } total)
        {
            return new CoilCount(total - ends.DeadCoils, CompressionKeys.TotalCoils);
        }

        return values[AxialKeys.Rate] is { } rate ? new CoilCount(CoilsAtRate(rate), AxialKeys.Rate) : null;
    }

    /// <summary>Two forces at two lengths, as drawings give them, fix the rate of a spring that is linear.</summary>
    private CoilCount? FromTwoPoints()
    {
        var betweenLengths = values[AxialKeys.InstalledLength] - values[AxialKeys.WorkingLength];
        var betweenDeflections = values[AxialKeys.MaxDeflection] - values[AxialKeys.MinDeflection];
        var rise = values[AxialKeys.MaxForce] - values[AxialKeys.MinForce];
        var rate = rise / (betweenLengths ?? betweenDeflections);
        return FromRate(rate, AxialKeys.MaxForce, "the rate between the two working points");
    }

    private CoilCount? FromOnePoint(NumberKey force, NumberKey deflection, NumberKey length)
    {
        var travelKey = values[deflection] is null ? length : deflection;
        var travel = values[deflection] ?? (values[CompressionKeys.FreeLength] - values[length]);
        return FromRate(values[force] / travel, force, $"{force.Name} at {travelKey.Name}");
    }

    private CoilCount? FromRate(double? rate, Key source, string origin)
    {
        if (rate is not (> 0 and < double.PositiveInfinity) || !taper.IsCylinder)
        {
            return null;
        }

        values.Notes.Add($"The coils are worked out from {origin}.");
        return new CoilCount(CoilsAtRate(rate.Value), source);
    }

    private CoilCount? FromPitch()
    {
        if (values[CompressionKeys.Pitch] is not { } pitch || values[CompressionKeys.FreeLength] is not { } length)
        {
            return null;
        }

        if (taper.IsCylinder && pitch <= WireHeight)
        {
            throw values.Refuse(
                CompressionKeys.Pitch,
                $"that leaves no gap between coils of {values.Show.Length(WireHeight)} wire; the pitch is measured "
                    + "from centre to centre"
            );
        }

        values.Notes.Add("The coils are worked out from pitch and free_length.");
        return new CoilCount(CoilsAtPitch(pitch, length), CompressionKeys.Pitch);
    }

    /// <summary>Coils of different diameters nest, so only a cylinder's solid length counts them.</summary>
    private CoilCount? FromSolidLength()
    {
        if (values[CompressionKeys.SolidLength] is not { } solid || !taper.IsCylinder)
        {
            return null;
        }

        values.Notes.Add("The coils are worked out from solid_length, so they depend on the ends.");
        var ofOneCoil = winding.Wire.SolidHeight(winding.MeanDiameter);
        var ofEnds = ends.SolidLength(ofOneCoil, activeCoils: 0);
        return new CoilCount((solid - ofEnds) / ofOneCoil, CompressionKeys.SolidLength);
    }

    private CoilCount? Estimated()
    {
        if (values[CompressionKeys.FreeLength] is not { } length || !taper.IsCylinder)
        {
            return null;
        }

        // The estimate is fitted to springs of round wire.
        if (!winding.Wire.Section.IsRound)
        {
            return null;
        }

        if (values.WhyNotEstimated is { } reason)
        {
            throw new SpringInputException(reason, AxialKeys.ActiveCoils.Name);
        }

        var coils = CoilsAtPitch(StockPitch.Typical(winding), length);
        return new CoilCount(coils, CompressionKeys.FreeLength, IsEstimate: true);
    }

    private double CoilsAtRate(double rate) => CoilFormulas.RateOfOneCoil(winding.Wire, taper) / rate;

    private double CoilsAtPitch(double pitch, double freeLength) =>
        (freeLength - ends.FreeWires * WireHeight) / pitch - ends.PitchedCoils;
}
