using SpringCad.Checks;
using SpringCad.Checks.Workings;
using SpringCad.Mechanics;
using SpringCad.Mechanics.Simulations;
using SpringCad.Springs;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Compression;

internal sealed class CompressionFamily : Family<CompressionResponse>
{
    public override KeySet Keys => CompressionKeys.All;

    public override StockRules Stock => field ??= new CompressionStock();

    protected override string[] OwnNotModelled =>
        ["Side loads, and seats that are not square.", "The rise in rate as the end coils close."];

    protected override string[] OwnNotSimulated => ["Side loads from outside, and seats that are not square."];

    public override HelicalSpring Resolve(KeyValues values) => CompressionResolver.Resolve(values);

    public override Sizing Sizing(KeyValues values, Winding pattern) => CompressionSizing.For(values);

    public override Response Respond(HelicalSpring spring) => CompressionResponse.Of((CompressionSpring)spring);

    protected override Rig Rig(CompressionResponse response, SimulationSettings settings) =>
        new CompressionRig(response, settings);

    protected override SpringCheck[] Checks(CompressionResponse response) =>
        [
            .. BodyChecks(response),
            new SolidStressCheck(response),
            new ClashCheck(response),
            new BucklingCheck(response),
            new SurgeCheck(response),
            new TemperatureCheck(response),
            new HotLoadCheck(response, Checks),
            new FitCheck(response),
            .. CommonChecks(response, response.Spring.WidestPitch),
            new StatedSolidCheck(response),
            new EstimatedCoilsCheck(response),
        ];

    protected override void Describe(CompressionResponse response, Facts facts) =>
        CompressionFacts.Describe(response, facts);

    protected override string OrderText(CompressionResponse response) => CompressionOrder.Text(response);

    protected override Working Working(Analysis analysis, CompressionResponse response) =>
        response is ShapedResponse shaped
            ? new ShapedWorking(analysis, shaped).Write()
            : new CompressionWorking(analysis, response).Write();

    protected override Dimensioner Dimensioner(CompressionResponse response, double longSpring) =>
        new CompressionDimensioner(response, longSpring);

    protected override DataTable DataTable(Analysis analysis, CompressionResponse response) =>
        new CompressionDataTable(analysis, response);
}
