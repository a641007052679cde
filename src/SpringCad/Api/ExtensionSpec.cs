using SpringCad.Types.Extension;
using SpringCad.Vocabulary;

namespace SpringCad;

/// <summary>
/// An extension spring. It needs the wire, one coil diameter, and the body coils, active coils, body length or rate.
/// </summary>
public sealed class ExtensionSpec() : AxialSpec(SpringType.Extension)
{
    /// <summary>From one hook to the other.</summary>
    public double? BodyCoils
    {
        get => Get<double?>(Keys.BodyCoils);
        set => Set(Keys.BodyCoils, value);
    }

    /// <summary>Over the close-wound coils.</summary>
    public double? BodyLength
    {
        get => Get<double?>(ExtensionKeys.BodyLength);
        set => Set(ExtensionKeys.BodyLength, value);
    }

    /// <summary>From the body to the inside of a hook.</summary>
    public double? HookLength
    {
        get => Get<double?>(ExtensionKeys.HookLength);
        set => Set(ExtensionKeys.HookLength, value);
    }

    /// <summary>Inside the hooks, in place of the hook length.</summary>
    public double? FreeLength
    {
        get => Get<double?>(ExtensionKeys.FreeLength);
        set => Set(ExtensionKeys.FreeLength, value);
    }

    /// <summary>The force that starts the coils opening.</summary>
    public double? InitialTension
    {
        get => Get<double?>(ExtensionKeys.InitialTension);
        set => Set(ExtensionKeys.InitialTension, value);
    }

    /// <summary>Machine loops, unless given.</summary>
    public ExtensionEnds? Ends
    {
        get => Get<ExtensionEnds?>(ExtensionKeys.Ends);
        set => Set(ExtensionKeys.Ends, value);
    }

    /// <summary>The hook at z = 0, where it is not as <see cref="Ends"/> says.</summary>
    public ExtensionEnds? BottomEnd
    {
        get => Get<ExtensionEnds?>(ExtensionKeys.BottomEnd);
        set => Set(ExtensionKeys.BottomEnd, value);
    }

    /// <summary>The other hook, where it is not as <see cref="Ends"/> says.</summary>
    public ExtensionEnds? TopEnd
    {
        get => Get<ExtensionEnds?>(ExtensionKeys.TopEnd);
        set => Set(ExtensionKeys.TopEnd, value);
    }

    /// <summary>The length of the hook at z = 0, where the two differ.</summary>
    public double? BottomHookLength
    {
        get => Get<double?>(ExtensionKeys.BottomHookLength);
        set => Set(ExtensionKeys.BottomHookLength, value);
    }

    /// <summary>The length of the other hook, where the two differ.</summary>
    public double? TopHookLength
    {
        get => Get<double?>(ExtensionKeys.TopHookLength);
        set => Set(ExtensionKeys.TopHookLength, value);
    }

    /// <summary>Between the hooks, in degrees. It adds its fraction to whole coils.</summary>
    public double? HookAngle
    {
        get => Get<double?>(ExtensionKeys.HookAngle);
        set => Set(ExtensionKeys.HookAngle, value);
    }

    /// <summary>The opening, along the axis from the tip to the end of the body.</summary>
    public double? HookGap
    {
        get => Get<double?>(ExtensionKeys.HookGap);
        set => Set(ExtensionKeys.HookGap, value);
    }

    /// <summary>Of the wire's centre, where it is bent off the coil.</summary>
    public double? BendRadius
    {
        get => Get<double?>(Keys.BendRadius);
        set => Set(Keys.BendRadius, value);
    }

    /// <summary>The hooks' give, counted as coils.</summary>
    public double? HookCoils
    {
        get => Get<double?>(ExtensionKeys.HookCoils);
        set => Set(ExtensionKeys.HookCoils, value);
    }
}
