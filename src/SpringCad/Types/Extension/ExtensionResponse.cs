using SpringCad.Geometry.Paths;
using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Types.Axial;

namespace SpringCad.Types.Extension;

/// <summary>How an extension spring responds, by the handbook's formulas and the radii of its model's hooks.</summary>
internal sealed class ExtensionResponse : Response
{
    public ExtensionResponse(ExtensionSpring spring)
        : base(spring)
    {
        Spring = spring;
        Curve = CurveOf(spring);
        Body = new CoilShear(spring.Winding, spring.InitialTension);
        Hooks = ExtensionPath.HooksOf(spring);
        if (Hooks is var (bottom, top))
        {
            // A tighter bend is more stressed, so the tighter of the two ends is the one to check.
            HookStresses = (
                new HookBending(spring.Winding, Math.Min(bottom.LoopRadius, top.LoopRadius)),
                new HookTorsion(spring.Winding, Math.Min(bottom.BendRadius, top.BendRadius))
            );
        }
    }

    public override ExtensionSpring Spring { get; }

    public override LoadCurve Curve { get; }

    public override CoilShear Body { get; }

    /// <summary>The hooks as they are modelled. This is null if there are none, or they cannot be bent.</summary>
    public (Hook Bottom, Hook Top)? Hooks { get; }

    public (HookBending Bending, HookTorsion Torsion)? HookStresses { get; }

    public override IReadOnlyList<WireStress> Places =>
        HookStresses is var (bending, torsion) ? [Body, bending, torsion] : [Body];

    public override Tolerances Tolerances => field ??= new ExtensionTolerances(this);

    public AxialLaw Law => new(Curve, Spring.FreeLength, AxialLaw.Lengthens);

    public override double NaturalFrequency =>
        CoilFormulas.NaturalFrequency(Winding.Wire, Winding.MeanDiameter, Spring.ActiveCoils, Rate);

    /// <summary>The pitch under the highest load, where the helix is steepest.</summary>
    public double StretchedPitch => Winding.CoilHeight + PeakTravel / Spring.ActiveCoils;

    public static LoadCurve CurveOf(ExtensionSpring spring)
    {
        var rateOfOneCoil = CoilFormulas.RateOfOneCoil(spring.Winding.Wire, spring.Winding.MeanDiameter);
        return new PretensionedCurve(rateOfOneCoil / spring.ActiveCoils, spring.InitialTension);
    }

    public override Response For(HelicalSpring changed) => new ExtensionResponse((ExtensionSpring)changed);

    public override double LengthAt(double travel) => Spring.FreeLength + travel;

    public override StressField StressAlong(WirePath path, double load) => new ExtensionStressField(this, path, load);

    protected override WirePath LayOutFree() => ExtensionPath.Build(Spring, stretch: 0);

    protected override WirePath? LayOutLoaded(double travel) =>
        travel <= ExtensionPath.FurthestStretch(Spring) ? ExtensionPath.Build(Spring, travel) : null;
}
