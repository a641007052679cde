using SpringCad.Core.Maths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Geometry.Paths;

/// <summary>
/// The heights of the planes that the two ends of a path are ground to. An end that is not ground has none, and one
/// that is ground must be a coil.
/// </summary>
internal readonly record struct Grinding(double? Bottom, double? Top);

/// <summary>
/// The wire's centreline and section: all that the sweepers know of a spring. Each piece starts on the frame that ends
/// the one before it.
/// </summary>
internal sealed record WirePath(IReadOnlyList<PathPiece> Pieces, WireSection Section, Grinding Grinding = default)
{
    /// <summary>The piece that winds about the axis.</summary>
    public PathPiece Coil => Pieces.First(piece => piece.IsCoil);

    public PathFrame Start => Pieces[0].At(0);

    public PathFrame End => Pieces[^1].At(1);

    public double Length => Pieces.Sum(piece => piece.Length);

    /// <summary>Paths are laid out right-handed, and this gives the hand that was asked for.</summary>
    public WirePath Wound(Hand hand) =>
        hand == Hand.Right ? this : this with { Pieces = [.. Pieces.Select(piece => new MovedPiece(piece, Mirrored))] };

    /// <summary>Gives the same wire, and the planes that it is ground to, higher up the axis.</summary>
    public WirePath Lifted(double height)
    {
        if (height == 0)
        {
            return this;
        }

        return this with
        {
            Pieces = [.. Pieces.Select(piece => new MovedPiece(piece, Raised))],
            Grinding = new Grinding(Grinding.Bottom + height, Grinding.Top + height),
        };

        PathFrame Raised(PathFrame frame) => frame with { Centre = frame.Centre + height * Vec3.UnitZ };
    }

    private static PathFrame Mirrored(PathFrame frame) =>
        new(Mirrored(frame.Centre), Mirrored(frame.Tangent), Mirrored(frame.Up));

    private static Vec3 Mirrored(Vec3 vector) => vector with { Y = -vector.Y };
}
