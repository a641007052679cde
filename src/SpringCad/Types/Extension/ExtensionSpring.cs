using SpringCad.Core.Text;
using SpringCad.Springs;

namespace SpringCad.Types.Extension;

/// <summary>One end of an extension spring, as the user gave it.</summary>
/// <param name="Style">The shape of its hook.</param>
internal sealed record HookEnd(ExtensionEnds Style)
{
    /// <summary>The distance from the end of the body to the inside of the hook.</summary>
    public double Length { get; init; }

    /// <summary>The opening of the hook, where the user chose it.</summary>
    public double? Gap { get; init; }

    /// <summary>The radius of the bend from the body, where the user chose it.</summary>
    public double? BendRadius { get; init; }

    public bool IsOnSide => Style == ExtensionEnds.SideLoop;
}

/// <summary>
/// A close-wound extension spring (Shigley, section 10-11). It has a hook at both ends or at neither.
/// </summary>
/// <param name="Winding">What every spring has.</param>
/// <param name="BodyCoils">The coils from the plane of one hook to that of the other.</param>
/// <param name="Bottom">The end at z = 0.</param>
/// <param name="Top">The other end.</param>
internal sealed record ExtensionSpring(Winding Winding, double BodyCoils, HookEnd Bottom, HookEnd Top)
    : HelicalSpring(Winding)
{
    public override SpringType Type => SpringType.Extension;

    /// <summary>How much the hooks stretch, counted as coils.</summary>
    public double HookCoils { get; init; }

    /// <summary>The force that it takes to start the coils opening.</summary>
    public double InitialTension { get; init; }

    public override double ActiveCoils => BodyCoils + HookCoils;

    public override bool HasClosedCoils => true;

    public override bool IsMeasuredOnAxis => true;

    public bool HasHooks => Bottom.Style != ExtensionEnds.None;

    public bool HasSideLoop => Bottom.IsOnSide || Top.IsOnSide;

    public string EndsInWords
    {
        get
        {
            if (!HasHooks)
            {
                return "no hooks";
            }

            return Bottom.Style == Top.Style
                ? $"{Bottom.Style.Word()} ends"
                : $"{Bottom.Style.Word()} bottom and {Top.Style.Word()} top ends";
        }
    }

    public override double LengthGainedInCoiling => Winding.GainedInCoiling(BodyCoils, BodyLength);

    public double BodyLength => (BodyCoils + 1) * Winding.CoilHeight;

    /// <summary>The length inside the hooks.</summary>
    public double FreeLength => BodyLength + (Bottom.Length + Top.Length);

    /// <summary>Gives the length of a full loop, or in the EN method of the usual German one.</summary>
    public static double UsualHookLength(Winding winding) => (winding.Duty.IsEn ? 0.8 : 1) * winding.InnerDiameter;

    public static double CoilsInBody(Winding winding, double bodyLength) => bodyLength / winding.CoilHeight - 1;

    public ExtensionSpring WithEnds(Func<HookEnd, HookEnd> change) =>
        this with
        {
            Bottom = change(Bottom),
            Top = change(Top),
        };
}
