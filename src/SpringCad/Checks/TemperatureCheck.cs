using SpringCad.Core.Materials;
using SpringCad.Core.Maths;
using SpringCad.Core.Units;
using SpringCad.Mechanics;
using SpringCad.Springs;

namespace SpringCad.Checks;

/// <summary>Keeps the temperature in service within the range that the material serves in.</summary>
internal sealed class TemperatureCheck(Response response) : SpringCheck(response)
{
    /// <summary>Ordinary spring steel serves down to this, so a wire with no known limit is trusted that far.</summary>
    private const double UsualCold = -40;

    /// <summary>From this share of the way from room temperature to its limit, wire relaxes under load.</summary>
    private const double RelaxingShare = 0.6;

    public override string Id => "temperature";

    public override bool Applies => Duty.Temperature is not null;

    public override bool IsLimitOfMaterial => true;

    public override bool IsOfDutyAlone => true;

    private Material Material => Winding.Wire.Material;

    private double Temperature => Duty.Temperature!.Value;

    /// <summary>The lower limit applies under freezing, but a limit that is broken applies wherever it lies.</summary>
    private bool IsCold => Temperature < Material.MinTemperature || (Temperature < 0 && !IsTooHot);

    private bool IsTooHot => Temperature > Material.MaxTemperature;

    private double? Limit => IsCold ? Material.MinTemperature : Material.MaxTemperature;

    private bool WillRelax =>
        !IsCold
        && Material.MaxTemperature is { } limit
        && Temperature > double.Lerp(Material.RoomTemperature, limit, RelaxingShare);

    public override Judgement Judge()
    {
        if (Limit is not { } limit)
        {
            var isTrusted = IsCold && !Material.IsPlastic && Temperature.IsAtLeast(UsualCold);
            return new Judgement(isTrusted ? Status.Pass : Status.Warn);
        }

        return Judgement.Require(
            new Comparison(Temperature, limit, IsCeiling: !IsCold, Quantity.Temperature),
            Status.Fail
        );
    }

    public override string Explain(Judgement judgement)
    {
        if (Limit is not { } limit)
        {
            var key = IsCold ? "min_temperature" : "max_temperature";
            var advice = Material.IsOwn ? $"add {key} to its file" : "ask its maker";
            return judgement.Status == Status.Pass
                ? $"Spring wires serve down to {Degrees(UsualCold)} or lower."
                : $"No {(IsCold ? "lower " : "")}limit is known for {Material.Id}: {advice}.";
        }

        var relaxing = WillRelax && judgement.Status == Status.Pass ? ", but this near to that it will relax" : "";
        var finding = $"{Material.Id} serves {(IsCold ? "down" : "up")} to {Degrees(limit)}{relaxing}.";
        if (Material.TemperaturesFrom is { } like)
        {
            finding += $" That limit is borrowed from {like}, a like wire.";
        }

        return Advised(judgement, finding, IsCold ? AdviceForCold : AdviceForHeat);
    }

    public override string Need() =>
        IsCold
            ? $"needs a temperature of at least {Show.AtLeast(Limit!.Value, Quantity.Temperature)}"
            : $"needs a temperature of at most {Show.AtMost(Limit!.Value, Quantity.Temperature)}";

    public override void Describe(Facts facts)
    {
        if (Applies && WillRelax)
        {
            facts.Notes.Add(
                $"At {Degrees(Temperature)} {Material.Id} will relax: under a lasting load it loses force for good. "
                    + "There are no data here for how much, so ask the maker."
            );
        }
    }

    private string AdviceForHeat()
    {
        var hotter = MaterialCatalogue
            .DistinctMetals.Where(other => other.MaxTemperature >= Temperature)
            .MinBy(other => other.MaxTemperature);
        return hotter is null
            ? "Run it cooler: no built-in material serves that hot."
            : $"Run it cooler, or use {hotter.Id}, which serves up to {Degrees(hotter.MaxTemperature!.Value)}.";
    }

    private string AdviceForCold()
    {
        var colder = MaterialCatalogue
            .DistinctMetals.Where(other => other.MinTemperature <= Temperature)
            .MaxBy(other => (other.MinTemperature, other.DefaultMethod == Duty.Method));
        return colder is null
            ? "Colder than that it may be brittle, and no built-in material is known to serve that cold."
            : $"Colder than that it may be brittle: use {colder.Id}, which serves down to "
                + $"{Degrees(colder.MinTemperature!.Value)}.";
    }

    private string Degrees(double temperature) => Show.Show(temperature, Quantity.Temperature);
}
