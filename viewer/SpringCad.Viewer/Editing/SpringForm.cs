using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Types;
using SpringCad.Types.Axial;
using SpringCad.Types.Sets;
using SpringCad.Types.Torsion;
using SpringCad.Vocabulary;

namespace SpringCad.Viewer.Editing;

/// <summary>A spring that can be modelled, with its verification.</summary>
internal sealed record Verified(ResolvedSpring Spring, Analysis Analysis)
{
    /// <summary>The set that the spring is in, if it is in one.</summary>
    public SetAnalysis? Set { get; private init; }

    /// <summary>What is shown, saved and exported: the set, or else the one spring.</summary>
    public Verification Whole => Set ?? (Verification)Analysis;

    public Resolved Source => Set?.Set ?? (Resolved)Spring;

    /// <param name="source">A spring, or a set.</param>
    /// <param name="index">Which spring of a set to take.</param>
    public static Verified Of(Resolved source, int index = 0)
    {
        if (source is ResolvedSet set)
        {
            var whole = set.Analyse();
            return new Verified(set.Members[index].Resolved, whole.Springs[index]) { Set = whole };
        }

        var spring = (ResolvedSpring)source;
        var analysis = spring.Analyse();

        // Building the path now finds a shape that cannot be made, while the fault can still be shown in a field.
        spring.Input.Locating(() => analysis.Response.FreePath);
        return new Verified(spring, analysis);
    }
}

/// <summary>The spring or the set that is being edited.</summary>
internal sealed class SpringForm(Draft draft, UnitSystem units, string? path) : Form(draft, units, path)
{
    /// <summary>
    /// The name of a sample or of a table's row. It stands in for a file's name until there is a file.
    /// </summary>
    public string? StandInName { get; set; }

    /// <summary>The last draft that was valid.</summary>
    public Verified Current { get; private set; } = Verify(draft.Read(path, units), page: 0);

    public override IReadOnlyList<KeyGroup> Groups
    {
        get
        {
            if (!Draft.IsSet)
            {
                return FormGroups.Of(Draft.KeySet.Groups);
            }

            return Selected == 0 ? SetGroups.OfSet : SetGroups.OfSpring;
        }
    }

    /// <summary>The copy has no name or hand of its own, so that it takes those of its place.</summary>
    public void AddSpring()
    {
        var copied = Selected == 0 ? Draft.Springs[^1] : Page;
        Replace(Draft.WithSprings(Draft.Springs.Add(copied.Without([Keys.Name, Keys.Hand]))));
        Select(Draft.Springs.Count);
    }

    public void RemoveSpring() => Replace(Draft.WithSprings(Draft.Springs.RemoveAt(Selected - 1)));

    /// <summary>Gives a spring that was designed or found, with this one's name, drawing keys and units.</summary>
    public Draft DraftFor(ResolvedSpring chosen)
    {
        var found = Drafts.Of(chosen, Path);
        var blank = Draft.Empty.Taking([Keys.Type], found).Taking([Keys.Units], Draft);
        var spring = blank.Taking(found.KeySet.SpringKeys.Except([Keys.Units]), found);
        return spring.Taking(FormGroups.Labels, Draft);
    }

    /// <summary>Gives the value that follows from the other fields, where there is one.</summary>
    public override string Placeholder(Key key)
    {
        if (Draft.IsSet && Selected == 0)
        {
            return ImpliedBySet(key) ?? base.Placeholder(key);
        }

        // While the draft of a new type is not valid, the figures are still those of the old type.
        var isCurrentType = Draft.KeySet.Type == Current.Analysis.Spring.Type;
        if (isCurrentType && key is NumberKey number && ImpliedFigure(key) is { } figure)
        {
            return new Display(Units).WithoutUnit(figure, number.Quantity);
        }

        return ImpliedWord(key)
            ?? (Page.Has(key) || TextOf(key) is null ? base.Placeholder(key) : Draft.Shown(key, Units));
    }

    protected override void Evaluate(KeyValues values)
    {
        var needsName = Path is null && values[Keys.Name] is null && StandInName is not null;
        Current = Verify(needsName ? Draft.With(Keys.Name, StandInName!, Units).Read(Path, Units) : values, Selected);
    }

    protected override Draft Starter(SpringType type) => Drafts.Starter(type, Draft, Units);

    /// <summary>This never designs a spring. A field that is cleared on the way to another value is missing.</summary>
    private static Verified Verify(KeyValues values, int page) =>
        Verified.Of(values.IsSet() ? SetResolver.Resolve(values) : ResolvedSpring.Of(values), Math.Max(0, page - 1));

    /// <summary>
    /// The other fields of the set's page are defaults for its springs, so its figures are not theirs.
    /// </summary>
    private string? ImpliedBySet(Key key)
    {
        if (key == Keys.Name)
        {
            return Current.Whole.Name;
        }

        var isKnown = SetKeys.OfWholeSet.Contains(key) && Current.Set is { Set.Loads.IsRating: false };
        return isKnown && key is NumberKey number && Current.Whole.Values.TryGetValue(key.Name, out var figure)
            ? new Display(Units).WithoutUnit(figure, number.Quantity)
            : null;
    }

    private double? ImpliedFigure(Key key)
    {
        // The report has a rating in place of a missing maximum, but the form must not show it as the working point.
        var (response, keySet) = (Current.Analysis.Response, Draft.KeySet);
        var isOfMaximum = key == keySet.Loads.Max || keySet.Alternatives(keySet.Loads.Max).Contains(key);
        if (response.Loads.IsRating && isOfMaximum)
        {
            return null;
        }

        if (Current.Analysis.Values.TryGetValue(key.Name, out var value))
        {
            return value;
        }

        var winding = response.Winding;
        var ratedTravel = response.TravelAt(response.Loads.Rating);
        return key switch
        {
            _ when key == AxialKeys.RatedDeflection || key == TorsionKeys.RatedAngle => ratedTravel,
            _ when key == AxialKeys.RatedLength && ratedTravel is { } travel => response.LengthAt(travel),
            _ when key == Keys.FatigueSafety => winding.Duty.FatigueSafety,
            _ when key == Keys.Tolerance => winding.Tolerance,
            _ when key == Keys.CoilGap => winding.CoilGap,
            _ when key == Keys.Density => winding.Wire.Material.Density,
            _ when key == Keys.StaticSafety => winding.Duty.StaticSafety,
            _ => null,
        };
    }

    private string? ImpliedWord(Key key)
    {
        var winding = Current.Analysis.Spring.Winding;
        return key switch
        {
            _ when key == Keys.Name => winding.Name,
            _ when key == Keys.Life => winding.Duty.Life.ToString(),
            _ when key == Keys.Method => winding.Duty.Method.Word(),
            _ when key == Keys.FatigueCriterion => winding.Duty.Criterion.Word(),
            _ when key == Keys.StressCorrection => winding.Duty.Correction.Word(),
            _ => null,
        };
    }
}
