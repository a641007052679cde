using SpringCad.Geometry.Sections;

namespace SpringCad.Checks.Workings;

/// <summary>The parts of a hand calculation's formulas that depend on the shape of the wire.</summary>
internal abstract class SectionFormulas
{
    /// <summary>The symbol of the wire's size along the radius.</summary>
    public abstract string Width { get; }

    /// <summary>The symbol of its size along the axis.</summary>
    public abstract string Height { get; }

    /// <summary>The symbol of what one closed coil adds to a length.</summary>
    public abstract string ClosedCoil { get; }

    /// <summary>The symbol of what one coil adds to the solid length.</summary>
    public abstract string SolidCoil { get; }

    /// <summary>The rate of a cylinder of N_a coils.</summary>
    public abstract string Rate { get; }

    public static SectionFormulas For(WireSection section) => section.IsRound ? new Round() : new Rectangular();

    /// <summary>Gives the shear with no correction for curvature.</summary>
    public abstract string Shear(string force, string diameter);

    /// <summary>Gives the force at the allowable shear. The factor stands before the uncorrected stress.</summary>
    public abstract string ForceAtAllowable(string factor);

    public abstract string Bending(string moment);

    /// <summary>Gives the moment at the allowable bending stress, with a factor as above.</summary>
    public abstract string MomentAtAllowable(string factor);

    /// <summary>Gives the rate of N_a coils that are wound up, for a radian.</summary>
    public abstract string TurningRate(string constant);

    public abstract string TurnsGained(string constant, string torque);

    private sealed class Round : SectionFormulas
    {
        public override string Width => "d";

        public override string Height => "d";

        public override string ClosedCoil => "d";

        public override string SolidCoil => "d";

        public override string Rate => "G * d^4 / (8 * D^3 * N_a)";

        public override string Shear(string force, string diameter) => $"8 * {force} * {diameter} / (π * d^3)";

        public override string ForceAtAllowable(string factor) => $"τ_all * π * d^3 / ({factor}8 * D)";

        public override string Bending(string moment) => $"32 * {moment} / (π * d^3)";

        public override string MomentAtAllowable(string factor) =>
            factor == "" ? "σ_all * π * d^3 / 32" : $"σ_all * π * d^3 / ({factor}32)";

        public override string TurningRate(string constant) => $"E * d^4 / ({constant} * D * N_a)";

        public override string TurnsGained(string constant, string torque) =>
            $"{constant} * {torque} * D * N_b / (2 * π * E * d^4)";
    }

    private sealed class Rectangular : SectionFormulas
    {
        public override string Width => "b";

        public override string Height => "h";

        public override string ClosedCoil => "h_c";

        public override string SolidCoil => "h_s";

        public override string Rate => "G * b^2 * h^2 / (ε * N_a * D^3)";

        public override string Shear(string force, string diameter) => $"ψ_0 * {force} * {diameter} / (b * h)^1.5";

        public override string ForceAtAllowable(string factor) => $"τ_all * (b * h)^1.5 / ({factor}ψ_0 * D)";

        public override string Bending(string moment) => $"6 * {moment} / (j_b * h * b^2)";

        public override string MomentAtAllowable(string factor) => $"σ_all * j_b * h * b^2 / ({factor}6)";

        public override string TurningRate(string constant) => "j_b * E * h * b^3 / (12 * π * D * N_a)";

        public override string TurnsGained(string constant, string torque) =>
            $"6 * {torque} * D * N_b / (j_b * E * h * b^3)";
    }
}
