using SpringCad.Core.Units;
using SpringCad.Mechanics;
using SpringCad.Springs;

namespace SpringCad.Types.Torsion;

/// <summary>The bending stress on the inside of a torsion spring's coils.</summary>
internal sealed record CoilBending(Winding Winding) : BodyStress(Winding)
{
    public override StressKind Kind => StressKind.CoilBending;

    public override double MethodShare
    {
        get
        {
            if (IsPreset)
            {
                return Allowables.PresetCoilBending(Winding);
            }

            return IsEn ? Allowables.EnTorsion : Allowables.UsCoilBending(Winding.Wire.Material.Class);
        }
    }

    /// <summary>Presetting yields the inner fibre, so its factor is then left for fatigue alone.</summary>
    public bool IsCorrectedStatically => !IsEn && !IsPreset;

    public override double ReportedFactor => CoilFormulas.InnerFibreFactor(Winding.Wire, Winding.Index);

    public override string Basis
    {
        get
        {
            var factor = $"the inner-fibre factor {Display.Number(ReportedFactor)}";
            var scope = IsPreset && !IsEn ? " for fatigue only" : "";
            var reason = IsPreset ? ", as presetting leaves a favourable residual stress" : "";
            return $"{DescribeMethod(factor + scope, isUncorrected: IsEn)}{reason}.";
        }
    }

    private bool IsPreset => Winding.Duty.SetRemoved;

    public override double Corrected(double load) => ReportedFactor * Winding.Wire.Section.BendingStress(load);

    public override double Static(double load) =>
        IsCorrectedStatically ? Corrected(load) : Winding.Wire.Section.BendingStress(load);
}
