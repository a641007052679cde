using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Springs;

namespace SpringCad.Mechanics;

/// <summary>The shear stress in a coil under an axial force.</summary>
/// <param name="Winding">The coil.</param>
/// <param name="InitialTension">
/// The coils of an extension spring never carry less than this. It is null for a compression spring.
/// </param>
internal record CoilShear(Winding Winding, double? InitialTension = null) : BodyStress(Winding)
{
    public override StressKind Kind => StressKind.CoilShear;

    public override double MethodShare
    {
        get
        {
            if (IsEn)
            {
                return IsExtension ? Allowables.EnExtension : Allowables.EnCompression;
            }

            return Allowables.UsCoilShear(Winding.Wire.Material.Class, HasSetRemoved);
        }
    }

    /// <summary>The stress that it may have when it is pressed solid. The EN method allows more for that.</summary>
    public double SolidAllowable
    {
        get
        {
            var wire = Winding.Wire;
            if (!HasOwnSolidAllowable)
            {
                return Allowable;
            }

            return wire.Material.IsHotCoiled
                ? Allowables.HotCoiledSolid(wire.Diameter)
                : Allowables.EnSolid * wire.TensileStrength;
        }
    }

    public override double ReportedFactor => IsEn ? CurvatureFactor : StaticFactor;

    public override string Basis
    {
        get
        {
            var factor = $"{FactorName} {Display.Number(CurvatureFactor)}";
            if (HasSetRemoved && StaticFactor < CurvatureFactor)
            {
                factor = $"1 + 0.5/C = {Display.Number(StaticFactor)}, as the set is removed, and for fatigue {factor}";
            }

            var solidShare = Display.Percent(SolidAllowable / Winding.Wire.TensileStrength);
            var atSolid = HasOwnSolidAllowable ? $" ({solidShare} at solid)" : "";
            return $"{DescribeMethod(factor, IsUncorrected)}{atSolid}.";
        }
    }

    /// <summary>
    /// Whether the static stress has no factor. EN 13906 allows that only for round wire, which is all that it covers.
    /// </summary>
    public bool IsUncorrected => IsEn && Winding.Wire.Section.IsRound;

    private string FactorName
    {
        get
        {
            if (!Winding.Wire.Section.IsRound)
            {
                return "the exact curved-bar factor";
            }

            return Winding.Duty.Correction == StressCorrection.Wahl ? "Wahl's factor" : "Bergsträsser's factor";
        }
    }

    private bool IsExtension => InitialTension is not null;

    private bool HasOwnSolidAllowable => IsEn && !IsExtension && Winding.Duty.StatedAllowable is null;

    private bool HasSetRemoved => Winding.Duty.SetRemoved && !IsEn && !IsExtension;

    private double CurvatureFactor => CurvatureFactorOf(Winding.Index);

    private double StaticFactor => StaticFactorOf(Winding.Index);

    public override double Corrected(double load) => CurvatureFactor * Uncorrected(load);

    public override double Static(double load) => StaticFactor * Uncorrected(load);

    /// <summary>Coils that their initial tension already overstresses can take no load.</summary>
    public override double AllowedLoad()
    {
        var load = Allowable / (StaticFactor * CoilFormulas.ShearStress(1, Winding.Wire, Winding.MeanDiameter));
        return load.IsAtLeast(InitialTension ?? 0) ? load : 0;
    }

    public double Uncorrected(double force) =>
        CoilFormulas.ShearStress(Math.Max(force, InitialTension ?? 0), Winding.Wire, Winding.MeanDiameter);

    protected double CurvatureFactorOf(double index) =>
        CoilFormulas.CurvatureFactor(Winding.Wire, Winding.Duty.Correction, index);

    /// <summary>Wire that is laid flat can have so small a factor that removing the set leaves it as it is.</summary>
    protected double StaticFactorOf(double index)
    {
        if (IsUncorrected)
        {
            return 1;
        }

        var factor = CurvatureFactorOf(index);
        return HasSetRemoved ? Math.Min(factor, CoilFormulas.DirectShearFactor(index)) : factor;
    }
}
