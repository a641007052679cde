using SpringCad.Core.Materials;
using SpringCad.Core.Maths;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Mechanics;
using SpringCad.Springs;

namespace SpringCad.Checks;

/// <summary>Gives a factor of safety for a place that is loaded from a trough to a peak.</summary>
internal delegate double SafetyFactor(WireStress place, double trough, double peak);

/// <summary>
/// Finds changes that bring the factor of safety of some places up to what is required, by trying them.
/// </summary>
internal sealed class Remedies(Response response, WireStress[] places, SafetyFactor factor, double required)
{
    private readonly Winding winding = response.Winding;
    private readonly Display show = response.Show;
    private readonly double trough = response.Loads.Trough;
    private readonly double peak = response.Loads.Peak ?? 0;

    /// <summary>Lists the changes in a sentence, with any that the check found for itself.</summary>
    public string Sentence(string? ownRemedy)
    {
        string?[] changes = [LowerLoad(), ThickerWire(), ownRemedy, Peening(), Presetting()];
        return $"To pass, {Words.Either(changes.OfType<string>())}.";
    }

    /// <summary>Finds the greatest share of both loads that passes. It is 0 if none does.</summary>
    public double SafeShare() =>
        Numerics.Bisect(0, 1, tried => IsSafeBetween(tried * trough, tried * peak), halvings: 20);

    /// <summary>
    /// Tells whether another spring passes. It may have other radii in its hooks, or no hooks at all.
    /// </summary>
    public bool Passes(HelicalSpring changed)
    {
        var changedPlaces = response.For(changed).Places;
        return places.All(place =>
            changedPlaces.FirstOrDefault(other => other.Kind == place.Kind) is { } tried
            && factor(tried, trough, peak).IsAtLeast(required)
        );
    }

    private bool Passes(Winding changed) => Passes(response.Spring with { Winding = changed });

    private string LowerLoad()
    {
        var most = Numerics.Bisect(0, peak, IsSafe);
        if (most == 0)
        {
            return "lower both the load and the initial tension";
        }

        var quantity = response.Spring.LoadQuantity;
        if (most >= trough)
        {
            return $"keep the load within {show.AtMost(most, quantity)}";
        }

        // In fatigue, two loads that are both under that one can still be too far apart.
        if (IsSafeBetween(0, most))
        {
            return $"keep both loads within {show.AtMost(most, quantity)}";
        }

        var share = SafeShare();
        return $"lower the loads to {show.AtLeast(share * trough, quantity)} and {show.AtMost(share * peak, quantity)}";

        bool IsSafe(double load) => IsSafeBetween(Math.Min(trough, load), load);
    }

    private bool IsSafeBetween(double low, double high) => places.All(place => factor(place, low, high) >= required);

    private string? ThickerWire()
    {
        // Other wire would move the forces at which the coils of a shaped spring close.
        if (!response.Spring.IsUniform)
        {
            return null;
        }

        var thicker = WireSizes
            .Of(winding.Wire.Material, show.System)
            .Where(size => size > winding.Wire.Thickness)
            .Select(size => winding.WithWire(winding.Wire.Section.WithThickness(size)))
            .Where(tried =>
                tried.Index.IsAtLeast(IndexCheck.Lowest) && tried.Wire.Section.Height < 2 * tried.MeanDiameter
            )
            .FirstOrDefault(Passes);
        var same = places[0].Kind is StressKind.HookBending or StressKind.HookTorsion
            ? "loads, mean diameter and hook length"
            : "loads and mean diameter";
        return thicker is null ? null : $"use {thicker.Wire.SizeIn(show)} wire at the same {same}";
    }

    private string? Peening()
    {
        var isPossible = !winding.Duty.ShotPeened && !response.Spring.HasClosedCoils;
        var helps = isPossible && Passes(winding.WithDuty(duty => duty with { ShotPeened = true }));
        return helps ? "shot-peen it" : null;
    }

    private string? Presetting()
    {
        var isPossible = !winding.Duty.SetRemoved && !winding.Wire.Material.IsPlastic;
        var helps = isPossible && Passes(winding.WithDuty(duty => duty with { SetRemoved = true }));
        return helps ? "have the set removed" : null;
    }
}
