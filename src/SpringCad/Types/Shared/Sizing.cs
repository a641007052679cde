using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Shared;

/// <summary>A length that the spring must have under a force.</summary>
internal sealed record LengthAtForce(double Length, double Force)
{
    public LengthAtForce Times(double factor) => this with { Force = factor * Force };
}

/// <summary>A dimension that a requirement can limit.</summary>
/// <param name="Key">The key of the limit.</param>
/// <param name="Noun">The dimension with its article, as in "an outer diameter".</param>
/// <param name="IsCeiling">Whether the dimension must stay under the limit, and not over it.</param>
/// <param name="Measure">Gives the dimension of a spring.</param>
internal sealed record Measurement(NumberKey Key, string Noun, bool IsCeiling, Func<Response, double> Measure)
{
    /// <summary>Whether it is measured at the limit of its tolerance, and not at its nominal size.</summary>
    public bool HasTolerance { get; init; }
}

/// <summary>Completes a spring of one type for a search, from its wire, its diameter and its coil count.</summary>
internal abstract record Sizing(WorkingLoads Loads)
{
    /// <summary>The part turn of the coil count, where an angle between the ends fixes it.</summary>
    public double? CoilFraction { get; init; }

    /// <summary>The dimensions that requirements can limit.</summary>
    public virtual Measurement[] Measurements =>
        [
            new(Keys.MaxOuterDiameter, "an outer diameter", IsCeiling: true, WidestAsMade) { HasTolerance = true },
            new(Keys.MinInnerDiameter, "an inner diameter", IsCeiling: false, NarrowestAsMade) { HasTolerance = true },
            new(Keys.MaxFreeLength, LengthNoun, IsCeiling: true, response =>
                Length(response.Spring) + response.Spring.LengthGainedInCoiling
            ),
        ];

    /// <summary>Whether its coils touch, so that shot cannot reach between them.</summary>
    public abstract bool HasClosedCoils { get; }

    protected virtual string LengthNoun => "a free length";

    /// <summary>Tells whether presetting raises an allowable of this type, by a duty's method.</summary>
    public abstract bool GainsFromPresetting(Duty duty);

    /// <summary>
    /// Gives the sizing at room temperature that meets these loads, at the same lengths, where the wire keeps only a
    /// share of its stiffness.
    /// </summary>
    public abstract Sizing AtRoomTemperature(double hotShare);

    /// <summary>Gives the active coils that make the rate exact, and how many of them the ends supply.</summary>
    public abstract (double Active, double FromEnds) Coils(Winding winding, double meanDiameter);

    /// <summary>Makes the spring, or gives null if its ends cannot be bent.</summary>
    public abstract Response? Make(Winding winding, double coils);

    /// <summary>Gives a length of wire that no spring of this diameter and these coils takes less than.</summary>
    public virtual double LeastWire(Winding winding, double meanDiameter, double coils) =>
        Math.PI * meanDiameter * coils;

    /// <summary>Gives the length of wire within about 1 %, without laying it out.</summary>
    public abstract double WireLength(HelicalSpring spring);

    /// <summary>Gives the free length, or the body length of a spring with legs.</summary>
    public abstract double Length(HelicalSpring spring);

    /// <summary>Gives the keys for what was chosen besides the wire and the diameter.</summary>
    public abstract (Key Key, object? Value)[] ChosenKeys(HelicalSpring spring);

    /// <summary>Gives the mean diameters at which the length or a check is at its best, for this wire.</summary>
    public virtual IEnumerable<double> TurningDiameters(double wireHeight, double meanDiameter, double coils) => [];

    public static double WidestAsMade(Response response) =>
        response.Spring.FreeOuter + response.Tolerances.LikelyDiameter;

    public static double NarrowestAsMade(Response response) =>
        response.Spring.ClearBore - response.Tolerances.LikelyDiameter;
}
