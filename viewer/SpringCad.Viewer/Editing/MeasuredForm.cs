using SpringCad.Types;
using SpringCad.Types.Compression;
using SpringCad.Types.Extension;
using SpringCad.Types.Torsion;
using SpringCad.Vocabulary;

namespace SpringCad.Viewer.Editing;

/// <summary>The few keys that calipers and an eye can give for a spring in the hand. They all start empty.</summary>
internal sealed class MeasuredForm(UnitSystem units)
    : Form(Drafts.Blank(SpringType.Compression, units), units, path: null)
{
    /// <summary>The spring that was measured, or null until the measurements make one.</summary>
    public Verified? Measured
    {
        get => Faults.Count == 0 ? field : null;
        private set;
    }

    /// <summary>Says how to take the measurements of this type.</summary>
    public string Advice =>
        Draft.KeySet.Type switch
        {
            SpringType.Extension =>
                "Measure the free length inside the hooks. Count the coils of the body, without the hooks.",
            SpringType.Torsion => "Count the whole coils. Measure a leg from the coil to its tip.",
            _ => "Measure it with no load. Count every coil from one tip of the wire to the other, ends and all.",
        };

    public override IReadOnlyList<KeyGroup> Groups
    {
        get
        {
            (Key[] Sizes, Key Ends) own = Draft.KeySet.Type switch
            {
                SpringType.Extension => ([ExtensionKeys.FreeLength, Keys.BodyCoils], ExtensionKeys.Ends),
                SpringType.Torsion => ([TorsionKeys.LegLength, Keys.BodyCoils, TorsionKeys.LegAngle], TorsionKeys.Legs),
                _ => ([CompressionKeys.FreeLength, CompressionKeys.TotalCoils], CompressionKeys.Ends),
            };
            return
            [
                KeyGroup.Of("", Keys.Type),
                KeyGroup.Of("Measure", [Keys.WireDiameter, Keys.OuterDiameter, .. own.Sizes]),
                KeyGroup.Of("Look at", own.Ends, Keys.Material, Keys.Hand),
            ];
        }
    }

    protected override bool MarksEmptyFields => false;

    /// <summary>A measurement has no default.</summary>
    public override string Placeholder(Key key) => "";

    protected override Draft Starter(SpringType type) =>
        Drafts.Blank(type, Units).Taking([Keys.WireDiameter, Keys.OuterDiameter, Keys.Material, Keys.Hand], Draft);

    protected override void Evaluate(KeyValues values)
    {
        // The resolver would choose these for itself, and the result would not be the spring in the hand.
        var measurements = Groups.SelectMany(group => group.Keys).OfType<NumberKey>();
        if (measurements.FirstOrDefault(key => key != CompressionKeys.TotalCoils && values[key] is null) is { } missing)
        {
            throw values.Missing(missing);
        }

        Measured = Verified.Of(ResolvedSpring.Of(values));
    }
}
