using SpringCad.Core.Maths;
using SpringCad.Mechanics;
using SpringCad.Springs;

namespace SpringCad.Types.Compression;

/// <summary>
/// The shear in the worst slice of a shaped spring. Each slice is a coil of its own diameter, loaded until it closes.
/// </summary>
internal sealed record ShapedShear(Winding Winding, Slices Slices, double Peak) : CoilShear(Winding)
{
    public override double ReportedFactor => WorstCoil.ReportedFactor;

    public override string Basis
    {
        get
        {
            var coil = WorstCoil;
            var diameter = Winding.Display.Length(coil.Winding.MeanDiameter);
            return $"{coil.Basis} That is for the worst coil, of mean diameter {diameter}; one that has closed takes "
                + "no more stress.";
        }
    }

    /// <summary>The slice that is most stressed under the highest load, as a coil of its own.</summary>
    private CoilShear WorstCoil => new(Winding with { MeanDiameter = WorstSlice(Peak).Diameter });

    public Slice WorstSlice(double load) => Slices.Candidates(load).MaxBy(slice => StaticIn(slice, load));

    /// <summary>A coil that closes early sees little of the cycle, so this need not be the most stressed.</summary>
    public Slice WeakestSlice(double trough, double peak, Func<StressCycle, double> factor) =>
        Slices.Candidates(trough, peak).MinBy(slice => factor(CycleIn(slice, trough, peak)));

    public double StaticIn(Slice slice, double load) => StaticFactorOf(IndexOf(slice)) * UncorrectedIn(slice, load);

    public override double Static(double load) => StaticIn(WorstSlice(load), load);

    public override double Corrected(double load) => Slices.Candidates(load).Max(slice => CorrectedIn(slice, load));

    /// <summary>If every coil closes before it reaches the allowable, then no load is too high.</summary>
    public override double AllowedLoad()
    {
        var (solid, allowable) = (Slices.SolidForce, Allowable);
        if (Static(solid) <= allowable)
        {
            return double.PositiveInfinity;
        }

        // No load under the one that the worst open coil takes can be too much, so the search doubles from there.
        var safe = Slices
            .Candidates()
            .Min(slice => allowable / StaticIn(slice with { Gap = double.PositiveInfinity }, 1));
        while (Static(2 * safe) <= allowable)
        {
            safe *= 2;
        }

        return Numerics.Bisect(safe, 2 * safe, load => Static(load) <= allowable, halvings: 30);
    }

    public override StressCycle WorstCycle(double trough, double peak, Func<StressCycle, double> factor) =>
        CycleIn(WeakestSlice(trough, peak, factor), trough, peak);

    private double IndexOf(Slice slice) => slice.Diameter / Winding.Wire.Section.Width;

    private StressCycle CycleIn(Slice slice, double trough, double peak) =>
        new(CorrectedIn(slice, trough), CorrectedIn(slice, peak));

    private double CorrectedIn(Slice slice, double load) =>
        CurvatureFactorOf(IndexOf(slice)) * UncorrectedIn(slice, load);

    private double UncorrectedIn(Slice slice, double load) =>
        CoilFormulas.ShearStress(Math.Min(load, slice.ClosingForce), Winding.Wire, slice.Diameter);
}
