using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Mechanics;
using SpringCad.Springs;

namespace SpringCad.Checks;

/// <summary>Keeps the natural frequency above the harmonics of the stroke that carry any energy.</summary>
/// <param name="response">The spring.</param>
/// <param name="ofStack">The natural frequency of a stack that it is in, to be judged in place of its own.</param>
internal sealed class SurgeCheck(Response response, double? ofStack = null) : SpringCheck(response)
{
    private const double LeastRatio = 13;
    private const double ComfortableRatio = 15;

    public override string Id => "surge";

    public override bool Applies => Duty.OperatingFrequency is not null;

    public override bool IsJudgedAtTolerances => true;

    public override double? FailingLimit => LeastRatio;

    private double Natural => ofStack ?? Response.NaturalFrequency;

    private double Operating => Duty.OperatingFrequency!.Value;

    private double Ratio => Natural / Operating;

    public override Judgement Judge() =>
        Judgement.Require(
            Comparison.AtLeast(Ratio, ComfortableRatio),
            Ratio.IsAtLeast(LeastRatio) ? Status.Warn : Status.Fail
        );

    public override string Explain(Judgement judgement)
    {
        var natural = Show.Show(Natural, Quantity.Frequency);
        var fastest = Show.AtMost(Natural / ComfortableRatio, Quantity.Frequency);
        return Advised(
            judgement,
            $"Resonates at {natural}, {Display.Number(Ratio)} times the operating frequency.",
            () => $"Run it at {fastest} or less, or use fewer or smaller coils."
        );
    }

    public override string Need() =>
        $"needs an operating_frequency of at most {Show.AtMost(Operating * Ratio / LeastRatio, Quantity.Frequency)}";
}
