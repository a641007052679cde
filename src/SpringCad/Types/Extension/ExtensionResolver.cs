using SpringCad.Core.Units;
using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Types.Axial;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Extension;

/// <summary>Makes an extension spring from its keys.</summary>
internal static class ExtensionResolver
{
    /// <summary>The hooks lie in the planes where the body's coils start and end.</summary>
    public static readonly EndAngle HookAngle = new(
        ExtensionKeys.HookAngle,
        angle => angle / 360,
        CoilFraction.Degrees
    );

    public static ExtensionSpring Resolve(KeyValues values)
    {
        var winding = WindingResolver.Resolve(values, AxialPoint.AreBothGiven(values));
        var spring = WithCoils(values, Pattern(values, winding));
        spring = spring with { InitialTension = InitialTension(values, winding) };

        var curve = ExtensionResponse.CurveOf(spring);
        spring = WithHookLengths(values, spring, curve);

        var loads = AxialPoint.Loads(values, new AxialLaw(curve, spring.FreeLength, AxialLaw.Lengthens));
        NoteUnused(values, spring);
        return spring with { Loads = loads };
    }

    /// <summary>Gives a spring with no coils, and with what the user gave of its hooks but for their length.</summary>
    public static ExtensionSpring Pattern(KeyValues values, Winding winding)
    {
        var (bottom, top) = (End(ExtensionKeys.BottomEnd), End(ExtensionKeys.TopEnd));
        if ((bottom.Style == ExtensionEnds.None) != (top.Style == ExtensionEnds.None))
        {
            throw values.Refuse(
                values.Find(ExtensionKeys.TopEnd) is null ? ExtensionKeys.BottomEnd : ExtensionKeys.TopEnd,
                "that leaves a hook at only one end; give both ends a hook, or neither"
            );
        }

        if (bottom.Style != ExtensionEnds.None)
        {
            SectionResolver.RefuseBentEnds(values, "hooks", EndsKey(values), possible: "none");
        }

        return new ExtensionSpring(winding, BodyCoils: 0, bottom, top)
        {
            HookCoils = values.OrDefault(ExtensionKeys.HookCoils),
        };

        HookEnd End(ChoiceKey<ExtensionEnds> key) =>
            new(values.Find(key) ?? values.OrDefault(ExtensionKeys.Ends))
            {
                Gap = values[ExtensionKeys.HookGap],
                BendRadius = values[Keys.BendRadius],
            };
    }

    /// <summary>Gives the key that chose the bottom end, for a message.</summary>
    public static Key EndsKey(KeyValues values) =>
        values.Find(ExtensionKeys.BottomEnd) is null ? ExtensionKeys.Ends : ExtensionKeys.BottomEnd;

    private static ExtensionSpring WithCoils(KeyValues values, ExtensionSpring pattern)
    {
        var key = CoilsKey(values, pattern);
        var counted = pattern with { BodyCoils = BodyCoils(values, pattern, key) };
        values.Blame(Keys.BodyCoils, on: key);
        values.RequireAgreement(AxialKeys.ActiveCoils, counted.ActiveCoils, key);
        values.RequireAgreement(ExtensionKeys.BodyLength, counted.BodyLength, key);

        // An angle or a usual hook moves the coils off what the rate gave, so the rate is then checked against them.
        values.RequireRange(Keys.BodyCoils, counted.BodyCoils, key);
        var coils = key == AxialKeys.Rate ? new RoundedRate(values, counted).BodyCoils() : counted.BodyCoils;
        var isMoved = coils != counted.BodyCoils || values[ExtensionKeys.HookAngle] is not null;
        return counted with
        {
            BodyCoils = HookAngle.Coils(values, coils, key),
            StatedRate = key == AxialKeys.Rate && !isMoved ? null : values[AxialKeys.Rate],
        };
    }

    /// <summary>With nothing else, the free length counts the coils, if the hooks' share of it is known.</summary>
    private static NumberKey CoilsKey(KeyValues values, ExtensionSpring pattern)
    {
        NumberKey[] counts = [Keys.BodyCoils, AxialKeys.ActiveCoils, ExtensionKeys.BodyLength, AxialKeys.Rate];
        if (values.First(counts) is { } key)
        {
            return key;
        }

        if (values[ExtensionKeys.FreeLength] is null)
        {
            throw values.Missing(counts);
        }

        if (pattern.HasHooks && HookLengths.Stated(values).Sum is null)
        {
            throw values.Missing([.. counts, ExtensionKeys.HookLength]);
        }

        values.Notes.Add("The coils are worked out from free_length.");
        return ExtensionKeys.FreeLength;
    }

