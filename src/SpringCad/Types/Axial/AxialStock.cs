using SpringCad.Mechanics;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Axial;

/// <summary>What a search of stock must know of any spring that is loaded along its axis.</summary>
internal abstract class AxialStock : StockRules
{
    public override PointKeys Min { get; } = KeysOf(AxialPoint.Min);

    public override PointKeys Max { get; } = KeysOf(AxialPoint.Max);

    public override PointKeys Rated { get; } = KeysOf(AxialPoint.Rated);

    /// <summary>Whether the load lengthens or shortens it, as in <see cref="AxialLaw"/>.</summary>
    protected abstract int Direction { get; }

    public override RequiredTravel Travel(KeyValues values) => new AxialRequirements(values, Length, Direction).Travel;

    public override double TravelTo(Response response, double length) =>
        Direction * (length - response.LengthAt(travel: 0));

    private static PointKeys KeysOf(AxialPoint point) => new(point.Force, point.Deflection, point.Length);
}
