using SpringCad.Checks;
using SpringCad.Core.Units;
using SpringCad.Mechanics.Sets;
using SpringCad.Mechanics.Simulations;
using SpringCad.Springs;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Sets;

/// <summary>Two to four compression springs that work together between one pair of seats.</summary>
/// <param name="Input">The set's own keys, with those of its springs.</param>
/// <param name="Members">The springs in the file's order. In series, that is from the bottom up.</param>
/// <param name="Loads">The forces on the whole set.</param>
internal sealed record ResolvedSet(KeyValues Input, IReadOnlyList<SetMember> Members, WorkingLoads Loads)
    : Resolved(Input)
{
    public override string Name => WindingResolver.NameOf(Input);

    public override IEnumerable<string> SourceFiles => Members.SelectMany(member => member.Resolved.SourceFiles);

    public Arrangement Arrangement => Input.Find(SetKeys.Arrangement)!.Value;

    public bool IsNested => Arrangement == Arrangement.Nested;

    public double Spacer => IsNested ? 0 : Input[SetKeys.SpacerThickness] ?? 0;

    public Pose Pose => Input.OrDefault(Keys.Pose);

    public Display Show => Input.Show;

    public SetCurve Curve => field ??= CurveOf(member => member.Part);

    /// <summary>
    /// The curve at the springs' temperature, if that is given and each material's stiffness is known.
    /// </summary>
    public SetCurve? HotCurve =>
        Members.All(member => member.Winding.HotShare is not null) ? field ??= CurveOf(HotPart) : null;

    public double SolidLength => Curve.FreeLength - Curve.SolidTravel;

    /// <summary>The solid length if each wire is as thick as its tolerance allows.</summary>
    public double ThickestSolidLength => LengthOver(member => member.Compression.ThickestSolidLength);

    /// <summary>The travel from free to the highest working point.</summary>
    public double PeakTravel => Curve.TravelAt(Loads.Peak ?? 0);

    /// <summary>The travel from free to the state that the model is made in. It stops at solid.</summary>
    public double PoseTravel =>
        Math.Min(
            Curve.SolidTravel,
            Pose switch
            {
                Pose.Min => Curve.TravelAt(Loads.Min ?? 0),
                Pose.Max => Curve.TravelAt(Loads.Max ?? 0),
                Pose.Solid => Curve.SolidTravel,
                _ => 0,
            }
        );

    /// <summary>
    /// The largest static force, and the spring that then reaches its allowable, unless solid comes first.
    /// </summary>
    public (double Load, SetMember? Weakest) Allowable =>
        Members
            .Where(member => member.Response.Allowable.Place is not null)
            .Select(member =>
                (Load: Curve.LoadWhen(member.Index, member.Response.Allowable.Load), Weakest: (SetMember?)member)
            )
            .Prepend((Load: Curve.SolidLoad, Weakest: null))
            .MinBy(limit => limit.Load);

    /// <summary>The clearance between each two neighbours of a nest, from the outside in.</summary>
    public IReadOnlyList<NestGap> Gaps => field ??= IsNested ? NestGap.Of(this) : [];

    public SetCurve CurveOf(Func<SetMember, SetPart> part) =>
        SetCurve.Of(Arrangement, [.. Members.Select(part)], Spacer);

    /// <summary>Gives the length between the seats, from a length of each spring.</summary>
    public double LengthOver(Func<SetMember, double> length) =>
        IsNested ? Members.Max(length) : Members.Sum(length) + (Members.Count - 1) * Spacer;

    /// <summary>Says in a word where a spring is in the set.</summary>
    public string PositionOf(SetMember member)
    {
        var place = IsNested ? Array.IndexOf(SetMember.OutermostFirst(Members), member) : member.Index;
        if (place == 0)
        {
            return IsNested ? "outer" : "bottom";
        }

        var last = IsNested ? "inner" : "top";
        return place == Members.Count - 1 ? last : "middle";
    }

    public override SetAnalysis Analyse() => new(this, [.. Members.Select(member => member.Resolved.Analyse())]);

    public override SetAnalysis Analyse(SimulationSettings settings, CancellationToken cancellation = default)
    {
        Analysis[] springs =
        [
            .. Members.Select(member => In(member, () => member.Resolved.Analyse(settings, cancellation))),
        ];
        return new SetAnalysis(this, springs, new SetSimulation(this, springs, settings.Steps));
    }

    /// <summary>Does some work on one spring, and names that spring in any fault.</summary>
    public T In<T>(SetMember member, Func<T> work) => SpringPlace.Of(Input, member.Index).Naming(work);

    private static SetPart HotPart(SetMember member) =>
        new(
            new ScaledCurve(member.Response.Curve, member.Winding.HotShare!.Value),
            member.FreeLength,
            member.SolidTravel
        );
}
