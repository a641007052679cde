using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Files.SpringFiles;
using SpringCad.Search;
using SpringCad.Springs;
using SpringCad.Types;
using SpringCad.Types.Axial;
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
        Keys.Name,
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
        Keys.ToleranceGrade,
        Keys.Finish,
        Keys.Notes,
    ];

    /// <summary>With no file, flags change a sample of their type, unless they size a spring of their own.</summary>
    public static IReadOnlyList<Entry> StartFor(IReadOnlyList<Entry> flags)
    {
        var keySet = Families.KeysOf(KeyBinder.Peek(flags, Keys.Type) ?? SpringType.Compression);
        var sizeKeys = keySet.AllKeys.OfType<NumberKey>().Except([.. Portable, Keys.AllowableStress]);
        if (
            flags.Any(flag => flag.Names(AxialKeys.Size) || flag.Names(SetKeys.Arrangement) || sizeKeys.Any(flag.Names))
        )
        {
            return [];
        }

        if (keySet.Type != SpringType.Compression)
        {
            return [.. keySet.Starter.Select(row => new Entry(row.Key.Name, row.Metric))];
        }

        var sample = TomlEntries.Read(Resources.Text("sample.toml"), "");
        return [new(Keys.Name.Name, "valve-spring"), .. sample.Select(entry => entry with { File = null })];
    }

    /// <summary>Gives a draft the material and the duty of one of another type.</summary>
    public static Draft CarriedOver(Draft draft, Draft basis)
    {
        // The EN diagrams are for wire in shear, so that choice neither goes to a torsion spring nor is undone by one.
        Draft[] both = [draft, basis];
        var keepsCriterion = both.Any(each => each.KeySet.Type == SpringType.Torsion) && both.Any(AsksForEnDiagram);
        return draft.Taking(keepsCriterion ? Portable.Except([Keys.FatigueCriterion]) : Portable, basis);
    }

    /// <summary>A sound spring of a type, of the material and duty of another.</summary>
    public static Draft Starter(SpringType type, Draft basis, UnitSystem units)
    {
        var draft = CarriedOver(Blank(type, basis.Units).Taking([Keys.Units], basis), basis);
        foreach (var row in Families.KeysOf(type).Starter)
        {
            draft = draft.With(row.Key, units == UnitSystem.Inch ? row.Inch : row.Metric, units);
        }

        return draft;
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
        (NumberKey Key, double? Value)[] figures =
        [
            (keys.Min, inService.Max is null ? null : inService.Min),
            (keys.Max, inService.Peak),
            (keys.Stroke, stroke > 0 ? stroke : null),
            (Keys.MaxOuterDiameter, analysis.Spring.FreeOuter),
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

    /// <summary>The starter spring's loads, for a search of another type.</summary>
    public static Draft Requirements(SpringType type, Draft basis, UnitSystem units)
    {
        var starter = Starter(type, Blank(type, units), units);
        var analysis = Designer.ResolveOrDesign(starter.Read(null, units)).Analyse();
        return CarriedOver(RequirementsOf(analysis, starter), basis);
    }

    private static bool AsksForEnDiagram(Draft draft) =>
        Spelling.Fold(draft[Keys.FatigueCriterion] ?? "") == Spelling.Fold(FatigueCriterion.EnDiagram.Word());

    private static Draft Blank(SpringType type, UnitSystem units) =>
        Draft.Empty.With(Keys.Type, type.Word(), units).With(Keys.Units, units.Word(), units);
}
