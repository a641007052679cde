using SpringCad.Checks;
using SpringCad.Core.Maths;
using SpringCad.Core.Units;

namespace SpringCad.Types.Compression;

/// <summary>
/// Warns when a solid length that was given beside the coils is far from what they give, or is one that the spring must
/// go past. The other checks go by the coils, but a maker who says that it closes sooner may be right.
/// </summary>
internal sealed class StatedSolidCheck(CompressionResponse response) : WarningCheck(response)
{
    /// <summary>Catalogues often give the longest that the tolerances allow, so this share is let through.</summary>
    private const double Leeway = 0.1;

    public override string Id => "stated-solid";

    public override bool Applies => response.Spring.StatedSolidLength is not null;

    protected override Comparison? Comparison =>
        Checks.Comparison.Between(Stated, (1 - Leeway) * Solid, (1 + Leeway) * Solid, Quantity.Length);

    private double Stated => response.Spring.StatedSolidLength!.Value;

    private double Solid => response.Spring.SolidLength;

    private double? ShortestInUse => response.Spring.FreeLength - response.TravelAt(Loads.WithoutRating().Peak);

    /// <summary>A spring that goes past the solid length of its coils too already fails on clash.</summary>
    private bool IsPassedInUse =>
        ShortestInUse is { } shortest && shortest.IsAtLeast(Solid) && !shortest.IsAtLeast(Stated);

    public override string Explain(Judgement judgement) =>
        Advised(
            judgement,
            $"The coils go solid at {Show.Length(Solid)}, and the stated solid length is {Show.Length(Stated)}.",
            () =>
                IsPassedInUse
                    ? $"It must go down to {Show.Length(ShortestInUse!.Value)}, so if the stated length is right, "
                        + "it goes solid first."
                    : "Check the coil count, the wire and the ends."
        );

    protected override bool IsSound(Comparison? comparison) => base.IsSound(comparison) && !IsPassedInUse;
}
