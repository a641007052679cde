using SpringCad.Core.Maths;
using SpringCad.Geometry.Paths;
using SpringCad.Geometry.Sections;
using SpringCad.Springs;

namespace SpringCad.Types.Compression;

/// <summary>A stretch of a shaped coil that has one pitch.</summary>
/// <param name="From">The turn that it starts at, counted from the bottom tip.</param>
/// <param name="ActiveTurn">The turn at its middle, counted along the active coils.</param>
/// <param name="Zone">The zone that it is in. An end takes the zone beside it.</param>
/// <param name="IsDead">Whether it is a closed end.</param>
internal readonly record struct PitchCell(double From, double ActiveTurn, int Zone, bool IsDead = false);

/// <summary>
/// Divides a shaped coil into cells, and finds the pitches at which all its turns are just the coil gap apart.
/// <para>
/// Each turn must climb enough to clear the one below it, and that climb is a weighted sum of the pitches of a few
/// cells. Starting from the slice model's pitches, the turns are swept from the bottom up, and each shortfall is made
/// up by the least change to those cells. This is Kaczmarz's method for a set of inequalities. The first sweeps make up
/// only a part, so that a shortfall is shared along the coil and not piled up where it is first met. The last sweep
/// makes up all of it. A greater pitch anywhere only moves wire further apart, so the turns that were mended stay
/// clear, and no shape that is made from these cells can pass through itself.
/// </para>
/// </summary>
internal sealed class PitchCells
{
    private const double LongestCellTurns = 0.25;
    private const double SampleTurns = 1.0 / 32;

    /// <summary>Every turn climbs by at least this many wire diameters.</summary>
    private const double LeastPitch = 0.01;

    /// <summary>This many wire diameters are allowed for the places between two samples.</summary>
    private const double Caution = 0.002;

    /// <summary>A closed end is this many times as hard to open as an active cell, so it stays nearly closed.</summary>
    private const double DeadStiffness = 8;

    private static readonly double[] SweepShares = [0.05, 0.1, 0.3, 1];

    /// <summary>Rectangular wire is taller where it is steeper, so each sweep leaves a little for the next.</summary>
    private static readonly double[] UprightSweepShares = [.. SweepShares, 1, 1, 1];

    private readonly ShapedSpring spring;
    private readonly double[] starts;
    private readonly double[] closed;

    public PitchCells(ShapedSpring spring)
    {
        this.spring = spring;
        BlendWidth = Math.Min(0.5, spring.ActiveCoils / 2);
        Radius = Pigtails.Radius(spring, new TaperProfile(spring, BlendWidth));
        All = Divide();
        starts = [.. All.Select(cell => cell.From)];
        closed = [.. All.Select(FirstGuess)];
        if (!spring.Taper.IsCylinder || spring.HasPigtail)
        {
            Array.ForEach(Section.IsRound ? SweepShares : UprightSweepShares, Sweep);
        }
    }

    public IReadOnlyList<PitchCell> All { get; }

    public TurnProfile Radius { get; }

    /// <summary>Every blend has this width under every load, so a greater pitch is a greater slope all over.</summary>
    public double BlendWidth { get; }

    private WireSection Section => spring.Winding.Wire.Section;

    public double ClosedPitch(int cell) => closed[cell];

    /// <summary>Gives the height against the turn, for a pitch in each cell.</summary>
    public TurnProfile Height(double start, Func<int, double> pitchOf)
    {
        List<Blend> blends = [];
        var first = pitchOf(0);
        var previous = first;
        for (var cell = 1; cell < starts.Length; cell++)
        {
            var pitch = pitchOf(cell);
            if (pitch != previous)
            {
                blends.Add(new Blend(starts[cell], pitch - previous, BlendWidth));
                previous = pitch;
            }
        }

        // A blend that begins before the tip has already lifted it.
        var lift = blends.Sum(blend => blend.At(0).Value);
        return new TurnProfile(start - lift, first, [.. blends]);
    }

    private List<PitchCell> Divide()
    {
        var zones = spring.Zones ?? [new Zone(spring.ActiveCoils, 0)];
        var bottom = spring.Bottom.DeadCoils;
        List<PitchCell> cells = [];
        if (bottom > 0)
        {
            cells.Add(new PitchCell(From: 0, ActiveTurn: 0, Zone: 0, spring.Bottom.IsClosed));
        }

        var zoneStart = 0.0;
        foreach (var (index, zone) in zones.Index())
        {
            var count = spring.Taper.IsCylinder ? 1 : (int)Math.Ceiling(zone.Coils / LongestCellTurns - Numerics.Slack);
            for (var i = 0; i < count; i++)
            {
                var from = bottom + zoneStart + zone.Coils * i / count;
                cells.Add(new PitchCell(from, ActiveTurn: zoneStart + zone.Coils * (i + 0.5) / count, index));
            }

            zoneStart += zone.Coils;
        }

        if (spring.Top.DeadCoils > 0)
        {
            var from = bottom + spring.ActiveCoils;
            cells.Add(new PitchCell(from, spring.ActiveCoils, zones.Count - 1, spring.Top.IsClosed));
        }

        return cells;
    }

