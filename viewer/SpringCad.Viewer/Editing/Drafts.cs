using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Files.Output;
using SpringCad.Files.SpringFiles;
using SpringCad.Search;
using SpringCad.Types;
using SpringCad.Types.Axial;
using SpringCad.Types.Extension;
using SpringCad.Types.Sets;
using SpringCad.Vocabulary;

namespace SpringCad.Viewer.Editing;

/// <summary>Drafts to start from.</summary>
internal static class Drafts
{
    /// <summary>
    /// What does not depend on a spring's type or size. A rating does. So does an allowable stress, which is one of
    /// shear in some types and of bending in another.
    /// </summary>
    private static readonly Key[] Portable =
    [
        Keys.Material,
        Keys.Method,
        Keys.Hand,
        Keys.ShearModulus,
        Keys.ElasticModulus,
        Keys.TensileStrength,
        Keys.Density,
        Keys.Life,
        Keys.StaticSafety,
        Keys.FatigueSafety,
        Keys.FatigueCriterion,
        Keys.ShotPeened,
        Keys.Temperature,
        Keys.OperatingFrequency,
        .. FormGroups.Labels,
    ];

    /// <summary>
    /// With no file, flags change a new spring of their type, unless they size a spring of their own.
    /// </summary>
    /// <param name="flags">The flags.</param>
    /// <param name="wantsLoads">Whether to start from a sample that has loads, as a picture or a pose needs.</param>
    public static IReadOnlyList<Entry> StartFor(IReadOnlyList<Entry> flags, bool wantsLoads)
    {
        var keySet = Families.KeysOf(KeyBinder.Peek(flags, Keys.Type) ?? SpringType.Compression);
        var sizeKeys = keySet.AllKeys.OfType<NumberKey>().Except([.. Portable, Keys.AllowableStress]);
        if (
            flags.Any(flag => flag.Names(AxialKeys.Size) || flag.Names(SetKeys.Arrangement) || sizeKeys.Any(flag.Names))
        )
        {
            return [];
        }

        if (!wantsLoads && !flags.Any(flag => flag.Names(Keys.Pose)))
        {
            var units = KeyBinder.Peek(flags, Keys.Units) ?? UnitSystem.Metric;
            return [.. New(keySet.Type, units).Given.Select(pair => new Entry(pair.Key.Name, pair.Text))];
        }

        if (keySet.Type != SpringType.Compression)
        {
            return [.. keySet.Starter.Select(row => new Entry(row.Key.Name, row.Metric))];
        }

        var sample = new Sample("valve-spring");
        return [new(Keys.Name.Name, sample.Name), .. sample.Entries];
    }

    /// <summary>A sound spring with nothing but its sizes: no name, no load and no duty.</summary>
    public static Draft New(SpringType type, UnitSystem units) => Starter(type, Blank(type, units), units);

    public static Draft Blank(SpringType type, UnitSystem units) =>
        Draft.Empty.With(Keys.Type, type.Word(), units).With(Keys.Units, units.Word(), units);

    /// <summary>
    /// Writes out a spring that was made elsewhere, so that it is the same spring in a file at a path.
    /// </summary>
    public static Draft Of(Resolved source, string? path)
    {
        var draft = Moved(Draft.Of(source.Input), source.Input.Path, path);

        // A table's row may take other coils than its rounded rate gives, which a spring file would not do.
        if (source is ResolvedSpring { Spring: ExtensionSpring spring } && !draft.KeySet.CoilCounts.Any(draft.Has))
        {
            var counted = Draft.Of(source.Input.With((Keys.BodyCoils, spring.BodyCoils)));
            return draft.Taking([Keys.BodyCoils], counted);
        }

        return draft;
    }

    /// <summary>The path of a material file starts from the spring's file, so it changes when that moves.</summary>
    public static Draft Moved(Draft draft, string? from, string? to)
    {
        var staysInPlace = from is not null && to is not null && OutputNames.AreSameFile(from, to);
        return staysInPlace ? draft : MovedPage(draft).WithSprings(draft.Springs.Select(MovedPage));

        Draft MovedPage(Draft keys)
        {
            if (
                keys[Keys.Material] is not { } name
                || MaterialLookup.FileOf(new Entry(Keys.Material.Name, name, from)) is not { } file
            )
            {
                return keys;
            }

            var moved = to is null ? Path.GetFullPath(file) : SpringFileWriter.RelativePath(file, to);
            return keys.With(Keys.Material, moved, keys.Units);
        }
    }

