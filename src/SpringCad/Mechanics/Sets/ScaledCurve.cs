namespace SpringCad.Mechanics.Sets;

/// <summary>A load curve that keeps a share of its load at every travel, as a hot spring does.</summary>
internal sealed class ScaledCurve(LoadCurve cold, double share) : LoadCurve
{
    public override double Rate => share * cold.Rate;

    public override double TravelAt(double load) => cold.TravelAt(load / share);

    public override double LoadAt(double travel) => share * cold.LoadAt(travel);

    public override double WorkTo(double load) => share * cold.WorkTo(load / share);
}
