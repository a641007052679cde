using SpringCad.Core.Maths;

namespace SpringCad.Mechanics.Sets;

/// <summary>What the load curve of a set needs to know of one spring.</summary>
/// <param name="Curve">Its force against its own travel. It goes on past solid.</param>
/// <param name="FreeLength">Its length with no load.</param>
/// <param name="SolidTravel">The travel at which it goes solid.</param>
internal sealed record SetPart(LoadCurve Curve, double FreeLength, double SolidTravel)
{
    public double SolidLoad { get; } = Curve.LoadAt(SolidTravel);
}

/// <summary>Why the load curve of a set steepens.</summary>
internal enum KneeCause
{
    /// <summary>The seat reaches a shorter spring of a nest.</summary>
    Reached,

    /// <summary>The coils of a shaped spring start to close.</summary>
    Closing,

    /// <summary>A spring in series goes solid.</summary>
    Solid,
}

/// <summary>A place where the load curve of a set steepens.</summary>
/// <param name="Force">The set's force there.</param>
/// <param name="Spring">The index of the spring that causes it.</param>
/// <param name="Cause">What that spring does there.</param>
internal readonly record struct Knee(double Force, int Spring, KneeCause Cause);

/// <summary>
/// The load curve of several springs between one pair of seats. Like that of one spring, it goes on past solid, to
/// show by how much the set falls short.
/// </summary>
internal abstract class SetCurve(IReadOnlyList<SetPart> parts) : LoadCurve
{
    public IReadOnlyList<SetPart> Parts => parts;

    public abstract double FreeLength { get; }

    public abstract double SolidTravel { get; }

    public abstract double SolidLoad { get; }

    /// <summary>The knees between free and solid, in rising order.</summary>
    public IReadOnlyList<Knee> Knees =>
        field ??= [
            .. parts
                .SelectMany((_, spring) => KneesOf(spring))
                .Where(knee => knee.Force > Numerics.Slack * SolidLoad && !knee.Force.IsAtLeast(SolidLoad))
                .OrderBy(knee => knee.Force),
        ];

    /// <summary>Two springs may each have a knee at one force, and that is one bend.</summary>
    public override double[] Bends => [.. Knees.Select(knee => knee.Force).DistinctBy(force => (float)force)];

    public static SetCurve Of(Arrangement arrangement, IReadOnlyList<SetPart> parts, double spacer) =>
        arrangement == Arrangement.Nested ? new NestedCurve(parts) : new SeriesCurve(parts, spacer);

    /// <summary>Gives the force in one spring's coils under a force on the set.</summary>
    public abstract double ShareOf(int spring, double load);

    /// <summary>Gives the force on the set at which one spring first carries a force of its own.</summary>
    public abstract double LoadWhen(int spring, double share);

    /// <summary>Gives how far one spring is deflected under a force on the set.</summary>
    public double TravelOf(int spring, double load) => parts[spring].Curve.TravelAt(ShareOf(spring, load));

    public override double WorkTo(double load) => parts.Select((part, i) => part.Curve.WorkTo(ShareOf(i, load))).Sum();

    protected virtual IEnumerable<Knee> KneesOf(int spring) =>
        parts[spring].Curve.Bends.Select(bend => new Knee(LoadWhen(spring, bend), spring, KneeCause.Closing));
}
