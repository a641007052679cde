using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Springs;

namespace SpringCad.Mechanics;

/// <summary>How a place on the wire is stressed. This decides which fatigue data apply to it.</summary>
internal enum StressKind
{
    CoilShear,
    CoilBending,
    HookBending,
    HookTorsion,
    LegBending,
}

/// <summary>The lowest and the highest stress of a load that repeats.</summary>
internal readonly record struct StressCycle(double Min, double Max)
{
    public double Alternating => (Max - Min) / 2;

    public double Mean => (Max + Min) / 2;
}

/// <summary>The stress at one place on the wire, and the static stress that it is allowed.</summary>
internal abstract record WireStress(Winding Winding)
{
    /// <summary>What the report calls this place.</summary>
    public abstract string Name { get; }

    public abstract StressKind Kind { get; }

    /// <summary>The static allowable, as a share of the tensile strength.</summary>
    public abstract double AllowableShare { get; }

    public double Allowable => AllowableShare * Winding.Wire.TensileStrength;

    public bool IsShear => Kind is StressKind.CoilShear or StressKind.HookTorsion;

    protected bool IsEn => Winding.Duty.IsEn;

    /// <summary>Gives the stress with the full correction for curvature, which fatigue always takes.</summary>
    public abstract double Corrected(double load);

    /// <summary>Gives the stress that is reported, and compared with the allowable.</summary>
    public virtual double Static(double load) => Corrected(load);

    /// <summary>Gives the cycle between two loads, wherever in this place a factor of safety is lowest.</summary>
    public virtual StressCycle WorstCycle(double trough, double peak, Func<StressCycle, double> factor) =>
        new(Corrected(trough), Corrected(peak));

    public double StaticSafety(double load) => Allowable / Static(load);

    /// <summary>Gives the load at which the stress reaches its allowable.</summary>
    public virtual double AllowedLoad() => Allowable / Static(1);

    public double ShareOfAllowable(double load) => Static(load) / Allowable;
}

/// <summary>The stress in the coils. The report's plain stress figures refer to it.</summary>
internal abstract record BodyStress(Winding Winding) : WireStress(Winding)
{
    public override string Name => "body";

    public sealed override double AllowableShare =>
        (Winding.Duty.StatedAllowable / Winding.Wire.TensileStrength) ?? MethodShare;

    /// <summary>The method's own allowable, as a share of the tensile strength.</summary>
    public abstract double MethodShare { get; }

    /// <summary>The report's stress_factor. In the EN method it applies to fatigue alone.</summary>
    public abstract double ReportedFactor { get; }

    /// <summary>The method, the factor and the allowable, in words.</summary>
    public abstract string Basis { get; }

    protected string DescribeMethod(string factor, bool isUncorrected)
    {
        var show = Winding.Display;
        var method = isUncorrected
            ? $"Method en, following EN 13906: stresses are uncorrected, with {factor} for fatigue only."
            : $"Method {Winding.Duty.Method.Word()}: stresses include {factor}.";
        var stated = Winding.Duty.StatedAllowable is null
            ? ""
            : $", as given in place of the method's {Display.Percent(MethodShare)}";
        var share = $"{Display.Percent(AllowableShare)} of the tensile strength";
        return $"{method} Allowable {show.Stress(Allowable)}, {share}{stated}";
    }
}
