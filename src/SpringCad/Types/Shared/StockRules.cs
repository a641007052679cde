using SpringCad.Geometry.Sections;
using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Shared;

/// <summary>What a dimension means to someone who wants a spring like another.</summary>
internal enum SizeRole
{
    /// <summary>It decides whether the spring fits its place.</summary>
    Fit,

    /// <summary>It sets the rate. Where the rate itself is known, any value will do.</summary>
    Stiffness,

    /// <summary>A longer one can be cut.</summary>
    Cuttable,

    /// <summary>It is the angle between two ends that must meet their fixings.</summary>
    EndAngle,

    /// <summary>A difference is only reported.</summary>
    Detail,
}

/// <summary>A dimension by which a stock spring is compared.</summary>
/// <param name="Key">The key that gives it.</param>
/// <param name="Role">How much a difference matters.</param>
/// <param name="Measure">Gives it for a spring, or null if the spring has no such dimension.</param>
internal sealed record StockSize(NumberKey Key, SizeRole Role, Func<HelicalSpring, double?> Measure)
{
    /// <summary>Whether it is compared with that of a spring to replace, even if other keys gave it.</summary>
    public bool IsMain { get; init; }
}

/// <summary>A choice of construction by which a stock spring is compared.</summary>
/// <param name="Key">The key that gives it.</param>
/// <param name="Of">Gives a spring's choice, in the key's own words.</param>
/// <param name="MayDiffer">Whether a spring with another choice can still replace an old one.</param>
internal sealed record StockChoice(Key Key, Func<HelicalSpring, string> Of, bool MayDiffer);

/// <summary>A limit on the space that a stock spring may take.</summary>
/// <param name="Key">The key of the limit.</param>
/// <param name="Noun">The dimension that it limits.</param>
/// <param name="IsCeiling">Whether the dimension must stay under the limit, and not over it.</param>
/// <param name="Nominal">Gives the dimension as a catalogue lists it.</param>
/// <param name="AsMade">Gives it at the end of its tolerance that is nearer to the limit.</param>
internal sealed record StockLimit(
    NumberKey Key,
    string Noun,
    bool IsCeiling,
    Func<Response, double> Nominal,
    Func<Response, double> AsMade
);

/// <summary>The ways of giving one working point. A torsion spring has no length among them.</summary>
internal sealed record PointKeys(NumberKey Load, NumberKey Travel, NumberKey? Length = null)
{
    public NumberKey[] All => Length is null ? [Load, Travel] : [Load, Travel, Length];
}

/// <summary>All that a search of stock must know of one type of spring.</summary>
internal abstract class StockRules
{
    public abstract PointKeys Min { get; }

    public abstract PointKeys Max { get; }

    public abstract PointKeys Rated { get; }

    /// <summary>The key of the length that a catalogue lists.</summary>
    public abstract NumberKey Length { get; }

    /// <summary>The keys of this type that say how the user holds the spring, and not what it is.</summary>
    public abstract Key[] Mounting { get; }

    /// <summary>The keys besides the working points that can bear on the loads and the rate that are wanted.</summary>
    public abstract Key[] TravelKeys { get; }

    public IEnumerable<StockSize> Sizes =>
        [
            new(Keys.WireDiameter, SizeRole.Stiffness, spring => Round(spring)?.Width),
            new(SectionKeys.Width, SizeRole.Stiffness, spring => Rectangle(spring)?.Width),
            new(SectionKeys.Height, SizeRole.Stiffness, spring => Rectangle(spring)?.Height),
            new(SectionKeys.Ratio, SizeRole.Fit, spring => Rectangle(spring)?.Width / Rectangle(spring)?.Height),
            new(Keys.OuterDiameter, SizeRole.Fit, spring => spring.Winding.OuterDiameter),
            new(Keys.MeanDiameter, SizeRole.Fit, spring => spring.Winding.MeanDiameter),
            new(Keys.InnerDiameter, SizeRole.Fit, spring => spring.Winding.InnerDiameter),
            new(Keys.SpringIndex, SizeRole.Fit, spring => spring.Winding.Index),
            .. OwnSizes,
        ];

    public abstract StockChoice[] Choices { get; }

    public virtual StockLimit[] Limits =>
        [
            new(
                Keys.MaxOuterDiameter,
                "outer diameter",
                IsCeiling: true,
                response => response.Spring.FreeOuter,
                Sizing.WidestAsMade
            ),
            new(
                Keys.MinInnerDiameter,
                "inner diameter",
                IsCeiling: false,
                response => response.Spring.ClearBore,
                Sizing.NarrowestAsMade
            ),
            new(Keys.MaxFreeLength, Length.Name.Replace('_', ' '), IsCeiling: true, Unloaded, Unloaded),
        ];

    /// <summary>Whether such a spring usually works on a rod or in a hole.</summary>
    public virtual bool IsGuided => true;

    protected abstract StockSize[] OwnSizes { get; }

    /// <summary>Gives the solid length that a table states beside the coils, if it is longer than theirs.</summary>
    public virtual double? LongerStatedSolid(Response response) => null;

    /// <summary>Tells whether some resolved keys left the length open, so that it is missing or was chosen.</summary>
    public virtual bool LacksLength(KeyValues resolved) => false;

    /// <summary>Gives what some keys say of the travel, in whichever way they say it.</summary>
    public abstract RequiredTravel Travel(KeyValues values);

    /// <summary>Gives the rate that some requirements ask of a spring that starts to move at a load.</summary>
    public abstract double WantedRate(Sizing sizing, double startingLoad);

    /// <summary>Gives the travel from free to a length. It is negative on the side that has no load.</summary>
    public virtual double TravelTo(Response response, double length) =>
        throw new InvalidOperationException("This type has no working length.");

    /// <summary>Gives keys that hold a spring's coils and length, whatever duty is then put on it.</summary>
    public abstract (Key Key, object? Value)[] Pinned(HelicalSpring spring);

    /// <summary>Gives the one style of two ends, or both if they differ.</summary>
    protected static string BothEnds(string bottom, string top) => bottom == top ? bottom : $"{bottom} and {top}";

    private static double Unloaded(Response response) => response.LengthAt(travel: 0);

    private static RoundSection? Round(HelicalSpring spring) => spring.Winding.Wire.Section as RoundSection;

    private static RectangularSection? Rectangle(HelicalSpring spring) =>
        spring.Winding.Wire.Section as RectangularSection;
}
