using SpringCad.Springs;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Shared;

/// <summary>The loads that requirements ask for, and the rate that they ask for at a given initial tension.</summary>
internal sealed record RequiredLoads(WorkingLoads Loads, Func<double, double> RateFor);

/// <summary>What requirements say of the travel, in whichever way they say it.</summary>
/// <param name="Stroke">The travel between the two working points.</param>
/// <param name="ToMin">The travel from free to the first point.</param>
/// <param name="ToMax">The travel from free to the second point.</param>
internal sealed record RequiredTravel(double? Stroke, double? ToMin, double? ToMax)
{
    /// <summary>Refuses a travel that was stated, where the loads and the rate contradict it.</summary>
    public static void RequireAgreement(KeyValues values, NumberKey key, double? stated, double? implied)
    {
        if (stated is not { } given || implied is not { } needed)
        {
            return;
        }

        if (Math.Abs(given - needed) > KeyValues.Agreement * needed + 1e-9)
        {
            throw values.Refuse(
                key,
                $"that is a travel of {values.Show.Show(given, key.Quantity)}, where the loads and the stroke or rate "
                    + $"make it {values.Show.Show(needed, key.Quantity)}; leave one out, or make them agree"
            );
        }
    }

    public void RequireOrder(KeyValues values)
    {
        if (Stroke <= 0 || ToMax <= 0 || ToMin < 0)
        {
            const string Fault = "the working points are in the wrong order: the second must be the further from free";
            throw values.Locate(new SpringInputException(Fault));
        }
    }

    /// <summary>Works out whichever of the two loads and the rate were not given.</summary>
    public RequiredLoads Settle(KeyValues values, double initialTension = 0)
    {
        RequireOrder(values);
        var keys = values.KeySet.Loads;
        var rate = values[keys.Rate];
        var max = MaxLoad(values, initialTension);
        var min = values[keys.Min] ?? ImpliedMinLoad(max, rate);
        var maxKey = values.First(keys.Max, keys.Rate);
        var loads = values.InOrder(new WorkingLoads(min, max), keys.Min, maxKey, keys.Max.Quantity);

        if (Stroke is { } stroke)
        {
            return min >= max
                ? throw values.Refuse(keys.Min, $"over a stroke the load must rise; make {keys.Max.Name} higher")
                : new RequiredLoads(loads, tension => (max - Math.Max(min ?? 0, tension)) / stroke);
        }

        if (rate is { } stated)
        {
            return new RequiredLoads(loads, _ => stated);
        }

        var toMax = ToMax ?? throw values.Missing(keys.Stroke, keys.Rate);
        return new RequiredLoads(loads, tension => (max - tension) / toMax);
    }

    private double MaxLoad(KeyValues values, double initialTension)
    {
        var keys = values.KeySet.Loads;
        var rate = values[keys.Rate];
        var afterStroke = values[keys.Min] + rate * Stroke;
        var fromFree = initialTension + rate * ToMax;
        if ((values[keys.Max] ?? afterStroke ?? fromFree) is { } max)
        {
            return max;
        }

        // With no sign of a design, the user more likely forgot the wire of a spring that exists.
        var forgotWire =
            SectionKeys.SizeIn(values) is null
            && !SectionResolver.IsRectangular(values)
            && Stroke is null
            && rate is null;
        var fault = forgotWire
            ? $"wire_diameter is missing; give it, or give {keys.Max.Name} and {keys.Stroke.Name} to have the spring "
                + "designed"
            : $"{keys.Max.Name} is missing";
        throw values.Locate(new SpringInputException(fault, (forgotWire ? Keys.WireDiameter : keys.Max).Name));
    }

    /// <summary>A stroke that starts short of free implies a first load.</summary>
    private double? ImpliedMinLoad(double max, double? rate)
    {
        var implied = max - Stroke * (rate ?? max / ToMax);
        return implied > 0.001 * max ? implied : null;
    }
}
