using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Vocabulary;

namespace SpringCad.Types.Shared;

/// <summary>The figures that every type of spring reports.</summary>
internal static class CommonFacts
{
    public static void AddCoil(this Facts facts, HelicalSpring spring)
    {
        var winding = spring.Winding;
        facts.AddSection(spring);
        facts.Add(Figures.MeanDiameter, winding.MeanDiameter);
        facts.Add(Figures.OuterDiameter, winding.OuterDiameter);
        facts.Add(Figures.InnerDiameter, winding.InnerDiameter);
        facts.Add(Figures.SpringIndex, winding.Index);
        facts.Add(Figures.ActiveCoils, spring.ActiveCoils);
    }

    public static void AddEnergy(this Facts facts, Response response) =>
        facts.Add(Figures.Energy, response.Loads.Max is { } max ? response.EnergyAt(max) : null);

    /// <summary>
    /// The length is that of the exported model. The mass is that before grinding, as makers' catalogues give it.
    /// </summary>
    public static void AddWire(this Facts facts, Response response)
    {
        var wire = response.Winding.Wire;
        double? length = response.Spring.HasModel ? response.FreePath.Length : null;
        facts.Add(Figures.WireLength, length);
        facts.Add(Figures.Mass, length * wire.MassOf(1));
        facts.Add(Figures.ShearModulus, wire.Material.ShearModulus);
        facts.Add(Figures.ElasticModulus, wire.Material.ElasticModulus);
        facts.Add(Figures.TensileStrength, wire.TensileStrength);
    }

    /// <summary>
    /// Gives the column of loads, then their tolerances, and what they are at the spring's temperature.
    /// </summary>
    public static List<StateColumn> LoadColumns(Response response)
    {
        var (quantity, loads, tolerances) = (response.Spring.LoadQuantity, response.Loads, response.Tolerances);
        List<StateColumn> columns = [new(Words.Capitalised(quantity.Name), quantity, load => load)];
        if (loads.AreAboveZero && tolerances.AreStandard)
        {
            columns.Add(new("±", quantity, load => IsWorkingLoad(load) ? tolerances.LoadScatter(load) : null));
        }

        if (response.Winding.HotShare is { } share)
        {
            var temperature = response.Show.Show(response.Duty.Temperature!.Value, Quantity.Temperature);
            columns.Add(new($"At {temperature}", quantity, load => share * load));
        }

        return columns;

        bool IsWorkingLoad(double load) => load > 0 && (load == loads.Min || load == loads.Max);
    }

    private static void AddSection(this Facts facts, HelicalSpring spring)
    {
        var (wire, show) = (spring.Winding.Wire, spring.Winding.Display);
        if (wire.Section.IsRound)
        {
            facts.Add(Figures.WireDiameter, wire.Diameter);
            return;
        }

        facts.Add(Figures.WireWidth, wire.Section.Width);
        facts.Add(Figures.WireHeight, wire.Section.Height);
        facts.Add(Figures.WireCornerRadius, wire.Section.CornerRadius);
        if (!wire.Material.IsPlastic)
        {
            facts.Notes.Add(
                "Strength and fatigue data are for round wire, and are taken at the diameter of equal area, "
                    + $"{show.Length(wire.Diameter)}. Rectangular wire is often weaker: ask its maker."
            );
        }

        if (wire.Keystones && (spring.StandsOnSeat || spring.LengthGainedInCoiling > 0))
        {
            var thickest = show.Length(wire.SolidHeight(spring.Taper.Smallest));
            var effect = spring.StandsOnSeat
                ? "The solid length allows for that, and the model leaves it out."
                : $"So the real body is about {show.Length(spring.LengthGainedInCoiling)} longer than its figures.";
            facts.Notes.Add(
                $"Coiling thickens the inner edge of the wire to about {thickest}. {effect} For wire that is drawn to "
                    + $"come out rectangular, give {SectionKeys.Preshaped.Name}."
            );
        }
        else if (wire.IsPreshaped && !wire.Material.IsPlastic)
        {
            facts.TextParameters.Add((SectionKeys.Preshaped.Name, SectionKeys.Preshaped.Text(true)));
        }
    }
}
