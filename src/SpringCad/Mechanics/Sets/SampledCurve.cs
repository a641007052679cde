namespace SpringCad.Mechanics.Sets;

/// <summary>A load curve of straight lines through some points. Its last line goes on past them.</summary>
internal sealed class SampledCurve : LoadCurve
{
    private readonly List<(double Travel, double Load)> points = [(0, 0)];

    /// <param name="samples">The points in order of travel. One at which the load does not rise is left out.</param>
    public SampledCurve(IEnumerable<(double Travel, double Load)> samples)
    {
        foreach (var sample in samples)
        {
            if (sample.Travel > points[^1].Travel && sample.Load > points[^1].Load)
            {
                points.Add(sample);
            }
        }
    }

    /// <summary>It cannot be read unless it has a point past the origin.</summary>
    public bool HasPoints => points.Count > 1;

    public override double Rate => points[1].Load / points[1].Travel;

    public override double TravelAt(double load)
    {
        var (from, to) = LineTo(point => point.Load >= load);
        return double.Lerp(from.Travel, to.Travel, (load - from.Load) / (to.Load - from.Load));
    }

    public override double LoadAt(double travel)
    {
        var (from, to) = LineTo(point => point.Travel >= travel);
        return double.Lerp(from.Load, to.Load, (travel - from.Travel) / (to.Travel - from.Travel));
    }

    public override double WorkTo(double load)
    {
        List<(double Travel, double Load)> passed =
        [
            .. points.Where(point => point.Load < load),
            (TravelAt(load), load),
        ];
        return passed.Zip(passed.Skip(1), (from, to) => (from.Load + to.Load) / 2 * (to.Travel - from.Travel)).Sum();
    }

    private ((double Travel, double Load) From, (double Travel, double Load) To) LineTo(
        Predicate<(double Travel, double Load)> isReached
    )
    {
        var found = points.FindIndex(1, isReached);
        var end = found < 0 ? points.Count - 1 : found;
        return (points[end - 1], points[end]);
    }
}
