using SpringCad.Checks;
using SpringCad.Checks.Workings;
using SpringCad.Mechanics;
using SpringCad.Mechanics.Simulations;
using SpringCad.Springs;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Extension;

internal sealed class ExtensionFamily : Family<ExtensionResponse>
{
    public override KeySet Keys => ExtensionKeys.All;

    public override StockRules Stock => field ??= new ExtensionStock();

    protected override string[] OwnNotModelled =>
        [
            "Tool marks in the hooks, and wear where they bear.",
            "A pull that is off the axis, and any stop against overload.",
        ];

    protected override string[] OwnNotSimulated =>
        ["Tool marks in the hooks, and wear where they bear.", "Any stop against overload."];

    public override HelicalSpring Resolve(KeyValues values) => ExtensionResolver.Resolve(values);

    public override Sizing Sizing(KeyValues values, Winding pattern) => ExtensionSizing.For(values, pattern);

    public override Response Respond(HelicalSpring spring) => new ExtensionResponse((ExtensionSpring)spring);

    protected override Rig Rig(ExtensionResponse response, SimulationSettings settings) =>
        new ExtensionRig(response, settings);

    protected override SpringCheck[] Checks(ExtensionResponse response) =>
        [
            .. BodyChecks(response),
            .. HookChecks(response),
            new InitialTensionCheck(response),
            new SurgeCheck(response),
            new TemperatureCheck(response),
            new HotLoadCheck(response, Checks),
            new ExtensionFitCheck(response),
            .. CommonChecks(response, response.StretchedPitch, "pitch at full stretch"),
        ];

    protected override void Describe(ExtensionResponse response, Facts facts) =>
        ExtensionFacts.Describe(response, facts);

    protected override string OrderText(ExtensionResponse response) => ExtensionOrder.Text(response);

    protected override Working Working(Analysis analysis, ExtensionResponse response) =>
        new ExtensionWorking(analysis, response).Write();

    protected override Dimensioner Dimensioner(ExtensionResponse response, double longSpring) =>
        new ExtensionDimensioner(response, longSpring);

    protected override DataTable DataTable(Analysis analysis, ExtensionResponse response) =>
        new ExtensionDataTable(analysis);

    private static SpringCheck[] HookChecks(ExtensionResponse response)
    {
        if (response.HookStresses is not var (bending, torsion))
        {
            return [];
        }

        return
        [
            new HookBendingCheck(response, bending, torsion),
            new HookTorsionCheck(response, torsion),
            new HookFatigueCheck(response, bending, torsion),
            new SideLoadCheck(response),
        ];
    }
}
