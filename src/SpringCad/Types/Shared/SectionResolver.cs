using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Geometry.Sections;
using SpringCad.Springs;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Shared;

/// <summary>
/// Settles the shape and the size of the wire, and refuses what rectangular wire cannot be made into.
/// </summary>
internal static class SectionResolver
{
    /// <summary>A corner radius under this share of the lesser side is too small to model.</summary>
    private const double SmallestCorner = 0.01;

    /// <summary>So is a flat between two corners that is under this share of it.</summary>
    private const double NarrowestFlat = 0.001;

    /// <summary>Closed coils of wire that is this share of their circumference high already lean at 37°.</summary>
    private const double TallestShare = 0.6;

    /// <summary>Whether the keys ask for rectangular wire, even if they leave its size to a design.</summary>
    public static bool IsRectangular(KeyValues values) => RectangleKey(values) is not null;

    public static WireSection Required(KeyValues values) => Given(values) ?? throw values.Missing(Keys.WireDiameter);

    /// <summary>Gives the section that the keys fix, or null if they leave its size open.</summary>
    public static WireSection? Given(KeyValues values)
    {
        if (RectangleKey(values) is not { } key)
        {
            values.NoteUnused("the wire is round", SectionKeys.CornerRadius, SectionKeys.Preshaped);
            return values[Keys.WireDiameter] is { } diameter ? new RoundSection(diameter) : null;
        }

        if (values.EntryOf(Keys.WireDiameter) is { } round)
        {
            throw values.Refuse(key, $"that is for rectangular wire, and {round.Quoted} for round; give only one");
        }

        var ratio = values[SectionKeys.Ratio];
        var width = values[SectionKeys.Width] ?? values[SectionKeys.Height] * ratio;
        var height = values[SectionKeys.Height] ?? width / ratio;
        if (width is null && height is null)
        {
            return null;
        }

        if (width is not { } b || height is not { } h)
        {
            var missing = width is null ? SectionKeys.Width : SectionKeys.Height;
            throw values.Refuse(key, $"{missing.Name} is missing; for square wire, give both sides the same");
        }

        values.RequireAgreement(SectionKeys.Ratio, b / h, key);
        values.Blame(Keys.WireDiameter, on: key);
        return Rectangle(values, b, h);
    }

    /// <summary>Tells whether a corner radius fits two sides, and leaves faces that can be modelled.</summary>
    public static bool CornerFits(double radius, double width, double height)
    {
        var lesser = Math.Min(width, height);
        return (radius == 0 || radius.IsAtLeast(SmallestCorner * lesser)) && Leaves(width) && Leaves(height);

        bool Leaves(double side)
        {
            var flat = side - 2 * radius;
            return Math.Abs(flat) <= Numerics.Slack * side || flat.IsAtLeast(NarrowestFlat * lesser);
        }
    }

    /// <summary>Gives the least mean diameter that a wire can be wound to.</summary>
    public static double LeastMeanDiameter(WireSection section) =>
        section.IsRound
            ? (1 + Winding.NarrowestBore) * section.Width
            : Math.Max(RingTorsion.LowestIndex * section.Width, section.Height / (TallestShare * Math.PI));

    /// <summary>Refuses ends that need a bend out of the coil, in which rectangular wire would twist.</summary>
    /// <param name="values">The keys.</param>
    /// <param name="ends">The ends that were asked for, in words.</param>
    /// <param name="key">The key that chooses them.</param>
    /// <param name="possible">The value of that key which rectangular wire can have.</param>
    public static void RefuseBentEnds(KeyValues values, string ends, Key key, string possible)
    {
        if (RectangleKey(values) is { } wireKey)
        {
            throw values.Refuse(
                values.EntryOf(key) is null ? wireKey : key,
                $"{ends} cannot be bent from rectangular wire, which would twist in the bend; give {key.Name} = "
                    + $"{possible}, or use round wire"
            );
        }
    }

    private static NumberKey? RectangleKey(KeyValues values) =>
        values.First(SectionKeys.Width, SectionKeys.Height, SectionKeys.Ratio);

    private static RectangularSection Rectangle(KeyValues values, double width, double height)
    {
        var (show, lesser) = (values.Show, Math.Min(width, height));
        if (!(SectionKeys.MostOblong * lesser).IsAtLeast(Math.Max(width, height)))
        {
            throw values.Refuse(
                RectangleKey(values)!,
                $"wire of {show.Length(width)} by {show.Length(height)} is a strip, which would not keep its shape; "
                    + $"one side may be at most {Display.Number(SectionKeys.MostOblong)} times the other"
            );
        }

        var radius = values.OrDefault(SectionKeys.CornerRadius);
        if (!CornerFits(radius, width, height))
        {
            var (least, half) = (SmallestCorner * lesser, lesser / 2);
            var fullyRounded = CornerFits(half, width, height) ? $", or {show.Length(half)} for a full round" : "";
            throw values.Refuse(
                SectionKeys.CornerRadius,
                $"that does not suit wire of {show.Length(width)} by {show.Length(height)}; use 0, or from "
                    + $"{show.AtLeast(least, Quantity.Length)} to "
                    + $"{show.AtMost(half * (1 - NarrowestFlat), Quantity.Length)}{fullyRounded}"
            );
        }

        return new RectangularSection(width, height, radius);
    }
}
