using System.Diagnostics;
using SpringCad.Springs;

namespace SpringCad.Paths;

internal static class WirePaths
{
    /// <summary>Lays out a spring's wire, or says why it cannot be bent that way.</summary>
    public static WirePath Of(HelicalSpring spring)
    {
        var rightHanded = spring switch
        {
            CompressionSpring compression => CompressionPath.Of(compression).Build(),
            ExtensionSpring extension => ExtensionPath.Build(extension),
            TorsionSpring torsion => new TorsionPath(torsion).Build(),
            _ => throw new UnreachableException(),
        };
        return rightHanded.Wound(spring.Winding.Hand);
    }
}
