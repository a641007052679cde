using System.Globalization;
using System.Text.Json.Serialization;

namespace SpringCad;

/// <summary>How many load cycles a spring must survive.</summary>
[JsonConverter(typeof(LifeJsonConverter))]
public readonly record struct Life
{
    private Life(double cycles) => Cycles = cycles;

    /// <summary>Loaded once or rarely: fatigue is not checked.</summary>
    public static Life Static => default;

    /// <summary>Cycled without end.</summary>
    public static Life Infinite => new(double.PositiveInfinity);

    /// <summary>The count. It is 0 for <see cref="Static"/>, and infinity for <see cref="Infinite"/>.</summary>
    public double Cycles { get; }

    internal bool IsCycled => Cycles > 0;

    /// <summary>A finite life.</summary>
    /// <param name="cycles">One or more.</param>
    /// <exception cref="ArgumentOutOfRangeException">It is less.</exception>
    public static Life Of(long cycles)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(cycles, 1);
        return new Life(cycles);
    }

    /// <summary>As a spring file spells it.</summary>
    public override string ToString() =>
        Cycles switch
        {
            0 => "static",
            double.PositiveInfinity => "infinite",
            _ => Cycles.ToString("0", CultureInfo.InvariantCulture),
        };
}
