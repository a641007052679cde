using SpringCad.Core.Text;
using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Types.Axial;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Compression;

/// <summary>How compression springs are compared in a search of stock.</summary>
internal sealed class CompressionStock : AxialStock
{
    public override NumberKey Length => CompressionKeys.FreeLength;

    public override Key[] Mounting => [CompressionKeys.Seating];

    public override Key[] TravelKeys => [Length];

    public override StockChoice[] Choices =>
        [
            new(CompressionKeys.Ends, spring => BothEnds(BottomOf(spring), TopOf(spring)), MayDiffer: true),
            new(CompressionKeys.BottomEnd, BottomOf, MayDiffer: true),
            new(CompressionKeys.TopEnd, TopOf, MayDiffer: true),
        ];

    public override StockLimit[] Limits =>
        [
            .. base.Limits,
            new(
                CompressionKeys.MaxSolidLength,
                "solid length",
                IsCeiling: true,
                response => LongerStatedSolid(response) ?? Own(response.Spring).SolidLength,
                response => ((CompressionResponse)response).ThickestSolidLength
            ),
        ];

    protected override int Direction => AxialLaw.Shortens;

    protected override StockSize[] OwnSizes =>
        [
            new(CompressionKeys.TopMeanDiameter, SizeRole.Fit, spring => spring.Taper.Top),
            new(CompressionKeys.MiddleMeanDiameter, SizeRole.Fit, spring => spring.Taper.Middle),
            new(Length, SizeRole.Fit, spring => Own(spring).FreeLength) { IsMain = true },
            new(CompressionKeys.TotalCoils, SizeRole.Stiffness, spring => Own(spring).TotalCoils),
            new(AxialKeys.ActiveCoils, SizeRole.Stiffness, spring => spring.ActiveCoils),
            new(CompressionKeys.Pitch, SizeRole.Stiffness, spring => Own(spring).Pitch),
            new(CompressionKeys.SolidLength, SizeRole.Stiffness, spring => Own(spring).SolidLength) { IsMain = true },
        ];

    public override double? LongerStatedSolid(Response response) =>
        Own(response.Spring) is var own && own.StatedSolidLength > own.SolidLength ? own.StatedSolidLength : null;

    public override bool LacksLength(KeyValues resolved) => resolved.SourceOf(Length) is null;

    public override double WantedRate(Sizing sizing, double startingLoad) => ((CompressionSizing)sizing).Rate;

    /// <summary>Zones already hold both, and estimated coils must go on warning that they are estimated.</summary>
    public override (Key Key, object? Value)[] Pinned(HelicalSpring spring) =>
        Own(spring) is { Zones: null, AreCoilsEstimated: false } own
            ? [(AxialKeys.ActiveCoils, own.ActiveCoils), (AxialKeys.Rate, own.StatedRate), (Length, own.FreeLength)]
            : [];

    private static CompressionSpring Own(HelicalSpring spring) => (CompressionSpring)spring;

    private static string BottomOf(HelicalSpring spring) => Own(spring).Bottom.Style.Word();

    private static string TopOf(HelicalSpring spring) => Own(spring).Top.Style.Word();
}
