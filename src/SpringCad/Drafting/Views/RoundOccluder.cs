using SpringCad.Core.Maths;
using SpringCad.Drafting.Marks;
using SpringCad.Geometry.Paths;

namespace SpringCad.Drafting.Views;

/// <summary>
/// Round wire is the union of the balls along its centreline, less what is ground or cut away. The centreline is
/// replaced by short chords, and on each of those, the ball nearest to the line of sight is tested.
/// </summary>
internal sealed class RoundOccluder : Occluder
{
    private readonly double radius;
    private readonly List<Chord> chords = [];

    public RoundOccluder(WirePath path, IEnumerable<PathSpan> spans, Projection view, HalfSpace[] bounds)
        : base(path.Section, view, bounds)
    {
        radius = path.Section.AsRound().Radius;
        foreach (var span in spans)
        {
            AddChords(path, span);
        }
    }

    protected override bool Hides(int part, Sight sight, Point onSheet)
    {
        var chord = chords[part];
        var ballRadiusSquared = ((1 - Skin) * radius).Squared();
        var along = chord.To - chord.From;
        double share;
        if (along.Dot(along) < 1e-12 * ballRadiusSquared)
        {
            // The chord is seen end on, so the ball at its nearer end hides the most.
            share = chord.ToDepth > chord.FromDepth ? 1 : 0;
        }
        else
        {
            share = Math.Clamp((onSheet - chord.From).Dot(along) / along.Dot(along), 0, 1);
        }

        var miss = onSheet - chord.From - share * along;
        var halfLengthSquared = ballRadiusSquared - miss.Dot(miss);
        if (halfLengthSquared <= 0)
        {
            return false;
        }

        var ahead = double.Lerp(chord.FromDepth, chord.ToDepth, share) - sight.Point.Dot(sight.Towards);
        var halfLength = Math.Sqrt(halfLengthSquared);
        var inBall = sight with
        {
            Enter = Math.Max(sight.Enter, ahead - halfLength),
            Leave = Math.Min(sight.Leave, ahead + halfLength),
        };
        return (chord.Tip is { } face ? inBall.Within(face.ShrunkBy(SkinDepth)) : inBall).Length > SkinDepth;
    }

    private void AddChords(WirePath path, PathSpan span)
    {
        var steps = Steps(span, path.Section);
        var from = span.At(0).Centre;
        for (var step = 1; step <= steps; step++)
        {
            var to = span.At(step / (double)steps).Centre;
            var start = double.Lerp(span.From, span.To, (step - 1.0) / steps);
            var end = double.Lerp(span.From, span.To, step / (double)steps);
            var tip = TipNear(path, span.Piece, start, end);
            var chord = new Chord(View.Of(from), View.Of(to), from.Dot(View.Towards), to.Dot(View.Towards), tip);
            Register(chords.Count, chord.From, chord.To, radius);
            chords.Add(chord);
            from = to;
        }
    }

    /// <summary>Finds the tip that cuts the balls of a stretch. Only balls within a radius reach it.</summary>
    private HalfSpace? TipNear(WirePath path, PathPiece piece, double start, double end)
    {
        if (piece == path.Pieces[0] && start * piece.Length < radius)
        {
            var first = path.Start;
            return new HalfSpace(-first.Tangent, -first.Tangent.Dot(first.Centre));
        }

        if (piece == path.Pieces[^1] && (1 - end) * piece.Length < radius)
        {
            var last = path.End;
            return new HalfSpace(last.Tangent, last.Tangent.Dot(last.Centre));
        }

        return null;
    }

    /// <summary>A chord of the centreline on the sheet. Its depths grow towards the eye.</summary>
    private sealed record Chord(Point From, Point To, double FromDepth, double ToDepth, HalfSpace? Tip);
}