    private static double BodyCoils(KeyValues values, ExtensionSpring pattern, NumberKey key)
    {
        var (winding, given) = (pattern.Winding, values[key]!.Value);
        if (key == Keys.BodyCoils)
        {
            return given;
        }

        if (key == AxialKeys.ActiveCoils)
        {
            return given - pattern.HookCoils;
        }

        if (key == AxialKeys.Rate)
        {
            return CoilFormulas.RateOfOneCoil(winding.Wire, winding.MeanDiameter) / given - pattern.HookCoils;
        }

        var includesHooks = key == ExtensionKeys.FreeLength && pattern.HasHooks;
        var bothHooks = includesHooks ? HookLengths.Stated(values).Sum!.Value : 0;
        return ExtensionSpring.CoilsInBody(winding, given - bothHooks);
    }

    private static double InitialTension(KeyValues values, Winding winding)
    {
        if (values[ExtensionKeys.InitialTension] is { } given)
        {
            return given;
        }

        if (winding.Wire.Material.IsPlastic)
        {
            return 0;
        }

        values.Notes.Add("No initial_tension is given, so it is the middle of what makers prefer.");
        return PreferredTension.Of(winding).Middle;
    }

    private static ExtensionSpring WithHookLengths(KeyValues values, ExtensionSpring spring, LoadCurve curve)
    {
        if (!spring.HasHooks)
        {
            values.RequireAgreement(ExtensionKeys.FreeLength, spring.BodyLength, EndsKey(values));
            return spring;
        }

        var hooks = HookLengths.Stated(values);
        if (hooks.Sum is { } sum)
        {
            values.RequireAgreement(ExtensionKeys.FreeLength, spring.BodyLength + sum, HookLengths.KeyIn(values)!);
            return hooks.On(spring, otherwise: 0);
        }

        var free = values[ExtensionKeys.FreeLength] is { } stated
            ? (stated, ExtensionKeys.FreeLength)
            : AxialPoint.ImpliedFreeLength(values, new AxialLaw(curve, FreeLength: null, AxialLaw.Lengthens));
        if (free is not var (freeLength, key))
        {
            return hooks.On(spring, ExtensionSpring.UsualHookLength(spring.Winding));
        }

        values.Blame(ExtensionKeys.HookLength, on: key);
        var rest = hooks.RestOf(freeLength - spring.BodyLength);
        if (rest <= 0)
        {
            var show = values.Show;
            var oneHook = (hooks.Bottom ?? hooks.Top) is { } one ? $" one hook is {show.Length(one)}," : "";
            throw values.Refuse(
                key,
                $"that leaves no room for hooks: the {Display.Number(spring.BodyCoils)} body coils alone are "
                    + $"{show.Length(spring.BodyLength)} long,{oneHook} and the free length is "
                    + $"{show.Length(freeLength)}"
            );
        }

        return hooks.On(spring, rest);
    }

    private static void NoteUnused(KeyValues values, ExtensionSpring spring)
    {
        var winding = spring.Winding;
        if (winding.Duty.SetRemoved)
        {
            values.NoteUnused("stretching it to a set would lose the initial tension", Keys.SetRemoved);
        }

        if (spring.Bottom.IsOnSide && spring.Top.IsOnSide)
        {
            values.NoteUnused("a side loop is one bend", Keys.BendRadius);
        }

        var allGaps = spring.BodyCoils * (winding.CloseWound.Pitch - winding.CoilHeight);
        if (!spring.HasHooks)
        {
            values.NoteUnused(
                "there are no hooks",
                ExtensionKeys.HookLength,
                ExtensionKeys.BottomHookLength,
                ExtensionKeys.TopHookLength,
                ExtensionKeys.HookGap,
                Keys.BendRadius
            );
            values.Notes.Add(
                $"With no hooks to take up its coil gaps, the model is about {values.Show.Length(allGaps)} over the "
                    + "free length."
            );
        }
        else if (winding.HasWideGap && allGaps > winding.Wire.Diameter / 2)
        {
            values.Notes.Add(
                $"The coil_gap takes {values.Show.Length(allGaps / 2)} from each hook of the model, whose radii the "
                    + "hook stresses use."
            );
        }
    }
}
