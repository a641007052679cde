using SpringCad.Core.Maths;
using SpringCad.Geometry.Paths;
using SpringCad.Mechanics;

namespace SpringCad.Types.Compression;

/// <summary>
/// The coils of a shaped spring, as cells. Each has the pitch that the slice model gives it, and never less than its
/// closed pitch. The opening is a scale on the gaps: it is about 1, and whatever makes the free length exact.
/// </summary>
internal sealed class ShapedLayout(ShapedSpring spring, Slices slices) : CoilLayout
{
    private readonly PitchCells cells = spring.Cells;

    public override TurnProfile Radius => cells.Radius;

    public override double Closed => 0;

    public override Helix BottomCoil => new(spring.Taper.Bottom / 2, cells.ClosedPitch(0));

    public override Helix TopCoil => new(spring.Taper.Top / 2, cells.ClosedPitch(cells.All.Count - 1));

    public override double UpperBound(double freeLength) =>
        2 * freeLength / Math.Max(freeLength - spring.SolidLength, 1e-9 * freeLength);

    public override TurnProfile Height(double start, double opening)
    {
        var lift = Lift(opening);
        return cells.Height(start, cell => FreePitch(cell, opening) + lift);
    }

    /// <summary>Gives the climb of coils that are free at an opening. In that climb, the amount is a force.</summary>
    public Climb UnderLoad(double opening)
    {
        Slice[] cellSlices = [.. cells.All.Select(cell => slices.At(cell.ActiveTurn, cell.Zone))];
        var lift = Lift(opening);
        return (start, force) => cells.Height(start, cell => LoadedPitch(cell, force) + lift);

        double LoadedPitch(int cell, double force) =>
            double.Lerp(cells.ClosedPitch(cell), FreePitch(cell, opening), OpenShare(cellSlices[cell], force));
    }

    /// <summary>
    /// Uses a bound that holds under any load. It supposes that the widest pitch and the steepest taper are both met
    /// from nothing, on the smallest coil.
    /// </summary>
    public override void RequireBendable(double opening, Func<double, double> lengthAt)
    {
        var taper = spring.Taper;
        var radius = taper.Smallest / 2;
        var steepestTaper = new[] { 0, 0.5, 1 }.Max(share => Math.Abs(taper.At(share).Slope)) / 2 / spring.ActiveCoils;
        var widestPitch = WidestPitch(opening);

        // A smoothstep blend changes its slope at most 1.5 times as fast as an even one.
        var curvaturePerChange = 1.5 / cells.BlendWidth / (Math.Tau * radius).Squared();
        var level = 1 / radius + 2 * steepestTaper * curvaturePerChange;
        if (spring.Winding.Wire.Section.Reach(level, widestPitch * curvaturePerChange) > PathPiece.TightestBend)
        {
            throw new SpringInputException(
                "the diameter or the pitch changes too abruptly to be wound on a coil of "
                    + $"{spring.Winding.Display.Length(taper.Smallest)}; use more coils, a smaller pitch, or diameters "
                    + "that are larger or closer together",
                spring.Zones is null ? CompressionKeys.TopMeanDiameter.Name : CompressionKeys.Zones.Name
            );
        }
    }

    /// <summary>Gives how much of a slice's gap is left. One with no gap closes under any force at all.</summary>
    private static double OpenShare(Slice slice, double force)
    {
        if (slice.Gap > 0)
        {
            return 1 - slice.DeflectionAt(force) / slice.Gap;
        }

        return force > 0 ? 0 : 1;
    }

    private double WidestPitch(double opening) =>
        Enumerable.Range(0, cells.All.Count).Max(cell => FreePitch(cell, opening));

    /// <summary>Gives what every pitch gains, so that rectangular wire stays clear where its coils open.</summary>
    private double Lift(double opening)
    {
        var (section, radius) = (spring.Winding.Wire.Section, spring.Taper.Smallest / 2);
        if (section.IsRound || opening == 0)
        {
            return 0;
        }

        var closed = new Helix(radius, spring.Winding.TouchingPitch(radius));
        return UprightClearance.InBlend(section, closed, WidestPitch(opening), cells.BlendWidth);
    }

    private double FreePitch(int index, double opening)
    {
        var cell = cells.All[index];
        if (cell.IsDead || opening == 0)
        {
            return cells.ClosedPitch(index);
        }

        var nominal = slices.Pitches[cell.Zone];
        var solid = spring.Stack.SolidPitches[cell.Zone];
        var pitch = opening < 1 ? opening * nominal : double.Lerp(solid, nominal, opening);
        return Math.Max(cells.ClosedPitch(index), pitch);
    }
}
