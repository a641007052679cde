using SpringCad.Core.Maths;

namespace SpringCad.Springs;

/// <summary>A run of active coils at one pitch.</summary>
internal readonly record struct Zone(double Coils, double Pitch);

/// <summary>A place on the active coils, and the number of coils that it stands for in a sum over them.</summary>
internal readonly record struct Station(double Turn, double Coils);

/// <summary>
/// How the active coils of a shaped spring stack when they close. Where the radius changes by s in a turn, a coil of
/// wire d sinks into its neighbour until they are √(d² − s²) apart. From s = d on, it passes right inside.
/// Rectangular wire sinks only by its rounded corners, until s is its width.
/// </summary>
internal sealed class CoilStack
{
    /// <summary>With this many steps of Simpson's rule, the kink where coils close costs a part in 100,000.</summary>
    private const int StepsInAll = 240;

    private readonly IReadOnlyList<Zone> zones;

    public CoilStack(Wire wire, Taper taper, IReadOnlyList<Zone> zones)
    {
        this.zones = zones;
        Wire = wire;
        Taper = taper;
        Coils = zones.Sum(zone => zone.Coils);
        Stations = new Station[zones.Count][];
        SolidPitches = new double[zones.Count];

        var start = 0.0;
        foreach (var (i, zone) in zones.Index())
        {
            Stations[i] = StationsBetween(start, start + zone.Coils);
            SolidPitches[i] = Stations[i].Sum(station => station.Coils * SolidPitchAt(station.Turn)) / zone.Coils;
            SolidHeight += zone.Coils * SolidPitches[i];
            start += zone.Coils;
        }
    }

    public Wire Wire { get; }

    public Taper Taper { get; }

    public double Coils { get; }

    /// <summary>The places to sum over, for each zone.</summary>
    public Station[][] Stations { get; }

    /// <summary>The average pitch of each zone, with its coils closed.</summary>
    public double[] SolidPitches { get; }

    public double SolidHeight { get; }

    public double DiameterAt(double turn) => Taper.At(turn / Coils).Diameter;

    public double SolidPitchAt(double turn)
    {
        var radiusChange = Taper.At(turn / Coils).Slope / 2 / Coils;
        var thickening = Wire.SolidHeight(DiameterAt(turn)) / Wire.Section.Height;
        return thickening * Wire.Section.RestingHeight(radiusChange);
    }

    /// <summary>
    /// Gives the pitch of each zone when the coils stand at a height. The handbooks' nominal pitches leave up to a
    /// wire's height unaccounted for, so the zones share the room in proportion to their nominal gaps.
    /// </summary>
    /// <param name="height">With no height, the coils are too far apart ever to close.</param>
    public double[] PitchesAt(double? height)
    {
        double[] gaps = [.. zones.Zip(SolidPitches, NominalGap)];
        var room = Math.Max(0, (height - SolidHeight) ?? double.MaxValue);
        var nominalRoom = zones.Zip(gaps, (zone, gap) => zone.Coils * gap).Sum();
        var scale = room / Math.Max(1e-300, nominalRoom);
        return [.. SolidPitches.Zip(gaps, (solid, gap) => gap == 0 ? solid : solid + scale * gap)];
    }

    private double NominalGap(Zone zone, double solidPitch)
    {
        if (zones.Count == 1)
        {
            return 1;
        }

        return solidPitch.IsAtLeast(zone.Pitch) ? 0 : zone.Pitch - solidPitch;
    }

    /// <summary>Gives Simpson's places and weights, with a place at the middle, where a barrel is widest.</summary>
    private Station[] StationsBetween(double from, double to)
    {
        var middle = Coils / 2;
        if (from < middle && middle < to)
        {
            return [.. StationsBetween(from, middle), .. StationsBetween(middle, to)];
        }

        var steps = Taper.IsCylinder ? 2 : 2 * (int)Math.Max(4, Math.Ceiling(StepsInAll * (to - from) / Coils / 2));
        var stations = new Station[steps + 1];
        for (var i = 0; i <= steps; i++)
        {
            var weight = i == 0 || i == steps ? 1 : 2 + 2 * (i % 2);
            stations[i] = new Station(double.Lerp(from, to, i / (double)steps), (to - from) / steps / 3 * weight);
        }

        return stations;
    }
}
