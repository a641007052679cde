using SpringCad.Core.Maths;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Geometry.Paths;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Extension;

/// <summary>Lays out an extension spring, with the insides of its hooks at z = 0 and at the free length.</summary>
internal static class ExtensionPath
{
    private const double FewestCrossoverCoils = 1.5;

    /// <summary>A crossover loop needs a wider coil than other bent ends do.</summary>
    private const double LowestCrossoverIndex = 2.99;

    /// <exception cref="SpringInputException">The hooks cannot be bent.</exception>
    public static WirePath Build(ExtensionSpring spring, double stretch)
    {
        if (!spring.HasHooks)
        {
            return BodyAlone(spring, stretch);
        }

        var bottom = RequireHook(spring, spring.Bottom);
        var top = spring.Top == spring.Bottom ? bottom : RequireHook(spring, spring.Top);
        var helix = spring.Winding.CloseWound;
        var start = (spring.BodyLength + 2 * spring.Bottom.Length - spring.BodyCoils * helix.Pitch) / 2;
        return helix.Between(bottom.End, top.End, spring.BodyCoils, start, spring.Winding.Wire.Section, stretch);
    }

    /// <summary>Past a helix angle of about 35°, a coil that kept its diameter would be far from the truth.</summary>
    public static double FurthestStretch(ExtensionSpring spring) =>
        0.7 * Math.PI * spring.Winding.MeanDiameter * Math.Max(spring.BodyCoils - 1, spring.BodyCoils / 4);

    /// <summary>Tells whether the body leaves room for hooks of its styles, whatever their sizes.</summary>
    public static bool HasRoomForHooks(ExtensionSpring spring) =>
        HasRoom(spring, spring.Bottom) && HasRoom(spring, spring.Top);

    /// <summary>Gives both hooks, or null if there are none, or if either cannot be bent.</summary>
    public static (Hook Bottom, Hook Top)? HooksOf(ExtensionSpring spring)
    {
        if (!spring.HasHooks || Hook.Of(spring, spring.Bottom) is not { } bottom)
        {
            return null;
        }

        var top = spring.Top == spring.Bottom ? bottom : Hook.Of(spring, spring.Top);
        return top is null ? null : (bottom, top);
    }

    /// <summary>
    /// Finds the pitch at which the coils, from the underside of one tip to the top of the other, fit.
    /// </summary>
    private static WirePath BodyAlone(ExtensionSpring spring, double stretch)
    {
        var closed = spring.Winding.CloseWound;
        var section = spring.Winding.Wire.Section;
        var length = spring.FreeLength + stretch;
        var pitch = Numerics.Bisect(closed.Pitch, closed.Pitch + length / spring.BodyCoils, tried =>
            spring.BodyCoils * tried + 2 * Underside(tried) <= length
        );
        var helix = closed with { Pitch = pitch };
        return helix.Between(new WireEnd(0), new WireEnd(0), spring.BodyCoils, Underside(pitch), section);

        double Underside(double atPitch) => section.ReachAlongAxis(Math.Cos((closed with { Pitch = atPitch }).Angle));
    }

    private static Hook RequireHook(ExtensionSpring spring, HookEnd end)
    {
        BentEnds.RequireRoom(spring.Winding, $"{end.Style.Word()} ends", LowestIndex(end));
        if (CrossingsMeet(spring, end))
        {
            throw new SpringInputException(
                $"crossover loops would meet inside {Display.Number(spring.BodyCoils)} body_coils; use at least "
                    + Display.Number(FewestCrossoverCoils),
                Keys.BodyCoils.Name
            );
        }

        return Hook.Of(spring, end) ?? throw new HookRefusal(spring).For(end);
    }

    private static bool HasRoom(ExtensionSpring spring, HookEnd end) =>
        BentEnds.HasRoom(spring.Winding, LowestIndex(end)) && !CrossingsMeet(spring, end);

    private static double LowestIndex(HookEnd end) =>
        end.Style == ExtensionEnds.CrossoverLoop ? LowestCrossoverIndex : BentEnds.LowestIndex;

    private static bool CrossingsMeet(ExtensionSpring spring, HookEnd end) =>
        end.Style == ExtensionEnds.CrossoverLoop && spring.BodyCoils < FewestCrossoverCoils;
}