    private double FirstGuess(PitchCell cell)
    {
        var isBesideEnd =
            cell.ActiveTurn < TurnsAtFullPitch(spring.Bottom)
            || spring.ActiveCoils - cell.ActiveTurn < TurnsAtFullPitch(spring.Top);
        return isBesideEnd || spring.Taper.IsCylinder
            ? spring.Winding.TouchingPitch(spring.Taper.At(cell.ActiveTurn / spring.ActiveCoils).Diameter / 2)
            : Math.Max(LeastPitch * Section.Height, spring.Stack.SolidPitchAt(cell.ActiveTurn));
    }

    /// <summary>
    /// The cell beside a closed end rides on it. All of an open end that is ground must climb, or it would lie in the
    /// plane of its flat.
    /// </summary>
    private static double TurnsAtFullPitch(CompressionEnd end)
    {
        if (end.IsClosed)
        {
            return LongestCellTurns;
        }

        return end.IsGround ? 0.5 : 0;
    }

    private void Sweep(double share)
    {
        var lastTurn = spring.TotalCoils - 1;
        for (var turn = 0.0; turn < lastTurn; turn += SampleTurns)
        {
            var next = Math.Min(turn + SampleTurns, lastTurn);
            var rise = RiseNeeded(turn, next);
            Raise(turn, rise, share);
            Raise(next, rise, share);
        }
    }

    /// <summary>Gives how far the wire must climb in a turn that starts anywhere between two places.</summary>
    private double RiseNeeded(double from, double to)
    {
        var (fromBelow, toBelow) = (Radius.At(from), Radius.At(to));
        var (fromAbove, toAbove) = (Radius.At(from + 1), Radius.At(to + 1));
        var radius = Math.Min(Math.Min(fromBelow.Value, toBelow.Value), Math.Min(fromAbove.Value, toAbove.Value));
        var spread = Math.Max(
            Math.Max(Math.Abs(fromBelow.Slope), Math.Abs(toBelow.Slope)),
            Math.Max(Math.Abs(fromAbove.Slope), Math.Abs(toAbove.Slope))
        );

        // Turns that lean, by their pitch or their taper, are nearest a little way round from directly over each other.
        var lean = double.Hypot(1, spread / (Math.Tau * radius));
        var touching = new Helix(radius, spring.Winding.TouchingPitch(radius));

        // What the turns are apart along the radius, they need not be apart along the axis.
        var firstOffset = fromAbove.Value - fromBelow.Value;
        var lastOffset = toAbove.Value - toBelow.Value;
        var leastOffsetSquared =
            firstOffset * lastOffset > 0 ? Math.Min(firstOffset.Squared(), lastOffset.Squared()) : 0;
        if (!Section.IsRound)
        {
            var taller = GrowthAt(from, touching) + GrowthAt(from + 1, touching);
            var dip = 2 * UprightClearance.OnSpiral(Section, touching, spread);
            return UprightRise(touching.Pitch + taller + dip, offset: Math.Sqrt(leastOffsetSquared) / lean);
        }

        var spacing = touching.Pitch * lean + Caution * Section.Height;
        return Math.Sqrt(Math.Max(0, spacing.Squared() - leastOffsetSquared));
    }

    /// <summary>Rectangular wire sinks into the turn below only by its corners, until it clears its wall.</summary>
    private double UprightRise(double inLine, double offset)
    {
        var caution = Caution * spring.Winding.Wire.Thickness;
        var between = 2 * Section.CornerRadius + spring.Winding.CoilGap + caution;
        var pastCore = Math.Max(0, offset - Section.CoreWidth);
        return pastCore < between ? inLine + caution - between + Math.Sqrt(between.Squared() - pastCore.Squared()) : 0;
    }

    /// <summary>Gives how much taller than on a closed helix the wire may be, just past a place.</summary>
    private double GrowthAt(double turn, Helix touching)
    {
        var (first, last) = (CellAt(turn - BlendWidth / 2), CellAt(turn + SampleTurns + BlendWidth / 2));
        return Math.Max(0, UprightClearance.Growth(Section, touching, closed[first..(last + 1)].Max()));
    }

    /// <summary>Makes up a share of the rise that the turn from a place lacks.</summary>
    private void Raise(double turn, double rise, double share)
    {
        var first = CellAt(turn - BlendWidth / 2);
        var count = CellAt(turn + 1 + BlendWidth / 2) - first + 1;
        var weights = count <= 64 ? stackalloc double[count] : new double[count];
        var (climb, give) = (0.0, 0.0);
        for (var i = 0; i < count; i++)
        {
            weights[i] = SharePast(first + i, turn) - SharePast(first + i + 1, turn);
            climb += weights[i] * closed[first + i];
            give += weights[i] * Ease(first + i, weights[i]);
        }

        if (climb >= rise)
        {
            return;
        }

        for (var i = 0; i < count; i++)
        {
            closed[first + i] += share * (rise - climb) * Ease(first + i, weights[i]) / give;
        }
    }

    /// <summary>
    /// Gives how much of the turn from a place lies past the start of a cell, as its blend spreads it.
    /// </summary>
    private double SharePast(int cell, double turn)
    {
        if (cell == 0 || cell == starts.Length)
        {
            return cell == 0 ? 1 : 0;
        }

        var step = new Blend(starts[cell], 1, BlendWidth);
        return step.At(turn + 1).Value - step.At(turn).Value;
    }

    private double Ease(int cell, double weight) => All[cell].IsDead ? weight / DeadStiffness : weight;

    private int CellAt(double turn)
    {
        var found = Array.BinarySearch(starts, turn);
        return found >= 0 ? found : Math.Max(0, ~found - 1);
    }
}
