using SpringCad.Checks;
using SpringCad.Core.Maths;
using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Types.Shared;

namespace SpringCad.Search;

/// <summary>The best spring of one wire.</summary>
/// <param name="Search">The wire's search.</param>
/// <param name="Point">Which of its diameters the spring has.</param>
/// <param name="Standard">The standard that the spring meets.</param>
/// <param name="Cost">Its cost, by the objective.</param>
/// <param name="LimitedBy">The check or the limit that stops it from being better, or nothing.</param>
internal sealed record Pick(WireSearch Search, int Point, Standard Standard, double Cost, string LimitedBy)
{
    public Trial Trial => Search[Point];
}

/// <summary>
/// Searches the coil diameters of one wire. At a fixed rate, each check gets steadily better or steadily worse as the
/// diameter grows. So a range whose two ends share a trouble has it throughout, and one whose ends are both sound is
/// sound throughout. Any other range is halved. That leaves a few dozen verifications of several hundred springs.
/// </summary>
internal sealed class WireSearch
{
    public const double RateTolerance = 0.01;
    public const double FewestCoils = 2;
    public const double MostCoils = 2000;

    private const int CostSamples = 16;

    /// <summary>
    /// No step in a table of strengths could make up for a static factor under this share of its limit.
    /// </summary>
    private const double FarOverstressed = 0.8;

    /// <summary>Two diameters that are within this ratio are near each other.</summary>
    private const double NearRatio = 1.15;

    /// <summary>Coils go in quarters, and finer only if the diameter is fixed and no quarter gives the rate.</summary>
    private static readonly double[] CoilSteps = [0.25, 0.1, 0.05, 0.01];

    private readonly Requirements requirements;
    private readonly Winding winding;
    private readonly Sizing sizing;
    private readonly double[] diameters;
    private readonly double coilStep;

    /// <summary>The indices of the diameters at which some coil count gives the rate.</summary>
    private readonly short[] points = [];

    private readonly Dictionary<int, Trial> trials = [];

    public WireSearch(Requirements requirements, Winding winding, double[] diameters)
    {
        this.requirements = requirements;
        this.winding = winding;
        this.diameters = diameters;
        sizing = winding.HotShare is { } share ? requirements.Sizing.AtRoomTemperature(share) : requirements.Sizing;
        foreach (var step in StepsToTry())
        {
            coilStep = step;
            (points, LeastMass, LeastLength) = FindPoints();
            if (points.Length > 0)
            {
                break;
            }
        }
    }

    /// <summary>The coils that give the rate do not depend on what is changed here, so they are kept.</summary>
    public WireSearch(WireSearch other, Requirements requirements, Func<Duty, Duty> change)
    {
        this.requirements = requirements;
        winding = other.winding.WithDuty(change);
        (sizing, diameters, coilStep, points) = (other.sizing, other.diameters, other.coilStep, other.points);
        (LeastMass, LeastLength) = (other.LeastMass, other.LeastLength);
    }

    public double LeastMass { get; }

    /// <summary>No spring of this wire costs less than this, by the objective.</summary>
    public double LeastCost =>
        requirements.Objective switch
        {
            Objective.Mass => LeastMass,
            Objective.Length => LeastLength,
            _ => 0,
        };

    public bool HasSprings => points.Length > 0;

    public Wire Wire => winding.Wire;

    public IEnumerable<Trial> Tried => trials.Values;

    private double LeastLength { get; }

    public Trial this[int point]
    {
        get
        {
            if (!trials.TryGetValue(point, out var trial))
            {
                trial = Make(point, CoilsAt(DiameterAt(point)).Fewest);
                trials[point] = trial;
            }

            return trial;
        }
    }

    /// <summary>Finds the spring of least cost that meets a standard.</summary>
    public Pick? Best(Standard standard, Func<Trial, double> cost)
    {
        if (points.Length == 0)
        {
            return null;
        }

        int[] cuts = [0, .. TurningPoints(), points.Length - 1];
        var sound = cuts.Zip(cuts.Skip(1), (from, to) => SoundRanges(from, to, standard)).SelectMany(r => r).ToList();
        if (sound.Count == 0)
        {
            return null;
        }

        // Rounding the coils makes the cost jagged, so it is sampled, and most closely at the ends, where it is least.
        var (low, high) = (sound[0].Low, sound[^1].High);
        var samples = Enumerable.Range(0, CostSamples + 1).Select(i => low + (high - low) * i / CostSamples);
        var best = samples
            .Concat([low + 1, low + 2, high - 2, high - 1, .. cuts])
            .Where(point => sound.Exists(range => range.Low <= point && point <= range.High) && this[point].CanBeMade)
            .Distinct()
            .OrderBy(point => cost(this[point]))
            .First(point => this[point].Meets(standard));

        return new Pick(this, best, standard, cost(this[best]), LimitOf(best, (low, high), standard));
    }

    /// <summary>
    /// Tells whether the coils are far too stressed at both the narrowest and the widest diameter, and so at all of
    /// them. A shaped spring can be least stressed in between, so this is never said of one.
    /// </summary>
    public bool IsOverstressedThroughout() => IsOverstressed(this[0]) && IsOverstressed(this[points.Length - 1]);

