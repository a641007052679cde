using SpringCad.Springs;

namespace SpringCad.Types.Compression;

/// <summary>
/// A conical, barrel, hourglass or progressive spring. The mean diameter of its winding is that at the bottom. Its
/// stack and its cells depend on neither its length nor its loads, so copies with other ones share them.
/// </summary>
internal sealed record ShapedSpring : CompressionSpring
{
    private readonly Lazy<PitchCells> cells;

    /// <param name="basis">Its wire, its coils, its ends and its length.</param>
    /// <param name="taper">Its diameters.</param>
    /// <param name="zones">Its zones from the bottom up, or null for one pitch.</param>
    public ShapedSpring(CompressionSpring basis, Taper taper, IReadOnlyList<Zone>? zones)
        : base(basis)
    {
        Taper = taper;
        Zones = zones;
        Stack = new CoilStack(Winding.Wire, taper, zones ?? [new Zone(ActiveCoils, double.PositiveInfinity)]);
        cells = new Lazy<PitchCells>(() => new PitchCells(this));
    }

    public override Taper Taper { get; }

    public override IReadOnlyList<Zone>? Zones { get; }

    public CoilStack Stack { get; }

    public PitchCells Cells => cells.Value;

    public override bool IsUniform => false;

    /// <summary>Coils of different diameters sit partly or wholly inside each other.</summary>
    public override double SolidLength => EndHeight + Stack.SolidHeight;

    public override double? WidestPitch => Zones?.Max(zone => zone.Pitch) ?? Pitch;

    /// <summary>The height of the active coils with no load.</summary>
    public double? ActiveHeight => FreeLength - EndHeight;

    /// <summary>What the ends add to the active coils, as in the handbook's solid length.</summary>
    private double EndHeight =>
        EndAllowance.SolidLength(Winding.Wire.SolidHeight((Taper.Bottom + Taper.Top) / 2), activeCoils: 0);

    public override HelicalSpring Rewound(Winding winding) =>
        new ShapedSpring(this with { Winding = winding }, Taper with { Bottom = winding.MeanDiameter }, Zones);

    /// <summary>Gives the zone that a turn is in, counted from the bottom of the active coils.</summary>
    public int ZoneAt(double turn)
    {
        var (zone, end) = (0, 0.0);
        foreach (var below in Zones?.SkipLast(1) ?? [])
        {
            end += below.Coils;
            zone += end < turn ? 1 : 0;
        }

        return zone;
    }
}
