using SpringCad.Core.Maths;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Springs;
using SpringCad.Types.Shared;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Torsion;

/// <summary>Makes a torsion spring from its keys.</summary>
internal static class TorsionResolver
{
    /// <summary>A leg of fewer wire diameters than this is too short to model.</summary>
    private const double ShortestLeg = 0.1;

    private static readonly EndAngle LegPosition = new(
        TorsionKeys.LegPosition,
        position => position / 360,
        CoilFraction.Degrees
    );

    public static TorsionSpring Resolve(KeyValues values)
    {
        var minKey = values.First(TorsionKeys.MinTorque, TorsionKeys.MinAngle);
        var maxKey = values.First(TorsionKeys.MaxTorque, TorsionKeys.MaxAngle);
        var hasRating = values.First(TorsionKeys.RatedTorque, TorsionKeys.RatedAngle) is not null;
        var winding = WindingResolver.Resolve(
            values,
            hasTwoPoints: minKey is not null && (maxKey is not null || hasRating)
        );
        var spring = WithCoils(values, WithLegs(values, winding));

        var rate = TorsionFormulas.RateOfOneCoil(winding, winding.MeanDiameter) / spring.ActiveCoils;
        var loads = new WorkingLoads(
            Torque(values, TorsionKeys.MinTorque, TorsionKeys.MinAngle, rate),
            Torque(values, TorsionKeys.MaxTorque, TorsionKeys.MaxAngle, rate)
        );
        NoteUnused(values, spring);
        var rating = values[TorsionKeys.RatedTorque] ?? values[TorsionKeys.RatedAngle] * rate;
        return spring with { Loads = values.InOrder(loads, minKey, maxKey, Quantity.Torque).Rated(rating) };
    }

    public static Legs LegsOf(KeyValues values)
    {
        var legs = values.OrDefault(TorsionKeys.Legs);
        if (legs != Legs.Tangential)
        {
            SectionResolver.RefuseBentEnds(values, $"{legs.Word()} legs", TorsionKeys.Legs, Legs.Tangential.Word());
        }

        return legs;
    }

    /// <summary>Gives the way in which the keys measure the angle between the legs.</summary>
    public static EndAngle LegAngle(KeyValues values, Legs legs)
    {
        var legAngle = new EndAngle(
            TorsionKeys.LegAngle,
            angle => TorsionSpring.FractionFor(legs, angle),
            coils => TorsionSpring.LegAngleOf(legs, coils)
        );
        if (LegPosition.Fraction(values) is not { } fraction)
        {
            // The catalogues that give a leg position have straight legs.
            return legs == Legs.Tangential ? legAngle with { Lookalike = LegPosition } : legAngle;
        }

        if (values[TorsionKeys.LegAngle] is { } stated && !legAngle.Suits(stated, fraction))
        {
            var position = values.EntryOf(TorsionKeys.LegPosition)!.Quoted;
            var implied = values.Show.Show(legAngle.AngleOf(fraction), Quantity.Angle);
            throw values.Refuse(TorsionKeys.LegAngle, $"{position} makes it {implied}; give only one");
        }

        return LegPosition;
    }

    private static TorsionSpring WithLegs(KeyValues values, Winding winding)
    {
        var first = LegLength(values, winding, TorsionKeys.Leg1Length);
        var second = LegLength(values, winding, TorsionKeys.Leg2Length);
        var spring = new TorsionSpring(winding, BodyCoils: 0, LegsOf(values))
        {
            LegLengths = (first, second),
            LoadRadius = values[TorsionKeys.LoadRadius],
            Pitch = Pitch(values, winding),
            BendRadius = values[Keys.BendRadius],
        };
        if (spring.LoadRadius is { } radius && !spring.ShorterLeg.IsAtLeast(radius))
        {
            var most = values.Show.AtMost(spring.ShorterLeg, Quantity.Length);
            throw values.Refuse(TorsionKeys.LoadRadius, $"that is past the end of a leg; use at most {most}");
        }

        return spring;
    }

    private static double LegLength(KeyValues values, Winding winding, NumberKey ownKey)
    {
        if (values.First(ownKey, TorsionKeys.LegLength) is not { } key)
        {
            return TorsionSpring.UsualLegLength(winding.MeanDiameter);
        }

        var length = values[key]!.Value;
        var least = ShortestLeg * winding.Wire.Section.Width;
        if (!length.IsAtLeast(least))
        {
            var advice = $"use at least {values.Show.AtLeast(least, Quantity.Length)}";
            throw values.Refuse(key, $"that is too short to model; {advice}");
        }

        values.Blame(TorsionKeys.LegLength, on: key);
        return length;
    }