    public static bool AreSameSpring(Draft first, Draft second) =>
        first.Without(FormGroups.Labels).IsSameAs(second.Without(FormGroups.Labels));

    /// <summary>Gives a draft the material and the duty of one of another type.</summary>
    public static Draft CarriedOver(Draft draft, Draft basis)
    {
        // The EN diagrams are for wire in shear, so that choice neither goes to a torsion spring nor is undone by one.
        Draft[] both = [draft, basis];
        var keepsCriterion = both.Any(each => each.KeySet.Type == SpringType.Torsion) && both.Any(AsksForEnDiagram);
        return draft.Taking(keepsCriterion ? Portable.Except([Keys.FatigueCriterion]) : Portable, basis);
    }

    /// <summary>A sound spring of a type, of the material and duty of another. It has loads if that one has.</summary>
    public static Draft Starter(SpringType type, Draft basis, UnitSystem units)
    {
        var draft = WithStarterKeys(CarriedOver(Blank(type, basis.Units).Taking([Keys.Units], basis), basis), units);
        return basis.KeySet.WorkingPoints.Keys.Any(basis.Has) ? draft : draft.Without(draft.KeySet.WorkingPoints.Keys);
    }

    /// <summary>
    /// What a spring does and the width that it takes, as the requirements to better it. A rating is no duty, so it is
    /// left out. A design meets its loads at its temperature, so it is asked for those that the spring gives there.
    /// </summary>
    public static Draft RequirementsOf(Analysis analysis, Draft spring)
    {
        var (response, show) = (analysis.Response, analysis.Response.Show);
        var (loads, keys) = (response.Loads.WithoutRating(), spring.KeySet.Loads);
        var stroke = response.TravelAt(loads.Peak ?? 0) - response.TravelAt(loads.Trough);
        var inService = loads.Times(response.Winding.HotShare ?? 1);
        var section = response.Winding.Wire.Section;
        (NumberKey Key, double? Value)[] figures =
        [
            (keys.Min, inService.Max is null ? null : inService.Min),
            (keys.Max, inService.Peak),
            (keys.Stroke, stroke > 0 ? stroke : null),
            (Keys.MaxOuterDiameter, analysis.Spring.FreeOuter),
            (SectionKeys.Ratio, section.IsRound ? null : section.Width / section.Height),
        ];

        var formKeys = DesignForm.GroupsOf(spring.KeySet).SelectMany(group => group.Keys);
        var kept = formKeys.Except([Keys.Type, .. spring.KeySet.Alternatives(keys.Rate)]);
        var draft = Blank(analysis.Spring.Type, show.System).Taking(kept, spring);
        foreach (var (key, value) in figures)
        {
            draft = draft.With(key, value is { } known ? show.WithoutUnit(known, key.Quantity) : "", show.System);
        }

        return draft;
    }

    /// <summary>The starter spring's loads, for a search of another type. Empty requirements stay empty.</summary>
    public static Draft Requirements(SpringType type, Draft basis, UnitSystem units)
    {
        if (!basis.KeySet.WorkingPoints.Keys.Any(basis.Has))
        {
            return CarriedOver(Blank(type, units), basis);
        }

        var starter = WithStarterKeys(Blank(type, units), units);
        var analysis = Designer.ResolveOrDesign(starter.Read(null, units)).Analyse();
        return CarriedOver(RequirementsOf(analysis, starter), basis);
    }

    private static Draft WithStarterKeys(Draft draft, UnitSystem units)
    {
        foreach (var row in draft.KeySet.Starter)
        {
            draft = draft.With(row.Key, units == UnitSystem.Inch ? row.Inch : row.Metric, units);
        }

        return draft;
    }

    private static bool AsksForEnDiagram(Draft draft) =>
        Spelling.Fold(draft[Keys.FatigueCriterion] ?? "") == Spelling.Fold(FatigueCriterion.EnDiagram.Word());
}
