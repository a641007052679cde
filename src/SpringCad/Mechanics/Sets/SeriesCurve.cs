using SpringCad.Core.Maths;

namespace SpringCad.Mechanics.Sets;

/// <summary>
/// Springs in series share a force F, so s = Σ sᵢ(min(F, Fᵢ)), where Fᵢ closes spring i. Past that force its coils
/// bear on each other, and take no more stress. The force at a travel is found by bisection.
/// </summary>
internal sealed class SeriesCurve(IReadOnlyList<SetPart> parts, double spacer) : SetCurve(parts)
{
    public override double FreeLength { get; } = parts.Sum(part => part.FreeLength) + (parts.Count - 1) * spacer;

    public override double SolidTravel => Parts.Sum(part => part.SolidTravel);

    public override double SolidLoad { get; } = parts.Max(part => part.SolidLoad);

    public override double Rate =>
        1 / Parts.Where(part => part.SolidLoad > 0 || ClosesLast(part)).Sum(part => 1 / part.Curve.Rate);

    public override double TravelAt(double load) => Parts.Select((_, spring) => TravelOf(spring, load)).Sum();

    public override double LoadAt(double travel)
    {
        var lastAlone = Parts.First(ClosesLast).Curve.LoadAt(travel);
        return Numerics.Bisect(0, lastAlone, load => TravelAt(load) <= travel);
    }

    /// <summary>The spring that closes last takes any overload, so that its checks fail as its own would.</summary>
    public override double ShareOf(int spring, double load) =>
        ClosesLast(Parts[spring]) ? load : Math.Min(load, Parts[spring].SolidLoad);

    public override double LoadWhen(int spring, double share) => share;

    protected override IEnumerable<Knee> KneesOf(int spring) =>
        base.KneesOf(spring).Append(new Knee(Parts[spring].SolidLoad, spring, KneeCause.Solid));

    private bool ClosesLast(SetPart part) => part.SolidLoad.IsAtLeast(SolidLoad);
}