    /// <summary>Takes the coil count that is nearest to the rate in place of the lightest, if it is as good.</summary>
    public Response Finish(Pick pick, Func<Trial, double> cost)
    {
        var nearest = Make(pick.Point, CoilsAt(DiameterAt(pick.Point)).Nearest);
        var isAsGood = nearest.Meets(pick.Standard) && cost(nearest) <= (1 + RateTolerance) * pick.Cost;
        return (isAsGood ? nearest : this[pick.Point]).Response;
    }

    private static bool IsOverstressed(Trial trial) =>
        trial.CanBeMade
        && trial.Spring.IsUniform
        && trial.Findings.Exists(finding =>
            finding.Check is BodyStaticCheck && finding.Value < FarOverstressed * finding.Limit
        );

    private double[] StepsToTry()
    {
        if (sizing.CoilFraction is not null)
        {
            return [1];
        }

        return diameters.Length > 1 ? CoilSteps[..1] : CoilSteps;
    }

    private (short[] Points, double LeastMass, double LeastLength) FindPoints()
    {
        Span<short> found = stackalloc short[diameters.Length];
        var count = 0;
        var leastWire = double.MaxValue;
        var leastCoils = double.MaxValue;
        for (short i = 0; i < diameters.Length; i++)
        {
            var coils = CoilsAt(diameters[i]).Fewest;
            if (coils > 0)
            {
                found[count++] = i;
                leastWire = Math.Min(leastWire, sizing.LeastWire(winding, diameters[i], coils));
                leastCoils = Math.Min(leastCoils, coils);
            }
        }

        return ([.. found[..count]], Wire.MassOf(leastWire), Wire.Section.Height * leastCoils);
    }

    private double DiameterAt(int point) => diameters[points[point]];

    /// <summary>Gives the lightest count within the tolerance and the nearest to the rate, or else zeros.</summary>
    private (double Fewest, double Nearest) CoilsAt(double diameter)
    {
        // The margin keeps rounding inside the tolerance.
        const double Tolerance = 0.999 * RateTolerance;

        var fraction = sizing.CoilFraction ?? 0;
        var (active, fromEnds) = sizing.Coils(winding, diameter);
        var least = active / (1 + Tolerance) - fromEnds;
        var most = Math.Min(MostCoils, active / (1 - Tolerance) - fromEnds);
        var fewest = Math.Ceiling((least - fraction) / coilStep) * coilStep + fraction;
        if (fewest > most || !fewest.IsAtLeast(FewestCoils))
        {
            return (0, 0);
        }

        var nearest = Math.Round((active - fromEnds - fraction) / coilStep) * coilStep + fraction;
        return (fewest, nearest > fewest && nearest <= most ? nearest : fewest);
    }

    private Trial Make(int point, double coils) =>
        new(sizing.Make(winding with { MeanDiameter = DiameterAt(point) }, coils), requirements.Limits);

    /// <summary>Gives the points where a figure stops falling and starts to grow. The range is cut there.</summary>
    private IEnumerable<int> TurningPoints() =>
        sizing
            .TurningDiameters(Wire.Section.Height, DiameterAt(0), CoilsAt(DiameterAt(0)).Fewest)
            .Select(turning => Array.FindIndex(points, i => diameters[i] >= turning))
            .Where(point => point > 0)
            .Distinct()
            .Order();

    private List<(int Low, int High)> SoundRanges(int low, int high, Standard standard)
    {
        var isLowSound = this[low].Meets(standard);
        var isHighSound = this[high].Meets(standard);
        if (isLowSound && isHighSound)
        {
            return [(low, high)];
        }

        if (this[low].SharesTrouble(this[high], standard, areNear: DiameterAt(high) < NearRatio * DiameterAt(low)))
        {
            return [];
        }

        if (high - low > 1)
        {
            var middle = (low + high) / 2;
            return [.. SoundRanges(low, middle, standard), .. SoundRanges(middle, high, standard)];
        }

        if (isLowSound)
        {
            return [(low, low)];
        }

        return isHighSound ? [(high, high)] : [];
    }

    /// <summary>A spring near one end of the sound range is limited by whatever rules out the next one there.</summary>
    private string LimitOf(int point, (int Low, int High) sound, Standard standard)
    {
        var isNearerLow = point - sound.Low < sound.High - point;
        var firstUnsound = isNearerLow ? sound.Low - 1 : sound.High + 1;
        var sampleSpacing = Math.Max(3, (sound.High - sound.Low) / CostSamples);
        return Math.Abs(point - firstUnsound) <= sampleSpacing + 1 ? TroubleAt(firstUnsound, standard) : "";
    }

    private string TroubleAt(int point, Standard standard)
    {
        if (requirements.Diameter is { } chosen)
        {
            return chosen.Key.Name;
        }

        if (point < 0 || point >= points.Length)
        {
            var index = DiameterAt(Math.Clamp(point, 0, points.Length - 1)) / Wire.Section.Width;
            var isAtEndOfIndices = index < 1.02 * IndexCheck.Lowest || index > 0.95 * DesignSearch.HighestIndex;
            return isAtEndOfIndices ? IndexCheck.Name : CoilsCheck.Name;
        }

        if (!this[point].CanBeMade)
        {
            return "ends";
        }

        return this[point].Troubles(standard).OrderBy(Trial.Miss).LastOrDefault()?.Id ?? "";
    }
}
