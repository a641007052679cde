using SpringCad.Core.Maths;

namespace SpringCad.Geometry.Paths;

/// <summary>
/// Cuts a path into the spans that meshes, solids and outlines are made from. Each piece is cut where a ground flat
/// runs out and where its formula changes, and what is still too long is divided equally.
/// </summary>
internal static class PathSpans
{
    private const double LongestTurns = 0.55;

    /// <summary>A break nearer than this to another cut is passed over, as it would leave a sliver.</summary>
    private const double ShortestTurns = 0.02;

    public static List<PathSpan> Of(WirePath path)
    {
        List<PathSpan> spans = [];
        for (var i = 0; i < path.Pieces.Count; i++)
        {
            var piece = path.Pieces[i];
            var bottom = i == 0 ? FindFlat(path, piece, isTop: false) : null;
            var top = i == path.Pieces.Count - 1 ? FindFlat(path, piece, isTop: true) : null;
            var cuts = Cuts(piece, bottom, top);
            foreach (var (from, to) in cuts.Zip(cuts.Skip(1)))
            {
                spans.AddRange(Divided(new PathSpan(piece, from, to, FlatOver(from, to, bottom, top))));
            }
        }

        return spans;
    }

    private static Flat? FlatOver(double from, double to, Flat? bottom, Flat? top)
    {
        if (bottom is not null && to <= bottom.RunOut)
        {
            return bottom;
        }

        return top is not null && from >= top.RunOut ? top : null;
    }

    /// <summary>Divides a span into the fewest equal parts that are short enough.</summary>
    private static IEnumerable<PathSpan> Divided(PathSpan whole)
    {
        var count = Math.Max(1, (int)Math.Ceiling(whole.Turns / LongestTurns - Numerics.Slack));
        for (var part = 0; part < count; part++)
        {
            var from = double.Lerp(whole.From, whole.To, part / (double)count);
            var to = double.Lerp(whole.From, whole.To, (part + 1.0) / count);
            yield return whole with
            {
                From = from,
                To = to,
            };
        }
    }

    private static List<double> Cuts(PathPiece piece, params Flat?[] flats)
    {
        double[] fixedCuts = [0, 1, .. flats.OfType<Flat>().Select(flat => flat.RunOut)];
        List<double> cuts = [.. fixedCuts];
        foreach (var t in piece.Breaks)
        {
            // The breaks rise, so only the last one that was taken can be near.
            if (fixedCuts.Append(cuts[^1]).All(cut => Math.Abs(cut - t) * piece.Turns > ShortestTurns))
            {
                cuts.Add(t);
            }
        }

        cuts.Sort();
        return cuts;
    }

    /// <summary>Finds where the flat of a ground end runs out, by bisection from the tip.</summary>
    private static Flat? FindFlat(WirePath path, PathPiece coil, bool isTop)
    {
        var height = isTop ? path.Grinding.Top : path.Grinding.Bottom;
        if (height is null)
        {
            return null;
        }

        var flat = new Flat(height.Value, isTop, RunOut: double.NaN);
        var tip = isTop ? 1 : 0;
        return flat with { RunOut = Numerics.Bisect(tip, 1 - tip, IsGround) };

        bool IsGround(double t)
        {
            var frame = coil.At(t);
            return flat.Depth(frame.Centre.Z) + path.Section.ReachAlongAxis(frame.Up.Z) > 0;
        }
    }
}