    private static double? Pitch(KeyValues values, Winding winding)
    {
        var (closed, noun) = (winding.CoilHeight, winding.Wire.Section.IsRound ? "wire diameter" : "height of a coil");
        if (values[TorsionKeys.Pitch] is not { } pitch)
        {
            return null;
        }

        if (!pitch.IsAtLeast(closed))
        {
            var least = values.Show.AtLeast(closed, Quantity.Length);
            throw values.Refuse(TorsionKeys.Pitch, $"the coils would overlap; use at least the {noun}, {least}");
        }

        // A pitch of one wire is how catalogues say close-wound.
        return closed.IsAtLeast(pitch) ? null : pitch;
    }

    private static TorsionSpring WithCoils(KeyValues values, TorsionSpring spring)
    {
        var key = values.Required(Keys.BodyCoils, TorsionKeys.BodyLength, TorsionKeys.Rate);
        var angle = LegAngle(values, spring.Legs);

        // An angle moves the coils off what the rate gave, so the rate is then checked against them.
        var isRateExact = key == TorsionKeys.Rate && values[angle.Key] is null;
        var counted = spring with
        {
            BodyCoils = angle.Coils(values, BodyCoils(values, spring), key),
            StatedRate = isRateExact ? null : values[TorsionKeys.Rate],
        };
        if (key == Keys.BodyCoils)
        {
            CompareBodyLength(values, counted);
        }

        return counted;
    }

    private static double BodyCoils(KeyValues values, TorsionSpring spring)
    {
        if (values[Keys.BodyCoils] is { } coils)
        {
            return coils;
        }

        if (values[TorsionKeys.BodyLength] is { } length)
        {
            return (length - spring.Winding.CoilHeight) / spring.BodyPitch;
        }

        var rateOfOneCoil = TorsionFormulas.RateOfOneCoil(spring.Winding, spring.Winding.MeanDiameter);
        return rateOfOneCoil / values[TorsionKeys.Rate]!.Value - spring.CountedLegCoils;
    }

    /// <summary>Catalogues allow for slack between the coils, so a length within one coil only gets a note.</summary>
    private static void CompareBodyLength(KeyValues values, TorsionSpring spring)
    {
        if (values[TorsionKeys.BodyLength] is not { } stated)
        {
            return;
        }

        var difference = Math.Abs(stated - spring.BodyLength);
        if (!spring.BodyPitch.IsAtLeast(difference))
        {
            values.RequireAgreement(TorsionKeys.BodyLength, spring.BodyLength, Keys.BodyCoils);
        }
        else if (difference > KeyValues.Agreement * spring.BodyLength)
        {
            values.NoteUnused($"the coils make it {values.Show.Length(spring.BodyLength)}", TorsionKeys.BodyLength);
        }
    }

    private static double? Torque(KeyValues values, NumberKey torqueKey, NumberKey angleKey, double rate)
    {
        if (values[torqueKey] is not { } torque)
        {
            return values[angleKey] * rate;
        }

        values.RequireAgreement(angleKey, torque / rate, torqueKey);
        return torque;
    }

    private static void NoteUnused(KeyValues values, TorsionSpring spring)
    {
        values.NoteUnused("bending takes the inner-fibre factor", Keys.StressCorrection);

        var modelPitch = TorsionPath.ClosedPitch(spring.Winding);
        if (modelPitch > 1.02 * spring.BodyPitch)
        {
            var cause = spring.Winding.Wire.Section.IsRound ? "The coil_gap" : "Keeping the legs clear of the coils";
            values.Notes.Add(
                $"{cause} opens the model's pitch to {values.Show.Length(modelPitch)}, so its body is longer than "
                    + "body_length."
            );
        }

        if (spring.Legs == Legs.Tangential)
        {
            values.NoteUnused("tangential legs are not bent", Keys.BendRadius);
        }

        if (values[TorsionKeys.Leg1Length] is not null && values[TorsionKeys.Leg2Length] is not null)
        {
            values.NoteUnused("each leg has its own length", TorsionKeys.LegLength);
        }
    }
}
