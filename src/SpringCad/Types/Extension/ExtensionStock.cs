using SpringCad.Core.Text;
using SpringCad.Springs;
using SpringCad.Types.Axial;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Extension;

/// <summary>How extension springs are compared in a search of stock.</summary>
internal sealed class ExtensionStock : AxialStock
{
    public override NumberKey Length => ExtensionKeys.FreeLength;

    public override Key[] Mounting => [];

    public override Key[] TravelKeys => [Length, ExtensionKeys.InitialTension];

    public override StockChoice[] Choices =>
        [
            new(ExtensionKeys.Ends, spring => BothEnds(BottomOf(spring), TopOf(spring)), MayDiffer: true),
            new(ExtensionKeys.BottomEnd, BottomOf, MayDiffer: true),
            new(ExtensionKeys.TopEnd, TopOf, MayDiffer: true),
        ];

    public override bool IsGuided => false;

    protected override int Direction => AxialLaw.Lengthens;

    protected override StockSize[] OwnSizes =>
        [
            new(Length, SizeRole.Fit, spring => Own(spring).FreeLength) { IsMain = true },
            new(Keys.BodyCoils, SizeRole.Stiffness, spring => Own(spring).BodyCoils),
            new(AxialKeys.ActiveCoils, SizeRole.Stiffness, spring => spring.ActiveCoils),
            new(ExtensionKeys.BodyLength, SizeRole.Stiffness, spring => Own(spring).BodyLength),
            new(ExtensionKeys.HookLength, SizeRole.Detail, spring =>
                (Own(spring).Bottom.Length + Own(spring).Top.Length) / 2
            ),
            new(ExtensionKeys.BottomHookLength, SizeRole.Detail, spring => Own(spring).Bottom.Length),
            new(ExtensionKeys.TopHookLength, SizeRole.Detail, spring => Own(spring).Top.Length),
            new(ExtensionKeys.HookAngle, SizeRole.Detail, spring => CoilFraction.Degrees(Own(spring).BodyCoils)),
            new(ExtensionKeys.InitialTension, SizeRole.Detail, spring => Own(spring).InitialTension),
        ];

    /// <summary>A stroke from free starts at the spring's own tension. One between two loads does not.</summary>
    public override double WantedRate(Sizing sizing, double startingLoad) =>
        ((ExtensionSizing)sizing).RateFor(sizing.Loads.Min > 0 ? 0 : startingLoad);

    public override (Key Key, object? Value)[] Pinned(HelicalSpring spring) =>
        [
            (Keys.BodyCoils, Own(spring).BodyCoils),
            (AxialKeys.Rate, spring.StatedRate),
            (Length, Own(spring).FreeLength),
        ];

    private static ExtensionSpring Own(HelicalSpring spring) => (ExtensionSpring)spring;

    private static string BottomOf(HelicalSpring spring) => Own(spring).Bottom.Style.Word();

    private static string TopOf(HelicalSpring spring) => Own(spring).Top.Style.Word();
}
