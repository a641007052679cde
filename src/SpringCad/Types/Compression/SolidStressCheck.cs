using SpringCad.Checks;
using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Springs;

namespace SpringCad.Types.Compression;

/// <summary>Warns when pressing the spring solid would give it a set.</summary>
internal sealed class SolidStressCheck(CompressionResponse response) : WarningCheck(response)
{
    private readonly CompressionResponse compression = response;

    public override string Id => "solid-stress";

    public override bool Applies => Spring.FreeLength is not null;

    protected override Comparison? Comparison => Checks.Comparison.AtMost(Stress, Allowable, Quantity.Stress);

    private CompressionSpring Spring => compression.Spring;

    private double SolidForce => compression.SolidLoad!.Value;

    /// <summary>A nest stops when its first spring is solid, so the others are never pressed that far.</summary>
    private double ForceAtStop => Math.Min(SolidForce, Spring.InSet?.MostForce ?? SolidForce);

    private double Stress => compression.Body.Static(ForceAtStop);

    private double Allowable => compression.Body.SolidAllowable;

    public override string Explain(Judgement judgement)
    {
        var finding = ForceAtStop.IsAtLeast(SolidForce)
            ? $"Goes solid at {Show.Force(SolidForce)}."
            : $"Carries {Show.Force(ForceAtStop)} when the set is solid.";
        return Advised(judgement, finding, Spring.InSet is { } place ? () => AdviceInSet(place) : Advice);
    }

    public override void Describe(Facts facts)
    {
        if (!Applies)
        {
            facts.Notes.Add("No free_length is given, so solid stress, clash and buckling are not checked.");
            return;
        }

        facts.Add(CompressionFigures.SolidForce, SolidForce);
        facts.Add(CompressionFigures.SolidStress, compression.Body.Static(SolidForce));
        if (!Duty.SetRemoved && compression.NeedsPresetting)
        {
            facts.Notes.Add(
                "At this stress the en allowables assume that the maker presets it, so the drawing calls for that."
            );
        }
    }

    private string AdviceInSet(PlaceInSet place)
    {
        var stop = Show.AtLeast(place.SetLengthAt(compression.LoadAt(compression.SafeTravel)), Quantity.Length);
        var harm = Stress > Winding.Wire.TensileStrength ? "may break" : "yields";
        return $"Pressed that far it {harm}: stop the whole set at a length of {stop}.";
    }

    private string Advice()
    {
        var stop = Spring.FreeLength!.Value - compression.SafeTravel;
        var longest = Spring.SolidLength + compression.SolidTravel!.Value * Allowable / Stress;
        if (Stress > Winding.Wire.TensileStrength)
        {
            var safeTravel = Show.AtMost(compression.SafeTravel, Quantity.Length);
            return "That is over the tensile strength, so it must never be pressed that far. Its safe travel is "
                + $"{safeTravel}: stop it at a length of {Show.AtLeast(stop, Quantity.Length)}.";
        }

        var change = Spring.IsUniform
            ? $"use a free length of at most {Show.AtMost(longest, Quantity.Length)}"
            : "close up its pitch";
        return $"Pressed that far it takes a set: stop it at a length of {Show.AtLeast(stop, Quantity.Length)}, "
            + $"or {change}.";
    }
}
