using SpringCad.Checks;
using SpringCad.Checks.Workings;
using SpringCad.Mechanics;
using SpringCad.Mechanics.Simulations;
using SpringCad.Springs;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Torsion;

internal sealed class TorsionFamily : Family<TorsionResponse>
{
    public override KeySet Keys => TorsionKeys.All;

    public override StockRules Stock => field ??= new TorsionStock();

    protected override string[] OwnNotModelled =>
        [
            "Tool marks where the legs are bent.",
            "A load that unwinds the coil, and the side force of a leg on the rod.",
        ];

    protected override string[] OwnNotSimulated =>
        ["Tool marks where the legs are bent.", "A load that unwinds the coil."];

    public override HelicalSpring Resolve(KeyValues values) => TorsionResolver.Resolve(values);

    public override Sizing Sizing(KeyValues values, Winding pattern) => TorsionSizing.For(values, pattern);

    public override Response Respond(HelicalSpring spring) => new TorsionResponse((TorsionSpring)spring);

    protected override Rig Rig(TorsionResponse response, SimulationSettings settings) =>
        new TorsionRig(response, settings);

    protected override SpringCheck[] Checks(TorsionResponse response) =>
        [
            .. BodyChecks(response),
            .. LegChecks(response),
            new LegBendingCheck(response),
            new SurgeCheck(response),
            new TemperatureCheck(response),
            new HotLoadCheck(response, Checks),
            new TorsionFitCheck(response),
            .. CommonChecks(response, response.Spring.Pitch),
        ];

    protected override void Describe(TorsionResponse response, Facts facts) => TorsionFacts.Describe(response, facts);

    protected override string OrderText(TorsionResponse response) => TorsionOrder.Text(response);

    protected override Working Working(Analysis analysis, TorsionResponse response) =>
        new TorsionWorking(analysis, response).Write();

    protected override Dimensioner Dimensioner(TorsionResponse response, double longSpring) =>
        new TorsionDimensioner(response, longSpring);

    protected override DataTable DataTable(Analysis analysis, TorsionResponse response) =>
        new TorsionDataTable(analysis, response.Spring);

    private static SpringCheck[] LegChecks(TorsionResponse response) =>
        response.Leg is { } leg ? [new LegStressCheck(response, leg), new LegFatigueCheck(response, leg)] : [];
}
