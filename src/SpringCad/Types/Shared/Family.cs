using SpringCad.Checks;
using SpringCad.Checks.Fatigue;
using SpringCad.Checks.Workings;
using SpringCad.Drafting.Views;
using SpringCad.Mechanics;
using SpringCad.Mechanics.Simulations;
using SpringCad.Springs;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Shared;

/// <summary>
/// All that is particular to one type of spring. The rest of the library asks the family, and never asks which type a
/// spring is.
/// </summary>
internal abstract class Family
{
    private const string Relaxation = "Relaxation, and the fall of strength with heat.";
    private const string Corrosion = "Corrosion, coatings and surface flaws.";
    private const string OtherTolerances = "Tolerances, but for those of the loads, the fit and the solid length.";

    public abstract KeySet Keys { get; }

    /// <summary>How its springs are compared in a search of stock.</summary>
    public abstract StockRules Stock { get; }

    /// <summary>What its checks leave out, for the end of a report.</summary>
    public IEnumerable<string> NotModelled =>
        [
            Relaxation,
            Corrosion,
            "Impact, and vibration beyond the first resonance.",
            OtherTolerances,
            "Friction on a rod or in a hole.",
            .. OwnNotModelled,
        ];

    /// <summary>What is still left out when the wire has been simulated too.</summary>
    public IEnumerable<string> NotSimulated =>
        [
            Relaxation,
            Corrosion,
            "Impact, damping, and how the frequencies change under load.",
            OtherTolerances,
            "Friction between the coils, on a rod or in a hole.",
            "Yield. The simulated wire stays elastic at any stress.",
            .. OwnNotSimulated,
        ];

    protected abstract string[] OwnNotModelled { get; }

    protected abstract string[] OwnNotSimulated { get; }

    /// <summary>Makes the spring that some keys describe.</summary>
    /// <exception cref="SpringInputException">The keys are incomplete, or contradict each other.</exception>
    public abstract HelicalSpring Resolve(KeyValues values);

    /// <summary>Works out what some requirements ask of a spring, for a search.</summary>
    /// <param name="values">The requirements.</param>
    /// <param name="pattern">The material and the duty. Its diameters mean nothing.</param>
    public abstract Sizing Sizing(KeyValues values, Winding pattern);

    public abstract Response Respond(HelicalSpring spring);

    /// <summary>Sets a spring up between its fixtures, to be simulated.</summary>
    public abstract Rig Rig(Response response, SimulationSettings settings);

    /// <summary>Lists every check of the type in the report's order, whether or not it applies.</summary>
    public abstract SpringCheck[] Checks(Response response);

    /// <summary>Adds the dimensions, the working points and the states to a report.</summary>
    public abstract void Describe(Response response, Facts facts);

    /// <summary>Gives the one line that tells a shop or a maker which spring is wanted.</summary>
    public abstract string OrderText(Response response);

    /// <summary>Writes out the calculation for a colleague to follow.</summary>
    public abstract Working Working(Analysis analysis);

    /// <summary>Traces the views of the drawing, and says which dimensions they carry.</summary>
    /// <summary>Gives its views. A body that is at least longSpring outer diameters long is drawn broken.</summary>
    public abstract Dimensioner Dimensioner(Analysis analysis, double longSpring = Break.LongOnPaper);

    public abstract DataTable DataTable(Analysis analysis);
}

/// <summary>A family whose own code sees its own kind of response. The casts are all here.</summary>
internal abstract class Family<TResponse> : Family
    where TResponse : Response
{
    public sealed override Rig Rig(Response response, SimulationSettings settings) =>
        Rig((TResponse)response, settings);

    public sealed override SpringCheck[] Checks(Response response) => Checks((TResponse)response);

    public sealed override void Describe(Response response, Facts facts) => Describe((TResponse)response, facts);

    public sealed override string OrderText(Response response) => OrderText((TResponse)response);

    public sealed override Working Working(Analysis analysis) => Working(analysis, (TResponse)analysis.Response);

    public sealed override Dimensioner Dimensioner(Analysis analysis, double longSpring = Break.LongOnPaper) =>
        Dimensioner((TResponse)analysis.Response, longSpring);

    public sealed override DataTable DataTable(Analysis analysis) => DataTable(analysis, (TResponse)analysis.Response);

    /// <summary>Lists the checks of the stress in the coils, which start the list of every type.</summary>
    protected static SpringCheck[] BodyChecks(Response response) =>
        [
            new BodyStaticCheck(response),
            new BodyFatigueCheck(response),
            new FatigueDataCheck(response),
            new FatigueDiagramCheck(response),
            new StaticGradeCheck(response),
            new PeeningCheck(response),
            new UnpeenedBarCheck(response),
            new RatedLoadCheck(response),
        ];

    /// <summary>Lists the checks of a spring's proportions and wire, which end the list of every type.</summary>
    protected static SpringCheck[] CommonChecks(Response response, double? pitch, string pitchInWords = "pitch") =>
        [
            new PreloadCheck(response),
            new IndexCheck(response),
            new CoilsCheck(response),
            new CreepCheck(response),
            new WireRangeCheck(response),
            new HelixAngleCheck(response, pitch, pitchInWords),
            new StatedRateCheck(response),
        ];

    protected abstract Rig Rig(TResponse response, SimulationSettings settings);

    protected abstract SpringCheck[] Checks(TResponse response);

    protected abstract void Describe(TResponse response, Facts facts);

    protected abstract string OrderText(TResponse response);

    protected abstract Working Working(Analysis analysis, TResponse response);

    protected abstract Dimensioner Dimensioner(TResponse response, double longSpring);

    protected abstract DataTable DataTable(Analysis analysis, TResponse response);
}
