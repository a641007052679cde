using SpringCad.Checks;
using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Springs;
using SpringCad.Types.Axial;
using SpringCad.Types.Shared;

namespace SpringCad.Types.Extension;

/// <summary>The dimensions, the working points and the states of an extension spring, for its report.</summary>
internal static class ExtensionFacts
{
    public static void Describe(ExtensionResponse response, Facts facts)
    {
        var spring = response.Spring;
        facts.Construction = spring.EndsInWords;
        facts.AddCoil(spring);
        facts.Add(Figures.BodyCoils, spring.BodyCoils);
        facts.Add(Figures.FreeLength, spring.FreeLength);
        facts.Add(Figures.BodyLength, spring.BodyLength);
        if (response.Hooks is var (bottom, top))
        {
            if (spring.Bottom.Length == spring.Top.Length)
            {
                facts.Add(ExtensionFigures.HookLength, spring.Bottom.Length);
            }
            else
            {
                facts.Add(ExtensionFigures.BottomHookLength, spring.Bottom.Length);
                facts.Add(ExtensionFigures.TopHookLength, spring.Top.Length);
            }

            facts.Add(ExtensionFigures.HookAngle, CoilFraction.Degrees(spring.BodyCoils));
            facts.Add(ExtensionFigures.HookGap, bottom.Gap);
            facts.Add(ExtensionFigures.TopHookGap, spring.Bottom == spring.Top ? null : top.Gap);
            facts.Add(ExtensionFigures.HookRadius, response.HookStresses?.Bending.LoopRadius);
            facts.Add(Figures.BendRadius, response.HookStresses?.Torsion.BendRadius);
        }

        facts.Add(Figures.Rate, response.Rate);
        facts.Add(ExtensionFigures.InitialTension, spring.InitialTension);
        facts.Add(ExtensionFigures.InitialStress, response.Body.Uncorrected(0));
        facts.AddEnergy(response);
        facts.Add(Figures.NaturalFrequency, response.NaturalFrequency);
        facts.AddWire(response);
        facts.AddAxialPoints(response.Loads, response.Law);

        var stresses = response.Places.Select(place => new StateColumn(
            Words.Capitalised(place.Name),
            Quantity.Stress,
            force => place.Static(force)
        ));
        facts.States = StateTable.Of(
            [("free", 0), ("minimum", spring.Loads.Min), (spring.Loads.MaxName, spring.Loads.Max)],
            [.. AxialFacts.StateColumns(response, response.Law), .. stresses]
        );
    }
}
