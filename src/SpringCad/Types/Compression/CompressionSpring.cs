using SpringCad.Core.Text;
using SpringCad.Springs;

namespace SpringCad.Types.Compression;

/// <summary>A compression spring. Unless it is a <see cref="ShapedSpring"/>, it is a cylinder of one pitch.</summary>
internal record CompressionSpring(Winding Winding, double ActiveCoils, CompressionEnd Bottom, CompressionEnd Top)
    : HelicalSpring(Winding)
{
    public override SpringType Type => SpringType.Compression;

    public override double ActiveCoils { get; } = ActiveCoils;

    /// <summary>This is missing for a rate calculation, which needs no length.</summary>
    public double? FreeLength { get; init; }

    public Seating Seating { get; init; }

    /// <summary>Whether the seating is the default, and not one that the user gave.</summary>
    public bool IsSeatingAssumed { get; init; }

    /// <summary>A solid length that the user gave beside the coils. It is only compared with what they give.</summary>
    public double? StatedSolidLength { get; init; }

    /// <summary>Whether nothing gave the coils, so that they are those of a typical stock spring.</summary>
    public bool AreCoilsEstimated { get; init; }

    public override bool HasClosedCoils => false;

    public override bool HasModel => FreeLength is not null;

    public override bool StandsOnSeat => true;

    public bool HasGroundEnd => Bottom.IsGround || Top.IsGround;

    public bool HasTipGap => Bottom.HasTipGap || Top.HasTipGap;

    public bool HasPigtail => Bottom.IsPigtail || Top.IsPigtail;

    /// <summary>Whether its ends differ, or have dead coils that their style does not tell.</summary>
    public bool HasOwnDeadCoils =>
        Bottom.Style != Top.Style || (Bottom.StatedDeadCoils ?? Top.StatedDeadCoils) is not null;

    /// <summary>The inner diameter of its pigtails. Only its narrowest ends can have them, so they are alike.</summary>
    public double? PigtailBore => HasPigtail ? BoreOf(Bottom.IsPigtail ? Bottom : Top, Taper.Smallest) : null;

    public override double ClearBore => PigtailBore ?? FreeBore;

    public bool HasStatedGrindAngle => Bottom.GrindAngle is not null || Top.GrindAngle is not null;

    public string EndsInWords =>
        Bottom.Style == Top.Style
            ? $"{Bottom.Style.Word()} ends"
            : $"{Bottom.Style.Word()} bottom and {Top.Style.Word()} top ends";

    public EndAllowance EndAllowance => Bottom.Allowance(Winding.Duty.Method) + Top.Allowance(Winding.Duty.Method);

    public double DeadCoils => Bottom.DeadCoils + Top.DeadCoils;

    public double TotalCoils => ActiveCoils + DeadCoils;

    public virtual double SolidLength =>
        EndAllowance.SolidLength(Winding.Wire.SolidHeight(Winding.MeanDiameter), ActiveCoils);

    public double? Pitch => FreeLength is { } length ? PitchAt(length) : null;

    /// <summary>The nominal pitch of its most open coils.</summary>
    public virtual double? WidestPitch => Pitch;

    /// <summary>The zones of a progressive spring from the bottom up, or null for a spring of one pitch.</summary>
    public virtual IReadOnlyList<Zone>? Zones => null;

    private double WireHeight => Winding.CoilHeight;

    public override HelicalSpring BetweenParallelSeats() => this with { Seating = Seating.FixedFixed };

    /// <summary>Gives the inner diameter at the tip of an end, from the mean diameter of the body there.</summary>
    public double BoreOf(CompressionEnd end, double meanDiameter)
    {
        var ofBody = meanDiameter - Winding.Wire.Section.Width;
        return end.IsPigtail ? end.PigtailBore ?? ofBody / 2 : ofBody;
    }

    public double PitchAt(double freeLength)
    {
        var ends = EndAllowance;
        return (freeLength - ends.FreeWires * WireHeight) / (ActiveCoils + ends.PitchedCoils);
    }

    public double FreeLengthAt(double pitch)
    {
        var ends = EndAllowance;
        return pitch * (ActiveCoils + ends.PitchedCoils) + ends.FreeWires * WireHeight;
    }
}
