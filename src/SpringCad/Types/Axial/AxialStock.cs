using SpringCad.Types.Shared;

namespace SpringCad.Types.Axial;

/// <summary>What a search of stock must know of any spring that is loaded along its axis.</summary>
internal abstract class AxialStock : StockRules
{
    public override PointKeys Min { get; } = KeysOf(AxialPoint.Min);

    public override PointKeys Max { get; } = KeysOf(AxialPoint.Max);

    public override PointKeys Rated { get; } = KeysOf(AxialPoint.Rated);

    private static PointKeys KeysOf(AxialPoint point) => new(point.Force, point.Deflection, point.Length);
}
