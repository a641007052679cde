using SpringCad.Mechanics.Sets;
using SpringCad.Types.Compression;

namespace SpringCad.Types.Sets;

/// <summary>
/// Springs in series as one column, whose joints are free to move sideways and to tilt. That column buckles and
/// resonates far sooner than any of its springs does between fixed seats.
/// <para>
/// Each spring is Haringx's rod, which shortens and shears as it bends. With u for its tilt from the line of the load,
/// B u″ + F (1 − ε + F/S) u = 0 along its free length, and a closed spring or a spacer is a rigid link. The transfer
/// matrices of (u, B u′) are multiplied, and the lowest force that lets the ends be held as they are is the critical
/// one. For like springs, this is the handbook's formula for one spring of their whole length.
/// </para>
/// </summary>
internal sealed class SeriesColumn(ResolvedSet set)
{
    /// <summary>A scan for a root starts at this share of the highest value that it could have.</summary>
    private const double ScanStart = 1e-5;

    /// <summary>
    /// The loosest seating that any spring is given is taken for the ends of the stack. With none given, a plain end is
    /// taken to tip on its seat.
    /// </summary>
    public Seating Seating =>
        MayTip ? Seating.FixedPivoted : Springs.Select(spring => spring.Seating).MaxBy(Buckling.EndCondition);

    /// <summary>The travel at which the stack buckles, or null if it goes solid first.</summary>
    public double? BucklingTravel =>
        Transfer.FirstRoot(ScanStart * set.Curve.SolidLoad, set.Curve.SolidLoad, Stability) is { } force
            ? set.Curve.TravelAt(force)
            : null;

    /// <summary>
    /// The lowest frequency of a wave along the stack, with no mass at the joints. A spring that is solid over the
    /// whole stroke, as a helper is, carries the wave unchanged.
    /// </summary>
    public double NaturalFrequency
    {
        get
        {
            // Freeing the joints can only lower it, and the scan must pass the frequency of the slowest spring.
            var highest = 1.1 * Moving.Min(HeldFrequency);
            return Transfer.FirstRoot(ScanStart * highest, highest, Resonance)!.Value;
        }
    }

    private CompressionSpring[] Springs { get; } = [.. set.Members.Select(member => member.Compression.Spring)];

    private SetMember[] Moving =>
        field ??=
            set.Loads.Trough < set.Curve.SolidLoad
                ? [.. set.Members.Where(member => set.Loads.Trough < member.Part.SolidLoad)]
                : [.. set.Members];

    private bool MayTip =>
        Springs.All(spring => spring.IsSeatingAssumed) && !(Springs[0].Bottom.IsClosed && Springs[^1].Top.IsClosed);

    private static double HeldFrequency(SetMember member) =>
        member.Response.For(member.Response.Spring.BetweenParallelSeats()).NaturalFrequency;

    /// <summary>Either end of the stack may be the looser one, so the worse of the two ways is taken.</summary>
    private double Stability(double force)
    {
        var spacer = Link(force, set.Spacer);
        var parts = set.Members.SelectMany(member => new[] { spacer, Bending(member, force) }).Skip(1);
        var (a, b, c, d) = Transfer.Through(parts);
        var moment = force * (set.Curve.FreeLength - set.Curve.TravelAt(force));
        return Seating switch
        {
            Seating.FixedFixed => 2 - a - d - b * moment,
            Seating.FixedPivoted => -c - Math.Max(a, d) * moment,
            Seating.PivotedPivoted => -c,
            _ => Math.Min(a, d),
        };
    }

    private static Transfer Link(double force, double length) => new(1, 0, -force * length, 1);

    private Transfer Bending(SetMember member, double force)
    {
        var length = member.FreeLength;
        if (force > set.Curve.Parts[member.Index].SolidLoad)
        {
            return Link(force, length - member.SolidTravel);
        }

        var (bendingShare, shearShare) = Buckling.Stiffnesses(member.Compression.Spring);
        var axial = member.Response.Rate * length;
        var strain = member.Response.TravelAt(force) / length;
        var bending = bendingShare * axial;
        var wavenumber = Math.Sqrt(force * (1 - strain + force / (shearShare * axial)) / bending);
        return Transfer.OfWave(wavenumber * length, bending * wavenumber);
    }

    private double Resonance(double frequency)
    {
        var waves = Moving.Select(member =>
        {
            var phase = Math.PI * frequency / HeldFrequency(member);
            return Transfer.OfWave(phase, member.Response.Rate * phase);
        });
        var (a, b, _, d) = Transfer.Through(waves);
        return Seating == Seating.FixedFree ? Math.Min(a, d) : b;
    }
}
