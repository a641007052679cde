using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Mechanics;

namespace SpringCad.Checks;

/// <summary>A check of the factor of safety at the weakest of some places on the wire.</summary>
internal abstract class FactorCheck(Response response, params WireStress[] places) : SpringCheck(response)
{
    private double? factor;

    public double Factor => factor ??= places is [var only] ? FactorAt(only) : places.Min(FactorAt);

    public override bool IsJudgedAtTolerances => true;

    public override double? FailingLimit => FailsUnder;

    /// <summary>The spring passes with this factor.</summary>
    protected abstract double Required { get; }

    /// <summary>Under this factor it fails. From here up to the required one, it warns.</summary>
    protected virtual double FailsUnder => Required;

    protected WireStress Weakest => places.MinBy(FactorAt)!;

    protected double Peak => Loads.Peak ?? 0;

    /// <summary>What was found, in a sentence.</summary>
    protected abstract string Finding { get; }

    public override Judgement Judge() =>
        Judgement.Require(
            Comparison.AtLeast(Factor, Required),
            Factor.IsAtLeast(FailsUnder) ? Status.Warn : Status.Fail
        );

    public override string Explain(Judgement judgement) => Advised(judgement, Finding, Advice);

    public override string Need()
    {
        // An initial tension that is too high stays so at any load, and its own check says that.
        var share = NewRemedies().SafeShare();
        var percent = Math.Floor(100 * (share > 0 ? share : Factor / Required));
        return $"needs the loads and the stroke cut to {Display.Number(percent)} % "
            + $"(the best {Id} factor is {Display.Number(Factor)})";
    }

    /// <summary>Gives the factor for any place, which is loaded from a trough to a peak.</summary>
    protected abstract double Safety(WireStress place, double trough, double peak);

    protected virtual string Advice()
    {
        var remedies = NewRemedies();
        return remedies.Sentence(OwnRemedy(remedies));
    }

    /// <summary>Finds a change that helps only these places.</summary>
    protected virtual string? OwnRemedy(Remedies remedies) => null;

    private Remedies NewRemedies() => new(Response, places, Safety, Required);

    private double FactorAt(WireStress place) => Safety(place, Loads.Trough, Peak);
}
