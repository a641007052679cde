using SpringCad.Search;
using SpringCad.Vocabulary;

namespace SpringCad.Viewer.Editing;

/// <summary>The requirements that are being edited. The search is slow beside typing, so its caller runs it.</summary>
internal sealed class DesignForm(Draft draft, UnitSystem units, string? path) : Form(draft, units, path)
{
    /// <summary>This is null while the draft is not valid.</summary>
    public KeyValues? Requirements => Faults.Count == 0 ? Draft.Read(Path, Units) : null;

    /// <summary>These include any other key that a file of requirements gave.</summary>
    public override IReadOnlyList<KeyGroup> Groups
    {
        get
        {
            var usual = GroupsOf(Draft.KeySet);
            Key[][] others =
            [
                .. Draft
                    .Given.Select(pair => pair.Key)
                    .Except([.. usual.SelectMany(group => group.Keys), Keys.Units, Keys.Name])
                    .Select(key => new[] { key }),
            ];
            return others.Length == 0 ? usual : [.. usual, new KeyGroup("Also required", others)];
        }
    }

    protected override bool MarksEmptyFields => false;

    public static KeyGroup[] GroupsOf(KeySet keySet)
    {
        Key[] loads = [keySet.Loads.Min, keySet.Loads.Max, keySet.Loads.Stroke, keySet.Loads.Rate];
        var limits = keySet.RequirementKeys.Except([Keys.Objective, SectionKeys.Ratio, .. loads]);
        return
        [
            KeyGroup.Of("What it must do", [Keys.Type, .. loads, Keys.Material, Keys.Objective]),
            KeyGroup.Of("Space", [.. limits, .. FormGroups.Space.Keys]),
            KeyGroup.Of("Construction", [.. keySet.Construction, SectionKeys.Ratio, Keys.Hand, Keys.Method]),
            .. keySet.OwnGroups.Where(FormGroups.IsOfEachEnd),
            FormGroups.Duty,
        ];
    }

    public override bool IsFolded(KeyGroup group) => FormGroups.IsOfEachEnd(group);

    protected override Draft Starter(SpringType type) => Drafts.Requirements(type, Draft, Units);

    protected override void Evaluate(KeyValues values)
    {
        var load = Draft.KeySet.Loads.Max;
        try
        {
            RequirementsResolver.Resolve(values);
        }
        catch (SpringInputException fault)
            when (fault.Key == Keys.WireDiameter.Name && values[Keys.WireDiameter] is null && values[load] is null)
        {
            // The resolver offers a wire in place of the loads, and this form has no field for one.
            throw new SpringInputException($"give the {load.Name}, and the stroke or the rate", load.Name);
        }
    }
}
