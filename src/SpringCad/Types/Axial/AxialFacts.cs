using SpringCad.Checks;
using SpringCad.Core.Units;
using SpringCad.Mechanics;
using SpringCad.Springs;
using SpringCad.Types.Shared;

namespace SpringCad.Types.Axial;

internal static class AxialFacts
{
    /// <summary>Adds the force, the deflection and the length at each of the two working points.</summary>
    public static void AddAxialPoints(this Facts facts, WorkingLoads loads, AxialLaw law)
    {
        var (min, max) = loads;
        facts.Add(Figures.MinForce, min);
        facts.Add(Figures.MaxForce, max);
        facts.Add(Figures.MinDeflection, law.DeflectionAt(min));
        facts.Add(Figures.MaxDeflection, law.DeflectionAt(max));
        facts.Add(Figures.InstalledLength, law.LengthAfter(law.DeflectionAt(min)));
        facts.Add(Figures.WorkingLength, law.LengthAfter(law.DeflectionAt(max)));
    }

    /// <summary>Gives the columns that start the table of states.</summary>
    public static StateColumn[] StateColumns(Response response, AxialLaw law) =>
        [
            new("Length", Quantity.Length, force => law.LengthAfter(law.DeflectionAt(force))),
            new("Deflection", Quantity.Length, force => law.DeflectionAt(force)),
            .. CommonFacts.LoadColumns(response),
        ];
}
