using SpringCad.Core.Text;
using SpringCad.Core.Units;
using SpringCad.Types.Shared;

namespace SpringCad.Types.Torsion;

/// <summary>The order text of a torsion spring.</summary>
internal static class TorsionOrder
{
    public static string Text(TorsionResponse response)
    {
        var (spring, show) = (response.Spring, response.Show);
        var line = new OrderLine(response, "torsion", spring.BodyLength, "body length");
        line.Add($"{OrderLine.Coils(spring.BodyCoils)} body coils");
        line.Add(spring.Pitch is { } pitch ? $"pitch {show.Length(pitch)}" : "close-wound");

        var (first, second) = spring.LegLengths;
        var lengths = first == second ? show.Length(first) : $"{show.Length(first)} and {show.Length(second)}";
        line.Add($"{spring.Legs.Word()} legs of {lengths}");
        line.Add("free angle between legs", Math.Round(spring.LegAngle, 1), Quantity.Angle);
        line.Add("bend radius", spring.Legs == Legs.Tangential ? null : spring.BendRadius, Quantity.Length);
        line.AddRate();
        return line.Finished();
    }
}
