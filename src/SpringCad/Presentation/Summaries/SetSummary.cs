using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Geometry.Sections;
using SpringCad.Types.Sets;

namespace SpringCad.Presentation.Summaries;

/// <summary>Words a set's answers and tables, so that the terminal, the report and the viewer give the same.</summary>
internal sealed class SetSummary(SetAnalysis analysis)
{
    private readonly ResolvedSet set = analysis.Set;
    private readonly Display show = analysis.Show;

    public IEnumerable<Highlight> Answers
    {
        get
        {
            var (load, weakest) = set.Allowable;
            var reason = weakest is null
                ? "where it goes solid"
                : $"where {weakest.Label} reaches its allowable stress";
            yield return new(LoadFigures.Forces.Allowable.Label, $"{show.Force(load)} static, {reason}");
            if (set.Loads.Rating is { } rating)
            {
                yield return new(LoadFigures.Forces.Rated.Label, show.Force(rating));
            }

            foreach (var gap in set.Gaps)
            {
                yield return new(
                    "Clearance",
                    $"{show.Length(gap.Clearance)} on the diameter between {gap.Outer.Label} and {gap.Inner.Label}, at "
                        + $"solid; they need {show.Length(gap.Needed)}"
                );
            }

            var preset = set
                .Members.Where(member => member.Response.NeedsPresetting)
                .Select(member => member.Label)
                .ToList();
            if (preset.Count > 0)
            {
                yield return new(
                    "Presetting",
                    $"needed for {string.Join(" and ", preset)}: the maker must remove the set"
                );
            }

            if (analysis.Simulation is { Curve: [.., var last] })
            {
                yield return new(
                    "Simulated",
                    $"{show.Force(last.Load)} at a deflection of {show.Length(last.Travel)}, against the handbook's "
                        + show.Force(last.HandbookLoad)
                );
            }
        }
    }

    /// <summary>One line on each spring, for where there is no room for the table.</summary>
    public IEnumerable<Highlight> Springs =>
        set.Members.Select(member => new Highlight(
            $"{Words.Capitalised(member.Label)}, {set.PositionOf(member)}",
            $"{member.Winding.Hand.Word()} hand, {ShareOf(member)} of the {(set.IsNested ? "force" : "travel")}"
        ));

    /// <summary>Gives a row of titles, and then a row for each figure, with a column for each spring.</summary>
    public string[][] SpringRows()
    {
        string[][] rows =
        [
            Row("", member => Words.Capitalised(member.Label)),
            Row("Name", member => Spelling.Clip(member.Winding.Name)),
            Row("Place", set.PositionOf),
            Row("Verdict", member => Of(member).Status.Word().ToUpperInvariant()),
            Row("Material", member => member.Winding.Wire.Material.Id),
            Row("Hand", member => member.Winding.Hand.Word()),
            Row(show.Titled("Wire", Quantity.Length), member => WireSize(member.Winding.Wire.Section)),
            Row(show.Titled("Outer diameter", Quantity.Length), member => Length(member.Response.Spring.FreeOuter)),
            Row(show.Titled("Inner diameter", Quantity.Length), member => Length(member.Response.Spring.ClearBore)),
            Row(Figures.ActiveCoils),
            Row(Figures.FreeLength),
            Row(SetFigures.SolidLength),
            Row(Figures.Rate),
            Row(Figures.MinForce),
            Row(Figures.MaxForce),
            Row(Figures.MaxDeflection),
            Row(set.IsNested ? "Share of the force" : "Share of the travel", ShareOf),
            Row(Figures.MaxStress),
            Row("Static factor", member => Factor(member, CheckKind.StaticFactor)),
            Row("Fatigue factor", member => Factor(member, CheckKind.FatigueFactor)),
        ];
        return Array.FindAll(rows, row => row[1..].Any(cell => cell != "-"));
    }

    private string WireSize(WireSection section) =>
        section is RoundSection ? Length(section.Width) : $"{Length(section.Width)} × {Length(section.Height)}";

    private Analysis Of(SetMember member) => analysis.Springs[member.Index];

    private string Length(double length) => show.WithoutUnit(length, Quantity.Length);

    private string[] Row(string title, Func<SetMember, string> cell) => [title, .. set.Members.Select(cell)];

    private string[] Row(FigureKind kind) =>
        Row(kind.Quantity == Quantity.Coils ? kind.Label : show.Titled(kind.Label, kind.Quantity), member =>
            Of(member)[kind] is { } value ? show.WithoutUnit(value, kind.Quantity) : "-"
        );

    private string Factor(SetMember member, CheckKind kind) =>
        Of(member).DecidingFactor(kind) is { } factor ? Display.Number(Math.Round(factor.Value, 2)) : "-";

    /// <summary>The share is that at the highest working point, or at solid if there is none.</summary>
    private string ShareOf(SetMember member)
    {
        var (curve, load) = (set.Curve, set.Loads.AreAboveZero ? set.Loads.Peak!.Value : set.Curve.SolidLoad);
        return Display.Percent(
            set.IsNested
                ? curve.ShareOf(member.Index, load) / load
                : curve.TravelOf(member.Index, load) / curve.TravelAt(load)
        );
    }
}
