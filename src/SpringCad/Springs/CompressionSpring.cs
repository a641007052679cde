using SpringCad.Maths;

namespace SpringCad.Springs;

/// <summary>A cylindrical compression spring, and its handbook dimensions.</summary>
internal sealed record CompressionSpring(Winding Winding, double ActiveCoils, CompressionEnds Ends) : HelicalSpring(Winding)
{
    public override SpringType Type => SpringType.Compression;

    public override double ActiveCoils { get; } = ActiveCoils;

    /// <summary>Missing for a rate calculation, which needs no length.</summary>
    public double? FreeLength { get; init; }

    /// <summary>The arc of each ground flat in degrees, where the user chose it.</summary>
    public double? GrindAngle { get; init; }

    public Seating Seating { get; init; }

    public override double Rate => CoilFormulas.RateOfOneCoil(Winding.Wire, Winding.MeanDiameter) / ActiveCoils;

    public bool IsClosed => Ends is CompressionEnds.Squared or CompressionEnds.SquaredGround;

    public bool IsGround => Ends is CompressionEnds.PlainGround or CompressionEnds.SquaredGround;

    public EndRules EndRules => EndRules.For(Ends, Winding.Duty.Method);

    public double TotalCoils => ActiveCoils + EndRules.DeadCoils;

    public double SolidLength => EndRules.SolidLength(Winding.Wire.Diameter, ActiveCoils);

    public double? Pitch => FreeLength is { } length ? EndRules.Pitch(Winding.Wire.Diameter, ActiveCoils, length) : null;

    public double? SolidDeflection => FreeLength - SolidLength;

    /// <summary>The coils widen as they close, because the wire keeps its length.</summary>
    public double? SolidOuterDiameter
    {
        get
        {
            double d = Winding.Wire.Diameter, meanDiameter = Winding.MeanDiameter;
            return Pitch is { } p ? Math.Sqrt(meanDiameter.Squared() + (p * p - d * d) / Math.PI.Squared()) + d : null;
        }
    }

    public override double PoseTravel => Winding.Pose == Pose.Solid ? SolidDeflection ?? 0 : base.PoseTravel;

    public override double WidestOuter => SolidOuterDiameter ?? Winding.OuterDiameter;

    /// <summary>The travel to keep in hand between the highest working point and solid.</summary>
    public double ClashReserve
    {
        get
        {
            if (Winding.Duty.Method == DesignMethod.Us)
            {
                return 0.15 * ((Loads.Peak ?? 0) - Loads.Trough) / Rate;
            }

            var d = Winding.Wire.Diameter;
            var reserve = ActiveCoils * (0.0015 * Winding.MeanDiameter.Squared() / d + 0.1 * d);
            return Winding.Duty.Life.IsCycled ? 1.5 * reserve : reserve;
        }
    }

    /// <summary>The shortest free length that keeps the clash reserve.</summary>
    public double? LengthForLoads => SolidLength + Loads.Peak / Rate + ClashReserve;
}
