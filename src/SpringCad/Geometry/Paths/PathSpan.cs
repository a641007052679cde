using SpringCad.Core.Maths;
using SpringCad.Geometry.Sections;

namespace SpringCad.Geometry.Paths;

/// <summary>A ground face, as one stretch of wire meets it.</summary>
/// <param name="Height">The height of its plane.</param>
/// <param name="IsTop">Whether it cuts the wire from above.</param>
/// <param name="RunOut">The piece's t where the wire leaves the plane, and the face ends in a point.</param>
internal sealed record Flat(double Height, bool IsTop, double RunOut)
{
    /// <summary>Gives how far a height lies on the side that is ground away.</summary>
    public double Depth(double z) => IsTop ? z - Height : Height - z;

    /// <summary>Gives the height, in an upright section, at which the plane cuts it.</summary>
    public double LevelAt(PathFrame frame) => (Height - frame.Centre.Z) * frame.Up.Z;
}

/// <summary>
/// Up to about half a turn of one piece. A span is smooth, and is either ground all along or not at all. Its parameter
/// u runs from 0 to 1 while the piece's t runs from <paramref name="From"/> to <paramref name="To"/>.
/// </summary>
internal sealed record PathSpan(PathPiece Piece, double From, double To, Flat? Flat)
{
    public double Turns => (To - From) * Piece.Turns;

    /// <summary>The flat's run-out as a value of u. It is never strictly between 0 and 1.</summary>
    public double RunOut => (Flat!.RunOut - From) / (To - From);

    public PathFrame At(double u) => Piece.At(double.Lerp(From, To, u));

    /// <summary>
    /// Gives the u that is a share of the way along, in the square root of the distance from the run-out. A flat on a
    /// round surface ends in a parabola, so its edges are smooth in that.
    /// </summary>
    public double EvenInRootOfRunOut(double share)
    {
        var runOut = RunOut;
        var distance = double.Lerp(Math.Sqrt(Math.Abs(runOut)), Math.Sqrt(Math.Abs(runOut - 1)), share).Squared();
        return Math.Clamp(Flat!.IsTop ? runOut + distance : runOut - distance, 0, 1);
    }

    /// <summary>Gives half the angle of the arc that is ground off a round wire.</summary>
    public double GroundHalfAngle(double u, RoundSection wire)
    {
        if (Flat is null || u == RunOut)
        {
            return 0;
        }

        var frame = At(u);
        var centreToPlane = -Flat.Depth(frame.Centre.Z);
        return Math.Acos(Math.Min(1, centreToPlane / (wire.Radius * frame.Up.Z)));
    }
}
