using SpringCad.Core.Maths;

namespace SpringCad.Mechanics.Sets;

/// <summary>
/// Nested springs share a travel s, so F = Σ Fᵢ(max(0, s − gᵢ)), where gᵢ is how much shorter spring i is than the
/// longest. The nest stops when its first spring goes solid. The travel at a force is found by bisection.
/// </summary>
internal sealed class NestedCurve(IReadOnlyList<SetPart> parts) : SetCurve(parts)
{
    public override double FreeLength { get; } = parts.Max(part => part.FreeLength);

    public override double SolidTravel => Parts.Min(part => GapOf(part) + part.SolidTravel);

    public override double SolidLoad => LoadAt(SolidTravel);

    public override double Rate => Parts.Where(part => GapOf(part) == 0).Sum(part => part.Curve.Rate);

    public override double LoadAt(double travel) => Parts.Sum(part => LoadIn(part, travel));

    public override double TravelAt(double load)
    {
        var longestAlone = Parts.First(part => GapOf(part) == 0).Curve.TravelAt(load);
        return Numerics.Bisect(0, longestAlone, travel => LoadAt(travel) <= load);
    }

    public override double ShareOf(int spring, double load) => LoadIn(Parts[spring], TravelAt(load));

    public override double LoadWhen(int spring, double share) =>
        LoadAt(GapOf(Parts[spring]) + Parts[spring].Curve.TravelAt(share));

    protected override IEnumerable<Knee> KneesOf(int spring) =>
        base.KneesOf(spring).Prepend(new Knee(LoadWhen(spring, 0), spring, KneeCause.Reached));

    /// <summary>Lengths that differ only by rounding, as after a change of units, are one length.</summary>
    private double GapOf(SetPart part) => part.FreeLength.IsAtLeast(FreeLength) ? 0 : FreeLength - part.FreeLength;

    private double LoadIn(SetPart part, double travel) =>
        GapOf(part).IsAtLeast(travel) ? 0 : part.Curve.LoadAt(travel - GapOf(part));
}
