using SpringCad.Checks;
using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Mechanics;

namespace SpringCad.Search.Stock;

/// <summary>
/// One thing that is wanted of a stock spring. Measuring is kept apart from the wording, because a search measures
/// every row and words only a few.
/// </summary>
/// <param name="name">The key or the JSON name of what is wanted.</param>
internal abstract class Criterion(string name)
{
    /// <summary>
    /// A miss that has no ratio, such as the wrong hand, counts like a figure that is twice too large.
    /// </summary>
    public const double Outright = 0.7;

    public string Name => name;

    /// <summary>Whether a spring that is too far off is ruled out. If not, the difference is only reported.</summary>
    public bool IsBinding { get; init; } = true;

    /// <summary>Whether what is wanted was worked out from measurements, and so multiplies their errors.</summary>
    public bool IsInferred { get; init; }

    protected string Noun => name.Replace('_', ' ');

    /// <summary>Gives how far two figures are apart, as the logarithm of their ratio.</summary>
    public static double Apart(double value, double limit) =>
        value > 0 && limit > 0 ? Math.Abs(Math.Log(value / limit)) : 2 * Outright;

    /// <summary>Gives how far a spring is outside what is allowed, or 0 if it is inside.</summary>
    public abstract double Excess(Response response);

    public abstract string WhyNot(Response response);

    /// <summary>
    /// Gives how far a spring is from what is wanted, as a share. It is 0 where that does not rank it.
    /// </summary>
    public virtual double Distance(Response response) => 0;

    public virtual Difference? Compare(Response response) => null;
}

/// <summary>A figure that must be on one side of a limit.</summary>
/// <param name="name">The key of the limit.</param>
/// <param name="compare">Gives the figure beside its limit, or null if the spring has no such figure.</param>
/// <param name="whyNot">Words a miss, from the figure and the limit.</param>
internal sealed class LimitCriterion(
    string name,
    Func<Response, Comparison?> compare,
    Func<string, string, string> whyNot
) : Criterion(name)
{
    public override double Excess(Response response) =>
        compare(response) is { Holds: false } missed ? Apart(missed.Value, missed.Limit) : 0;

    public override string WhyNot(Response response)
    {
        var missed = compare(response)!.Value;
        var show = response.Show;
        return whyNot(show.Show(missed.Value, missed.Quantity), show.Show(missed.Limit, missed.Quantity));
    }
}

/// <summary>A choice of material or of construction.</summary>
/// <param name="name">The key of the choice.</param>
/// <param name="wanted">The choice that the user gave.</param>
/// <param name="choiceOf">Gives that of a spring.</param>
internal sealed class ChoiceCriterion(string name, string wanted, Func<Response, string> choiceOf) : Criterion(name)
{
    /// <summary>Another choice ranks like a dimension that is this share off.</summary>
    private const double OtherChoice = 0.03;

    /// <summary>Tells whether a spring with another choice will do.</summary>
    public Predicate<Response> IsAlike { get; init; } = _ => false;

    public override double Excess(Response response) => IsSame(response) || IsAlike(response) ? 0 : Outright;

    public override string WhyNot(Response response) =>
        $"You asked for {Noun} {wanted}, and it has {choiceOf(response)}.";

    public override double Distance(Response response) => IsSame(response) ? 0 : OtherChoice;

    public override Difference Compare(Response response) =>
        new(Name, $"{Noun} {choiceOf(response)}", IsSame(response)) { Words = (wanted, choiceOf(response)) };

    private bool IsSame(Response response) => choiceOf(response) == wanted;
}

/// <summary>A figure that should be near a value.</summary>
/// <param name="name">The key or the JSON name of the figure.</param>
/// <param name="quantity">What it measures.</param>
/// <param name="wantedOf">Gives the value that is wanted, which may depend on the spring's initial tension.</param>
/// <param name="measure">Gives the figure of a spring, or null if it has none.</param>
internal sealed class NearCriterion(
    string name,
    Quantity quantity,
    Func<Response, double> wantedOf,
    Func<Response, double?> measure
) : Criterion(name)
{
    /// <summary>A difference of under this share is lost in the digits of a table.</summary>
    private const double Unnoticed = 0.0005;

    private const double FullTurn = 360;

    /// <summary>Gives the lowest and the highest figures that will do, from the one that is wanted.</summary>
    public Func<double, (double Low, double High)> Allowed { get; init; } =
        _ => (double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>Whether it counts in how near a spring is.</summary>
    public bool IsRanked { get; init; } = true;

    /// <summary>The figure in words, where its name would not say enough.</summary>
    public string? Label { get; init; }

    private bool IsAngle => quantity == Quantity.Angle;

    public override double Excess(Response response)
    {
        var wanted = wantedOf(response);
        if (ValueNear(wanted, response) is not { } value)
        {
            return Outright;
        }

        var (low, high) = Allowed(wanted);
        var isTooLow = double.IsFinite(low) && !value.IsAtLeast(low);
        var isTooHigh = double.IsFinite(high) && !high.IsAtLeast(value);
        if (!isTooLow && !isTooHigh)
        {
            return 0;
        }

        var edge = isTooLow ? low : high;
        return IsAngle ? Math.Abs(value - edge) / FullTurn : Apart(value, edge);
    }

    /// <summary>Gives the difference as a share of what is wanted, or for an angle, of a turn.</summary>
    public double Share(Response response)
    {
        var wanted = wantedOf(response);
        if (ValueNear(wanted, response) is not { } value)
        {
            return 1;
        }

        if (IsAngle)
        {
            return (value - wanted) / FullTurn;
        }

        return wanted > 0 ? value / wanted - 1 : Math.Sign(value);
    }

    public override double Distance(Response response) => IsRanked ? Math.Abs(Share(response)) : 0;

    public override string WhyNot(Response response)
    {
        var (show, wanted) = (response.Show, wantedOf(response));
        if (measure(response) is not { } value)
        {
            return $"Its wire is {(response.Winding.Wire.Section.IsRound ? "round" : "rectangular")}.";
        }

        var finding = $"Its {Label ?? Noun} is {show.Show(value, quantity)}";
        if (wanted <= 0 && !IsAngle)
        {
            return $"{finding}, which is too high.";
        }

        var (low, high) = Allowed(wanted);
        var range = double.IsFinite(high)
            ? $"{show.WithoutUnit(Math.Max(0, low), quantity)} to {show.Show(high, quantity)}"
            : $"{show.Show(low, quantity)} or more";
        return $"{finding}, where {range} would do.";
    }

    public override Difference? Compare(Response response)
    {
        if (measure(response) is not { } value)
        {
            return null;
        }

        var (wanted, share) = (wantedOf(response), Share(response));
        var text = $"{Label ?? Noun} {response.Show.Show(value, quantity)}";
        if (IsAngle || wanted > 0)
        {
            var size = IsAngle ? response.Show.Show(Math.Round(share * FullTurn, 1), quantity) : Display.Percent(share);
            text += $" ({(share > 0 ? "+" : "")}{size})";
        }

        return new Difference(Name, text, Math.Abs(share) < Unnoticed) { Figures = (wanted, value) };
    }

    /// <summary>An angle between two ends is taken the nearer way round.</summary>
    private double? ValueNear(double wanted, Response response) =>
        measure(response) is { } value && IsAngle
            ? wanted + Math.IEEERemainder(value - wanted, FullTurn)
            : measure(response);
}
