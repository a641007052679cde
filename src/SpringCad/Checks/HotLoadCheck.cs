using SpringCad.Core.Units;
using SpringCad.Mechanics;
using SpringCad.Springs;

namespace SpringCad.Checks;

/// <summary>
/// Warns when the fall of the modulus with heat takes much of the load at the same length. The other checks judge the
/// spring at room temperature, so it also warns where one of them would fail at the spring's own.
/// </summary>
/// <param name="response">The spring.</param>
/// <param name="checksOf">Gives all the checks of a spring of its type.</param>
internal sealed class HotLoadCheck(Response response, Func<Response, SpringCheck[]> checksOf) : WarningCheck(response)
{
    private const double LeastShare = 0.95;

    public override string Id => "hot-load";

    public override bool Applies => Winding.HotShare is not null;

    public override bool IsOfDutyAlone => Share < LeastShare;

    public override bool IsSteady => IsOfDutyAlone;

    protected override Comparison? Comparison => Checks.Comparison.AtLeast(Share, LeastShare);

    private double Share => Winding.HotShare!.Value;

    private bool IsCold => Share > 1;

    /// <summary>The ids of the checks that fail at its temperature, and not at room temperature.</summary>
    private string[] Spoiled => field ??= FindSpoiled();

    public override string Explain(Judgement judgement)
    {
        var spring = Response.Spring;
        var (room, quantity) = Loads.Peak is > 0 and var peak
            ? (peak, spring.LoadQuantity)
            : (Response.Rate, spring.RateQuantity);
        var temperature = Show.Show(Duty.Temperature!.Value, Quantity.Temperature);
        if (Share == 1)
        {
            return $"The maker tests it at {temperature}, so its loads are as stated.";
        }

        var change = $"{Display.Percent(Math.Abs(1 - Share))} {(IsCold ? "more" : "less")}";
        return Advised(
            judgement,
            $"At {temperature} it gives {Show.Show(Share * room, quantity)}, which is {change} than the "
                + $"{Show.Show(room, quantity)} that the maker tests at room temperature.",
            Advice
        );
    }

    public override void Describe(Facts facts)
    {
        var figures = LoadFigures.Of(Response.Spring);
        facts.Add(figures.HotRate, Winding.HotShare * Response.Rate);
        facts.Add(figures.HotMin, Winding.HotShare * Loads.Min);
        facts.Add(figures.HotMax, Winding.HotShare * Loads.Max);
    }

    protected override bool IsSound(Comparison? comparison) => base.IsSound(comparison) && Spoiled is [];

    private string Advice()
    {
        if (Spoiled is [])
        {
            return "Make sure that the hot loads are the ones you need.";
        }

        var (peak, quantity) = (Loads.WithoutRating().Peak!.Value, Response.Spring.LoadQuantity);
        var failed = string.Join(", ", Spoiled);
        return IsCold
            ? $"If it is held at the same travel there, it fails {failed}."
            : "If its load does not fall, as a weight does not, it travels as far as under "
                + $"{Show.Show(peak / Share, quantity)} at room temperature, and fails {failed}.";
    }

    /// <summary>
    /// A cold spring that is held at its lengths has more stress and the same travel. A hot one that carries a fixed
    /// load has the same stress and more travel.
    /// </summary>
    private string[] FindSpoiled()
    {
        var loads = Loads.WithoutRating();
        if (Share == 1 || !loads.AreAboveZero)
        {
            return [];
        }

        string[] failed = [.. FailedUnder(loads.Times(IsCold ? Share : 1 / Share))];
        return failed is [] ? [] : [.. failed.Except(FailedUnder(loads))];
    }

    private IEnumerable<string> FailedUnder(WorkingLoads loads) =>
        checksOf(Response.For(Response.Spring with { Loads = loads }))
            .Where(check => check is not WarningCheck && IsCold == (check.Kind != CheckKind.Other))
            .Where(check => check.Applies && check.Judge().Status == Status.Fail)
            .Select(check => check.Id);
}
