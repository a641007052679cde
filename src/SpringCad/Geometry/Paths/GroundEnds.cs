namespace SpringCad.Geometry.Paths;

/// <summary>Tells whether a coil that no formula laid out meets its grinding planes as the sweepers need.</summary>
internal static class GroundEnds
{
    private const double SamplesPerWire = 4;

    /// <summary>Each plane must cut the wire from its tip to one run-out, and must leave some of that tip.</summary>
    public static bool AreSimple(WirePath path) =>
        IsSimple(path, path.Grinding.Bottom, isTop: false) && IsSimple(path, path.Grinding.Top, isTop: true);

    private static bool IsSimple(WirePath path, double? height, bool isTop)
    {
        if (height is null)
        {
            return true;
        }

        var (coil, section) = (path.Coil, path.Section);
        var flat = new Flat(height.Value, isTop, RunOut: double.NaN);
        var count = (int)Math.Ceiling(SamplesPerWire * coil.Length / (2 * section.HalfThickness));
        double[] groundShares = [.. Enumerable.Range(0, count + 1).Select(i => GroundShare(i / (double)count))];
        var runOut = Array.FindIndex(groundShares, share => share <= 0);
        return runOut > 0 && groundShares.Max() < 1 && groundShares.Skip(runOut).All(share => share <= 0);

        double GroundShare(double fromTip)
        {
            var frame = coil.At(isTop ? 1 - fromTip : fromTip);
            return (1 + flat.Depth(frame.Centre.Z) / section.ReachAlongAxis(frame.Up.Z)) / 2;
        }
    }
}
