using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Mechanics.Sets;
using SpringCad.Types.Axial;
using SpringCad.Types.Compression;
using static SpringCad.Checks.FigureKind;

namespace SpringCad.Types.Sets;

/// <summary>The figures of a set. Those that one spring has too keep their names.</summary>
internal static class SetFigures
{
    public static readonly FigureKind FinalRate = Property("final_rate", Quantity.Rate);
    public static readonly FigureKind Clearance = Property("nest_clearance", Quantity.Length);
    public static readonly FigureKind SpacerThickness = Property(SetKeys.SpacerThickness.Name, Quantity.Length);

    public static readonly FigureKind SolidLength = CompressionFigures.SolidLength;
    public static readonly FigureKind BucklingDeflection = CompressionFigures.BucklingDeflection;

    /// <summary>The slope at solid is taken over this share of the travel.</summary>
    private const double LastShare = 1e-4;

    public static void Describe(ResolvedSet set, Facts facts)
    {
        var (curve, members) = (set.Curve, set.Members);
        facts.Notes.AddRange(set.Input.Notes);
        facts.Add(Figures.OuterDiameter, members.Max(member => member.Response.Spring.FreeOuter));
        facts.Add(Figures.InnerDiameter, members.Min(member => member.Response.Spring.ClearBore));
        facts.Add(Figures.FreeLength, curve.FreeLength);
        facts.Add(SolidLength, set.SolidLength);
        facts.Add(Figures.ThickestSolidLength, set.ThickestSolidLength);
        facts.Add(CompressionFigures.SolidOuterDiameter, members.Max(member => member.Response.WidestOuter));
        facts.Add(SpacerThickness, set.Spacer > 0 ? set.Spacer : null);
        facts.Add(Figures.Rate, curve.Rate);
        facts.Add(FinalRate, curve.Bends is [] ? null : RateAtSolid(set));
        facts.Add(Figures.Energy, set.Loads.Max is { } max ? curve.WorkTo(max) : null);
        facts.Add(Figures.NaturalFrequency, NaturalFrequency(set));
        facts.Add(Figures.Mass, members.Sum(member => member.Winding.Wire.MassOf(member.Response.FreePath.Length)));
        facts.Add(LoadFigures.Forces.Allowable, set.Allowable.Load);
        facts.Add(LoadFigures.Forces.Rated, set.Loads.Rating);
        facts.AddAxialPoints(set.Loads, new AxialLaw(curve, curve.FreeLength, AxialLaw.Shortens));
        facts.Add(CompressionFigures.SolidForce, curve.SolidLoad);
        foreach (var (bend, force) in curve.Bends.Index())
        {
            facts.Add(CompressionFigures.TransitionForce(bend), force);
            facts.Add(CompressionFigures.TransitionDeflection(bend), curve.TravelAt(force));
        }

        facts.Add(LoadFigures.Forces.HotRate, set.HotCurve?.Rate);
        facts.Add(LoadFigures.Forces.HotMin, HotLoad(set, set.Loads.Min));
        facts.Add(LoadFigures.Forces.HotMax, HotLoad(set, set.Loads.Max));
        facts.States = States(set);
        facts.Basis.Add(Basis(set));
        if (set.IsNested && set.Loads.AreAboveZero)
        {
            facts.Basis.Add("A load in the checks of one spring is its own share, and not that of the set.");
        }

        facts.Notes.AddRange(ModelNotes(set));
    }

    public static string InWords(Knee knee)
    {
        var spring = SpringPlace.Label(knee.Spring + 1);
        return knee.Cause switch
        {
            KneeCause.Reached => $"{spring} is reached",
            KneeCause.Solid => $"{spring} goes solid",
            _ => $"{spring} starts to close",
        };
    }

    /// <summary>The slope is taken after the last knee, however near to solid that is.</summary>
    private static double RateAtSolid(ResolvedSet set)
    {
        var curve = set.Curve;
        var from = Math.Max((1 - LastShare) * curve.SolidTravel, curve.TravelAt(curve.Bends[^1]));
        return (curve.SolidLoad - curve.LoadAt(from)) / (curve.SolidTravel - from);
    }

    private static double NaturalFrequency(ResolvedSet set) =>
        set.IsNested
            ? set.Members.Min(member => member.Response.NaturalFrequency)
            : new SeriesColumn(set).NaturalFrequency;

    private static double? HotLoad(ResolvedSet set, double? load) =>
        load is { } cold ? set.HotCurve?.LoadAt(set.Curve.TravelAt(cold)) : null;

    private static StateTable States(ResolvedSet set)
    {
        var (curve, loads) = (set.Curve, set.Loads);
        (string Name, double? Load)[] between =
        [
            StateTable.Point("minimum", loads.Min, curve.SolidLoad),
            StateTable.Point(loads.MaxName, loads.Max, curve.SolidLoad),
            .. curve.Knees.Select(knee => (InWords(knee), (double?)knee.Force)),
        ];
        List<StateColumn> columns =
        [
            new("Length", Quantity.Length, force => curve.FreeLength - curve.TravelAt(force)),
            new("Deflection", Quantity.Length, force => curve.TravelAt(force)),
            new("Force", Quantity.Force, force => force),
        ];
        if (set.HotCurve is not null)
        {
            columns.Add(new("Hot", Quantity.Force, force => HotLoad(set, force)));
        }

        columns.AddRange(set.Members.Select(member => ShareColumn(set, member)));
        return StateTable.Of(
            [("free", 0), .. between.OrderBy(state => state.Load), ("solid", curve.SolidLoad)],
            [.. columns]
        );
    }

    /// <summary>Nested springs divide the force between them, and springs in series divide the travel.</summary>
    private static StateColumn ShareColumn(ResolvedSet set, SetMember member)
    {
        var title = Words.Capitalised(member.Label);
        return set.IsNested
            ? new(title, Quantity.Force, force => set.Curve.ShareOf(member.Index, force))
            : new(title, Quantity.Length, force => set.Curve.TravelOf(member.Index, force));
    }

    private static string Basis(ResolvedSet set)
    {
        var rate = set.Curve.Bends is [] ? "" : " The rate is the initial one.";
        if (!set.IsNested)
        {
            return "The springs share one force, and are listed from the bottom up. One that goes solid takes no more "
                + $"stress. For buckling and surge, the stack is one column whose joints are free.{rate}";
        }

        var stop = set.Members.MaxBy(member => member.FreeLength - member.SolidTravel)!;
        return $"The springs stand on one seat and share a travel, until {stop.Label} goes solid. The rod guides only "
            + $"the inner spring, and the hole only the outer one.{rate}";
    }

    private static IEnumerable<string> ModelNotes(ResolvedSet set)
    {
        if (set.Pose != Pose.Free)
        {
            var length = set.Show.Length(SetPose.At(set, set.PoseTravel).Max(spring => spring.Top));
            yield return $"The model is posed at {set.Pose.Word()}: {length} long, in the handbook's shape. The "
                + "drawings and the figures are of the free springs.";
        }

        if (!set.IsNested && SetPose.GapInSeries(set) > set.Spacer)
        {
            var gap = set.Show.Length(SetPose.GapInSeries(set));
            yield return $"The model leaves {gap} between the springs, so that they stay separate bodies.";
        }
    }
}
