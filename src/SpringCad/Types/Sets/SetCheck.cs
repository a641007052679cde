using SpringCad.Checks;

namespace SpringCad.Types.Sets;

/// <summary>One test of a whole set. A search judges each spring by itself, so this has no need to state.</summary>
internal abstract class SetCheck(ResolvedSet set) : SpringCheck(set.Members[0].Response)
{
    protected ResolvedSet Set => set;

    /// <summary>The travel to the highest load that the user really puts on the set, if there is one.</summary>
    protected double? WorkingTravel => set.Loads.WithoutRating().Peak is { } peak ? set.Curve.TravelAt(peak) : null;

    /// <summary>Lists every check in the report's order, whether or not it applies.</summary>
    public static SetCheck[] All(ResolvedSet set) =>
        set.IsNested
            ?
            [
                new NestClearanceCheck(set),
                new NestHandCheck(set),
                new NestReachCheck(set),
                new SetClashCheck(set),
                new SetFitCheck(set),
            ]
            :
            [
                new SetClashCheck(set),
                new StackBucklingCheck(set),
                new StackSurgeCheck(set),
                new SeriesSeatCheck(set),
                new SetFitCheck(set),
            ];

    public sealed override string Need() => throw new InvalidOperationException($"No search judges {Id}.");
}
