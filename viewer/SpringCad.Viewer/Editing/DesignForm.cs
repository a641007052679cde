using SpringCad.Core.Units;
using SpringCad.Search;
using SpringCad.Springs;
using SpringCad.Vocabulary;

namespace SpringCad.Viewer.Editing;

/// <summary>What a search found: springs, best first, or why there are none.</summary>
internal sealed record Designs(IReadOnlyList<Designed> Candidates, string Message)
{
    public static Designs For(KeyValues requirements)
    {
        try
        {
            var candidates = Designer.Design(requirements);
            return new Designs(candidates, string.Join('\n', candidates[0].Advice));
        }
        catch (Exception error) when (error is NoDesignException or SpringInputException)
        {
            return new Designs([], error.Message);
        }
    }
}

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

    public static KeyGroup[] GroupsOf(KeySet keySet)
    {
        Key[] loads = [keySet.Loads.Min, keySet.Loads.Max, keySet.Loads.Stroke, keySet.Loads.Rate];
        return
        [
            Group("What it must do", [Keys.Type, Keys.Material, Keys.Objective, .. loads]),
            Group("Space", keySet.RequirementKeys.Except([Keys.Objective, SectionKeys.Ratio, .. loads])),
            Group("Construction", [.. keySet.Construction, SectionKeys.Ratio, Keys.Hand, Keys.Method]),
            KeyGroups.Duty,
        ];

        static KeyGroup Group(string title, IEnumerable<Key> keys) =>
            new(title, [.. keys.Select(key => new[] { key })]);
    }

    protected override Draft Starter(SpringType type) => Drafts.Requirements(type, Draft, Units);

    protected override void Evaluate(KeyValues values) => RequirementsResolver.Resolve(values);
}
