using SpringCad.Mechanics;

namespace SpringCad;

/// <summary>One point of a load curve.</summary>
/// <param name="Travel">The deflection from free in mm, or a torsion spring's angle in degrees.</param>
/// <param name="Load">The force in N, or its torque in N·mm.</param>
public readonly record struct CurvePoint(double Travel, double Load);

/// <summary>
/// The load against the travel, by the handbook and at room temperature. A shaped spring stiffens as its coils close,
/// and a set has knees.
/// </summary>
public sealed class SpringCurve
{
    private const int StepsOfBentCurve = 64;

    private readonly LoadCurve curve;

    /// <param name="curve">The curve.</param>
    /// <param name="solidTravel">Where it goes solid, if it does.</param>
    /// <param name="lastLoad">Where its points end, if it does not.</param>
    internal SpringCurve(LoadCurve curve, double? solidTravel, double lastLoad)
    {
        this.curve = curve;
        SolidTravel = solidTravel;
        var end = solidTravel ?? curve.TravelAt(lastLoad);
        var steps = curve.IsStraight ? 1 : StepsOfBentCurve;
        var even = Enumerable.Range(1, steps).Select(step => end * step / steps);
        var travels = even.Concat(curve.Bends.Select(curve.TravelAt)).Where(travel => travel > 0 && travel <= end);
        CurvePoint[] start = curve.StartingLoad > 0 ? [default, new(0, curve.StartingLoad)] : [default];
        Points =
        [
            .. start,
            .. travels.Distinct().Order().Select(travel => new CurvePoint(travel, curve.LoadAt(travel))),
        ];
    }

    /// <summary>
    /// Points to join with straight lines, from free to solid. With no such stop, they end at the allowable load, or at
    /// a working load that is higher.
    /// </summary>
    public IReadOnlyList<CurvePoint> Points { get; }

    /// <summary>The travel at which it goes solid. It is null if it does not, or if it has no length.</summary>
    public double? SolidTravel { get; }

    /// <summary>
    /// Gives the load at a travel, whatever the stress there. Past <see cref="SolidTravel"/> it carries the curve
    /// on, as the report of an overloaded spring does.
    /// </summary>
    /// <param name="travel">In mm or degrees, from free.</param>
    /// <exception cref="ArgumentOutOfRangeException">It is negative, or not finite.</exception>
    public double LoadAt(double travel) => curve.LoadAt(FromZero(travel, nameof(travel)));

    /// <summary>
    /// Gives the travel under a load, whatever the stress there. It is past <see cref="SolidTravel"/> if the spring
    /// goes solid first.
    /// </summary>
    /// <param name="load">In N or N·mm.</param>
    /// <exception cref="ArgumentOutOfRangeException">It is negative, or not finite.</exception>
    public double TravelAt(double load) => curve.TravelAt(FromZero(load, nameof(load)));

    private static double FromZero(double value, string name) =>
        value >= 0 && double.IsFinite(value)
            ? value
            : throw new ArgumentOutOfRangeException(name, value, "It must be a finite number, and zero or more.");
}
